// The plugin as a whole is checked on a real site, by apps/examples.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { compileSync } from '@mdx-js/mdx'
import { afterAll, expect, test } from 'vitest'
import { createPlugin } from '../src/plugin.ts'

const siteDir = mkdtempSync(join(tmpdir(), 'noad-docusaurus-'))
afterAll(() => rmSync(siteDir, { recursive: true }))

const own = () => () => {}
const metadata = join(siteDir, 'post.json')
const loader = {
  loader: '/node_modules/@docusaurus/mdx-loader/lib/index.js',
  options: { beforeDefaultRemarkPlugins: [own], processors: {}, metadataPath: () => metadata },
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

test('a reference in an excerpt has its number, and is a plain link to the post', () => {
  apply()
  const path = join(siteDir, 'post.mdx')
  const excerpt = 'See \\eqref{a}.\n\n'
  writeFileSync(path, `${excerpt}{/* truncate */}\n\n$$x \\tag{7} \\label{a}$$`)
  writeFileSync(metadata, '{"permalink":"/blog/post"}')
  const { beforeDefaultRemarkPlugins: remarkPlugins, rehypePlugins } = loader.options
  const code = String(compileSync({ path, value: excerpt }, { remarkPlugins, rehypePlugins, jsx: true }))
  expect(code).toMatch(/<a [^>]*href="\/blog\/post#eq-a">\{"\(7\)"\}<\/a>/)
  expect(code).not.toContain('noad-display')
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
