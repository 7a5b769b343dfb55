// Drawing an arrow along a path.
import type { Paint } from '@noad/core'
import { beside, mapped, type Path, polyline, Ruler, type Segment, type Spot, shortened } from './paths.ts'
import { between, heading, leftOf, type Point, plus } from './points.ts'
import type { Scene } from './scene.ts'
import { shapeOf, type Tip, type TipShape, type TipSizes } from './tips.ts'

export interface Ripple {
  readonly period: number
  readonly amplitude: number
  /** The straight piece at each end. */
  readonly lead: number
  readonly smooth: boolean
}

/** What an arrow is, whatever its size. */
export interface ArrowKind {
  readonly head: Tip | undefined
  readonly tail: Tip | undefined
  /** How many lines its shaft has side by side. */
  readonly lines: number
  readonly dash: readonly number[] | undefined
  readonly ripple: Ripple | undefined
}

export interface Look extends ArrowKind {
  readonly thickness: number
  readonly paint: Paint | undefined
  /** From one line of the shaft to the next. */
  readonly spacing: number
  readonly tips: TipSizes
  /** Dashes stretch so that the shaft starts and ends with a whole one. */
  readonly fitsDashes?: boolean
}

const spreadOf = ({ lines, spacing }: Look): number => (Math.max(lines - 1, 0) * spacing) / 2

function addTip(scene: Scene, shape: TipShape, point: Point, out: Point, left: Point, look: Look): Point[] {
  const paths = shape.paths.map((path) => mapped(path, ([x, y]) => plus(plus(point, out, x), left, y)))
  for (const path of paths) scene.mark(path, { thickness: look.thickness, paint: look.paint, filled: shape.filled })
  return paths.flat(2)
}

/** A tip on the way, centred on a spot. */
export function drawTipAt(scene: Scene, tip: Tip, { point, direction }: Spot, look: Look): void {
  const shape = shapeOf(tip, look.tips, spreadOf(look))
  addTip(scene, shape, plus(point, direction, shape.length / 2), direction, leftOf(direction), look)
}

/** Draws an arrow whose ink ends where its path does. Gives the points of its tips. */
export function drawArrow(scene: Scene, whole: Path, look: Look): Point[] {
  const { thickness, paint, lines, spacing, ripple } = look
  scene.spend(4 * (lines + 1) * whole.length)
  const path = shortened(whole, thickness / 2, thickness / 2)
  if (path === undefined) return []
  const ruler = new Ruler(path)
  const spread = spreadOf(look)
  const [tail, head] = [look.tail, look.head].map((tip) => tip && shapeOf(tip, look.tips, spread))

  for (let line = 0; line < lines; line++) {
    const offset = line * spacing - spread
    const shaft = shortened(path, tail?.inset(offset) ?? 0, head?.inset(offset) ?? 0)
    if (shaft === undefined) continue
    const drawn = ripple ? rippled(scene, ruler, ripple, offset, tail, head) : beside(shaft, offset)
    scene.line(drawn, { thickness, paint, dash: look.fitsDashes && look.dash ? fitted(look.dash, drawn) : look.dash })
  }

  // On a curve a tip lies along the chord that it covers, so that the shaft runs through its middle.
  return [tail, head].flatMap((shape, end) => {
    if (shape === undefined) return []
    const reach = Math.min(Math.max(0.8 * shape.length, 0.1), ruler.length)
    const { point } = ruler.spotAt(end * ruler.length)
    const out = heading(ruler.spotAt(end ? ruler.length - reach : reach).point, point)
    return addTip(scene, shape, point, out, leftOf(end ? out : [-out[0], -out[1]]), look)
  })
}

function fitted([on, off]: readonly number[], path: Path): number[] {
  const { length } = new Ruler(path)
  const gaps = Math.max(Math.round((length - on) / (on + off)), 1)
  const factor = length / (on + gaps * (on + off))
  return [on * factor, off * factor]
}

/** One line of a shaft as a whole number of half waves, between straight pieces that its tips stand on. */
function rippled(scene: Scene, ruler: Ruler, ripple: Ripple, offset: number, tail?: TipShape, head?: TipShape): Path {
  const { period, amplitude, lead, smooth } = ripple
  const [start, end] = [tail?.inset(offset) ?? 0, ruler.length - (head?.inset(offset) ?? 0)]
  const [from, to] = [Math.max(lead, tail?.length ?? 0), ruler.length - Math.max(lead, head?.length ?? 0)]
  const count = Math.max(Math.round((2 * (to - from)) / period), 0)
  scene.spend(count)
  const at = (length: number, height = 0): Point => {
    const { point, direction } = ruler.spotAt(length)
    return plus(point, leftOf(direction), offset + height)
  }
  if (count === 0) return [[at(start), at(end)]]
  const along = (halves: number): number => from + ((to - from) * halves) / count
  const crests = Array.from({ length: count }, (_, i) => at(along(i + 0.5), i % 2 === 0 ? amplitude : -amplitude))
  const corners = [at(from), ...crests, at(to)]
  const waves = smooth ? crests.map((crest, i) => wave(at(along(i)), crest, at(along(i + 1)))) : polyline(corners)
  return [[at(start), at(from)], ...waves, [at(to), at(end)]]
}

/** A curve that rises to a crest and falls again. */
function wave(from: Point, crest: Point, to: Point): Segment {
  const peak = between(between(from, to, 0.5), crest, 5 / 3)
  return [from, between(from, peak, 0.8), between(to, peak, 0.8), to]
}
