import { createRequire } from 'node:module'

let library: typeof import('mhchemparser') | undefined

/** Loads the library on first use, so that a site without chemistry does not pay for it. */
export function mhchemToTex(source: string, kind: 'ce' | 'pu'): string {
  library ??= createRequire(import.meta.url)('mhchemparser') as typeof import('mhchemparser')
  return library.mhchemParser.toTex(source, kind)
}
