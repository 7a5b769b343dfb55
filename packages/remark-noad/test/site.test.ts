import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { VFile } from 'vfile'
import { afterEach, beforeEach, expect, test } from 'vitest'
import remarkNoad from '../src/index.ts'
import { createSite } from '../src/site/index.ts'

let root: string
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'noad-site-'))
})
afterEach(() => rmSync(root, { recursive: true }))

function build(options, ...pages: string[]) {
  const log: string[] = []
  const site = createSite(options, {
    root,
    base: '/docs',
    cache: join(root, 'cache'),
    building: true,
    log: (_, text) => log.push(text),
  })
  const processor = unified().use(remarkParse).use(remarkNoad, site.options)
  for (const value of pages) {
    const file = new VFile({ value, path: join(root, 'page.md') })
    processor.runSync(processor.parse(file), file)
    site.report(file)
  }
  site.finish(join(root, 'out'))
  return { site, log, stamp: site.stamp.value }
}

test('an error is told once, at its line in the file on disk', () => {
  writeFileSync(join(root, 'page.md'), '---\ntitle: T\n---\n\nA\nb $\\zzz$\n')
  const { log } = build({}, 'A\nb $\\zzz$', '\n\n\n\nA\nb $\\zzz$\n')
  expect(log).toEqual([expect.stringMatching(/^page\.md:6:4: error: .*\n {2}\\zzz\n {2}\^$/)])
})

test('throwOnError fails at the end, and warnings do not count', () => {
  expect(() => build({ throwOnError: true }, '$\\zzz$ $\\yyy$')).toThrow('2 formulas')
  expect(build({ throwOnError: true }, '\\eqref{a}').log).toEqual([expect.stringContaining('page.md:1:')])
})

test.each([
  ['site', '/docs/noad-glyphs.svg', 'noad-glyphs.svg'],
  [{ file: 'public/g.svg', url: '/math/g.svg' }, '/docs/math/g.svg', 'math/g.svg'],
  [{ file: 'public/g.svg', url: '/docs/g.svg' }, '/docs/g.svg', 'g.svg'],
])('glyphs: %j is published under the base', (glyphs, url, path) => {
  expect(build({ glyphs }, '$x$').site.options.glyphs.url).toBe(url)
  expect(readFileSync(join(root, 'out', path), 'utf8')).toContain('<path id=')
})

test('the stamp holds until compiled pages cannot be trusted', () => {
  const options = { glyphs: 'site' }
  const { stamp: first, site } = build(options, '$x$')
  rmSync(join(root, 'out'), { recursive: true })
  expect(build(options).stamp).toBe(first)
  expect(existsSync(join(root, 'out/noad-glyphs.svg'))).toBe(true)

  rmSync(site.glyphFile.file)
  const afterLoss = build(options, '$\\zzz$').stamp
  const afterError = build(options).stamp
  const afterOption = build({ ...options, scale: 2 }).stamp
  expect(new Set([first, afterLoss, afterError, afterOption]).size).toBe(4)
})
