// Which character is in which slot of a TFM font.
import { MathError, type SlotEncoding } from '@noad/core'
import { guard } from '../errors.ts'
import { type FontFile, type FontSource, openSource } from '../source.ts'
import { textOfName } from '../type1/characters.ts'
import { readEncFile } from './enc-file.ts'
import type { Metrics } from './metrics.ts'
import { declaredScheme, NAMED_SCHEMES, type Scheme, type SchemeName } from './schemes.ts'

export interface Encoding extends SlotEncoding {
  /** By slot: a character, the letters of a ligature, or nothing. */
  readonly texts: readonly string[]
  /** By slot: the name of the glyph, where it is known. */
  readonly names: Readonly<Record<number, string | undefined>>
  /** What tells the encoding. The outlines of a font in one of Knuth's may have their glyphs by slot alone. */
  readonly origin: 'knuth' | 'table' | 'file'
  /** The slot that typing a code point selects, or -1. */
  slotOf(code: number): number
}

/** The option `encoding`, checked, with its file read. */
export type EncodingChoice = SchemeName | FontFile

export function openEncoding(source: FontSource, option: string): EncodingChoice {
  if (typeof source !== 'string' || /[./\\]/.test(source)) return openSource(source, option)
  if (Object.hasOwn(NAMED_SCHEMES, source)) return source as SchemeName
  const names = Object.keys(NAMED_SCHEMES).map((name) => `'${name}'`)
  throw new MathError('invalid-option', `The option \`${option}\` must be ${names.join(', ')} or an .enc file`)
}

/** Undefined for an encoding that is not known, in which a code is its own slot, as in TeX. */
export function encodingOf(metrics: Metrics, name: string, choice?: EncodingChoice): Encoding | undefined {
  if (typeof choice === 'object') return fromNames(guard(choice.label, () => readEncFile(choice.bytes)))
  const scheme = choice ? NAMED_SCHEMES[choice] : declaredScheme(metrics, name)
  return scheme && fromScheme(scheme)
}

function fromScheme({ characters, names, isKnuths }: Scheme): Encoding {
  const texts = Array.from(characters, (character) => (character === '\0' ? '' : character))
  return create(texts, names, isKnuths ? 'knuth' : 'table')
}

function fromNames(names: readonly string[]): Encoding {
  const texts = names.map(textOfName)
  // Among Greek letters, `mu` is the letter and not the sign for micro.
  const isGreek = texts.includes('α')
  return create(isGreek ? texts.map((text) => text.replace('µ', 'μ')) : texts, names, 'file')
}

/** What TeX's fonts have in the slots of these keys. */
const TYPED: Record<string, string | undefined> = { "'": '’', '`': '‘', '"': '”', '^': 'ˆ', '~': '˜' }

/** Pairs of characters that one glyph serves for. */
const ALIKE = ['Ω\u2126', 'Δ∆', 'µμ', 'ÐĐ', 'ŢȚ', 'ţț', '-‐', '-‑']

/** The others that a character's glyph may be known as. */
export const alikeTo = (character: string): string[] =>
  ALIKE.flatMap(([one, other]) => (character === one ? other : character === other ? one : []))

const MARKS = '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327'
const SPACING_MARKS = '`´ˆ˜¯˘˙¨˚˝ˇ¸'
const SMALL_A = 97

function create(texts: readonly string[], names: Encoding['names'], origin: Encoding['origin']): Encoding {
  const isLatin = texts[SMALL_A] === 'a' || texts.includes('a')
  const slotHolding = (character: string): number | undefined => {
    const code = character.codePointAt(0) as number
    // Of two slots with one character, TeX's input reaches that of its code.
    if (texts[code] === character) return code
    const slot = texts.indexOf(SPACING_MARKS[MARKS.indexOf(character)] ?? character)
    return slot < 0 ? undefined : slot
  }
  const find = (code: number): number => {
    const character = String.fromCodePoint(code)
    const isKey = code > 32 && code < 127
    // A Greek, Cyrillic or symbol font is typed on ASCII's keys, and so is a glyph that is no character.
    if (isKey && (texts[code] ? texts[code] === TYPED[character] || !isLatin : names[code])) return code
    // A combining mark is no letter: it would be set after its base, and not on it.
    if (/\p{M}/u.test(character)) return -1
    return [character, ...alikeTo(character)].map(slotHolding).find((slot) => slot !== undefined) ?? -1
  }
  const slots = new Map<number, number>()
  const slotOf = (code: number): number => {
    let slot = slots.get(code)
    if (slot === undefined) {
      slot = find(code)
      if (slot >= 0) slots.set(code, slot)
    }
    return slot
  }
  return { texts, names, origin, slotOf, slotHolding, textIn: (slot) => texts[slot] ?? '' }
}
