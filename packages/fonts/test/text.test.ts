import { expect, test } from 'vitest'
import { loadFontSet } from '../src/index.ts'
import { packOutline, unpackOutline } from '../src/outline.ts'
import { PT, ROMAN, source } from './support.ts'

const newcm = loadFontSet()
const cm = loadFontSet({ font: 'computer-modern' })
const roman = newcm.text(ROMAN, 10 * PT)
const ids = (font, text) => font.shape(text).map(({ glyph }) => glyph.id)
const plain = (font, text) => [...text].map((character) => font.glyph(character.codePointAt(0)).id)

test('text has ligatures and kerns, and TeX’s dashes and quotes outside the typewriter face', () => {
  expect(ids(roman, "``office''---a--b")).toEqual(plain(roman, '“oﬃce”—a–b'))
  expect(roman.shape('AV').map(({ kern }) => kern)).toEqual([roman.kern(65, 86), 0])
  expect(roman.kern(65, 86)).toBeLessThan(0)
  const mono = newcm.text({ ...ROMAN, family: 'mono' }, 10 * PT)
  expect(ids(mono, "--'fi")).toEqual(plain(mono, "--'fi"))
  expect([2, 3, 4, 7].map((index) => mono.dimension(index))).toEqual([344064, 0, 0, 0])
})

test('a math list forms ffi pair by pair', () => {
  const { code } = roman.ligature(roman.ligature(0x66, 0x66).code, 0x69)
  expect(roman.glyph(code)).toBe(roman.glyph(0xfb03))
})

test('a built-in face shapes as fontkit shapes its source', () => {
  const own = loadFontSet({ fonts: { book: source('NewCM10-Book') } }).named('book')
  const run = (font, text) => font.shape(text).map(({ glyph, ...place }) => [glyph.id, place])
  for (const text of ['WAVE, Toffee.', 'Élève', 'ΑΥΤΟ', 'Где', 'q\u0308x'])
    expect(run(roman, text)).toEqual(run(own, text))
  expect(own.hasMathTable).toBe(false)
})

test('small capitals stand in for lower case only', () => {
  const [capital, small] = newcm.text({ ...ROMAN, shape: 'smallcaps' }, 10 * PT).shape('Hh')
  expect(capital.glyph.id).toBe(roman.glyph(0x48).id)
  expect(small.glyph.height).toBeLessThan(0.8 * roman.glyph(0x68).height)
})

test('right-to-left words are runs of their own', () => {
  expect(ids(roman, 'if אב גד 12')).toEqual(plain(roman, 'if דג בא 12'))
  expect(ids(roman, 'aאב')).toEqual(plain(roman, 'aבא'))
})

test('TFM text is Unicode, and covers only what its encoding holds', () => {
  const [cmr, cmtt, cmti] = ['cmr10', 'cmtt10', 'cmti10'].map((name) => cm.named(name))
  const covered = (font, text) => [...text].filter((character) => font.covers(character.codePointAt(0))).join('')
  expect(ids(cmr, "``ffi---ßΩ“ı''")).toEqual([92, 14, 124, 25, 10, 92, 16, 34])
  expect(covered(cmr, '<>|_{}\\é \0$£')).toBe('$')
  expect(covered(cmti, '$£')).toBe('£')
  expect(covered(cmtt, '<>|_{}\\—“')).toBe('<>|_{}\\')
  expect(cmr.shape('AV')[0].kern).toBe(-72819)
})

test('Computer Modern comes in LaTeX’s optical sizes', () => {
  const names = (font) =>
    [5, 6, 7, 8, 9, 10.95, 14.4, 17.28].map((size) => font(Math.round(size * PT)).face.name).join(' ')
  expect(names((size) => cm.text(ROMAN, size))).toBe('cmr5 cmr6 cmr7 cmr8 cmr9 cmr10 cmr12 cmr17')
  expect(names((size) => cm.symbolFont('largeSymbols', size))).toBe(
    'cmex7 cmex7 cmex7 cmex8 cmex9 cmex10 cmex10 cmex10',
  )
  expect(names((size) => cm.symbolFont('amsB', size))).toBe('msbm5 msbm7 msbm7 msbm10 msbm10 msbm10 msbm10 msbm10')
  expect(['cmmi10', 'cmbsy7', 'cmr10'].map((name) => cm.named(name).skewChar)).toEqual([127, 48, -1])
})

test('outlines are compact, and rounding does not build up', () => {
  const steps = Array.from({ length: 5 }, (_, i) => ({ command: 'lineTo', args: [2.8 * (i + 1), 0] }))
  const commands = [
    { command: 'moveTo', args: [0, 0] },
    ...steps,
    { command: 'bezierCurveTo', args: [20, 0, 30, 10, 30, 20] },
    { command: 'bezierCurveTo', args: [30, 30, 20, 40, 0, 40] },
    { command: 'lineTo', args: [0, 0] },
  ]
  expect(unpackOutline(packOutline(commands, 2000))).toEqual({
    path: 'm0 0h1 2 1 2 1c3 0 8-5 8-10s-5-10-15-10z',
    ...{ left: 0, top: -20, right: 15, bottom: 0 },
  })
})
