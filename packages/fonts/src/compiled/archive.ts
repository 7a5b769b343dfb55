import { Table } from '../table.ts'

// A compiled face is a list of byte strings, some of them lists again: a count, the offset of each item and of the
// end, then the items. So any glyph is found without reading the others.

export function readItem(bytes: Uint8Array, index: number): Uint8Array {
  const table = new Table('compiled data', bytes)
  if (!(index >= 0 && index < table.u32(0))) throw table.damage(`has no item ${index}`)
  const start = table.u32(4 + 4 * index)
  return table.slice(start, table.u32(8 + 4 * index) - start)
}

/** Integers in seven-bit groups, lowest first, with the sign in the lowest bit. */
export function readIntegers(bytes: Uint8Array): number[] {
  const values: number[] = []
  for (let at = 0, value = 0, shift = 0; at < bytes.length; at++) {
    value |= (bytes[at] & 0x7f) << shift
    shift += 7
    if (bytes[at] & 0x80) continue
    values.push((value >>> 1) ^ -(value & 1))
    value = shift = 0
  }
  return values
}
