import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { mendLinks } from '../src/links.ts'
import { listPages } from '../src/routes.ts'
import { createStoreStamp, refreshStore } from '../src/store.ts'

let folder: string
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'noad-astro-'))
})
afterEach(() => rmSync(folder, { recursive: true }))

function siteOf(files, settings = {}) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  const [root, srcDir, outDir, publicDir] = ['', 'src/', 'dist/', 'public/'].map((name) =>
    pathToFileURL(`${folder}/${name}`),
  )
  return { root, srcDir, outDir, publicDir, base: '/site', integrations: [], ...settings }
}
const starlight = { integrations: [{ name: '@astrojs/starlight' }] }
const ROUTES = { 'src/pages/notes/[id].astro': '', 'src/pages/writing/[...slug].astro': "await getCollection('blog')" }

test.each([
  ['src/pages/index.md', '', {}, '/site/'],
  ['src/pages/a/Über uns.mdx', '', {}, '/site/a/%C3%9Cber%20uns/'],
  ['src/pages/a/index.md', '', { trailingSlash: 'never' }, '/site/a'],
  ['src/pages/a.md', '', { build: { format: 'file' } }, '/site/a.html'],
  ['src/notes/My Note.md', '', {}, '/site/notes/my-note/'],
  ['src/content/blog/2026/a/index.md', '', {}, '/site/writing/2026/a/'],
  ['src/content/blog/a.md', '\ufeff---\r\nslug: other\r\n---\r\n', {}, '/site/writing/other/'],
  ['src/content/books/a.md', '', {}, '/site/books/a/'],
  ['src/content/docs/guides/a.md', '', starlight, '/site/guides/a/'],
  ['src/content/docs/index.mdx', '', starlight, '/site/'],
  ['notes/a.md', '', {}, '/site/notes/a/'],
  ['src/pages/_draft.md', '', {}, undefined],
  ['README.md', '', {}, undefined],
  ['public/notes/a.md', '', {}, undefined],
])('the address of %s', (name, text, settings, url) => {
  expect(listPages(siteOf({ ...ROUTES, [name]: text }, settings))[0]?.url).toBe(url)
})

test('pages are found through links, and a broken or circular one does no harm', () => {
  const config = siteOf({ ...ROUTES, 'elsewhere/a.md': '' })
  const links = { 'src/notes': '../elsewhere', 'elsewhere/again': '.', 'src/pages/gone.md': 'nowhere' }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name))
  expect(listPages(config).map(({ url }) => url)).toEqual(['/site/notes/a/'])
})

test('pageUrl comes first, and a translation is an edition', () => {
  const i18n = { defaultLocale: 'en', locales: ['en', { path: 'zh-cn', codes: ['zh-CN'] }] }
  const names = ['a.md', 'en/b.md', 'hidden.md', 'zh-cn/b.md'].map((name) => [
    `src/content/docs/${name}`,
    '---\nn: 7\n---',
  ])
  const pageUrl = (path, { n }) => ({ 'src/content/docs/a.md': `/at/${n}`, 'src/content/docs/hidden.md': false })[path]
  const pages = listPages(siteOf(Object.fromEntries(names), { ...starlight, i18n }), pageUrl)
  expect(
    pages.map(({ path, url, edition }) => [relative(`${folder}/src/content/docs`, path), url, edition]).sort(),
  ).toEqual([
    ['a.md', '/site/at/7', undefined],
    ['en/b.md', '/site/en/b/', undefined],
    ['zh-cn/b.md', '/site/zh-cn/b/', 'zh-cn'],
  ])
})

test('a build mends the links whose address was inferred wrongly, and names the pages that it lacks', () => {
  const hrefs = ['/site/right/#eq-a', '/site/wrong/b/#eq-b', '/site/draft/#eq-c']
  const toHtml = (list) => list.map((href) => `<a href="${href}">`).join('')
  const config = siteOf({
    'dist/index.html': `${toHtml(hrefs)}<a href="/site/wrong/b/#own">`,
    'dist/right/index.html': '<span id="eq-a">',
    'dist/list/index.html': '<span id="eq-b">',
    'dist/2026/b/index.html': '<span id="eq-b"> and more words',
  })
  const links = hrefs.map((href, index) => ({ href, pages: [`${index}.md`] }))
  expect(mendLinks(links, join(folder, 'dist'), config)).toEqual(['2.md'])
  expect(readFileSync(join(folder, 'dist/index.html'), 'utf8')).toBe(
    toHtml([hrefs[0], '/site/2026/b/#eq-b', hrefs[2], '/site/wrong/b/#own']),
  )
})

test.each([
  ['at once', true, 0, 1],
  ['until Astro takes it up', true, 2, 3],
  ['never where there are no collections', false, 0, 0],
])('a new stamp makes Astro render its entries again: %s', async (_, hasStore, dropped, expected) => {
  const site = { stamp: { value: 'old' } }
  const stamp = createStoreStamp(site)
  if (hasStore) JSON.stringify({ stamp })
  site.stamp.value = 'new'
  let requests = 0
  await refreshStore(stamp, async () => {
    if (++requests > dropped) expect(JSON.stringify({ stamp })).toBe('{"stamp":"new"}')
  })
  expect(requests).toBe(expected)
})
