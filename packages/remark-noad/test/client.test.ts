// These read the build: the client entries, and the loading of rare packages, exist only there.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { toHtml } from 'hast-util-to-html'
import { createTypesetter } from 'noad'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { PHYSICS, readSections } from '../../../apps/docs/src/support/examples.ts'
import remarkNoad from '../src/index.ts'
import remarkSyntax from '../src/syntax.ts'

const { raw } = String
const require = createRequire(import.meta.url)
const cwd = fileURLToPath(new URL('..', import.meta.url))
const directory = mkdtempSync(join(tmpdir(), 'noad-client-'))

const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    minify: true,
    format: 'esm',
    tsconfigRaw: {},
    ...options,
  })

// A bundle in a folder of its own has no file of Noad's to read.
const outfile = join(directory, 'client.cjs')
bundle(
  `export * as client from 'noad/client'
  export { default as remarkClient } from 'remark-noad/client'
  export { default as rehypeClient } from 'rehype-noad/client'
  export { default as all } from 'noad/client/all'
  export { default as mhchem } from 'noad/client/mhchem'
  export { default as roman } from 'noad/client/font-roman'`,
  { platform: 'node', format: 'cjs', outfile },
)
const { client, remarkClient, rehypeClient, all, mhchem, roman } = require(outfile)

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterAll(() => {
  warn.mockRestore()
  rmSync(directory, { recursive: true })
})

const withFonts = createTypesetter({ glyphs: { directory, url: '/' } })
const one = (math, tex, display = false) => math.createPage().render([{ tex, display }]).formulas[0]
const html = (math, tex, display) => toHtml(one(math, tex, display).node ?? [])
const messageOf = ({ error, warnings }) => (error ?? warnings[0])?.message
const remark = (text, options) =>
  unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkClient, options)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeRaw)
    .use(rehypeStringify)
    .processSync(text)

/** The client draws these in web fonts, where the full entry has outlines. */
const hasExtraText = (markup) => /[\ue000-\uf8ff]/.test(markup)
const isScript = (tex) => /\\(math|sym)?scr\b/.test(tex)
const needsTfm = (tex) => /\\([lr]hook|mapstochar)\b/.test(tex)
const pictures = (markup) => markup.match(/<svg aria-hidden[^>]*>/g)

// All of them take some seconds, and are run with the corpus.
const examples = readSections()
  .flatMap(({ title, entries }) =>
    entries.map((entry) => ({ ...entry, start: title === PHYSICS ? '\\require{physics}' : '' })),
  )
  .flatMap(({ tex, type, start }) => (tex ? [[start + tex, type === 'display']] : []))
  .filter((_, index) => process.env.CORPUS || index % 12 === 0)

// If this fails, move something into a rare package, or out of packages/fonts/scripts/client/characters.ts.
test.each(['remark-noad/client', 'rehype-noad/client'])('%s is within 200 kB, minified and gzipped', (path) => {
  const { outputFiles } = bundle(`export { default } from '${path}'`, { write: false })
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(200_000)
})

test('with all imports, every example has the markup of the full entry', () => {
  const math = client.createTypesetter({ imports: [all] })
  const differing = examples.filter(([tex, display]) => {
    const [ours, theirs] = [math, withFonts].map((each) => html(each, tex, display))
    if (needsTfm(tex)) return !ours.includes('is only in the full entry')
    return isScript(tex) ? String(pictures(ours)) !== String(pictures(theirs)) : ours !== theirs
  })
  expect(examples.length).toBeGreaterThan(100)
  expect(differing).toEqual([])
})

test('with none, an example is set or names an import', () => {
  const math = client.createTypesetter()
  const names = new Set(all.map(({ name }) => name))
  const unexplained = examples.filter(([tex, display]) => {
    const message = messageOf(one(math, tex, display))
    if (message === undefined || names.has(/'noad\/client\/(.+?)'/.exec(message)?.[1])) return false
    return message !== messageOf(one(withFonts, tex, display))
  })
  expect(unexplained).toEqual([])
})

test.each([
  raw`\sum_{i=1}^{n^2} \frac{\partial f}{\partial x_i} \le \sqrt[3]{\int_0^\infty \Gamma(t)\,dt}`,
  raw`\left\{ \begin{matrix} a \\ b \\ c \\ d \\ e \end{matrix} \right) \overbrace{abcdefghij}^k \xrightarrow{long label}`,
  raw`\text{“Office” AVATAR café Erdős \textbf{\textit{Waffle}} \textsc{Knuth}} \mathrm{diff} \mathsf{A\Gamma} \mathtt{x}`,
  raw`\mathbb{R} \mathcal{L}_{\mathfrak{g}} \boldsymbol{\alpha x} \hat a \widehat{abc} \varnothing \nsubseteq \Join`,
])('everyday LaTeX has the markup of the full entry: %s', (tex) => {
  expect(messageOf(one(client.createTypesetter(), tex, true))).toBeUndefined()
  expect(html(client.createTypesetter(), tex, true)).toBe(html(withFonts, tex, true))
})

test('what the full entry draws as outlines is text in a font of the stylesheet, in a picture of the same size', () => {
  const tex = raw`\mathrm{softmax} x^{y^{\mathcal A}} \hat{\mathscr{F}}_{\mathscr{G}} \mathbf{\hat y}`
  const markup = html(client.createTypesetter(), tex)
  expect([hasExtraText(markup), markup.includes('<path')]).toEqual([true, false])
  expect(pictures(markup)).toEqual(pictures(html(withFonts, tex)))
  const path = require.resolve('noad/client.css')
  const css = readFileSync(path, 'utf8')
  for (const [, name] of markup.matchAll(/class="(n\d[\w-]*)"/g)) expect(css).toContain(`font-family:noad-${name};`)
  for (const [, file] of css.matchAll(/url\("(.+?)\?/g)) expect(existsSync(join(path, '..', file)), file).toBe(true)
})

const CORPUS = fileURLToPath(new URL('../../../../shared/corpus', import.meta.url))

test.runIf(process.env.CORPUS && existsSync(CORPUS))(
  'the corpus needs no import, and has the same layout',
  { timeout: 360_000 },
  () => {
    const math = client.createTypesetter()
    const parser = unified().use(remarkParse).use(remarkSyntax)
    const formulasOf = (node) =>
      /^(inlineM|m)ath$/.test(node.type)
        ? [{ tex: node.value, display: node.type === 'math' }]
        : (node.children ?? []).flatMap(formulasOf)
    for (const name of readdirSync(CORPUS, { recursive: true }).filter((name) => name.endsWith('.md'))) {
      const formulas = formulasOf(parser.parse(readFileSync(join(CORPUS, name), 'utf8')))
      const [ours, theirs] = [math, withFonts].map((each) => each.createPage().render(formulas).formulas)
      expect(ours.map(messageOf), name).toEqual(theirs.map(messageOf))
      const frames = (results) => results.map(({ node }) => pictures(toHtml(node ?? [])))
      expect(frames(ours), name).toEqual(frames(theirs))
    }
  },
)

describe('what is not imported', () => {
  test.each([
    [raw`\ce{H2O}`, 'mhchem'],
    [raw`\begin{tikzcd}a\end{tikzcd}`, 'tikz-cd'],
    [raw`\require{physics}\dv{f}{x}`, 'physics'],
    [raw`\begin{array}{p{2cm}}a\end{array}`, 'array'],
  ])('%s fails and names %s', (tex, name) => {
    const { error } = one(client.createTypesetter(), tex)
    expect([error.code, error.message]).toEqual([
      'unsupported-command',
      expect.stringContaining(`'noad/client/${name}'`),
    ])
  })

  test('a font that only the full entry has is named', () => {
    expect(messageOf(one(client.createTypesetter(), raw`\fam1 x`))).toBe('The font cmmi10 is only in the full entry')
  })

  test('a character still shows, with a warning on its own formula at every render', () => {
    const formulas = [raw`\text{Жук}\eqref{a}`, raw`x\tag1\label{a}`, raw`\textsf{\textsc{a}}`].map((tex) => ({
      tex,
      display: true,
    }))
    for (const _ of [0, 1]) {
      const results = client.createTypesetter().createPage().render(formulas).formulas
      expect(
        results.map(({ warnings }) => warnings.map(({ message }) => /client\/([\w-]+)/.exec(message)[1]).sort()),
      ).toEqual([['font-roman'], [], ['font-sans']])
      expect(toHtml(results[0].node)).toMatch(/<text[^>]*>Жук/)
    }
    const tex = raw`\text{Жук a̋}`
    expect(html(client.createTypesetter({ imports: [roman] }), tex)).toBe(html(withFonts, tex))
    expect(one(client.createTypesetter(), raw`\text{数}`).warnings).toEqual([])
  })

  test('a preamble may name a package, and its faults are not lost', () => {
    const set = (preamble) => one(client.createTypesetter({ preamble }), raw`\RR`)
    expect(set(raw`\usepackage[per-mode=symbol]{siunitx}\def\RR{R}`).text).toBe('R')
    expect(() => set(raw`\newcommand{\RR}[x]{R}`)).toThrow('In the preamble at line 1')
    expect(() => set(raw`\documentclass{article}`)).toThrow("'noad/client/preamble'")
    expect(() => set(raw`\usepackage{geometry}`)).toThrow("'noad/client/preamble'")
  })

  test.each([
    [{ font: 'computer-modern' }, 'no option font'],
    [{ textFonts: 'math' }, 'no option textFonts'],
    [{ pageText: true }, 'no option pageText'],
    [{ fontFeatures: ['cv01'] }, 'no option fontFeatures'],
    [{ imports: ['mhchem'] }, 'The option imports must be'],
    [{ preamble: 'macros.tex' }, 'reads no file'],
    [{ numbering: 'some' }, 'The option numbering must be'],
  ])('%j is refused', (options, message) => {
    expect(() => remark('$x$', options)).toThrow(message)
  })
})

describe('rendering again', () => {
  test('equal options share a typesetter, and only a few are kept', () => {
    const make = (value) => client.createTypesetter({ macros: { '\\a': value }, imports: [mhchem] })
    const first = make('x')
    expect(make('x')).toBe(first)
    expect(one(make('y'), raw`\a`).text).toBe('y')
    for (const value of 'abcd') make(value)
    expect(make('x')).not.toBe(first)
  })

  test('a growing text comes out as without the cache', () => {
    const text = raw`Let $\frac{a+b}{c}+\sqrt{x}$ and $\def\b{q}\b$, then $\b$ $$\frac{a+b}{c} \tag{1}\label{e}$$ \eqref{e}`
    for (let end = 1; end <= text.length; end += 3) {
      const [cached, plain] = [{}, { cache: false }].map((options) => String(remark(text.slice(0, end), options)))
      expect(cached).toBe(plain)
    }
  })

  test('a page spends its budget at the same formula, whatever is cached', () => {
    const formulas = Array.from({ length: 40 }, () => ({ tex: 'a+'.repeat(200) }))
    const failed = (cache) =>
      client
        .createTypesetter({ cache, limits: { pageWork: 3 } })
        .createPage()
        .render(formulas)
        .formulas.findIndex(({ error }) => error)
    expect(failed(false)).toBeGreaterThan(1)
    expect([failed(true), failed(true)]).toEqual([failed(false), failed(false)])
  })
})

describe('the plugins', () => {
  test('agree, and need no options', () => {
    const text = 'A $x^2$.\n\n$$\n\\frac12\n$$'
    const viaRehype = unified()
      .use(remarkParse)
      .use(remarkMath)
      .use(remarkRehype)
      .use(rehypeClient)
      .use(rehypeRaw)
      .use(rehypeStringify)
    expect(pictures(String(remark(text)))).toHaveLength(2)
    expect(pictures(String(viaRehype.processSync(text)))).toEqual(pictures(String(remark(text))))
  })

  test('math in raw HTML is written as the full entry writes it', () => {
    const text = raw`<div>$$\cancel{a<b}\href{#x}{\text{"数"\&}}\pmb{c}\left(\rule{1pt}{9em}\right)${'a+'.repeat(30)}\tag1$$ $\oops$</div>`
    const theirs = unified()
      .use(remarkParse)
      .use(remarkNoad, { glyphs: { directory, url: '/' } })
      .use(remarkRehype, { allowDangerousHtml: true })
      .use(rehypeRaw)
      .use(rehypeStringify)
    expect(String(remark(text, { imports: [all] }))).toBe(String(theirs.processSync(text)))
  })

  test('errorColor shows, and unread front matter is reported', () => {
    const file = remark('---\nmacros: {a: b}\n---\n$\\a$', { errorColor: 'teal' })
    expect(String(file)).toContain('style="color:teal"')
    expect(file.messages.map(({ ruleId }) => ruleId)).toEqual(['invalid-front-matter', 'undefined-command'])
  })
})

test('Node loads a rare package when one of its names is used, and no other', () => {
  const program = raw`
    import { createTypesetter } from 'noad'
    const { scripts } = await import(new URL('node/index.js', import.meta.resolve('noad')))
    const loaded = () => [...scripts.keys()].flatMap((url) => /packages.([\w-]+)\.cjs$/.exec(url)?.[1] ?? [])
    const math = createTypesetter({ preamble: '\\usepackage{mhchem}' })
    try { math.toSvg('\\xymatrx') } catch ({ message }) { console.log(message, loaded().includes('xy')) }
    math.toSvg('\\ce{H2O}')
    console.log(loaded().filter((name) => name !== 'preamble').join())`
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd, encoding: 'utf8' })).toBe(
    'Undefined command \\xymatrx; did you mean \\xymatrix? false\nmhchem\n',
  )
})
