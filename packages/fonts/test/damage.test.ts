// Any bytes give a font whose figures are integers, or a MathError. For a longer run: FUZZ_RUNS=20000 FUZZ_SEED=2.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadFontSet } from '../src/index.ts'
import { buildType1, bytesOf, CMR10, failure, findTable, PT, STIX } from './support.ts'

const runs = Number(process.env.FUZZ_RUNS ?? 300)
const seed = Number(process.env.FUZZ_SEED ?? 1)
const byte = fc.integer({ min: 0, max: 255 })

/** Copies with a few bytes of a range changed, most often near its start, where the offsets are. */
const damaged = (bytes, at = 0, length = bytes.length) =>
  fc
    .array(fc.tuple(fc.oneof(fc.nat(Math.min(length - 1, 40)), fc.noBias(fc.nat(length - 1))), byte), {
      minLength: 1,
      maxLength: 12,
    })
    .map((changes) => () => {
      const copy = bytes.slice()
      for (const [offset, value] of changes) copy[at + offset] = value
      return copy
    })

function exercise(font, codes) {
  const numbers = [1, 2, 5, 6, 8].map((index) => font.dimension(index))
  for (const code of codes) {
    for (let glyph = font.glyph(code), length = 0; glyph; glyph = glyph.next) {
      if (++length > 300) throw new Error('endless chain')
      numbers.push(glyph.width, glyph.height, glyph.depth, glyph.italic, glyph.topAccent ?? 0, font.kern(code, 65))
      for (const part of glyph.verticalParts ?? glyph.horizontalParts ?? [])
        numbers.push(part.advance, part.glyph.width)
      if (!/^[-\d mlhvcsqtz]*$/.test(font.face.outline(glyph.id).path)) throw new Error('bad path')
    }
    font.glyph(font.ligature(code, 0x69)?.code ?? code)
  }
  const text = String.fromCodePoint(...codes.filter((code) => font.covers(code)))
  for (const { kern, xOffset } of font.shape(text)) numbers.push(kern, xOffset)
  for (const { value } of font.parameters(2, 0)) numbers.push(value)
  expect(numbers.filter((number) => !Number.isInteger(number))).toEqual([])
}

function holds(files, use, numRuns) {
  const property = fc.property(files, (file) => {
    expect(failure(() => use(file()))?.code ?? 'invalid-font').toBe('invalid-font')
  })
  fc.assert(property, { seed, numRuns, endOnFailure: true })
}

const MATH_CODES = [0x28, 0x41, 0x7b, 0x302, 0x391, 0x2192, 0x221a, 0x222b, 0x1d449, 0x1d453]
const SLOTS = [11, 45, 65, 86, 102, 105]
const named = (font) => loadFontSet({ fonts: { x: { ...CMR10, ...font } } }).named('x')

test.each(['MATH', 'GSUB', 'GPOS', 'cmap', 'CFF ', 'head', 'hhea', 'OS/2', 'name', 'post'])(
  'a damaged %s table',
  (tag) => {
    const bytes = bytesOf(STIX)
    const { at, length } = findTable(bytes, tag)
    const use = (font) => exercise(loadFontSet({ font }).unicodeMath(7 * PT, 1), MATH_CODES)
    holds(damaged(bytes, at, length), use, tag === 'MATH' ? Math.ceil(runs / 5) : Math.ceil(runs / 60))
  },
  0,
)

test('a damaged TFM file', () => holds(damaged(bytesOf(CMR10.tfm)), (tfm) => exercise(named({ tfm }), SLOTS), runs), 0)

test(
  'a damaged Type 1 file',
  () =>
    holds(damaged(bytesOf(CMR10.outlines)), (outlines) => exercise(named({ outlines }), SLOTS), Math.ceil(runs / 5)),
  0,
)

test('any Type 1 charstring', () => {
  const operator = fc.constantFrom(
    [4],
    [5],
    [8],
    [10],
    [11],
    [13],
    [14],
    [21],
    [31],
    [12, 6],
    [12, 12],
    [12, 16],
    [12, 17],
  )
  const charstring = fc
    .array(fc.oneof(operator, fc.array(byte), fc.array(fc.integer({ min: 139, max: 142 }))))
    .map((items) => [...items.flat(), 14])
  const files = fc.array(charstring, { minLength: 1, maxLength: 4 }).map(
    ([A, ...subroutines]) =>
      () =>
        buildType1({ A }, subroutines),
  )
  holds(files, (outlines) => exercise(named({ outlines }), [65]), runs)
}, 0)

test('a table whose lists all overlap does not exhaust memory', () => {
  const bytes = bytesOf(STIX)
  const { file, at, length } = findTable(bytes, 'GPOS')
  file.fill(4, at + 4, at + length)
  const font = loadFontSet({ fonts: { x: bytes } }).named('x')
  // Right-to-left text is shaped by fontkit, which decodes whole lists.
  expect(failure(() => font.shape('א')).message).toMatch(/fonts.x.*does not come to an end/)
})
