/** A length as a whole number of scaled points, TeX's unit: 65536 to the point. */
export type Scaled = number

export const POINT: Scaled = 65536
/** The size at which formulas are set. Output is scaled so that this is one em. */
export const BASE_SIZE: Scaled = 655360
/** TeX's `\maxdimen`, just under 16384pt. */
export const MAX_DIMENSION: Scaled = 0x3fffffff

export const points = (value: number): Scaled => roundAway(value * POINT)

/** Rounds to the nearest integer, and halves away from zero, as TeX does. */
export const roundAway = (value: number): number => (value < 0 ? 0 - Math.round(-value) : Math.round(value))

/** TeX's halving: an odd length rounds up. */
export const half = (length: Scaled): Scaled => Math.ceil(length / 2) + 0

/** `length × numerator / denominator`, truncated towards zero as in TeX's own arithmetic. */
export const scale = (length: Scaled, numerator: number, denominator: number): Scaled =>
  Math.trunc((length * numerator) / denominator) + 0

/** A length in points as `\the` prints it: the shortest decimal that reads back as the same length. */
export function formatScaled(length: Scaled): string {
  const size = Math.abs(length)
  const fraction = size % POINT
  let digits = 0
  let power = 1
  let decimals: number
  do {
    digits++
    power *= 10
    decimals = Math.round((fraction * power) / POINT)
  } while (Math.round((decimals * POINT) / power) !== fraction)
  return `${length < 0 ? '-' : ''}${Math.floor(size / POINT)}.${String(decimals).padStart(digits, '0')}`
}
