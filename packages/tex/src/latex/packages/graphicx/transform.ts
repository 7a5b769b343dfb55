// A box under a linear map, in the smallest box that holds it.
import { type Figure, type HBox, MathError, type Matrix, type Scaled, type Size } from '@noad/core'

/** A map, and the point that it leaves in place, with y running down. */
export type Mapping = readonly [matrix: Matrix, x?: Scaled, y?: Scaled]

/** No box can be this much larger or smaller than another. */
const LARGEST = 2 ** 30

export function transformed(
  box: HBox,
  mapping: (size: Size) => Mapping,
  css: string | undefined,
  offset: number,
): Figure {
  return {
    type: 'figure',
    boxes: [box],
    ...(css && { css }),
    compose([size]) {
      const [transform, pivotX = 0, pivotY = 0] = mapping(size)
      if (!transform.every((value) => Math.abs(value) < LARGEST))
        throw new MathError('out-of-range', 'A box with no width or height cannot be resized to have one', offset)
      const [a, b, c, d] = transform
      const y = pivotY - b * pivotX - d * pivotY
      const xs = [0, size.width].flatMap((across) => [-size.height, size.depth].map((down) => a * across + c * down))
      const ys = [0, size.width].flatMap((across) =>
        [-size.height, size.depth].map((down) => b * across + d * down + y),
      )
      const whole = (length: number): Scaled => Math.round(length) + 0
      return {
        width: whole(Math.max(...xs) - Math.min(...xs)),
        height: whole(-Math.min(...ys)),
        depth: whole(Math.max(...ys)),
        places: [{ x: whole(-Math.min(...xs)), y: whole(y), transform }],
        strokes: [],
      }
    },
  }
}

const short = (value: number): number => +value.toFixed(3)

/** A size makes room for itself in MathML, which a transform does not. So only what is left of the map is one. */
export function cssOf([a, b, c, d]: Matrix): string {
  const scale = Math.hypot(a, b) || 1
  const rest = [a, b, c, d].map((value) => short(value / scale)).join()
  return [
    ...(short(scale) === 1 ? [] : [`font-size:${short(100 * scale)}%`]),
    ...(rest === '1,0,0,1' ? [] : [`transform:matrix(${rest},0,0)`]),
  ].join(';')
}
