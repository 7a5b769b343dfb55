let library: typeof import('mhchemparser') | undefined

/** Loads the library on first use, so that a site without chemistry does not pay for it. */
export function mhchemToTex(source: string, kind: 'ce' | 'pu'): string {
  const { createRequire } = process.getBuiltinModule('node:module')
  library ??= createRequire(import.meta.url)('mhchemparser') as typeof import('mhchemparser')
  return library.mhchemParser.toTex(source, kind)
}
