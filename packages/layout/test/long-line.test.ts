import { createEnvironment, POINT, rule } from '@noad/core'
import { expect, test } from 'vitest'
import { draw, layoutFormula, place } from '../src/index.ts'
import { alignment, drawn, equation, field, fraction, mathFonts, noads, ord, row, tag } from './support.ts'

const terms = (count) =>
  Array.from({ length: count }, () => [fraction(field('𝑎+1'), field('𝑏')), ...noads('+𝑓𝑥=')]).flat()
const tallest = fraction({ type: 'list', list: [fraction(field('1'), field('2'))] }, field('3'))
const environmentWith = (settings) => {
  const usual = createEnvironment([mathFonts])
  return { ...usual, settings: { ...usual.settings, ...settings } }
}

test.each([
  ['nothing special', [...terms(50), tallest, ...terms(50)], {}],
  ['a rule as high as the line', [rule(POINT, undefined, undefined), ...terms(100), tallest], {}],
  ['space around it', terms(100), { mathSurround: 3 * POINT }],
  ['the other direction', terms(100), { mathDirection: 1 }],
])('a long line with %s is drawn as its box is', (_, list, settings) => {
  const long = equation(list, { environment: environmentWith(settings) })
  expect(draw(long)).toEqual(place(layoutFormula(long.formula)))
})

test('a long line breaks where it must', () => {
  const one = drawn(terms(50))
  const two = drawn([...terms(50), { type: 'penalty', penalty: -10000 }, ...terms(50)])
  expect(two.glyphs).toHaveLength(2 * one.glyphs.length)
  expect(two.glyphs[one.glyphs.length].x).toBe(one.glyphs[0].x)
  expect(two.depth).toBeGreaterThan(one.depth + 10 * POINT)
})

test('a long line keeps its tag, and those of its rows', () => {
  const rows = (rowTag) => ord(alignment([row([['𝑥', 'left']], rowTag)]))
  const count = (list, options) => drawn(list, options).glyphs.length
  const untagged = count([rows(), ...terms(100)])
  expect(count([rows(tag('(1)')), ...terms(100)])).toBe(untagged + 3)
  expect(count([rows(), ...terms(100)], { tag: tag('(1)') })).toBe(untagged + 3)
})
