// Typeset HTML as feed readers and Pagefind see it.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import * as pagefind from 'pagefind'
import rehypeStringify from 'rehype-stringify'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { afterAll, describe, expect, test } from 'vitest'
import { toFeed } from '../src/feed.ts'
import rehypeNoad from '../src/index.ts'

const tex = String.raw
const folder = mkdtempSync(join(tmpdir(), 'noad-'))
afterAll(async () => {
  rmSync(folder, { recursive: true })
  await pagefind.close()
})

const MODES = [
  ['outlines', {}],
  ['outlines in each formula', { glyphs: 'formula' }],
  ['a glyph file', { glyphs: { file: join(folder, 'glyphs.svg'), url: '/glyphs.svg' } }],
  ['web fonts', { glyphs: { directory: folder, url: '/fonts/', link: true } }],
  ['MathML', { output: 'mathml' }],
  ['hidden text', { output: 'svg' }],
]
const MARKDOWN = [
  tex`# On $\alpha^2$`,
  tex`A $2 \times 2$ of $\frac{1}{3}$, $10^3$ and $endpos$ <: \eqref{a}.`,
  `$$\n${tex`\begin{equation}a < \sqrt b\label{a}\end{equation}`}\n$$`,
].join('\n\n')
const html = (options, markdown = MARKDOWN) =>
  String(
    unified()
      .use(remarkParse)
      .use(remarkMath)
      .use(remarkRehype)
      .use(rehypeNoad, options)
      .use(rehypeStringify)
      .processSync(markdown),
  )

describe.each(MODES)('with %s', (_, options) => {
  test('Pagefind indexes each formula once, in readable form', async () => {
    const { index } = await pagefind.createIndex({})
    const page = html(options)
    // A heading has no second form, since its text makes its id.
    const heading = options.output === 'mathml' ? 'α2' : 'α^2'
    // React gives the bare attribute a value.
    for (const body of [page, page.replace(/data-pagefind-ignore(?!=)/g, '$&="true"')])
      await index.addHTMLFile({ url: `/${body.length}`, content: `<html lang="en"><body>${body}</body></html>` })
    const fragments = (await index.getFiles()).files.filter(({ path }) => path.endsWith('.pf_fragment'))
    expect(fragments.length).toBeGreaterThan(0)
    for (const fragment of fragments) {
      const json = String(gunzipSync(fragment.content))
      const { content } = JSON.parse(json.slice(json.indexOf('{')))
      expect(content.replaceAll('\u2060', '').replaceAll('&lt;', '<')).toBe(
        `On ${heading}. A 2×2 of 1/3, 10^3 and endpos <: (1). a < √b (1)`,
      )
    }
  })

  test('a feed has readable text', () => {
    expect(
      toFeed(html(options), { output: 'text' })
        .replace(/ id="eq-a"|<span><\/span>/g, '')
        .replace('<span></span>', ''),
    ).toBe(
      '<h1>On α^2</h1>\n<p>A 2×2 of 1/3, 10^3 and endpos &#x3C;: <a class="noad-ref" href="#eq-a">(1)</a>.</p>\n<p>a &#x3C; √b (1)</p>',
    )
  })

  test('a feed has MathML that needs nothing else, and its references still lead somewhere', () => {
    const feed = toFeed(html(options))
    expect(feed).not.toMatch(/<(?:svg|style|link|annotation)|pagefind|hidden|\$|\u2060/)
    expect(feed).toContain('id="eq-a"')
    const sources = Array.from(
      feed.matchAll(/<math xmlns="[^"]+"(?: display="block")? alttext="(.+?)"/g),
      ([, tex]) => tex,
    )
    expect(sources.slice(0, 4)).toEqual(
      options.output === 'svg' ? [] : [tex`2 \times 2`, tex`\frac{1}{3}`, '10^3', 'endpos'],
    )
    expect(toFeed(feed)).toBe(feed)
  })
})

test('a feed keeps every other byte, and a bad formula’s source', () => {
  const [before, after] = ["<P class='noadic'>a &amp; b<br/>", '<img src=a.png></P><!-- noad -->']
  const formula = html({}, '$x$').replace(/<\/?p>/g, '')
  expect(toFeed(before + formula + after, { output: 'text' })).toBe(`${before}x${after}`)
  expect(toFeed(html({}, tex`$\bad$`))).toContain('>\\bad<')
  expect(() => toFeed(undefined)).toThrow('toFeed takes HTML as a string, not undefined')
  expect(() => toFeed('', { output: 'svg' })).toThrow("must be 'mathml' or 'text'")
})
