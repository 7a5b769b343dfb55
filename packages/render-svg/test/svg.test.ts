import { BASE_SIZE } from '@noad/core'
import { fromHtml } from 'hast-util-from-html'
import { toHtml } from 'hast-util-to-html'
import { SaxesParser } from 'saxes'
import { describe, expect, test } from 'vitest'
import { boundsOf, defineShape, serializeSvg, toSvgContent, toSvgElement, toSvgString } from '../src/index.ts'

const em = (value) => Math.round(value * BASE_SIZE)
// Half an em wide, with ink that reaches out on both sides, as an italic f has.
const outline = { path: 'm-50 200h650v-900h-650z', left: -50, top: -700, right: 600, bottom: 200 }
const glyphAt = (size, shape = outline) => ({
  id: 1,
  width: em(size / 2),
  font: { size: em(size), face: { outline: () => shape } },
})
const [full, small] = [glyphAt(1), glyphAt(0.7)]
const placed = (glyph, x, y, rest = {}) => ({
  glyph,
  x: em(x),
  y: em(y),
  paint: undefined,
  mirrored: false,
  piece: false,
  ...rest,
})
const paint = (rest) => ({ color: undefined, href: undefined, embolden: false, ...rest })
const drawing = (parts) => ({
  ...{
    width: em(0.5),
    height: em(0.6),
    depth: em(0.1),
    backgrounds: [],
    glyphs: [],
    rules: [],
    strokes: [],
    texts: [],
  },
  ...parts,
})

const hostile = '"><script>&\0\ud800'
const everything = drawing({
  backgrounds: [{ x: 0, y: em(-1), width: em(2), height: em(1), paint: paint({ color: 'yellow' }) }],
  glyphs: [
    placed(full, 0, 0, { paint: paint({ color: 'red', embolden: true }) }),
    placed(small, 1, -0.4, { mirrored: true, paint: paint({ href: `#${hostile}` }) }),
  ],
  rules: [{ x: 0, y: em(-0.27), width: em(1), height: em(0.04), paint: undefined }],
  strokes: ['line', 'ellipse'].map((shape) => ({ shape, points: [0, 0, em(1), em(-1)], thickness: em(0.04) })),
  texts: [{ text: hostile, x: em(2), y: 0, width: em(1), size: em(1), style: undefined, paint: undefined }],
})

describe('a self-contained picture', () => {
  test('holds all the ink, and gives back in margins what is outside the box', () => {
    const { properties } = toSvgElement(drawing({ glyphs: [placed(full, 0, 0)] }))
    expect(properties).toMatchObject({
      viewBox: '-50 -700 650 900',
      width: '0.65em',
      height: '0.9em',
      fill: 'currentColor',
    })
    expect(properties.style).toContain('margin:0 -0.1em 0 -0.05em;vertical-align:-0.2em')
  })

  test.each([1, 20])('is the same as a string and as a tree, with its glyphs %i times', (count) => {
    const some = [
      placed(full, 0, 0),
      placed(full, 1, 0),
      placed(full, -2, 0),
      placed(full, 1000.05, 0),
      placed(small, 2, -0.4),
      placed(glyphAt(1, { ...outline, path: '' }), 2, 0),
      placed(full, 3, 0, { mirrored: true }),
      placed(full, 4, 0, { transform: [0, 1, -1, 0] }),
      placed(full, 5, 0, { piece: true }),
      placed(full, 5, 0.5, { piece: true }),
    ]
    const plain = drawing({ glyphs: Array(count).fill(some).flat(), rules: everything.rules })
    for (const options of [undefined, { label: hostile, scale: 1.21 }]) {
      expect(toSvgString(plain, options)).toBe(serializeSvg(toSvgElement(plain, options)))
    }
  })

  test('scales its size and not its coordinates', () => {
    const { properties } = toSvgElement(drawing({}), { scale: 2 })
    expect(properties).toMatchObject({ viewBox: '0 -600 500 700', width: '1em', height: '1.4em' })
  })

  test('places, scales and mirrors glyphs', () => {
    const glyphs = [placed(full, 1, 0), placed(small, 2, -0.4), placed(full, 3, 0, { mirrored: true })]
    expect(toSvgContent(drawing({ glyphs })).map(({ properties }) => properties.transform)).toEqual([
      'translate(1000)',
      'matrix(0.7 0 0 0.7 2000 -400)',
      'matrix(-1 0 0 1 3500 0)',
    ])
    expect(boundsOf(drawing({ glyphs })).right).toBe(3550)
  })

  test('is well-formed XML in which text stays text', () => {
    const names = new Set()
    const parser = new SaxesParser({ xmlns: true })
    let text = ''
    parser.on('opentag', ({ local }) => names.add(local))
    parser.on('text', (value) => {
      text += value
    })
    parser.write(toSvgString(everything, { label: hostile })).close()
    expect([...names].sort()).toEqual(['a', 'g', 'path', 'rect', 'svg', 'text'])
    expect(text).toBe('"><script>&\ufffd\ufffd')
  })

  test('is the same as a string and as hast', () => {
    const options = { label: 'a\n"b"' }
    const parsed = fromHtml(toSvgString(everything, options), { fragment: true })
    expect(toHtml(parsed)).toBe(toHtml(toSvgElement(everything, options)))
  })
})

test('pieces that touch are one path, and others are not', () => {
  const pieces = [placed(full, 0, 0), placed(full, 0, -0.9), placed(full, 5, 0)].map((item) => ({
    ...item,
    piece: true,
  }))
  expect(toSvgContent(drawing({ glyphs: pieces })).map(({ properties }) => properties.d)).toEqual([
    'M-50 200h650v-900h-650zM-50 -700h650v-900h-650z',
    outline.path,
  ])
})

test('shapes are named by their content, and an outline is defined once for all its sizes', () => {
  const shapes = []
  const other = glyphAt(1, { ...outline, path: 'm0 0h1v1z' })
  const glyphs = [small, full, glyphAt(1, { ...outline }), other].map((glyph) => placed(glyph, 0, 0))
  toSvgContent(drawing({ glyphs }), { share: (shape) => `#${shapes.push(shape)}` })
  const [, { id }, same, different] = shapes
  expect(same.id).toBe(id)
  expect(different.id).not.toBe(id)

  const defined = new Set()
  expect(shapes.flatMap((shape) => defineShape(shape, defined)).map(({ properties }) => properties)).toEqual([
    { id, d: outline.path },
    { id: `${id}-700`, href: `#${id}`, transform: 'scale(0.7)' },
    { id: different.id, d: 'm0 0h1v1z' },
  ])
})
