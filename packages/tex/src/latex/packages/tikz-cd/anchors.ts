// The named points of a node.
import { borderAlong, type Node } from '../../diagram/nodes.ts'
import { heading, middleOf, ORIGIN, type Point, polar } from '../../diagram/points.ts'

export interface TikzNode extends Node {
  /** The height of its text's baseline, if it has one. */
  readonly base?: number
}

const NAMED = /^(?:(north|south|base|mid|real) ?)?(east|west|center)?$/
const ANGLE = /^[-+]?\d{1,4}(?:\.\d*)?$/
/** Half the height of an x. */
const MID = 2.15

export const isAnchor = (name: string): boolean => name !== '' && (NAMED.test(name) || ANGLE.test(name))

export function anchorOf(node: TikzNode, name: string): Point {
  const match = NAMED.exec(name)
  if (match === null) return borderAlong(node, polar(Number(name)))
  const [, level, side] = match
  const across = side === 'east' ? 1 : side === 'west' ? -1 : 0
  const up = level === 'north' ? 1 : level === 'south' ? -1 : 0
  if (node.round && across * up !== 0) return borderAlong(node, heading(ORIGIN, [across, up]))
  const { center, base = center[1] } = node
  const heights: Record<string, number> = {
    north: node.top,
    south: node.bottom,
    base,
    mid: base + MID,
    real: middleOf(node)[1],
  }
  return [[node.left, center[0], node.right][across + 1], heights[level] ?? center[1]]
}

/** A slope below this counts as none. */
const LEVEL = 0.05

/** The anchor that puts a label on the left of a direction. */
export function anchorBeside([x, y]: Point): string {
  const level = x > LEVEL ? 'south' : x < -LEVEL ? 'north' : ''
  const side = y > LEVEL ? 'east' : y < -LEVEL ? 'west' : ''
  return `${level} ${side}`.trim()
}
