// What a first formula does not need is in parts, each of which is loaded when one of its functions is first called.
import { fileURLToPath } from 'node:url'
import type { Rolldown } from 'tsdown'

/** For each part, the functions that load it, by their files. What only they reach goes with them. */
const PARTS: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = {
  page: {
    'noad/src/page.ts': ['createPageFactory'],
    'noad/src/file/index.ts': ['fileTypesetterOf'],
    'render-mathml/src/math.ts': ['toMathmlString'],
  },
  'user-fonts': { 'fonts/src/user-fonts.ts': ['userOpenType', 'userTfm'], 'fonts/src/source.ts': ['openSource'] },
  tfm: { 'fonts/src/tfm/font.ts': ['tfmFonts'], 'fonts/src/tfm/metrics.ts': ['readMetrics'] },
  'tfm-outlines': { 'fonts/src/tfm/outlines.ts': ['readOutlines'] },
  assets: { 'noad/src/assets.ts': ['createAssets'] },
  show: { 'layout/src/show-box.ts': ['showBox'], 'layout/src/show-noads.ts': ['showNoads'] },
}

const PART = '\0part:'
const STAND_IN = '\0stand-in:'

export const PART_ENTRIES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.keys(PARTS).map((part) => [part, PART + part]),
)

/** The path of a file in `packages`. */
export const source = (file: string): string => fileURLToPath(new URL(`../../../${file}`, import.meta.url))

/** Each part's entry, which exports its functions, and for each file the module that all others import in its place. */
const modules = new Map<string, string>()
for (const [part, files] of Object.entries(PARTS)) {
  let entry = ''
  for (const [file, names] of Object.entries(files)) {
    const from = `from ${JSON.stringify(source(file))}\n`
    const calls = names.map((name) => `export const ${name} = (...all) => (part ??= require(file)).${name}(...all)\n`)
    modules.set(
      STAND_IN + source(file),
      `export * ${from}let part
const file = './${part}.cjs'\n${calls.join('')}`,
    )
    entry += `export { ${names} } ${from}`
  }
  modules.set(PART + part, entry)
}

export const parts: Rolldown.Plugin = {
  name: 'parts',
  async resolveId(id, importer) {
    if (modules.has(id)) return id
    if (importer === undefined || modules.has(importer) || !id.startsWith('.')) return undefined
    const standIn = STAND_IN + (await this.resolve(id, importer))?.id
    return modules.has(standIn) ? { id: standIn, moduleSideEffects: false } : undefined
  },
  load: (id) => modules.get(id),
}
