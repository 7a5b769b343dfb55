import { Damage } from '../errors.ts'
import { packOutline } from '../outline.ts'
import { Table } from '../table.ts'
import { CONSTANT_NAMES } from './constants.ts'
import type { FaceData, FaceInfo, GlyphData, Tables } from './data.ts'
import { type ParsedFont, type ParsedGlyph, parse } from './fontkit.ts'
import { NO_MATH, readMathTable } from './math-table.ts'
import { rulesIn } from './rules.ts'

export interface FileData extends FaceData {
  readonly table: Tables
  codePoints(): number[]
  readonly glyphCount: number
  /** A glyph's `next`, without reading its outline. */
  larger(id: number): number
  /** Its copyright and licence, as far as it states them. */
  notice(): string
}

/** LuaLaTeX gives a slanted text glyph its overhang plus this many font units as italic correction. */
const ITALIC_MARGIN = 20

/** Opens an OTF, TTF, WOFF or WOFF2 file, or the first face of a collection. Glyphs are read when they are asked for. */
export function readOpenType(bytes: Uint8Array): FileData {
  const { font, metered } = parse(bytes)
  const { tables } = font.directory
  const table = (tag: string): Table | undefined => {
    const stream = font._getTableStream(tag)
    if (!stream) return undefined
    return new Table(`${tag} table`, stream.buffer.subarray(stream.pos, stream.pos + (tables[tag]?.length ?? 0)))
  }
  const glyphCount = font.numGlyphs
  const italicAngle = metered(() => (font.post ? font.italicAngle : 0))
  const mathTable = table('MATH')
  const math = mathTable && readMathTable(mathTable, glyphCount)
  const hasOutlines = Boolean(tables.glyf ?? tables['CFF '] ?? tables.CFF2)
  const hasPictures = ['CBDT', 'sbix', 'COLR', 'SVG '].some((tag) => tables[tag])

  const withGlyph = <T>(id: number, read: (glyph: ParsedGlyph) => T): T => {
    if (id >= glyphCount) throw new Damage(`it has no glyph ${id}`)
    try {
      // For WOFF2, the first of these gives a glyph only once, and the second has it from then on.
      return metered(() => read(font._getBaseGlyph(id) ?? font.getGlyph(id)))
    } catch (error) {
      throw error instanceof Damage ? error : new Damage(`its glyph ${id} is damaged (${(error as Error).message})`)
    }
  }
  const measure = (glyph: ParsedGlyph): GlyphData => {
    const width = glyph.advanceWidth
    const [top, bottom, right] = edgesOf(glyph)
    const figures = math?.glyph(glyph.id) ?? NO_MATH
    const textItalic = italicAngle === 0 ? figures.italic : Math.max(right - width + ITALIC_MARGIN, 0)
    return { ...figures, width, height: Math.max(top, 0), depth: Math.max(-bottom, 0), textItalic }
  }
  const glyphs = new Map<number, GlyphData>()
  const glyph = (id: number): GlyphData => {
    const data = glyphs.get(id) ?? withGlyph(id, measure)
    glyphs.set(id, data)
    return data
  }
  const ids = new Map<number, number>()
  const glyphId = (code: number): number => {
    const known = ids.get(code)
    if (known !== undefined) return known
    const id = hasOutlines && code >= 0 ? (metered(() => font._cmapProcessor.lookup(code)) ?? 0) : 0
    // A colour font's picture has no outline to draw.
    if (id === 0 || (hasPictures && code !== 32 && withGlyph(id, ({ path }) => path.commands.length === 0))) return 0
    ids.set(code, id)
    return id
  }

  return {
    info: metered(() =>
      readInfo(font, italicAngle, math?.constants, (code) => (glyphId(code) ? glyph(glyphId(code)) : undefined)),
    ),
    glyphCount,
    larger: (id) => math?.glyph(id).next ?? 0,
    notice: () =>
      metered(() => ['copyright', 'licenseURL'].flatMap((name) => font.getName(name, 'en') ?? []).join(' ')),
    codePoints: () => metered(() => font.characterSet),
    glyphId,
    glyph,
    outline: (id) => withGlyph(id, ({ path }) => packOutline(path.commands, font.unitsPerEm)),
    table,
    rules: rulesIn(table),
    shapeRun(text, rightToLeft, smallCaps) {
      const run = metered(() => font.layout(text, smallCaps ? ['smcp'] : [], null, null, rightToLeft ? 'rtl' : 'ltr'))
      return run.glyphs.map(({ id }, i) => {
        const { xAdvance, xOffset, yOffset } = run.positions[i]
        if (!Number.isFinite(xAdvance + xOffset + yOffset)) throw new Damage('its GPOS table is damaged')
        return { id, kern: xAdvance - glyph(id).width, xOffset, yOffset }
      })
    },
  }
}

/** The top, bottom and right of a glyph as LuaTeX has them: of its control points, in whole units. */
function edgesOf(glyph: ParsedGlyph): number[] {
  const stated = glyph.type === 'WOFF2' ? glyph._decode() : undefined
  const edges = stated ? [stated.yMax, stated.yMin, stated.xMax] : [glyph.cbox.maxY, glyph.cbox.minY, glyph.cbox.maxX]
  return edges.map((edge) => {
    // A blank glyph's box is infinite.
    if (Math.abs(edge) === Infinity) return 0
    if (!(Math.abs(edge) <= 0xffff)) throw new Error('a point is out of range')
    return Math.round(edge)
  })
}

function readInfo(
  font: ParsedFont,
  italicAngle: number,
  constants: readonly number[] | undefined,
  glyphOf: (code: number) => GlyphData | undefined,
): FaceInfo {
  const { unitsPerEm } = font
  const postscriptName = font.postscriptName ?? 'font'
  const os2: ParsedFont['OS/2'] | undefined = font['OS/2']
  const least = CONSTANT_NAMES.indexOf('DisplayOperatorMinHeight')
  return {
    postscriptName,
    unitsPerEm,
    italicAngle,
    monospaced: Boolean(font.post?.isFixedPitch),
    space: glyphOf(0x20)?.width || unitsPerEm / 2,
    xHeight: os2?.xHeight || (glyphOf(0x78)?.height ?? (2 * unitsPerEm) / 5),
    capHeight: os2?.capHeight || font.ascent,
    // Cambria Math's own value is too low to reach its display operators, and LuaLaTeX raises it.
    constants: postscriptName === 'CambriaMath' ? constants?.with(least, Math.max(constants[least], 2800)) : constants,
  }
}
