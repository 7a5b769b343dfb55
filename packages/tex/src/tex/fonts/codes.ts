// The math codes and delimiter codes that characters have before any assignment.
import { AtomClass, type Delimiter, delimiter, lazyPattern, type MathChar, mathChar } from '@noad/core'
import type { Parser } from '../kernel/parser.ts'
import { classicSymbolOf, unpackDelimiter } from '../symbols/classic.ts'
import { VARIABLE } from '../symbols/table.ts'
import { classOfCharacter } from '../symbols/unicode.ts'
import { isDigit, isLatin, plainLetter, slants, styledLetter } from './letters.ts'
import { Family } from './profile.ts'

const LETTER = lazyPattern('\\p{L}')

/** The class of the math code "8000, which makes a character act as an active one. */
export const ACTIVE = 8

export interface MathCode {
  readonly class: number
  readonly char: MathChar
  /** The plain letter or digit that math alphabets restyle, or 0. */
  readonly letter: number
  /** An integral sign, which keeps its scripts at the side. */
  readonly noLimits: boolean
}

export function mathCode(mathClass: number, char: MathChar, letter = 0, noLimits = false): MathCode {
  return { class: mathClass, char, letter, noLimits }
}

export const ACTIVE_CODE: MathCode = mathCode(ACTIVE, mathChar(0, 0))

/** The 15 bits of a `\mathchar`. */
export function classicCode(packed: number, unicode: number = packed & 255, noLimits = false): MathCode {
  return mathCode(packed >> 12, mathChar((packed >> 8) & 15, packed & 255, unicode), plainLetter(unicode), noLimits)
}

export const unicodeFamily = (p: Parser): number => (p.setup.profile.classic ? Family.unicode : 0)

/** Characters that are set as another: ASCII stand-ins, and look-alikes that come with pasted text. */
const REPLACED: Record<string, string> = {
  '-': '−',
  '*': '∗',
  ':': '∶',
  '〈': '⟨',
  '〉': '⟩',
  µ: 'μ',
  '‑': '‐',
}
const isIntegral = (code: number): boolean => (code >= 0x222b && code <= 0x2233) || (code >= 0x2a0b && code <= 0x2a1c)
const italicByDefault = (letter: number): number => (slants(letter) ? styledLetter(letter, 'italic') : letter) ?? letter

/** unicode-math sets bold and sans letters in TeX's shapes, however they are typed: ranges, and how far each moves. */
const RESHAPED = [
  [0x1d468, 0x1d49b, -104],
  [0x1d608, 0x1d66f, -104],
  [0x1d6c2, 0x1d6e1, 116],
  [0x1d71c, 0x1d735, -116],
  [0x1d789, 0x1d789, 58],
  [0x1d790, 0x1d7c2, -58],
  [0x1d7c4, 0x1d7c9, -58],
]

function unicodeDefault(typed: number, family: number): MathCode {
  const code = REPLACED[String.fromCodePoint(typed)]?.codePointAt(0) ?? typed
  const letter = plainLetter(code)
  if (letter) return mathCode(VARIABLE, mathChar(family, italicByDefault(letter)), letter)
  const [, , shift] = RESHAPED.find(([first, last]) => code >= first && code <= last) ?? []
  if (shift) return mathCode(VARIABLE, mathChar(family, code + shift))
  const known = classOfCharacter(code)
  // The letters of other scripts come from the text font, which has more of them.
  if (known === undefined && LETTER().test(String.fromCodePoint(code)))
    return mathCode(VARIABLE, mathChar(Family.roman, code))
  return mathCode(known ?? AtomClass.ord, mathChar(family, code), 0, isIntegral(code))
}

const CLASSIC_ASCII: Record<string, number> = {
  '!': 0x5021,
  '(': 0x4028,
  ')': 0x5029,
  '*': 0x2203,
  '+': 0x202b,
  ',': 0x613b,
  '-': 0x2200,
  '.': 0x013a,
  '/': 0x013d,
  ':': 0x303a,
  ';': 0x603b,
  '<': 0x313c,
  '=': 0x303d,
  '>': 0x313e,
  '?': 0x503f,
  '[': 0x405b,
  '\\': 0x026e,
  ']': 0x505d,
  '|': 0x026a,
  '−': 0x2200,
  '∶': 0x303a,
  '{': 0x4266,
  '}': 0x5267,
}

function classicDefault(code: number): MathCode {
  const fallback = unicodeDefault(code, Family.unicode)
  const { letter, char } = fallback
  if (isLatin(letter) || isDigit(letter)) return classicCode((isDigit(letter) ? 0x7000 : 0x7100) + letter, char.unicode)
  const packed = CLASSIC_ASCII[String.fromCodePoint(code)]
  if (packed) return classicCode(packed, char.unicode)
  if (code < 128) return code === 0x5f ? fallback : classicCode(code)
  const symbol = classicSymbolOf(char.unicode)
  return symbol ? classicCode(symbol.mathchar, char.unicode, fallback.noLimits) : fallback
}

const caches = [new Map<number, MathCode>(), new Map<number, MathCode>()]
const CACHED_CODES = 4096

export function mathCodeOf(p: Parser, code: number): MathCode {
  const assigned = p.state.mathCodeOf(code)
  if (assigned) return assigned
  const { classic } = p.setup.profile
  const cache = caches[classic ? 1 : 0]
  let found = cache.get(code)
  if (found === undefined) {
    found =
      code === 0x27 || (code === 0x60 && !classic)
        ? ACTIVE_CODE
        : classic
          ? classicDefault(code)
          : unicodeDefault(code, 0)
    if (cache.size >= CACHED_CODES) cache.clear()
    cache.set(code, found)
  }
  return found
}

const CLASSIC_DELIMITERS: Record<string, number> = {
  '(': 0x028300,
  ')': 0x029301,
  '/': 0x02f30e,
  '<': 0x26830a,
  '>': 0x26930b,
  '[': 0x05b302,
  '\\': 0x26e30f,
  ']': 0x05d303,
  '|': 0x26a30c,
  '{': 0x266308,
  '}': 0x267309,
}
const DELIMITER_FORMS: Record<string, string> = {
  '<': '⟨',
  '>': '⟩',
  '〈': '⟨',
  '〉': '⟩',
  '⁄': '/',
  '∕': '/',
  '∣': '|',
  '∥': '‖',
}
const OTHER_DELIMITERS = '/\\|‖⦀↑↓↕↟↡↥↧↨↾↿⇂⇃⇅⇈⇊⇑⇓⇕⇞⇟⇡⇣⇧⇩⇪⇳⇵⎪'

export const NULL_DELIMITER: Delimiter = delimiter(0, 0)

/** Undefined for a character that is no delimiter. */
export function delimiterOf(p: Parser, typed: number): Delimiter | undefined {
  const assigned = p.state.hasValues ? p.state.value<Delimiter | null>(`delcode ${typed}`) : undefined
  if (assigned !== undefined) return assigned ?? undefined
  if (typed === 0x2e) return NULL_DELIMITER
  const character = DELIMITER_FORMS[String.fromCodePoint(typed)] ?? String.fromCodePoint(typed)
  const code = character.codePointAt(0) as number
  if (p.setup.profile.classic) {
    const packed = CLASSIC_DELIMITERS[String.fromCodePoint(typed)] ?? CLASSIC_DELIMITERS[character]
    const found = packed ? unpackDelimiter(packed, code) : code < 128 ? undefined : classicSymbolOf(code)?.delimiter
    if (found) return found
  }
  const isFence = '()[]{}'.includes(character) || OTHER_DELIMITERS.includes(character)
  const known = isFence || code < 128 ? undefined : classOfCharacter(code)
  return isFence || known === AtomClass.open || known === AtomClass.close
    ? delimiter(unicodeFamily(p), code)
    : undefined
}
