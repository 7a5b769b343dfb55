// A connection runs from the centre of one node to that of another, and is seen between their edges.
import { borderTowards, contains, type Node } from '../../diagram/nodes.ts'
import { arc, boundary, type Path, parabola, pointAt, Ruler, type Segment, slice } from '../../diagram/paths.ts'
import { between, distance, dot, leftOf, meeting, minus, type Point, plus } from '../../diagram/points.ts'

export interface Connection {
  readonly path: Path
  /** The parameters at which it leaves its start and enters its end. */
  readonly leaves: number
  readonly enters: number
}

export const visiblePart = ({ path, leaves, enters }: Connection): Path | undefined =>
  leaves < enters ? slice(path, leaves, enters) : undefined

export function straight(from: Node, to: Node): Connection {
  const length = distance(from.center, to.center) || 1
  const inside = (node: Node, other: Node): number => distance(node.center, borderTowards(node, other.center)) / length
  return { path: [[from.center, to.center]], leaves: inside(from, to), enters: 1 - inside(to, from) }
}

/** One control gives a parabola, two a cubic curve, and more a parabola for each. */
function spline(from: Point, controls: readonly Point[], to: Point): Path {
  if (controls.length === 2) return [[from, ...controls, to]]
  const joint = (i: number): Point =>
    i === 0 ? from : i === controls.length ? to : between(controls[i - 1], controls[i], 0.5)
  return controls.map((control, i) => parabola(joint(i), control, joint(i + 1)))
}

const STEPS = 32

export function curved(from: Node, controls: readonly Point[], to: Node): Connection {
  if (controls.length === 0) return straight(from, to)
  const path = spline(from.center, controls, to.center)
  const edge = (node: Node, start: number, step: number): number => {
    const isInside = (point: Point): boolean => contains(node, point)
    if (!isInside(pointAt(path, start))) return start
    let t = start + step
    while (t > 0 && t < 1 && isInside(pointAt(path, t))) t += step
    return boundary(path, t - step, t, isInside)
  }
  return { path, leaves: edge(from, 0, 1 / STEPS), enters: edge(to, 1, -1 / STEPS) }
}

/** A turn: from a node in one direction, and then along an arc into another, which points at a target. */
export interface Turn {
  /** Undefined to go on as the turn before left off. */
  readonly into: Point | undefined
  /** Undefined for a right angle. */
  readonly out: Point | undefined
  /** 1 for anticlockwise. Undefined for the way to the target. */
  readonly sense: number | undefined
  readonly radius: number
}

/** The line before a turn, its arc, and the direction after it. */
export function turning(from: Node, into: Point, turn: Turn, target: Point): [Connection, Segment, Point] {
  const sense = turn.sense ?? (dot(minus(target, from.center), leftOf(into)) > 0 ? 1 : -1)
  const out = turn.out ?? plus([0, 0], leftOf(into), sense)
  const along = meeting(from.center, into, target, out) ?? dot(minus(target, from.center), into)
  const reach = turn.radius * Math.min(Math.tan(Math.acos(Math.min(Math.max(dot(into, out), -1), 1)) / 2), 4)
  // A turn that would start inside its node starts at the edge.
  const edge = distance(from.center, borderTowards(from, plus(from.center, into)))
  const length = Math.max(along - reach, edge, 0.001)
  const [start, corner] = [plus(from.center, into, length), plus(from.center, into, length + reach)]
  const line = { path: [[from.center, start]], leaves: edge / length, enters: 1 }
  return [line, arc(start, corner, plus(corner, out, reach)), out]
}

/** Where on a connection a label goes: `<`, `>`, `(0.3)`, `/2pt/`. */
export interface Place {
  /** The first `<` or `>` moves an end of the range to the node's edge, and each further one by a jot. */
  fromStart: number
  fromEnd: number
  share: number
  slide: number
}

const JOT = 3

/** The parameter of a place, or of where the connection first meets the line through two points. */
export function parameterOf({ path, leaves, enters }: Connection, place: Place, crossing?: readonly Point[]): number {
  const ruler = new Ruler(path)
  const past = (t: number, length: number): number => (length === 0 ? t : ruler.parameterAt(ruler.lengthAt(t) + length))
  const low = place.fromStart > 0 ? past(leaves, JOT * (place.fromStart - 1)) : 0
  const high = place.fromEnd > 0 ? past(enters, -JOT * (place.fromEnd - 1)) : 1
  return past((crossing && meets(path, crossing)) ?? low + place.share * (high - low), place.slide)
}

function meets(path: Path, [a, b]: readonly Point[]): number | undefined {
  const isLeft = (point: Point): boolean => dot(minus(point, a), leftOf(minus(b, a))) > 0
  for (let i = 0; i < STEPS; i++) {
    const [from, to] = [i / STEPS, (i + 1) / STEPS]
    if (isLeft(pointAt(path, from)) !== isLeft(pointAt(path, to))) return boundary(path, from, to, isLeft)
  }
  return undefined
}
