import { BASE_SIZE, createEnvironment, delimiter, hbox, mathChar, POINT, rule } from '@noad/core'
import { expect, test } from 'vitest'
import { char, classicFamilies, drawn, fenced, field, fonts, noads, ord, sign, text } from './support.ts'

const classic = { ...createEnvironment(classicFamilies), fallback: (...args) => fonts.fallback(...args) }
const faces = ({ glyphs }) => glyphs.map(({ glyph }) => glyph.font.face.name)
const textsOf = (words) => drawn([ord(hbox([text(words)]))]).texts

test('a character that its family lacks comes from the fallback font, with its scripts', () => {
  const drawing = drawn([ord(mathChar(2, 0x2a01), { sup: mathChar(2, 0x211d) })], { environment: classic })
  expect(faces(drawing)).toEqual(['NewCMMath-Book', 'NewCMMath-Book'])
  expect(drawing.glyphs.map(({ glyph }) => glyph.font.size / POINT)).toEqual([10, 7])
})

test('so does a delimiter, which still grows', () => {
  const bracket = delimiter(2, 0x27e6)
  const drawing = drawn([fenced(bracket, [rule(POINT, 60 * POINT, 0)], undefined)], { environment: classic })
  expect(new Set(faces(drawing))).toEqual(new Set(['NewCMMath-Book']))
  expect(drawing.glyphs.every((glyph) => glyph.piece)).toBe(true)
})

test('so does an accent', () => {
  const top = { char: mathChar(0, 0x20db), fixed: true }
  const accent = { type: 'accent', base: mathChar(1, 0x78), top, bottom: undefined, overlay: undefined, fraction: 0 }
  expect(faces(drawn([ord(accent)], { environment: classic }))).toEqual(['NewCMMath-Book', 'cmmi10'])
})

test('what no font has becomes text, as nucleus, script, delimiter or accent', () => {
  const top = { char: char('丁'), fixed: false }
  const accent = { type: 'accent', base: field('𝑥'), top, bottom: undefined, overlay: undefined, fraction: 0 }
  const { texts } = drawn([fenced(sign('「'), [ord(char('速'), { sub: char('度') }), ord(accent)], undefined)])
  expect(texts.map((run) => [run.text, run.size / POINT])).toEqual([
    ['「', 10],
    ['速', 10],
    ['度', 7],
    ['丁', 10],
  ])
})

test('neighbours in math are one run, so that Arabic joins', () => {
  const { texts, glyphs } = drawn(noads('سرعة=𝑥'))
  expect(texts.map((run) => run.text)).toEqual(['سرعة'])
  expect(glyphs[0].x).toBeGreaterThan(texts[0].width)
})

test('text is split where its font ends', () => {
  const { texts, glyphs } = drawn([ord(hbox([text('a速度b')]))])
  expect(texts).toMatchObject([{ text: '速度', x: glyphs[0].glyph.width, width: 2 * BASE_SIZE }])
  expect(glyphs[1].x).toBe(texts[0].x + 2 * BASE_SIZE)
})

test('sequences stay whole and take the room of one emoji', () => {
  for (const emoji of ['👩‍👩‍👧', '👍🏽', '🇳🇱', '1️⃣'])
    expect(textsOf(emoji)).toMatchObject([{ text: emoji, width: 1.25 * BASE_SIZE }])
})

test('right-to-left words keep what stands between them', () => {
  expect(textsOf('سرعة (ب) الضوء').map((run) => run.text)).toEqual(['سرعة (ب) الضوء'])
})

test('control characters never reach the output', () => {
  expect(textsOf('\u0001\ud800').map((run) => run.text)).toEqual(['\ufffd\ufffd'])
})
