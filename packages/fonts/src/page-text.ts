// Text that the page's own font draws. A font that we have stands in for its widths.
import type { Font, Scaled, TextStyle } from '@noad/core'
import { atSizes } from './cache.ts'
import { newComputerModernText } from './new-computer-modern.ts'
import { withTexLigatures } from './opentype/scripts.ts'
import type { Sizes } from './text-family.ts'

/** The x-height of usual screen fonts, to which a page scales its math. */
const X_HEIGHT = 0.5
/** Set this much larger, the built-in sans-serif and typewriter faces are as wide as usual screen fonts. */
const WIDENING = { sans: 1.08, mono: 1.143 }
/** The space of usual screen fonts, in ems. */
const SPACE = 0.27

function measure(font: Font, text: string): ReturnType<NonNullable<Font['page']>['measure']> {
  const room = { text, unknown: '', width: 0, height: 0, depth: 0 }
  let known = ''
  for (const character of text) {
    if (font.covers(character.codePointAt(0) as number)) known += character
    else room.unknown += character
  }
  for (const { glyph, kern } of font.shape(known)) {
    room.width += glyph.width + kern
    room.height = Math.max(room.height, glyph.height)
    room.depth = Math.max(room.depth, glyph.depth)
  }
  return room
}

/**
 * `xHeight` is the math font's, in ems. `replaced` would have drawn the text, and still gives `em` and `ex`. `given` is
 * the page's font, if the user has named its files.
 */
export function pageFonts(style: TextStyle, xHeight: number, replaced: Sizes, given: Sizes | undefined): Sizes {
  const typewriter = style.family === 'mono'
  const family = typewriter ? 'mono' : 'sans'
  return atSizes((size): Font => {
    const drawn = Math.max(Math.round(size * (xHeight / X_HEIGHT || 1)), 1)
    const font = given?.(drawn) ?? newComputerModernText({ ...style, family }, Math.round(drawn * WIDENING[family]))
    const dimension = (index: number): Scaled => {
      if (index === 5 || index === 6) return replaced(size).dimension(index)
      // A browser puts no more space after a sentence.
      if (index === 7) return 0
      return index === 2 && !given && !typewriter ? Math.round(SPACE * drawn) : font.dimension(index)
    }
    return {
      face: font.face,
      size,
      hasMathTable: false,
      accentBaseHeight: 0,
      skewChar: -1,
      page: { size: drawn, measure: (text) => measure(font, typewriter ? text : withTexLigatures(text, () => true)) },
      dimension,
      glyph: (code) => font.glyph(code),
      kern: () => 0,
      ligature: () => undefined,
      covers: (code) => font.covers(code),
      shape: (text) => font.shape(text),
      parameters: () => [],
    }
  })
}
