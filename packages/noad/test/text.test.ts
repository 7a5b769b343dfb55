// The forms of a formula for the clipboard, for paper and for other backgrounds.
import { toHtml } from 'hast-util-to-html'
import { describe, expect, test } from 'vitest'
import { createTypesetter } from '../src/index.ts'

const tex = String.raw
const typesetter = createTypesetter()
const render = (...formulas) =>
  typesetter
    .createPage()
    .render(formulas)
    .formulas.map(({ node }) => node && toHtml(node))
const sourceOf = (html) => Array.from(html.matchAll(/<span aria-hidden[^>]*>([^<]*)/g), ([, text]) => text).join('')

test.each([
  [' x ', false, '$x$'],
  ['x % note', false, '$x % note\n$'],
  ['x\\ ', false, '$x\\ $'],
  ['\nx\n', true, '$$x$$'],
  ['x\n+y', true, '$$\nx\n+y\n$$'],
  [`${'a+'.repeat(30)}𝑥`, false, `$${'a+'.repeat(30)}𝑥$`],
])('%j is copied as markdown that means the same', (tex, display, expected) => {
  expect(sourceOf(render({ tex, display })[0])).toBe(expected)
})

test('a joiner stands only where no space does, and never in a heading', () => {
  const formulas = [
    {},
    { spaceBefore: true },
    { spaceAfter: true },
    { spaceBefore: true, spaceAfter: true },
    { heading: true },
  ]
  const html = render(...formulas.map((formula) => ({ tex: 'x', ...formula })))
  expect(
    html.map((each) =>
      each
        .match(/\u2060|<svg/g)
        .join('')
        .replace('<svg', 'x')
        .replaceAll('\u2060', '-'),
    ),
  ).toEqual(['-x-', 'x-', '-x', 'x', 'x'])
})

test("a page's one <style> is in its last display, or else its last formula that stays", () => {
  const hosts = (...formulas) => render(...formulas).map((html) => +html.includes('<style>'))
  const x = { tex: 'x' }
  expect(hosts(x, { ...x, display: true }, x)).toEqual([0, 1, 0])
  expect(hosts(x, x, { ...x, transient: true }, { ...x, heading: true }, { tex: '\\bad' })).toEqual([0, 1, 0, 0, 0])
})

describe('rows', () => {
  const lines = (source) =>
    render({ tex: source, display: true })[0].match(/<span style="display:block;line-height:0/g).length
  const rows = (count, row = tex`a&=\frac bc`) => Array(count).fill(row).join('\\\\')

  test('each tag has one', () => {
    expect(lines(tex`\begin{align}${rows(3)}\end{align}`)).toBe(3)
    expect(lines(tex`\begin{align}a\\[-15pt]b\\[-30pt]c\end{align}`)).toBe(3)
  })

  test('without tags, only a tall alignment is cut, and never through a fraction or a bracket', () => {
    expect(lines(tex`\begin{aligned}${rows(4)}\end{aligned}`)).toBe(1)
    expect(lines(tex`\begin{aligned}${rows(30, tex`a&=\frac{b^2}{\sqrt c}`)}\end{aligned}`)).toBe(30)
    expect(lines(tex`\begin{pmatrix}${rows(30)}\end{pmatrix}`)).toBe(1)
    expect(lines(tex`\begin{array}{c|c}${rows(30)}\end{array}`)).toBe(1)
  })

  test('they join up, and hold every glyph once', () => {
    const source = tex`\begin{aligned}${rows(30)}\end{aligned}`
    const [html] = render({ tex: source, display: true })
    const boxes = Array.from(html.matchAll(/viewBox="\S+ (\S+) \S+ (\d+)"/g), ([, top, height]) => [
      +top,
      +top + +height,
    ])
    expect(boxes.slice(1).map(([top]) => top)).toEqual(boxes.slice(0, -1).map(([, bottom]) => bottom))
    expect(html.match(/<use (?!id)/g)).toHaveLength(typesetter.layout(source, { display: true }).glyphs.length)
  })
})

test.each([
  [tex`\colorbox{yellow}{x}y`, ['#000', undefined]],
  [tex`\fcolorbox{red}{navy}{$x$}`, ['#fff']],
  [tex`\bbox[black]{x\bbox[#eee]{y}z}`, ['#fff', '#000', '#fff']],
  [tex`\color{blue}\colorbox{yellow}{x}`, ['blue']],
  [tex`\colorbox{yellow}{\color{red}x}`, ['red']],
  [tex`\bbox[rgba(0,0,0,0.1)]{x}\bbox[2pt]{y}`, [undefined, undefined]],
])('%s has ink that can be read on any page', (source, colors) => {
  expect(typesetter.layout(source).glyphs.map(({ color }) => color)).toEqual(colors)
})
