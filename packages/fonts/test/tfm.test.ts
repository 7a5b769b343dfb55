import { expect, test } from 'vitest'
import { loadFontSet } from '../src/index.ts'
import { buildTfm, buildType1, bytesOf, CMR10, failure } from './support.ts'

const load = (tfm, outlines = CMR10.outlines) => loadFontSet({ fonts: { x: { tfm, outlines } } }).named('x')
const slots = (font, text) => font.shape(text).map(({ glyph }) => glyph.id)

// 0 and 1 give 2, by each operation; then 0 2 and 2 1 each give 3, unless they are passed over.
test.each([
  ['=:', 0, [2]],
  ['=:|', 1, [3]],
  ['|=:', 2, [3]],
  ['|=:|', 3, [3, 1]],
  ['=:|>', 5, [2, 1]],
  ['|=:>', 6, [0, 2]],
  ['|=:|>', 7, [0, 3]],
  ['|=:|>>', 11, [0, 2, 1]],
])('the ligature operation %s', (_, operation, expected) => {
  const font = load(
    buildTfm(
      [
        [0, 1, operation, 2],
        [128, 2, 0, 3],
        [128, 1, 0, 3],
      ],
      { 0: 0, 2: 2 },
    ),
  )
  expect(slots(font, '\0\x01')).toEqual(expected)
})

test('boundary characters take part at both ends of a word', () => {
  const program = [
    [255, 9, 0, 0],
    [128, 9, 0, 2],
    [128, 1, 128, 0],
    [255, 0, 0, 2],
  ]
  const run = load(buildTfm(program, { 1: 1 }, [1 << 18])).shape('\x01\x01')
  expect(run.map(({ glyph, xOffset, kern }) => [glyph.id, xOffset, kern])).toEqual([
    [1, 163840, 163840],
    [2, 0, 0],
  ])
})

test('a ligature program that loops is an error', () => {
  const font = load(buildTfm([[128, 1, 1, 0]], { 0: 0 }))
  expect(failure(() => font.shape('\0\x01')).message).toMatch(/fonts.x.tfm.*never ends/)
})

const patched = (at, ...values) => {
  const bytes = buildTfm([], {})
  bytes.set(values, at)
  return bytes
}

test.each([
  [bytesOf(CMR10.tfm).slice(0, 900), /truncated: it has 900 bytes of 1296/],
  [bytesOf(CMR10.outlines), /not a TFM file/],
  [patched(28, 0, 0, 0, 0), /design size/],
  [patched(32, 7), /index past the end/],
  [patched(32, 1, 0, 2, 1, 1, 0, 2, 0), /cycle/],
  [patched(32, 1, 0, 2, 9), /missing character 9/],
  [patched(52, 5), /16 times/],
  [buildTfm([[0, 1, 0, 2]], { 0: 0 }), /index past the end/],
])('a bad TFM file is refused (%#)', (bytes, message) => {
  expect(failure(() => load(bytes))).toMatchObject({ code: 'invalid-font', message: expect.stringMatching(message) })
})

/** Small numbers, and operators as strings of their bytes. */
const code = (...items) =>
  items.flatMap((item) => (typeof item === 'number' ? item + 139 : item.split(' ').map(Number)))
const drawA = (glyphs, subroutines) => load(CMR10.tfm, buildType1(glyphs, subroutines)).face.outline(65).path
const triangle = code(5, 50, '13', 10, '22', 20, '6', 60, 2, '12 12', '7', '9', '14')

test('Type 1 glyphs: lines, division, accented glyphs and flex', () => {
  expect(drawA({ A: triangle })).toBe('m15 0h20v-30z')
  expect(drawA({ A: code(5, 50, '13', 5, 7, 40, 66, 67, '12 6'), B: triangle, C: triangle })).toBe(
    'm15 0h20v-30zm7-40h20v-30z',
  )
  const points = [
    [30, 0],
    [-20, 0],
    [10, 5],
    [10, 0],
    [10, 0],
    [10, -5],
    [10, 0],
  ].flatMap((point) => [...point, '21', 0, 2, '12 16'])
  const flex = code(
    0,
    50,
    '13',
    0,
    '22',
    0,
    1,
    '12 16',
    ...points,
    50,
    60,
    0,
    3,
    0,
    '12 16',
    '12 17',
    '12 17',
    '12 33',
    9,
    '7',
    '14',
  )
  expect(drawA({ A: flex })).toBe('m0 0c10 0 20-5 30-5s20 5 30 5v-9z')
})

test('a bad Type 1 font is refused', () => {
  const message = (...font) => failure(() => drawA(...font)).message
  const calls = (index) => code(...Array(20).fill([index, '10']).flat(), '11')
  expect(message({ A: code(0, '10') }, [calls(0)])).toMatch(/fonts.x.outlines.*\/A nests/)
  expect(message({ A: code(0, '10') }, [...[1, 2, 3, 4, 5, 6, 7, 8].map(calls), code('11')])).toMatch(/too complex/)
  expect(message({ A: code(1, 0, '12 12', '6', '14') })).toMatch(/out of range/)
  expect(message({ B: triangle })).toMatch(/no glyph for slot 65/)
  expect(failure(() => load(CMR10.tfm, bytesOf(CMR10.outlines).slice(0, 9000))).message).toMatch(/truncated/)
})
