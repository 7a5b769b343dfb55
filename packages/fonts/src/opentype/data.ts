import type { PackedOutline } from '../outline.ts'
import type { Table } from '../table.ts'

/** What holds for a whole face, in font units. */
export interface FaceInfo {
  readonly postscriptName: string
  readonly unitsPerEm: number
  readonly italicAngle: number
  readonly monospaced: boolean
  readonly space: number
  readonly xHeight: number
  readonly capHeight: number
  /** In the order of `CONSTANT_NAMES`; absent without a MATH table. */
  readonly constants?: readonly number[]
}

/** A glyph's figures in font units. Lists are flat, and empty where the glyph has none. */
export interface GlyphData {
  readonly width: number
  readonly height: number
  readonly depth: number
  /** The italic correction in text. What follows it comes from the MATH table. */
  readonly textItalic: number
  readonly italic: number
  readonly assemblyItalic: number
  readonly topAccent: number | undefined
  /** The id of the next larger variant, or 0. */
  readonly next: number
  /** For each part: glyph id, start connector, end connector, advance, and 1 for an extender. */
  readonly verticalParts: readonly number[]
  readonly horizontalParts: readonly number[]
  /** Top right, top left, bottom right and bottom left: the height and kern of each step. */
  readonly mathKerns: readonly (readonly number[])[]
}

export const PART_FIELDS = 5

/** A glyph of shaped text, in font units. */
export interface RunGlyph {
  id: number
  kern: number
  xOffset: number
  yOffset: number
}

export type LayoutTag = 'GSUB' | 'GPOS' | 'GDEF'

/** An OpenType face at no size, whether it comes from a font file or from its compiled form. */
export interface FaceData {
  readonly info: FaceInfo
  /** 0 for a code point that the face lacks. */
  glyphId(code: number): number
  glyph(id: number): GlyphData
  outline(id: number): PackedOutline
  table(tag: LayoutTag): Table | undefined
  /** Shapes a run of any script. A compiled face has none, and covers only scripts that need none. */
  readonly shapeRun?: (text: string, rightToLeft: boolean, smallCaps: boolean) => RunGlyph[]
}
