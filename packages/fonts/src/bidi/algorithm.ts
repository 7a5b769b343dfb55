// Unicode's bidirectional algorithm, which bidi-js applies.
import type { Bidi } from 'bidi-js'
import { loadBidi } from '#platform'

let loaded: Bidi | undefined
const library = (): Bidi => (loaded ??= loadBidi())

/** Some of the library's rules take quadratic time. A line of this length is far wider than any page. */
const LONGEST_PARAGRAPH = 1000

/** The library reads code units, so a character beyond them gives way to two of its class. */
const STAND_INS: Record<string, string> = {
  R: 'א',
  AL: 'ا',
  EN: '0',
  AN: '٠',
  ET: '%',
  NSM: '\u0300',
  BN: '\u2060',
  ON: '!',
}

/** The embedding level of each code unit. The first letter gives the direction of the whole, as `dir="auto"` does. */
export function levelsOf(text: string): Uint8Array {
  const bidi = library()
  const units = text.replace(/[^\0-\uffff]/gu, (wide) => (STAND_INS[bidi.getBidiCharTypeName(wide)] ?? 'a').repeat(2))
  const levels = new Uint8Array(text.length)
  let base: 'ltr' | 'rtl' | undefined
  for (let at = 0; at < units.length; at += LONGEST_PARAGRAPH) {
    const part = bidi.getEmbeddingLevels(units.slice(at, at + LONGEST_PARAGRAPH), base)
    base ??= part.paragraphs[0].level === 1 ? 'rtl' : 'ltr'
    levels.set(part.levels, at)
  }
  // A joiner at the end would get the level of the whole, and be parted from its letter.
  for (const { index } of text.matchAll(/(?<=[^\s\u2060])(?:\u200c|\u200d)/g)) levels[index] = levels[index - 1]
  return levels
}

/** Brackets and the like as they show from right to left, as far as a font has them. */
export const mirrored = (text: string, has: (code: number) => boolean): string =>
  text.replace(/[\p{P}\p{S}]/gu, (sign) => {
    const other = library().getMirroredCharacter(sign)
    return other && has(other.charCodeAt(0)) ? other : sign
  })
