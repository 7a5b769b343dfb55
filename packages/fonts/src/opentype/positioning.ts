import { coverageIndex, findRecord, glyphClass } from './coverage.ts'
import { indexIn, type TableLookup } from './lookups.ts'

const PAIR = 2
const X_ADVANCE = 4

/** The bytes of a ValueRecord: two for each field of its format. */
export function valueSize(format: number): number {
  let size = 0
  for (let bits = format & 0xff; bits; bits >>= 1) size += 2 * (bits & 1)
  return size
}

export function pairKern({ table, type, subtables }: TableLookup, left: number, right: number): number {
  if (type !== PAIR) return 0
  for (const at of subtables) {
    const index = indexIn(table, at, left)
    if (index < 0) continue
    const format = table.u16(at + 4)
    const size = valueSize(format) + valueSize(table.u16(at + 6))
    const advanceIn = (value: number): number => (format & X_ADVANCE ? table.i16(value + valueSize(format & 3)) : 0)
    if (table.u16(at) === 1) {
      const record = findRecord(table, table.link(at, 10 + 2 * index), 2 + size, false, right)
      if (record) return advanceIn(record + 2)
    } else {
      const row = glyphClass(table, table.link(at, 8), left)
      const column = glyphClass(table, table.link(at, 10), right)
      // LuaTeX drops the zeros of a class table, so they do not hide the subtables after it.
      const kern = advanceIn(at + 16 + size * (row * table.u16(at + 14) + column))
      if (kern !== 0) return kern
    }
  }
  return 0
}

export function markOffset(
  { table, subtables }: TableLookup,
  base: number,
  mark: number,
): [number, number] | undefined {
  for (const at of subtables) {
    const markIndex = indexIn(table, at, mark)
    const baseIndex = markIndex < 0 ? -1 : coverageIndex(table, table.link(at, 4), base)
    if (baseIndex < 0) continue
    const marks = table.link(at, 8)
    const markClass = table.u16(marks + 2 + 4 * markIndex)
    const from = table.link(marks, 4 + 4 * markIndex)
    const to = table.link(table.link(at, 10), 2 + 2 * (baseIndex * table.u16(at + 6) + markClass))
    if (from && to) return [table.i16(to + 2) - table.i16(from + 2), table.i16(to + 4) - table.i16(from + 4)]
  }
  return undefined
}
