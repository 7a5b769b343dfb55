import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { loadFontSet, loadWebFonts } from '@noad/fonts'
import { expect, test } from 'vitest'
import { createTypesetter } from '../src/index.ts'

const path = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url))
const fixture = (name) => path(`fonts/test/fixtures/${name}`)
const OPENTYPE = path('font-new-computer-modern/sources/NewCM10-Book.otf')
const QX = fixture('lm-qx.enc')

const options = (tfm, more = {}) => ({
  fonts: { x: { tfm: fixture(`${tfm}.tfm`), outlines: fixture('lmr10.pfb'), ...more } },
})
const load = (...source) => loadFontSet(options(...source)).named('x')
const typesetter = (...source) => createTypesetter({ ...options(...source), preamble: '\\font\\x=x ' })
const drawn = (font, text) => font.shape(text).map(({ glyph }) => font.face.outline(glyph.id))

// LuaLaTeX's layouts of `latex`, which is `text` with commands or slots for its characters.
const references = readFileSync(path('fonts/test/reference/encodings.jsonl'), 'utf8').trim().split('\n').map(JSON.parse)

test.each([...new Set(references.map(({ font }) => font))])('text in %s is set as LuaLaTeX sets it', (font) => {
  const own = typesetter(font, { encoding: font === 'qx-lmr10' ? QX : undefined })
  for (const { text, width, glyphs } of references.filter((reference) => reference.font === font)) {
    const layout = own.layout(`\\hbox{\\x ${text}}`)
    expect(layout.width, text).toBeCloseTo(width, 4)
    expect(
      layout.glyphs.map(({ id, x, y }) => [id, x, y]),
      text,
    ).toEqual(glyphs.map(([id, x, y]) => [id, expect.closeTo(x, 4), expect.closeTo(y, 4)]))
    expect(own.toSvg(`\\hbox{\\x ${text}}`)).toContain('<path')
  }
})

test('a font can be selected right after its definition', () => {
  expect(typesetter('ec-lmr10').layout('\\text{\\font\\y=x \\y fi}').glyphs).toMatchObject([
    { font: 'ec-lmr10', id: 28 },
  ])
})

const SAMPLE = 'fi fl é ß Ł “ ” – — ž'.replaceAll(' ', '')

test.each([
  ['Type 1', fixture('lmr10.pfb')],
  ['OpenType', OPENTYPE],
])('a character has one %s outline, whichever slot it is in', (_, outlines) => {
  const [cork, ...others] = ['ec-lmr10', 'rm-lmr10', 'texnansi-lmr10', 'lmr8r'].map((tfm) => load(tfm, { outlines }))
  const expected = drawn(cork, SAMPLE)
  expect(new Set(expected.map(({ path }) => path)).size).toBe(10)
  for (const font of [...others, load('qx-lmr10', { outlines, encoding: QX })])
    expect(drawn(font, SAMPLE)).toEqual(expected)
})

test('the outlines are those of the characters', () => {
  const own = loadFontSet({ fonts: { x: OPENTYPE } }).named('x')
  const expected = Array.from('ﬁﬂéßŁ“”–—ž', (character) => own.face.outline(own.glyph(character.charCodeAt(0)).id))
  expect(drawn(load('ec-lmr10', { outlines: OPENTYPE }), SAMPLE)).toEqual(expected)
})

test('`encoding` overrules what the TFM file declares', () => {
  expect(load('qx-lmr10', { encoding: 'cork' }).shape('ß')[0].glyph.id).toBe(255)
  expect(load('ec-lmr10', { encoding: 'tex-base-1' }).shape('ß')[0].glyph.id).toBe(223)
})

test('a ligature that the outlines lack is made of its letters', () => {
  const font = load('ec-lmr10', { outlines: fixture('cmr10.pfb') })
  const [[letter], [pair]] = [drawn(font, 'S'), drawn(font, 'ẞ')]
  expect(pair).toMatchObject({ left: letter.left, top: letter.top, right: letter.right + 556 })
})

test('in web fonts and MathML, slots are their text and ligatures their letters', () => {
  for (const source of [['ec-lmr10'], ['lmr8r'], ['qx-lmr10', { encoding: QX }]]) {
    const fonts = loadWebFonts(options(...source))
    const spellings = load(...source)
      .shape("officeéß--''")
      .map(({ glyph }) => fonts.spell(glyph))
    const letters = spellings.flatMap((spelling) => [spelling, ...(spelling.rest ?? [])])
    expect(letters.map(({ character }) => character).join('')).toBe('officeéß–”')
    expect(spellings.length).toBeLessThan(letters.length)
  }
  expect(typesetter('ec-lmr10').toMathml('\\text{\\x\\char255\\char138}')).toContain('ßŁ')
})

test('a glyph that cannot be found is an error, and never another glyph', () => {
  expect(() => drawn(load('ec-lmr10', { outlines: fixture('cmr10.pfb') }), 'é')).toThrow(
    /cmr10.pfb": it has no glyph for slot 233 of ec-lmr10 \(é\)/,
  )
  const unknown = load('qx-lmr10')
  expect(drawn(unknown, 'Ab1')).toEqual(drawn(load('ec-lmr10'), 'Ab1'))
  expect(() => drawn(unknown, '--')).toThrow(/slot 123 of qx-lmr10; .* give it as `encoding`/)
  // Its figures are old-style, and as wide as those that the outlines have in their slots.
  expect(() => drawn(load('ts1-lmr10'), '1')).toThrow(/slot 49 of ts1-lmr10; .* give it as `encoding`/)
  expect(() => load('ec-lmr10', { encoding: 'T1' })).toThrow("`fonts.x.encoding` must be 'cork', 'tex-base-1'")
})

const enc = readFileSync(QX, 'utf8')
const withEnc = (text) => load('qx-lmr10', { encoding: new Uint8Array(Buffer.from(text)) })

test.each([
  ['a byte-order mark and CRLF', `\ufeff${enc.replaceAll('\n', '\r\n')}\x1a`],
  ['CR', enc.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${enc}`, 'utf16le')],
  ['a comment in Latin-1', Buffer.from(`% café [\n${enc}`, 'latin1')],
  ['no spaces', enc.replace(/%.*|\s/g, '')],
  ['names by code', enc.replace('/germandbls', '/uni00DF').replace('/fi\n', '/f_i\n')],
])('an .enc file may have %s', (_, text) => {
  expect(drawn(withEnc(text), SAMPLE)).toEqual(drawn(load('ec-lmr10'), SAMPLE))
})

test.each([
  ['% nothing', 'it holds no encoding'],
  [enc.replace('/Delta\n', ''), 'has 255 glyph names in place of 256'],
  [enc.replace('/Delta', 'Delta'), 'line 9 has "Delta" in place of the glyph name for slot 1'],
  [enc.slice(0, enc.indexOf('/Delta')), 'it ends after 1 glyph names'],
  [enc + enc, 'a second encoding'],
  [readFileSync(fixture('cmr10.tfm')), 'it is not text at line 1'],
])('a bad .enc file is refused (%#)', (text, message) => {
  expect(() => withEnc(text)).toThrow(new RegExp(`\`fonts.x.encoding\`: .*${message}`))
})
