import { Table } from '../table.ts'

// A compiled face is a list of byte strings, some of them lists again: a count, the offset of each item and of the
// end, then the items. So any glyph is found without reading the others.

/** Gives some bytes of a whole that need not be in memory; fewer where that ends. */
export type Reader = (start: number, length: number) => Uint8Array

export const readerOf =
  (bytes: Uint8Array): Reader =>
  (start, length) =>
    bytes.subarray(start, start + length)

export interface List {
  bytes(index: number): Uint8Array
  /** An item that is a list, of which only the offsets are read yet. */
  list(index: number): List
}

export function openList(read: Reader, base = 0): List {
  const exactly = (start: number, length: number): Uint8Array =>
    new Table('compiled data', read(start, length)).slice(0, length)
  const count = new Table('compiled data', read(base, 4)).u32(0)
  const offsets = new Table('compiled data', exactly(base + 4, 4 * count + 4))
  const start = (index: number): number => {
    if (!(index >= 0 && index < count)) throw offsets.damage(`has no item ${index}`)
    return base + offsets.u32(4 * index)
  }
  return {
    bytes: (index) => exactly(start(index), base + offsets.u32(4 * index + 4) - start(index)),
    list: (index) => openList(read, start(index)),
  }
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
