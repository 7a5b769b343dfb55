import { type Delimiter, delimiter } from '@noad/core'
import { isCapital, isLatin, styledLetter } from '../fonts/letters.ts'
import { AMSMATH_ALIASES, AMSSYMB_ALIASES, LATEX_ALIASES } from './aliases.ts'
import { CLASSIC_CHARACTERS, CLASSIC_DELIMITERS } from './classic-slots.ts'
import { findSymbol, namesIn, type SymbolEntry } from './table.ts'
import { unicodeMathSymbol } from './unicode.ts'

/** A symbol of the TFM fonts: a `\mathchar` value and, for a delimiter, its two forms. */
export interface ClassicSymbol {
  readonly mathchar: number
  readonly delimiter: Delimiter | undefined
  readonly unicode: number
}

/** The 24 bits of a `\delcode`. */
export const unpackDelimiter = (packed: number, unicode: number): Delimiter =>
  delimiter((packed >> 20) & 15, (packed >> 12) & 255, (packed >> 8) & 15, packed & 255, unicode)

/** The symbols that unicode-math's fonts have no character for. */
const UNNAMED: Record<string, string> = {
  smallint: '∫',
  circledS: 'Ⓢ',
  nleqq: '≰',
  ngeqq: '≱',
  nsubseteqq: '⊈',
  nsupseteqq: '⊉',
}

const aliasSymbol = (name: string): SymbolEntry | undefined =>
  findSymbol(LATEX_ALIASES, name) ?? findSymbol(AMSSYMB_ALIASES, name) ?? findSymbol(AMSMATH_ALIASES, name)

function valueIn(table: string, name: string): number | undefined {
  const at = table.indexOf(` ${name}:`)
  return at < 0 ? undefined : Number.parseInt(table.slice(at + name.length + 2, at + name.length + 9), 16)
}

export function classicSymbol(name: string): ClassicSymbol | undefined {
  const large = valueIn(CLASSIC_DELIMITERS, name)
  const mathchar = large === undefined ? valueIn(CLASSIC_CHARACTERS, name) : large >> 12
  if (mathchar === undefined) return undefined
  let unicode = (aliasSymbol(name) ?? unicodeMathSymbol(name))?.code ?? UNNAMED[name].charCodeAt(0)
  // Capital Greek is named by its italic code point, but stands upright.
  if (mathchar >> 8 === 0x70) unicode += 0x391 - 0x1d6e2
  return { mathchar, delimiter: large === undefined ? undefined : unpackDelimiter(large, unicode), unicode }
}

let byCharacter: Map<number, ClassicSymbol> | undefined

/** The TFM symbol that stands for a Unicode character. */
export function classicSymbolOf(code: number): ClassicSymbol | undefined {
  if (!byCharacter) {
    byCharacter = new Map()
    // Of several names for a character, a delimiter's wins, then unicode-math's own, then the first.
    const names = namesIn(CLASSIC_CHARACTERS).filter((name) => name !== 'smallint')
    const delimiters = namesIn(CLASSIC_DELIMITERS).filter((name) => !/rrowvert|^[lr]Vert/.test(name))
    for (const name of [...delimiters, ...names.filter((n) => !aliasSymbol(n)), ...names]) {
      const symbol = classicSymbol(name) as ClassicSymbol
      if (!byCharacter.has(symbol.unicode)) byCharacter.set(symbol.unicode, symbol)
    }
  }
  return byCharacter.get(code)
}

/** The character that a slot of one of LaTeX's TFM families stands for. */
export function classicUnicode(family: number, slot: number): number | undefined {
  if (family === 1 && isLatin(slot)) return styledLetter(slot, 'italic')
  if (family === 2 && isCapital(slot)) return styledLetter(slot, 'script')
  const place = (family * 256 + slot).toString(16).toUpperCase().padStart(3, '0')
  const name = new RegExp(` (\\w+):\\w${place}`).exec(CLASSIC_DELIMITERS + CLASSIC_CHARACTERS)?.[1]
  return name === undefined ? undefined : classicSymbol(name)?.unicode
}
