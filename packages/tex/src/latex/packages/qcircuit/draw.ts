// Placing the parts of a circuit on its grid, and drawing them and their wires.
import type { Composition, Paint } from '@noad/core'
import type { Grid } from '../../diagram/cells.ts'
import { borderTowards, type Node, outlineOf } from '../../diagram/nodes.ts'
import { parabola, polyline } from '../../diagram/paths.ts'
import { distance, grown, heading, leftOf, type Point, plus } from '../../diagram/points.ts'
import type { Scene } from '../../diagram/scene.ts'

export type Shape = 'gate' | 'ghost' | 'push' | 'dot' | 'ring' | 'target' | 'cross' | 'meter'

export interface Wire {
  /** Where it leads, in rows and columns from its cell. */
  readonly rows: number
  readonly columns: number
  readonly classical: boolean
}

export interface Part {
  shape?: Shape
  /** The box inside it. */
  box?: number
  /** How many further rows a gate covers. */
  span: number
  readonly wires: Wire[]
  /** Boxes that take no room, and the direction in which each lies from the cell's centre. */
  readonly labels: { readonly box: number; readonly side: Point }[]
}

export interface Circuit extends Grid<Part> {
  readonly gaps: { readonly R: number; readonly C: number }
  /** Whether all rows, or all columns, are as large as the largest. */
  readonly uniform: { readonly R: boolean; readonly C: boolean }
  readonly em: number
  readonly axis: number
  readonly paint: Paint | undefined
}

/** Half the width and height of the shapes that hold nothing, in em. */
const RADII: Partial<Record<Shape, Point>> = {
  dot: [0.17, 0.17],
  ring: [0.25, 0.25],
  target: [0.4, 0.4],
  meter: [0.9, 0.6],
}

function halfSize(scene: Scene, { shape, box }: Part, em: number): Point {
  if (box === undefined) return plus([0, 0], (shape && RADII[shape]) || [0, 0], em)
  const { right, top, bottom } = scene.extentOf(box)
  const margin = shape === 'push' ? 0 : 0.3 * em
  return [right / 2 + margin, Math.max((top - bottom) / 2, shape === 'push' ? 0 : 0.3 * em) + margin]
}

/** The centres of rows or columns of these half sizes. */
function centers(halves: readonly number[], gap: number, uniform: boolean): number[] {
  const most = halves.reduce((a, b) => Math.max(a, b), 0)
  let edge = 0
  return halves.map((own) => {
    const half = uniform ? most : own
    edge += 2 * half + gap
    return edge - half - gap
  })
}

function nodesOf(scene: Scene, { rows, columns, gaps, uniform, em }: Circuit): Node[][] {
  const sizes = rows.map((row) =>
    Array.from({ length: columns }, (_, column): Point => (row[column] ? halfSize(scene, row[column], em) : [0, 0])),
  )
  const xs = centers(
    sizes[0].map((_, column) => sizes.reduce((most, row) => Math.max(most, row[column][0]), 0)),
    gaps.C,
    uniform.C,
  )
  const ys = centers(
    sizes.map((row) => row.reduce((most, [, y]) => Math.max(most, y), 0)),
    gaps.R,
    uniform.R,
  )
  return sizes.map((row, i) =>
    row.map(([across, up], j) => {
      const [x, y] = [xs[j], -ys[i]]
      const round = /dot|ring|target/.test(rows[i][j]?.shape ?? '')
      return { center: [x, y], left: x - across, right: x + across, bottom: y - up, top: y + up, round }
    }),
  )
}

export function drawCircuit(scene: Scene, circuit: Circuit): Composition {
  const { em, axis, paint } = circuit
  const nodes = nodesOf(scene, circuit)
  const pen = { thickness: 0.4, paint }
  const stroke = (center: Point, from: Point, to: Point): void =>
    scene.mark(polyline([plus(center, from, em), plus(center, to, em)]), pen)
  const put = (box: number, [x, y]: Point, [across, up]: Point): void => {
    const { right, top, bottom } = scene.extentOf(box)
    const left = x - right / 2 + across * (right / 2 + 0.5 * em)
    const baseline = across !== 0 ? y - axis : y - (top + bottom) / 2 + up * ((top - bottom) / 2 + 0.3 * em)
    scene.place(box, [left, baseline])
    scene.reserve({ left, right: left + right, top: baseline + top, bottom: baseline + bottom })
  }
  const join = (from: Node, to: Node, classical: boolean): void => {
    if (distance(from.center, to.center) === 0) return
    const ends = [borderTowards(from, to.center), borderTowards(to, from.center)]
    const aside = leftOf(heading(from.center, to.center))
    for (const offset of classical ? [-1, 1] : [0])
      scene.mark(polyline(ends.map((end) => plus(end, aside, offset))), pen)
  }

  circuit.rows.forEach((row, i) => {
    row.forEach(({ shape, box, span, wires, labels }, j) => {
      const node = nodes[i][j]
      const { center } = node
      const whole = { ...node, bottom: nodes[i + span][j].bottom }
      scene.reserve(grown(whole, pen.thickness))
      if (box !== undefined) put(box, [center[0], (whole.top + whole.bottom) / 2], [0, 0])
      if (shape && !/ghost|push|cross/.test(shape)) scene.mark(outlineOf(whole), { ...pen, filled: shape === 'dot' })
      if (shape === 'target') {
        stroke(center, [-0.4, 0], [0.4, 0])
        stroke(center, [0, -0.4], [0, 0.4])
      } else if (shape === 'cross') {
        for (const x of [-0.25, 0.25]) stroke(center, [x, -0.25], [-x, 0.25])
        scene.reserve(grown(node, 0.3 * em))
      } else if (shape === 'meter') {
        scene.mark(
          [parabola(plus(center, [-0.6, -0.3], em), plus(center, [0, 0.6], em), plus(center, [0.6, -0.3], em))],
          pen,
        )
        stroke(center, [0, -0.35], [0.4, 0.4])
      }
      for (const wire of wires) join(node, nodes[i + wire.rows][j + wire.columns], wire.classical)
      for (const label of labels) put(label.box, center, label.side)
    })
  })
  // As in Xy-pic, the first row lies on the axis.
  return scene.finish(nodes[0][0].center[1] - axis)
}
