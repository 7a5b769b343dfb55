import type { FaceData, GlyphData } from '../opentype/data.ts'
import { rulesIn } from '../opentype/rules.ts'
import { Table } from '../table.ts'
import { openList, type Reader, readerOf, readIntegers } from './archive.ts'

/** The items of a compiled OpenType face, in order. The layout tables are kept as the font has them. */
export const SECTIONS = ['info', 'ranges', 'glyphs', 'outlines', 'GSUB', 'GPOS', 'GDEF'] as const

/** A run of code points with consecutive glyph ids: the first code in 32 bits, then its id and the length in 16 each. */
export const RANGE_SIZE = 8

export function readCompiledOpenType(read: Reader): FaceData {
  const sections = openList(read)
  const section = (name: (typeof SECTIONS)[number]): Uint8Array => sections.bytes(SECTIONS.indexOf(name))
  const ranges = new Table('compiled data', section('ranges'))
  const glyphs = openList(readerOf(section('glyphs')))
  // Outlines are most of a face, and a site uses few of them.
  const outlines = sections.list(SECTIONS.indexOf('outlines'))
  return {
    info: JSON.parse(String.fromCharCode(...section('info'))),
    glyphId(code) {
      for (let low = 0, high = ranges.bytes.length / RANGE_SIZE - 1; low <= high; ) {
        const middle = (low + high) >> 1
        const at = middle * RANGE_SIZE
        const step = code - ranges.u32(at)
        if (step < 0) high = middle - 1
        else if (step >= ranges.u16(at + 6)) low = middle + 1
        else return ranges.u16(at + 4) + step
      }
      return 0
    },
    glyph: (id) => readGlyph(readIntegers(glyphs.bytes(id))),
    outline: (id) => readIntegers(outlines.bytes(id)),
    rules: rulesIn((tag) => {
      const table = section(tag)
      return table.length > 0 ? new Table(`${tag} table`, table) : undefined
    }),
  }
}

/** Seven figures, then lists that each follow their length: top accent, both assemblies, four corners. Final zeros are left out. */
function readGlyph(values: readonly number[]): GlyphData {
  const [width = 0, height = 0, depth = 0, textItalic = 0, italic = 0, assemblyItalic = 0, next = 0] = values
  let at = 7
  const list = (): number[] => Array.from({ length: values[at++] ?? 0 }, () => values[at++] ?? 0)
  const [topAccent] = list()
  const verticalParts = list()
  const horizontalParts = list()
  const mathKerns = at < values.length ? [list(), list(), list(), list()] : []
  return {
    width,
    height,
    depth,
    textItalic,
    italic,
    assemblyItalic,
    topAccent,
    next,
    verticalParts,
    horizontalParts,
    mathKerns,
  }
}
