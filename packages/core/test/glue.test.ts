import { expect, test } from 'vitest'
import { formatGlue, glue, isZeroGlue, points, ZERO_GLUE } from '../src/index.ts'

test.each([
  ['0.0pt', ZERO_GLUE, 'pt'],
  ['4.0mu plus 2.0mu minus 4.0mu', glue(points(4), points(2), points(4)), 'mu'],
  ['-1.5pt minus 0.4pt', glue(points(-1.5), 0, points(0.4)), 'pt'],
  ['0.0pt plus 1.0fi minus 1.0fil', glue(0, points(1), points(1), 1, 2), 'pt'],
  ['0.0mu plus -2.0fill minus 1.0filll', glue(0, points(-2), points(1), 3, 4), 'mu'],
  ['1.0pt', glue(points(1), 0, 0, 2, 2), 'pt'],
])('glue prints as %s', (text, amount, unit) => expect(formatGlue(amount, unit)).toBe(text))

test('glue is zero when all three of its parts are, whatever their orders', () => {
  expect([ZERO_GLUE, glue(0, 0, 0, 2, 3)].map(isZeroGlue)).toEqual([true, true])
  expect([glue(1), glue(0, 1), glue(0, 0, 1)].map(isZeroGlue)).toEqual([false, false, false])
})
