// The build for Node, from the sources of all the packages below this one. Node takes as long to find a module as to
// parse 30 kB, so all that a first formula needs is one file. src/node/scripts.ts runs it.
import { Rolldown, type UserConfig } from 'tsdown'
import { compactLibrary, library, replacing } from '../../../../tsdown.base.ts'
import { VERSION_MODULES } from '../../../fonts/scripts/version.ts'
import { defaultExports, RARE_ENTRIES, SUMMARY_MODULES } from '../../../tex/scripts/rare-files.ts'
import { PART_ENTRIES, parts, source } from './parts.ts'

const entries = { engine: source('noad/src/index.ts'), ...PART_ENTRIES }
const checks = { pluginTimings: false }
const resolve = {
  conditionNames: ['noad-source', 'node', 'import', 'default'],
  alias: { '#rare': source('tex/src/latex/registry/deferred.ts') },
}

/** Takes the installed core's exports into constants, which are quicker to read than the properties of a module. */
const sharedCore: Rolldown.Plugin = {
  name: 'shared-core',
  resolveId: { filter: { id: /^@noad\/core$/ }, order: 'pre', handler: () => '\0core' },
  load: {
    filter: { id: /^\0core$/ },
    handler: async () => `export const { ${(await builtAlone(source('core/src/index.ts'))).exports} } = core`,
  },
}

const plugins = [
  sharedCore,
  parts,
  defaultExports,
  replacing({
    ...SUMMARY_MODULES,
    ...VERSION_MODULES,
    'registry/files.ts': "export const loadPackage = (name) => require('./packages/' + name + '.cjs').default",
  }),
]

const builtAlone = async (input: string): Promise<Rolldown.OutputChunk> =>
  (await Rolldown.build({ input, plugins, resolve, checks, write: false })).output[0]

/** One file for an entry, with the modules that it needs and that no earlier entry has. */
async function groupOf([name, input]: [string, string]): Promise<Rolldown.CodeSplittingGroup> {
  const needed = new Set((await builtAlone(input)).moduleIds)
  return { name, test: (id) => needed.has(id) }
}

const scripts: UserConfig = {
  ...compactLibrary,
  entry: RARE_ENTRIES,
  outDir: 'dist/node',
  format: 'cjs',
  cjsDefault: false,
  dts: false,
  sourcemap: false,
  report: false,
  define: { 'import.meta.url': 'scriptUrl' },
  deps: { neverBundle: [/^node:/], alwaysBundle: [/^@noad\//] },
  checks: { ...checks, legacyCjs: false },
  plugins,
  inputOptions: { input: entries, resolve, preserveEntrySignatures: 'allow-extension' },
  async outputOptions(options) {
    const groups = await Promise.all(Object.entries(entries).map(groupOf))
    return { ...options, codeSplitting: { groups, includeDependenciesRecursively: false } }
  },
}

/** Gives the module that runs the scripts the engine's exports. */
const runningEngine: Rolldown.Plugin = {
  name: 'running-engine',
  async transform(code, id) {
    if (!id.endsWith('scripts.ts')) return undefined
    const { exports } = await builtAlone(entries.engine)
    return `${code}\nexport const { ${exports} } = requireScript('./engine.cjs', import.meta.url)\n`
  },
}

export const nodeBuild: UserConfig[] = [
  scripts,
  { ...library, entry: { index: 'src/node/scripts.ts' }, outDir: 'dist/node', dts: false, plugins: [runningEngine] },
]

/** Makes the package's entry a choice between that build and the plain one, which bundlers and other runtimes get. */
export const choosingEngine: Rolldown.Plugin = {
  name: 'choosing-engine',
  generateBundle(_, { 'index.js': entry }) {
    if (entry?.type !== 'chunk') return
    this.emitFile({ type: 'asset', fileName: 'portable.js', source: entry.code })
    entry.code = `export { ${entry.exports.join(', ')} } from '#engine'\n`
  },
}
