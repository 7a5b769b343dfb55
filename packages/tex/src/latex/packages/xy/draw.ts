// Drawing an arrow, leg by leg.
import type { Paint } from '@noad/core'
import { type ArrowKind, drawArrow, type Look } from '../../diagram/arrows.ts'
import { moved, type Node, pointNode } from '../../diagram/nodes.ts'
import { endOf, flatten, type Segment } from '../../diagram/paths.ts'
import { extentOf, heading, leftOf, ORIGIN, type Point, plus } from '../../diagram/points.ts'
import { type Connection, curved, straight, type Turn, turning, visiblePart } from './connections.ts'
import type { Drawing } from './context.ts'
import { SPACING, THICKNESS } from './forms.ts'
import { drawLabel, type Label } from './labels.ts'
import type { Position } from './positions.ts'

export interface Leg {
  readonly to: Position
  readonly turn: Turn | undefined
  /** How far it moves to its left. */
  readonly slide: number
  readonly labels: Label[]
}

export interface Arrow {
  from: Position
  kind: ArrowKind
  paint: Paint | undefined
  slide: number
  /** The controls of its curve between two nodes. */
  controls: ((from: Node, to: Node, drawing: Drawing) => Point[]) | undefined
  /** Whether `^` and `_` change sides. */
  flipped: boolean
  readonly legs: Leg[]
}

export const lookOf = ({ tips }: Drawing, kind: ArrowKind, paint: Paint | undefined): Look => ({
  ...kind,
  thickness: THICKNESS,
  spacing: SPACING,
  fitsDashes: true,
  tips,
  paint,
})

export function drawPath(drawing: Drawing, arrow: Arrow, labelMargin: number): void {
  const { scene } = drawing
  const look = lookOf(drawing, arrow.kind, arrow.paint)
  const firstLine = scene.count
  const connections: Connection[] = []
  let from = arrow.from.locate(drawing)
  let direction: Point = [1, 0]
  // Turns join legs into one line, whereas a leg that ends at an entry ends its line.
  let line: Segment[] = []
  let { tail } = look

  arrow.legs.forEach(({ to: position, turn, slide }, index) => {
    const to = position.locate(drawing)
    if (turn) {
      const into = turn.into ?? direction
      const start = line.length > 0 ? from : moved(from, plus(ORIGIN, leftOf(into), slide))
      const [before, arc, out] = turning(start, into, turn, to.center)
      connections.push(before)
      line.push(...(visiblePart(before) ?? []), arc)
      ;[from, direction] = [pointNode(endOf([arc])), out]
      return
    }
    direction = heading(from.center, to.center)
    const shift = plus(ORIGIN, leftOf(direction), slide)
    const [start, end] = [line.length > 0 ? from : moved(from, shift), moved(to, shift)]
    const connection = arrow.controls ? curved(start, arrow.controls(start, end, drawing), end) : straight(start, end)
    scene.spend(4 * connection.path.length)
    connections.push(connection)
    line = line.concat(visiblePart(connection) ?? [])
    if (line.length > 0) {
      drawArrow(scene, line, { ...look, tail, head: index === arrow.legs.length - 1 ? look.head : undefined })
      scene.reserve(extentOf(flatten(line)))
    }
    ;[from, line, tail] = [to, [], undefined]
  })

  arrow.legs.forEach(({ labels }, index) => {
    for (const label of labels) {
      const side = arrow.flipped ? -label.side : label.side
      drawLabel(drawing, { ...label, side }, connections[index], labelMargin, look, firstLine)
    }
  })
}
