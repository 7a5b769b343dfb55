// The build that Node runs. These read `dist`, in processes of their own.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }

function run(program, cwd = path('..')) {
  const input = `import { scripts } from './dist/node/index.js'\nimport * as noad from 'noad'\n${program}`
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { cwd, env, input, encoding: 'utf8' }))
}

test('a first formula loads one script, and a fault is the shared class with a readable stack', () => {
  const { loaded, isShared, stack } = run(String.raw`
    import { MathError } from '@noad/core'
    const { toSvg } = noad.createTypesetter()
    toSvg('\\sqrt{x} + \\text{a}')
    const loaded = [...scripts.keys()].map((url) => url.split('/').at(-1))
    try { toSvg('\\nothing') } catch (error) {
      const isShared = error instanceof MathError && noad.MathError === MathError
      console.log(JSON.stringify({ loaded, isShared, stack: error.stack }))
    }`)
  expect(loaded).toEqual(['engine.cjs'])
  expect(isShared).toBe(true)
  expect(stack).toMatch(/at parseFormula \(file:.*engine\.cjs:/)
})

test('every script loads, and the parts give what the plain build gives', () => {
  const [own, plain] = run(String.raw`
    import { readdirSync } from 'node:fs'
    import { requireScript } from './dist/node/index.js'
    import * as portable from './dist/portable.js'
    const tfm = { tfm: '../fonts/test/fixtures/cmr10.tfm', outlines: '../fonts/test/fixtures/cmr10.pfb' }
    const tex = '\\mathscr{L} \\ce{H2O} \\SI{3}{\\metre} \\text{\\font\\a=own \\relax\\a b}'
    console.log(JSON.stringify([noad, portable].map((entry) => {
      const { toSvg, toMathml, show, createPage } = entry.createTypesetter({ fonts: { own: tfm } })
      return [Object.keys(entry), toSvg(tex), toMathml(tex), show(tex), createPage().render([{ tex }])]
    })))
    for (const file of readdirSync('dist/node', { recursive: true }))
      if (file.endsWith('.cjs')) requireScript('./dist/node/' + file, import.meta.url)`)
  expect(own).toEqual(plain)
})

test('a script runs from its bytecode until it is edited', () => {
  const copy = mkdtempSync(join(tmpdir(), 'noad-build-'))
  onTestFinished(() => rmSync(copy, { recursive: true }))
  for (const file of ['package.json', 'dist/index.js', 'dist/node', 'scripts/node/bytecode.js'])
    cpSync(path(`../${file}`), join(copy, file), { recursive: true })
  symlinkSync(path('../node_modules'), join(copy, 'node_modules'), 'junction')
  // The build may be another Node's.
  execFileSync(process.execPath, ['scripts/node/bytecode.js'], { cwd: copy, env })
  expect(run('console.log([...scripts.values()][0].script.cachedDataRejected)', copy)).toBe(false)
  const engine = join(copy, 'dist/node/engine.cjs')
  writeFileSync(engine, readFileSync(engine, 'utf8').replaceAll('currentColor', 'CURRENTCOLOR'))
  expect(run("console.log(JSON.stringify(noad.createTypesetter().toSvg('x')))", copy)).toContain('CURRENTCOLOR')
})

test('the package depends on all that the packages inside that build load', () => {
  const dependencies = (name) => JSON.parse(readFileSync(path(`../../${name}/package.json`), 'utf8')).dependencies
  const own = dependencies('noad')
  const inside = Object.keys(own).flatMap((name) => /^@noad\/(?!font-)(.*)/.exec(name)?.[1] ?? [])
  // fflate unpacks the fonts that are embedded in a bundle.
  const { fflate: _, ...needed } = Object.assign({}, ...inside.map(dependencies))
  expect(own).toMatchObject(needed)
})
