import { MathError } from '@noad/core'
import { type FeatureChoices, type FontFeatures, readFeatures } from './features.ts'
import { findSet, type SetName } from './installed-sets.ts'
import type { BuiltInSet } from './platform/files.ts'
import { type FontFile, type FontSource, openSource } from './source.ts'
import { type EncodingChoice, openEncoding } from './tfm/encoding.ts'

/** A TFM file with the Type 1 or OpenType font that draws it. */
export interface TfmFontSource {
  readonly tfm: FontSource
  readonly outlines: FontSource
  /** An `.enc` file or an encoding's name, for a TFM file that does not declare one that is known. */
  readonly encoding?: 'cork' | 'tex-base-1' | 'texnansi' | FontSource
  /** The slot whose kerns skew accents; -1 for none. */
  readonly skewChar?: number
}

/** The faces of a text family. One that is left out has the nearest in its place. */
export interface TextFaces<Source = FontSource> {
  readonly regular: Source
  readonly italic?: Source
  readonly bold?: Source
  readonly boldItalic?: Source
  readonly slanted?: Source
  readonly boldSlanted?: Source
  /** For a family whose small capitals are a font of their own, and not the feature `smcp`. */
  readonly smallCaps?: Source
  /** Multiplies the size. The words match the x-height, or the height of the capitals, to the roman family's. */
  readonly scale?: number | 'lowercase' | 'uppercase'
}

/** A regular face alone, or several. */
export type TextFamily = FontSource | TextFaces

/** As `\setmainfont`, `\setsansfont` and `\setmonofont`. `'math'` is the math font's own letters. */
export interface TextFonts {
  readonly roman?: 'math' | TextFamily
  readonly sans?: 'math' | TextFamily
  readonly mono?: 'math' | TextFamily
}

/** A math font with the text faces that go with it. */
export interface Typeface extends TextFonts {
  readonly math: FontSource
}

export interface FontSetOptions {
  /** The math font: a built-in set, an installed one, an OpenType font with a MATH table, or that with its text faces. */
  readonly font?: 'new-computer-modern' | 'computer-modern' | SetName | FontSource | Typeface
  /** The faces of `\text`, `\sin`, `\mathrm` and their kin, in place of those that `font` brings. */
  readonly textFonts?: 'math' | TextFonts
  /** Leaves `\text` and tags to the page's font. Its files, if given, are read for their widths alone. */
  readonly pageText?: boolean | TextFamily
  /** OpenType features, such as `cv01`, `cv02=2` or `-liga`. A list is for the math font. */
  readonly fontFeatures?: FontFeatures
  /** OpenType fonts for the characters that the others lack, in order of preference. */
  readonly fallbackFonts?: readonly FontSource[]
  /** Fonts by the names that `\font` knows them by. */
  readonly fonts?: Readonly<Record<string, FontSource | TfmFontSource>>
}

export interface NamedFile {
  readonly name: string
  readonly file: FontFile
  /** Present when `file` is a TFM file. */
  readonly outlines?: FontFile
  readonly encoding?: EncodingChoice
  readonly skewChar?: number
}

export const FAMILIES = ['roman', 'sans', 'mono'] as const
export const SHAPES = ['regular', 'italic', 'bold', 'boldItalic', 'slanted', 'boldSlanted', 'smallCaps'] as const

export type FamilyFiles = TextFaces<FontFile>

/** The options, checked, with their files read. */
export interface FontFiles {
  readonly font: BuiltInSet | FontFile
  /** A family that is absent is the built-in one. */
  readonly text: { readonly [Name in keyof TextFonts]?: 'math' | FamilyFiles }
  readonly page: boolean | FamilyFiles
  readonly features: FeatureChoices
  readonly fallbacks: readonly FontFile[]
  readonly named: readonly NamedFile[]
}

const wrong = (option: string, expected: string): MathError =>
  new MathError('invalid-option', `The option \`${option}\` must be ${expected}`)

/** Tells an object of options from a URL, bytes or a list, whatever realm it comes from. */
export const isTable = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]'

function checkKeys(table: object, option: string, known: readonly string[]): void {
  const key = Object.keys(table).find((name) => !known.includes(name))
  if (key === undefined) return
  throw new MathError('invalid-option', `The option \`${option}\` has no \`${key}\`; it takes ${known.join(', ')}`)
}

export function openFiles(options: FontSetOptions): FontFiles {
  const { font = 'new-computer-modern', textFonts = {}, pageText = false, fallbackFonts = [], fonts = {} } = options
  if (!Array.isArray(fallbackFonts)) throw wrong('fallbackFonts', 'an array of fonts')
  if (typeof fonts !== 'object' || fonts === null || Symbol.iterator in fonts)
    throw wrong('fonts', 'an object of fonts by name')
  const chosen = textFonts === 'math' ? { roman: textFonts, sans: textFonts, mono: textFonts } : textFonts
  if (!isTable(chosen)) throw wrong('textFonts', "'math' or an object with roman, sans or mono")
  checkKeys(chosen, 'textFonts', FAMILIES)

  const set = typeof font === 'string' ? findSet(font) : isTable(font) ? (font as Typeface) : undefined
  if (set) checkKeys(set, 'font', ['math', ...FAMILIES])
  const isBuiltIn = font === 'new-computer-modern' || font === 'computer-modern'
  const math = isBuiltIn ? font : set ? openSource(set.math, 'font.math') : openSource(font as FontSource, 'font')
  const text: Record<string, 'math' | FamilyFiles> = {}
  for (const name of FAMILIES) {
    const own = chosen[name] !== undefined
    const family = own ? chosen[name] : set?.[name]
    // Computer Modern's text faces are its math font's letters already.
    if (family === undefined || (family === 'math' && font === 'computer-modern')) continue
    text[name] = family === 'math' ? family : openFamily(family, `${own ? 'textFonts' : 'font'}.${name}`)
  }
  return {
    font: math,
    text,
    page: typeof pageText === 'boolean' ? pageText : openFamily(pageText, 'pageText'),
    features: readFeatures(options.fontFeatures),
    fallbacks: Array.from(fallbackFonts, (source, i) => openSource(source, `fallbackFonts[${i}]`)),
    named: Object.entries(fonts).map(([name, source]) => openNamed(name, source)),
  }
}

function openFamily(family: TextFamily, option: string): FamilyFiles {
  if (!isTable(family)) return { regular: openSource(family, option) }
  checkKeys(family, option, [...SHAPES, 'scale'])
  const faces = family as TextFaces
  const { scale } = faces
  const isFactor = typeof scale === 'number' && scale >= 0.5 && scale <= 2
  if (!(scale === undefined || isFactor || scale === 'lowercase' || scale === 'uppercase'))
    throw wrong(`${option}.scale`, "a number from 0.5 to 2, 'lowercase' or 'uppercase'")
  const given = SHAPES.filter((shape) => shape === 'regular' || faces[shape] !== undefined)
  const files = given.map((shape) => [shape, openSource(faces[shape] as FontSource, `${option}.${shape}`)])
  return { ...Object.fromEntries(files), scale }
}

function openNamed(name: string, source: FontSource | TfmFontSource): NamedFile {
  const option = `fonts.${name}`
  if (typeof source !== 'object' || source === null || !('tfm' in source))
    return { name, file: openSource(source, option) }
  const { tfm, outlines, encoding, skewChar } = source
  if (skewChar !== undefined && !(Number.isInteger(skewChar) && skewChar >= -1 && skewChar < 256)) {
    throw wrong(`${option}.skewChar`, 'a slot from 0 to 255, or -1')
  }
  return {
    name,
    file: openSource(tfm, `${option}.tfm`),
    outlines: openSource(outlines, `${option}.outlines`),
    encoding: encoding === undefined ? undefined : openEncoding(encoding, `${option}.encoding`),
    skewChar,
  }
}
