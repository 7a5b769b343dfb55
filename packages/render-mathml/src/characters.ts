import { AtomClass } from '@noad/core'
import type { Element } from 'hast'
import type { Context } from './context.ts'
import { token } from './element.ts'

// Unicode's italic Greek, in its order from U+1D6E2.
const GREEK = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ'

/** The plain letter for a math italic one: alone in an `<mi>`, it is set in italic again. */
function unslanted(code: number): string | undefined {
  if (code >= 0x1d434 && code <= 0x1d467) return String.fromCharCode(code - (code < 0x1d44e ? 0x1d3f3 : 0x1d3ed))
  if (code >= 0x1d6e2 && code <= 0x1d71b) return GREEK[code - 0x1d6e2]
  return code === 0x210e ? 'h' : code === 0x1d6a4 ? 'ı' : code === 0x1d6a5 ? 'ȷ' : undefined
}

/** The math italic letter for a plain one. */
export function slanted(letter: string): string {
  const code = letter.charCodeAt(0)
  if (letter === 'h') return '\u210e'
  if (isLatin(code)) return character(code + (code < 0x61 ? 0x1d3f3 : 0x1d3ed))
  return GREEK.includes(letter) ? character(0x1d6e2 + GREEK.indexOf(letter)) : letter
}

export const isGreek = (text: string): boolean => GREEK.includes(text)

const isDigit = (code: number): boolean => (code >= 0x30 && code <= 0x39) || (code >= 0x1d7ce && code <= 0x1d7ff)

export const isLatin = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a

export const character = (code: number): string =>
  code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd'

// Ordinary to TeX, but operators to a reader.
const ORDINARY_OPERATORS = /[/|‖.!?¬∀∃∄′″‴⁗\\]/
// What MathML's dictionary would stretch to the height of its neighbours, which TeX does only when asked.
const STRETCHY = /[()[\]{}|‖↑↓↕⇑⇓⇕⌈-⌋⟦-⟯⦀-⦙]/

/** Stops, bars, slashes, rings, colons, upright Greek and the alphabets that may spell a word or a number. */
function mayBeMisread(code: number): boolean {
  if (code < 0x300) return code === 0x2e || code === 0x7c
  if (code < 0x10000) return code < 0x400 || UNUSUAL_SIGNS.has(code)
  return code < 0x1d434 || code >= 0x1d5a0
}

const UNUSUAL_SIGNS = new Set([0x2202, 0x2207, 0x2218, 0x2236, 0x2237, 0x29f5])

export function fromCharacter(code: number, atomClass: AtomClass, context: Context): Element {
  const letter = unslanted(code)
  const text = letter ?? character(code)
  if (letter === undefined && mayBeMisread(code)) context.found.unusual = true
  if (atomClass !== AtomClass.ord && atomClass !== AtomClass.inner) {
    return token('mo', text, context.visible && STRETCHY.test(text) ? { stretchy: 'false' } : undefined)
  }
  if (letter !== undefined) return token('mi', text)
  if (isDigit(code)) return token('mn', text)
  if (isLatin(code) || GREEK.includes(text)) return token('mi', text, { mathvariant: 'normal' })
  if (!ORDINARY_OPERATORS.test(text)) return token('mi', text)
  return token('mo', text, context.visible ? { lspace: '0', rspace: '0', stretchy: 'false' } : undefined)
}

// MathML wants accents as spacing characters; TeX's fonts have them as combining ones.
const SPACING_ACCENTS = new Map([
  [0x300, '`'],
  [0x301, '´'],
  [0x302, 'ˆ'],
  [0x303, '˜'],
  [0x304, '¯'],
  [0x305, '‾'],
  [0x306, '˘'],
  [0x307, '˙'],
  [0x308, '¨'],
  [0x30a, '˚'],
  [0x30c, 'ˇ'],
  [0x330, '~'],
  [0x332, '_'],
  [0x34d, '↔'],
  [0x20d0, '↼'],
  [0x20d1, '⇀'],
  [0x20d6, '←'],
  [0x20d7, '→'],
  [0x20db, '…'],
  [0x20e1, '↔'],
  [0x20ec, '⇁'],
  [0x20ed, '↽'],
  [0x20ee, '←'],
  [0x20ef, '→'],
])

export const spacingAccent = (code: number): string => SPACING_ACCENTS.get(code) ?? character(code)

/** The combining form of an accent, for plain text. */
export function combiningAccent(accent: string): string | undefined {
  for (const [code, spacing] of SPACING_ACCENTS) if (spacing === accent) return character(code)
  return undefined
}
