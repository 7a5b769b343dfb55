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

export type Tables = (tag: LayoutTag) => Table | undefined

/** A lookup of substitutions or of positions, with OpenType's numbers for its type and flags. */
export interface Lookup {
  /** Its place in its table. */
  readonly index: number
  readonly type: number
  readonly flags: number
}

export const MARK_TO_BASE = 4
export const MARK_TO_MARK = 6

export interface LigatureRule {
  /** The glyphs after the first. */
  readonly rest: readonly number[]
  readonly result: number
}

/** A face's substitutions and positions, whether they are in OpenType's tables or in lists. */
export interface LayoutRules<Own extends Lookup = Lookup> {
  /** The lookups that features turn on in a script's default language, in the order in which they apply. */
  findLookups(tag: 'GSUB' | 'GPOS', script: string, features: readonly string[]): Own[]
  /** What a single or alternate substitution makes of a glyph. With too few alternates it stays as it is. */
  substitute(lookup: Own, id: number, alternate: number): number
  /** The glyphs that single and alternate substitutions act on. */
  substitutedGlyphs(lookups: readonly Own[]): Set<number>
  /** The ligatures that start with a glyph, in the font's order of preference. */
  ligatureRules(lookup: Own, id: number): readonly LigatureRule[]
  /** What a pair lookup adds to the advance of the left glyph. */
  pairKern(lookup: Own, left: number, right: number): number
  /** Where a mark's origin stands from the origin of the glyph that it attaches to, if the lookup joins the two. */
  markOffset(lookup: Own, base: number, mark: number): [number, number] | undefined
  isMark(id: number): boolean
}

/** An OpenType face at no size, whether it comes from a font file or from its compiled form. */
export interface FaceData {
  readonly info: FaceInfo
  /** 0 for a code point that the face lacks. */
  glyphId(code: number): number
  glyph(id: number): GlyphData
  outline(id: number): PackedOutline
  readonly rules: LayoutRules
  /** Whether a character serves in a math list alone, because its rules for text were left out. */
  readonly isMathOnly?: (code: number) => boolean
  /** Shapes a run of any script. A compiled face has none, and covers only scripts that need none. */
  readonly shapeRun?: (text: string, rightToLeft: boolean, smallCaps: boolean) => RunGlyph[]
}
