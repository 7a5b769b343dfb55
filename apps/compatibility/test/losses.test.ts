// Each check is given a product that has lost something.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { lostFacts } from '../src/facts.ts'
import { glyphFileFaults } from '../src/glyph-file.ts'
import { install, ROOT } from '../src/product.ts'
import { readReleases } from '../src/releases.ts'
import { observe } from '../src/surface.ts'
import { typeFaults } from '../src/types/modules.ts'
import { unprobed } from '../src/unprobed.ts'

const product = install(ROOT)
afterAll(() => rmSync(product.folder, { recursive: true }))

const { surface, declarations, glyphFiles } = readReleases().find(({ version }) => version === '0.1.0')
const lost = async (kind, damaged) => lostFacts(surface[kind], await observe(damaged, kind))

const replacing = (specifier, change) => ({
  ...product,
  load: (name) => (name === specifier ? change(product.load(name)) : product.load(name)),
})

/** rehype-noad, with a text replaced in the properties that it writes. */
const renaming = (from, to) =>
  replacing('rehype-noad', ({ default: plugin }) => ({
    default: (options) => (tree, file) => {
      plugin(options)(tree, file)
      return JSON.parse(JSON.stringify(tree).replaceAll(from, to))
    },
  }))

/** The typesetter, with the text of its glyph file changed after each page. */
const rewriting = (change) =>
  replacing('noad', ({ createTypesetter }) => ({
    createTypesetter: (options) => ({
      createPage: () => ({
        render(formulas) {
          const page = createTypesetter(options).createPage().render(formulas)
          const { file } = options.glyphs
          if (file) writeFileSync(file, change(readFileSync(file, 'utf8')))
          return page
        },
      }),
    }),
  }))

test('new facts are no loss', () => {
  expect(lostFacts(['a'], ['b', 'a', 'FAILED: c'])).toEqual([])
})

test('an option that is refused, and one that is ignored', async () => {
  const damaged = replacing('noad', ({ createTypesetter }) => ({
    createTypesetter({ leqno: _, ...options } = {}) {
      if (options.output === 'html') throw new Error('No such output')
      return createTypesetter(options)
    },
  }))
  const alone = { ...damaged, load: (name) => (name === 'noad' ? damaged.load(name) : undefined) }
  expect((await lost('options', alone)).filter((fact) => fact.startsWith('createTypesetter'))).toEqual([
    'createTypesetter accepts output: "html"',
    'createTypesetter heeds output: "html"',
    'createTypesetter heeds leqno: true',
  ])
})

test('a flag that is refused, and one that is ignored', async () => {
  const run = async (script, args, cwd) => {
    if (args.includes('--inline')) return product.run(script, args.toSpliced(args.indexOf('--inline'), 1), cwd)
    return args.includes('--help') ? product.run(script, args, cwd) : { status: 2, output: 'No such option' }
  }
  const facts = await lost('command', { ...product, run })
  expect(facts).toEqual(expect.arrayContaining(['noad -h', 'noad --inline', 'FAILED: No such option']))
  expect(facts).not.toContain('noad --help')
  expect(facts).not.toContain('noad --encoding windows-1252')
})

test('a code', async () => {
  const damaged = replacing('rehype-noad', ({ default: plugin }) => ({
    default: (options) => (tree, file) => {
      plugin(options)(tree, file)
      for (const message of file.messages) message.ruleId = message.ruleId.replace('double-script', 'two-scripts')
    },
  }))
  expect(await lost('codes', damaged)).toEqual(['x^a^b gives rehype-noad double-script'])
})

test('a class name', async () => {
  expect(await lost('classes', renaming('noad-ref', 'noad-link'))).toEqual([
    String.raw`rehype: See \eqref{a}. has .noad-ref`,
  ])
})

test('the id of a label', async () => {
  expect(await lost('labels', renaming('eq-2-1', 'eq-2.1'))).toEqual(
    ['svgAndMathml', 'svg', 'mathml'].map((output) => `rehype, ${output}: 2.1 is at #eq-2-1`),
  )
})

test('a glyph id that draws something else', async () => {
  const damaged = rewriting((text) => text.replace(/(id="n-YlGIabe" d=")[^"]+/, '$1m0 0h9v9z'))
  expect(await lost('glyphs', damaged)).toEqual([expect.stringMatching(/^file: #n-YlGIabe draws /)])
})

test.each([
  ['dropped', (text) => text.replace(/<use id="n-bmdzanU-700".*\n/, ''), /lost or changed: <use id="n-bmdzanU-700"/],
  ['changed', (text) => text.replace('d="m483-91', 'd="m483 -91'), /lost or changed: <path id="n-YlGIabe"/],
  ['repeated', (text) => text.replace(/<path id="n-YlGIabe".*\n/, '$&$&'), /#n-YlGIabe is defined twice/],
  ['never added', () => glyphFiles['site.svg.txt'], /was not extended/],
  ['cut short', (text) => text.replace('</svg>', ''), /does not open/],
])('a glyph file whose lines are %s', async (_, change, fault) => {
  expect(await glyphFileFaults(rewriting(change), glyphFiles['site.svg.txt'])).toContainEqual(
    expect.stringMatching(fault),
  )
})

test('a release is not recorded with an option, a code or a flag that has no sample', async () => {
  const without = (kind, word) => surface[kind].filter((fact) => !fact.includes(word))
  const gapped = {
    options: without('options', 'fleqn'),
    codes: without('codes', 'misplaced'),
    command: without('command', '--trust'),
  }
  expect(await unprobed(product, gapped)).toEqual(expect.arrayContaining(['fleqn', 'misplaced', '--trust']))
})

// Last, since it damages the files that the tests above load.
test('an import path, an export, a type and a member', async () => {
  const dist = join(product.folder, 'dist/node_modules')
  const manifest = JSON.parse(readFileSync(join(product.folder, 'package.json'), 'utf8'))
  delete manifest.exports['./rehype']
  writeFileSync(join(product.folder, 'package.json'), JSON.stringify(manifest))
  const fonts = { name: '@noad/fonts', type: 'module', exports: { '.': './less.js' } }
  writeFileSync(join(dist, '@noad/fonts/less.d.ts'), 'export interface TfmFontSource { tfm: string }')
  writeFileSync(join(dist, '@noad/fonts/package.json'), JSON.stringify(fonts))
  writeFileSync(join(product.folder, 'dist/astro.js'), 'export {}')

  expect(await lost('imports', product)).toEqual(
    expect.arrayContaining(['noad/rehype (git)', 'noad/astro (git) exports the function default']),
  )
  expect(typeFaults(product, declarations)).toEqual(
    expect.arrayContaining([
      'noad/rehype (git) has no declarations',
      '@noad/fonts: FontSource is no longer a type',
      '@noad/fonts: TfmFontSource.skewChar is lost',
    ]),
  )
})
