import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import rehypeNoad from 'rehype-noad'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, onTestFinished, test } from 'vitest'
import remarkNoad from '../src/index.ts'
import remarkNoadSyntax from '../src/syntax.ts'

const PIPELINES = {
  'remark-noad': (options) => [[remarkNoad, options], remarkRehype],
  'rehype-noad': (options) => [remarkNoadSyntax, remarkRehype, [rehypeNoad, options]],
}
const equations = (labels) => labels.map((label) => `\n\n\\begin{equation}x \\label{${label}}\\end{equation}`).join('')
const PAGE = `${equations([...'abcdefghij'])}

\\begin{subequations}\\begin{gather}x \\label{s} \\\\ y \\label{t} \\\\ z \\label{u}\\end{gather}\\end{subequations}

$$x \\tag{$\\ast$} \\label{star}$$`

describe.each(Object.keys(PIPELINES))('%s', (name) => {
  const render = (value, options = {}, rest = {}) =>
    unified()
      .use(remarkParse)
      .use(PIPELINES[name](options))
      .use(rehypeStringify)
      .processSync({ value, ...rest })
  const paragraph = (file) => /<p>(.*?)<\/p>/s.exec(String(file))[1].replaceAll('\u00a0', ' ')
  const words = (file) => paragraph(file).replace(/<[^>]*>/g, '')

  test.each([
    ['\\cref{b}', 'eq. (2)'],
    ['\\Cref{b}', 'Equation (2)'],
    ['\\autoref{b}', 'Equation 2'],
    ['\\labelcref{a,b}', '(1) and (2)'],
    ['\\cref{j, b}', 'eqs. (2) and (10)'],
    ['\\Cref{c,a,b}', 'Equations (1) to (3)'],
    ['\\cref{star,g,a,b,c,e}', 'eqs. (1) to (3), (5), (7) and (∗)'],
    ['\\cref{u,s,t,j}', 'eqs. (10) and (11a) to (11c)'],
    ['\\crefrange{a}{d}', 'eqs. (1) to (4)'],
    ['\\cref{a,a}', 'eq. (1)'],
    ['\\cref{nowhere}', '??'],
    ['\\cref{nowhere,a}', 'eqs. (1) and ??'],
  ])('%s reads %s', (tex, expected) => {
    const file = render(`${tex}${PAGE}`)
    expect(words(file)).toBe(expected)
    expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(tex.includes('nowhere') ? ['unknown-label'] : [])
  })

  test('each of several references is a link, unless they stand in one', () => {
    expect(paragraph(render(`\\cref{a,c}${PAGE}`))).toBe(
      '<span class="noad-ref"><a class="noad-ref" href="#eq-a">eqs. (1)</a> and <a class="noad-ref" href="#eq-c">(3)</a></span>',
    )
    expect(paragraph(render(`[\\cref{a,c}](x)${PAGE}`))).toBe('<a href="x">eqs. (1) and (3)</a>')
  })

  test("cleveref's options hold, and a page's prefix wins over the preamble's counters", () => {
    const preamble =
      '\\usepackage[capitalise,noabbrev]{cleveref}\\numberwithin{equation}{section}\\setcounter{section}{2}'
    expect(words(render(`\\cref{a}${PAGE}`, { preamble }))).toBe('Equation (2.1)')
    expect(words(render(`\\cref{s}${PAGE}`, { preamble, numberPrefix: 3 }))).toBe('Equation (3.11a)')
  })

  test('\\crefname names equations, in both cases', () => {
    const preamble = '\\crefname{figure}{fig.}{figs.}\\crefname{equation}{formula}{formulas}'
    expect(words(render(`\\cref{a} \\Cref{a,b}${PAGE}`, { preamble }))).toBe('formula (1) Formulas (1) and (2)')
  })

  test.each([
    [{ numberPrefix: 3 }, {}, '(3.1) (3.11a) (∗)'],
    [{ numberPrefix: 'S' }, {}, '(S1) (S11a) (∗)'],
    [{ numberPrefix: (file) => file.stem }, {}, '(2.4.1) (2.4.11a) (∗)'],
    [{ numberPrefix: 3 }, { numberPrefix: 'A.' }, '(A.1) (A.11a) (∗)'],
    [{}, { math: { numberPrefix: 0 } }, '(0.1) (0.11a) (∗)'],
  ])('numbers take a prefix: %j %j', (options, matter, expected) => {
    const file = render(`\\eqref{a} \\eqref{s} \\eqref{star}${PAGE}`, options, { path: '2.4.md', data: { matter } })
    expect(words(file)).toBe(expected)
  })

  test.each(['one-', (file) => `${file.stem}-`])('ids take a prefix: %s', (idPrefix) => {
    const html = String(render(`\\eqref{e} $\\eqref{e}$${equations(['e'])}`, { idPrefix }, { path: 'one.md' }))
    expect(new Set(html.match(/(?:id="|href="#)[\w-]*eq-e/g))).toEqual(new Set(['id="one-eq-e', 'href="#one-eq-e']))
  })

  test("one file's labels serve another, in prose and in formulas", () => {
    const { mathLabels } = render(PAGE, { numberPrefix: 3 }).data
    expect(mathLabels.get('star')).toEqual({ text: '∗', id: 'eq-star' })
    const findLabel = (label) => {
      const found = mathLabels.get(label)
      return found && { text: found.text, href: `three.html#${found.id}` }
    }
    const file = render(`\\eqref{a} \\cref{b,c,d}\n\n$x \\overset{\\eqref{e}}= y$${equations(['a'])}`, { findLabel })
    expect(words(file)).toBe('(1) eqs. (3.2) to (3.4)')
    expect(String(file)).toMatch(/<svg.*<a href="three\.html#eq-e" aria-label="\(3\.5\)"/)
    expect(file.messages).toEqual([])
  })

  test("the link to the web fonts' stylesheet is not lost with a reference that becomes text", () => {
    const directory = mkdtempSync(join(tmpdir(), 'noad-fonts-'))
    onTestFinished(() => rmSync(directory, { recursive: true }))
    const file = render(`[\\eqref{a}](x)${equations(['a'])}`, { glyphs: { directory, url: '/f/', link: true } })
    expect(paragraph(file)).toBe('<a href="x">(1)</a>')
    expect(String(file).match(/<link [^>]*>/g)).toEqual(['<link rel="stylesheet" href="/f/noad.css">'])
  })

  test('a wrong prefix is named', () => {
    expect(() => render('', { idPrefix: 1 })).toThrow('The option idPrefix must be text')
    expect(() => render('', { findLabel: {} })).toThrow('The option findLabel must be a function')
    const { messages } = render('$x$', {}, { data: { matter: { numberPrefix: [3] } } })
    expect(messages[0].reason).toMatch(/^In the front matter: numberPrefix must be a number, or text/)
  })
})
