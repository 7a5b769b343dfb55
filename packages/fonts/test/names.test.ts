// The glyph file knows a glyph by its number and the name of its face.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { loadFontSet, loadWebFonts } from '../src/index.ts'
import { CMR10, LATIN_MODERN, PT, ROMAN, STIX, source } from './support.ts'

const root = mkdtempSync(join(tmpdir(), 'noad-names-'))
afterAll(() => rmSync(root, { recursive: true }))

function copy(from: string, name: string): string {
  const to = join(mkdtempSync(join(root, 'f')), name)
  copyFileSync(from, to)
  return to
}

const BOOK = source('NewCM10-Book')
const [stix, modern, book] = [STIX, LATIN_MODERN, BOOK].map((file) => copy(file, 'Regular.otf'))
const CYRILLIC_YAT = 0x462

function namesOf(fonts, options = {}): string[] {
  const set = loadFontSet({ ...options, fonts })
  return Object.keys(fonts).map((name) => set.named(name).face.name)
}

test('of two fallback fonts with one name, the first keeps it', () => {
  const set = loadFontSet({ fallbackFonts: [modern, book] })
  expect([0x78, CYRILLIC_YAT].map((code) => set.fallback(code, 10 * PT, 0).face.name)).toEqual(['Regular', 'Regular-2'])
})

test('the math font keeps its name, and text is numbered before a fallback font', () => {
  const set = loadFontSet({ font: modern, fallbackFonts: [stix], textFonts: { roman: book } })
  const fonts = [set.unicodeMath(10 * PT), set.text(ROMAN, 10 * PT), set.fallback(0x78, 10 * PT, 0)]
  expect(fonts.map(({ face }) => face.name)).toEqual(['Regular', 'Regular-2', 'Regular-3'])
})

test("a new name is not another file's own, and a copy of a font needs none", () => {
  const fonts = { a: stix, b: modern, c: copy(BOOK, 'Regular-2.otf'), d: copy(STIX, 'Regular.otf'), e: modern }
  expect(namesOf(fonts)).toEqual(['Regular', 'Regular-3', 'Regular-2', 'Regular', 'Regular-3'])
  expect(namesOf({ b: modern })).toEqual(['Regular'])
})

test("a user's own file of a built-in face keeps its name, which layouts give", () => {
  expect(namesOf({ a: BOOK, b: CMR10 })).toEqual(['NewCM10-Book', 'cmr10'])
  expect(namesOf({ cmr10: CMR10 }, { font: 'computer-modern' })).toEqual(['cmr10'])
})

test('one TFM file with two fonts to draw it has two names', () => {
  const a = { ...CMR10, tfm: copy(CMR10.tfm, 'own.tfm') }
  expect(namesOf({ a, b: { ...a, outlines: BOOK }, c: { ...a, skewChar: 1 } })).toEqual(['own', 'own-2', 'own'])
})

test('a font with a new name is still drawn as text', () => {
  const options = { fallbackFonts: [copy(source('NewCMMono10-Book'), 'Regular.otf')], font: modern }
  const font = loadFontSet(options).fallback(0x78, 10 * PT, 0)
  expect([font.face.name, loadWebFonts(options).spell(font.glyph(0x78))?.character]).toEqual(['Regular-2', 'x'])
})
