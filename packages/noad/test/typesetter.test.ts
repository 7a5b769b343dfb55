// What takes more than one stage, and what the typesetter adds to them.
import { expect, test } from 'vitest'
import { createTypesetter } from '../src/index.ts'
import { classic, errorOf, math, renderPage, thrown } from './support.ts'

const { raw } = String

test.each([
  [{ fnot: 'x' }, 'no option fnot'],
  [{ font: 3 }, 'option font must'],
  [{ numbering: 'yes' }, 'option numbering must'],
  [{ limits: { nestng: 3 } }, 'option limits must'],
  [{ extensions: ['chemistry'] }, 'option extensions must'],
  [{ macros: { a: ['#2', 1] } }, 'macro a'],
])('the options %j name their fault', (options, words) => {
  const error = thrown(() => createTypesetter(options))
  expect([error.code, error.message]).toEqual(['invalid-option', expect.stringContaining(words)])
})

test('an error of layout has its place in the source', () => {
  const { code, offset, message } = errorOf(raw`a\Umathchar0 99 65`)
  expect([code, offset, message]).toEqual(['undefined-family', 1, expect.stringContaining('99')])
})

test('a limit that layout meets is named', () => {
  const { code, message } = errorOf(raw`\left(\vrule height16000pt\right)`)
  expect([code, message]).toEqual(['limit-exceeded', expect.stringContaining('limits.assemblyPieces ')])
})

test('the parser measures boxes by laying them out', () => {
  expect(math.toMathml(raw`\setbox0\hbox{\kern3pt\vrule height2pt}\text{\the\wd0,\the\ht0}`)).toContain('>3.4pt,2.0pt<')
})

test('the options of TeX reach the engine', () => {
  const typesetter = createTypesetter({
    macros: { a: 'x' },
    preamble: raw`\def\b{y}`,
    extensions: ['physics', { name: 'mine', macros: { c: 'z' } }],
  })
  expect(typesetter.layout(raw`\a\b\c\dd`)).toEqual(math.layout(raw`xyz\mathrm{d}`))
})

test('a layout gives the colour and the link of what has one', () => {
  const { glyphs, rules } = math.layout(raw`a\href{#top}{\textcolor{red}{\overline b}}`)
  expect(Object.keys(glyphs[0])).toEqual(['font', 'id', 'size', 'x', 'y'])
  expect([glyphs[1], rules[0]]).toMatchObject(Array(2).fill({ color: 'red', href: '#top' }))
})

test.each([
  ['OpenType', math],
  ['TFM', classic],
])('in %s fonts, an underscore in text is an underscore in MathML', (_, typesetter) => {
  expect(typesetter.toMathml(raw`\text{a_b}`)).toContain('a_b</mtext>')
})

test('alphabets give MathML the styled characters', () => {
  const text = math
    .toMathml(raw`\mathbf{x\alpha}\boldsymbol{x\mathcal A}\mathbb{R1}\mathfrak{Z}`)
    .replace(/<annotation.*|<[^>]+>/g, '')
  expect(text).toBe('𝐱𝛂𝒙𝓐ℝ𝟙ℨ')
})

test('a refused link keeps its text and says why', () => {
  const [{ text, warnings }] = renderPage([raw`a\href{https://example.org}{b}`])
  expect(text).toBe('ab')
  expect(warnings).toMatchObject([{ code: 'refused-link', offset: 1, message: expect.stringContaining('trust') }])
})

test('show dumps noads and boxes', () => {
  const { noads, boxes } = math.show('x^2')
  expect(noads).toMatch(/\\mathord.*\^/s)
  expect(boxes).toMatch(/^\\hbox\(/)
})

test('show does not repeat the shared branches of nested choices without end', () => {
  const { noads } = createTypesetter().show(`${'\\nicefrac{'.repeat(12)}1${'}{2}'.repeat(12)}`)
  expect(noads.split('\n').length).toBeLessThan(20_000)
  expect(noads).toContain('(as above)')
})

test.each([
  [raw`a\\GAP b`, true],
  [raw`a\\GAP b`, false],
  [raw`\vbox{a\\GAP b}`, false],
  [raw`\parbox{3cm}{a\\GAP b}`, false],
])('a line break outside an alignment keeps its gap in %s (display: %s)', (tex, display) => {
  const distance = (gap) => {
    const [first, second] = math.layout(tex.replace('GAP', gap), { display }).glyphs
    return second.y - first.y
  }
  expect(distance('[15pt]') - distance('')).toBeCloseTo(1.5, 6)
  expect(distance('[-2pt]') - distance('')).toBeCloseTo(-0.2, 6)
})
