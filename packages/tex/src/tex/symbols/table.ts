// Tables of symbols are searched as text, so that start-up does no work for thousands of names that a site never uses.

/** The class of a math code whose family follows `\fam`. */
export const VARIABLE = 7

/** For each class, its entries: a space, a name, a colon and a character. */
export type SymbolTable = readonly (readonly [entries: string, symbolClass: number])[]

export interface SymbolEntry {
  readonly code: number
  readonly class: number
}

export function findSymbol(table: SymbolTable, name: string): SymbolEntry | undefined {
  const key = ` ${name}:`
  for (const row of table) {
    const at = row[0].indexOf(key)
    if (at >= 0) return { code: row[0].codePointAt(at + key.length) as number, class: row[1] }
  }
  return undefined
}

export const namesIn = (entries: string): string[] => entries.match(/(?<= )\w+(?=:)/g) ?? []
export const symbolNames = (table: SymbolTable): string[] => table.flatMap(([entries]) => namesIn(entries))
