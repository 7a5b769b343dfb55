import { expect, test } from 'vitest'
import { formatScaled, half, MAX_DIMENSION, POINT, points, roundAway, scale } from '../src/index.ts'

test('halves round away from zero', () => {
  expect([0.5, 1.5, 2.5, 2.49, -0.5, -2.5, -2.49].map(roundAway)).toEqual([1, 2, 3, 2, -1, -3, -2])
})

test('points become the nearest scaled point', () => {
  expect([1, 0.4, -0.4, 1.2].map(points)).toEqual([65536, 26214, -26214, 78643])
})

test('half of an odd length rounds up, on either side of zero', () => {
  expect([4, 5, -4, -5].map(half)).toEqual([2, 3, -2, -2])
})

test('scaling truncates towards zero', () => {
  expect([scale(7, 1, 2), scale(-7, 1, 2), scale(7, -1, 2)]).toEqual([3, -3, -3])
  expect(scale(POINT, 7227, 100)).toBe(4736286)
})

test('scaling is exact where the product needs more than 32 bits', () => {
  expect(scale(MAX_DIMENSION, 65535, 65536)).toBe(Number((BigInt(MAX_DIMENSION) * 65535n) / 65536n))
})

test('no result is a negative zero', () => {
  for (const zero of [roundAway(-0.2), points(-1e-6), half(-1), scale(-1, 1, 2)]) expect(zero).toBe(0)
})

test.each([
  [0, '0.0'],
  [1, '0.00002'],
  [POINT, '1.0'],
  [26214, '0.4'],
  [-32768, '-0.5'],
  [65535, '0.99998'],
  [4736286, '72.26999'],
  [MAX_DIMENSION, '16383.99998'],
])('%i scaled points print as %s', (length, text) => expect(formatScaled(length)).toBe(text))

test('every fraction of a point reads back from what is printed, in at most five digits', () => {
  const lengths = Array.from({ length: POINT }, (_, fraction) => 3 * POINT + fraction)
  const readsBack = (length) =>
    /^3\.\d{1,5}$/.test(formatScaled(length)) && points(Number(formatScaled(length))) === length
  expect(lengths.filter((length) => !readsBack(length))).toEqual([])
})
