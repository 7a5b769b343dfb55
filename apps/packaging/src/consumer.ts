// A user's project, in an empty folder outside the checkout, on a machine that has only Node and npm.
import assert from 'node:assert/strict'
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { listPackages, ROOT, run } from './workspace.ts'

/** What a user writes to import each part. */
export type Names = Readonly<Record<'remark' | 'syntax' | 'rehype' | 'markdownIt' | 'astro' | 'docusaurus', string>>

const PIPELINE = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify', 'markdown-it@15']

/** An environment that keeps the user's npm settings, and in which neither pnpm nor the workspace can be found. */
export function plainEnvironment(tools: string): NodeJS.ProcessEnv {
  mkdirSync(tools)
  const folders = (process.env.PATH ?? '').split(delimiter)
  for (const name of ['node', 'npm', 'npx', 'git', 'sh', 'env', 'sed', 'basename', 'uname']) {
    const folder = folders.find((candidate) => existsSync(join(candidate, name)))
    symlinkSync(join(folder ?? assert.fail(`${name} is not on PATH`), name), join(tools, name))
  }
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|INIT_CWD|PNPM_.*|npm_(?!config_(registry|cache|userconfig)$).*)$/.test(name),
  )
  return { ...Object.fromEntries(kept), PATH: tools }
}

/** Installs `specs` in a new project, and uses the command, the plugins and their types there. */
export function checkConsumer(folder: string, specs: readonly string[], names: Names, env: NodeJS.ProcessEnv): void {
  const write = (name: string, text: string): void => writeFileSync(join(folder, name), text)
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8')
  mkdirSync(folder)
  write('package.json', '{ "private": true, "type": "module" }')
  const install = ['install', '--no-audit', '--no-fund', '--prefer-offline']
  run('npm', [...install, ...specs], folder, env)
  assertAllOurs(read('package-lock.json'))

  write('page.md', '# Euler\n\nInline $e^{i\\pi}$ and $\\ce{H2O}$.\n\n$$\\sum_n \\frac1{n^2}$$\n')
  copyFileSync(join(ROOT, 'apps/conformance/fonts/STIXTwoMath-Regular.otf'), join(folder, 'font.otf'))
  const pages = ['new-computer-modern', 'computer-modern', './font.otf'].map((font) => {
    run('npx', ['--no-install', 'noad', 'page.md', '--font', font, '-o', 'page.html'], folder, env)
    assert.equal(read('page.html').match(/<math[ >]/g)?.length, 3)
    assert.match(read('page.html'), /<path /)
    return read('page.html')
  })
  assert.equal(new Set(pages).size, 3, 'each font gives its own page')

  run('npx', ['--no-install', 'noad', 'page.md', '--font', './font.otf', '--glyphs', 'font', '-o', 'out/'], folder, env)
  const fonts = Array.from(read('out/noad-fonts/noad.css').matchAll(/url\("(.+?)"\)/g), ([, name]) => name)
  assert.ok(fonts.length > 100 && fonts.every((name) => read(`out/noad-fonts/${name}`).startsWith('wOF2')))

  write('built.html', '<p>\\(x\\)</p>')
  run('npx', ['--no-install', 'noad', 'built.html', '--in-place'], folder, env)
  assert.match(read('built.html'), /^<p><span class="noad"/)
  run('npx', ['--no-install', 'noad', '--tex', 'x', '-o', 'x.png'], folder, env)
  assert.equal(read('x.png').slice(1, 4), 'PNG')

  // The rest of a pipeline comes second, so that it cannot stand in for a dependency that the command lacks.
  run('npm', [...install, ...PIPELINE, '@types/node@20'], folder, env)
  const program = readFileSync(new URL('../consumer/use.ts.txt', import.meta.url), 'utf8')
  write(
    'use.ts',
    program.replace(/<(\w+)>/g, (_, part: keyof Names) => names[part]),
  )
  const tsc = [createRequire(import.meta.url).resolve('typescript/bin/tsc'), 'use.ts', '--strict', '--target', 'es2023']
  run('node', [...tsc, '--module', 'preserve', '--noEmit'], folder, env)
  run('node', [...tsc, '--module', 'nodenext'], folder, env)
  // With nothing else imported, no other package leads the compiler to the types first.
  write(
    'alone.ts',
    "import { createTypesetter } from 'noad'\nexport const svg: string = createTypesetter().toSvg('x')\n",
  )
  run('node', [...tsc.with(1, 'alone.ts'), '--module', 'nodenext', '--noEmit'], folder, env)
  assert.equal(run('node', ['use.js'], folder, env), 'ok\n')

  // A font set is absent until the manual's command adds it.
  assert.doesNotMatch(readdirSync(join(folder, 'node_modules'), { recursive: true }).join('\n'), /font-fira/)
  const inFira = ['--no-install', 'noad', 'page.md', '--font', 'fira', '-o', 'page.html']
  assert.throws(() => run('npx', inFira, folder, env), /@noad\/font-fira/)
  run('npm', [...install, join(ROOT, 'packages/font-fira')], folder, env)
  run('npx', inFira, folder, env)
  assert.equal(read('page.html').match(/<math[ >]/g)?.length, 3)
  assert.ok(!pages.includes(read('page.html')), 'a font set gives its own page')
  copyFileSync(new URL('../consumer/set.ts.txt', import.meta.url), join(folder, 'set.ts'))
  run('node', [...tsc.with(1, 'set.ts'), '--module', 'nodenext'], folder, env)
  assert.equal(run('node', ['set.js'], folder, env), 'ok\n')
}

/** The registry may hold strangers' packages under our names. */
function assertAllOurs(lockfile: string): void {
  const installed: [string, { resolved?: string }][] = Object.entries(JSON.parse(lockfile).packages)
  for (const { manifest } of listPackages()) {
    for (const [path, { resolved }] of installed) {
      if (path.endsWith(`node_modules/${manifest.name}`)) assert.match(resolved ?? '', /^(git\+)?file:/, path)
    }
  }
}
