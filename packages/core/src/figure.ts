// Boxes that a package places by their sizes, and the lines that it draws among them.
import type { Matrix, PlacedStroke } from './drawing.ts'
import type { HBox } from './material.ts'
import type { Noad } from './noads.ts'
import type { Scaled } from './scaled.ts'

export interface Size {
  readonly width: Scaled
  readonly height: Scaled
  readonly depth: Scaled
}

/** Where a box's reference point goes, with y running down, and how the box is turned or scaled about it. */
export interface Placement {
  readonly x: Scaled
  readonly y: Scaled
  readonly transform?: Matrix | undefined
}

export interface Composition extends Size {
  /** One for each box. */
  readonly places: readonly Placement[]
  readonly strokes: readonly PlacedStroke[]
}

/** One of `<menclose>`'s notations, and what draws it in CSS: declarations, or a background image. */
export interface FigureMark {
  readonly notation: string
  readonly frame?: string
  readonly strike?: string
}

export interface Figure {
  readonly type: 'figure'
  readonly boxes: readonly HBox[]
  /** Layout calls it once it knows the boxes' sizes. `spend` counts work against `limits.nodes`. */
  readonly compose: (sizes: readonly Size[], spend: (nodes: number) => void) => Composition
  /** What MathML says. Default: the boxes, in order. */
  readonly meant?: readonly Noad[]
  /** What MathML shows instead, where it is seen. */
  readonly shown?: readonly Noad[] | undefined
  /** CSS that stands for the placements there. */
  readonly css?: string
  readonly marks?: readonly FigureMark[]
}
