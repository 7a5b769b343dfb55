import { loadFontSet } from '@noad/fonts'
import { createEngine } from '@noad/tex'
import { toHtml } from 'hast-util-to-html'
import { expect, test } from 'vitest'
import { toMarkup, toSettings } from '../src/index.ts'

const tex = String.raw
const fonts = loadFontSet({})
const X_HEIGHT = 0.431
const matches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1])

function markup(source, { display = false, preamble = '', ...options } = {}) {
  const { equation } = createEngine({ fonts, preamble }).parse(source, display)
  return toMarkup(equation, { tex: source, display }, toSettings(options, X_HEIGHT))
}
const render = (source, options?) => toHtml(markup(source, options).node)

test('output chooses the parts', () => {
  const parts = (output) => matches(render('x', { output }), /<(svg|math)\b/g).sort()
  expect([undefined, 'htmlAndMathml', 'svg', 'html', 'mathml'].map(parts)).toEqual([
    ['math', 'svg'],
    ['math', 'svg'],
    ['svg'],
    ['svg'],
    ['math'],
  ])
})

test('scale multiplies the size', () => {
  const size = (scale) => Number(matches(render('x', { scale }), /font-size:([\d.]+)em/g)[0])
  expect(size(2)).toBe(2 * size(undefined))
})

test('the display skips are margins', () => {
  const margin = (preamble) => matches(render('x', { display: true, preamble }), /margin:([^;]+)/g)[0]
  expect(margin(tex`\abovedisplayskip=20pt \belowdisplayskip=5pt`)).toBe('2.32em 0 0.58em')
  expect(margin(tex`\mathdisplayskipmode=3`)).toBe('0em 0 0em')
})

test('a short formula is one picture, and a forced break is a line break', () => {
  const parts = (source) => matches(render(source), /<(svg|br)\b/g)
  expect(parts('a+b=c')).toEqual(['svg'])
  expect(parts(tex`a\\b`)).toEqual(['svg', 'br', 'svg'])
})

test.each([
  [tex`O(n^2 \log n)`, 'O(n^2 log n)'],
  [tex`\frac{a+b}{2} \le \sqrt{x_1}`, '(a+b)/2 ≤ √(x_1)'],
  [tex`\sin(x) + f'(\mathbf{v}, 3.14)`, 'sin(x)+f′(v, 3.14)'],
  [tex`\hat x \in \mathbb{R}^{n \times m}`, 'x̂ ∈ ℝ^(n×m)'],
  [tex`\begin{pmatrix}1&2\\3&4\end{pmatrix}`, '(1 2; 3 4)'],
  [tex`x \text{ if } y`, 'x if y'],
])('%s reads as %s', (source, text) => {
  expect(markup(source).text()).toBe(text)
})
