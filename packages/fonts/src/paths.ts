// Where the files of the font options are. It needs Node.
import { findSet } from './installed-sets.ts'
import { type FontSetOptions, isTable } from './options.ts'
import { NAMED_SCHEMES } from './tfm/schemes.ts'

const FONT_OPTIONS = ['font', 'textFonts', 'pageText', 'fallbackFonts', 'fonts'] as const
const WORDS = [
  'new-computer-modern',
  'computer-modern',
  'math',
  'lowercase',
  'uppercase',
  ...Object.keys(NAMED_SCHEMES),
]

export interface LocatedFonts {
  /** The font options that were given, and no others. */
  readonly options: FontSetOptions
  /** Their files, an installed set's included, for a build to watch. */
  readonly paths: readonly string[]
}

/** A file or a set that the working directory does not lead to is looked for in `root`. No font is read. */
export function locateFonts(given: FontSetOptions, root: string = '.'): LocatedFonts {
  const { existsSync } = process.getBuiltinModule('node:fs')
  const { resolve } = process.getBuiltinModule('node:path')
  const paths = new Set<string>()

  function located(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(located)
    if (isTable(value)) return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, located(part)]))
    if (!(typeof value === 'string' || value instanceof URL) || WORDS.includes(value as string)) return value
    const text = String(value)
    const places = text.startsWith('file:')
      ? [process.getBuiltinModule('node:url').fileURLToPath(text)]
      : [text, resolve(root, text)]
    const path = places.find((place) => existsSync(place)) ?? places[0]
    paths.add(path)
    return path === places[0] ? value : path
  }

  const all = { ...given, font: (typeof given.font === 'string' && findSet(given.font, resolve(root))) || given.font }
  const options = Object.fromEntries(
    FONT_OPTIONS.flatMap((name) => (all[name] === undefined ? [] : [[name, located(all[name])]])),
  )
  if (given.fontFeatures !== undefined) options.fontFeatures = given.fontFeatures
  return { options, paths: [...paths] }
}
