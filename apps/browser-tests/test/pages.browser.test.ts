import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { serve } from '@noad/browsers'
import axe from 'axe-core'
import { createTypesetter } from 'noad'
import { describe, expect, onTestFinished, test } from 'vitest'
import { drawings, engines, rectangles, toDocument, toHtml as toPlainHtml, usePage } from './support.ts'

const tex = String.raw
const display = (source) => `$$\n${source}\n$$\n\n`
const sum = (count) => Array.from({ length: count }, (_, index) => `a_{${index}}`).join(' + ')
const BODY = '.noad-display > span > :not(.noad-tag) > svg'

describe.each(engines)('%s', (engine) => {
  const show = usePage(engine)

  describe.each(drawings)('tags, as %s', (_, optionsOf) => {
    const toHtml = (markdown, options) => toPlainHtml(markdown, optionsOf(options))
    test('a formula is centred in the text, with its tag at the margin and on its baseline', async () => {
      const page = await show(toHtml(display(tex`\frac ab = c\tag{12}`)))
      const [[body], [tag]] = [await rectangles(page, BODY), await rectangles(page, '.noad-tag svg')]
      expect((body.left + body.right) / 2).toBeCloseTo(400, 0)
      expect(tag.right).toBeCloseTo(784, 0)
      const [first, second] = await page.evaluate(() =>
        [...document.querySelectorAll('svg')].map((node) => node.getScreenCTM().f),
      )
      expect(first).toBeCloseTo(second, 1)
    })

    test('MathML alone has its tags at the margin too', async () => {
      const html = toHtml(display(tex`x\tag{1}`) + display(tex`\begin{align}x&=1\end{align}`), { output: 'mathml' })
      const rights = (await rectangles(await show(html), 'mtd:last-child mtext')).map(({ right }) => Math.round(right))
      expect(rights).toEqual([784, 784])
    })

    test('leqno and fleqn', async () => {
      const html = toHtml(display(tex`x\tag{1}`), { leqno: true }) + toHtml(display(tex`x\tag{1}`), { fleqn: true })
      const page = await show(html)
      const [[centred, flush], [left, right]] = [await rectangles(page, BODY), await rectangles(page, '.noad-tag svg')]
      expect(left.left).toBeCloseTo(16, 0)
      expect((centred.left + centred.right) / 2).toBeCloseTo(400, 0)
      expect(flush.left).toBeCloseTo(48, 0)
      expect(right.right).toBeCloseTo(784, 0)
    })

    test.each(['align', 'flalign'])('each tag of %s is level with its row', async (name) => {
      const rows = tex`&\rule{1em}{1em}&a&b\\&\dfrac ab\notag\\&\rule{1em}{2em}`
      const page = await show(toHtml(display(tex`\begin{${name}}${rows}\end{${name}}`)))
      const rules = (await rectangles(page, 'rect')).filter(({ height }) => height > 10)
      const glyphs = await page.evaluate(() =>
        [...document.querySelectorAll('.noad-tag svg')].map((node) => node.getScreenCTM().f),
      )
      expect(glyphs).toHaveLength(2)
      for (const [index, baseline] of glyphs.entries())
        expect(Math.abs(baseline - rules[index].bottom)).toBeLessThan(0.2)
    })

    test.each([false, true])('a tag overlaps its formula at no width (leqno: %s)', async (leqno) => {
      const sources = [
        tex`y=${sum(8)}\tag{first}`,
        tex`{${sum(8)}}\tag{2}`,
        tex`\begin{align}x&=${sum(8)}\\y&=1\end{align}`,
      ]
      for (const source of sources) {
        const page = await show(toHtml(display(source), { leqno }))
        for (let width = 200; width < 560; width += 30) {
          await page.setWidth(width)
          const tags = await rectangles(page, '.noad-tag svg')
          const overlaps = (await rectangles(page, BODY)).map((body) =>
            tags.some(
              (tag) =>
                Math.min(tag.right - body.left, body.right - tag.left, tag.bottom - body.top, body.bottom - tag.top) >
                0.5,
            ),
          )
          expect(new Set(overlaps)).toEqual(new Set([false]))
        }
      }
    })

    test.each([
      ['prose', tex`See \eqref{far}.`],
      ['a formula', tex`See $x \eqref{far}$.`],
    ])('a reference in %s leads to its tag', async (_, reference) => {
      const filler = 'Text.\n\n'.repeat(60)
      const page = await show(
        toHtml(`${reference}\n\n${filler}${display(tex`\begin{equation}x\label{far}\end{equation}`)}${filler}`),
      )
      const link = 'a[href="#eq-far"]'
      const nameOf = (link) =>
        document.querySelector(link).getAttribute('aria-label') ?? document.querySelector(link).textContent
      expect(await page.evaluate(nameOf, link)).toMatch(/1/)
      await page.click(link)
      await page.waitFor(() => scrollY > 0)
      const [tag] = await rectangles(page, '.noad-tag svg')
      expect(tag.top).toBeGreaterThan(0)
      expect(tag.top).toBeLessThan(200)
    })
  })

  describe('glyphs', () => {
    const toHtml = toPlainHtml
    const drawn = (page, selector) =>
      page.evaluate(
        (selector) => [...document.querySelectorAll(selector)].map((node) => node.getBBox().width > 0),
        selector,
      )

    test.each(['details', 'div hidden'])('are drawn when first used in <%s>', async (container) => {
      const page = await show(toHtml(`<${container}>\n\n$x^2$\n\n</${container.split(' ')[0]}>\n\nThen $x^2$.`))
      expect(await drawn(page, 'main > p svg > use')).toEqual([true, true])
    })

    test("are drawn from the site's file", async () => {
      const folder = mkdtempSync(join(tmpdir(), 'noad-'))
      const file = join(folder, 'glyphs.svg')
      const html = toDocument(toHtml('$x^2$', { glyphs: { file, url: '/base/glyphs.svg' } }))
      const server = await serve({ files: { '/base/page/': html }, folders: { '/base/': folder } })
      onTestFinished(async () => {
        await server.close()
        rmSync(folder, { recursive: true })
      })
      const page = await show('')
      await page.goto(`${server.url}base/page/`)
      expect(await drawn(page, 'use')).toEqual([true, true])
    })

    test('a string from toSvg is an image by itself', async () => {
      const svg = createTypesetter().toSvg(tex`\sqrt{f}<\text{a\&b}`)
      const page = await show(`<img alt="" src="data:image/svg+xml,${encodeURIComponent(svg)}">`)
      expect(await page.evaluate(() => document.querySelector('img').naturalWidth)).toBeGreaterThan(40)
    })
  })

  describe.each(drawings)('accessibility, as %s', (_, optionsOf) => {
    const toHtml = (markdown, options) => toPlainHtml(markdown, optionsOf(options))
    const markdown = [
      tex`# On $\alpha^2$`,
      tex`Inline $x^2$, [$y$](#top), wide $\left(${sum(20)}\right)$, bad $\alpah$, \eqref{a} and $z \eqref{a}$.`,
      display(tex`\begin{align}x&=${sum(20)}\label{a}\\y&=\text{中文}\end{align}`),
      tex`| $n$ | $n^2$ |${'\n|-|-|\n'}| $1$ | $1$ |`,
    ].join('\n\n')

    test.each([
      ['svgAndMathml', '', []],
      ['svgAndMathml', 'body{color:#e3e3e3;background:#1b1b1d}a{color:#8cf}', []],
      ['svg', '', []],
      // ARIA gives math no parts, so a link inside MathML counts as nested. It is kept, because it works.
      ['mathml', '', [['nested-interactive', 1]]],
    ])('what axe finds in %s output %s', async (output, css, expected) => {
      const page = await show(toHtml(markdown, { output }), { width: 360, css })
      await page.addScript(axe.source)
      const { violations, passes } = await page.evaluate(() => globalThis.axe.run())
      expect(violations.map(({ id, nodes }) => [id, nodes.length])).toEqual(expected)
      expect(passes.map(({ id }) => id)).toContain('scrollable-region-focusable')
      const names = () => [...document.querySelectorAll('[tabindex]')].map((box) => `${box.role} ${box.ariaLabel}`)
      expect(await page.evaluate(names)).toEqual(['group Formula', 'group Formula'])
    })

    // Only Chromium gives out its accessibility tree.
    if (engine === 'chromium')
      test('assistive technology gets the MathML and not the drawing', async () => {
        const page = await show(toHtml(tex`$\frac{a}{b}$`))
        const { nodes } = await page.devtools('Accessibility.getFullAXTree')
        const roles = nodes.filter(({ ignored }) => !ignored).map(({ role }) => role.value)
        expect(roles).toEqual(expect.arrayContaining(['MathMLMath', 'MathMLFraction']))
        expect(roles.filter((role) => /image|svg|graphics/i.test(role))).toEqual([])
      })
  })
})
