import { coveredGlyphs } from './coverage.ts'
import type { LigatureRule } from './data.ts'
import { indexIn, numbersAt, type TableLookup } from './lookups.ts'

const SINGLE = 1
const MULTIPLE = 2
const ALTERNATE = 3
const LIGATURE = 4

export function substitute({ table, type, subtables }: TableLookup, id: number, alternate: number): number {
  if (type !== SINGLE && type !== ALTERNATE) return id
  for (const at of subtables) {
    const index = indexIn(table, at, id)
    if (index < 0) continue
    if (type === SINGLE) return table.u16(at) === 1 ? (id + table.i16(at + 4)) & 0xffff : table.u16(at + 6 + 2 * index)
    const set = table.link(at, 6 + 2 * index)
    const count = table.u16(set)
    if (alternate < count) return table.u16(set + 2 + 2 * alternate)
  }
  return id
}

/** The glyphs that a multiple substitution makes of one. */
export function sequence({ table, type, subtables }: TableLookup, id: number): number[] | undefined {
  for (const at of type === MULTIPLE ? subtables : []) {
    const index = indexIn(table, at, id)
    if (index >= 0) return numbersAt(table, table.link(at, 6 + 2 * index))
  }
  return undefined
}

export function substitutedGlyphs(lookups: readonly TableLookup[]): Set<number> {
  const ids = new Set<number>()
  let total = 0
  for (const { table, type, subtables } of lookups) {
    for (const at of type === SINGLE || type === ALTERNATE ? subtables : []) {
      const covered = coveredGlyphs(table, table.link(at, 2))
      total += covered.length
      if (total > 0x40000) throw table.damage('has substitutions beyond reason')
      for (const id of covered) ids.add(id)
    }
  }
  return ids
}

export function ligatureRules({ table, type, subtables }: TableLookup, id: number): LigatureRule[] {
  const rules: LigatureRule[] = []
  if (type !== LIGATURE) return rules
  for (const at of subtables) {
    const index = indexIn(table, at, id)
    if (index < 0) continue
    const set = table.link(at, 6 + 2 * index)
    for (let i = 0, count = table.count(set, 2); i < count; i++) {
      const rule = table.link(set, 2 + 2 * i)
      const length = table.u16(rule + 2) - 1
      if (length > 64 || rules.length > 0xffff) throw table.damage('has ligatures beyond reason')
      rules.push({ result: table.u16(rule), rest: Array.from({ length }, (_, j) => table.u16(rule + 4 + 2 * j)) })
    }
  }
  return rules
}
