// A cell or a label as a node: a box in a shape, which stands with one of its anchors on a point.
import { contains, type Node, outlineOf, pointNode } from '../../diagram/nodes.ts'
import { mapped, rounded } from '../../diagram/paths.ts'
import {
  cornersOf,
  distance,
  type Extent,
  extentOf,
  grown,
  middleOf,
  minus,
  ORIGIN,
  type Point,
  plus,
  polar,
  turned,
} from '../../diagram/points.ts'
import type { Scene } from '../../diagram/scene.ts'
import { anchorOf, type TikzNode } from './anchors.ts'
import type { Item } from './read.ts'

/** An item that has been turned and anchored at the origin. */
export interface Posed {
  readonly extent: Extent
  /** Draws it with its anchor at a point, and gives the node that arrows meet. */
  draw(at: Point): TikzNode
}

/** The shape around a box, about the box's reference point. */
function shapeOf(box: Extent, { shape, innerSep, minimum }: Item['settings'], axis: number): Node {
  if (shape === 'coordinate') return pointNode(ORIGIN)
  const center = middleOf(box)
  const half: Point = [(box.right - box.left) / 2 + innerSep[0], (box.top - box.bottom) / 2 + innerSep[1]]
  const around = pointNode(center)
  if (shape === 'circle')
    return { ...grown(around, Math.max(distance(ORIGIN, half), minimum[0] / 2, minimum[1] / 2)), center, round: true }
  const extent = grown(around, Math.max(half[0], minimum[0] / 2), Math.max(half[1], minimum[1] / 2))
  return { ...extent, center: shape === 'asymmetrical' ? [center[0], axis] : center }
}

/** `slope` is the direction that its baseline has before its own rotation. */
export function pose(scene: Scene, { box, settings }: Item, anchor: string, slope: Point, axis: number): Posed {
  const { thickness, outerSep = [thickness / 2, thickness / 2], scale, corners } = settings
  const shape = shapeOf(scene.extentOf(box), settings, axis)
  const outer = { ...shape, ...(settings.shape === 'coordinate' ? {} : grown(shape, ...outerSep)), base: 0 }
  const turn = plus(ORIGIN, turned(polar(settings.rotation), slope), scale)
  const origin = minus(turned(settings.shift, slope), turned(anchorOf(outer, anchor), turn))
  const mapFrom = (at: Point) => (point: Point) => plus(plus(at, origin), turned(point, turn))
  const extentAt = (node: Node, at: Point, margin = 0): Extent => extentOf(cornersOf(node).map(mapFrom(at)), margin)
  const edge = settings.drawn ? thickness / 2 : 0

  function draw(at: Point): TikzNode {
    const map = mapFrom(at)
    scene.place(box, map(ORIGIN), turn)
    if (settings.fill && scale !== 0) {
      const back: Point = [turn[0] / scale ** 2, -turn[1] / scale ** 2]
      const isInside = (point: Point): boolean => contains(shape, turned(minus(point, map(ORIGIN)), back))
      scene.erase({ extent: extentAt(shape, at), cost: 1, contains: isInside })
    }
    if (settings.drawn) {
      const outline = outlineOf(shape)
      const [first, ...others] = outline
      // It starts in the middle of a side, so that every corner is on the way.
      const middle = middleOf(extentOf(first))
      const path =
        shape.round || corners <= 0 ? outline : rounded([[middle, first[1]], ...others, [first[0], middle]], corners)
      scene.mark(mapped(path, map), { thickness, paint: settings.linePaint, dash: settings.dash })
    }
    return { ...extentAt(outer, at), center: map(shape.center), round: shape.round, base: map(ORIGIN)[1] }
  }
  return { extent: extentAt(shape, ORIGIN, edge), draw }
}
