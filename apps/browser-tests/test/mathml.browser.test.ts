import { readFileSync } from 'node:fs'
import { createTypesetter } from 'noad'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { engines, rectangles, usePage } from './support.ts'

const FONT = new URL('../../../packages/font-new-computer-modern/sources/NewCMMath-Book.otf', import.meta.url)
const tex = String.raw
const typesetter = createTypesetter({ trust: true })
const site = { files: { '/math.otf': readFileSync(FONT) } }

const [EM, WIDTH, HEIGHT, COLUMNS] = [40, 280, 200, 4]
const css = `@font-face{font-family:M;src:url(math.otf)}math{font:${EM}px M}body{margin:0}
main{display:grid;grid:auto-flow ${HEIGHT}px/repeat(${COLUMNS},${WIDTH}px)}main>div{padding:${EM}px}`

/** The stretches of a sorted set of pixel positions, in ems. */
function runs(positions) {
  const result = []
  for (const at of [...new Set(positions)].sort((a, b) => a - b)) {
    if (result.at(-1)?.end === at) result.at(-1).end++
    else result.push({ start: at, end: at + 1 })
  }
  return result.map(({ start, end }) => ({ start: start / EM, end: end / EM }))
}

const rows = (ink) => runs(ink.map(({ y }) => y))
const columns = (ink) => runs(ink.map(({ x }) => x))
const extent = (parts) => ({ start: parts[0].start, end: parts.at(-1).end })
const length = (parts) => parts.at(-1).end - parts[0].start
const middle = (parts) => (parts.at(-1).end + parts[0].start) / 2
const within = (ink, { start, end }) => ink.filter(({ y }) => y >= start * EM - 0.5 && y < end * EM - 0.5)
const red = (ink) => ink.filter(({ color }) => color[0] > 200)
const black = (ink) => ink.filter(({ color }) => color[0] < 100)

describe.each(engines)('MathML alone in %s', (engine) => {
  const show = usePage(engine)
  const showAll = (sources) =>
    show(sources.map((source) => `<div>${typesetter.toMathml(source)}</div>`).join(''), {
      width: COLUMNS * WIDTH,
      height: Math.ceil(sources.length / COLUMNS) * HEIGHT,
      css,
      site,
    })

  /** The painted pixels of each formula, from the corner of its cell. */
  async function inkOf(sources) {
    const { data, width } = PNG.sync.read(await (await showAll(sources)).screenshot())
    return sources.map((_, index) => {
      const ink = []
      for (let y = 0; y < HEIGHT; y++) {
        for (let x = 0; x < WIDTH; x++) {
          const at = ((Math.floor(index / COLUMNS) * HEIGHT + y) * width + (index % COLUMNS) * WIDTH + x) * 4
          if (data[at + 1] < 160) ink.push({ x, y, color: [...data.subarray(at, at + 3)] })
        }
      }
      return ink
    })
  }

  test('an accent stands just clear of its letter, and over it', async () => {
    const names = 'dot ddot bar hat tilde check breve acute grave vec'.split(' ')
    const sources = names.flatMap((name) => [`\\${name} x`, `\\${name} H`])
    for (const [index, ink] of (await inkOf(sources)).entries()) {
      const parts = rows(ink)
      expect(parts, sources[index]).toHaveLength(2)
      expect(parts[1].start - parts[0].end, sources[index]).toBeGreaterThan(0.04)
      expect(parts[1].start - parts[0].end, sources[index]).toBeLessThan(0.3)
      const [mark, letter] = parts.map((part) => middle(columns(within(ink, part))))
      expect(Math.abs(mark - letter), sources[index]).toBeLessThan(0.2)
    }
  })

  test('a wide accent is as wide as its base, and clear of it', async () => {
    const names = 'widetilde widehat widecheck widebreve wideoverbar overline utilde underline overrightarrow'.split(
      ' ',
    )
    for (const [index, ink] of (await inkOf(names.map((name) => tex`\quad${'\\'}${name}{xxxx}`))).entries()) {
      const parts = rows(ink).map((part) => columns(within(ink, part)))
      expect(parts, names[index]).toHaveLength(2)
      expect(Math.abs(length(parts[0]) - length(parts[1])), names[index]).toBeLessThan(0.3)
      expect(Math.abs(middle(parts[0]) - middle(parts[1])), names[index]).toBeLessThan(0.2)
    }
  })

  test('what takes no room is still drawn', async () => {
    const pairs = [
      [tex`\smash{y}`, 'y'],
      [tex`x\smash[t]{2}`, 'x2'],
      [tex`\rlap{y}`, tex`\text{y}`],
      [tex`\mathllap{y}`, 'y'],
      [tex`\ce{H2O}`, tex`\mathrm{H}_2\mathrm{O}`],
      [tex`\ce{^{14}C}`, tex`{}^{14}\mathrm{C}`],
    ]
    const inks = await inkOf(pairs.flat())
    for (const [index, [source]] of pairs.entries()) {
      expect(Math.abs(inks[2 * index].length / inks[2 * index + 1].length - 1), source).toBeLessThan(0.1)
    }
  })

  test('laps, aligned boxes and mirror images are where TeX puts them', async () => {
    const bar = tex`\rule{1em}{0.2em}`
    const starts = [
      [tex`\rlap{${bar}}`, 0],
      [tex`\llap{${bar}}`, -1],
      [tex`\clap{${bar}}`, -0.5],
      [tex`\makebox[3em][r]{${bar}}`, 2],
      [tex`\makebox[3em]{${bar}}`, 1],
      [tex`\reflectbox{${bar}\hspace{2em}}`, 2],
    ]
    const [origin, ...inks] = await inkOf(
      [bar, ...starts.map(([source]) => source)].map((source) => tex`\quad${source}`),
    )
    for (const [index, [source, start]] of starts.entries()) {
      expect(columns(inks[index])[0].start - columns(origin)[0].start, source).toBeCloseTo(start, 1)
      expect(length(columns(inks[index])), source).toBeCloseTo(1, 1)
    }
  })

  test('a column that is flush right keeps its letters together', async () => {
    const page = await showAll([tex`\begin{aligned}a+b+c&=1\\x+y&=2\end{aligned}`])
    const cells = await Promise.all(
      [1, 2].map((row) => rectangles(page, `mtr:nth-child(${row}) > :first-child :is(mi, mo)`)),
    )
    expect(cells.map((tokens) => tokens.length)).toEqual([5, 3])
    for (const tokens of cells) {
      for (const [index, { left }] of tokens.slice(1).entries()) {
        expect(left - tokens[index].right).toBeGreaterThan(-1)
        expect(left - tokens[index].right).toBeLessThan(0.3 * EM)
      }
    }
    const [sign] = await rectangles(page, 'mtd:nth-child(2)')
    for (const tokens of cells) expect(Math.abs(tokens.at(-1).right - sign.left)).toBeLessThan(0.1 * EM)
  })

  test('rows keep the space that was asked for, and rules their cells', async () => {
    const [plain, spaced, stretched, ruled] = await inkOf([
      tex`\begin{matrix}x\\x\end{matrix}`,
      tex`\begin{matrix}x\\\noalign{\vskip 0.5em}x\end{matrix}`,
      tex`\def\arraystretch{1.4}\begin{matrix}x\\x\end{matrix}`,
      tex`\begin{array}{cc}x\\\cline{2-2}x&x\end{array}`,
    ])
    expect(length(rows(spaced)) - length(rows(plain))).toBeCloseTo(0.5, 1)
    expect(length(rows(stretched)) - length(rows(plain))).toBeGreaterThan(0.2)
    const [first, rule] = rows(ruled).map((part) => extent(columns(within(ruled, part))))
    expect(rule.start).toBeGreaterThan(first.end)
    expect(rule.end - rule.start).toBeGreaterThan(1)
  })

  test('a sized bracket is centred on the axis, and an arrow has its length', async () => {
    const [bracket, arrow, small, large] = await inkOf([
      tex`\color{red}\bigg(\color{black}-`,
      tex`\longrightleftharpoons`,
      tex`{\tiny H}`,
      tex`{\huge H}`,
    ])
    expect(length(rows(red(bracket)))).toBeGreaterThan(2.2)
    expect(Math.abs(middle(rows(red(bracket))) - middle(rows(black(bracket))))).toBeLessThan(0.1)
    expect(length(columns(arrow))).toBeGreaterThan(1.5)
    expect(length(rows(large)) / length(rows(small))).toBeGreaterThan(3.5)
  })

  test('rules and mixed colours have their colour', async () => {
    const inks = await inkOf([
      tex`\rule{1em}{1em}`,
      tex`\color{red!50!blue}\rule{1em}{1em}`,
      tex`\color{red!50!blue}\blacksquare`,
    ])
    const colors = inks.map((ink) => {
      const [x, y] = [columns(ink), rows(ink)].map((parts) => Math.round(middle(parts) * EM))
      return ink.find((pixel) => pixel.x === x && pixel.y === y).color.map((part) => Math.round(part / 16))
    })
    expect(colors).toEqual([
      [0, 0, 0],
      [8, 0, 8],
      [8, 0, 8],
    ])
  })

  test('a frame or a strike is drawn, and only once', async () => {
    const room = tex`\phantom{\rule{2em}{1em}}`
    const inks = await inkOf(['boxed', 'cancel', 'bcancel', 'sout'].map((name) => `\\${name}{${room}}`))
    const crossings = inks.map((ink) => {
      const centre = Math.round(middle(columns(ink)) * EM)
      return rows(ink.filter(({ x }) => x === centre)).length
    })
    expect(crossings).toEqual([2, 1, 1, 1])
    for (const ink of inks) expect(length(columns(ink))).toBeGreaterThan(1.9)
  })
})
