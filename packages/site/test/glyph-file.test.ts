import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { createGlyphFile as createInBrowser } from '../src/glyph-file/browser.ts'
import { createGlyphFile } from '../src/glyph-file/index.ts'

const shape = (name) => ({ id: `n-${name}`, outlineId: `n-${name}`, path: `m0 0h${name.charCodeAt(0)}z`, scale: 1 })
const X = [shape('x')]

function site() {
  const folder = mkdtempSync(join(tmpdir(), 'noad-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'glyphs.svg')
  return { folder, file, read: () => readFileSync(file, 'utf8') }
}

test('is written again if it is removed between builds', () => {
  const { file, read } = site()
  const add = createGlyphFile(file)
  add(X)
  const content = read()
  rmSync(file)
  add(X)
  expect(read()).toBe(content)
})

test('gets the present outline for an id that an earlier font left another under', () => {
  const { file, read } = site()
  createGlyphFile(file)(X)
  const content = read()
  writeFileSync(file, content.replace(/ d="[^"]+"/, ' d="m0 0h1v1z"'))
  createGlyphFile(file)(X)
  expect(read()).toBe(content)
})

test('loses nothing when processes write at once', async () => {
  const [shared, alone] = [site(), site()]
  const batches = ['a', 'b', 'c'].map((letter) => Array.from({ length: 100 }, (_, index) => shape(letter + index)))
  const program = (shapes) => `
    import { createGlyphFile } from ${JSON.stringify(new URL('../src/glyph-file/index.ts', import.meta.url))}
    const add = createGlyphFile(${JSON.stringify(shared.file)})
    for (const shape of ${JSON.stringify(shapes)}) add([shape])`
  const flags = ['--conditions=noad-source', '--import=tsx', '--input-type=module', '-e']
  await Promise.all(batches.map((shapes) => promisify(execFile)(process.execPath, [...flags, program(shapes)])))
  createGlyphFile(alone.file)(batches.flat())
  expect(shared.read()).toBe(alone.read())
  expect(readdirSync(shared.folder)).toEqual(['glyphs.svg'])
})

test('takes over the lock of a killed process', () => {
  const { folder, file } = site()
  writeFileSync(`${file}.lock`, '')
  utimesSync(`${file}.lock`, 0, 0)
  createGlyphFile(file)(X)
  expect(readdirSync(folder)).toEqual(['glyphs.svg'])
})

test("never replaces a file that is not Noad's, and names a path that cannot be written", () => {
  const { file, read } = site()
  writeFileSync(file, '<svg>a logo</svg>')
  expect(() => createGlyphFile(file)(X)).toThrow(/glyphs\.file.*not a glyph file/)
  expect(read()).toBe('<svg>a logo</svg>')
  expect(() => createGlyphFile(join(file, 'a.svg'))(X)).toThrow(/glyphs\.file.*cannot be written/)
})

test('in a browser, says that there is no file system', () => {
  expect(() => createInBrowser('a.svg')(X)).toThrow(/glyphs\.file names a\.svg.*no file system/)
})
