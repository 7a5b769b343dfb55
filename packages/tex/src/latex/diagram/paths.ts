// Chains of lines and cubic Bézier curves.
import { between, distance, dot, heading, leftOf, minus, type Point, plus } from './points.ts'

/** Two points for a line, four for a curve. */
export type Segment = readonly Point[]
/** At least one segment. Its parameter runs from 0 to 1, of which each segment has an equal share. */
export type Path = readonly Segment[]

/** A point of a path, and the unit vector along it there. */
export interface Spot {
  readonly point: Point
  readonly direction: Point
}

export const startOf = (path: Path): Point => path[0][0]
export const endOf = (path: Path): Point => path[path.length - 1].at(-1) as Point
export const polyline = (points: readonly Point[]): Path => points.slice(1).map((point, i) => [points[i], point])
export const mapped = (path: Path, map: (point: Point) => Point): Path => path.map((segment) => segment.map(map))

export const parabola = (from: Point, control: Point, to: Point): Segment => [
  from,
  between(from, control, 2 / 3),
  between(to, control, 2 / 3),
  to,
]

/** How far towards the corner the controls of a quarter circle stand. */
const QUARTER = 0.5523

export const arc = (from: Point, corner: Point, to: Point): Segment => [
  from,
  between(from, corner, QUARTER),
  between(to, corner, QUARTER),
  to,
]

/** De Casteljau's construction with a parameter for each step. Equal ones give a point of the segment. */
function blossom(segment: Segment, r: number, s: number, t: number): Point {
  const [a, b, c, d] = segment
  if (segment.length === 2) return between(a, b, t)
  const middle = between(b, c, r)
  return between(between(between(a, b, r), middle, s), between(middle, between(c, d, r), s), t)
}

/** A segment's index and the parameter within it, which lies outside 0 to 1 beyond the path's ends. */
function locate(path: Path, t: number): [index: number, within: number] {
  const index = Math.min(Math.max(Math.floor(t * path.length), 0), path.length - 1) || 0
  return [index, t * path.length - index]
}

export function pointAt(path: Path, t: number): Point {
  const [index, u] = locate(path, t)
  return blossom(path[index], u, u, u)
}

export function spotAt(path: Path, t: number): Spot {
  const [index, u] = locate(path, t)
  const at = (v: number): Point => blossom(path[index], v, v, v)
  // A chord has a direction even where a control lies on its end.
  return { point: at(u), direction: heading(at(Math.max(u - 1e-4, Math.min(u, 0))), at(u + 1e-4)) }
}

/** The part between two parameters. */
export function slice(path: Path, from: number, to: number): Path {
  const [first, start] = locate(path, from)
  const last = Math.max(locate(path, to - 1e-9)[0], first)
  return path.slice(first, last + 1).map((segment, i) => {
    const [a, b] = [i === 0 ? start : 0, first + i === last ? to * path.length - last : 1]
    const [head, tail] = [blossom(segment, a, a, a), blossom(segment, b, b, b)]
    return segment.length === 2 ? [head, tail] : [head, blossom(segment, a, a, b), blossom(segment, a, b, b), tail]
  })
}

export const quarters = (segment: Segment): Path => [0, 1, 2, 3].map((i) => slice([segment], i / 4, (i + 1) / 4)[0])

const CHORDS = 16

/** Points along a path at equal steps of its parameter, close enough for the lines between them to stand for it. */
export function flatten(path: Path): Point[] {
  const steps = path.length * (path.every((segment) => segment.length === 2) ? 1 : CHORDS)
  return Array.from({ length: steps + 1 }, (_, i) => pointAt(path, i / steps))
}

/** Converts between a path's parameter and the length along it. */
export class Ruler {
  readonly path: Path
  readonly length: number
  private readonly marks: number[] = [0]

  constructor(path: Path) {
    const points = flatten(path)
    for (let i = 1; i < points.length; i++) this.marks.push(this.marks[i - 1] + distance(points[i - 1], points[i]))
    this.path = path
    this.length = this.marks[points.length - 1]
  }

  parameterAt(length: number): number {
    const { marks } = this
    let [low, high] = [0, marks.length - 1]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (marks[middle] <= length) low = middle
      else high = middle
    }
    const step = marks[high] - marks[low]
    return (low + (step > 1e-6 ? (length - marks[low]) / step : 0)) / (marks.length - 1)
  }

  lengthAt(parameter: number): number {
    const { marks } = this
    const steps = marks.length - 1
    const index = Math.min(Math.max(Math.floor(parameter * steps), 0), steps - 1) || 0
    return marks[index] + (parameter * steps - index) * (marks[index + 1] - marks[index])
  }

  spotAt(length: number): Spot {
    return spotAt(this.path, this.parameterAt(length))
  }

  slice(from: number, to: number): Path {
    return slice(this.path, this.parameterAt(from), this.parameterAt(to))
  }
}

/** A path with lengths taken off its ends. A negative one adds a straight piece. Undefined if nothing is left. */
export function shortened(path: Path, start: number, end: number): Path | undefined {
  const ruler = new Ruler(path)
  const [from, to] = [Math.max(start, 0), ruler.length - Math.max(end, 0)]
  if (!(to - from > 1e-6)) return undefined
  const [first, last] = [spotAt(path, 0), spotAt(path, 1)]
  return [
    ...(start < 0 ? [[plus(first.point, first.direction, start), first.point]] : []),
    ...ruler.slice(from, to),
    ...(end < 0 ? [[last.point, plus(last.point, last.direction, -end)]] : []),
  ]
}

/** The path that runs beside another, to its left. */
export function beside(path: Path, offset: number): Path {
  if (offset === 0) return path
  return path.flatMap((segment) => {
    const parts = segment.length === 2 ? [segment] : quarters(segment)
    return parts.map((part) => {
      const [start, end] = [0, 1].map((t) => leftOf(spotAt([part], t).direction))
      return part.map((point, i) => plus(point, i < part.length / 2 ? start : end, offset))
    })
  })
}

/** Rounds each corner between two lines, from a distance before it to the same after it. */
export function rounded(path: Path, radius: number): Path {
  const result: Segment[] = [path[0]]
  for (let i = 1; i < path.length; i++) {
    const [before, next] = [result[result.length - 1], path[i]]
    const [corner, end] = next
    const reach = Math.min(radius, distance(before[0], corner), distance(corner, end) / 2)
    if (before.length > 2 || next.length > 2 || !(reach > 0)) result.push(next)
    else {
      const [from, to] = [before[0], end].map((point) => plus(corner, heading(corner, point), reach))
      result.splice(-1, 1, [before[0], from], arc(from, corner, to), [to, end])
    }
  }
  return result
}

/** Whether a point is within a distance of the line between two others, and not beyond its ends. */
export function isAlongside(point: Point, from: Point, to: Point, reach: number): boolean {
  const direction = heading(from, to)
  const offset = minus(point, from)
  const along = dot(offset, direction)
  return along >= 0 && along <= distance(from, to) && Math.abs(dot(offset, leftOf(direction))) < reach
}

/** The parameter between two others at which a test of a path's points changes its answer. */
export function boundary(path: Path, from: number, to: number, test: (point: Point) => boolean): number {
  const first = test(pointAt(path, from))
  let [low, high] = [from, to]
  for (let step = 0; step < 12; step++) {
    const middle = (low + high) / 2
    if (test(pointAt(path, middle)) === first) low = middle
    else high = middle
  }
  return (low + high) / 2
}
