import { mkdirSync, readdirSync, readlinkSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { createGlyphFile as createInBrowser } from '../src/glyph-file/browser.ts'
import { createGlyphFile } from '../src/glyph-file/index.ts'
import { fileOf, shape, site } from './support.ts'

const X = [shape('x')]

test('is written again if it is removed between builds', () => {
  const { file, read } = site()
  const add = createGlyphFile(file)
  add(X)
  const content = read()
  rmSync(file)
  add(X)
  expect(read()).toBe(content)
})

test('gets the present outline for an id that an earlier font left another under', () => {
  const { file, read } = site()
  createGlyphFile(file)(X)
  const content = read()
  writeFileSync(file, content.replace(/ d="[^"]+"/, ' d="m0 0h1v1z"'))
  createGlyphFile(file)(X)
  expect(read()).toBe(content)
})

test('may be named by a URL, also in a string', () => {
  const { folder, read } = site()
  const url = pathToFileURL(join(folder, 'a b/glyphs.svg'))
  createGlyphFile(url)(X)
  createGlyphFile(url.href)([shape('y')])
  expect(read('a b/glyphs.svg')).toBe(fileOf(['x', 'y']))
  expect(() => createGlyphFile('file:///a%2Fb')(X)).toThrow(/glyphs\.file names file:.*cannot be written/)
})

test.each([
  ['to the file', { link: 'real/deep/g.svg' }, 'link'],
  ['to another link', { link: 'next', next: 'real/deep/g.svg' }, 'link'],
  ['to its folder', { link: 'real/deep' }, 'link/g.svg'],
  ['that leaves a linked folder', { link: 'other/in', 'other/in/up': '../../real/deep/g.svg' }, 'link/up'],
  ['through a linked folder and out of it', { in: 'other/in', link: 'in/../../real/deep/g.svg' }, 'link'],
])('follows a symbolic link %s, whether or not that leads to anything yet', (_, links, path) => {
  const { folder, read } = site()
  mkdirSync(join(folder, 'other/in'), { recursive: true })
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name))
  const [linked, direct] = [path, 'real/deep/g.svg'].map((name) => createGlyphFile(join(folder, name)))
  linked(X)
  direct([shape('y')])
  linked([shape('z')])
  expect(read('real/deep/g.svg')).toBe(fileOf(['x', 'y', 'z']))
  expect(readdirSync(join(folder, 'real/deep'))).toEqual(['g.svg'])
  for (const [name, target] of Object.entries(links)) expect(readlinkSync(join(folder, name))).toBe(target)
})

test('names a link that leads to itself', () => {
  const { file } = site()
  symlinkSync(file, file)
  expect(() => createGlyphFile(file)(X)).toThrow(/glyphs\.file.*cannot be written.*too many symbolic links/)
})

test("never replaces a file that is not Noad's, and names a path that cannot be written", () => {
  const { file, read } = site()
  writeFileSync(file, '<svg>a logo</svg>')
  expect(() => createGlyphFile(file)(X)).toThrow(/glyphs\.file.*not a glyph file/)
  expect(read()).toBe('<svg>a logo</svg>')
  expect(() => createGlyphFile(join(file, 'a.svg'))(X)).toThrow(/glyphs\.file.*cannot be written/)
})

test('in a browser, says that there is no file system', () => {
  expect(() => createInBrowser('a.svg')(X)).toThrow(/glyphs\.file names a\.svg.*no file system/)
})
