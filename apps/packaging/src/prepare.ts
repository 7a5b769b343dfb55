// Builds the root package: what `npm install git+…` gives. It needs no pnpm, only the root's own dependencies.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { listPackages, type Package, ROOT, run } from './workspace.ts'

function esm(name: string, path: string, hasDefault = true): Record<string, string> {
  const from = `from './node_modules/${path}'\n`
  const text = `export * ${from}${hasDefault ? `export { default } ${from}` : ''}`
  return { [`${name}.js`]: text, [`${name}.d.ts`]: text }
}

const DOCUSAURUS = "require('./node_modules/@noad/docusaurus/dist/index.cjs')"

/** `exports` may not point into a node_modules folder, so each entry is a file that passes its package on. */
const ENTRIES: Readonly<Record<string, string>> = {
  ...esm('index', 'noad/dist/index.js', false),
  ...esm('core', '@noad/core/dist/index.js', false),
  ...esm('remark', 'remark-noad/dist/index.js'),
  ...esm('remark-syntax', 'remark-noad/dist/syntax.js'),
  ...esm('remark-client', 'remark-noad/dist/client.js'),
  ...esm('rehype-client', 'rehype-noad/dist/client.js'),
  ...esm('client', 'noad/dist/client.js', false),
  ...esm('rehype', 'rehype-noad/dist/index.js'),
  ...esm('rehype-feed', 'rehype-noad/dist/feed.js', false),
  ...esm('markdown-it', 'markdown-it-noad/dist/index.js'),
  ...esm('astro', '@noad/astro/dist/index.js'),
  'docusaurus.cjs': `module.exports = ${DOCUSAURUS}\n`,
  'docusaurus.d.cts': `import noad = ${DOCUSAURUS}\nexport = noad\n`,
  'bin.js': "#!/usr/bin/env node\nimport './node_modules/@noad/cli/dist/bin.js'\n",
}

export function prepare(): void {
  const packages = listPackages()
  if (!existsSync(join(ROOT, 'node_modules', '.pnpm'))) link(packages)
  // npm prepares a git dependency twice.
  const edited = lastEdit(join(ROOT, 'packages'))
  const env = { ...process.env, PATH: [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter) }
  for (const { folder, manifest } of packages) {
    const dist = join(folder, 'dist')
    if (!existsSync(dist) || lastEdit(dist) < edited) run(manifest.scripts.build, [], folder, env)
  }
  assemble(packages, join(ROOT, 'dist'))
}

/** Lets the packages find each other, as pnpm's links would. */
function link(packages: readonly Package[]): void {
  for (const { folder, manifest } of packages) {
    const path = join(ROOT, 'node_modules', manifest.name)
    mkdirSync(dirname(path), { recursive: true })
    if (!existsSync(path)) symlinkSync(folder, path, 'junction')
  }
}

function lastEdit(folder: string): number {
  const times = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(dist|node_modules|\..*)$/.test(name))
    .map((entry) =>
      (entry.isDirectory() ? lastEdit : (path: string) => statSync(path).mtimeMs)(join(folder, entry.name)),
    )
  return Math.max(0, ...times)
}

/** The packages stay whole and unbundled, so that their conditions and their lazily read fonts work as ever. */
function assemble(packages: readonly Package[], dist: string): void {
  rmSync(dist, { recursive: true, force: true })
  for (const { folder, manifest } of packages) {
    const target = join(dist, 'node_modules', manifest.name)
    for (const file of manifest.files) cpSync(join(folder, file), join(target, file), { recursive: true })
    const unwanted = {
      publishConfig: undefined,
      scripts: undefined,
      dependencies: undefined,
      devDependencies: undefined,
    }
    // TypeScript takes files of one package name, version and path for the same file, and the root is named noad too.
    const version = manifest.name === 'noad' ? `${manifest.version}+inner` : manifest.version
    const published = { ...manifest, ...manifest.publishConfig, ...unwanted, version }
    writeFileSync(join(target, 'package.json'), `${JSON.stringify(published, null, 2)}\n`)
  }
  for (const [name, text] of Object.entries(ENTRIES)) {
    writeFileSync(join(dist, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
  const noad = join(dist, 'node_modules/noad/dist')
  cpSync(join(noad, 'fonts'), join(dist, 'fonts'), { recursive: true })
  mkdirSync(join(dist, 'client'))
  for (const name of readdirSync(join(noad, 'client'))) {
    const from = `../node_modules/noad/dist/client/${name.replace(/\.d\.ts$/, '.js')}`
    writeFileSync(join(dist, 'client', name), `export { default } from '${from}'\n`)
  }
}
