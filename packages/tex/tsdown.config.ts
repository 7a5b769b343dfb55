import type { Rolldown } from 'tsdown'
import { compactLibrary, replacing } from '../../tsdown.base.ts'
import { COMPACT_MODULES, withoutTfm } from './scripts/compact.ts'
import { defaultExports, RARE_ENTRIES, SUMMARY_MODULES } from './scripts/rare-files.ts'

/** An engine, and the rare packages as files that share its modules. */
const build = (entry: Record<string, string>, ...plugins: Rolldown.Plugin[]) => ({
  ...compactLibrary,
  report: false,
  entry: { ...entry, ...RARE_ENTRIES },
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
    replacing(SUMMARY_MODULES),
  ),
  {
    ...build({ index: 'src/client.ts' }, replacing(COMPACT_MODULES), withoutTfm),
    outDir: 'dist/client',
    sourcemap: false,
  },
]
