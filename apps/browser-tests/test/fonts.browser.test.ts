// Math as text in web fonts.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createTypesetter } from 'noad'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { engines, inkOf, toDocument, toHtml, usePage, withFonts } from './support.ts'

const tex = String.raw
const file = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url))
const FORMULAS = [
  tex`endpos(t) \ne \log x_{i+1}^{y^2} \le \alpha\Gamma\varGamma \partial f' \infty`,
  tex`\hat y + \vec v + \widetilde{abc} + \not\in \sqrt[3]{x} + \frac{1}{a+b+c}`,
  tex`\mathbf{X}\boldsymbol\theta \in \mathbb{R}^n \mathcal{O} \mathfrak{g} \mathsf{T} \mathtt{k} \mathscr{L}`,
  tex`\text{find the office, \textit{fluffy} \textsc{Caps}} \ddots \leqslant \nmid \varnothing`,
  tex`\displaystyle\sum_{k}^{n} \int_0^1 \Big( \bigg[ \Bigg\{ \underbrace{a+b+c+d+e}_{n}`,
  tex`\begin{pmatrix}1&0.25\\-10&x\\y&z\end{pmatrix} \color{red}{r} \pmb{\oplus} \reflectbox{R} {\Large A} {\tiny b}`,
]
const TFM = {
  tfm: file('packages/fonts/test/fixtures/cmr10.tfm'),
  outlines: file('packages/fonts/test/fixtures/cmr10.pfb'),
}
const SETS = [
  ['default', {}],
  ['computer-modern', { font: 'computer-modern' }],
  ['stix', { font: file('apps/conformance/fonts/STIXTwoMath-Regular.otf') }],
  [
    'tfm',
    {
      fonts: { own: TFM },
      preamble: tex`\font\own=own at 12pt \let\text\relax \newcommand\text[1]{\hbox{\own fine #1}}`,
    },
  ],
]

/** The share of the ink of each of two screenshots that has none in the other within a pixel. */
function strayInk(...shots) {
  const [first, second] = shots.map((shot) => PNG.sync.read(shot))
  const { width } = first
  const near = [-width - 1, -width, -width + 1, -1, 0, 1, width - 1, width, width + 1]
  const stray = (from, to) => {
    let [all, alone] = [0, 0]
    for (let at = 0; at < from.length / 4; at++) {
      if (from[4 * at + 1] > 100) continue
      all++
      if (!near.some((step) => to[4 * (at + step) + 1] < 200)) alone++
    }
    return alone / all
  }
  return Math.max(stray(first.data, second.data), stray(second.data, first.data))
}

describe.each(engines)('%s', (engine) => {
  const show = usePage(engine)
  const markdown = FORMULAS.map((source) => `$${source}$`).join('\n\n')

  test.each(SETS)('the glyphs of %s look like their outlines, in a heading too', async (name, options) => {
    const page = `# $${FORMULAS[0]}$\n\n${markdown}`
    const css = 'body{font-size:32px}h1{font-size:1em}p,h1{height:70px;margin:10px}svg{color:#000}'
    const shot = async (options) => (await show(toHtml(page, options), { css, width: 1200 })).screenshot()
    expect(strayInk(await shot(options), await shot(withFonts(options, name)))).toBeLessThan(0.001)
  })

  test('every character is where the layout has its glyph', async () => {
    const row = tex`1234567890 + \alpha\beta\gamma \sin\cos\log xyz_{i+1}`
    const sources = [
      tex`{${row}${row}${row}}`,
      tex`\frac{1}{${row}}`,
      tex`\begin{matrix}${Array(12).fill(row).join('\\\\')}\end{matrix}`,
    ]
    const page = await show(toHtml(sources.map((source) => `$${source}$`).join('\n\n'), withFonts()))
    const places = await page.evaluate(() =>
      [...document.querySelectorAll('svg > text')].map((text) =>
        Array.from(text.textContent).flatMap((character, index) => {
          const { x, y } = text.getStartPositionOfChar(index)
          return /\s/.test(character) ? [] : [[x / 1000, y / 1000]]
        }),
      ),
    )
    const errors = sources.map((source, index) => {
      const { glyphs } = createTypesetter().layout(source)
      expect(places[index]).toHaveLength(glyphs.length)
      return Math.max(...glyphs.map(({ x, y }, at) => Math.hypot(x - places[index][at][0], y - places[index][at][1])))
    })
    expect(Math.max(...errors)).toBeLessThan(0.01)
  })

  test.each([
    ['endpos', 'endpos(t)'],
    ['log n', tex`O(\log n)`],
    ['find the office', tex`\text{find the office}`],
    ['dp', tex`x_{\mathbf{dp}}`],
  ])('a search finds %s in the drawing', async (word, source) => {
    const html = toHtml(`$${source}$`, withFonts())
    // Only what is seen, and selectable, since a script's search goes by the selection.
    const css =
      'math,main .noad span{display:none!important}main svg{-webkit-user-select:text!important;user-select:text!important}'
    const page = await show(html.replace(/<math.*<\/math>/, ''), { css })
    expect(await page.evaluate((word) => window.find(word), word)).toBe(true)
  })

  test('if the fonts fail to load, the letters can still be read', async () => {
    const options = withFonts()
    const html = toHtml(markdown, options)
    const whole = await inkOf(await show(html))
    const files = { '/fonts/default/noad.css': readFileSync(`${options.glyphs.directory}/noad.css`) }
    const page = await show(html, { site: { folders: {}, files } })
    expect((await inkOf(page)) / whole).toBeGreaterThan(0.7)
    const text = await page.evaluate(() => [...document.querySelectorAll('svg')].map((svg) => svg.textContent).join(''))
    expect(text).toMatch(/^endpos\(t\)\s?≠\s?log\sxy2i\+1/)
    expect(text).not.toMatch(/[\p{Co}\p{M}\u{10000}-\u{10ffff}]/u)
  })

  test("a page looks the same under style-src 'self'", async () => {
    const more = tex`$$${'\n'}\begin{align}\frac ab&=\colorbox{yellow}{c}\label{a}\\[3em]\llap{x}\end{align}${'\n'}$$${'\n\n'}$\bad$ \eqref{a}`
    const options = withFonts()
    const body = toHtml(`# $x$\n\n${markdown}\n\n${more}`, options)
    expect(body).not.toMatch(/ style=|<style/)
    const page = await show('')
    const shot = async (headers) => {
      const folders = { '/fonts/default/': options.glyphs.directory }
      await page.show(toDocument(body).replace(/<style>.*<\/style>/, ''), { folders, headers })
      return PNG.sync.read(await page.screenshot()).data
    }
    expect((await shot({ 'content-security-policy': "default-src 'self'" })).equals(await shot({}))).toBe(true)
  })

  test('everyday math loads three fonts', async () => {
    const page = await show(toHtml(tex`$f(x_{i+1}) \le 2^{n-1} \cdot \log(n) + \ldots$`, withFonts()))
    const loaded = await page.evaluate(() =>
      [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family),
    )
    expect(loaded.map((family) => /-(n\d+)/.exec(family)[1]).sort()).toEqual(['n0', 'n0', 'n18'])
  })
})
