import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { openList, readerOf } from '../src/compiled/archive.ts'
import { loadFontSet } from '../src/index.ts'
import * as bundled from '../src/platform/embedded.ts'
import * as node from '../src/platform/node.ts'
import { bytesOf, CMR10, failure, findTable, LATIN_MODERN, PT, path, STIX, source } from './support.ts'

const mathOf = (font) => loadFontSet({ font }).unicodeMath(10 * PT, 0)

test('a font is shared until its content changes', () => {
  const folder = mkdtempSync(join(tmpdir(), 'noad-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'my math.otf')
  copyFileSync(STIX, file)
  const first = mathOf(file)
  expect(mathOf(file)).toBe(first)
  expect(mathOf(pathToFileURL(file)).face.name).toBe('my math')
  copyFileSync(LATIN_MODERN, file)
  expect(mathOf(file).glyph(0x28).id).toBe(mathOf(LATIN_MODERN).glyph(0x28).id)

  const bytes = bytesOf(STIX)
  const fromBytes = mathOf(bytes)
  expect(mathOf(bytes.slice().buffer)).toBe(fromBytes)
  bytes.fill(0)
  expect(fromBytes.glyph(0x78).height).toBe(first.glyph(0x78).height)
  expect(fromBytes.face.name).toBe('STIXTwoMath-Regular')
})

test('an item of a compiled face that is cut short is an error, not a shorter item', () => {
  const whole = Uint8Array.of(0, 0, 0, 1, 0, 0, 0, 12, 0, 0, 0, 14, 7, 8)
  expect([...openList(readerOf(whole)).bytes(0)]).toEqual([7, 8])
  expect(() => openList(readerOf(whole.subarray(0, -1))).bytes(0)).toThrow('compiled data')
})

test('bundles hold the same faces as files', () => {
  for (const [set, name] of [
    ['computer-modern', 'cmr10'],
    ['new-computer-modern', 'NewCMSans10-Bold'],
  ]) {
    const file = readFileSync(createRequire(import.meta.url).resolve(`@noad/font-${set}/${name}.bin`))
    for (const platform of [bundled, node])
      expect(file.compare(platform.openBuiltIn(set, name)(0, file.length))).toBe(0)
  }
})

test('fallbacks are the user’s fonts, then the default math font, then its text face', () => {
  const set = loadFontSet({ font: 'computer-modern', fallbackFonts: [LATIN_MODERN] })
  const names = [...'∑⨳Ꭰ漢'].map((character) => set.fallback(character.codePointAt(0), 10 * PT, 0)?.face.name)
  expect(names).toEqual(['latinmodern-math', 'NewCMMath-Book', 'NewCM10-Book', undefined])
  expect(set.fallback(0x628, 10 * PT, 0)).toBeUndefined()
})

test('named fonts are the user’s, then the built-in faces', () => {
  const set = loadFontSet({
    fonts: { stix: STIX, cmr12: { ...CMR10, skewChar: 3 }, book: { ...CMR10, outlines: source('NewCM10-Book') } },
  })
  expect(set.named('stix').hasMathTable).toBe(true)
  expect(set.named('cmr12')).toMatchObject({ size: 10 * PT, skewChar: 3 })
  expect(set.named('cmr17').size).toBe(1132462)
  for (let slot = 0; slot < 128; slot++)
    expect(set.named('cmr12').face.outline(slot)).toEqual(set.named('cmr10').face.outline(slot))
  const text = set.named('NewCM10-Book')
  expect(set.named('book').face.outline(25)).toEqual(text.face.outline(text.glyph(0xdf).id))
  for (const name of ['constructor', '__proto__', '../cmr10', 'cmr11']) expect(set.named(name)).toBeUndefined()
})

function changed(tag, change) {
  const bytes = bytesOf(LATIN_MODERN)
  change(findTable(bytes, tag))
  return bytes
}

test.each([
  ['missing', () => 'nowhere/x.otf', /"nowhere\/x.otf": there is no such file/],
  ['a misspelt set', () => 'computermodern', /the built-in fonts are/],
  ['a folder', () => path('fixtures'), /fixtures": it is not a file/],
  ['an address', () => 'https://fonts.invalid/x.otf', /not fetched/],
  ['a number', () => 7, /in `font`: it must be a path/],
  ['empty', () => new Uint8Array(), /bytes in `font`: it is empty/],
  ['another format', () => CMR10.tfm, /cmr10.tfm": it is not an OTF/],
  ['truncated', () => bytesOf(STIX).slice(0, 500_000), /truncated: it has 500000 bytes/],
  ['a text font', () => source('NewCMMono10-Book'), /NewCMMono10-Book.otf": it has no MATH table/],
  ['a text font with a stray MATH table', () => source('NewCM10-Book'), /NewCM10-Book.otf": .*not a math font/],
  ['of a later MATH version', () => changed('MATH', ({ file, at }) => file.writeUInt16BE(2, at)), /unknown version 2/],
  [
    'cut in its MATH table',
    () => changed('MATH', ({ file, entry }) => file.writeUInt32BE(90, entry + 12)),
    /MATH table points past its end/,
  ],
  ['without units', () => changed('head', ({ file, at }) => file.writeUInt16BE(0, at + 18)), /0 units/],
])('a font that is %s is refused with its cause', (_, font, message) => {
  expect(failure(() => loadFontSet({ font: font() }))).toMatchObject({
    code: 'invalid-font',
    message: expect.stringMatching(message),
  })
})

test('damage in a glyph is reported when the glyph is read', () => {
  const font = mathOf(changed('CFF ', ({ file, at, length }) => file.fill(2, at + length / 2, at + 0.75 * length)))
  const error = failure(() => Array.from({ length: 0x400 }, (_, i) => font.glyph(0x1d400 + i)))
  expect(error).toMatchObject({
    code: 'invalid-font',
    message: expect.stringMatching(/in `font`: its glyph \d+ is damaged/),
  })
})

test('a chain of variants that leads back to its start ends', () => {
  const parenthesis = mathOf(LATIN_MODERN).glyph(0x28)
  const bytes = changed('MATH', ({ file, at }) => {
    const variants = at + file.readUInt16BE(at + 8)
    const construction = variants + file.readUInt16BE(variants + 10)
    file.writeUInt16BE(parenthesis.next.id, construction + 4 + 4 * 3)
    file.writeUInt16BE(4, construction + 2)
  })
  const sizes = []
  for (let glyph = mathOf(bytes).glyph(0x28); glyph && sizes.length < 9; glyph = glyph.next) sizes.push(glyph.id)
  expect(sizes).toEqual([parenthesis.id, parenthesis.next.id, parenthesis.next.next.id])
})

test.each([
  [{ fallbackFonts: STIX }, 'fallbackFonts'],
  [{ fonts: [STIX] }, 'fonts'],
  [{ fonts: { x: { ...CMR10, skewChar: 0.5 } } }, 'fonts.x.skewChar'],
  [{ fonts: { x: { tfm: CMR10.tfm } } }, 'fonts.x.outlines'],
])('a wrong option names itself', (options, name) => {
  expect(failure(() => loadFontSet(options)).message).toContain(`\`${name}\``)
})
