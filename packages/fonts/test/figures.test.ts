import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { PARAMETER_NAMES } from '@noad/core'
import { expect, test } from 'vitest'
import { loadFontSet } from '../src/index.ts'
import { LATIN_MODERN, PT, path, ROMAN, STIX, source } from './support.ts'

const parts = (list = []) =>
  list.map((p) => [p.glyph.id, Number(p.extender), p.startConnector, p.endConnector, p.advance])
const figures = (g) => [
  ...[g.id, g.width, g.height, g.depth, g.italic, g.assemblyItalic, g.topAccent ?? null],
  parts(g.verticalParts),
  parts(g.horizontalParts),
  ...['topRight', 'topLeft', 'bottomRight', 'bottomLeft'].map((corner) =>
    (g.mathKerns?.[corner] ?? []).map((s) => [s.height, s.kern]),
  ),
  g.next ? figures(g.next) : null,
]

function lines(font) {
  const all = []
  for (let code = 0; code < 0x20000; code = code === 0xdfff ? 0xf900 : code + 1) {
    if (!font.glyph(code)) continue
    const pairs = []
    for (let right = 33; code < 127 && right < 127; right++) {
      const ligature = font.ligature(code, right)
      const kern = font.kern(code, right)
      if (kern || ligature) pairs.push([right, kern, ligature ? font.glyph(ligature.code).id : null])
    }
    all.push(JSON.stringify([code, figures(font.glyph(code)), pairs]))
  }
  return all
}

const newcm = loadFontSet()
const cm = loadFontSet({ font: 'computer-modern' })

test.each([
  ['newcm-text', () => newcm.unicodeMath(10 * PT, 0)],
  ['newcm-script', () => newcm.unicodeMath(7 * PT, 1)],
  ['newcm-italic', () => newcm.text({ ...ROMAN, shape: 'italic' }, 10 * PT)],
  ['stix2-text', () => loadFontSet({ font: STIX }).unicodeMath(10 * PT, 0)],
  ['stix2-scriptscript', () => loadFontSet({ font: STIX }).unicodeMath(5.5 * PT, 2)],
  ['lm-script', () => loadFontSet({ font: LATIN_MODERN }).unicodeMath(7 * PT, 1)],
  ['cmex10', () => cm.named('cmex10')],
  ['cmmi7', () => cm.symbolFont('letters', 7 * PT)],
  ['cmr10-300pt', () => cm.named('cmr10', 19660811)],
])('every character of %s has the figures that LuaTeX has', (name, load) => {
  const reference = gunzipSync(readFileSync(path(`reference/${name}.figures.gz`)))
  expect(lines(load())).toEqual(reference.toString().trimEnd().split('\n'))
})

test('the compiled math font draws what its source does', () => {
  const built = newcm.unicodeMath(10 * PT, 0).face
  const read = loadFontSet({ font: source('NewCMMath-Book') }).unicodeMath(10 * PT, 0).face
  for (let id = 0; id < 7036; id += 13) expect(built.outline(id)).toEqual(read.outline(id))
})

function byStyle(settings) {
  const values = {}
  for (const { parameter, style, value } of settings) {
    values[PARAMETER_NAMES[parameter]] ??= []
    values[PARAMETER_NAMES[parameter]][style] = value
  }
  return values
}

test('an OpenType font sets the parameters as in LuaTeX', () => {
  const values = byStyle(
    newcm.mathSizes(10 * PT).flatMap((size, level) => newcm.unicodeMath(size, level).parameters(0, level)),
  )
  expect(values).toMatchObject({
    operatorSize: [851968, 851968],
    fractionDelSize: [1572864, 1572864, 661914, 661914, 463340, 463340, 330957, 330957],
    supShiftUp: [237896, 189399, 237896, 189399, 166527, 132579, 118948, 94700],
    radicalVgap: [96993, 96993, 32768, 32768, 22938, 22938, 16384, 16384],
    radicalDegreeAfter: [-364380, -364380, -364380, -364380, -255066, -255066, -182190, -182190],
  })
  expect(PARAMETER_NAMES.filter((name) => !values[name])).toEqual(['nolimitSubFactor', 'nolimitSupFactor'])
})

test('TFM fonts set the parameters as in LuaTeX, in families 2 and 3 only', () => {
  const settings = cm.mathSizes(10 * PT).flatMap((size, level) => {
    const [symbols, extension] = [cm.symbolFont('symbols', size), cm.symbolFont('largeSymbols', size)]
    return [...symbols.parameters(2, level, extension), ...extension.parameters(3, level, symbols)]
  })
  expect(byStyle(settings)).toMatchObject({
    radicalVgap: [96755, 96755, 32766, 32766, 27851, 27851, 19893, 19893],
    radicalDegreeAfter: [-364089, -364089, -364089, -364089, -298351, -298351, -268013, -268013],
    supShiftDrop: [162018, 162018, 162018, 162018, 162020, 162020, 162020, 162020],
    supShiftUp: [270593, 189326, 237825, 189326, 197774, 131071, 132236, 96484],
  })
  expect(cm.named('cmsy10').parameters(4, 0)).toEqual([])
  expect(cm.named('cmr10').parameters(2, 0)).toEqual([])
})

test('script sizes and forms follow unicode-math', () => {
  const stix = loadFontSet({ font: STIX })
  expect(stix.mathSizes(10 * PT)).toEqual([655360, 458752, 360448])
  expect(stix.mathSizes(7 * PT)).toEqual([458752, 327680, 327680])
  expect(stix.mathSizes(5.5 * PT)).toEqual([360448, 252312, 180224])
  expect(stix.mathSizes(943718)).toEqual([943718, 655360, 458752])
  const parenthesis = (size) => stix.unicodeMath(size * PT, 0).glyph(0x28).id
  expect([8, 7, 6].map(parenthesis)).toEqual([4286, 4286, 4535])
  expect(parenthesis(8.5)).toBe(parenthesis(10))
})

test.each(['stix-two-math', 'noto-sans-math'])('%s is the same from WOFF and WOFF2', (name) => {
  const [woff, woff2] = ['woff', 'woff2'].map((format) => {
    const font = path(`../node_modules/@fontsource/${name}/files/${name}-latin-400-normal.${format}`)
    return loadFontSet({ font }).unicodeMath(10 * PT, 0)
  })
  expect(lines(woff2)).toEqual(lines(woff))
  const { id, next } = woff2.glyph(0x28)
  expect(next.height).toBeGreaterThan(woff2.glyph(0x28).height)
  expect(woff2.face.outline(id).path).toMatch(/^m.*z$/)
  expect(woff2.face.outline(id)).toEqual(woff.face.outline(id))
})
