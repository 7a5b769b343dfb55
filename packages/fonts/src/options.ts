import { MathError } from '@noad/core'
import type { BuiltInSet } from './platform/files.ts'
import { type FontFile, type FontSource, openSource } from './source.ts'

/** A TFM file with the Type 1 or OpenType font that draws it. */
export interface TfmFontSource {
  readonly tfm: FontSource
  readonly outlines: FontSource
  /** The slot whose kerns skew accents; -1 for none. */
  readonly skewChar?: number
}

export interface FontSetOptions {
  /** The math font: a built-in set, or an OpenType font with a MATH table. */
  readonly font?: 'new-computer-modern' | 'computer-modern' | FontSource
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
  readonly skewChar?: number
}

/** The options, checked, with their files read. */
export interface FontFiles {
  readonly font: BuiltInSet | FontFile
  readonly fallbacks: readonly FontFile[]
  readonly named: readonly NamedFile[]
}

const wrong = (option: string, expected: string): MathError =>
  new MathError('invalid-option', `The option \`${option}\` must be ${expected}`)

export function openFiles({ font = 'new-computer-modern', fallbackFonts = [], fonts = {} }: FontSetOptions): FontFiles {
  if (!Array.isArray(fallbackFonts)) throw wrong('fallbackFonts', 'an array of fonts')
  if (typeof fonts !== 'object' || fonts === null || Symbol.iterator in fonts)
    throw wrong('fonts', 'an object of fonts by name')
  return {
    font: font === 'new-computer-modern' || font === 'computer-modern' ? font : openSource(font, 'font'),
    fallbacks: Array.from(fallbackFonts, (source, i) => openSource(source, `fallbackFonts[${i}]`)),
    named: Object.entries(fonts).map(([name, source]) => openNamed(name, source)),
  }
}

function openNamed(name: string, source: FontSource | TfmFontSource): NamedFile {
  const option = `fonts.${name}`
  if (typeof source !== 'object' || source === null || !('tfm' in source))
    return { name, file: openSource(source, option) }
  const { tfm, outlines, skewChar } = source
  if (skewChar !== undefined && !(Number.isInteger(skewChar) && skewChar >= -1 && skewChar < 256)) {
    throw wrong(`${option}.skewChar`, 'a slot from 0 to 255, or -1')
  }
  return {
    name,
    file: openSource(tfm, `${option}.tfm`),
    outlines: openSource(outlines, `${option}.outlines`),
    skewChar,
  }
}
