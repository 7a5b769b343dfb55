import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { BASE_SIZE } from '@noad/core'
import { create } from 'fontkit'
import { describe, expect, test } from 'vitest'
import { loadFontSet, loadWebFonts } from '../src/index.ts'
import { packOutline, unpackOutline } from '../src/outline.ts'

const path = (name) => fileURLToPath(new URL(name, import.meta.url))
const STIX = path('../../../apps/conformance/fonts/STIXTwoMath-Regular.otf')
const TFM = { tfm: path('fixtures/cmr10.tfm'), outlines: path('fixtures/cmr10.pfb') }
const ROMAN = { family: 'roman', bold: false, shape: 'upright' }

/** Finds a spelling's glyph as a browser would: by its class's families, and their files' ranges. */
function reader(fonts) {
  const css = fonts.rules('')
  const files = new Map(fonts.files.map((file) => [file.name, file]))
  const opened = new Map()
  const open = (name) => opened.get(name) ?? opened.set(name, create(Buffer.from(files.get(name).read()))).get(name)
  const faces = Array.from(css.matchAll(/@font-face\{font-family:(.+?);.*?url\("(.+?)"\)(?:;unicode-range:(.+?))?\}/g))
  const covers = (range, code) =>
    (range ?? 'U+0-ffff').split(',').some((part) => {
      const [first, last = first] = part
        .slice(2)
        .split('-')
        .map((digits) => Number.parseInt(digits, 16))
      return code >= first && code <= last
    })
  return ({ className, character }) => {
    const code = character.charCodeAt(0)
    for (const family of new RegExp(`\\.${className}\\{font-family:(.+?),serif`).exec(css)[1].split(',')) {
      const found = faces.filter(([, name, , range]) => name === family && covers(range, code))
      expect(found.length).toBeLessThan(2)
      const font = found[0] && open(found[0][2])
      if (font?.hasGlyphForCodePoint(code)) return { font, glyph: font.glyphForCodePoint(code) }
    }
    throw new Error(`No font of ${className} has ${character}`)
  }
}

const withVariants = (glyph) => (glyph ? [glyph, ...withVariants(glyph.next)] : [])
const glyphsOf = (font, text) => Array.from(text, (character) => font.glyph(character.codePointAt(0)))
const slotsOf = (font) => Array.from({ length: 128 }, (_, slot) => font.glyph(slot) ?? []).flat()
const MATH = '𝑥ℎ𝛼𝜙𝜑Γ𝛤x1+−=(∑∫√ℝ𝔼𝒪𝐱𝒙𝔤\u0302\u20d7⨁⊲'

function sample(options) {
  const set = loadFontSet(options)
  if (options.fonts) return slotsOf(set.named('own'))
  if (options.font === 'computer-modern') {
    const symbols = ['letters', 'symbols', 'largeSymbols', 'amsA', 'amsB', 'fraktur', 'script']
    return [
      ...symbols.flatMap((name) => slotsOf(set.symbolFont(name, BASE_SIZE))),
      ...slotsOf(set.text(ROMAN, 0.7 * BASE_SIZE)),
    ]
  }
  const math = set.mathSizes(BASE_SIZE).flatMap((size, level) => glyphsOf(set.unicodeMath(size, level), MATH))
  const text = ['upright', 'italic', 'smallcaps'].flatMap((shape) =>
    set.text({ ...ROMAN, shape }, BASE_SIZE).shape('Office é Ж'),
  )
  return [...math.flatMap(withVariants), ...text.map(({ glyph }) => glyph)]
}

describe.each([
  ['the default fonts', {}],
  ['Computer Modern', { font: 'computer-modern' }],
  ["a user's math font", { font: STIX }],
  ["a user's TFM font", { fonts: { own: TFM } }],
])('%s', (_, options) => {
  test('a glyph’s character draws its outline, and moves the pen as far as the page expects', () => {
    const fonts = loadWebFonts(options)
    const read = reader(fonts)
    const glyphs = sample(options)
    const spelled = glyphs.filter((glyph) => fonts.spell(glyph))
    expect(spelled.length / glyphs.length).toBeGreaterThan(0.7)
    for (const glyph of spelled) {
      const spelling = fonts.spell(glyph)
      const found = read(spelling)
      expect(unpackOutline(packOutline(found.glyph.path.commands, 1000)).path).toBe(
        glyph.font.face.outline(glyph.id).path,
      )
      expect((found.glyph.advanceWidth * glyph.font.size) / BASE_SIZE).toBeCloseTo(spelling.advance, 0)
      // Licences reserve the originals' names.
      expect(`${found.font.familyName} ${found.font.postscriptName}`).toMatch(/^Noad n[\w-]+ Noad-n[\w-]+$/)
    }
  })
})

test('characters are what people search for', () => {
  const fonts = loadWebFonts()
  const textOf = (glyphs) =>
    glyphs
      .flatMap((glyph) => [fonts.spell(glyph), ...(fonts.spell(glyph).rest ?? [])])
      .map(({ character }) => character)
      .join('')
  const set = loadFontSet()
  const [text, script] = set.mathSizes(BASE_SIZE)
  expect(textOf(glyphsOf(set.unicodeMath(text, 0), MATH))).toBe('xhαϕφΓΓx1+−=(∑∫√ℝEOxxgˆ→⨁⊲')
  expect(textOf(glyphsOf(set.unicodeMath(script, 1), '𝑖+1'))).toBe('i+1')
  expect(textOf(withVariants(set.unicodeMath(text, 0).glyph(0x2211)))).toBe('∑∑')
  expect(
    textOf(
      set
        .text(ROMAN, text)
        .shape('office')
        .map(({ glyph }) => glyph),
    ),
  ).toBe('office')
})

test('Computer Modern’s slots have their characters', () => {
  const options = { font: 'computer-modern' }
  const at = (name, slots) =>
    slots
      .map(
        (slot) => loadWebFonts(options).spell(loadFontSet(options).symbolFont(name, BASE_SIZE).glyph(slot))?.character,
      )
      .join('')
  expect(at('letters', [0x0b, 0x22, 0x30, 0x40, 0x5a, 0x60, 0x7a, 0x7e])).toBe('αε0∂Zℓz→')
  expect(at('symbols', [0x00, 0x14, 0x31, 0x38, 0x41, 0x66, 0x70, 0x7f])).toBe('−≤∞∀A{√♠')
  expect(at('largeSymbols', [0x00, 0x10, 0x20, 0x2a, 0x44, 0x50, 0x5a, 0x62, 0x6e, 0x73])).toBe('(((⟨⟨∑∫ˆ{√')
  expect(at('amsA', [0x03, 0x36, 0x58, 0x7f]) + at('amsB', [0x2d, 0x40, 0x52, 0x6e, 0x7f])).toBe('□⩽✓⊝∤∄ℝ⋉϶')
})

test('what a browser would reorder or join stays an outline', () => {
  const set = loadFontSet()
  const [aleph] = set.text(ROMAN, BASE_SIZE).shape('א')
  expect(loadWebFonts().spell(aleph.glyph)).toBeUndefined()
})

test('the files depend on the contents of a font alone', () => {
  const builtIn = new Set(loadWebFonts().files.map(({ name }) => name))
  const own = (options) => loadWebFonts(options).files.filter(({ name }) => !builtIn.has(name))
  const [byPath, byBytes] = [own({ font: STIX }), own({ font: readFileSync(STIX) })]
  expect(byPath.length).toBeGreaterThan(50)
  expect(byBytes.map(({ name }) => name)).toEqual(byPath.map(({ name }) => name))
  expect(Buffer.compare(byPath[0].read(), byBytes[0].read())).toBe(0)
  // Its dates are cleared, or they would differ from one second to the next.
  expect(create(Buffer.from(byPath[0].read())).head.modified).toEqual([0, 0])
  expect(create(Buffer.from(byPath[0].read())).copyright).toMatch(/STIX/)
})

test.each([
  ['new-computer-modern', '84172b94ca80'],
  ['computer-modern', '16b11c4a823c'],
])('the classes of %s keep their glyphs, since published pages name them', (font, expected) => {
  const fonts = loadWebFonts({ font })
  const classes = fonts.rules('').match(/(?<=\.noad \.)[\w-]+(?=\{)/g)
  expect(new Set(classes).size).toBe(classes.length)
  const spellings = sample({ font }).map((glyph) => [glyph.id, fonts.spell(glyph)])
  expect(
    createHash('sha256')
      .update(JSON.stringify([classes, spellings]))
      .digest('hex')
      .slice(0, 12),
  ).toBe(expected)
})
