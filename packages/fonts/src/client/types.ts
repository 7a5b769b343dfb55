import type { FaceData, FaceInfo, Lookup } from '../opentype/data.ts'
import type { Seating } from '../web/spelling.ts'
import type { PackedPaths } from './paths.ts'

/** A face with what a page needs to draw it in web fonts. Only the glyphs that are in none have their outlines. */
export interface WebFace {
  readonly data: FaceData
  readonly seating: Seating
}

/** The default export of `@noad/fonts/faces/<name>`: a face with all its characters. */
export interface WholeFace {
  readonly name: string
  readonly face: string
  open(): WebFace
}

/** Its strings, other than names, are columns. */
export interface PackedLookup extends Lookup {
  readonly tag: 'GSUB' | 'GPOS'
  readonly features: readonly string[]
  /** The glyphs that it acts on, as steps. */
  readonly glyphs: string
  /** For each glyph: its alternates, from itself; or its ligatures' lengths and glyphs; or its neighbours, as steps. */
  readonly lists: string
  /** For each glyph, its kern with each neighbour. */
  readonly kerns: string
}

/** The everyday part of a face, with its glyphs numbered anew. Strings are columns, mostly with a value for each glyph. */
export interface PackedFace {
  readonly info: FaceInfo
  readonly lookups: readonly PackedLookup[]
  /** Whether the whole face has rules that put marks on letters. They are left out. */
  readonly placesMarks: boolean
  /** As steps: the code points, and their glyphs. */
  readonly codes: string
  readonly ids: string
  /** As steps: where each run of the whole face's code points starts and ends. */
  readonly coverage: string
  /** The figures of `toFigures`, each less that of the glyph which this one is a form of. */
  readonly figures: readonly string[]
  /** A list for each glyph: its next variant, from itself; then both assemblies, and four corners. */
  readonly lists: readonly string[]
  readonly paths: PackedPaths
  /** As steps: the index of each glyph's sheet or -1, and its character there. */
  readonly sheet: string
  readonly character: string
  readonly seating: Omit<Seating, 'sheets'> & { readonly sheets: readonly Omit<Seating['sheets'][0], 'glyphs'>[] }
}

/** A TFM face of capitals. */
export interface PackedScript {
  readonly designSize: number
  readonly dimensions: readonly number[]
  /** Columns: width, height, depth, italic correction, kern with the skew character, and the four edges of the ink. */
  readonly figures: readonly string[]
  readonly seating: Seating
}
