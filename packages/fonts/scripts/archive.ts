// The writing side of src/compiled/archive.ts.

export function writeItems(items: readonly Uint8Array[]): Uint8Array {
  const header = Buffer.alloc(8 + 4 * items.length)
  let offset = header.length
  header.writeUInt32BE(items.length)
  for (let i = 0; i <= items.length; i++) {
    header.writeUInt32BE(offset, 4 + 4 * i)
    offset += items[i]?.length ?? 0
  }
  return Buffer.concat([header, ...items])
}

export function writeIntegers(values: readonly number[]): Uint8Array {
  const bytes: number[] = []
  for (const value of values) {
    let rest = ((value << 1) ^ (value >> 31)) >>> 0
    for (; rest >= 0x80; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80)
    bytes.push(rest)
  }
  return Uint8Array.from(bytes)
}
