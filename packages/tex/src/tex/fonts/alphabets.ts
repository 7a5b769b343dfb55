// What the math alphabets, \fam and \boldsymbol make of a character.
import { type Glyph, type MathChar, mathChar } from '@noad/core'
import type { Parser } from '../kernel/parser.ts'
import { classicSymbolOf } from '../symbols/classic.ts'
import { VARIABLE } from '../symbols/table.ts'
import { type MathCode, unicodeFamily } from './codes.ts'
import { familyFont } from './environment.ts'
import { isCapital, isDigit, isGreek, isLatin, slants, styledLetter, type Variant } from './letters.ts'
import { Family } from './profile.ts'

export interface Alphabet {
  /** The text faces of `\mathrm` and its kin, regular and bold; none for an alphabet of the math font. */
  readonly families?: readonly [number, number]
  /** Its forms in Unicode, regular and bold. `upright` is the plain letters. */
  readonly variants: readonly [Variant | 'upright', Variant | undefined]
  /** `\symbf` and `\symbfsf` keep small Greek italic. */
  readonly smallGreek?: Variant
  /** `\mathscr`, whose capitals differ from those of `\mathcal`. */
  readonly roundhand?: boolean
}

type TextAlphabet = `text${'Roman' | 'Bold' | 'Italic' | 'Sans' | 'Mono'}`
type MathAlphabet =
  `${'' | 'bf'}${'up' | 'it' | 'cal' | 'frak' | 'sfup' | 'sfit'}` | 'bf' | 'bfsf' | 'scr' | 'bb' | 'bbit' | 'tt'

export const ALPHABETS: Readonly<Record<TextAlphabet | MathAlphabet, Alphabet>> = {
  textRoman: { families: [Family.roman, Family.bold], variants: ['upright', 'bold'] },
  textBold: { families: [Family.bold, Family.bold], variants: ['bold', 'bold'] },
  textItalic: { families: [Family.italic, Family.boldItalic], variants: ['italic', 'boldItalic'] },
  textSans: { families: [Family.sans, Family.boldSans], variants: ['sans', 'boldSans'] },
  textMono: { families: [Family.mono, Family.mono], variants: ['mono', undefined] },
  up: { variants: ['upright', 'bold'] },
  it: { variants: ['italic', 'boldItalic'] },
  bf: { variants: ['bold', 'bold'], smallGreek: 'boldItalic' },
  bfup: { variants: ['bold', 'bold'] },
  bfit: { variants: ['boldItalic', 'boldItalic'] },
  cal: { variants: ['script', 'boldScript'] },
  scr: { variants: ['script', undefined], roundhand: true },
  bfcal: { variants: ['boldScript', 'boldScript'] },
  frak: { variants: ['fraktur', 'boldFraktur'] },
  bffrak: { variants: ['boldFraktur', 'boldFraktur'] },
  bb: { variants: ['doubleStruck', undefined] },
  bbit: { variants: ['doubleStruckItalic', undefined] },
  sfup: { variants: ['sans', 'boldSans'] },
  sfit: { variants: ['sansItalic', 'boldSansItalic'] },
  bfsf: { variants: ['boldSans', 'boldSans'], smallGreek: 'boldSansItalic' },
  bfsfup: { variants: ['boldSans', 'boldSans'] },
  bfsfit: { variants: ['boldSansItalic', 'boldSansItalic'] },
  tt: { variants: ['mono', undefined] },
}

export interface Restyled {
  readonly char: MathChar
  /** Bold was asked for, and there is no bold glyph. */
  readonly embolden: boolean
}

const restyled = (char: MathChar, embolden = false): Restyled => ({ char, embolden })
const glyphIn = (p: Parser, family: number, code: number): Glyph | undefined => familyFont(p, family, 0)?.glyph(code)

/** The TFM family that has a letter in a Unicode alphabet. */
function classicFamily(variant: Variant | 'upright', letter: number): number | undefined {
  if (variant === 'upright') return 0
  if (variant === 'bold') return Family.bold
  if (variant === 'italic') return 1
  if (variant === 'boldItalic') return Family.boldLetters
  if (variant === 'fraktur') return Family.fraktur
  if (variant === 'boldFraktur') return Family.boldFraktur
  if (!isCapital(letter)) return undefined
  return variant === 'script'
    ? 2
    : variant === 'boldScript'
      ? Family.boldSymbols
      : variant === 'doubleStruck'
        ? 5
        : undefined
}

/** A letter in an alphabet of the math font, or undefined if the alphabet lacks it. */
function mathLetter(p: Parser, letter: number, variant: Variant | 'upright'): MathChar | undefined {
  const unicode = variant === 'upright' ? letter : styledLetter(letter, variant)
  const { classic } = p.setup.profile
  if (classic && (isLatin(letter) || (isDigit(letter) && (unicode || variant.endsWith('raktur'))))) {
    const family = classicFamily(variant, letter)
    if (family !== undefined) return mathChar(family, letter, unicode ?? letter)
  }
  if (unicode === undefined) return undefined
  const slot =
    classic && isGreek(letter)
      ? classicSymbolOf(slants(letter) ? (styledLetter(letter, 'italic') as number) : letter)
      : undefined
  const inLetters = slot !== undefined && (slot.mathchar & 0xe00) === 0
  const hasShape = variant.endsWith('talic')
    ? !variant.includes('ans')
    : !slants(letter) && /^(upright|bold)$/.test(variant)
  if (inLetters && hasShape) return mathChar(classicFamily(variant, letter) as number, slot.mathchar & 255, unicode)
  return mathChar(unicodeFamily(p), unicode)
}

function inTextFace(p: Parser, code: MathCode, alphabet: Alphabet, bold: boolean): MathChar | undefined {
  const { classic } = p.setup.profile
  const face = (alphabet.families as readonly number[])[bold ? 1 : 0]
  const family = classic && face === Family.roman ? 0 : face
  const variant = (bold && alphabet.variants[1]) || alphabet.variants[0]
  const { letter, char } = code
  const unicode = (letter && variant !== 'upright' && styledLetter(letter, variant)) || letter || char.unicode
  if (classic && code.class === VARIABLE && char.family < 256) return mathChar(family, char.code, unicode)
  // Greek takes the math font's forms, which suit the symbols around it better than a text face's do.
  const greek = isGreek(letter) ? mathLetter(p, letter, variant) : undefined
  if (greek) return greek
  if (code.class !== VARIABLE || classic) return undefined
  const glyph = glyphIn(p, family, letter || char.code)
  // The math font's own letters belong to its family, where they get italic corrections before their neighbours.
  if (glyph?.font.hasMathTable && glyph === glyphIn(p, 0, unicode)) return mathChar(0, unicode)
  return glyph && mathChar(family, letter || char.code, unicode)
}

function inAlphabet(p: Parser, code: MathCode, alphabet: Alphabet, bold: boolean): MathChar | undefined {
  if (alphabet.families) return inTextFace(p, code, alphabet, bold)
  const { letter } = code
  if (!letter) return undefined
  if (alphabet.roundhand && isCapital(letter)) return mathChar(Family.script, letter, styledLetter(letter, 'script'))
  const variant = (isGreek(letter) && slants(letter) && alphabet.smallGreek) || (bold && alphabet.variants[1])
  return mathLetter(p, letter, variant || alphabet.variants[0])
}

const CLASSIC_BOLD: readonly number[] = [Family.bold, Family.boldLetters, Family.boldSymbols]

function inBold(p: Parser, { char, letter }: MathCode): Restyled {
  const variant = slants(letter) ? 'boldItalic' : 'bold'
  const unicode = letter ? styledLetter(letter, variant) : undefined
  if (p.setup.profile.classic && char.family < 3) {
    return restyled(mathChar(CLASSIC_BOLD[char.family], char.code, unicode ?? char.unicode))
  }
  return unicode ? restyled(mathChar(unicodeFamily(p), unicode)) : restyled(char, true)
}

/** The character to set for a math code where an alphabet, a family or bold is in force. */
export function restyle(p: Parser, code: MathCode): Restyled {
  const { alphabet, bold, family } = p.attributes
  if (family >= 0 && family < 256 && code.class === VARIABLE) {
    return restyled(mathChar(family, code.char.code, code.char.unicode), bold)
  }
  const char = alphabet && inAlphabet(p, code, alphabet, bold)
  if (char) return restyled(char, bold && !alphabet.variants[1])
  return bold ? inBold(p, code) : restyled(code.char)
}
