// Right-to-left text, marks, joiners and selectors. apps/browser-tests compares the same with browsers.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { loadFontSet } from '@noad/fonts'
import { describe, expect, test } from 'vitest'
import { createTypesetter } from '../src/index.ts'

const tex = String.raw
const file = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url))
const BOOK = file('packages/font-new-computer-modern/sources/NewCM10-Book.otf')
const STIX = file('apps/conformance/fonts/STIXTwoMath-Regular.otf')
const math = createTypesetter()
const classic = createTypesetter({ font: 'computer-modern' })

/** Glyphs and the texts that are left to the browser, from left to right. */
function shown(typesetter, source) {
  const { glyphs, texts } = typesetter.layout(source)
  return [...glyphs, ...texts].sort((a, b) => a.x - b.x).map((part) => part.text ?? `${part.font} ${part.id}`)
}

/** A box for each character keeps them in the order typed. */
const singly = (characters) => Array.from(characters, (character) => tex`\text{${character}}`).join('')

test.each([
  [tex`\text{אב 12, גד}`, 'דג,12בא'],
  [tex`\text{אב (גד) ab cd ה!}`, '!הabcd(דג)בא'],
  [tex`\text{ab אב, גד 1 cd}`, 'ab1דג,באcd'],
  [tex`\text{אב 1\,234 [ג]}`, '[ג]1234בא'],
  [tex`\text{א\textcolor{red}{ב a}b ג}`, 'גabבא'],
  [tex`\text{\underline{אב} \fbox{גד}}`, 'דגבא'],
  [tex`\text{א ab$^{\hbox{2}}$ ג}`, 'גab2א'],
  [tex`\text{א $\text{1}\text{2}$, $\text{3}$ ב}`, 'ב3,12א'],
  ['\\text{a\u202eb(c\u202c \u202dאב\u202c}', 'ac)bאב'],
  ['\\text{\u200fa!}', '!a'],
  ['\\text{א \u2066a+\u2069 😀 ב}', 'ב😀a+א'],
  ['אבג', 'גבא'],
  [tex`אב גד\ 2.5`, '2.5דגבא'],
  [tex`\mathrm{אב, (ג) kg}`, 'kg(ג),בא'],
  [tex`\operatorname{אב-גד}`, 'דג-בא'],
  ['ק"ג', 'ג”ק'],
  ['א ב', 'אב'],
  ['{א}ב', 'אב'],
])('%j shows as %s', (source, expected) => {
  for (const typesetter of [math, classic])
    expect(shown(typesetter, source)).toEqual(shown(typesetter, singly(expected)))
})

test.each([
  [tex`v_{סופי}^2`, tex`v_{\text{סופי}}^2`],
  [tex`\mathbf{כוח}`, tex`\textbf{כוח}`],
  [tex`f(אב, גד)`, tex`f(\text{אב}, \text{גד})`],
  [tex`\frac אב x_גד`, tex`\frac{א}{ב} x_{ג}{ד}`],
  [tex`\text{אם }x`, tex`\text{אם}\text{ }x`],
  [tex`\text{א \{b\} <}`, tex`\text{> \{b\} }\text{א}`],
  ['\\frac\u200f{a}{b}^\u200e2\\begin{\u200fmatrix}א\\end{matrix}', tex`\frac ab^2\begin{matrix}א\end{matrix}`],
  ['\\text{a\u200el\ufe00l\ufe0f}', tex`\text{all}`],
])('%j is laid out as %s', (source, same) => {
  for (const typesetter of [math, classic]) expect(typesetter.layout(source)).toEqual(typesetter.layout(same))
})

test.each([
  [tex`\text{سرعة (ب) الضوء}`, ['سرعة (ب) الضوء']],
  [tex`\text{بت ١٢ ثج،}`, ['\u202bثج،\u202c', '١٢', 'بت']],
  [tex`\text{\textcolor{red}{بت}ثر\textcolor{red}{ج}}`, ['ج', '\u202b\u200dثر\u202c', '\u202bبت\u200d\u202c']],
  ['س ص', ['س', 'ص']],
  [tex`\text{✔️}`, ['✔️']],
])('with no font, %s leaves %j to the browser', (source, texts) => {
  expect(math.layout(source).texts.map(({ text }) => text)).toEqual(texts)
})

test('each line of a right-to-left paragraph has its direction, and a short one ends at the right', () => {
  const { glyphs, width } = math.layout(tex`\parbox{5em}{אב\newline m ג}`)
  const [first, second] = [...new Set(glyphs.map(({ y }) => y))].map((y) => glyphs.filter((glyph) => glyph.y === y))
  expect([first, second].map((line) => line.map(({ id }) => id))).toEqual(
    ['בא', 'גm'].map((line) => math.layout(singly(line)).glyphs.map(({ id }) => id)),
  )
  expect(second[1].x + math.layout(tex`\text{m}`).width).toBeCloseTo(width, 3)
})

test('running text does not wrap inside a right-to-left phrase, whose lines would read upwards', () => {
  const pictures = (words) => {
    const source = tex`\begin{align*}a\intertext{${words}}b\end{align*}`
    return JSON.stringify(math.createPage().render([{ tex: source, display: true }])).match(/"tagName":"svg"/g).length
  }
  expect(pictures('a אב גד הו b')).toBe(pictures('a b c'))
  expect(pictures('a b c')).toBeGreaterThan(pictures('a'))
})

test.each([
  [tex`\text{אב 12, גד}`, '<mtext dir="rtl">אב 12, גד</mtext>'],
  [tex`\text{if אב then }`, '<mtext>if אב then\u00a0</mtext>'],
  [tex`\text{אב }`, '<mtext dir="rtl">אב</mtext><mtext>\u00a0</mtext>'],
  [tex`\text{א $x$}`, '<mrow dir="rtl"><mtext>א\u00a0</mtext><mrow dir="ltr"><mi>x</mi></mrow></mrow>'],
  ['v_{סופי}', '<msub><mi>v</mi><mtext dir="rtl">סופי</mtext></msub>'],
  ['א+ב', '<mi>א</mi><mo>+</mo><mi>ב</mi>'],
])('the MathML of %s is in the order of reading', (source, markup) => {
  expect(math.toMathml(source)).toContain(markup)
})

describe('marks', () => {
  const SIZE = 1000
  /** The font, with some of its tables renamed away. */
  const without = (...tags) => {
    const bytes = readFileSync(BOOK)
    for (const tag of tags) bytes.write('X', bytes.indexOf(tag) + 3)
    return loadFontSet({ fonts: { own: bytes } }).named('own', SIZE)
  }
  const builtIn = (bold, shape) => loadFontSet().text({ family: 'roman', bold, shape }, SIZE)

  /** The ink of each character of a letter with marks, with y running down. */
  function inks(font, cluster) {
    const placed = new Map()
    let pen = 0
    for (const { glyph, kern, xOffset, yOffset } of font.shape(cluster)) {
      const { left, right, top, bottom } = font.face.outline(glyph.id)
      const x = pen + xOffset
      placed.set(glyph.id, {
        middle: x + (left + right) / 2,
        left: x + left,
        right: x + right,
        top: top - yOffset,
        bottom: bottom - yOffset,
      })
      pen += glyph.width + kern
    }
    return Array.from(cluster, (character) => placed.get(font.glyph(character.codePointAt(0)).id))
  }

  test.each([
    ['the upright face', () => builtIn(false, 'upright')],
    ['the bold face', () => builtIn(true, 'upright')],
    ['the italic face', () => builtIn(false, 'italic')],
    ['the same font from its file', () => without()],
    ['a font with no tables for layout', () => without('GPOS', 'GSUB')],
  ])('in %s, a shin has its dot on its right arm and its vowel below', (_, open) => {
    const font = open()
    const [letter, vowel, dot] = inks(font, 'ש\u05b8\u05c1')
    expect(dot.middle).toBeGreaterThan((letter.middle + letter.right) / 2)
    expect(dot.middle).toBeLessThan(letter.right + 50)
    expect(dot.top).toBeLessThan(letter.top)
    const lean = ((font.dimension(1) / 65536) * (vowel.top + vowel.bottom - letter.top - letter.bottom)) / 2
    expect(Math.abs(vowel.middle + lean - letter.middle)).toBeLessThan(100)
    expect(vowel.top).toBeGreaterThan(letter.bottom)
  })

  test('without anchors, a vowel stays under its own letter, and accents stack above a capital', () => {
    const font = without('GPOS')
    const [, letter, vowel] = inks(font, 'אח\u05b8ם')
    expect(Math.abs(vowel.middle - letter.middle)).toBeLessThan(50)
    for (const each of [font, loadFontSet().fallback(0x51, SIZE, 0)]) {
      const [capital, hat, bar] = inks(each, 'Q\u0302\u0304')
      expect(hat.bottom).toBeLessThan(capital.top)
      expect(bar.bottom).toBeLessThan(hat.top)
      expect(Math.abs(bar.middle - capital.middle)).toBeLessThan(50)
    }
  })

  test('a letter goes with its mark to the font that has both', () => {
    const { glyphs, texts } = classic.layout('\\text{ao\u0361}')
    expect([glyphs.map(({ font }) => font), texts]).toEqual([['cmr10', 'NewCM10-Book', 'NewCM10-Book'], []])
  })
})

describe('a fallback font', () => {
  const withStix = createTypesetter({ fallbackFonts: [STIX] })

  test.each(['\ufe0e', '\ufe0f', '\u{e0100}', '\u200c', '\u200d'])('keeps its character before %j', (unseen) => {
    const inked = (source) => shown(withStix, source).slice(0, 1)
    expect(withStix.layout(`\\text{♠${unseen}}`).texts).toEqual([])
    expect(inked(`\\text{⨝${unseen}}`)).toEqual(inked('\\text{⨝}'))
    expect(inked('\\text{⨝}')[0]).toMatch(/^STIX/)
  })

  test('gives the glyph of a variation sequence that it has', () => {
    const [plain, serifed] = ['\\text{⋚}', '\\text{⋚\ufe00}'].map((source) => shown(withStix, source))
    expect(serifed).toEqual([expect.stringMatching(/^STIX/)])
    expect(serifed).not.toEqual(plain)
  })
})

test('a text longer than one paragraph of the algorithm keeps its direction', () => {
  const { glyphs } = math.layout(tex`\text{\tiny א ${'1 '.repeat(700)}2}`)
  expect(glyphs.at(0).id).toBe(math.layout(tex`\text{2}`).glyphs[0].id)
  expect(glyphs.at(-1).id).toBe(math.layout(tex`\text{א}`).glyphs[0].id)
})
