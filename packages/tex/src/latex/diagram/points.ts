// The plane of a diagram. Lengths are in points, y runs up, and angles are degrees anticlockwise.

export type Point = readonly [x: number, y: number]

export const ORIGIN: Point = [0, 0]

export const plus = (a: Point, b: Point, times = 1): Point => [a[0] + times * b[0], a[1] + times * b[1]]
export const minus = (a: Point, b: Point): Point => plus(a, b, -1)
export const between = (a: Point, b: Point, share: number): Point => plus(a, minus(b, a), share)
export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2)
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1]

/** A quarter turn anticlockwise. */
export const leftOf = ([x, y]: Point): Point => [-y, x]

/** The unit vector from one point to another; to the right if they are one. */
export function heading(from: Point, to: Point): Point {
  const length = distance(from, to)
  return length < 1e-9 ? [1, 0] : [(to[0] - from[0]) / length, (to[1] - from[1]) / length]
}

/** A unit vector, which is exact along the axes. */
export function polar(degrees: number): Point {
  const angle = (degrees * Math.PI) / 180
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) + 0 : value)
  return [exact(Math.cos(angle)), exact(Math.sin(angle))]
}

/** A vector turned by the angle of another, and scaled by its length. */
export const turned = ([x, y]: Point, [cos, sin]: Point): Point => [x * cos - y * sin, x * sin + y * cos]

/** Where two lines meet, as a multiple of the first one's direction from its point. Undefined if they are parallel. */
export function meeting(from: Point, direction: Point, other: Point, otherDirection: Point): number | undefined {
  const across = leftOf(otherDirection)
  const closing = dot(direction, across)
  return Math.abs(closing) < 1e-9 ? undefined : dot(minus(other, from), across) / closing
}

export interface Extent {
  readonly left: number
  readonly right: number
  readonly bottom: number
  readonly top: number
}

export function extentOf(points: readonly Point[], margin = 0): Extent {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity]
  for (const [x, y] of points) {
    left = Math.min(left, x)
    right = Math.max(right, x)
    bottom = Math.min(bottom, y)
    top = Math.max(top, y)
  }
  return { left: left - margin, right: right + margin, bottom: bottom - margin, top: top + margin }
}

export const cornersOf = ({ left, right, bottom, top }: Extent): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
]

export const middleOf = ({ left, right, bottom, top }: Extent): Point => [(left + right) / 2, (bottom + top) / 2]

export const grown = ({ left, right, bottom, top }: Extent, x: number, y: number = x): Extent => ({
  left: left - x,
  right: right + x,
  bottom: bottom - y,
  top: top + y,
})

export const overlap = (a: Extent, b: Extent): boolean =>
  a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top
