import { describe, expect, test } from 'vitest'
import { darknessOf, drawings, engines, overflowOf, rectangles, toHtml as toPlainHtml, usePage } from './support.ts'

const tex = String.raw
const sum = (count) => Array.from({ length: count }, (_, index) => `a_{${index}}`).join(' + ')
const wide = tex`\left(${sum(30)}\right)`
const display = (source) => `$$\n${source}\n$$\n\n`
const RESET = 'svg{display:block;max-width:100%;height:auto;vertical-align:middle;overflow:hidden}*+*{margin-top:1em}'
const lineCount = (boxes) => new Set(boxes.map(({ bottom }) => Math.round(bottom / 8))).size

describe.each(engines)('%s', (engine) => {
  const show = usePage(engine)

  describe.each(drawings)('in a line of text, as %s', (_, optionsOf) => {
    const toHtml = (markdown, options) => toPlainHtml(markdown, optionsOf(options))
    // An empty inline block stands on the text's baseline.
    const marker = '<i style="display:inline-block;margin:0"></i>'

    test.each([12, 16, 21, 40])('math is on the baseline at %i px', async (size) => {
      const formulas = [
        'x',
        'y_j^2',
        tex`\dfrac{a}{b}`,
        tex`\sqrt{\sum_k}`,
        tex`\begin{pmatrix}1\\2\\3\end{pmatrix}`,
        wide,
      ]
      const markdown = formulas.map((source) => `a ${marker}$${source}$ b`).join('\n\n')
      const page = await show(toHtml(markdown), { css: `body{font-size:${size}px}${RESET}`, width: 6000 })
      const offsets = await page.evaluate(() =>
        [...document.querySelectorAll('p')].map(
          (p) => p.querySelector('svg').getScreenCTM().f - p.querySelector('i').getBoundingClientRect().bottom,
        ),
      )
      expect(offsets).toHaveLength(formulas.length)
      for (const offset of offsets) expect(Math.abs(offset)).toBeLessThan(0.1)
    })

    test('math has the x-height of the text, and everyday formulas leave the line as high as it was', async () => {
      const page = await show(toHtml('plain\n\nwith $x$ and $f(y_i^2)$'), { css: 'body{font-size:40px}' })
      const [plain, withMath] = await rectangles(page, 'p')
      expect(withMath.height).toBeCloseTo(plain.height, 0)
      const [{ left, right, top, bottom }] = await rectangles(page, 'svg')
      const darkness = await darknessOf(page)
      const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index)
      const inked = range(top, bottom).filter((y) => range(left + 1, right - 1).some((x) => darkness(x, y) > 0.3))
      expect(inked.length / 40).toBeGreaterThan(0.48)
      expect(inked.length / 40).toBeLessThan(0.56)
    })

    test('resets change nothing', async () => {
      const html = toHtml(`Text $${sum(12)}$.\n\n${display(tex`\frac ab\tag{1}`)}${display(wide)}`)
      const sizes = async (css) => {
        const boxes = await rectangles(await show(html, { css, width: 360 }), 'svg')
        return boxes.map(({ x, width, height }) => [x, width, height])
      }
      expect(await sizes(RESET)).toEqual(await sizes(''))
    })

    test.each(['x+y', sum(8)])('punctuation stays with %s', async (source) => {
      const page = await show(toHtml(`aaaa <b>(</b>$${source}$<b>),</b> bbbb`))
      const parted = await page.evaluate(() => {
        const paragraph = document.querySelector('p')
        return Array.from({ length: 400 }, (_, index) => 70 + index).filter((width) => {
          paragraph.style.width = `${width}px`
          const boxes = [...paragraph.querySelectorAll('b, svg')].map((node) => node.getBoundingClientRect())
          return boxes[0].right > boxes[1].left + 1 || boxes.at(-1).left < boxes.at(-2).right - 1
        })
      })
      expect(parted).toEqual([])
    })

    test.each([
      ['x', 'n'],
      ['CO', '_2'],
      ['re', sum(8)],
    ])('the line does not break between %s, $%s$ and the letters after it', async (before, source) => {
      const page = await show(toHtml(`aaaa aaaa <b>${before}</b>$${source}$<b>th</b> bbbb`))
      const widths = await page.evaluate(() => {
        const paragraph = document.querySelector('p')
        const all = Array.from({ length: 400 }, (_, index) => 30 + index)
        const at = (width) => {
          paragraph.style.width = `${width}px`
          return [...paragraph.querySelectorAll('b, svg')].map((node) => node.getBoundingClientRect())
        }
        const parts = (boxes) => boxes[0].right > boxes[1].left + 1 || boxes.at(-1).left < boxes.at(-2).right - 1
        return all.filter((width) => parts(at(width)))
      })
      expect(widths).toEqual([])
    })

    test('the line does break at the spaces around a formula', async () => {
      const page = await show(toHtml('<b>aaaa</b> $x+y$ $z$ <b>bbbb</b>'), { css: 'p{width:1px}' })
      for (const { left } of await rectangles(page, 'b, svg')) expect(left).toBeCloseTo(16, 0)
    })

    test('on a screen of low density, formulas of any height share the baseline of the text', async () => {
      const heights = [0, 0.83, 1.1, 1.37].flatMap((high) => [0, 0.41, 0.9].map((deep) => [high, deep]))
      const struts = heights.map(([high, deep]) => tex`$\mathrm{Z}\rule[-${deep}em]{0pt}{${high + deep}em}$`)
      const lines = [15, 16, 17, 18.4].map((size) => `<p style="font-size:${size}px"><b>Z</b> ${struts.join(' ')}</p>`)
      const markdown = lines.map((line) => line.replace(/^<p(.*?)>/, '<div$1>\n\n').replace('</p>', '\n\n</div>'))
      const page = await show(toHtml(markdown.join('\n\n')), { css: 'b{font-weight:400}' })
      const darkness = await darknessOf(page)
      const boxes = await rectangles(page, 'b, svg')
      const feet = boxes.map(({ left, right, bottom, top }) => {
        let y = Math.ceil(bottom)
        while (y > top && darkness((left + right) / 2, y) < 0.25) y--
        return y
      })
      for (let start = 0; start < feet.length; start += heights.length + 1) {
        expect(feet.slice(start + 1, start + heights.length + 1)).toEqual(heights.map(() => feet[start]))
      }
    })

    test('pieces read from left to right in right-to-left text', async () => {
      const page = await show(toHtml(`שלום $${sum(10)}$ עולם\n\n${display(tex`x\tag{1}`)}`), { dir: 'rtl' })
      for (const selector of ['p svg', '.noad-display svg']) {
        const lefts = (await rectangles(page, selector)).map(({ left }) => left)
        expect(lefts.length).toBeGreaterThan(1)
        expect(lefts).toEqual(lefts.toSorted((a, b) => a - b))
      }
    })
  })

  describe.each(drawings)('on a phone, as %s', (_, optionsOf) => {
    const toHtml = (markdown, options) => toPlainHtml(markdown, optionsOf(options))
    test.each([
      ['an inline formula', `Text $${sum(30)}$.`],
      ['a display', display(`y = ${sum(30)}`)],
    ])('%s wraps', async (_, markdown) => {
      const html = toHtml(markdown)
      const boxes = await rectangles(await show(html, { width: 360 }), 'svg')
      expect(lineCount(boxes)).toBeGreaterThan(2)
      for (const { right } of boxes) expect(right).toBeLessThanOrEqual(344.5)
      expect(lineCount(await rectangles(await show(html, { width: 2000 }), 'svg'))).toBe(1)
    })

    test.each([
      ['inline', `Text $${wide}$.`, {}],
      ['inline, with no margin to spare', `<div style="margin:-16px">\n\n$${wide}$-fold,\n\n</div>`, {}],
      ['a display', display(wide), {}],
      ['a display in a flex item', `<div style="display:flex"><div>\n\n${display(wide)}</div></div>`, {}],
      ['tagged rows', display(tex`\begin{align}x&=${wide}\\y&=1\end{align}`), {}],
      ['a long tag', display(tex`x\tag{${'a long tag '.repeat(8)}}`), {}],
      ['inline MathML', `Text $${wide}$.`, { output: 'mathml' }],
      ['a MathML display', display(wide), { output: 'mathml' }],
    ])('what cannot wrap scrolls by the keyboard, and the page does not: %s', async (_, markdown, options) => {
      const page = await show(toHtml(markdown, options), { width: 360 })
      expect(await overflowOf(page)).toBe(0)
      await page.press('Tab')
      await page.press('ArrowRight')
      await page.waitFor(() => document.activeElement.scrollLeft > 0)
      expect(await page.evaluate(() => document.activeElement.tabIndex)).toBe(0)
    })

    test('hidden MathML and bad formulas do not widen the page', async () => {
      const row = `<div style="overflow:auto;white-space:nowrap">\n\n${'word $x$ '.repeat(40)}\n\n</div>\n\n`
      const page = await show(toHtml(`${row}$\\bad${'x'.repeat(200)}$`), { width: 360 })
      expect(await overflowOf(page)).toBe(0)
    })
  })

  // The box of a glyph in a web font is its line's and not its ink's, but its picture has the same frame.
  test('a display clips nothing that leaves its box', async () => {
    const page = await show(toPlainHtml(display(tex`\llap{${'w'.repeat(40)}}\smash{\int_0^{\frac ab}}\rlap{abc}`)))
    const [box] = await rectangles(page, '.noad-display')
    for (const ink of await rectangles(page, 'svg > use')) {
      expect(ink.top).toBeGreaterThan(box.top - 0.1)
      expect(ink.bottom).toBeLessThan(box.bottom + 0.1)
      expect(ink.left).toBeGreaterThan(box.left - 0.1)
    }
  })

  describe.each(drawings)('ink, as %s', (_, optionsOf) => {
    const toHtml = (markdown, options) => toPlainHtml(markdown, optionsOf(options))
    test.each([8, 10, 13])('a fraction bar is a whole pixel thick at %i px', async (size) => {
      const page = await show(toHtml(tex`$\dfrac{\phantom{xxx}}{\phantom{xxx}}$`), { css: `body{font-size:${size}px}` })
      const [{ left, width, top }] = await rectangles(page, 'rect')
      const darkness = await darknessOf(page)
      const total = [-2, -1, 0, 1, 2].reduce((sum, dy) => sum + darkness(left + width / 2, top + dy), 0)
      expect(total).toBeGreaterThan(0.85)
      expect(total).toBeLessThan(1.15)
      // It is one row of full ink, and not two of grey.
      expect(Math.max(...[-2, -1, 0, 1, 2].map((dy) => darkness(left + width / 2, top + dy)))).toBeGreaterThan(0.85)
    })

    test.each(['new-computer-modern', 'computer-modern'])('an assembly in %s has no seams', async (font) => {
      const page = await show(toHtml(display(tex`\left[\rule[-5em]{0pt}{10em}\right.`), { font }), {
        css: 'body{font-size:17px}',
      })
      const [{ left, top, bottom }] = await rectangles(page, 'svg > use')
      const darkness = await darknessOf(page)
      const rows = []
      for (let y = top + 6; y < bottom - 6; y++)
        rows.push([-1, 0, 1, 2, 3].reduce((sum, dx) => sum + darkness(left + dx, y), 0))
      expect(Math.min(...rows)).toBeGreaterThan(0.5)
      expect(Math.max(...rows) - Math.min(...rows)).toBeLessThan(0.1)
    })

    // Only Chromium can show a page on the screen with its styles for print.
    test.each(engine === 'chromium' ? ['screen', 'print'] : ['screen'])(
      'math has the colour of the text in %s',
      async (media) => {
        const page = await show(toHtml(tex`$\frac{x}{\cancel{y}}$`), {
          css: 'body{color:#eee;background:#111}svg{fill:red}',
        })
        await page.devtools?.('Emulation.setEmulatedMedia', { media })
        const colors = await page.evaluate(() =>
          [...document.querySelectorAll('svg > :is(use, text, rect, path)')].map(
            (node) => getComputedStyle(node)[node.tagName === 'path' ? 'stroke' : 'fill'],
          ),
        )
        await page.devtools?.('Emulation.setEmulatedMedia', { media: '' })
        expect(colors.length).toBeGreaterThan(2)
        expect(new Set(colors)).toEqual(new Set(['rgb(238, 238, 238)']))
      },
    )
  })
})
