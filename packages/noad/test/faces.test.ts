// What LuaLaTeX cannot judge of text faces and features. The rest is in apps/conformance/reference/faces-*.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import nodeModule from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { loadFontSet, loadWebFonts } from '@noad/fonts'
import { afterAll, afterEach, expect, test, vi } from 'vitest'
import { createTypesetter, locateFonts } from '../src/index.ts'
import { math, renderPage, thrown } from './support.ts'

const PAGELLA = fileURLToPath(new URL('../../font-pagella/', import.meta.url))
const pagella = (face) => `${PAGELLA}fonts/texgyrepagella-${face}.otf`
const [MATH, REGULAR, BOLD] = ['math', 'regular', 'bold'].map(pagella)
const SIZE = 655360

const folder = mkdtempSync(join(tmpdir(), 'noad-faces-'))
afterAll(() => rmSync(folder, { recursive: true }))
afterEach(() => vi.restoreAllMocks())

const glyphsOf = (options, tex) => createTypesetter(options).layout(tex).glyphs
const fontsOf = (options, tex) => glyphsOf(options, tex).map(({ font }) => font.replace('texgyrepagella-', ''))

test.each([
  [{ font: { math: MATH, roman: REGULAR } }, '1\\text{1}\\mathsf a', ['math', 'regular', 'NewCMSans10-Book']],
  [{ font: { math: MATH, roman: REGULAR }, textFonts: { roman: BOLD } }, '\\ln', ['bold', 'bold']],
  [{ font: MATH, textFonts: { roman: REGULAR } }, '\\mathbf v\\mathit v\\textbf v', ['math', 'math', 'regular']],
  [{ font: MATH, textFonts: { sans: 'math' } }, '\\mathsf a\\mathrm a', ['math', 'NewCM10-Book']],
  [{ font: 'computer-modern', textFonts: { roman: REGULAR } }, '1\\mathrm a\\text a', ['cmr10', 'cmr10', 'regular']],
  [{ font: 'computer-modern', textFonts: 'math' }, '\\text a', ['cmr10']],
  [{ textFonts: { roman: readFileSync(REGULAR) } }, '\\text a', ['TeXGyrePagella-Regular']],
  [{ pageText: true }, '\\mathrm a\\text{b}', ['NewCM10-Book']],
])('the faces of case %#', (options, tex, fonts) => {
  expect(fontsOf(options, tex)).toEqual(fonts)
})

test("text in the math font's letters has its alphabets, its script forms and its space", () => {
  const options = { font: MATH, textFonts: 'math' }
  const ids = (tex) => glyphsOf(options, tex).map(({ id }) => id)
  const text = '\\text{a1}\\textit{h}\\textbf{a1}\\textsf{a}\\texttt{a}^{\\text{2}}'
  expect(ids(text)).toEqual(ids('\\symup a1h\\symbfup{a1}\\symsfup a\\symtt a^2'))
  expect(ids('\\textbf{é}').sort()).toEqual(ids('\\acute{\\symbfup e}').sort())
  const width = (tex) => createTypesetter(options).layout(tex).width
  expect(width('\\text{a b}') - width('\\text{ab}')).toBeCloseTo(0.25, 4)
  expect(width('\\textbf{é}')).toBe(width('\\textbf{e}'))
  expect(glyphsOf(options, '\\textsc{Aa}').map(({ size }) => size)).toEqual([1, 0.8])
})

test("the page's font gets words at its own size, and their true widths if its file is known", () => {
  const { texts } = createTypesetter({ pageText: REGULAR }).layout('\\text{Wave--x 中}')
  expect(texts.map(({ text }) => text)).toEqual(['Wave–x', '中'])
  // The page enlarges the math to an x-height of half an em.
  const size = 0.431 / 0.5
  expect(texts[0].size).toBeCloseTo(size, 3)
  const drawn = createTypesetter({ textFonts: { roman: REGULAR } }).layout('\\text{Wave--x}')
  expect(texts.map(({ width }) => width / size)).toEqual([expect.closeTo(drawn.width, 3), expect.closeTo(1, 3)])

  const svg = createTypesetter({ pageText: true }).toSvg('\\textbf{\\textit{a<b}}\\textsc{c}\\texttt{d}')
  expect(svg).toMatch(/font-family="inherit" font-weight="bold" font-style="italic"[^>]*>a&#60;b</)
  expect(svg).toMatch(/font-variant="small-caps"[^>]*>c<.*font-family="monospace"[^>]*>d</)
  expect(createTypesetter({ pageText: true }).layout('\\quad\\kern1ex').width).toBe(
    math.layout('\\quad\\kern1ex').width,
  )
})

test("right-to-left words are left to the page's font too, in the order in which they show", () => {
  const { glyphs, texts } = createTypesetter({ pageText: true }).layout('\\text{שלום 12 עולם}')
  expect(glyphs).toEqual([])
  expect(texts.map(({ text }) => text.replace(/\p{Bidi_Control}/gu, ''))).toEqual(['עולם', '12', 'שלום'])
  expect(texts[1].x).toBeGreaterThan(texts[0].x + texts[0].width + 0.1)
})

test('MathML says the same in any faces', () => {
  const tex =
    '\\sin x+\\mathrm{d}\\mathrm{km}\\mathit{diff}\\mathbf{v1}\\mathsf{T}\\operatorname{rk}\\text{if \\textbf{so}}'
  const faces = { roman: { regular: REGULAR, bold: BOLD } }
  for (const options of [{ textFonts: 'math' }, { textFonts: faces }, { pageText: true }]) {
    expect(createTypesetter(options).toMathml(tex)).toBe(math.toMathml(tex))
  }
})

test('two faces with one file name keep their own outlines in the glyph file', () => {
  const [regular, bold] = [REGULAR, BOLD].map((file, index) => {
    mkdirSync(join(folder, `${index}`))
    copyFileSync(file, join(folder, `${index}/Face.otf`))
    return join(folder, `${index}/Face.otf`)
  })
  const file = join(folder, 'glyphs.svg')
  renderPage(['\\text{a}\\textbf{a}'], { textFonts: { roman: { regular, bold } }, glyphs: { file, url: '/g.svg' } })
  expect(new Set(readFileSync(file, 'utf8').match(/ d="[^"]*"/g)).size).toBe(2)
})

test('web fonts have the text faces and the chosen forms, and not the families that were replaced', () => {
  const options = { textFonts: { roman: REGULAR, sans: 'math' }, fontFeatures: { math: ['ss01'], roman: ['onum'] } }
  const { spell, rules } = loadWebFonts(options)
  const set = loadFontSet(options)
  const roman = set.text({ family: 'roman', bold: false, shape: 'upright' }, SIZE)
  const glyphs = [set.unicodeMath(SIZE, 0).glyph(0x1d49c), ...roman.shape('a1').map(({ glyph }) => glyph)]
  const spelled = glyphs.map(spell)
  expect(spelled.map(({ character }) => character)).toEqual(['A', 'a', '1'])
  expect(new Set(spelled.map(({ className }) => className)).size).toBe(3)
  for (const { className } of spelled) expect(rules('')).toContain(`.noad .${className}{`)
  const sans = loadFontSet().text({ family: 'sans', bold: false, shape: 'upright' }, SIZE).glyph(0x61)
  expect(rules('')).not.toContain(loadWebFonts().spell(sans).className)
})

test('a set is found by its name, unless a file has that name', () => {
  const site = join(folder, 'site')
  mkdirSync(join(site, 'node_modules/@noad'), { recursive: true })
  symlinkSync(PAGELLA, join(site, 'node_modules/@noad/font-pagella'), 'junction')
  expect(locateFonts({ font: 'pagella' }, site).paths).toContain(BOLD)
  const home = process.cwd()
  process.chdir(site)
  try {
    expect(fontsOf({ font: 'pagella' }, 'x\\mathbf x')).toEqual(['math', 'bold'])
    copyFileSync(MATH, 'pagella')
    expect(fontsOf({ font: 'pagella' }, 'x\\mathbf x')).toEqual(['pagella', 'NewCM10-Bold'])
  } finally {
    process.chdir(home)
  }
})

test('a set that is not installed says how to install it', () => {
  const { createRequire } = nodeModule
  const missing = () => ({ resolve: () => createRequire(import.meta.url).resolve('./absent.json') })
  vi.spyOn(nodeModule, 'createRequire').mockImplementation(missing)
  expect(thrown(() => createTypesetter({ font: 'fira' })).message).toContain(
    'npm install /path/to/noad/packages/font-fira',
  )
})

test('a rule that calls itself for ever does not hang', () => {
  const words = (...values) => values.flatMap((value) => [value >> 8, value & 255])
  const tag = (text) => [...Buffer.from(text)]
  // One script, with `liga`, whose one lookup fits every glyph and applies itself forty times.
  const table = [
    ...words(1, 0, 10, 30, 44),
    ...[...words(1), ...tag('latn'), ...words(8, 4, 0, 0, 0xffff, 1, 0)],
    ...[...words(1), ...tag('liga'), ...words(8, 0, 1, 0)],
    ...words(1, 4, 5, 0, 1, 8, 3, 1, 40, 168, ...Array(80).fill(0), 2, 1, 0, 0xffff, 0),
  ]
  const bytes = readFileSync(REGULAR)
  bytes.set(table, bytes.readUInt32BE(bytes.indexOf('GSUB') + 8))
  const looping = createTypesetter({ textFonts: { roman: bytes } })
  expect(thrown(() => looping.layout('\\text{a}')).message).toContain('do not come to an end')
})

test.each([
  [{ fontFeatures: ['cv77'] }, 'names cv77, which the math font NewCMMath-Book lacks; it has cv01, ss01, ss02'],
  [{ textFonts: { mono: REGULAR }, fontFeatures: { mono: ['calt'] } }, 'calt, which the mono family lacks'],
  [{ fontFeatures: ['-lgia'] }, 'names lgia'],
  [{ fontFeatures: ['oldstyle'] }, '"oldstyle", which is no feature'],
  [{ fontFeatures: { serif: [] } }, 'has no `serif`'],
  [{ fontFeatures: { text: 'onum' } }, '`fontFeatures.text` must be a list'],
  [{ font: 'computer-modern', fontFeatures: ['cv01'] }, 'needs an OpenType font'],
  [{ textFonts: 'math', fontFeatures: { text: ['onum'] } }, 'has no features of its own'],
  [{ textFonts: REGULAR }, "textFonts must be 'math' or { roman, sans, mono }"],
  [{ textFonts: new Uint8Array(4) }, "`textFonts` must be 'math' or an object"],
  [{ textFonts: { serif: REGULAR } }, '`textFonts` has no `serif`; it takes roman, sans, mono'],
  [{ textFonts: { roman: { bold: BOLD } } }, '`textFonts.roman.regular`'],
  [{ textFonts: { roman: { regular: REGULAR, bolditalic: BOLD } } }, '`textFonts.roman` has no `bolditalic`'],
  [{ textFonts: { sans: { regular: REGULAR, scale: 90 } } }, '`textFonts.sans.scale` must be'],
  [{ textFonts: { roman: { regular: REGULAR, bold: 'absent.otf' } } }, '"absent.otf": there is no such file'],
  [{ textFonts: { roman: { regular: REGULAR, bold: `${PAGELLA}set.json` } } }, 'it is not an OTF'],
  [{ font: { roman: REGULAR } }, 'The option font must be'],
  [{ font: { math: REGULAR } }, 'it is not a math font'],
])('bad options %# are named', (options, message) => {
  expect(thrown(() => createTypesetter(options)).message).toContain(message)
})
