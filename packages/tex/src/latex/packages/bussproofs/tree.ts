// A proof as it is read, with its boxes measured.

import type { HBox, Noad, Paint, Scaled } from '@noad/core'

export interface Measured {
  readonly box: HBox
  readonly width: Scaled
  readonly height: Scaled
  readonly depth: Scaled
}

/** What an axiom or a conclusion says, with the overhang of its line at either side. */
export interface Statement extends Measured {
  /** For a sequent, the point that stands over or under that of its neighbour. */
  readonly center: Scaled | undefined
  readonly meant: readonly Noad[]
}

export interface Line {
  readonly count: 0 | 1 | 2
  readonly filler: 'solid' | 'dashed' | 'dotted'
}

export interface Step {
  readonly premises: readonly Proof[]
  readonly line: Line
  readonly dot: Measured | undefined
  readonly left: Measured | undefined
  readonly right: Measured | undefined
  readonly paint: Paint | undefined
  readonly premiseGap: Scaled
  /** How far the premises are moved to the right. */
  readonly premiseKern: Scaled
  readonly lineGap: Scaled
  readonly labelGap: Scaled
}

export interface Proof {
  readonly statement: Statement
  /** Undefined for an axiom. */
  readonly step: Step | undefined
  /** The longest chain of steps, counting those of proofs inside its statements. */
  readonly levels: number
}
