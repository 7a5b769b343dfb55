import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import rehypeNoad from '../src/index.ts'

const render = (html, options) =>
  String(unified().use(rehypeParse, { fragment: true }).use(rehypeNoad, options).use(rehypeStringify).processSync(html))
const formulasIn = (html) => [...html.matchAll(/x-tex">([^<]*)/g)].map(([, tex]) => tex)

test.each([
  [String.raw`<pre class="mathjax_process">let \(a\) and \(b\)</pre>`, ['a', 'b']],
  [String.raw`<pre class="mathjax_process">\[a\] let</pre>`, ['a']],
  ['<pre>let <code class="language-math">a</code></pre>', ['a']],
  ['<pre><code class="language-math">a</code><b>let</b></pre>', ['a']],
])('%s keeps its text and all its formulas', (source, formulas) => {
  const html = render(source, { delimiters: true })
  expect(html).toMatch(/<pre.*(?:>| )let(?:<| )/s)
  expect(formulasIn(html)).toEqual(formulas)
})

test('a fence goes with the button of a theme', () => {
  const html = render('<pre>\n<code class="language-math">a</code> <button>Copy</button></pre>')
  expect(html).toMatch(/^<span class="noad noad-display"/)
  expect(html).not.toContain('Copy')
})

test("MathJax's tags are the option numbering, for Sphinx's displays too", () => {
  const source = String.raw`<div class="math notranslate nohighlight"><span class="eqno">(1)</span>\[a\]</div>`
  const html = render(source, { delimiters: true, tex: { tags: 'all' } })
  expect(html).toBe(render(source, { delimiters: true, numbering: 'all' }))
  expect(html).not.toContain('noad-tag')
})
