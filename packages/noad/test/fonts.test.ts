import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { toHtml } from 'hast-util-to-html'
import { afterAll, describe, expect, test } from 'vitest'
import { createTypesetter } from '../src/index.ts'

const tex = String.raw
const root = mkdtempSync(join(tmpdir(), 'noad-'))
afterAll(() => rmSync(root, { recursive: true }))

const glyphsIn = (name, more = {}) => ({ directory: join(root, name), url: '/fonts/', ...more })
const render = (formulas, options = { glyphs: glyphsIn('shared') }) => {
  const page = createTypesetter(options)
    .createPage()
    .render(formulas.map((formula) => (formula.tex ? formula : { tex: formula })))
  return page.formulas.map(({ node }) => toHtml(node))
}
const cssIn = (name) => readFileSync(join(root, name, 'noad.css'), 'utf8')
const textOf = (html) => html.replace(/<[^>]*>/g, '')

describe('the folder', () => {
  test('has the stylesheet, every font that it names and the licence, before any page', () => {
    createTypesetter({ glyphs: { directory: pathToFileURL(join(root, 'all')), url: '/my fonts' } })
    const named = Array.from(cssIn('all').matchAll(/url\("\/my%20fonts\/(.+?)"\)/g), ([, name]) => name)
    expect(named.length).toBeGreaterThan(100)
    expect(readdirSync(join(root, 'all')).sort()).toEqual(
      [...named, 'LICENSE-new-computer-modern.txt', 'noad.css'].sort(),
    )
  })

  test('is left alone by pages, and mended if a file goes', () => {
    const options = { glyphs: glyphsIn('kept', { url: 'relative/' }) }
    const typesetter = createTypesetter(options)
    const state = () =>
      readdirSync(options.glyphs.directory).map((name) => [name, statSync(join(root, 'kept', name)).mtimeMs])
    const before = state()
    render([tex`\aleph \mathfrak{Z}`], { ...options, scale: 2 })
    expect(state()).toEqual(before)
    expect(cssIn('kept')).toMatch(/url\("n0\./)

    rmSync(options.glyphs.directory, { recursive: true })
    typesetter.createPage().render([{ tex: 'x' }])
    expect(state().map(([name]) => name)).toEqual(before.map(([name]) => name))
  })

  test('cannot serve two sets of fonts at once, but a new set can follow the old', () => {
    const [first, second] = [{}, { font: 'computer-modern' }].map((fonts) =>
      createTypesetter({ ...fonts, glyphs: glyphsIn('two') }),
    )
    expect(() => first.createPage().render([{ tex: 'x' }])).toThrow(/also in use with other fonts/)
    expect(second.createPage().render([{ tex: 'x' }]).formulas[0].error).toBeUndefined()
  })

  test("another's noad.css is not replaced, and a folder that cannot be made is named", () => {
    writeFileSync(join(root, 'noad.css'), 'p{}')
    expect(() => createTypesetter({ glyphs: glyphsIn('') })).toThrow(/noad\.css is not Noad's/)
    expect(cssIn('')).toBe('p{}')
    expect(() => createTypesetter({ glyphs: glyphsIn('noad.css/x') })).toThrow(/glyphs\.directory names .*ENOTDIR/)
  })

  test.each([{ url: undefined }, { url: '/a?b' }, { directory: '' }, { link: 1 }, { file: 'a.svg' }])(
    '%j is refused',
    (more) => {
      expect(() => createTypesetter({ glyphs: glyphsIn('never', more) })).toThrow(/The option glyphs must be/)
    },
  )
})

describe('a page', () => {
  test('has text in place of outlines, but for assemblies and what is mirrored', () => {
    const [plain, tall, mirrored] = render([tex`\log x_i`, tex`\left(\rule{0pt}{9em}x\right.`, tex`\reflectbox{R}`])
    expect(textOf(/<svg.*<\/svg>/.exec(plain)[0])).toBe('log\u00a0xi')
    expect(plain).not.toMatch(/<path|<use|style=/)
    expect(tall).toMatch(/<path id=.*<use.*<text/)
    expect(mirrored).toMatch(/<use[^>]* transform="matrix\(-1/)
  })

  test('has no space beside a tag, where a minifier would drop it', () => {
    const [html] = render([tex`a = \log b = \mathbf{c} = d_i = \text{e f} = g`])
    expect(/<text.*<\/text>/.exec(html)[0]).toMatch(/^(?!.*(?:> | <)).*a =.*e f/)
  })

  test('every class that it has is in the stylesheet', () => {
    const rows = tex`\begin{flalign}a&=\llap{b}&c\label{a}\\[-1em]\intertext{so}\colorbox{red}{$\frac12$}\end{flalign}`
    const displays = [rows, tex`\abovedisplayskip=-300em x\tag{${'long '.repeat(30)}}`, tex`\bad`, 'a+'.repeat(40)]
    const inline = [tex`\!`, tex`\begin{array}{c|c}a&b\end{array}`, `{${'a+'.repeat(40)}}`, 'a+'.repeat(40)]
    const html = render([...displays.map((tex) => ({ tex, display: true })), ...inline]).join('')
    const names = new Set(Array.from(html.matchAll(/ class="(.+?)"/g), ([, list]) => list.split(' ')).flat())
    names.delete('noad-tag')
    expect(names.size).toBeGreaterThan(25)
    for (const name of names) expect(cssIn('shared')).toMatch(new RegExp(`\\.${name}[^\\w-]`))
  })

  test('a heading has the text that it has with outlines', () => {
    const formulas = [{ tex: 'y' }, { tex: tex`O(n^2 \log n)`, heading: true }]
    expect([{}, undefined].map((options) => textOf(render(formulas, options)[1]))).toEqual([
      'O(n^2 log n)',
      'O(n^2 log n)',
    ])
  })

  test('links the stylesheet once if asked, from a formula that stays', () => {
    const html = render([{ tex: 'x', transient: true }, 'y', 'z'], { glyphs: glyphsIn('shared', { link: true }) })
    expect(html.map((each) => each.includes('<link rel="stylesheet" href="/fonts/noad.css">'))).toEqual([
      false,
      true,
      false,
    ])
  })
})
