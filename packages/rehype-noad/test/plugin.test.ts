import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { evaluateSync } from '@mdx-js/mdx'
import { sanitize } from 'hast-util-sanitize'
import { toHtml } from 'hast-util-to-html'
import { toString as textOf } from 'hast-util-to-string'
import { createTypesetter } from 'noad'
import { createElement } from 'react'
import * as runtime from 'react/jsx-runtime'
import { renderToStaticMarkup } from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeParse from 'rehype-parse'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { afterAll, describe, expect, test, vi } from 'vitest'
import rehypeNoad, { sanitizeSchema } from '../src/index.ts'

const tex = String.raw
const display = (source) => `$$\n${source}\n$$\n\n`
const processor = (plugins) =>
  unified()
    .use([remarkParse, remarkGfm, remarkMath, [remarkRehype, { allowDangerousHtml: true }]])
    .use(plugins)
    .use(rehypeStringify)
const run = (file, options) => processor([[rehypeNoad, options]]).processSync(file)
const html = (file, options) => String(run(file, options))
const fromHtml = (source, plugins = []) =>
  String(unified().use(rehypeParse, { fragment: true }).use(plugins).use(rehypeStringify).processSync(source))
const matches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1])
const dangling = (page) => matches(page, /href="#([^"]+)"/g).filter((id) => !page.includes(`id="${id}"`))

const RICH = [
  tex`# On $\alpha^2$`,
  tex`Inline $\frac{x}{\sqrt[3]{y}} \color{red} \cancel{z} \pmb{\oint} \text{中 \textbf{b}}$, \eqref{a}, $\eqref{a}$, $\bad$.`,
  tex`Wide $\left(${'a+'.repeat(30)}b\right)$, $\colorbox{yellow}{a} \boxed{\hat x} \mathllap{y} \overline{\xrightarrow{f}}$.`,
  display(
    tex`\begin{align}\sum_i^n x&=\left[\begin{array}{c|r}1&2\\\hline3&4\\5&6\end{array}\right.\label{a}\\\intertext{so}y&=\!\binom12\end{align}`,
  ),
  display(tex`\underbrace{x}_y \phantom{x}\big|\tag{$*$}`),
].join('\n\n')

describe('finding math', () => {
  test('inline math, displays and fences, but not code', () => {
    const page = html('$a$ `$b$`\n\n$$\nc\n$$\n\n```math\nd\n```\n\n```js\ne\n```')
    expect(matches(page, /x-tex">([^<]*)/g)).toEqual(['a', 'c', 'd'])
    expect(matches(page, /<span class="(noad[^"]*)"/g)).toEqual(['noad', 'noad noad-display', 'noad noad-display'])
    expect(matches(page, /<(pre)>/g)).toHaveLength(1)
  })

  test('a display inside a paragraph leaves the paragraph whole', () => {
    const page = fromHtml('<p>a <span class="math-display">x\\tag{1}</span> b</p>', [rehypeNoad])
    expect(page).toMatch(/^<p>a <span class="noad noad-display".* b<\/p>$/)
    expect(fromHtml(page)).toBe(page)
  })

  test('definitions alone leave nothing, and do not reach the next page', () => {
    const shared = processor([rehypeNoad])
    const page = String(shared.processSync(`$\\def\\a{x}$\n\n${display(tex`\newcommand\b{y}`)}$\\a\\b$`))
    expect(page.trim()).toMatch(/^<p><span class="noad".*<mi>x<\/mi><mi>y<\/mi>/)
    expect(shared.processSync('$\\a$').messages.map(({ ruleId }) => ruleId)).toEqual(['undefined-command'])
  })

  test('references in prose are links, but not in code or in another link', () => {
    const page = html(`\\eqref{a} \\ref{a} \`\\ref{a}\` [\\ref{a}](/x)\n\n${display(tex`x\tag{7}\label{a}`)}`)
    expect(matches(page, /class="noad-ref"[^>]*>([^<]*)/g)).toEqual(['(7)', '7'])
    expect(page).toContain('<code>\\ref{a}</code> <a href="/x">7</a>')
    expect(dangling(page)).toEqual([])
  })

  test.each([
    ['vfile-matter', (fields) => ({ matter: fields })],
    ['Docusaurus', (fields) => ({ frontMatter: { math: fields } })],
    ['Astro', (fields) => ({ astro: { frontmatter: fields } })],
  ])('front matter as %s gives it', (_, toData) => {
    const file = run({ value: '$\\a\\b$', data: toData({ macros: { '\\a': 'x' }, preamble: '\\def\\b{y}' }) })
    expect(file.messages).toEqual([])
    expect(String(file)).toContain('<mi>x</mi><mi>y</mi>')
  })
})

describe('faults', () => {
  test.each([
    ['inline', 'one\n\ntwo $a + \\bad$', 3, 10],
    ['padded', '$ \\bad $', 1, 3],
    ['a display', '$$\na\n  + \\bad\n$$', 3, 5],
    ['a quotation', '> $$\n> a >\n> b \\bad\n> c\n> $$', 3, 5],
    ['a list, with CRLF', '- a\r\n\r\n  $$\r\n  a\r\n  \\bad\r\n  $$', 5, 3],
    ['a fence', '```math\nm \\bad\n```', 2, 3],
    ['after a byte-order mark', '\ufeff$x\\bad$', 1, 3],
    ['a reference in prose', 'one\ntwo \\ref{no} three', 2, 5],
  ])('have their line and column: %s', (_, markdown, line, column) => {
    expect(run(markdown).messages).toMatchObject([{ line, column, source: 'rehype-noad' }])
  })

  test('show an excerpt, leave the source marked and as text, and spare the rest', () => {
    const file = run('$a + \\bad <b>$ and $x$', { errorColor: 'teal' })
    expect(file.messages).toMatchObject([{ ruleId: 'undefined-command', fatal: false }])
    expect(file.messages[0].reason).toMatch(/\n {2}a \+ \\bad <b>\n {6}\^$/)
    expect(String(file)).toMatch(/class="noad-error".*color:teal.*>a \+ \\bad &#x3C;b><\/span> and <span class="noad"/)
  })

  test('throwOnError fails the file, but not for a warning', () => {
    expect(() => run('$\\bad$', { throwOnError: true })).toThrow(
      expect.objectContaining({ fatal: true, line: 1, column: 2 }),
    )
    expect(run('$\\ref{no}$', { throwOnError: true }).messages).toMatchObject([{ ruleId: 'unknown-label' }])
  })

  test.each([{ preamble: '\\bad' }, { macros: { '\\a': null } }, { math: { preamble: 1 } }])(
    'front matter %j is reported, and the page renders',
    (matter) => {
      const file = run({ value: '$x$', data: { matter } })
      expect(file.messages.map(({ reason }) => reason)).toEqual([expect.stringMatching(/^In the front matter: /)])
      expect(String(file)).toContain('<svg')
    },
  )

  test("MathJax's macros and numbering carry over", () => {
    const file = run(display('\\pair ab'), { tex: { macros: { pair: ['(#1,#2)', 2] }, tags: 'all' } })
    expect(file.messages).toEqual([])
    expect(String(file)).toMatch(/<mo>,<\/mo>.*<mtext>\(1\)/)
  })

  test("the peers' options build, and those without meaning are named once", () => {
    const shared = processor([
      [rehypeNoad, { strict: false, chtml: {}, output: 'htmlAndMathml', trust: true, fleqn: false }],
    ])
    expect(shared.processSync('$x$').messages.map(({ reason }) => reason.split(' ')[2])).toEqual(['strict', 'chtml'])
    expect(shared.processSync('$x$').messages).toEqual([])
  })

  test.each([
    { scael: 1 },
    { scale: '2' },
    { output: 'png' },
    { glyphs: { file: 'a' } },
    { errorColor: 'red;top:0' },
    { throwOnError: 1 },
  ])('the wrong option %j names itself', (options) => {
    const message = expect.stringContaining(Object.keys(options)[0])
    expect(() => run('', options)).toThrow(expect.objectContaining({ code: 'invalid-option', message }))
  })
})

describe('beside other tools', () => {
  test.each(['svgAndMathml', 'svg'])('a heading in %s has one id in either order, and readable text', (output) => {
    const markdown = tex`## An $O(n^2 \log n)$ bound`
    const noad = [rehypeNoad, { output }]
    for (const plugins of [
      [rehypeSlug, noad],
      [noad, rehypeSlug],
    ]) {
      const pipeline = processor(plugins)
      const heading = pipeline.runSync(pipeline.parse(markdown)).children.at(-1)
      expect(heading.properties.id).toBe('an-on2-log-n-bound')
      expect(textOf(heading)).toBe('An O(n^2 log n) bound')
    }
  })

  const fonts = { glyphs: { directory: mkdtempSync(join(tmpdir(), 'noad-')), url: '/fonts/' } }
  afterAll(() => rmSync(fonts.glyphs.directory, { recursive: true }))
  const modes = [{}, { glyphs: 'formula' }, { output: 'mathml' }, { leqno: true, fleqn: true, errorColor: '#c00' }]

  test.each([...modes, { output: 'svg' }, fonts])(
    'rehype-raw and rehype-sanitize change nothing but the page’s <style>: %j',
    (options) => {
      const expected = html(RICH, options)
      expect(matches(expected, /class="(noad-error)[ "]/g)).toHaveLength(1)
      const noad = [rehypeNoad, options]
      const sanitize = [rehypeSanitize, sanitizeSchema]
      for (const other of [rehypeRaw, sanitize])
        expect(String(processor([other, noad]).processSync(RICH))).toBe(expected)
      expect(String(processor([noad, rehypeRaw]).processSync(RICH))).toBe(fromHtml(expected))
      expect(String(processor([noad, sanitize]).processSync(RICH))).toBe(expected.replace(/<style>.*<\/style>/, ''))
    },
  )

  test.each([{}, { output: 'mathml' }, fonts])('the schema lets every documented command through: %j', (options) => {
    const folder = new URL('../../../apps/docs/examples/', import.meta.url)
    const lines = readdirSync(folder).flatMap((name) => readFileSync(new URL(name, folder), 'utf8').split('\n'))
    // A line has names and an example, in which § stands for each name.
    const formulas = lines.flatMap((line) => {
      const [names, example] = line.split(' :: ')
      return example
        ? names.split(' ').map((name) => ({ tex: example.replaceAll('§', `\\${name}`), display: true }))
        : []
    })
    const typesetter = createTypesetter(options)
    const children = formulas.flatMap((formula) => typesetter.createPage().render([formula]).formulas[0].node ?? [])
    expect(children.length).toBeGreaterThan(500)
    for (const node of children) {
      expect(toHtml(sanitize(node, sanitizeSchema))).toBe(toHtml(node).replace(/<style>.*<\/style>/, ''))
    }
  })

  test('the schema lets no more through than Noad needs', () => {
    const styles = ['position:fixed', 'position:absolute;width:9em', 'background-image:url(x)', 'fill:URL(x)']
    const source = `${styles.map((style) => `<span style="${style}" id="config" class="x"></span>`).join('')}<svg onload="x"><use href="/x.svg#a"/><a href="javascript:x"></a></svg>`
    expect(fromHtml(source, [[rehypeSanitize, sanitizeSchema]])).toBe(
      `${'<span class=""></span>'.repeat(4)}<svg><use></use><a></a></svg>`,
    )
  })

  test.each([
    ['a span over the page', '<span style="position:relative;margin:-9em;width:99em;height:99em"></span>', 'style'],
    ['a painted span', '<span style="background-image:linear-gradient(red,red)"></span>', 'style'],
    ['a picture with a background', '<svg style="all:unset;border:9em solid"></svg>', 'style'],
    ['another site’s glyph', '<svg><use href="https://example.com/a.svg#n-a"/></svg>', 'href'],
    ['the same with no scheme', '<svg><use href="//example.com/a.svg#n-a"/></svg>', 'href'],
    ['the same with backslashes', '<svg><use href="/\\example.com/a.svg#n-a"/></svg>', 'href'],
    ['a glyph in its address', '<svg><use href="data:image/svg+xml,x#n-a"/></svg>', 'href'],
    ['a glyph’s id on other elements', '<p id="n-abcdef"></p><svg><g id="n-abcdef"/></svg>', 'id='],
    ['a stylesheet', '<style>p{color:red}</style><svg><style>p{color:red}</style></svg>', 'color'],
  ])('the schema refuses %s', (_, source, refused) => {
    expect(fromHtml(source)).toContain(refused)
    expect(fromHtml(source, [[rehypeSanitize, sanitizeSchema]])).not.toContain(refused)
  })

  test.each([...modes, fonts])('react-markdown gives the same page, with no warning: %j', (options) => {
    const warnings = vi.spyOn(console, 'error')
    const element = createElement(
      Markdown,
      { remarkPlugins: [remarkMath], rehypePlugins: [[rehypeNoad, options]] },
      RICH,
    )
    // React keeps one value of a property, the last, in the place of the first; and gives a bare attribute a value.
    const asReact = html(RICH, options)
      .replace(/vertical-align:-[\d.]+em([^"]*?);(vertical-align:[^;"]+)/g, '$2$1')
      .replace(/data-pagefind-ignore(?=[ >])/g, '$&="true"')
    expect(fromHtml(renderToStaticMarkup(element))).toBe(fromHtml(asReact))
    expect(warnings).not.toHaveBeenCalled()
    warnings.mockRestore()
  })

  test('in MDX, a component that drops its children takes no glyphs with it', () => {
    const source = '<Tab>\n$x$\n</Tab>\n\n$y$\n\n<Tab>\n$z$\n</Tab>\n\n$x y z$'
    const { default: Content } = evaluateSync(source, {
      ...runtime,
      remarkPlugins: [remarkMath],
      rehypePlugins: [rehypeNoad],
    })
    const page = renderToStaticMarkup(createElement(Content, { components: { Tab: () => null } }))
    expect(matches(page, /<use [^>]*href="([^"]+)"/g)).toHaveLength(4)
    expect(dangling(page)).toEqual([])
  })
})
