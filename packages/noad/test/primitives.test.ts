// What LuaTeX's later math primitives do beyond a box: break points, tags, MathML and messages.
import { loadFontSet } from '@noad/fonts'
import { arrange, draw } from '@noad/layout'
import { createEngine } from '@noad/tex'
import { expect, test } from 'vitest'
import { createTypesetter } from '../src/index.ts'
import { math, renderPage } from './support.ts'

const fonts = loadFontSet({})
const equationOf = (tex, display = false, preamble = '') =>
  createEngine({ fonts, preamble }).parse(tex, display).equation
const RTL = '\\mathdir TRT'
const EVERYWHERE = { wrapWidth: 0, pieceWidth: 0 }
const piecesOf = (equation) =>
  arrange(equation, EVERYWHERE).blocks[0].pieces.map(({ drawing, penalty }) => [drawing.glyphs.length, penalty])

test.each([
  [
    'a+b=c',
    [
      [2, 700],
      [2, 500],
      [1, 0],
    ],
  ],
  [
    '\\binoppenalty=10000 \\relpenalty=10000 \\prerelpenalty=9 a+b=c',
    [
      [3, 9],
      [2, 0],
    ],
  ],
  [
    '\\relpenalty=10000 \\prebinoppenalty=-5 -a+b=c',
    [
      [2, -5],
      [1, 700],
      [3, 0],
    ],
  ],
  ['\\relpenalty=10000 \\prerelpenalty=9 a\\nobreak=c', [[3, 0]]],
  [
    '\\prerelpenalty=-10000 \\relpenalty=10000 a=c',
    [
      [1, -10000],
      [2, 0],
    ],
  ],
  ['\\mathpenaltiesmode=1 {a+b}', [[3, 0]]],
])('the break points of %s', (tex, pieces) => {
  expect(piecesOf(equationOf(tex))).toEqual(pieces)
})

test('\\mathpenaltiesmode puts penalties into boxes', () => {
  const penalties = (tex) => math.show(tex).boxes.match(/\\penalty \d+/g)
  expect(penalties('\\prerelpenalty=3 {a+b=c}')).toBeNull()
  expect(penalties('\\prerelpenalty=3 \\mathpenaltiesmode=1 {a+b=c}')).toEqual(
    [700, 3, 500].map((n) => `\\penalty ${n}`),
  )
})

test.each([
  [1000, 1],
  [3000, 3],
  [0, 0],
  [-5, 0],
])('\\matheqnogapstep=%d keeps a tag %d em away', (step, em) => {
  const tex = `\\matheqnogapstep=${step} x\\tag1`
  expect(arrange(equationOf(tex, true)).tagGap).toBe(em * 655360)
  const width = (source) => math.layout(source, { display: true }).width
  const markup = (source) =>
    JSON.stringify(renderPage([source])[0].node)
      .match(/"viewBox":"[^"]*"/g)
      .at(-1)
  const tagWidth = (source) => Number(markup(source).split(' ')[2])
  expect((tagWidth(tex) - tagWidth('x\\tag1')) / 1000).toBeCloseTo(em - 1, 1)
  expect(width(tex) - width('x\\tag1')).toBeCloseTo(2 * em - 2)
})

test('right-to-left math flips brackets, and keeps the order of text, of an arrow and of its lines', () => {
  const glyphs = (tex, preamble) => draw(equationOf(tex, false, preamble)).glyphs.toSorted((a, b) => a.x - b.x)
  const ids = (tex, preamble) => glyphs(tex, preamble).map(({ glyph }) => glyph.id)
  expect(glyphs('(a<\\sqrt b', RTL).map(({ mirrored }) => mirrored)).toEqual([false, true, true, false, true])
  expect(ids('a\\text{ if so }b', RTL)).toEqual(ids('b\\text{ if so }a'))
  expect(ids('\\Uhextensible width 4em 0 "2192', RTL)).toEqual(ids('\\Uhextensible width 4em 0 "2192'))
  expect(piecesOf(equationOf('a+b\\\\c', false, RTL))).toEqual([
    [3, -10000],
    [1, 0],
  ])
})

test.each([
  [RTL, 'a+b', '<math xmlns="http://www.w3.org/1998/Math/MathML" dir="rtl">'],
  [RTL, 'a\\tag1', '<mrow dir="rtl"><mi>a</mi></mrow>'],
  ['', '\\mathdir TRT a\\hbox{$b$}', '<mi>a</mi><mrow dir="rtl"><mi>b</mi></mrow>'],
  ['', 'x\\Unosuperscript y', '<msup><mi>x</mi><mstyle displaystyle="false" scriptlevel="0"><mi>y</mi>'],
  ['', '{a\\above norule 1pt b}', '<mfrac linethickness="0">'],
  ['', '\\Uvextensible height 2em (', 'minsize="2em"'],
])('the MathML after "%s" of %s', (preamble, tex, part) => {
  expect(createTypesetter({ preamble }).toMathml(tex)).toContain(part)
})

test('a formula that only sets the direction sets it for those that follow', () => {
  const formulas = renderPage(['a', '\\mathdir TRT', 'a', '\\mathdir TLT', 'a'])
  expect([0, 2, 4].map((i) => JSON.stringify(formulas[i].node).includes('"dir":"rtl"'))).toEqual([false, true, false])
})

test('a script that keeps its style does so on an accent too, where LuaTeX crashes', () => {
  expect(math.layout('\\hat x\\Unosuperscript2').glyphs.map(({ size }) => size)).toEqual([1, 1, 1])
})

test.each([
  ['\\mathdir RTT', 'Vertical math'],
  ['\\mathdirection=2', 'Vertical math'],
  ['\\mathdir=TRT', 'takes TLT or TRT'],
  ['\\Uchar"D800', 'not a character'],
  ['\\Uchar"110000', 'character code'],
  ['\\hskip\\mutoglue 2pt', 'measured in mu'],
  ['\\Uvextensible x', 'needs a delimiter'],
  ['x^1\\Unosuperscript2', 'Double superscript'],
  ['\\displaywidowpenalties=2000000000 1', 'number'],
  [`\\hskip${'\\mutoglue\\gluetomu'.repeat(2000)}`, 'limits'],
])('bad input %#', (tex, message) => {
  expect(() => math.layout(tex)).toThrow(message)
})
