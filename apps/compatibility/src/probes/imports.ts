import { createRequire } from 'node:module'
import { listEntries } from '../entries.ts'
import { FAILED } from '../facts.ts'
import type { Product } from '../product.ts'

/** Each import path that resolves, and each value that it exports. */
export function probeImports({ folder }: Product): string[] {
  return listEntries(folder).flatMap(({ name, specifier, importer }) => {
    const require = createRequire(importer)
    try {
      if (!/\.[cm]?js$/.test(require.resolve(specifier))) return name
      const loaded: object = require(specifier)
      const values = Object.entries(typeof loaded === 'function' ? { default: loaded } : loaded)
      const exported = values.filter(([key]) => key !== '__esModule')
      return [name, ...exported.map(([key, value]) => `${name} exports the ${typeof value} ${key}`)]
    } catch (error) {
      return `${FAILED}${name} throws ${error}`
    }
  })
}
