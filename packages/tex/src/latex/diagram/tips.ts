// The ends of arrows. A tip is drawn about the arrow's end, with x running out of it and y to the arrow's left.
import { outlineOf } from './nodes.ts'
import { arc, mapped, type Path, polyline, type Segment } from './paths.ts'
import { ORIGIN, type Point } from './points.ts'

export interface Tip {
  readonly kind: 'barbs' | 'bar' | 'hook' | 'stealth' | 'triangle' | 'ring' | 'disc' | 'cross' | 'slash'
  /** Only the half on the left of the arrow, or with -1 on its right. */
  readonly side?: 1 | -1 | undefined
  /** It faces the shaft, as the tail of ↣ does. */
  readonly reversed?: boolean | undefined
  /** How many stand in a row. Default: 1. */
  readonly count?: number | undefined
}

/** The sizes of a family of tips, in points. Widths count from the shaft. */
export interface TipSizes {
  readonly length: number
  readonly width: number
  /** From one tip of a row to the next. */
  readonly step: number
  readonly bar: number
  readonly hookLength: number
  readonly hookWidth: number
  readonly radius: number
}

/** Like the arrows of Computer Modern, for a line of a thickness. */
export const modernTips = (thickness: number): TipSizes => ({
  length: 5.2 * thickness,
  width: 6 * thickness,
  step: 3.6 * thickness,
  bar: 3.6 * thickness,
  hookLength: 3.1 * thickness,
  hookWidth: 4.9 * thickness,
  radius: 3.3 * thickness,
})

export interface TipShape {
  readonly paths: readonly Path[]
  readonly filled?: boolean
  /** How far it reaches back along the arrow. */
  readonly length: number
  /** How far before the end a line of the shaft stops, by its distance from the middle. */
  inset(offset: number): number
}

const flipped = (path: Path): Path => mapped(path, ([x, y]) => [x, -y])
const halves = (left: Path, side: Tip['side']): Path[] =>
  side ? [side > 0 ? left : flipped(left)] : [left, flipped(left)]

/** The controls of a barb, in its length and width: one that is swept back, and one for several lines. */
const SWEPT: Segment = [ORIGIN, [-0.41, 0.12], [-0.82, 0.4], [-1, 1]]
const BROAD: Segment = [ORIGIN, [-0.3, 0.02], [-0.81, 0.47], [-1, 1]]

/** `spread` is how far the shaft's outer lines are from its middle. */
function barbs(side: Tip['side'], sizes: TipSizes, spread: number): TipShape {
  const [length, width] =
    spread > 0 ? [Math.max(sizes.length, 2.4 + spread), 1.7 + spread] : [sizes.length, sizes.width]
  const barb = mapped([spread > 0 ? BROAD : SWEPT], ([x, y]) => [x * length, y * width])
  // Near enough, a broad barb is this power of the distance from its point.
  return { paths: halves(barb, side), length, inset: (offset) => length * (Math.abs(offset) / width) ** 0.55 }
}

function single({ kind, side }: Tip, sizes: TipSizes, spread: number): TipShape {
  const { radius, hookLength, hookWidth } = sizes
  const bar = sizes.bar + spread
  const flush = (...lines: Point[][]): TipShape => ({ paths: lines.map(polyline), length: 0, inset: () => 0 })
  switch (kind) {
    case 'barbs':
      return barbs(side, sizes, spread)
    case 'bar':
      return flush([
        [0, side === -1 ? 0 : bar],
        [0, side === 1 ? 0 : -bar],
      ])
    case 'slash':
      return flush([
        [bar / 2, bar],
        [-bar / 2, -bar],
      ])
    case 'cross':
      return flush(
        ...[1, -1].map((sign): Point[] => [
          [0.7 * bar, 0.7 * sign * bar],
          [-0.7 * bar, -0.7 * sign * bar],
        ]),
      )
    case 'hook': {
      const [middle, top]: Point[] = [
        [0, spread + hookWidth / 2],
        [-hookLength, spread + hookWidth],
      ]
      const left = [arc([-hookLength, spread], [0, spread], middle), arc(middle, [0, top[1]], top)]
      return { paths: halves(left, side), length: hookLength, inset: () => hookLength }
    }
    case 'ring':
    case 'disc': {
      const circle = outlineOf({
        center: ORIGIN,
        left: -2 * radius,
        right: 0,
        bottom: -radius,
        top: radius,
        round: true,
      })
      return { paths: [circle], filled: kind === 'disc', length: 2 * radius, inset: () => 2 * radius }
    }
    default: {
      const [length, width] = [3.6 + spread, 1.4 + spread]
      const notch = kind === 'stealth' ? 0.65 * length : length
      const outline = polyline([ORIGIN, [-length, width], [-notch, 0], [-length, -width], ORIGIN])
      return { paths: [outline], filled: true, length, inset: () => notch }
    }
  }
}

export function shapeOf(tip: Tip, sizes: TipSizes, spread: number): TipShape {
  const one = single(tip, sizes, spread)
  const { count = 1, reversed } = tip
  const steps = Array.from({ length: count }, (_, i) => i * (one.filled ? one.length : sizes.step))
  const length = one.length + steps[count - 1]
  const paths = steps.flatMap((step) =>
    one.paths.map((path) => mapped(path, ([x, y]) => [reversed ? step - x - length : x - step, y])),
  )
  const inset = (offset: number): number => {
    const plain = one.inset(offset) + (offset === 0 ? 0 : steps[count - 1])
    return reversed ? one.length - one.inset(offset) : plain
  }
  return { ...one, paths, length, inset }
}
