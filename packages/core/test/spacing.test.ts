import { expect, test } from 'vitest'
import { AtomClass, DEFAULT_SPACING, Style, spacingIndex, ZERO_GLUE } from '../src/index.ts'

// The TeXbook, chapter 18: 1 to 3 are the mu skips, parentheses leave them out in scripts, and * cannot occur.
const TEXBOOK = {
  ord: '0 1 (2) (3) 0 0 0 (1)',
  op: '1 1 * (3) 0 0 0 (1)',
  bin: '(2) (2) * * (2) * * (2)',
  rel: '(3) (3) * 0 (3) 0 0 (3)',
  open: '0 0 * 0 0 0 0 0',
  close: '0 1 (2) (3) 0 0 0 (1)',
  punct: '(1) (1) * (1) (1) (1) (1) (1)',
  inner: '(1) 1 (2) (3) (1) 0 (1) (1)',
}
const SKIPS = [ZERO_GLUE, 'thinMuSkip', 'medMuSkip', 'thickMuSkip']

test.each(Object.entries(TEXBOOK))('the spaces after %s are %s', (left, row) => {
  for (const style of Object.values(Style)) {
    const expected = row
      .split(' ')
      .map((entry) =>
        entry[0] === '(' && style >= Style.script ? ZERO_GLUE : (SKIPS[entry.replace(/[()]/g, '')] ?? ZERO_GLUE),
      )
    const found = Object.values(AtomClass).map((right) => DEFAULT_SPACING[spacingIndex(AtomClass[left], right, style)])
    expect(found).toEqual(expected)
  }
})

test('each pair of classes has a place of its own in each style', () => {
  const classes = Object.values(AtomClass)
  const places = classes.flatMap((left) =>
    classes.flatMap((right) => Object.values(Style).map((style) => spacingIndex(left, right, style))),
  )
  expect(places.toSorted((a, b) => a - b)).toEqual([...DEFAULT_SPACING.keys()])
})
