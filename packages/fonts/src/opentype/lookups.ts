import type { Table } from '../table.ts'
import { coverageIndex } from './coverage.ts'
import type { Lookup, Tables } from './data.ts'

/** A lookup of a GSUB or GPOS table, with extension subtables followed. */
export interface TableLookup extends Lookup {
  readonly table: Table
  readonly subtables: readonly number[]
}

/** Far above any real font; records may share their bytes, so a table's length is no bound. */
const MOST_RECORDS = 100_000

export function findLookups(
  tables: Tables,
  tag: 'GSUB' | 'GPOS',
  script: string,
  features: readonly string[],
): TableLookup[] {
  const table = tables(tag)
  if (!table) return []
  // Another script serves only when neither table knows this one.
  const knows = (name: string): boolean =>
    [tables('GSUB'), tables('GPOS')].some((each) => each && defaultLanguage(each, name))
  const language = defaultLanguage(table, [script, 'DFLT'].find(knows) ?? 'latn')
  const featureList = table.link(0, 6)
  const lookupList = table.link(0, 8)
  if (!language || !featureList || !lookupList) return []
  let records = 0
  const list = (at: number): number[] => {
    records += table.count(at, 2)
    if (records > MOST_RECORDS) throw table.damage(`has more than ${MOST_RECORDS} lookups`)
    return numbersAt(table, at)
  }
  const indices = list(language + 4).flatMap((index) =>
    features.includes(table.tag(featureList + 2 + 6 * index)) ? list(table.link(featureList, 6 + 6 * index) + 2) : [],
  )
  return [...new Set(indices)].sort((a, b) => a - b).map((index) => lookupAt(table, tag, index, list))
}

export const numbersAt = (table: Table, at: number): number[] =>
  Array.from({ length: table.count(at, 2) }, (_, i) => table.u16(at + 2 + 2 * i))

/** `list` reads a count and as many numbers. */
export function lookupAt(
  table: Table,
  tag: 'GSUB' | 'GPOS',
  index: number,
  list: (at: number) => number[] = (at) => numbersAt(table, at),
): TableLookup {
  const at = table.link(table.link(0, 8), 2 + 2 * index)
  let type = table.u16(at)
  const flags = table.u16(at + 2)
  let subtables = list(at + 4).map((offset) => at + offset)
  if (type === (tag === 'GSUB' ? 7 : 9) && subtables.length > 0) {
    type = table.u16(subtables[0] + 2)
    subtables = subtables.map((subtable) => subtable + table.u32(subtable + 4))
  }
  return { index, table, type, flags, subtables }
}

function defaultLanguage(table: Table, script: string): number {
  const list = table.link(0, 4)
  const count = list && table.count(list, 6)
  for (let i = 0; i < count; i++) {
    if (table.tag(list + 2 + 6 * i) === script) return table.link(table.link(list, 6 + 6 * i), 0)
  }
  return 0
}

/** A glyph's index in the coverage that every kind of subtable names first, or -1. */
export const indexIn = (table: Table, subtable: number, id: number): number =>
  coverageIndex(table, table.link(subtable, 2), id)
