import type { Table } from '../table.ts'

/** Finds the record, of those after the count at `at`, that starts with the glyph id or with a range that holds it. */
export function findRecord(table: Table, at: number, size: number, ranges: boolean, id: number): number {
  let low = 0
  let high = table.count(at, size) - 1
  while (low <= high) {
    const middle = (low + high) >> 1
    const record = at + 2 + middle * size
    if (id < table.u16(record)) high = middle - 1
    else if (id > table.u16(ranges ? record + 2 : record)) low = middle + 1
    else return record
  }
  return 0
}

function hasRanges(table: Table, at: number): boolean {
  const format = table.u16(at)
  if (format !== 1 && format !== 2) throw table.damage(`has a glyph list of the unknown format ${format}`)
  return format === 2
}

/** A glyph's index in the Coverage table at `at`, or -1. */
export function coverageIndex(table: Table, at: number, id: number): number {
  if (at === 0) return -1
  const ranges = hasRanges(table, at)
  const record = findRecord(table, at + 2, ranges ? 6 : 2, ranges, id)
  if (record === 0) return -1
  return ranges ? table.u16(record + 4) + id - table.u16(record) : (record - at - 4) / 2
}

/** The glyphs of the Coverage table at `at`, in the order of their indices. */
export function coveredGlyphs(table: Table, at: number): number[] {
  if (at === 0) return []
  const ranges = hasRanges(table, at)
  const size = ranges ? 6 : 2
  const ids: number[] = []
  for (let i = 0, count = table.count(at + 2, size); i < count; i++) {
    const record = at + 4 + i * size
    const last = table.u16(ranges ? record + 2 : record)
    for (let id = table.u16(record); id <= last; id++) ids.push(id)
    if (ids.length > 0x10000) throw table.damage('lists more glyphs than a font can have')
  }
  return ids
}

/** A glyph's class in the ClassDef table at `at`. */
export function glyphClass(table: Table, at: number, id: number): number {
  if (at === 0) return 0
  if (hasRanges(table, at)) {
    const record = findRecord(table, at + 2, 6, true, id)
    return record && table.u16(record + 4)
  }
  const index = id - table.u16(at + 2)
  return index >= 0 && index < table.u16(at + 4) ? table.u16(at + 6 + 2 * index) : 0
}
