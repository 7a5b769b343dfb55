import { expect, test } from 'vitest'
import {
  cramped,
  denominatorStyle,
  extensibleBaseStyle,
  numeratorStyle,
  Style,
  sizeOf,
  subscriptStyle,
  superscriptStyle,
  uncramped,
} from '../src/index.ts'

/** The TeXbook's letters, in the order of `\mathstyle`. A prime marks a cramped style. */
const LETTERS = ['D', "D'", 'T', "T'", 'S', "S'", 'SS', "SS'"]
const row = (change) =>
  Object.values(Style)
    .map((style) => LETTERS[change(style)])
    .join(' ')

// The TeXbook, chapter 17.
test.each([
  ['a superscript', "S S' S S' SS SS' SS SS'", superscriptStyle],
  ['a subscript', "S' S' S' S' SS' SS' SS' SS'", subscriptStyle],
  ['a numerator', "T T' S S' SS SS' SS SS'", numeratorStyle],
  ['a denominator', "T' T' S' S' SS' SS' SS' SS'", denominatorStyle],
  ['what is cramped', "D' D' T' T' S' S' SS' SS'", cramped],
  ['what is uncramped', 'D D T T S S SS SS', uncramped],
])('%s is set in %s', (_, styles, change) => expect(row(change)).toBe(styles))

test('display and text style share the largest of the three fonts', () => {
  expect(Object.values(Style).map(sizeOf)).toEqual([0, 0, 0, 0, 1, 1, 2, 2])
})

test.each([
  ['overDelimiter', Style.script],
  ['underDelimiter', Style.crampedScript],
  ['delimiterOver', Style.crampedText],
  ['delimiterUnder', Style.text],
])('in text, the base of %s has style %i', (kind, style) => expect(extensibleBaseStyle(kind, Style.text)).toBe(style))
