import { resolve } from 'node:path'
import { formatPreambleWarning, type SitePlace } from '@noad/site'
import { createTypesetter, locateFonts, type PreambleOption, type TypesetterOptions, withPreamblePaths } from 'noad'

/** Finds a preamble's files from the site's root, and tells its warnings: once, and also if every page is cached. */
export function loadPreamble(
  options: Omit<TypesetterOptions, 'glyphs'>,
  { root, log }: SitePlace,
): { preamble?: PreambleOption; paths?: readonly string[] } {
  if (!options.preamble) return {}
  const parts = [withPreamblePaths(options.preamble) ?? []].flat().map((part) => {
    const path = typeof part === 'object' && !(part instanceof URL) ? part?.path : undefined
    return typeof path === 'string' && !path.startsWith('file:')
      ? { ...(part as object), path: resolve(root, path) }
      : part
  })
  const { families, macros, extensions, limits } = options
  const math = createTypesetter({
    ...locateFonts(options).options,
    families,
    macros,
    extensions,
    limits,
    preamble: parts,
  })
  for (const warning of math.warnings) log('warn', formatPreambleWarning(warning, root))
  return { preamble: [...parts, { quiet: true }], paths: math.preamblePaths }
}
