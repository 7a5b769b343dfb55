// The path of an arrow between two nodes.
import { borderAlong, borderTowards, pointNode } from '../../diagram/nodes.ts'
import { endOf, type Path, rounded, type Segment, startOf } from '../../diagram/paths.ts'
import { between, distance, heading, leftOf, ORIGIN, type Point, plus, polar, turned } from '../../diagram/points.ts'
import { anchorOf, type TikzNode } from './anchors.ts'
import type { EndSettings, Settings } from './settings.ts'
import { type Coordinate, type Reference, START, type Step, TARGET } from './steps.ts'

export interface Route {
  readonly path: Path
  /** The part of it along which labels are placed. */
  readonly carrier: Path
}

export type Nodes = (name: string) => TikzNode

export const atAnchor = (node: TikzNode, anchor: string | undefined): TikzNode =>
  anchor === undefined ? node : pointNode(anchorOf(node, anchor))

const line = (from: TikzNode, to: TikzNode): Segment => [borderTowards(from, to.center), borderTowards(to, from.center)]
const through = (from: TikzNode, first: Point, second: Point, to: TikzNode): Segment => [
  borderTowards(from, first),
  first,
  second,
  borderTowards(to, second),
]

/** With this share of the distance between its ends, a curve through a right angle is a quarter circle. */
const REACH = 0.3915

function curve(from: TikzNode, to: TikzNode, { start, end, relative }: Settings): Segment {
  const along = (a: Point, b: Point, angle: number): Point =>
    relative ? turned(polar(angle), heading(a, b)) : polar(angle)
  const first = borderAlong(from, along(from.center, to.center, start.angle))
  const last = borderAlong(to, along(from.center, to.center, end.angle))
  const control = (point: Point, { angle, looseness, least, most }: EndSettings): Point =>
    plus(point, along(first, last, angle), Math.min(Math.max(REACH * looseness * distance(first, last), least), most))
  return [first, control(first, start), control(last, end), last]
}

function bow(from: TikzNode, to: TikzNode, { height, position }: Settings['bow']): Segment {
  const control = (share: number): Point =>
    plus(between(from.center, to.center, share), leftOf(heading(from.center, to.center)), -height)
  return through(from, control(position), control(1 - position), to)
}

function follow(steps: readonly Step[], from: TikzNode, to: TikzNode, nodes: Nodes): Route {
  const find = ({ name, anchor }: Reference): TikzNode =>
    atAnchor(name === START ? from : name === TARGET ? to : nodes(name), anchor)
  const resolve = ({ nodes: references, share, shift, relative }: Coordinate, base: Point): TikzNode => {
    const [first = pointNode(ORIGIN), second = first] = references.map(find)
    if (first === second && !shift && !relative) return first
    const point: Point =
      share === undefined ? [first.center[0], second.center[1]] : between(first.center, second.center, share)
    return pointNode(plus(plus(point, shift ?? ORIGIN), relative ? base : ORIGIN))
  }
  const pieces: Segment[] = []
  let [pen, base] = [from, from.center]
  let [last, carrier]: (Path | undefined)[] = []
  for (const step of steps) {
    if (step.kind === 'labels') {
      carrier = last
      continue
    }
    const next = resolve(step.to, base)
    if (step.kind === '--') last = [line(pen, next)]
    else if (step.kind === 'curve') {
      // The second control counts from the curve's end.
      const [first, second = first] = step.controls.map(
        (control, i) => resolve(control, i > 0 ? next.center : base).center,
      )
      last = [through(pen, first, second, next)]
    } else if (step.kind !== 'move') {
      const [level, upright] = step.kind === '-|' ? [pen, next] : [next, pen]
      const corner = pointNode([upright.center[0], level.center[1]])
      last = [line(pen, corner), line(corner, next)]
    }
    for (const segment of step.kind === 'move' ? [] : (last as Path)) {
      // A path is one line, which runs on through a node on its way.
      const gap = pieces.length > 0 && distance(endOf(pieces), segment[0]) > 1e-6
      pieces.push(...(gap ? [[endOf(pieces), segment[0]]] : []), segment)
    }
    pen = next
    if (step.to.relative !== '+') base = next.center
  }
  return { path: pieces, carrier: carrier ?? (last as Path) }
}

function join(from: TikzNode, to: TikzNode, s: Settings, nodes: Nodes): Route {
  if (typeof s.route !== 'string') return follow(s.route, from, to, nodes)
  const path = [s.route === 'line' ? line(from, to) : s.route === 'curve' ? curve(from, to, s) : bow(from, to, s.bow)]
  return { path, carrier: path }
}

export function routeOf(from: TikzNode, to: TikzNode, s: Settings, nodes: Nodes): Route {
  let route = join(atAnchor(from, s.start.anchor), atAnchor(to, s.end.anchor), s, nodes)
  if (s.sideways !== 0 || s.shift !== ORIGIN || s.start.shift || s.end.shift) {
    // Its ends move, and it is drawn anew between them.
    const [start, end] = [
      plus(startOf(route.path), s.start.shift ?? ORIGIN),
      plus(endOf(route.path), s.end.shift ?? ORIGIN),
    ]
    const shift = plus(s.shift, leftOf(heading(start, end)), s.sideways)
    route = join(pointNode(plus(start, shift)), pointNode(plus(end, shift)), s, nodes)
  }
  return s.corners > 0 ? { ...route, path: rounded(route.path, s.corners) } : route
}
