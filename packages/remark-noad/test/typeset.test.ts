import { evaluateSync } from '@mdx-js/mdx'
import { toString as textOf } from 'mdast-util-to-string'
import { createElement } from 'react'
import * as runtime from 'react/jsx-runtime'
import { renderToStaticMarkup } from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeNoad from 'rehype-noad'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test, vi } from 'vitest'
import remarkNoad from '../src/index.ts'
import remarkNoadSyntax from '../src/syntax.ts'

const pipeline = (remark, rehype = []) =>
  unified()
    .use(remarkParse)
    .use([remarkGfm, remarkFrontmatter, ...remark])
    .use(remarkRehype)
    .use([...rehype, rehypeSlug, rehypeStringify])
const alone = pipeline([remarkNoad])
const paired = pipeline([remarkNoadSyntax], [rehypeNoad])
const html = (source: string) => String(alone.processSync(source))
const annotations = (markup: string) => [...markup.matchAll(/<annotation[^>]*>([^<]*)/g)].map((match) => match[1])
const undefinedGlyphs = (markup: string) =>
  [...markup.matchAll(/<use[^>]* href="#([^"]+)"/g)].filter(([, id]) => !markup.includes(`id="${id}"`))

const PAGE = '# On $x^2$\n\nSee \\eqref{a_b} and $y$, at $5.\n\n$$z \\tag{7} \\label{a_b}$$\n\n```math\nw\n```\n'

test('typesets from the remark side alone', () => {
  const file = alone.processSync(PAGE)
  const markup = String(file)
  expect(file.messages).toEqual([])
  expect(annotations(markup)).toEqual(['y', 'z \\tag{7} \\label{a_b}', 'w'])
  expect(markup).toMatch(/See <a class="noad-ref" href="#[^"]+">\(7\)<\/a> and/)
  expect(markup).not.toMatch(/<pre|<code/)
  expect(undefinedGlyphs(markup)).toEqual([])
})

test('gives what the syntax with rehype-noad gives, and is not disturbed by remark-math or rehype-noad', () => {
  const lines = (processor) => String(processor.processSync(PAGE)).replaceAll('\n', '')
  for (const other of [paired, pipeline([remarkMath, remarkNoad]), pipeline([remarkNoad, remarkMath], [rehypeNoad])]) {
    expect(lines(other)).toBe(lines(alone))
  }
})

test('a heading has readable text, in mdast too', () => {
  const source = '## The $\\alpha$ rule'
  expect(textOf(unified().use(remarkNoad).runSync(alone.parse(source)))).toBe('The α rule')
  expect(html(source)).toContain('<h2 id="the-α-rule">')
})

test('definitions leave no gap, and carry to later formulas but not to other pages', () => {
  const file = alone.processSync('$\\def\\a{x}$ $\\def\\b{y}$\n\n$$\\def\\c{z}$$\n\nText $\\a\\b\\c$')
  expect(file.messages).toEqual([])
  expect(String(file)).toMatch(/^<p>Text <span class="noad"/)
  expect(alone.processSync('$\\def\\a{x}$').value).toBe('')
  expect(alone.processSync('$\\zzz$').messages[0].ruleId).toBe('undefined-command')
})

test('front matter defines macros', () => {
  expect(alone.processSync('---\nmacros:\n  \\zzz: x\n---\n$\\zzz$').messages).toEqual([])
  expect(alone.processSync('---\nmacros: [\n---\n$x$').messages).toMatchObject([{ ruleId: 'invalid-front-matter' }])
})

test('a reference in a link is text', () => {
  expect(html('[see \\eqref{a}](u)\n\n$$x \\tag{1} \\label{a}$$')).toContain('<a href="u">see (1)</a>')
})

test.each([
  ['a $x + \\zzz$', 1, 8],
  ['a $ x + \\zzz $', 1, 9],
  ['a $`\\zzz`$', 1, 5],
  ['a \\(x\n  \\zzz\\)', 2, 3],
  ['> - $$a\n>   b \\zzz\n>   c$$', 2, 7],
  ['1. a\n\n\t$$\n\t\\zzz \\zzz\n\tz\n\t$$', 4, 2],
  ['> \\begin{align}\n> a &> \\zzz \\\\\n> b &> c\n> \\end{align}', 2, 8],
  ['> ```math\n> a\n> \\zzz\n> ```', 3, 3],
  ['\ufeff| a |\n|-|\n| $|\\zzz|$ |', 3, 5],
])('the error in %j is at %i:%i', (source, line, column) => {
  for (const processor of [alone, paired]) {
    for (const text of [source, source.replaceAll('\n', '\r\n')]) {
      const file = processor.processSync(`${text}\n\nAfter.`)
      expect(file.messages).toMatchObject([{ line, column, ruleId: 'undefined-command' }])
      expect(String(file)).toMatch(/noad-error.*<p>After\.<\/p>/s)
    }
  }
})

test('throwOnError fails on a bad formula and on an unclosed one', () => {
  const strict = pipeline([[remarkNoad, { throwOnError: true }]])
  expect(() => strict.processSync('$\\zzz$')).toThrow(/\\zzz/)
  expect(() => strict.processSync('$$x')).toThrow(/never closed/)
})

test('react-markdown', () => {
  const complaints = vi.spyOn(console, 'error')
  const markup = renderToStaticMarkup(createElement(Markdown, { remarkPlugins: [remarkNoad] }, PAGE))
  expect(annotations(markup)).toHaveLength(3)
  expect(undefinedGlyphs(markup)).toEqual([])
  expect(complaints).not.toHaveBeenCalled()
  complaints.mockRestore()
})

test('MDX, where a component may drop the first formula to use a glyph', () => {
  const { default: Content } = evaluateSync(`<Hidden>$y \\frac{z}{w}$</Hidden>\n\n{1 + 1}\n\n${PAGE}`, {
    ...runtime,
    remarkPlugins: [remarkNoad],
  })
  const markup = renderToStaticMarkup(createElement(Content, { components: { Hidden: () => null } }))
  expect(annotations(markup)).toHaveLength(3)
  expect(markup).toContain('>(7)</a>')
  expect(undefinedGlyphs(markup)).toEqual([])
})
