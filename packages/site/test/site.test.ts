import { existsSync, mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { VFile } from 'vfile'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { createGlyphFile } from '../src/glyph-file/index.ts'
import { createSite } from '../src/index.ts'

let root: string
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'noad-site-'))
})
afterEach(() => rmSync(root, { recursive: true }))

/** A build of pages that are each a function of their file and the plugin's options. */
function build(options, ...pages) {
  const log: string[] = []
  const place = { root, base: '/docs', cache: join(root, 'cache'), building: true, log: (_, text) => log.push(text) }
  const site = createSite(options, place, 'plugin')
  for (const page of pages) {
    const file = new VFile({ value: 'text', path: join(root, 'page.md') })
    page(file, site.options)
    site.report(file)
  }
  site.finish(join(root, 'out'))
  return { site, log, stamp: site.stamp.value }
}

const good = (_, { glyphs }) => createGlyphFile(glyphs.file)([{ id: 'n-a', outlineId: 'n-a', path: 'm0 0', scale: 1 }])
const bad = (file) => file.message('Bad', { source: 'plugin', cause: new Error('bad') })

test("only the plugin's own messages are told", () => {
  expect(build({}, bad, (file) => file.message('Other', { source: 'other' })).log).toEqual(['page.md: error: Bad'])
})

test.each([
  ['site', '/docs/noad-glyphs.svg', 'noad-glyphs.svg'],
  [{ file: 'public/g.svg', url: '/math/g.svg' }, '/docs/math/g.svg', 'math/g.svg'],
  [{ file: 'public/g.svg', url: '/docs/g.svg' }, '/docs/g.svg', 'g.svg'],
])('glyphs: %j is published under the base', (glyphs, url, path) => {
  expect(build({ glyphs }, good).site.options.glyphs.url).toBe(url)
  expect(readFileSync(join(root, 'out', path), 'utf8')).toContain('<path id=')
})

test('glyphs.file may be a URL, also in a string', () => {
  const url = pathToFileURL(join(root, 'a b.svg'))
  for (const file of [url, url.href]) {
    expect(build({ glyphs: { file, url: '/g.svg' } }, good).site.glyphFile.file).toBe(join(root, 'a b.svg'))
  }
})

test('the stamp holds until compiled pages cannot be trusted', () => {
  const options = { glyphs: 'site' }
  const { stamp: first, site } = build(options, good)
  rmSync(join(root, 'out'), { recursive: true })
  expect(build(options).stamp).toBe(first)
  expect(existsSync(join(root, 'out/noad-glyphs.svg'))).toBe(true)

  rmSync(site.glyphFile.file)
  const afterLoss = build(options, bad).stamp
  const afterError = build(options).stamp
  const afterOption = build({ ...options, scale: 2 }).stamp
  expect(new Set([first, afterLoss, afterError, afterOption]).size).toBe(4)
})

test.each([
  ['font', (path) => ({ font: path })],
  ['font, as a URL', (path) => ({ font: pathToFileURL(path) })],
  ['font, as a URL in a string', (path) => ({ font: pathToFileURL(path).href })],
  ['fallbackFonts', (path) => ({ fallbackFonts: [path] })],
  ['fonts', (path) => ({ fonts: { a: { tfm: path, outlines: path } } })],
])('the stamp follows the file of %s', (_, options) => {
  const path = join(root, 'a.otf')
  writeFileSync(path, 'one')
  const { stamp } = build(options(path))
  utimesSync(path, 1, 1)
  expect(build(options(path)).stamp).toBe(stamp)
  writeFileSync(path, 'two')
  expect(build(options(path)).stamp).not.toBe(stamp)
})
