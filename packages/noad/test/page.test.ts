import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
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
    const [first, second] = render(['x', 'x'], { glyphs: 'formula' })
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
    return { folder, file, options: { glyphs: { file, url: '/glyphs.svg' } }, read: () => readFileSync(file, 'utf8') }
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

  test('is written again if it is removed between builds', () => {
    const { file, options, read } = site()
    const math = createTypesetter(options)
    renderWith(math, ['x'])
    const content = read()
    rmSync(file)
    renderWith(math, ['x'])
    expect(read()).toBe(content)
  })

  test('gets the present outline for an id that an earlier font left another under', () => {
    const { file, options, read } = site()
    render(['x'], options)
    const content = read()
    writeFileSync(file, content.replace(/ d="[^"]+"/, ' d="m0 0h1v1z"'))
    render(['x'], options)
    expect(read()).toBe(content)
  })

  test('loses nothing when processes write at once', async () => {
    const [shared, alone] = [site(), site()]
    const alphabets = ['abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'αβγδεζηθικλμνξπρστυφχψω']
    const program = (letters) => `
      import { createTypesetter } from ${JSON.stringify(new URL('../src/index.ts', import.meta.url))}
      const math = createTypesetter(${JSON.stringify(shared.options)})
      for (const tex of '${letters}') math.createPage().render([{ tex }])`
    const flags = ['--conditions=noad-source', '--import=tsx', '--input-type=module', '-e']
    await Promise.all(alphabets.map((letters) => promisify(execFile)(process.execPath, [...flags, program(letters)])))
    render([...alphabets.join('')], alone.options)
    expect(shared.read()).toBe(alone.read())
    expect(readdirSync(shared.folder)).toEqual(['glyphs.svg'])
  })

  test('takes over the lock of a killed process', () => {
    const { folder, file, options } = site()
    writeFileSync(`${file}.lock`, '')
    utimesSync(`${file}.lock`, 0, 0)
    render(['x'], options)
    expect(readdirSync(folder)).toEqual(['glyphs.svg'])
  })

  test("never replaces a file that is not Noad's, and names a path that cannot be written", () => {
    const { file, options, read } = site()
    writeFileSync(file, '<svg>a logo</svg>')
    expect(() => render(['x'], options)).toThrow(/glyphs\.file.*not a glyph file/)
    expect(read()).toBe('<svg>a logo</svg>')
    expect(() => render(['x'], { glyphs: { file: join(file, 'a.svg'), url: '/a.svg' } })).toThrow(
      /glyphs\.file.*cannot be written/,
    )
  })
})

describe('the cache', () => {
  const numbered = { tex: tex`\begin{equation}x\end{equation}`, display: true }
  const pages = [
    ['x', { tex: 'x', display: true }, { tex: 'x', heading: true }, 'x', tex`\alpha`, tex`\a`, tex`\ref{a}`],
    [tex`\alpha`, tex`\def\alpha{y}`, tex`\alpha`, tex`\def\alpha{z}`, tex`\alpha`, tex`\def\alpha{y}`, tex`\alpha`],
    [numbered, numbered, tex`\ref{a}`, { tex: tex`y\tag{3}\label{a}`, display: true }, tex`\ref{a}`, tex`\alpha`],
    [tex`\newcount\n`, tex`\global\advance\n1 \the\n`, tex`\the\n`, tex`\global\advance\n1 \the\n`, tex`\the\n`],
  ]

  test('changes no output, in any order of pages', () => {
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

test('output chooses the parts', () => {
  const parts = (output) => matches(render(['x'], { output })[0], /<(svg|math)\b/g).sort()
  expect([undefined, 'htmlAndMathml', 'svg', 'html', 'mathml'].map(parts)).toEqual([
    ['math', 'svg'],
    ['math', 'svg'],
    ['svg'],
    ['svg'],
    ['math'],
  ])
})

test('scale multiplies the size', () => {
  const size = (scale) => Number(matches(render(['x'], { scale })[0], /font-size:([\d.]+)em/g)[0])
  expect(size(2)).toBe(2 * size(undefined))
})

test('the display skips are margins', () => {
  const margin = (preamble) => matches(render([{ tex: 'x', display: true }], { preamble })[0], /margin:([^;]+)/g)[0]
  expect(margin(tex`\abovedisplayskip=20pt \belowdisplayskip=5pt`)).toBe('2.32em 0 0.58em')
  expect(margin(tex`\mathdisplayskipmode=3`)).toBe('0 0')
})

test('a short formula is one picture, and a forced break is a line break', () => {
  const parts = (source) => matches(render([source])[0], /<(svg|br)\b/g)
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
  expect(
    createTypesetter()
      .createPage()
      .render([{ tex: source }]).formulas[0].text,
  ).toBe(text)
})
