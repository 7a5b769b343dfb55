// Hosts that lack something. Those that lack nothing are checked on real sites, by apps/examples.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import noad from '../src/index.ts'

/** Sets the integration up, in a site whose `astro/markdown` is `reader`, and gives what it changed. */
async function setUp(processor, reader?: string, integrations = [{ name: '@astrojs/mdx' }]) {
  const folder = mkdtempSync(join(tmpdir(), 'noad-astro-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'node_modules/astro'), { recursive: true })
  writeFileSync(join(folder, 'node_modules/astro/package.json'), '{"exports":{"./markdown":"./markdown.mjs"}}')
  if (reader !== undefined) writeFileSync(join(folder, 'node_modules/astro/markdown.mjs'), reader)
  const root = pathToFileURL(`${folder}/`)
  const config = { root, cacheDir: root, base: '/', markdown: { processor }, integrations }
  const changes = []
  const { hooks } = noad()
  await hooks['astro:config:setup']({ command: 'build', config, updateConfig: (change) => changes.push(change) })
  await hooks['astro:config:done']({ config })
  return { processor: changes.at(-1).markdown?.processor, plugin: changes.at(-1).vite?.plugins[0] }
}

const satteri = (rest = {}) => ({
  name: 'satteri',
  options: { mdastPlugins: [], hastPlugins: [] },
  createRenderer: async () => ({ render: async (code) => ({ code }) }),
  ...rest,
})
const render = async (processor) => (await (await setUp(processor)).processor.createRenderer()).render('$x$')
const mdx = (handler = async (code) => ({ code })) => ({ name: '@mdx-js/rollup', transform: { handler } })
const resolve = async (plugins, ...site) => (await setUp(satteri(), ...site)).plugin.configResolved({ plugins })

/** A Sätteri that shows its first plugin one element. */
function editingWith(editor) {
  const processor = satteri({
    createRenderer: async () => ({ render: async () => processor.options.hastPlugins[0]().element.visit({}, editor) }),
  })
  return processor
}

test.each([
  ['has no `options`', () => setUp({ name: 'unified' })],
  ['`options.remarkPlugins`', () => setUp({ name: 'unified', options: {} })],
  ['`options.hastPlugins`', () => setUp(satteri({ options: { mdastPlugins: [] } }))],
  ['no `createRenderer`', () => setUp(satteri({ createRenderer: undefined }))],
  ['no `render`', () => render(satteri({ createRenderer: async () => ({}) }))],
  ['no `process`', async () => (await setUp(satteri({ createMdxRenderer: () => ({}) }))).processor.createMdxRenderer()],
  ['did not run its plugins', () => render(satteri())],
  ['no `insertBefore`', () => render(editingWith({ source: '', removeNode() {} }))],
  ['no Vite plugin `@mdx-js/rollup`', () => resolve([])],
  ['`astro/markdown` cannot be loaded', () => resolve([mdx()])],
  ['no `parseFrontmatter`', () => resolve([mdx()], '')],
])('says "%s", and which versions are tested', async (what, act) => {
  await expect(act()).rejects.toThrow(new RegExp(`${what}.*tested with Astro 5`))
})

test('a site without MDX needs no plugin for it', async () => {
  await expect(resolve([], undefined, [])).resolves.toBeUndefined()
})

test("MDX that Astro's processor does not compile keeps its front matter, and in the end its own source", async () => {
  const reader = `export const parseFrontmatter = (code) => ({
    content: code.replace(/^---.*---/s, (text) => text.replace(/./g, ' ')),
    frontmatter: {},
  })`
  const seen: string[] = []
  const host = mdx(async (code) => ({ code: seen[seen.push(code) - 1] }))
  const { plugin } = await setUp(satteri(), reader)
  for (const _ of ['server', 'client']) await plugin.configResolved({ plugins: [host] })
  const page = '---\ntitle: $a$\n---\n\n$x$'
  expect(await host.transform.handler(page, 'a.mdx')).toEqual({ code: page })
  expect(seen).toEqual(['---\ntitle: $a$\n---\n\n\ufdd00.0\ufdd1', page])
})

test.each(['@mdx-js/rollup', '@mdx-js/rolldown'])('finds the Vite plugin of MDX under the name %s', async (name) => {
  const host = { ...mdx(), name }
  const { handler } = host.transform
  await resolve([host], 'export const parseFrontmatter = () => {}')
  expect(host.transform.handler).not.toBe(handler)
})
