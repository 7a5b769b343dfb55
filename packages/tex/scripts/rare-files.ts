// How a build makes a file of each rare package. See src/latex/registry/deferred.ts.
import { fileURLToPath } from 'node:url'
import type { Rolldown } from 'tsdown'
import { exporting } from '../../../tsdown.base.ts'
import * as rare from '../src/latex/registry/rare.ts'
import { SUMMARIES } from '../src/latex/registry/summaries.ts'

const packages = Object.entries(rare).map(([value, { name }]) => ({
  name,
  value,
  file: `src/latex/packages/${name}/index.ts`,
}))

export const RARE_ENTRIES: Readonly<Record<string, string>> = Object.fromEntries(
  packages.map(({ name, file }) => [`packages/${name}`, fileURLToPath(new URL(`../${file}`, import.meta.url))]),
)

/** The packages' names, in place of the module that imports them all to find these. */
export const SUMMARY_MODULES: Readonly<Record<string, string>> = { 'registry/summaries.ts': exporting({ SUMMARIES }) }

/** Gives each rare package's file the package as its default export. */
export const defaultExports: Rolldown.Plugin = {
  name: 'default-exports',
  transform(code: string, id: string) {
    const one = packages.find(({ file }) => id.replaceAll('\\', '/').endsWith(file))
    return one && { code: `${code}\nexport default ${one.value}\n`, map: null }
  },
}
