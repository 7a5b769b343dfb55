// Checks the tarballs, and both ways to install without a registry. The packages must be built.
// Usage: check.ts [lint] [tarballs] [git]; all three by default. The git route installs what is committed.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkConsumer, type Names, plainEnvironment } from './consumer.ts'
import { lintTarball } from './lint.ts'
import { checkManual } from './manual.ts'
import { pack, type Tarball } from './pack.ts'
import { listFontSets, ROOT, run } from './workspace.ts'

const PACKAGES: Names = {
  remark: 'remark-noad',
  syntax: 'remark-noad/syntax',
  rehype: 'rehype-noad',
  markdownIt: 'markdown-it-noad',
  astro: '@noad/astro',
  docusaurus: '@noad/docusaurus',
}

const SUBPATHS: Names = {
  remark: 'noad/remark',
  syntax: 'noad/remark/syntax',
  rehype: 'noad/rehype',
  markdownIt: 'noad/markdown-it',
  astro: 'noad/astro',
  docusaurus: 'noad/docusaurus',
}

const scratch = mkdtempSync(join(tmpdir(), 'noad-packaging-'))
const env = plainEnvironment(join(scratch, 'tools'))
let packed: Tarball[] | undefined
const tarballs = (): Tarball[] => (packed ??= pack(join(scratch, 'packed')))

const CHECKS: Record<string, () => void | Promise<void>> = {
  async lint() {
    const sets = pack(join(scratch, 'sets'), listFontSets())
    const results = await Promise.allSettled([...tarballs(), ...sets].map(lintTarball))
    const faults = results.flatMap((result) => (result.status === 'rejected' ? [result.reason.message] : []))
    if (faults.length > 0) throw new Error(faults.join('\n'))
  },
  tarballs: () =>
    checkConsumer(
      join(scratch, 'tarballs'),
      tarballs().map(({ path }) => path),
      PACKAGES,
      env,
    ),
  git() {
    const commit = run('git', ['rev-parse', 'HEAD'], ROOT).trim()
    const url = pathToFileURL(join(ROOT, '.')).href.replace(/\/$/, '')
    checkConsumer(join(scratch, 'git'), [`git+${url}#${commit}`], SUBPATHS, env)
    checkManual(join(scratch, 'git'), env)
  },
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
  const start = performance.now()
  try {
    if (!Object.hasOwn(CHECKS, name)) throw new Error(`The checks are ${Object.keys(CHECKS).join(', ')}`)
    await CHECKS[name]()
    console.log(`${name}: passed in ${Math.round((performance.now() - start) / 1000)} s`)
  } catch (error) {
    console.error(`${name}: FAILED\n${(error as Error).message}`)
    process.exitCode = 1
  }
}
rmSync(scratch, { recursive: true })
