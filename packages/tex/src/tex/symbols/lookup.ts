import { AtomClass } from '@noad/core'
import { ALIASES } from './aliases.ts'
import { ALPHA } from './unicode-letters.ts'
import { BIN, CLOSE, FENCE, OP, OPEN, ORD, PUNCT, REL } from './unicode-symbols.ts'

/** The class of a math code whose family follows `\fam`. */
export const VARIABLE = 7

export interface SymbolEntry {
  readonly code: number
  readonly class: number
}

// The tables are searched as text, so that start-up does no work for thousands of names that a site never uses.
const TABLES: readonly (readonly [string, number])[] = [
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

function search(tables: typeof TABLES, name: string): SymbolEntry | undefined {
  const key = ` ${name}:`
  for (const [table, symbolClass] of tables) {
    const at = table.indexOf(key)
    if (at >= 0) return { code: table.codePointAt(at + key.length) as number, class: symbolClass }
  }
  return undefined
}

export const unicodeMathSymbol = (name: string): SymbolEntry | undefined => search(TABLES, name)
export const aliasSymbol = (name: string): SymbolEntry | undefined => search(ALIASES, name)

/** The class that unicode-math gives a character, if it names it. */
export function classOfCharacter(code: number): number | undefined {
  const key = `:${String.fromCodePoint(code)}`
  return TABLES.find(([table]) => table.includes(key))?.[1]
}

export const namesIn = (table: string): string[] => table.match(/(?<= )\w+(?=:)/g) ?? []
export const unicodeMathNames = (): string[] => TABLES.flatMap(([table]) => namesIn(table))
export const aliasNames = (): string[] => ALIASES.flatMap(([table]) => namesIn(table))
