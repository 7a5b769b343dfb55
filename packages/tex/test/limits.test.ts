import { expect, test } from 'vitest'
import { errorOf, math, typesetterWith } from './support.ts'

const { raw } = String
const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth)

test.each([
  ['a macro that calls itself', raw`\def\a{\a}\a`, 'expansion'],
  ['a macro that doubles its argument', raw`\def\a#1{\a{#1#1}}\a x`, 'expansion'],
  ['definitions that double', raw`\def\a{xx}${raw`\edef\a{\a\a}`.repeat(60)}`, 'expansion'],
  ['choices within choices', raw`\def\c#1{\mathchoice{#1}{#1}{#1}{#1}}${nested('\\c{', 'x', '}', 30)}`, 'expansion'],
  ['text within fractions within text', nested('\\text{$', 'x', '\\over a$}', 30), 'expansion'],
  ['boxes that double', raw`\setbox0\hbox{}${raw`\setbox0\hbox{\copy0\copy0}`.repeat(60)}`, 'expansion'],
  ['an active character that calls itself', '{\\catcode`a=13 \\gdef a{\\string a}}\\mathcode`a="8000 a', 'expansion'],
  ['a huge chemical formula', `\\ce{${'H2O + '.repeat(20_000)}}`, 'expansion'],
  ['a macro that builds without end', raw`\def\a{\Bigg(\a}\a`, 'expansion'],
  ['primes without end', `x${"'".repeat(199_000)}`, 'expansion'],
  ['100,000 open braces', '{'.repeat(100_000), 'nesting'],
  ['roots without braces', '\\sqrt'.repeat(30_000), 'nesting'],
  ['names within names', '\\csname'.repeat(20_000), 'nesting'],
  ['registers within registers', `\\the${'\\count'.repeat(20_000)}1`, 'nesting'],
  ['parentheses in an expression', `\\the\\numexpr${'('.repeat(100_000)}`, 'nesting'],
  ['environments', '\\begin{matrix}'.repeat(10_000), 'nesting'],
  ['combining marks', `x${'\u0302'.repeat(50_000)}`, 'nesting'],
  ['a huge column count', raw`\begin{array}{*{99999999}{c}}a\end{array}`, 'cells'],
  [
    'one long row and many short ones',
    `\\begin{matrix}${'&'.repeat(5000)}${'\\\\a'.repeat(5000)}\\end{matrix}`,
    'cells',
  ],
  ['a huge length', raw`\kern99999pt`, 'dimension'],
  ['a huge source', 'x'.repeat(200_001), 'sourceLength'],
])('%s names its limit', (_, tex, limit) => {
  const { code, message } = errorOf(tex)
  expect([code, message]).toEqual(['limit-exceeded', expect.stringContaining(`limits.${limit} `)])
})

test('the limits are well above real use', () => {
  expect(math.layout(nested('\\frac{1}{1+', 'x', '}', 100)).rules).toHaveLength(100)
  const row = Array(100).fill('a').join('&')
  expect(math.layout(`\\begin{matrix}${Array(100).fill(row).join('\\\\')}\\end{matrix}`).glyphs).toHaveLength(10_000)
})

test('limits can be lowered and raised', () => {
  expect(errorOf('{{{x}}}', typesetterWith({ limits: { nesting: 3 } })).message).toContain('limits.nesting is 3')
  const deep = nested('{', 'x', '}', 300)
  expect(errorOf(deep).code).toBe('limit-exceeded')
  expect(typesetterWith({ limits: { nesting: 400 } }).layout(deep).glyphs).toHaveLength(1)
  expect(errorOf('{'.repeat(100_000), typesetterWith({ limits: { nesting: Infinity } })).code).toBe('limit-exceeded')
})
