// Math that is copied, printed, stripped of its styles or shown in other colours.
import { execFileSync } from 'node:child_process'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { darknessOf, drawings, engines, rectangles, toHtml, usePage } from './support.ts'

const tex = String.raw
const display = (source) => `$$\n${source}\n$$\n\n`
const sum = (count) => Array.from({ length: count }, (_, index) => `a_{${index}}`).join(' + ')
const modes = [...drawings.map(([name, optionsOf]) => [name, optionsOf()]), ['hidden text', { output: 'svg' }]]

const select = (page) => page.evaluate(() => getSelection().selectAllChildren(document.querySelector('main')))

async function copy(page) {
  await select(page)
  await page.press('Control+C')
  await page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus())
  await page.press('Control+V')
  await page.waitFor(() => document.querySelector('textarea').value)
  return (await page.evaluate(() => document.querySelector('textarea').value)).trim()
}

const hasPdfTools = (() => {
  try {
    return Boolean(execFileSync('pdftotext', ['-v'], { stdio: 'pipe' }))
  } catch {
    // CI installs them, so there their absence is a failure.
    return Boolean(process.env.CI)
  }
})()

/** The words of a PDF, each with its page and its box in points. */
function wordsOf(pdf) {
  const pages = String(execFileSync('pdftotext', ['-bbox', '-', '-'], { input: pdf }))
    .split('<page ')
    .slice(1)
  return pages.flatMap((xml, page) =>
    Array.from(xml.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g), ([, ...parts]) => {
      const [left, top, right, bottom] = parts.map(Number)
      return { page, text: parts[4], left, right, middle: (top + bottom) / 2 }
    }),
  )
}

/** For each page of a PDF, the rows of pixels that have ink, with the first and last inked column of each. */
function inkedRows(pdf) {
  const count = Number(/Pages:\s+(\d+)/.exec(String(execFileSync('pdfinfo', ['-'], { input: pdf })))[1])
  return Array.from({ length: count }, (_, index) => {
    const page = String(index + 1)
    const png = execFileSync('pdftoppm', ['-png', '-r', '72', '-f', page, '-l', page, '-singlefile', '-'], {
      input: pdf,
    })
    const { data, width, height } = PNG.sync.read(png)
    const columns = Array.from({ length: width }, (_, x) => x)
    return Array.from({ length: height }, (_, y) => columns.filter((x) => data[(y * width + x) * 4 + 1] < 160))
  })
}

describe.each(engines)('%s', (engine) => {
  const show = usePage(engine)

  describe.each(modes)('as %s', (_, options) => {
    test('a paragraph is copied as its markdown', async () => {
      const markdown = tex`The $n$th of CO$_2$ ($n$): $\frac{1}{3}$ of $10^3$, $\text{中 fi}$, $${sum(12)}$ and $\left(${sum(9)}\right)$.`
      expect(await copy(await show(toHtml(markdown, options)))).toBe(markdown)
    })

    test('a display is copied on lines of its own', async () => {
      const rows = tex`\begin{align}a &= 1 % one${'\n'}\\ b &= 2\end{align}`
      const markdown = `One\n\n${display('x^2')}two\n\n${display(rows)}three`
      const lines = (await copy(await show(toHtml(markdown, options)))).split(/\n+/)
      expect(lines).toEqual(['One', '$$x^2$$', 'two', '$$', ...rows.split('\n'), '$$', 'three'])
    })

    test('selected math is highlighted, piece by piece', async () => {
      const tall = tex`\begin{pmatrix}${'x\\\\'.repeat(9)}\end{pmatrix}`
      const page = await show(toHtml(`A $x$ and $${sum(14)}$.\n\n${display(tall)}End`, options), { width: 400 })
      const boxes = await rectangles(page, 'svg')
      const shades = async () => {
        const darkness = await darknessOf(page)
        // The lightest of a few pixels, so that none is ink.
        const lightest = (x, y) =>
          Math.min(...[-3, -1, 1, 3].flatMap((dx) => [-2, 0, 2].map((dy) => darkness(x + dx, y + dy))))
        return boxes.map(({ left, right, top, height }) => lightest((left + right) / 2, top + height * 0.3))
      }
      const before = await shades()
      await select(page)
      expect(boxes.length).toBeGreaterThan(4)
      for (const [index, shade] of (await shades()).entries()) expect(shade).toBeGreaterThan(before[index] + 0.02)
    })

    test('a click selects a formula', async () => {
      const page = await show(toHtml(`Before\n\n${display('x^2')}after`, options))
      await page.click('svg')
      expect(await page.evaluate(() => String(getSelection()).trim())).toBe('$$x^2$$')
    })

    test('without styles, a formula keeps its size', async () => {
      const html = toHtml(`A $x^2$ and $${sum(14)}$.\n\n${display(tex`\begin{align}\frac ab\\c\end{align}`)}`, options)
      const styled = await rectangles(await show(html), 'svg')
      const bare = await rectangles(
        await show(html.replace(/ style="[^"]*"|<style>.*?<\/style>|<link.*?>/g, '')),
        'svg',
      )
      expect(bare).toHaveLength(styled.length)
      for (const [index, { width, height }] of bare.entries()) {
        expect(width).toBeCloseTo(styled[index].width, 1)
        // Styles round it up to whole pixels above and below.
        expect(Math.abs(height - styled[index].height)).toBeLessThan(2.1)
      }
    })
  })

  test('MathML alone is copied as its TeX too', async () => {
    const text = await copy(await show(toHtml(tex`So $\frac{1}{3}$ of $10^3$ is.`, { output: 'mathml' })))
    // Chromium adds a line break for visible MathML.
    expect(text.replace(/\s+/g, ' ')).toBe(tex`So $\frac{1}{3}$ of $10^3$ is.`)
  })

  // WebKit's driver cannot print.
  if (engine !== 'webkit' && hasPdfTools) {
    describe.each(drawings)('on paper, as %s', (_, optionsOf) => {
      const print = async (markdown, options) => (await show(toHtml(markdown, optionsOf(options)))).pdf()
      const ends = tex`\rule{1em}{1em}${sum(40)}\rule{1em}{1em}`

      test.each([
        ['a display', display(tex`{${ends}}`)],
        ['one with a tag', display(tex`{${ends}}\tag*{\rule{1em}{1em}}`)],
        ['an inline formula', `$${`{${ends}}`}$`],
      ])('%s that is too wide shrinks to fit, with no scrollbar', async (name, markdown) => {
        const [rows, ...more] = inkedRows(await print(markdown))
        expect(more).toEqual([])
        const inked = rows.filter((row) => row.length > 0)
        expect(inked.length).toBeLessThan(18)
        // Above the letters there are only the squares at both ends, and the tag.
        const runs = (row) => row.filter((x, index) => row[index - 1] !== x - 1).length
        const squares = inked.map(runs).filter((count) => count <= 3)
        expect(Math.max(...squares)).toBe(name.includes('tag') ? 3 : 2)
        expect(Math.max(...inked.map((row) => row.at(-1) - row[0]))).toBeGreaterThan(450)
      })

      test('a long alignment breaks between its rows, each with its number', async () => {
        const row = tex`\rule[-1em]{2em}{3em}\tag*{\rule{2em}{1ex}}`
        const pages = inkedRows(await print(display(tex`\begin{align}${Array(30).fill(row).join('\\\\')}\end{align}`)))
        expect(pages.length).toBeGreaterThan(1)
        const blocks = pages.flatMap((rows) => {
          const marks = rows.map((inked) =>
            inked.length === 0 ? ' ' : inked[0] > 400 ? '!' : inked.at(-1) > 400 ? 't' : 'r',
          )
          return marks.join('').trim().split(/ +/)
        })
        expect(blocks).toHaveLength(30)
        for (const block of blocks) expect(block).toMatch(/^r{19,}t{4,}r{12,}$/)
      })
    })

    test('on paper, web fonts give text, and nothing hidden shows in it', async () => {
      const [, optionsOf] = drawings[1]
      const page = await show(toHtml(tex`So $endpos \ne \frac{\log x}{\text{office}}$`, optionsOf()))
      const words = wordsOf(await page.pdf()).map(({ text }) => text)
      expect(
        words
          .join(' ')
          .replaceAll('\u2060', '')
          .split(/ +|(?=≠)/)
          .filter(Boolean)
          .sort(),
      ).toEqual(['So', 'endpos', 'log', 'office', 'x', '≠'])
    })

    test('on paper, MathML that is too wide shrinks too', async () => {
      const page = await show(toHtml(display(tex`{${sum(40)}}+\text{end}`), { output: 'mathml' }))
      const last = wordsOf(await page.pdf()).find(({ text }) => text.endsWith('end'))
      expect(last.right).toBeLessThan(612)
    })
  }
})

const contrast = async (page) => {
  const darkness = await darknessOf(page)
  return (await rectangles(page, 'svg > rect')).map(({ left, top, width, height }) => {
    const shades = []
    for (let y = top + 2; y < top + height - 2; y++)
      for (let x = left + 2; x < left + width - 2; x++) shades.push(darkness(x, y))
    return Math.max(...shades) - Math.min(...shades)
  })
}

// WebKit has no forced colours.
describe.each(engines.flatMap((engine) => [[engine, false], ...(engine === 'webkit' ? [] : [[engine, true]])]))(
  '%s in the dark, with forced colours: %s',
  (engine, forcedColors) => {
    const show = usePage(engine, { dark: true, forcedColors })

    test.each(drawings)('what stands on a background can be read, as %s', async (_, optionsOf) => {
      const boxes = [
        tex`\colorbox{yellow}{M}`,
        tex`\bbox[#eef,2pt]{M}`,
        tex`\colorbox{navy}{M}`,
        tex`\colorbox{white}{\color{blue}M}`,
      ]
      const css = ':root{color-scheme:dark}body{font-size:40px}'
      const found = await contrast(await show(toHtml(boxes.map((box) => `$${box}$`).join(' '), optionsOf()), { css }))
      expect(found).toHaveLength(boxes.length)
      for (const difference of found) expect(difference).toBeGreaterThan(0.8)
    })
  },
)
