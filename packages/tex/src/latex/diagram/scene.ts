// A figure while it is composed: where its boxes stand, its lines, and the room that it takes.
import { type Composition, type Paint, type PlacedStroke, type Placement, POINT, type Size } from '@noad/core'
import { boundary, flatten, isAlongside, type Path, pointAt, quarters, Ruler, slice } from './paths.ts'
import { cornersOf, distance, type Extent, extentOf, ORIGIN, overlap, type Point } from './points.ts'

export interface Pen {
  readonly thickness: number
  readonly paint: Paint | undefined
  /** The lengths of dashes and gaps in turn, as they are seen. */
  readonly dash?: readonly number[] | undefined
  readonly filled?: boolean | undefined
}

/** A part of the plane in which lines leave a gap. */
export interface Region {
  readonly extent: Extent
  /** The work of one test. */
  readonly cost: number
  contains(point: Point): boolean
}

interface Line {
  /** What gaps have left of it. */
  pieces: Path[]
  readonly extent: Extent
  readonly pen: Pen
}

/** All that is within a distance of a path, to either side. */
export function bandAround(path: Path, reach: number): Region {
  const points = flatten(path)
  const isNear = (point: Point, i: number): boolean =>
    isAlongside(point, points[i - 1], points[i], reach) || (i > 1 && distance(point, points[i - 1]) < reach)
  return {
    extent: extentOf(points, reach),
    cost: points.length,
    contains: (point) => points.some((_, i) => i > 0 && isNear(point, i)),
  }
}

/** A line is tested for gaps at steps of this length, up to a number of them. */
const STEP = 1
const MOST_STEPS = 1000
/** How many tests of a point or an extent take the time of laying out one node. */
const TESTS_PER_NODE = 32
/** Finding a point of a path, in such tests. */
const POINT_COST = 8

const DOT = 1.5
/** Finer dashes could not be seen, and would keep a browser busy. */
const LEAST_GAP = 0.5

const scaled = (length: number): number => Math.round(length * POINT) + 0

export class Scene {
  readonly spend: (nodes: number) => void
  private readonly sizes: readonly Size[]
  private readonly places: (readonly [origin: Point, turn: Point | undefined])[] = []
  private readonly lines: Line[] = []
  private readonly marks: Line[] = []
  private readonly room: Point[] = []

  constructor(sizes: readonly Size[], spend: (nodes: number) => void) {
    this.sizes = sizes
    this.spend = spend
  }

  /** The extent of a box about its reference point. */
  extentOf(box: number): Extent {
    const { width, height, depth } = this.sizes[box]
    return { left: 0, right: width / POINT, bottom: -depth / POINT, top: height / POINT }
  }

  /** `turn` is where the box's unit vector to the right goes. */
  place(box: number, origin: Point, turn?: Point): void {
    this.places[box] = [origin, turn && (turn[0] !== 1 || turn[1] !== 0) ? turn : undefined]
  }

  /** Makes the figure's box reach this far. */
  reserve(extent: Extent): void {
    const [low, , high] = cornersOf(extent)
    this.room.push(low, high)
  }

  /** How many lines there are so far. */
  get count(): number {
    return this.lines.length
  }

  /** A line in which later regions may leave gaps. */
  line(path: Path, pen: Pen): void {
    this.lines.push(this.toLine(path, pen))
  }

  /** A line that stays whole, such as an arrow's head. */
  mark(path: Path, pen: Pen): void {
    this.marks.push(this.toLine(path, pen))
  }

  private toLine(path: Path, pen: Pen): Line {
    this.spend(1 + path.length)
    return { pieces: [path], extent: extentOf(path.flat()), pen }
  }

  /** Cuts a region out of the lines from the `first` on. Paint over them would show on any page but a white one. */
  erase(region: Region, first = 0): void {
    this.spend(Math.ceil((this.lines.length - first) / TESTS_PER_NODE))
    for (const line of this.lines.slice(first)) {
      if (overlap(line.extent, region.extent)) line.pieces = line.pieces.flatMap((path) => this.outside(path, region))
    }
  }

  private outside(path: Path, region: Region): Path[] {
    this.spend(path.length)
    if (!overlap(extentOf(path.flat()), region.extent)) return [path]
    const steps = Math.min(Math.ceil(new Ruler(path).length / STEP) || 1, MOST_STEPS)
    this.spend(4 * path.length + Math.ceil((steps * (POINT_COST + region.cost)) / TESTS_PER_NODE))
    const pieces: Path[] = []
    let start = region.contains(pointAt(path, 0)) ? undefined : 0
    for (let i = 1; i <= steps; i++) {
      if (region.contains(pointAt(path, i / steps)) === (start === undefined)) continue
      const edge = boundary(path, (i - 1) / steps, i / steps, region.contains)
      if (start !== undefined) pieces.push(slice(path, start, edge))
      start = start === undefined ? edge : undefined
    }
    return start === undefined ? pieces : [...pieces, slice(path, start, 1)]
  }

  /** The room that has been reserved. */
  extent(): Extent {
    return extentOf(this.room.length > 0 ? this.room : [ORIGIN])
  }

  /** The figure, with its baseline at a height. */
  finish(baseline: number): Composition {
    const room = this.extent()
    const { left, right, bottom, top } = room
    const at = ([x, y]: Point): [number, number] => [scaled(x - left), scaled(baseline - y)]
    const places = this.places.map(([origin, turn]): Placement => {
      const [x, y] = at(origin)
      return { x, y, transform: turn && [turn[0], 0 - turn[1], turn[1], turn[0]] }
    })
    // Plain lines come together, where they can share an element.
    const all = [...this.lines, ...this.marks].sort((a, b) => rank(a.pen) - rank(b.pen))
    const strokes = all.flatMap(({ pieces, pen }) => pieces.map((path) => toStroke(hugging(path, room), pen, at)))
    return {
      width: scaled(right - left),
      height: scaled(top - baseline),
      depth: scaled(baseline - bottom),
      places,
      strokes,
    }
  }
}

/** A picture is made large enough for all the controls of its curves. Those of a curve's quarters lie close to it. */
function hugging(path: Path, room: Extent): Path {
  const isInside = (point: Point): boolean => overlap(extentOf([point], 1), room)
  return path.flatMap((segment) => (segment.length === 2 || segment.every(isInside) ? [segment] : quarters(segment)))
}

const rank = ({ dash, filled }: Pen): number => (dash || filled ? 1 : 0)

function toStroke(path: Path, { thickness, paint, dash, filled }: Pen, at: (point: Point) => number[]): PlacedStroke {
  // Dots as fine as the line would fade on a screen.
  const width = dash && dash[0] <= thickness ? DOT * thickness : thickness
  const straight = path.every((segment) => segment.length === 2)
  const steps = path.flatMap((segment) =>
    straight || segment.length > 2 ? segment.slice(1) : [segment[0], segment[1], segment[1]],
  )
  return {
    shape: straight ? 'line' : 'curve',
    points: [path[0][0], ...steps].flatMap(at),
    thickness: scaled(width),
    paint,
    round: true,
    filled,
    // Round ends make a dash longer by the line's thickness.
    dash: dash?.map((length, i) =>
      scaled(i % 2 === 0 ? Math.max(length - thickness, 0.01) : Math.max(length + thickness, LEAST_GAP)),
    ),
  }
}
