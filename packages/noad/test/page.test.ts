import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { toHtml } from 'hast-util-to-html'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createTypesetter } from '../src/index.ts'

const tex = String.raw
const toFormula = (source) => (typeof source === 'string' ? { tex: source } : source)
const htmlOf = ({ node }) => (node ? toHtml(node) : '')
const renderWith = (math, sources, options) =>
  math.createPage(options).render(sources.map(toFormula)).formulas.map(htmlOf)
const render = (sources, options) => renderWith(createTypesetter(options), sources)
const matches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1])
const defined = (html) => matches(html, / id="(n-[^"]+)"/g)
const used = (html) => matches(html, /href="[^"]*#(n-[^"]+)"/g)

test("a result's text is a field like the others, though it is made on demand", () => {
  const { formulas } = createTypesetter()
    .createPage()
    .render([{ tex: tex`\frac{1}{3}` }, { tex: tex`a \quad = \sin b` }])
  expect(Object.keys(formulas[0])).toEqual(['node', 'error', 'warnings', 'text'])
  expect(formulas.map((formula) => ({ ...formula }).text)).toEqual(['1/3', 'a = sin b'])
})

describe('outlines', () => {
  const sources = ['x+y', 'x^{y+1}', tex`\left(\rule{0pt}{5em}x\right)`, 'y+x']

  test('are defined once, and no later than their first use', () => {
    const parts = render(sources)
    const paths = matches(parts.join(''), / d="([^"]+)"/g)
    expect(new Set(paths).size).toBe(paths.length)
    for (let end = 1; end <= parts.length; end++) {
      const excerpt = parts.slice(0, end).join('')
      expect(defined(excerpt).sort()).toEqual([...new Set(used(excerpt))].sort())
    }
  })

  test('have the same id on every page, and another in another font', () => {
    const [x] = used(render(['x'])[0])
    expect(used(render(['y', 'x'])[1])).toContain(x)
    expect(used(render(['x'], { font: 'computer-modern' })[0])).not.toContain(x)
  })

  test('are never held by a heading or a formula that may be dropped', () => {
    const formulas = [{ tex: 'a', heading: true }, { tex: 'b' }, { tex: 'c', transient: true }]
    const page = createTypesetter().createPage().render(formulas)
    expect(page.formulas.map((formula) => defined(htmlOf(formula)).length)).toEqual([0, 2, 0])
    expect(defined(toHtml(page.definitions))).toEqual(used(htmlOf(page.formulas[0])))
  })

  test('are in every formula if asked', () => {
    const [first, second] = render(['x', 'x', 'y'], { glyphs: 'formula' })
    expect(second).toBe(first)
    expect(first).toMatch(/<svg[^>]* width="[\d.]+em"[^>]*><path/)
    expect(first).not.toMatch(/ id=|<use/)
  })
})

describe('the glyph file', () => {
  function site() {
    const folder = mkdtempSync(join(tmpdir(), 'noad-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const file = join(folder, 'glyphs.svg')
    return { options: { glyphs: { file, url: '/glyphs.svg' } }, read: () => readFileSync(file, 'utf8') }
  }

  test('holds what the pages use, and is the same in any order and over several builds', () => {
    const [one, two] = [site(), site()]
    const math = createTypesetter(one.options)
    const html = ['a^2', 'b+a', tex`\sum_c`].flatMap((source) => renderWith(math, [source])).join('')
    for (const source of [tex`\sum_c`, 'a^2', 'b+a']) render([source], two.options)
    expect(two.read()).toBe(one.read())
    expect(defined(html)).toEqual([])
    expect(html).toContain('href="/glyphs.svg#n-')
    expect(defined(one.read())).toEqual(expect.arrayContaining(used(html)))
  })
})

describe('the cache', () => {
  const numbered = { tex: tex`\begin{equation}x\end{equation}`, display: true }
  const written = [
    ['x', { tex: 'x', display: true }, { tex: 'x', heading: true }, 'x', tex`\alpha`, tex`\a`, tex`\ref{a}`],
    [tex`\alpha`, tex`\def\alpha{y}`, tex`\alpha`, tex`\def\alpha{z}`, tex`\alpha`, tex`\def\alpha{y}`, tex`\alpha`],
    [numbered, numbered, tex`\ref{a}`, { tex: tex`y\tag{3}\label{a}`, display: true }, tex`\ref{a}`, tex`\alpha`],
    [tex`\newcount\n`, tex`\global\advance\n1 \the\n`, tex`\the\n`, tex`\global\advance\n1 \the\n`, tex`\the\n`],
  ]

  // A formula is kept when it comes a second time, and so is first taken from the cache on its third.
  test.each([1, 3])('changes no output, in any order of pages, with each formula %i times', (count) => {
    const pages = written.map((page) => page.flatMap((formula) => Array(count).fill(formula)))
    const expected = pages.map((page) => render(page, { cache: false }))
    const math = createTypesetter()
    for (const index of [0, 1, 2, 3, 2, 1, 0]) expect(renderWith(math, pages[index])).toEqual(expected[index])
    expect(renderWith(math, [tex`\alpha`], { macros: { '\\alpha': 'q' } })[0]).toContain('<mi>q</mi>')
  })

  test('shares no node with what it hands out', () => {
    const math = createTypesetter()
    const spoil = (node) => {
      node.children?.splice(0).forEach(spoil)
      node.properties?.className?.push('spoilt')
      Object.assign(node.properties ?? node, { value: 'spoilt' })
    }
    for (let round = 0; round < 4; round++) spoil(math.createPage().render([{ tex: 'x^2' }]).formulas[0].node)
    expect(renderWith(math, ['x^2'])).toEqual(render(['x^2']))
  })
})
