import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeNoad from 'rehype-noad'
import rehypeRaw from 'rehype-raw'
import { describe, expect, test } from 'vitest'
import remarkNoad from '../src/index.ts'
import remarkNoadSyntax from '../src/syntax.ts'
import { pipeline, render, routes, undefinedGlyphs } from './pipelines.ts'

const tex = String.raw
const equation = (name) => tex`\begin{equation}${name}\label{${name}}\end{equation}`

describe.each(routes())('%s', (_, processor) => {
  test('shares numbers and definitions with the page, in its order', () => {
    const source = [
      equation('a'),
      tex`<div>$\def\z{y}$${equation('b')} is \eqref{b}, not \eqref{c}.</div>`,
      equation('c'),
      tex`$\z$ \eqref{b}`,
    ]
    const { text, messages, html } = render(processor, source.join('\n\n'))
    expect([text, messages, undefinedGlyphs(html)]).toEqual(['is (2), not (3). (2)', [], []])
  })

  test('adds no space around a formula, and leaves the rest as it is', () => {
    const { html } = render(processor, '<figure><figcaption title="$a$">($b$)</figcaption></figure>')
    expect(html).toMatch(/<figure><figcaption title="\$a\$">\(<s.*<\/span>\)<\/figcaption><\/figure>$/)
  })

  test('decodes references and line breaks in a formula, whose text stays text', () => {
    const page = render(processor, tex`<p>$$a &lt; b &amp; c \\<br>&#x3b1;$$ $\text{&lt;img src=x&gt;}$</p>`)
    expect(page.formulas).toEqual(['a < b & c \\\\\nα', tex`\text{<img src=x>}`])
    expect(page.html).not.toContain('<img')
  })

  test('reads no code, script, style, comment or attribute, though blank lines part their blocks', () => {
    const source = [
      '<div a="> $a$" b=\'$b$\'><script>$c$ <b>$d$</b></script><style>$e$</style><!-- <b>$f$ --><textarea>$g$</textarea>',
      '<div><pre>$h$',
      '<p>$i$</p></pre><svg><text>$j$</text></svg><code><code></code>$k$</code>$z$</div>',
    ]
    expect(render(processor, source.join('\n\n'))).toMatchObject({ formulas: ['z'], messages: [] })
  })

  test.each(['\n', '\r\n'])('gives a message the place in the file (%j)', (ending) => {
    const source = ['A', '', '> - <div>$x$ and', '>   $y$, $z + \\zzz$, $\\alpha', '>   </div>'].join(ending)
    expect(render(processor, source).messages.toSorted()).toEqual(['4:15 undefined-command', '4:22 possible-math'])
  })

  test('takes the labels of other tools', () => {
    expect(render(processor, '<div>\n$$x$$ {#eq-a}\n@eq-a\n</div>')).toMatchObject({ text: 'Equation 1', messages: [] })
  })
})

const PAGE = tex`<div>$\alpha$ ${equation('a')}</div>`
const PLUGINS = [
  ['remark-noad', [remarkNoad], []],
  ['the syntax and rehype-noad', [remarkNoadSyntax], [rehypeNoad]],
]

describe.each(PLUGINS)('with %s', (_, remark, rehype) => {
  test('HTML that is dropped takes no number and gives no error', () => {
    const source = `${PAGE}\n\n<p>$\\zzz$</p>\n\n${equation('b')}\n\n\\eqref{b} $\\alpha$`
    const { text, messages, formulas, html } = render(pipeline(remark, rehype, {}), source)
    expect([text, messages, formulas.length, undefinedGlyphs(html)]).toEqual(['(1)', [], 2, []])
  })

  test('HTML that is escaped shows as it was written', () => {
    const escaping = (...plugins) => pipeline(...plugins, { allowDangerousHtml: true }, {})
    expect(render(escaping(remark, rehype), PAGE).html).toBe(render(escaping([], []), PAGE).html)
    expect(undefinedGlyphs(render(escaping(remark, rehype), `${PAGE}\n\n$\\alpha$`).html)).toEqual([])
  })

  test('react-markdown escapes, skips or parses it as it would without Noad', () => {
    const show = (props) => renderToStaticMarkup(createElement(Markdown, props, PAGE))
    const plugins = { remarkPlugins: remark, rehypePlugins: rehype }
    expect(show(plugins)).toBe(show({}))
    expect(show({ ...plugins, skipHtml: true })).toBe('')
    expect(show({ ...plugins, rehypePlugins: [rehypeRaw, ...rehype] }).match(/<annotation/g)).toHaveLength(2)
  })
})

test('a copy of a frozen processor decides for itself', () => {
  const escaping = pipeline([remarkNoad], [], { allowDangerousHtml: true }, {}).freeze()
  expect(render(escaping().use(rehypeRaw), PAGE).formulas).toHaveLength(2)
  expect(render(escaping, PAGE).formulas).toHaveLength(0)
})

test.each([{ mathInHtml: false }, { syntax: 'remark-math' }])('%j leaves HTML alone', (options) => {
  expect(render(pipeline([[remarkNoad, options]]), PAGE).html).toBe(PAGE)
})

test('the syntax alone leaves no mark in HTML that stays raw', () => {
  expect(render(pipeline([remarkNoadSyntax]), PAGE).html).toBe(PAGE)
})

test('math in a raw heading or link is as in a markdown one', () => {
  const { html } = render(pipeline([remarkNoad]), tex`<h2>$$\alpha$$</h2><a href="u">\eqref{a}</a>${equation('a')}`)
  expect(html).toMatch(/<h2>.*aria-label="α".*<\/h2><a href="u">\(1\)<\/a>/)
  expect(html.match(/noad-display/g)).toHaveLength(1)
})
