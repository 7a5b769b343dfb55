// Which character stands for a glyph on a page.
import { lazyPattern } from '@noad/core'

/** A glyph's text, and the group of sheets that it goes into. Glyphs that are used together share a group. */
export interface Meaning {
  /** One character, or the letters of a ligature. */
  readonly text: string
  readonly group: string
}

export const MAIN = 'main'

// A browser must set each character by itself, where it is told: so no marks, no scripts that join or run from right to
// left, and no emoji, which it would take from a colour font. Engines count the characters of other planes differently.
const PLAIN = lazyPattern(
  '^(?=[\\p{L}\\p{N}\\p{P}\\p{S}])(?![\\p{Grapheme_Extend}\\p{Emoji_Presentation}])' +
    '[!-\\u058f\\u10a0-\\u10ff\\u1d00-\\u2e7f\\u3000-\\u30ff\\u3400-\\u9fff\\ua640-\\ua7ff\\uac00-\\ud7a3\\ufe30-\\ufe6f\\uff01-\\uff9d]$',
)

const MARK = lazyPattern('\\p{M}')

/** Each combining accent, then the character that shows it alone. */
const ACCENTS =
  '\u0300`\u0301´\u0302ˆ\u0303˜\u0304¯\u0305‾\u0306˘\u0307˙\u0308¨\u030a˚\u030b˝\u030cˇ\u0330˷\u0332_\u0338/\u20d0↼\u20d1⇀\u20d6←\u20d7→\u20db⋯\u20dc⋯\u20e1↔'

const LATIN_START = 0x1d400
const GREEK_START = 0x1d6a8
const DIGITS_START = 0x1d7ce
const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const GREEK = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ'
// The alphabets of Unicode's mathematical block, in its order. Italic is what math is set in.
const LATIN_STYLES = 'bf main bfit cal bfcal frak bb bffrak sf bfsf sfit bfsfit tt'.split(' ')
const GREEK_STYLES = 'bf main bfit bfsf bfsfit'.split(' ')
const DIGIT_STYLES = 'bf bb sf bfsf tt'.split(' ')

function styled(offset: number, alphabet: string, styles: readonly string[]): Meaning | undefined {
  const group = styles[Math.floor(offset / alphabet.length)]
  return group === undefined ? undefined : { text: alphabet[offset % alphabet.length], group }
}

/**
 * What a code point is written as. The letters of math alphabets are the plain ones, each alphabet in a font of its own:
 * that is what people search for, and what any font can show.
 */
export function meaningOf(code: number, isMath: boolean): Meaning | undefined {
  if (code >= DIGITS_START) return styled(code - DIGITS_START, '0123456789', DIGIT_STYLES)
  if (code >= GREEK_START) {
    const meaning = styled(code - GREEK_START, GREEK, GREEK_STYLES)
    // TeX's Greek capitals and its nabla are upright.
    return meaning?.group === MAIN && GREEK.indexOf(meaning.text) <= GREEK.indexOf('∇')
      ? { ...meaning, group: 'it' }
      : meaning
  }
  if (code === 0x1d6a4 || code === 0x1d6a5) return { text: code === 0x1d6a4 ? 'ı' : 'ȷ', group: MAIN }
  if (code >= LATIN_START) return styled(code - LATIN_START, LATIN, LATIN_STYLES)

  const character = String.fromCodePoint(code)
  if (character === 'ℎ') return { text: 'h', group: MAIN }
  if (code >= 0xfb00 && code <= 0xfb04) return { text: character.normalize('NFKC'), group: 'ligatures' }
  if (code >= 0x300 && MARK().test(character)) {
    const at = ACCENTS.indexOf(character)
    return at < 0 ? undefined : { text: ACCENTS[at + 1], group: 'accents' }
  }
  const text = character.normalize('NFC')
  if (!PLAIN().test(text)) return undefined
  const upright = isMath && (LATIN.includes(text) || GREEK.indexOf(text) > GREEK.indexOf('∇') || 'ıȷ'.includes(text))
  // A second code for a character, such as the ohm's for omega, leaves the character's own place free.
  return { text, group: upright || text !== character ? 'up' : MAIN }
}

/** A plain letter or digit in one of the alphabets above, if Unicode has it. */
export function styledCode(code: number, style: string): number | undefined {
  const character = String.fromCodePoint(code)
  const outside = style === MAIN ? 'hıȷ'.indexOf(character) : -1
  if (outside >= 0) return [0x210e, 0x1d6a4, 0x1d6a5][outside]
  const within = (start: number, alphabet: string, styles: readonly string[]): number | undefined =>
    alphabet.includes(character) && styles.includes(style)
      ? start + styles.indexOf(style) * alphabet.length + alphabet.indexOf(character)
      : undefined
  return (
    within(LATIN_START, LATIN, LATIN_STYLES) ??
    within(GREEK_START, GREEK, GREEK_STYLES) ??
    within(DIGITS_START, '0123456789', DIGIT_STYLES)
  )
}
