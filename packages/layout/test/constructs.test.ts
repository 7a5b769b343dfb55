// What the oracle cannot judge: options that LuaTeX has dropped, arrows, enclosures, dashes and paint.
import {
  AtomClass,
  BASE_SIZE,
  createEnvironment,
  hbox,
  mathChar,
  Parameter,
  POINT,
  parameterIndex,
  rule,
  UNSET,
} from '@noad/core'
import { describe, expect, test } from 'vitest'
import {
  alignment,
  char,
  classicFamilies,
  drawn,
  environment,
  field,
  fonts,
  fraction,
  mathFonts,
  noads,
  ord,
  RED,
  ROMAN,
  row,
  sign,
  text,
} from './support.ts'

const withSettings = (settings, families = [mathFonts]) => ({ environment: createEnvironment(families, settings) })
const middleOf = ({ x, glyph }) => x + glyph.width / 2

describe('\\mathoption', () => {
  test('nocharitalic drops the italic correction of letters', () => {
    const { width, italic } = mathFonts[0].glyph(0x1d453)
    expect(drawn(noads('𝑓𝑓')).glyphs[1].x).toBe(width + italic)
    expect(drawn(noads('𝑓𝑓'), withSettings({ noCharItalic: true })).glyphs[1].x).toBe(width)
    const classic = drawn([ord(mathChar(1, 0x66))], withSettings({ noCharItalic: true }, classicFamilies))
    expect(classic.width).toBe(classic.glyphs[0].glyph.width)
  })

  test.each(['limits', 'nolimits'])('noitaliccompensation puts the \\%s of an integral in line', (limits) => {
    const integral = [ord(char('∫'), { class: AtomClass.op, limits, sup: char('1'), sub: char('1') })]
    const offset = (options) => {
      const [upper, lower] = drawn(integral, options).glyphs.filter(({ glyph }) => glyph.font.size < BASE_SIZE)
      return upper.x - lower.x
    }
    expect(offset() / POINT).toBeCloseTo(1.8, 3)
    expect(offset(withSettings({ noItalicCompensation: true }))).toBe(0)
  })

  test('useoldfractionscaling sizes delimiters by delim1 and delim2 alone', () => {
    const tall = { type: 'list', list: [rule(POINT, 40 * POINT, 0)] }
    const binomial = [fraction(tall, tall, { thickness: 0, left: sign('('), right: sign(')') })]
    const sizeWith = (useOldFractionScaling, value, display) => {
      const { environment } = withSettings({ useOldFractionScaling })
      for (const style of [0, 2]) environment.parameters[parameterIndex(Parameter.fractionDelSize, style)] = value
      const { glyph, piece } = drawn(binomial, { environment, display }).glyphs[0]
      return piece ? Infinity : Math.round((glyph.height + glyph.depth) / POINT)
    }
    for (const value of [UNSET, 90 * POINT]) {
      expect([sizeWith(false, value, false), sizeWith(true, value, false), sizeWith(true, value, true)]).toEqual([
        Infinity,
        11,
        24,
      ])
    }
  })
})

describe('arrows', () => {
  const arrow = (delimiter, over, under) => [ord({ type: 'arrow', delimiter, over, under, minWidth: 0 })]
  const label = { type: 'list', list: [rule(40 * POINT, POINT, 0)] }
  const scriptMu = Math.trunc((7 * POINT) / 18)

  test.each([...'→←↔⇒↦↠⇌='])('%s is 14mu longer than its label', (symbol) => {
    const { width, glyphs } = drawn(arrow(sign(symbol), label))
    expect(Math.abs(width - 40 * POINT - 14 * scriptMu)).toBeLessThan(20)
    expect(glyphs[0].x).toBe(0)
    expect(Math.abs(glyphs.at(-1).x + glyphs.at(-1).glyph.width - width)).toBeLessThan(20)
  })

  test('labels keep away from the head', () => {
    const offCentre = (symbol) => {
      const { width, glyphs } = drawn(arrow(sign(symbol), field('1')))
      return Math.round(((middleOf(glyphs[0]) - width / 2) / scriptMu) * 2) / 2 + 0
    }
    expect([...'→←↔'].map(offCentre)).toEqual([-1.5, 1.5, 0])
  })

  test("a font that cannot stretch it borrows the fallback font's, or gets a shaft", () => {
    const classicArrow = arrow({ ...sign('→'), family: 2, code: 0x21 }, undefined, label)
    const alone = createEnvironment(classicFamilies)
    const borrowed = drawn(classicArrow, { environment: { ...alone, fallback: (...args) => fonts.fallback(...args) } })
    expect(borrowed.glyphs[0].glyph.font.face.name).toBe('NewCMMath-Book')
    const { glyphs, rules, width } = drawn(classicArrow, { environment: alone })
    expect(glyphs[0].x + glyphs[0].glyph.width).toBe(width)
    expect(rules[0].x).toBe(0)
    expect(rules[0].width).toBeGreaterThan(glyphs[0].x)
  })
})

describe('enclosures', () => {
  const content = hbox([text('Ab')])
  const plain = drawn([ord(content)])
  const enclosed = (notations, background) =>
    drawn([
      ord({ type: 'enclosure', content, notations, padding: 3 * POINT, thickness: POINT, paint: RED, background }),
    ])

  test('strikes cross the content from corner to corner and take no room', () => {
    const { width, height, depth, strokes } = enclosed(['upStrike', 'downStrike'])
    expect([width, height, depth]).toEqual([plain.width, plain.height, plain.depth])
    expect(strokes.map((stroke) => stroke.points)).toEqual([
      [-POINT, depth + POINT, width + POINT, -height - POINT],
      [-POINT, -height - POINT, width + POINT, depth + POINT],
    ])
    expect(strokes[0].paint).toBe(RED)
  })

  test('a background fills the frame', () => {
    const { backgrounds, rules, width, height } = enclosed(['box'], 'yellow')
    expect(width).toBe(plain.width + 8 * POINT)
    expect(rules).toHaveLength(4)
    expect(backgrounds).toMatchObject([
      { x: POINT, y: POINT - height, width: width - 2 * POINT, paint: { color: 'yellow' } },
    ])
  })

  test('a mirror reverses glyphs and their order', () => {
    const [first, second] = enclosed(['mirror']).glyphs
    expect([first.mirrored, second.mirrored, second.x]).toEqual([true, true, 0])
    expect(first.x + first.glyph.width).toBe(plain.width)
  })

  test.each(['actuarial', 'phasor', 'circle'])('%s stays within its box', (notation) => {
    const { strokes, width, height, depth } = enclosed([notation])
    for (const [i, value] of strokes[0].points.entries()) {
      expect(value).toBeGreaterThanOrEqual(i % 2 ? -height : 0)
      expect(value).toBeLessThanOrEqual(i % 2 ? depth : width)
    }
  })
})

test('a dashed rule is short rules along the line', () => {
  const line = rule(undefined, POINT / 2, 0, undefined, true)
  const { rules, width } = drawn([ord(alignment([row([['𝑚𝑚𝑚𝑚', 'left']]), line]))])
  expect(rules).toHaveLength(6)
  expect(rules.reduce((sum, dash) => sum + dash.width, 0) / width).toBeCloseTo(0.5, 3)
})

test("an atom's paint reaches what it draws itself, and not the atoms inside it", () => {
  const { glyphs, rules } = drawn([{ ...fraction(field('𝑎'), field('𝑏')), paint: RED, sup: char('2') }])
  expect([...glyphs, ...rules].map((item) => item.paint)).toEqual([undefined, undefined, RED, RED])
})

test('layout leaves the noads as they were', () => {
  const freeze = (value) => {
    if (typeof value === 'object') for (const inner of Object.values(Object.freeze(value))) freeze(inner)
    return value
  }
  const roman = fonts.mathSizes(BASE_SIZE).map((size) => fonts.text(ROMAN, size))
  const list = freeze([...noads('+ffi+'), { type: 'choice', lists: [[], noads('fl'), [], []] }])
  const { glyphs } = drawn(list, { environment: { ...environment, family: (_, size) => roman[size] } })
  expect(glyphs).toHaveLength(4)
})
