import { Table } from '../table.ts'

/** The tables of a CFF font, at their places in the WOFF2 specification's list of known tags. */
const KNOWN_TAGS: Readonly<Record<string, number>> = {
  'CFF ': 13,
  'OS/2': 6,
  cmap: 0,
  head: 1,
  hhea: 2,
  hmtx: 3,
  maxp: 4,
  name: 5,
  post: 7,
}
const HEADER_SIZE = 48

const padded = (length: number): number => (length + 3) & ~3

/** Seven bits to a byte, highest first. */
function base128(value: number): number[] {
  const bytes = [value & 0x7f]
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) bytes.unshift((rest & 0x7f) | 0x80)
  return bytes
}

/** Packs a CFF font, for which WOFF2 is a directory and one Brotli stream. Its dates are cleared, so that it repeats. */
export function toWoff2(font: Uint8Array, quality: number): Uint8Array {
  const { brotliCompressSync, constants } = process.getBuiltinModule('node:zlib')
  const file = new Table('table directory', font)
  const directory: number[] = []
  const tables: Uint8Array[] = []
  for (let at = 12; at < 12 + 16 * file.u16(4); at += 16) {
    const tag = file.tag(at)
    if (KNOWN_TAGS[tag] === undefined) continue
    const table = font.slice(file.u32(at + 8), file.u32(at + 8) + file.u32(at + 12))
    // The checksum of the whole font, which a decoder works out anew; then the two dates.
    if (tag === 'head') table.fill(0, 8, 12).fill(0, 20, 36)
    directory.push(KNOWN_TAGS[tag], ...base128(table.length))
    tables.push(table)
  }
  const params = {
    [constants.BROTLI_PARAM_MODE]: constants.BROTLI_MODE_FONT,
    [constants.BROTLI_PARAM_QUALITY]: quality,
    [constants.BROTLI_PARAM_LGWIN]: 16,
  }
  const stream = brotliCompressSync(Buffer.concat(tables), { params })

  const packed = Buffer.alloc(padded(HEADER_SIZE + directory.length + stream.length))
  packed.write('wOF2OTTO')
  packed.writeUInt32BE(packed.length, 8)
  packed.writeUInt16BE(tables.length, 12)
  packed.writeUInt32BE(
    tables.reduce((size, table) => size + 16 + padded(table.length), 12),
    16,
  )
  packed.writeUInt32BE(stream.length, 20)
  packed.set(directory, HEADER_SIZE)
  packed.set(stream, HEADER_SIZE + directory.length)
  return packed
}
