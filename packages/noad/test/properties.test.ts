// Set FUZZ_RUNS and FUZZ_SEED for a longer run.
import { loadFontSet } from '@noad/fonts'
import { draw } from '@noad/layout'
import { toMathmlElement, toMathmlString } from '@noad/render-mathml'
import { toSvgElement, toSvgString } from '@noad/render-svg'
import { createEngine, listCommands } from '@noad/tex'
import fc from 'fast-check'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { type Layout, MathError } from '../src/index.ts'
import { editedExample, proof, quantity } from './arbitraries.ts'
import { classic, math } from './support.ts'

const run = { numRuns: Number(process.env.FUZZ_RUNS ?? 1500), seed: Number(process.env.FUZZ_SEED ?? 1) }
const groups = listCommands()
const command = fc.constantFrom(...groups.flatMap(({ commands }) => commands)).map((name) => `\\${name} `)
const symbol = fc.constantFrom(...groups.flatMap(({ symbols }) => symbols)).map((name) => `\\${name} `)
const environment = fc.constantFrom(...groups.flatMap(({ environments }) => environments))
const piece = fc.constantFrom(
  ...String.raw`a b 1 0 7 255 - + = , ( ) [ ] | . * ' " < > & \\ ^ _ $ # ~ @ { } {} {a} {c} {2} {red} {1em} 2pt -3pt 9mu "28 \a \textstyle ² é 漢 😀 \hline`.split(
    ' ',
  ),
)

const { tex } = fc.letrec((tie) => ({
  tex: fc.array(tie('item'), { maxLength: 5 }).map((items) => items.join('')),
  item: fc.oneof(
    { maxDepth: 4 },
    { arbitrary: piece, weight: 8 },
    { arbitrary: command, weight: 2 },
    symbol,
    fc.string({ unit: 'binary', maxLength: 1 }),
    { arbitrary: fc.tuple(command, tie('tex'), tie('tex')).map(([name, a, b]) => `${name}{${a}}{${b}}`), weight: 4 },
    fc.tuple(environment, tie('tex')).map(([name, body]) => `\\begin{${name}}${body}\\end{${name}}`),
    tie('tex').map((body) => `\\text{${body}}`),
    tie('tex').map((body) => `\\left(${body}\\right)`),
  ),
}))

const numbersIn = (value) =>
  typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : typeof value === 'number' ? [value] : []

/** The names of the elements and attributes of well-formed XML; anything else throws. */
const namesIn = (xml) =>
  eventsOfXml(xml).flatMap(({ name, attributes }) => (name ? [name, ...attributes.map(([key]) => key)] : []))

function check(source, display, typesetter) {
  let layout: Layout
  try {
    layout = typesetter.layout(source, { display })
  } catch (error) {
    if (!(error instanceof MathError)) throw error
    expect(error.offset).toBeGreaterThanOrEqual(0)
    expect(error.offset).toBeLessThanOrEqual(source.length)
    return
  }
  expect(numbersIn(layout).filter((number) => !Number.isFinite(number))).toEqual([])
  const svg = typesetter.toSvg(source, { display })
  expect(svg.replace(/aria-label="[^"]*"/, '')).not.toMatch(/NaN|Infinity|undefined/)
  const names = [...namesIn(svg), ...namesIn(typesetter.toMathml(source, { display }))]
  expect(names.filter((name) => /^(script$|on)/.test(name))).toEqual([])
  expect(typesetter.show(source, { display }).boxes).toContain('\\hbox')
  const [{ error }] = typesetter.createPage().render([{ tex: source, display }]).formulas
  expect(error).toBeUndefined()
}

const typesetter = fc.constantFrom(math, classic)

test('any string gives finite, well-formed output or a MathError', () => {
  fc.assert(fc.property(fc.string({ unit: 'binary' }), fc.boolean(), typesetter, check), run)
}, 0)

test('so does any mixture of commands', () => {
  fc.assert(fc.property(tex, fc.boolean(), typesetter, check), run)
}, 0)

test('so does any example of any package, after a few edits', () => {
  const edited = editedExample(fc.oneof(piece, command))
  fc.assert(fc.property(edited, fc.boolean(), typesetter, check), { ...run, numRuns: run.numRuns / 10 })
}, 0)

test('so does any quantity, with any options', () => {
  fc.assert(fc.property(quantity, fc.boolean(), typesetter, check), { ...run, numRuns: run.numRuns / 20 })
}, 0)

test('any proof is set', () => {
  const isSet = (source, typesetter) => {
    expect(typesetter.layout(source).width).not.toBeNaN()
    check(source, true, typesetter)
  }
  fc.assert(fc.property(proof, typesetter, isSet), { ...run, numRuns: run.numRuns / 150 })
}, 0)

test('rounding and exponents agree with whole-number arithmetic', () => {
  const printed = (tex) => math.toMathml(tex).replace(/<annotation.*|<[^>]*>/g, '')
  const agrees = (whole, shift, places) => {
    const [up, down] = [10n ** BigInt(Math.max(0, shift + places)), 10n ** BigInt(Math.max(0, -shift - places))]
    const digits = String((2n * whole * up + down) / (2n * down)).padStart(places + 1, '0')
    const options = `exponent-mode=fixed,round-mode=places,round-precision=${places}`
    expect(printed(`\\num[${options}]{${whole}e${shift}}`)).toBe(`${digits.slice(0, -places)}.${digits.slice(-places)}`)
  }
  const wholes = fc.array(fc.constantFrom(...'04599'), { maxLength: 25 }).map((digits) => BigInt(digits.join('')))
  const property = fc.property(wholes, fc.integer({ min: -25, max: 5 }), fc.integer({ min: 1, max: 6 }), agrees)
  fc.assert(property, { ...run, numRuns: run.numRuns / 30 })
})

const attributesOf = (object) =>
  Object.entries(object).map(([name, value]) => [name.replaceAll('-', '').toLowerCase(), value])

const eventsOfHast = ({ type, tagName, properties, children, value }) =>
  type === 'text'
    ? value || []
    : [{ name: tagName, attributes: attributesOf(properties) }, ...children.flatMap(eventsOfHast), 'end']

function eventsOfXml(xml) {
  const events = []
  const parser = new SaxesParser()
  parser.on('opentag', ({ name, attributes }) => events.push({ name, attributes: attributesOf(attributes) }))
  parser.on('text', (text) => events.push(text))
  parser.on('closetag', () => events.push('end'))
  parser.write(xml).close()
  return events
}

test('hast and strings agree', () => {
  const engine = createEngine({ fonts: loadFontSet({}) })
  const setting = (source) => {
    try {
      const { equation } = engine.parse(source, true)
      return { equation, drawing: draw(equation) }
    } catch (error) {
      if (!(error instanceof MathError)) throw error
    }
  }
  // Repeating a formula makes some large enough to define their outlines.
  const sources = fc.tuple(tex, fc.constantFrom(1, 1, 60)).map(([source, times]) => `{${source}}`.repeat(times))
  const settable = sources.filter(setting)
  fc.assert(
    fc.property(settable, (source) => {
      const { equation, drawing } = setting(source)
      const options = { label: source }
      expect(eventsOfXml(toSvgString(drawing, options))).toEqual(eventsOfHast(toSvgElement(drawing, options)))
      expect(eventsOfXml(toMathmlString(equation, source))).toEqual(eventsOfHast(toMathmlElement(equation, source)))
    }),
    { ...run, numRuns: run.numRuns / 5 },
  )
}, 0)

test('a large formula defines each outline once, and all that it uses', () => {
  const svg = math.toSvg('x^x+'.repeat(100))
  const ids = [...svg.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id)
  expect(svg.match(/<path/g)).toHaveLength(3)
  expect(new Set([...svg.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id))).toEqual(new Set(ids))
})

test('markup in text, tags and links stays text', () => {
  const hostile = fc
    .array(fc.constantFrom('<script>', '</text>', '"', "'", '\\&lt;', ']]>', '<!--', ' onload=', '漢'))
    .map((parts) => parts.join(''))
  const place = fc.constantFrom(
    '\\text{X}',
    'a\\tag{X}\\label{X}',
    '\\href{X}{a}',
    '\\url{X}',
    '\\verb|X|',
    '\\operatorname{X}',
  )
  fc.assert(
    fc.property(hostile, place, (text, pattern) =>
      check(
        pattern.replaceAll('X', () => text),
        true,
        math,
      ),
    ),
    { ...run, numRuns: 200 },
  )
})
