// The examples of docs/syntax.md need a markdown parser, and run in remark-noad.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createHtmlScanner, createPageScanner, readDirectiveOptions } from '../src/index.ts'
import { DOLLAR_RULES, DOUBLE_DOLLAR_RULES } from '../src/rules/dollars.ts'
import { BRACKET_RULES, PARENTHESIS_RULES } from '../src/rules/escapes.ts'

test('each rule has its section in the manual, with examples', () => {
  const manual = readFileSync(new URL('../../../docs/syntax.md', import.meta.url), 'utf8')
  const sections = manual.split(/^(?=##+ )/m).filter((text) => text.startsWith('### ') && text.includes('```example'))
  const rules = Object.keys({ ...DOLLAR_RULES, ...DOUBLE_DOLLAR_RULES, ...PARENTHESIS_RULES, ...BRACKET_RULES })
  expect(sections.map((text) => text.slice(4, text.indexOf('\n'))).toSorted()).toEqual(rules.toSorted())
})

test('a span has the offsets of its delimiters and its TeX, and its label', () => {
  const scanner = createPageScanner('$5 for $x$\n$$y$$ {#eq-a}')
  expect(scanner.inText(0)).toBeUndefined()
  expect(scanner.inText(7)).toEqual({ kind: 'inline', start: 7, bodyStart: 8, bodyEnd: 9, end: 10 })
  expect(scanner.block(11)).toEqual({ kind: 'display', start: 11, bodyStart: 13, bodyEnd: 14, end: 24, label: 'eq-a' })
})

test.each([
  String.raw`\begin{tikzcd}[cramped] A \arrow[r, "f"'] & B \end{tikzcd}`,
  String.raw`\begin{xy} \xymatrix{A \ar[r] & B} \end{xy}`,
])('a bare diagram is a display: %s', (source) => {
  expect(createPageScanner(source).block(0)).toMatchObject({ kind: 'display', bodyStart: 0, bodyEnd: source.length })
})

test('a doubt names the rule', () => {
  expect(createPageScanner('$\\alpha and $b$').doubt(0)).toMatchObject({
    code: 'possible-math',
    message: expect.stringContaining('"Next opener"'),
  })
  expect(createPageScanner('$\\alpha', { singleDollarTextMath: false }).doubt(0)).toBeUndefined()
})

test('HTML tells what is around a formula, from one piece to the next', () => {
  const scan = createHtmlScanner()
  const flags = (html) =>
    scan(html).spans.map((span) => ['heading', 'linked', 'naming'].filter((name) => span[name]).join())
  expect(flags('<H2>$a$</h2><tr><th>$b$<td>$c$<a href=u>$d$')).toEqual(['heading', 'naming', '', 'linked,naming'])
  expect(flags('$e$</a>$f$<!-- $g$')).toEqual(['linked,naming', ''])
  expect(flags('$h$ --> $i$')).toEqual([''])
})

test.each([
  [':label: a\n:nowrap:\nx', 'a'],
  ['---\nclass: c\nname: "a"\n---\nx', 'a'],
  [':label: a}\\b\nx', undefined],
  ['x', undefined],
])('the options of the directive %j', (text, label) => {
  expect(readDirectiveOptions(text, 0)).toEqual({ end: text.length - 1, label })
})
