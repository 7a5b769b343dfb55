// The plugin as a whole is checked on a real site, by apps/examples.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { afterAll, expect, test } from 'vitest'
import { createPlugin } from '../src/plugin.ts'

const siteDir = mkdtempSync(join(tmpdir(), 'noad-docusaurus-'))
afterAll(() => rmSync(siteDir, { recursive: true }))

const own = () => () => {}
const loader = {
  loader: '/node_modules/@docusaurus/mdx-loader/lib/index.js',
  options: { beforeDefaultRemarkPlugins: [own], processors: {} },
}
const other = { loader: 'babel-loader', options: {} }
const context = { siteDir, generatedFilesDir: siteDir, baseUrl: '/', i18n: { currentLocale: 'en' } }
const [bundlerPlugin] = createPlugin(context, { id: 'default' }).configureWebpack().plugins
const apply = () =>
  bundlerPlugin.apply({ options: { module: { rules: ['...', other, { oneOf: [{ use: [loader] }] }] } } })

test('joins each MDX loader once, and leaves other loaders alone', () => {
  apply()
  const { options } = loader
  apply()
  expect(loader.options).toBe(options)
  expect(options.processors).toBeUndefined()
  expect(options.beforeDefaultRemarkPlugins[0]).toBe(own)
  expect(other.options).toEqual({})
})

test.each([
  [{ module: { rules: [other] } }, 'no rule of the bundler uses @docusaurus/mdx-loader'],
  [{}, 'no rule of the bundler uses @docusaurus/mdx-loader'],
  [{ module: { rules: [loader, { use: { loader: loader.loader } }] } }, 'mdx-loader is given no `options`'],
])('says what the bundler lacks, and which version is tested: %#', (options, what) => {
  expect(() => bundlerPlugin.apply({ options })).toThrow(new RegExp(`${what}.*tested with Docusaurus 3`))
})

test.each(Object.keys(context))('says that the context lacks %s', (name) => {
  expect(() => createPlugin({ ...context, [name]: undefined })).toThrow(
    `no \`${name}\`. It is tested with Docusaurus 3`,
  )
})

test('web fonts are linked and published, though no page was compiled', () => {
  const plugin = createPlugin({ ...context, baseUrl: '/base/' }, { glyphs: 'font' })
  expect(plugin.injectHtmlTags().headTags[0].attributes.href).toBe('/base/noad-fonts/noad.css')
  writeFileSync(join(siteDir, 'noad/en/fonts/n0.earlier.woff2'), '')
  plugin.postBuild({ outDir: join(siteDir, 'out') })
  const css = readFileSync(join(siteDir, 'out/noad-fonts/noad.css'), 'utf8')
  const paths = Array.from(css.matchAll(/url\("\/base\/(.+?)"\)/g), ([, path]) => path)
  expect(paths.length).toBeGreaterThan(100)
  expect(paths.filter((path) => !existsSync(join(siteDir, 'out', path)))).toEqual([])
  expect(existsSync(join(siteDir, 'out/noad-fonts/n0.earlier.woff2'))).toBe(false)
})

test("the blog's feeds are rewritten once it has written them whole", async () => {
  const outDir = join(siteDir, 'feeds')
  const blog = (routeBasePath, frontMatter) => ({
    name: 'docusaurus-plugin-content-blog',
    options: { routeBasePath, feedOptions: { type: ['rss', 'json'] } },
    content: { blogPosts: [{ metadata: { frontMatter } }] },
  })
  const plugins = [blog('news', {}), blog('unwritten', { unlisted: true }), { name: 'other' }]
  const done = createPlugin(context, { feed: 'text' }).postBuild({ outDir, plugins })

  const html = '<p><span class="noad"><span hidden>a[b[0]]&gt;1</span><svg></svg></span> ]]&gt;</p>'
  const [rss, json] = ['rss.xml', 'feed.json'].map((name) => join(outDir, 'news', name))
  mkdirSync(join(outDir, 'news'), { recursive: true })
  writeFileSync(rss, `<rss><![CDATA[${html}]]>`)
  await setTimeout(120)
  writeFileSync(rss, `<rss><![CDATA[${html}]]></rss>`)
  writeFileSync(json, JSON.stringify({ items: [{ content_html: html }] }, null, 4))
  await done
  expect(readFileSync(rss, 'utf8')).toBe('<rss><![CDATA[<p>a[b[0]]]]><![CDATA[>1 ]]&gt;</p>]]></rss>')
  expect(JSON.parse(readFileSync(json, 'utf8')).items).toEqual([{ content_html: '<p>a[b[0]]>1 ]]&gt;</p>' }])
})
