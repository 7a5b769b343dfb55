// Text that the page's own font draws. A font that we have stands in for its widths.
import type { Font, Scaled } from '@noad/core'
import { atSizes } from './cache.ts'
import { withTexLigatures } from './opentype/scripts.ts'

export interface PageFace {
  /** The face that would have drawn the text. The units `em` and `ex` stay its own. */
  readonly replaced: (size: Scaled) => Font
  readonly measured: (size: Scaled) => Font
  /** The size of the page's font over that of the math. */
  readonly ratio: number
  /** How much larger the stand-in must be set to be as wide as the page's font. */
  readonly widening: number
  /** In ems, where the stand-in's space will not do. */
  readonly space: number | undefined
  readonly texLigatures: boolean
}

export const pageFonts = (face: PageFace): ((size: Scaled) => Font) =>
  atSizes((size): Font => {
    const drawn = Math.round(size * face.ratio)
    const font = face.measured(Math.round(drawn * face.widening))
    const dimension = (index: number): Scaled => {
      if (index === 5 || index === 6) return face.replaced(size).dimension(index)
      // A browser puts no more space after a sentence.
      if (index === 7) return 0
      return index === 2 && face.space ? Math.round(face.space * drawn) : font.dimension(index)
    }
    return {
      face: font.face,
      size,
      hasMathTable: false,
      accentBaseHeight: 0,
      skewChar: -1,
      page: { size: drawn, spell: (text) => (face.texLigatures ? withTexLigatures(text, () => true) : text) },
      dimension,
      glyph: (code) => font.glyph(code),
      kern: () => 0,
      ligature: () => undefined,
      covers: (code) => font.covers(code),
      shape: (text) => font.shape(text),
      parameters: () => [],
    }
  })
