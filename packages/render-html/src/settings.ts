import type { Glyph, Spelling } from '@noad/core'
import type { GlyphFile, OutputOptions } from './types.ts'

export interface Settings {
  readonly output: 'svgAndMathml' | 'svg' | 'mathml'
  /** Where outlines go. With web fonts, that is for the few glyphs that are not text. */
  readonly glyphs: 'page' | 'formula' | GlyphFile
  /** Present with web fonts, whose stylesheet then holds every style. */
  readonly spell: ((glyph: Glyph) => Spelling | undefined) | undefined
  /** The address of that stylesheet, if pages are to link it. */
  readonly link: string | undefined
  /** The math's em, in ems of the text. */
  readonly size: number
  readonly leqno: boolean
  readonly fleqn: boolean
  readonly errorColor: string | undefined
  /** The stylesheet was made beforehand, and so cannot have that colour. */
  readonly fixedStyles: boolean
}

export type FontSettings = Pick<Settings, 'spell' | 'link'> & Partial<Pick<Settings, 'fixedStyles'>>

// The x-height of usual screen fonts, in ems: Georgia has 0.48 and Arial 0.52.
const TEXT_X_HEIGHT = 0.5

/** `xHeight` is the math font's, in ems. */
export function toSettings(options: OutputOptions, xHeight: number, fonts?: FontSettings): Settings {
  const { output: name = 'svgAndMathml', scale = 1, glyphs = 'page' } = options
  const output = name === 'htmlAndMathml' ? 'svgAndMathml' : name === 'html' ? 'svg' : name
  // MathML is set in the reader's math font, of which we know nothing.
  const match = output === 'mathml' || xHeight <= 0 ? 1 : Math.min(1.25, Math.max(0.9, TEXT_X_HEIGHT / xHeight))
  return {
    output,
    glyphs: typeof glyphs === 'object' && 'directory' in glyphs ? 'page' : glyphs,
    spell: output === 'mathml' ? undefined : fonts?.spell,
    link: output === 'mathml' ? undefined : fonts?.link,
    size: Math.round(Math.round(match * 100) * scale * 10) / 1000,
    leqno: options.leqno ?? false,
    fleqn: options.fleqn ?? false,
    errorColor: options.errorColor,
    fixedStyles: fonts?.fixedStyles ?? false,
  }
}
