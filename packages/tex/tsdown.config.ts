import type { Rolldown } from 'tsdown'
import { compactLibrary, exporting, replacing } from '../../tsdown.base.ts'
import { COMPACT_MODULES, withoutTfm } from './scripts/compact.ts'
import * as rare from './src/latex/registry/rare.ts'
import { SUMMARIES } from './src/latex/registry/summaries.ts'

const packages = Object.entries(rare).map(([value, { name }]) => ({
  name,
  value,
  file: `src/latex/packages/${name}/index.ts`,
}))

/** Gives each rare package's file the package as its default export. */
const defaultExports = {
  name: 'default-exports',
  transform(code: string, id: string) {
    const one = packages.find(({ file }) => id.replaceAll('\\', '/').endsWith(file))
    return one && { code: `${code}\nexport default ${one.value}\n`, map: null }
  },
}

/** An engine, and the rare packages as files that share its modules. */
const build = (entry: Record<string, string>, ...plugins: Rolldown.Plugin[]) => ({
  ...compactLibrary,
  report: false,
  entry: { ...entry, ...Object.fromEntries(packages.map(({ name, file }) => [`packages/${name}`, file])) },
  dts: { oxc: true, entry: entry.index },
  plugins: [...plugins, defaultExports],
  // One file for all that every start needs, however the rare packages share it: Node pays for each file.
  outputOptions: {
    codeSplitting: {
      groups: [{ name: 'engine', test: /src[\\/](engine|latex[\\/]registry[\\/](everyday|summary|summaries))\.ts$/ }],
    },
  },
})

export default [
  build(
    { index: 'src/index.ts', bundled: 'src/latex/registry/bundled.ts', deferred: 'src/latex/registry/deferred.ts' },
    replacing({ 'registry/summaries.ts': exporting({ SUMMARIES }) }),
  ),
  {
    ...build({ index: 'src/client.ts' }, replacing(COMPACT_MODULES), withoutTfm),
    outDir: 'dist/client',
    sourcemap: false,
  },
]
