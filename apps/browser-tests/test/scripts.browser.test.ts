// Right-to-left text and marks, against the browser's own setting of the same phrases.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { createTypesetter } from 'noad'
import { createTypesetter as createClient } from 'noad/client'
import { PNG } from 'pngjs'
import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { engines, toHtml, usePage, withFonts } from './support.ts'

const tex = String.raw
const require = createRequire(import.meta.url)
const noto = (family, subset) =>
  require.resolve(`@fontsource/noto-${family}/files/noto-${family}-${subset}-400-normal.woff2`)
const BOOK = fileURLToPath(
  new URL('../../../packages/font-new-computer-modern/sources/NewCM10-Book.otf', import.meta.url),
)
const fallbackFonts = [noto('naskh-arabic', 'arabic'), noto('sans-thai', 'thai'), noto('sans-devanagari', 'devanagari')]

const plain = (phrase) => [tex`\text{${phrase}}`, phrase]
const red = (html) => `<span style="color:red">${html}</span>`

/** TeX, and HTML that says the same. TeX's wider space after a sentence is no part of the comparison. */
const DRAWN = [
  plain('סעיף 12, שלב 3 (ב) סוף!'),
  plain('שלום abc def [עולם] 3.5'),
  plain('if שלום, עולם 7 then'),
  // The font's anchor puts a shin dot beside its letter, where a browser shows it. So that is tested apart.
  plain('בְּרֵאִית לֹא חֲלוֹם ךָ'),
  plain('السرعة ١٢٫٥ م، (تقريبا) 3 km'),
  plain('مَرْحَبًا بِالْعَالَمِ مُحَمَّد لَا'),
  plain('می\u200cخواهم ۱۲ ۳۴'),
  plain('שלום مرحبا עולם'),
  plain('a \u202ebcd (e\u202c f \u202dשלום\u202c'),
  plain('שלום \u2066C++\u2069 עולם A+\u200e'),
  plain('\u200fabc, עולם'),
  plain('q\u0308\u0301 x\u0302\u0304 น้ำที่ ปี่ कि क्षत्रिय र्\u200dय'),
  [tex`\text{\textcolor{red}{مر}حبا \textcolor{red}{بع}يد}`, `${red('مر')}حبا ${red('بع')}يد`],
  [tex`\text{אחת \textcolor{red}{two 3} four (\textcolor{red}{חמש})}`, `אחת ${red('two 3')} four (${red('חמש')})`],
  [tex`\mathrm{מהירות (סופית) 2}`, 'מהירות (סופית) 2'],
  ['سرعة نهائية', 'سرعة نهائية'],
]

/** The engines disagree on a joiner at the edge of a word. We agree with Chromium. */
const JOINED = plain('\u200dع ه\u200d \u200dه ع\u200d')

const SIZE = 48
const ROW = 96
/** In pixels: browsers round the place of a glyph, and not that of an outline. */
const NEAR = 2

/** How many of one half's dark pixels have none near them in the other half. */
function strayInk({ data, width }, row) {
  const half = width / 2
  const darkness = (x, y) => 255 - data[(y * width + x) * 4 + 1]
  let [ink, stray] = [0, 0]
  for (let y = row * ROW + NEAR; y < (row + 1) * ROW - NEAR; y++) {
    for (let x = NEAR; x < width - NEAR; x++) {
      if (darkness(x, y) < 160) continue
      let found = false
      for (let dx = -NEAR; dx <= NEAR; dx++)
        for (let dy = -NEAR; dy <= NEAR; dy++) found ||= darkness(((x + half) % width) + dx, y + dy) > 60
      ink++
      if (!found) stray++
    }
  }
  return { hasInk: ink > 500, stray }
}

/** Phrases whose letters and digits all differ, so that their order says everything. */
const ORDERED = [
  plain('بت 12, ثج (حخ) دذ'),
  plain('بت abc de ثج ٣٤ ٥٦،'),
  plain('ab بت, ثج 7 cd'),
  plain('بت \u202aa حخ\u202c ثج'),
  [tex`\text{بت $x<1$ ثج $y$, $z$}`, 'بت <bdi>x&lt;1</bdi> ثج <bdi>y</bdi>, <bdi>z</bdi>'],
  [tex`\text{بت \textbf{ab} cd \textcolor{red}{ثج 5} حخ}`, 'بت <b>ab</b> cd <i>ثج 5</i> حخ'],
  [tex`\text{ab بت, \textbf{ثج} cd}`, 'ab بت, <b>ثج</b> cd'],
  [tex`v_{بت ثج}+\operatorname{حخ}x`, '<bdi>v</bdi><bdi>بت ثج</bdi>+<bdi>حخ</bdi><bdi>x</bdi>', 'ltr'],
  [tex`ب ت+ث`, '<bdi>ب</bdi><bdi>ت</bdi>+<bdi>ث</bdi>', 'ltr'],
]

const inHebrew = (text) => text.replace(/[ب-ذ]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x58))

/** For each element, the letters and digits that show in it, from left to right. */
const shownIn = (page, selector) =>
  page.evaluate(
    ([selector, engine]) => {
      // Each engine has a kind of text in which it misreports a range, and must be asked another way.
      function measure(node, index) {
        const text = node.parentElement.closest('text')
        const range = new Range()
        range.setStart(node, index)
        range.setEnd(node, index + 1)
        let part = range
        if (text && engine === 'firefox') {
          range.setStart(text, 0)
          const { x, width } = text.getExtentOfChar(String(range).replace(/\p{Cf}/gu, '').length - 1)
          return () => new DOMPoint(x + width / 2).matrixTransform(text.getScreenCTM()).x
        }
        if (!text && engine === 'webkit') {
          part = document.createElement('span')
          range.surroundContents(part)
        }
        return () => (part.getBoundingClientRect().left + part.getBoundingClientRect().right) / 2
      }
      return Array.from(document.querySelectorAll(selector), (root) => {
        const holders = root.querySelector('svg') ? 'text' : root.querySelector('math') ? 'mi,mn,mo,mtext' : 'p'
        const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
        const characters = []
        for (let node = walker.nextNode(); node; node = walker.nextNode()) {
          if (!node.parentElement.closest(holders)) continue
          for (const { 0: character, index } of node.data.matchAll(/[\p{L}\p{N}]/gu))
            characters.unshift({ character, node, index })
        }
        return characters
          .map(({ character, node, index }) => [measure(node, index), character])
          .sort(([a], [b]) => a() - b())
          .map(([, character]) => character)
          .join(' ')
      })
    },
    [selector, page.engine],
  )

const byClient = (source) => {
  const [{ node, warnings }] = createClient()
    .createPage()
    .render([{ tex: source }]).formulas
  // A letter that stands alone is a symbol, and asks for its face as any other does.
  if (source.includes('{')) expect(warnings).toEqual([])
  return `<p>${unified()
    .use(rehypeStringify)
    .stringify({ type: 'root', children: [node] })}</p>`
}

describe.each(engines)('%s', (engine) => {
  const show = usePage(engine)

  // WebKit for Linux is no judge: it misplaces marks itself, and does not join letters across elements.
  if (engine !== 'webkit')
    test('outlines stand where the browser puts the same glyphs', async () => {
      const math = createTypesetter({ fallbackFonts })
      const fonts = [BOOK, ...fallbackFonts]
      const files = Object.fromEntries(fonts.map((path, index) => [`/${index}.otf`, readFileSync(path)]))
      const css = `${fonts.map((_, index) => `@font-face{font-family:f${index};src:url(/${index}.otf)}`).join('')}
      body{margin:0;font:${SIZE}px/${ROW}px f0,f1,f2,f3;text-rendering:geometricPrecision}html{overflow:hidden}
      p{position:absolute;margin:0 0 0 20px;white-space:nowrap}`
      const all = engine === 'chromium' ? [...DRAWN, JOINED] : DRAWN
      for (let from = 0; from < all.length; from += 6) {
        const cases = all.slice(from, from + 6)
        const rows = cases.map(([source, html], row) => {
          const at = (left) => `<p style="left:${left}px;top:${row * ROW}px">`
          return `${at(0)}${math.toSvg(source)}</p>${at(700)}<bdi>${html}</bdi></p>`
        })
        const page = await show(rows.join(''), { width: 1400, height: 6 * ROW, css, site: { files } })
        const picture = PNG.sync.read(await page.screenshot())
        for (const [row, [source]] of cases.entries())
          expect.soft(strayInk(picture, row), source).toEqual({ hasInk: true, stray: 0 })
      }
    })

  // Arabic is in no built-in font, so beside web fonts all of these are text that the browser can measure.
  test.each([
    ['SVG text beside web fonts', (source) => toHtml(`$$${source}$$`, withFonts()), String],
    ['MathML', (source) => toHtml(`$$${source}$$`, { output: 'mathml' }), String],
    ["the client's Arabic", byClient, String],
    ["the client's Hebrew", byClient, inHebrew],
  ])('%s shows in the order of the same phrases in HTML, on a page of either direction', async (_, render, spell) => {
    const link = /<link[^>]*>/.exec(toHtml('$x$', withFonts()))[0]
    const body = ORDERED.map(
      ([source, html, dir = 'auto']) =>
        `<div class="ours">${render(spell(source))}</div><p class="theirs" dir="${dir}">${spell(html)}</p>`,
    )
    for (const dir of ['ltr', 'rtl']) {
      const page = await show(link + body.join(''), { dir, css: 'body{font-size:32px}' })
      const theirs = await shownIn(page, '.theirs')
      expect(theirs[0]).toBe(spell('ذ د خ ح ج ث 1 2 ت ب'))
      expect(await shownIn(page, '.ours')).toEqual(theirs)
    }
  })

  test('a formula is the same picture on a right-to-left page', async () => {
    const source = tex`$$f(x)=\frac{a-1}{2}<v_{סופי}\text{ אם 3 (ב), سرعة! }[0,1)$$`
    const css = 'p{width:max-content;position:absolute;left:20px;top:0;font-size:32px}html{overflow:hidden}'
    for (const options of [{}, withFonts(), { output: 'mathml' }]) {
      const pictures = []
      for (const dir of ['ltr', 'rtl'])
        pictures.push(PNG.sync.read(await (await show(toHtml(source, options), { css, dir })).screenshot()).data)
      expect(pictures[0].some((value) => value < 100)).toBe(true)
      // Edges may be smoothed differently from one load to the next.
      expect(pictures[0].filter((value, index) => Math.abs(value - pictures[1][index]) > 128)).toHaveLength(0)
    }
  })
})
