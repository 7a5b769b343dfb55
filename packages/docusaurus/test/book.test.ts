import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { compileSync } from '@mdx-js/mdx'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createPlugin } from '../src/plugin.ts'

let siteDir: string
let log: string[]
beforeEach(() => {
  siteDir = mkdtempSync(join(tmpdir(), 'noad-docusaurus-'))
  log = []
  for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation((text) => log.push(text))
})
afterEach(() => {
  vi.restoreAllMocks()
  rmSync(siteDir, { recursive: true })
})

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(siteDir, name)), { recursive: true })
    writeFileSync(join(siteDir, name), text)
  }
}
const equation = (label) => `\\begin{equation}x \\label{${label}}\\end{equation}\n\n`
const entry = (name) => ({ source: `@site/${name}.mdx`, permalink: `/${name}` })

/** A run of Docusaurus whose docs are these, by version. The first version is the latest. */
function start(versions = {}, config = {}) {
  const parseFrontMatter = async ({ frontMatter = {}, content = '' }) => ({ frontMatter, content })
  const siteConfig = { onBrokenAnchors: 'warn', markdown: { parseFrontMatter }, ...config }
  const plugin = createPlugin({
    siteDir,
    generatedFilesDir: siteDir,
    baseUrl: '/',
    i18n: { currentLocale: 'en' },
    siteConfig,
  })
  const loadedVersions = Object.entries(versions).map(([versionName, names], index) => ({
    versionName,
    isLast: index === 0,
    docs: names.map(entry),
  }))
  const load = () =>
    plugin.allContentLoaded({ allContent: { docs: { default: { loadedVersions } }, other: { a: undefined } } })
  load()
  const options = { metadataPath: (path) => path.replace(/mdx$/, 'json') }
  const use = [
    { loader: '/@docusaurus/mdx-loader/index.js', options },
    { loader: '/plugin-content-blog/lib/markdownLoader.js' },
  ]
  const rule = { use }
  for (const _ of ['client', 'server'])
    plugin.configureWebpack().plugins[0].apply({ options: { module: { rules: [rule] } } })
  const [listed, whole] = rule.oneOf.map(({ use }) => use[0].options)
  function compile(name, { beforeDefaultRemarkPlugins: remarkPlugins, rehypePlugins } = whole, cut = (text) => text) {
    const path = join(siteDir, `${name}.mdx`)
    const value = cut(readFileSync(path, 'utf8'))
    return String(compileSync({ path, value }, { remarkPlugins, rehypePlugins, jsx: true }))
  }
  const stamp = () => readFileSync(whole.dependencies[0], 'utf8')
  const titles = (page) => siteConfig.markdown.parseFrontMatter({ filePath: join(siteDir, 'a.mdx'), ...page })
  return { load, compile, listed, whole, stamp, titles, parseFrontMatter }
}
const links = (code) =>
  Array.from(code.matchAll(/className="noad-ref" href="([^"]*)">\{"([^"]*)"/g), ([, ...link]) => link.join(' '))

test('a reference finds another page, and only a changed answer outdates compiled pages', () => {
  const front = '---\nnumberPrefix: 3\n---\n\n<!-- $$y \\tag{9} \\label{eq-e}$$ -->\n\n## Head {#id}\n\n'
  write({ 'a.mdx': 'See \\eqref{eq-e} and @eq-e.', 'b.mdx': `${front}<Tab>\n\n    ${equation('eq-e')}</Tab>` })
  const docs = { current: ['a', 'b'] }
  const first = start(docs, { trailingSlash: true })
  expect(links(first.compile('a'))).toEqual(['/b/#eq-e (3.1)', '/b/#eq-e Equation 3.1'])
  const stamp = first.stamp()

  write({ 'b.mdx': `${front}More words.\n\n${equation('eq-e')}${equation('unasked')}` })
  const second = start(docs, { trailingSlash: true })
  expect(second.stamp()).toBe(stamp)
  write({ 'b.mdx': `${front}${equation('new')}${equation('eq-e')}` })
  second.load()
  expect(second.stamp()).not.toBe(stamp)
  expect(links(second.compile('a'))[0]).toBe('/b/#eq-e (3.2)')

  const renewed = second.stamp()
  expect(start(docs, { trailingSlash: true }).stamp()).toBe(renewed)
  expect(start(docs).stamp()).not.toBe(renewed)
  expect(log).toEqual([])
})

test('a label that was missing outdates its reference when it appears', () => {
  write({ 'a.mdx': '\\eqref{e}', 'b.mdx': '' })
  const run = start({ current: ['a', 'b'] })
  expect(run.compile('a')).toContain('(??)')
  expect(log[0]).toContain('a.mdx:1:1: warning: There is no \\label{e} on this page, and no other page numbers one')
  const stamp = run.stamp()
  write({ 'b.mdx': equation('e') })
  expect(start({ current: ['a', 'b'] }).stamp()).not.toBe(stamp)
})

test("a page's own label wins, then its version's, and two others give a warning", () => {
  const [refer, define] = ['\\eqref{e}\n\n', equation('e')]
  write({ 'a.mdx': refer, 'b.mdx': define, 'c.mdx': refer + define, 'old/a.mdx': refer, 'old/b.mdx': define })
  const { compile } = start({ current: ['c', 'b', 'a'], old: ['old/a', 'old/b'] })
  expect(links(compile('c'))).toEqual(['#eq-e (1)'])
  expect(links(compile('old/a'))).toEqual(['/old/b#eq-e (1)'])
  expect(log).toEqual([])
  expect(links(compile('a'))).toEqual(['/b#eq-e (1)'])
  expect(log[0]).toContain(
    'The label "e" is on several pages (b.mdx, c.mdx); this refers to the first [ambiguous-label]',
  )
})

test('a page that another plugin renumbers says so', () => {
  write({ 'a.mdx': '\\eqref{e}', 'b.mdx': equation('e') })
  const { compile, whole } = start({ current: ['a', 'b'] })
  compile('a')
  compile('b', whole, (text) => equation('included') + text)
  expect(log).toEqual([expect.stringContaining('"e" is (2) here, but (1) to other pages')])
})

test('the posts of a list have ids of their own, and what is cut off is found in the post', () => {
  const post = `\\eqref{e} \\eqref{eq-late} @eq-late\n\n${equation('e')}CUT\n\n${equation('eq-late')}`
  write({ 'p.mdx': post, 'q.mdx': post, 'p.json': '{"permalink":"/blog/p"}', 'q.json': '{"permalink":"/blog/q"}' })
  const { compile, listed } = start({ current: ['p', 'q'] })
  const [p, q] = ['p', 'q'].map((name) => compile(name, listed, (text) => text.split('CUT')[0]))
  const [pId, qId] = [p, q].map((code) => / id="(post-\w+-eq-e)"/.exec(code)[1])
  expect(pId).not.toBe(qId)
  expect(links(q)).toEqual([`#${qId} (1)`, '/blog/q#eq-late (2)', '/blog/q#eq-late Equation 2'])
  expect(compile('p')).toContain(
    '["eq-e", "eq-late"].forEach(require("@docusaurus/useBrokenLinks").default().collectAnchor)',
  )
})

test.each([
  [{ title: 'The *$\\alpha$* rule, for $5' }, '', { title: 'The *α* rule, for $5' }],
  [{ sidebar_label: '\\(\\R\\)', description: '$\\frac{1}{x}$' }, '$y$', { sidebar_label: 'ℝ', description: '1/x' }],
  [
    {},
    '# On $x_1 + x_2$ {#id}\n\nThe **map** $\\frac{1}{x}$ is\n[odd](a).\n\nMore.',
    { title: 'On x_1+x_2', description: 'The map 1/x is odd.' },
  ],
  [{}, "import A from 'a'\n\n$$\\def\\e{\\epsilon}$$\n\n:::note\nLet $\\e < 1$.\n:::", { description: 'Let ϵ < 1.' }],
  [
    { title: '$\\RR$', macros: { '\\RR': '\\mathbb{R}' } },
    '# Other $x$',
    { title: 'ℝ', macros: { '\\RR': '\\mathbb{R}' } },
  ],
  [{}, '# Plain\n\nIt costs $5.\n\n$x$', {}],
])('titles and descriptions are readable: %j %j', async (frontMatter, content, expected) => {
  const { titles, whole, parseFrontMatter } = start()
  expect(await titles({ frontMatter, content })).toEqual({ frontMatter: expected, content })
  expect(whole.markdownConfig.parseFrontMatter).toBe(parseFrontMatter)
  expect(log).toEqual([])
})

test('a bad formula in a title stays as it is written, and is reported at its line', async () => {
  write({ 'a.mdx': '---\nid: a\ntitle: On $\\alpah$\n---' })
  expect((await start().titles({ frontMatter: { title: 'On $\\alpah$' } })).frontMatter.title).toBe('On $\\alpah$')
  expect(log).toEqual([expect.stringMatching(/a\.mdx:3:\d+: error: Undefined command \\alpah/)])
})
