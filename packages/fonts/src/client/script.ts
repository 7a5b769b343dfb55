// The TFM faces of \mathscr, which have only capitals: too little to bring the reader of TFM files along.
import type { Font, Glyph, Scaled } from '@noad/core'
import { atSizes } from '../cache.ts'
import { createFace } from '../face.ts'
import { SizedGlyph } from '../glyph.ts'
import { withInk } from '../outline.ts'
import { scaleFixWord } from '../tfm/metrics.ts'
import { readColumn } from './columns.ts'
import type { PackedScript } from './types.ts'

export const CAPITAL_A = 65
export const SKEW_CHAR = 127

export function scriptFonts(name: string, packed: PackedScript): (size?: Scaled) => Font {
  const columns = packed.figures.map(readColumn)
  const figuresOf = (slot: number): number[] => columns.map((column) => column[slot - CAPITAL_A])
  const face = createFace(name, 'tfm', name, (slot) => withInk(figuresOf(slot).slice(5)))
  const at = atSizes((size): Font => {
    const scale = (word = 0): Scaled => scaleFixWord(word, size)
    const font: Font = {
      face,
      size,
      hasMathTable: false,
      accentBaseHeight: 0,
      skewChar: SKEW_CHAR,
      // The slant is a pure number.
      dimension: (index) => (index === 1 ? packed.dimensions[0] >> 4 : scale(packed.dimensions[index - 1])),
      glyph: (slot) => glyphs[slot - CAPITAL_A],
      kern: (left, right) => (right === SKEW_CHAR ? scale(figuresOf(left)[4]) : 0),
      ligature: () => undefined,
      covers: (code) => font.glyph(code) !== undefined,
      shape: (text) =>
        Array.from(text, (letter) => ({
          glyph: font.glyph(letter.charCodeAt(0)) as Glyph,
          kern: 0,
          xOffset: 0,
          yOffset: 0,
        })),
      parameters: () => [],
    }
    const glyphs = columns[0].map((_, index): Glyph => {
      const [width, height, depth, italic] = figuresOf(CAPITAL_A + index).map(scale)
      return Object.assign(new SizedGlyph(font, CAPITAL_A + index, undefined), { width, height, depth, italic })
    })
    return font
  })
  return (size = packed.designSize) => at(size)
}
