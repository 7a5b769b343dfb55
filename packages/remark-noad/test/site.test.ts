import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { VFile } from 'vfile'
import { afterEach, beforeEach, expect, test } from 'vitest'
import remarkNoad from '../src/index.ts'
import { createReader } from '../src/site/source.ts'
import { createSite } from '../src/site.ts'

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

test('the glyph file holds what the pages use', () => {
  build({ glyphs: 'site' }, '$x$')
  expect(readFileSync(join(root, 'out/noad-glyphs.svg'), 'utf8')).toContain('<path id=')
})

test("a text face is found from the site's root, and a change to it outdates the pages", () => {
  const face = (name) => readFileSync(new URL(`../../font-pagella/fonts/texgyrepagella-${name}.otf`, import.meta.url))
  const options = { textFonts: { roman: { regular: 'face' } } }
  writeFileSync(join(root, 'face'), face('regular'))
  const { stamp, log } = build(options, '$\\sin x$')
  expect(log).toEqual([])
  expect(build(options).stamp).toBe(stamp)
  writeFileSync(join(root, 'face'), face('bold'))
  expect(build(options).stamp).not.toBe(stamp)
})

test.each([
  ['$$\n3 + {.5}\n$$', '3+.5'],
  ['$$\n\\newcommand{\\id}[1] {#1}\n\\id 7\n$$', '7'],
  ['$$\n1<!--2\n$$', '1<!−−2'],
  ['```math\n1<!--2\n```', '1<!−−2'],
])('in MDX, the TeX of %j is taken for neither attributes nor a comment', (source, text) => {
  const read = createReader({}, { plugins: (mdx) => [remarkParse, ...(mdx ? [remarkMdx] : [])], isMdx: () => true })
  // Markdown proper would take the last formula for code.
  const { texts } = read(`# A {#a}\n\n${source}\n\n<!-- $8$\n\n-->\n\n    $9$`, 'page.mdx', {})
  expect([...texts.values()].map((found) => found.replace(/\s/g, ''))).toEqual([text, '9'])
})
