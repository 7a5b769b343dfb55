import type { Font as FontkitFont, Glyph as FontkitGlyph } from 'fontkit'
import { loadFontkit } from '#platform'
import { Damage } from '../errors.ts'
import { packOutline } from '../outline.ts'
import { Table } from '../table.ts'
import { CONSTANT_NAMES } from './constants.ts'
import type { FaceData, FaceInfo, GlyphData } from './data.ts'
import { NO_MATH, readMathTable } from './math-table.ts'

interface ParsedGlyph extends FontkitGlyph {
  /** The glyph's record. For WOFF2, `cbox` is the box of the curves and not the one that the file states. */
  _decode(): { yMax: number; yMin: number; xMax: number } | undefined
}

/** What we need of fontkit beyond its declared interface: a table's raw bytes, and outlines of colour glyphs. */
interface Parsed extends FontkitFont {
  readonly directory: {
    readonly tables: Record<string, { offset: number; length: number; compLength?: number } | undefined>
  }
  readonly post?: { readonly isFixedPitch: number }
  readonly _cmapProcessor: { lookup(code: number): number | undefined }
  _getTableStream(tag: string): { readonly buffer: Uint8Array; readonly pos: number }
  _getBaseGlyph(id: number): ParsedGlyph | null | undefined
  getGlyph(id: number): ParsedGlyph
}

export interface FileData extends FaceData {
  codePoints(): number[]
  readonly glyphCount: number
}

const SIGNATURES = ['OTTO', '\0\x01\0\0', 'true', 'ttcf', 'wOFF', 'wOF2']
const REQUIRED_TABLES = ['head', 'hhea', 'maxp', 'hmtx', 'cmap']
/** LuaLaTeX gives a slanted text glyph its overhang plus this many font units as italic correction. */
const ITALIC_MARGIN = 20

export const isOpenType = (bytes: Uint8Array): boolean =>
  SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 4)))

/** Opens an OTF, TTF, WOFF or WOFF2 file, or the first face of a collection. Glyphs are read when they are asked for. */
export function readOpenType(bytes: Uint8Array): FileData {
  const font = parse(bytes)
  const { tables } = font.directory
  const table = (tag: string): Table | undefined => {
    const entry = tables[tag]
    if (!entry) return undefined
    const { buffer, pos } = font._getTableStream(tag)
    return new Table(`${tag} table`, buffer.subarray(pos, pos + entry.length))
  }
  const glyphCount = font.numGlyphs
  const italicAngle = font.post ? font.italicAngle : 0
  const mathTable = table('MATH')
  const math = mathTable && readMathTable(mathTable, glyphCount)
  const hasOutlines = Boolean(tables.glyf ?? tables['CFF '] ?? tables.CFF2)
  const hasPictures = ['CBDT', 'sbix', 'COLR', 'SVG '].some((tag) => tables[tag])

  const base = (id: number): ParsedGlyph => {
    // For WOFF2, the first of these gives a glyph only once, and the second has it from then on.
    const glyph = id < glyphCount ? (font._getBaseGlyph(id) ?? font.getGlyph(id)) : null
    if (!glyph) throw new Damage(`it has no glyph ${id}`)
    return glyph
  }
  const inGlyph = <T>(id: number, read: () => T): T => {
    try {
      return read()
    } catch (error) {
      throw error instanceof Damage ? error : new Damage(`its glyph ${id} is damaged (${(error as Error).message})`)
    }
  }
  const measure = (id: number): GlyphData => {
    const glyph = base(id)
    const width = glyph.advanceWidth
    const stated = glyph.type === 'WOFF2' ? glyph._decode() : undefined
    const edges = stated ? [stated.yMax, stated.yMin, stated.xMax] : [glyph.cbox.maxY, glyph.cbox.minY, glyph.cbox.maxX]
    // Like LuaTeX, take the box of the control points, in whole units. A blank glyph's box is infinite.
    const [top, bottom, right] = edges.map((edge) => {
      if (Number.isNaN(edge) || (Number.isFinite(edge) && Math.abs(edge) > 0xffff))
        throw new Error('a point is out of range')
      return Number.isFinite(edge) ? Math.round(edge) : 0
    })
    const figures = math?.glyph(id) ?? NO_MATH
    const textItalic = italicAngle === 0 ? figures.italic : Math.max(right - width + ITALIC_MARGIN, 0)
    return { ...figures, width, height: Math.max(top, 0), depth: Math.max(-bottom, 0), textItalic }
  }
  const glyphs = new Map<number, GlyphData>()
  const glyph = (id: number): GlyphData => {
    const data = glyphs.get(id) ?? inGlyph(id, () => measure(id))
    glyphs.set(id, data)
    return data
  }
  const glyphId = (code: number): number => {
    const id = hasOutlines && code >= 0 ? (font._cmapProcessor.lookup(code) ?? 0) : 0
    // A colour font's picture has no outline to draw.
    return id !== 0 && hasPictures && code !== 32 && inGlyph(id, () => base(id).path.commands.length === 0) ? 0 : id
  }
  const ids = new Map<number, number>()

  return {
    info: readInfo(font, math?.constants, (code) => (glyphId(code) ? glyph(glyphId(code)) : undefined)),
    glyphCount,
    codePoints: () => font.characterSet,
    glyphId(code) {
      const id = ids.get(code) ?? glyphId(code)
      if (id !== 0) ids.set(code, id)
      return id
    },
    glyph,
    outline: (id) => inGlyph(id, () => packOutline(base(id).path.commands, font.unitsPerEm)),
    table,
    shapeRun(text, rightToLeft, smallCaps) {
      const { glyphs, positions } = font.layout(
        text,
        smallCaps ? ['smcp'] : [],
        null,
        null,
        rightToLeft ? 'rtl' : 'ltr',
      )
      return glyphs.map(({ id }, i) => {
        const { xAdvance, xOffset, yOffset } = positions[i]
        return { id, kern: xAdvance - glyph(id).width, xOffset, yOffset }
      })
    },
  }
}

function parse(bytes: Uint8Array): Parsed {
  if (!isOpenType(bytes))
    throw new Damage(bytes.length === 0 ? 'it is empty' : 'it is not an OTF, TTF, WOFF or WOFF2 file')
  const file = new Table('table directory', bytes)
  const truncated = (needed: number): Damage =>
    new Damage(`it is truncated: it has ${bytes.length} bytes of at least ${needed}`)
  if (bytes.length < 12) throw truncated(12)
  const packed = file.tag(0).startsWith('wOF')
  const announced = packed ? file.u32(8) : file.tag(0) === 'ttcf' ? 0 : 12 + 16 * file.u16(4)
  if (bytes.length < announced) throw truncated(announced)

  const opened = loadFontkit().create(bytes)
  const font = ('fonts' in opened ? opened.fonts[0] : opened) as Parsed | undefined
  if (!font) throw new Damage('it is a collection without fonts')
  const { tables } = font.directory
  const end = packed
    ? 0
    : Object.values(tables).reduce((last, entry) => Math.max(last, entry ? entry.offset + entry.length : 0), 0)
  if (end > bytes.length) throw truncated(end)
  for (const tag of [...REQUIRED_TABLES, ...(tables['CFF '] ? ['CFF '] : [])]) {
    if (!tables[tag]) throw new Damage(`it has no ${tag} table`)
    // fontkit gives nothing for a table that it cannot decode.
    if (!Reflect.get(font, tag)) throw new Damage(`its ${tag.trim()} table is damaged`)
  }
  if (font.unitsPerEm < 16 || font.unitsPerEm > 16384) throw new Damage(`it has ${font.unitsPerEm} units to the em`)
  return font
}

function readInfo(
  font: Parsed,
  constants: readonly number[] | undefined,
  glyphOf: (code: number) => GlyphData | undefined,
): FaceInfo {
  const { unitsPerEm } = font
  const postscriptName = font.postscriptName ?? 'font'
  const os2: Parsed['OS/2'] | undefined = font['OS/2']
  const least = CONSTANT_NAMES.indexOf('DisplayOperatorMinHeight')
  return {
    postscriptName,
    unitsPerEm,
    italicAngle: font.post ? font.italicAngle : 0,
    monospaced: Boolean(font.post?.isFixedPitch),
    space: glyphOf(0x20)?.width || unitsPerEm / 2,
    xHeight: os2?.xHeight || (glyphOf(0x78)?.height ?? (2 * unitsPerEm) / 5),
    capHeight: os2?.capHeight || font.ascent,
    // Cambria Math's own value is too low to reach its display operators, and LuaLaTeX raises it.
    constants: postscriptName === 'CambriaMath' ? constants?.with(least, Math.max(constants[least], 2800)) : constants,
  }
}
