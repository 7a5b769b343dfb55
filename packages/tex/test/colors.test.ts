import { expect, test } from 'vitest'
import { errorOf, math } from './support.ts'

const { raw } = String
const colorOf = (tex) => math.layout(`${tex} x`).glyphs[0].color

const COLORS = [
  ['red', 'red'],
  ['ForestGreen', 'ForestGreen'],
  ['#AbC', '#AbC'],
  ['a0b0c0', '#a0b0c0'],
  ['rebeccapurple', '#663399'],
  ['transparent', 'rgba(0,0,0,0)'],
  ['#f008', 'rgba(255,0,0,0.533)'],
  ['#102030ff', '#102030'],
  ['rgb(1, 2, 300)', '#0102ff'],
  [raw`RGB(100\% 0\% 20\% / 50\%)`, 'rgba(255,0,51,0.5)'],
  ['rgba(1,2,3,.25)', 'rgba(1,2,3,0.25)'],
  [raw`hsl(120, 100\%, 25\%)`, '#008000'],
  [raw`hsl(390 100\% 50\%)`, '#ff8000'],
  [raw`hsla(270, 50\%, 40\%, 0.5)`, 'rgba(102,51,153,0.5)'],
  ['CURRENTCOLOR', 'currentColor'],
  ['.', 'currentColor'],
  ['red!30', '#ffb3b3'],
  ['yellow!30', '#ffffb3'],
  ['red!12.5!black', '#200000'],
  ['red!50!blue!50', '#bf80bf'],
  ['red!50!blue!50!black', '#400040'],
  ['Peach!100', '#ff804d'],
  ['#00f!0!rgb(0,255,0)', '#00ff00'],
  ['red!25!transparent', 'rgba(255,0,0,0.25)'],
  ['transparent!50!transparent', 'rgba(0,0,0,0)'],
  ['currentColor!50', '#808080'],
]

test.each(COLORS)('%s is written as %s, wherever a colour can stand', (written, color) => {
  expect(colorOf(raw`\color{${written}}`)).toBe(color)
  expect(colorOf(raw`\colorlet{c}{${written}}\color{c}`)).toBe(color)
  const { backgrounds, rules } = math.layout(raw`\fcolorbox{${written}}{${written}}{x}\colorbox{${written}}{x}`)
  expect([rules[0], ...backgrounds].map((item) => item.color)).toEqual([color, color, color])
  expect(math.layout(raw`\bbox[background: ${written}]{x}`).backgrounds[0].color).toBe(color)
})

test('mixtures take defined colours, and the colour in force', () => {
  expect(colorOf(raw`\definecolor{red}{RGB}{0,0,200}\colorlet{half}{red!50!black}\color{half!50!black}`)).toBe(
    '#000032',
  )
  expect(colorOf(raw`\color{blue}\color{.!20}`)).toBe('#ccccff')
  expect(colorOf(raw`\color{blue}\color{red!20!currentColor}`)).toBe('#3300cc')
})

test.each(['rde', 'constructor', 'rde!30', 'rgb(1,2)', raw`hsl(1\%,2\%,3\%)`])(
  '%s has no effect, and is reported',
  (written) => {
    const tex = raw`a\textcolor{${written}}{x}\colorbox{${written}}{x}`
    const { glyphs, backgrounds } = math.layout(tex)
    expect([glyphs[1].color, backgrounds[0].color]).toEqual(['currentColor', 'rgba(0,0,0,0)'])
    expect(math.engine.parse(tex, false).warnings).toMatchObject([
      { code: 'unknown-color', offset: 1 },
      { code: 'unknown-color', offset: tex.indexOf('\\colorbox') },
    ])
  },
)

test.each([
  'red!',
  '!30',
  'red!101',
  'red!30!',
  'red!blue',
  '#12345',
  'oklch(0.5 0.1 20)',
  'color-mix(in srgb,red,blue)',
])('%s is refused', (written) => expect(errorOf(raw`\color{${written}}`).code).toBe('invalid-argument'))

test('the options of \\bbox have a greatest length', () => {
  expect(math.layout(raw`\bbox[${'red,'.repeat(100)}]{x}`).backgrounds).toHaveLength(1)
  expect(errorOf(raw`\bbox[${'red,'.repeat(200)}]{x}`).message).toContain('longer than 500')
})
