// The end of layout. Lengths are scaled points; x runs right from the left edge and y runs down from the baseline.
import type { Glyph, TextStyle } from './font.ts'
import type { Tag } from './material.ts'
import type { Paint } from './paint.ts'
import type { Scaled } from './scaled.ts'

/** A linear map as SVG writes it: (x, y) goes to (ax + cy, bx + dy). */
export type Matrix = readonly [a: number, b: number, c: number, d: number]

export interface PlacedGlyph {
  readonly glyph: Glyph
  readonly x: Scaled
  readonly y: Scaled
  readonly paint: Paint | undefined
  /** Flipped left to right within its own width. */
  readonly mirrored: boolean
  /** A piece of an extensible glyph, whose joints must not show. */
  readonly piece: boolean
  /** Applies about (x, y). */
  readonly transform?: Matrix | undefined
}

/** A filled rectangle; `y` is its top. */
export interface PlacedRule {
  readonly x: Scaled
  readonly y: Scaled
  readonly width: Scaled
  readonly height: Scaled
  readonly paint: Paint | undefined
  /** Applies about (x, y). */
  readonly transform?: Matrix | undefined
}

/**
 * A stroked line through points (x, y, x, y…), or the ellipse within the two corners given, or a chain of cubic Bézier
 * curves: a start, and three points for each.
 */
export interface PlacedStroke {
  readonly shape: 'line' | 'ellipse' | 'curve'
  readonly points: readonly Scaled[]
  readonly thickness: Scaled
  readonly paint: Paint | undefined
  /** Its ends are round, and those of its dashes. */
  readonly round?: boolean | undefined
  readonly filled?: boolean | undefined
  /** The lengths of dashes and gaps in turn. */
  readonly dash?: readonly Scaled[] | undefined
}

/** Text that no font has, left to the reader's browser in the room reserved for it. */
export interface PlacedText {
  readonly text: string
  readonly x: Scaled
  readonly y: Scaled
  readonly width: Scaled
  readonly size: Scaled
  readonly style: TextStyle | undefined
  readonly paint: Paint | undefined
  /** Applies about (x, y). */
  readonly transform?: Matrix | undefined
}

export interface Drawing {
  readonly width: Scaled
  readonly height: Scaled
  readonly depth: Scaled
  /** Drawn first, in order. */
  readonly backgrounds: readonly PlacedRule[]
  readonly glyphs: readonly PlacedGlyph[]
  readonly rules: readonly PlacedRule[]
  readonly strokes: readonly PlacedStroke[]
  readonly texts: readonly PlacedText[]
}

/** A stretch of a line that cannot break. */
export interface Piece {
  readonly drawing: Drawing
  /** The space after it, which a line break may swallow. */
  readonly space: Scaled
  /** The cost of a break after it; -10000 or less forces one. */
  readonly penalty: number
}

export interface PlacedTag {
  readonly tag: Tag
  readonly drawing: Drawing
  /** Its baseline, down from that of its block. */
  readonly y: Scaled
}

/** Pieces on one baseline, across the width of the text. */
export interface Block {
  readonly pieces: readonly Piece[]
  /** `spread` pushes the pieces to both margins; `text` is running text. */
  readonly align: 'left' | 'center' | 'right' | 'spread' | 'text'
  readonly tags: readonly PlacedTag[]
  /** The space between the block before and this one. */
  readonly gap: Scaled
  /** If it is an alignment of some height: where each row ends and the next begins, down from the baseline. */
  readonly seams?: readonly Scaled[] | undefined
}

/** A formula laid out for a page of unknown width. An inline formula is one block. */
export interface Arrangement {
  readonly blocks: readonly Block[]
  /** The display skips, after `\mathdisplayskipmode`. */
  readonly above: Scaled
  readonly below: Scaled
  /** The least room between a formula and its tag, after `\matheqnogapstep`; an em if not given. */
  readonly tagGap?: Scaled | undefined
}
