import type { Font, Glyph } from 'fontkit'
import { loadFontkit } from '#platform'
import { Damage, whyUnreadable } from '../errors.ts'
import { Table } from '../table.ts'

// All that we use of fontkit beyond its declared interface is declared here, and is why its version is pinned.

interface Stream {
  readonly buffer: Uint8Array
  readonly pos: number
  readUInt8(): number
  readUInt16BE(): number
  readInt16BE(): number
  readUInt32BE(): number
}

export interface ParsedGlyph extends Glyph {
  /** The glyph's record. For WOFF2, `cbox` is the box of the curves and not the one that the file states. */
  _decode(): { yMax: number; yMin: number; xMax: number } | undefined
}

export interface ParsedFont extends Font {
  readonly directory: { readonly tables: Record<string, { offset: number; length: number } | undefined> }
  readonly post?: { readonly isFixedPitch: number }
  readonly _cmapProcessor: { lookup(code: number): number | undefined }
  _getTableStream(tag: string): Stream | null
  /** The glyph with its plain outline, in a colour font too. */
  _getBaseGlyph(id: number): ParsedGlyph | null | undefined
  getGlyph(id: number): ParsedGlyph
}

export interface Parsed {
  readonly font: ParsedFont
  /** Runs one use of the font, and stops it if it reads far more than any sound font needs. */
  metered<T>(use: () => T): T
}

const SIGNATURES = ['OTTO', '\0\x01\0\0', 'true', 'ttcf', 'wOFF', 'wOF2']
const REQUIRED_TABLES = ['head', 'hhea', 'maxp', 'hmtx', 'cmap']
/** Damaged counts and offsets can make fontkit decode the same bytes until memory runs out. */
const MOST_READS = 1_000_000
/** What a WOFF or WOFF2 file may unpack to. */
const MOST_BYTES = 2 ** 28

export const isOpenType = (bytes: Uint8Array): boolean =>
  SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 4)))

/** Opens a font, or the first of a collection, having checked that the file is whole. */
export function parse(bytes: Uint8Array): Parsed {
  if (!isOpenType(bytes))
    throw new Damage(bytes.length === 0 ? 'it is empty' : 'it is not an OTF, TTF, WOFF or WOFF2 file')
  const need = (length: number): void => {
    if (bytes.length < length) throw new Damage(`it is truncated: it has ${bytes.length} bytes of at least ${length}`)
  }
  const file = new Table('table directory', bytes)
  const packed = file.tag(0).startsWith('wOF')
  need(12)
  need(packed ? file.u32(8) : 12 + (file.tag(0) === 'ttcf' ? 4 * file.u32(8) : 16 * file.u16(4)))

  const opened = fontkit().create(bytes)
  const font = ('fonts' in opened ? opened.fonts[0] : opened) as ParsedFont | undefined
  if (!font) throw new Damage('it is a collection without fonts')
  const { tables } = font.directory
  const entries = Object.values(tables).filter((entry) => entry !== undefined)
  if (!packed) need(entries.reduce((end, { offset, length }) => Math.max(end, offset + length), 0))
  else if (entries.reduce((sum, { length }) => sum + length, 0) > MOST_BYTES)
    throw new Damage('its tables are too large')

  const metered = meter(font)
  for (const tag of [...REQUIRED_TABLES, ...(tables['CFF '] ? ['CFF '] : [])]) {
    if (!tables[tag]) throw new Damage(`it has no ${tag} table`)
    // fontkit gives nothing for a table that it cannot decode.
    if (!metered(() => Reflect.get(font, tag))) throw new Damage(`its ${tag.trim()} table is damaged`)
  }
  if (font.unitsPerEm < 16 || font.unitsPerEm > 16384) throw new Damage(`it has ${font.unitsPerEm} units to the em`)
  return { font, metered }
}

function fontkit(): ReturnType<typeof loadFontkit> {
  try {
    return loadFontkit()
  } catch (error) {
    const reason = whyUnreadable(error) ?? (error as Error).message
    throw new Damage(`it needs the package fontkit, which failed to load: ${reason}`, { cause: error })
  }
}

function meter(font: ParsedFont): Parsed['metered'] {
  let reads = 0
  const streamOf = font._getTableStream.bind(font)
  font._getTableStream = (tag) => {
    const stream = streamOf(tag)
    if (!stream || Object.hasOwn(stream, 'readUInt8')) return stream
    for (const method of ['readUInt8', 'readUInt16BE', 'readInt16BE', 'readUInt32BE'] as const) {
      const read = stream[method].bind(stream)
      stream[method] = () => {
        if (++reads > MOST_READS) throw new Error('reading it does not come to an end')
        return read()
      }
    }
    return stream
  }
  return (use) => {
    reads = 0
    return use()
  }
}
