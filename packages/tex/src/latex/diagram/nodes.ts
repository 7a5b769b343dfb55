// What arrows start and end at: a rectangle or an ellipse, with a point that they aim for.
import { arc, type Path, polyline } from './paths.ts'
import { cornersOf, type Extent, heading, middleOf, type Point, plus } from './points.ts'

export interface Node extends Extent {
  readonly center: Point
  readonly round?: boolean | undefined
}

export const pointNode = (center: Point): Node => ({
  center,
  left: center[0],
  right: center[0],
  bottom: center[1],
  top: center[1],
})

export const moved = ({ center, left, right, bottom, top, round }: Node, [x, y]: Point): Node => ({
  center: plus(center, [x, y]),
  left: left + x,
  right: right + x,
  bottom: bottom + y,
  top: top + y,
  round,
})

/** Where a ray from a node's centre leaves it. */
export function borderAlong(node: Node, direction: Point): Point {
  const { center, left, right, bottom, top } = node
  const [x, y] = direction
  if (node.round && right > left && top > bottom)
    return plus(middleOf(node), direction, 0.5 / Math.hypot(x / (right - left), y / (top - bottom)))
  const across = x === 0 ? Infinity : ((x > 0 ? right : left) - center[0]) / x
  const up = y === 0 ? Infinity : ((y > 0 ? top : bottom) - center[1]) / y
  return plus(center, direction, Math.max(Math.min(across, up), 0))
}

export const borderTowards = (node: Node, target: Point): Point => borderAlong(node, heading(node.center, target))

export function contains(node: Node, [x, y]: Point): boolean {
  const { left, right, bottom, top } = node
  if (!node.round) return x > left && x < right && y > bottom && y < top
  return Math.hypot((2 * x - left - right) / (right - left), (2 * y - bottom - top) / (top - bottom)) < 1
}

export function outlineOf(node: Node): Path {
  const corners = cornersOf(node)
  if (!node.round) return polyline([...corners, corners[0]])
  const [x, y] = middleOf(node)
  const sides: Point[] = [
    [node.left, y],
    [x, node.bottom],
    [node.right, y],
    [x, node.top],
  ]
  return corners.map((corner, i) => arc(sides[i], corner, sides[(i + 1) % 4]))
}
