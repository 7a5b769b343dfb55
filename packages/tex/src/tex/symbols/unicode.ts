// The names and classes of Unicode's math characters.
import { AtomClass } from '@noad/core'
import { findSymbol, type SymbolEntry, type SymbolTable, VARIABLE } from './table.ts'
import { ALPHA } from './unicode-letters.ts'
import { BIN, CLOSE, FENCE, OP, OPEN, ORD, PUNCT, REL } from './unicode-symbols.ts'

export const UNICODE_SYMBOLS: SymbolTable = [
  [BIN, AtomClass.bin],
  [OP, AtomClass.op],
  [OPEN, AtomClass.open],
  [CLOSE, AtomClass.close],
  [PUNCT, AtomClass.punct],
  [FENCE, VARIABLE],
  [REL, AtomClass.rel],
  [ORD, AtomClass.ord],
  [ALPHA, VARIABLE],
]

export const unicodeMathSymbol = (name: string): SymbolEntry | undefined => findSymbol(UNICODE_SYMBOLS, name)

/** The class that unicode-math gives a character, if it names it. */
export function classOfCharacter(code: number): number | undefined {
  const key = `:${String.fromCodePoint(code)}`
  return UNICODE_SYMBOLS.find(([entries]) => entries.includes(key))?.[1]
}
