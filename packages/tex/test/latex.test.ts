// What LuaLaTeX cannot judge: the web's spellings, and where Noad differs from it on purpose.
import { describe, expect, test } from 'vitest'
import { classic, math, typesetterWith } from './support.ts'

const { raw } = String
const ids = (tex, typesetter = math) => typesetter.layout(tex).glyphs.map(({ font, id }) => `${font} ${id}`)

describe.each([
  ['OpenType', math],
  ['TFM', classic],
])('in %s fonts', (_, typesetter) => {
  test.each([
    [raw`x_\mathcal{D}y`, raw`x_{\mathcal{D}}y`],
    [raw`x^\frac12y_\Bbb{R}z^\neq`, raw`x^{\frac{1}{2}}y_{\mathbb{R}}z^{\neq}`],
    [raw`\frac\sqrt2 3\mathbf\hat x`, raw`\frac{\sqrt{2}}{3}\mathbf{\hat{x}}`],
    [raw`\def\p{ab}\frac\p cx^\p`, raw`\frac{ab}{c}x^ab`],
    [raw`a\lt b\gt c\in\R`, raw`a<b>c\in\mathbb{R}`],
    [raw`\kern{1em}a\mkern1em b\hspace{3mu}c`, raw`\kern1em a\kern1em b\mskip3mu c`],
    [raw`\big{(}\left\lt x\right\gt`, raw`\big(\left\langle x\right\rangle`],
    [raw`{a\above{2pt}b}`, raw`{a\above2pt b}`],
    [raw`\newcommand{\vec}[1]{\mathbf{#1}}\vec x`, raw`\mathbf{x}`],
    [raw`\DeclareMathOperator*{\amax}{arg\,max}\amax_x`, raw`\operatorname*{arg\,max}_x`],
    [raw`\require{cancel}\require{[tex]/mhchem}\class{a}{x}\cssId{b}{y}`, 'xy'],
    [raw`\unicode{x3B1}`, raw`\alpha`],
    [raw`\pmatrix{a&b\cr c&d}`, raw`\begin{pmatrix}a&b\\c&d\end{pmatrix}`],
    [raw`\begin{matrix}*\\*\\ [a]\end{matrix}`, raw`\begin{matrix}{*}\\{*}\\{[a]}\end{matrix}`],
    [raw`\begin{aligned}[a]&b\end{aligned}`, raw`\begin{aligned}{[a]}&b\end{aligned}`],
    [raw`\newenvironment{m}{\begin{bmatrix}}{\end{bmatrix}}\begin{m}a&b\end{m}`, raw`\begin{bmatrix}a&b\end{bmatrix}`],
    [raw`\Braket{a|b||c}`, raw`\left\langle a\,\middle\vert\,b\,\middle\Vert\,c\right\rangle`],
    [
      raw`\require{physics}\dv[2]{f}{x}\abs*{y}`,
      raw`\frac{\mathrm{d}^2f}{\mathrm{d}x^2}{\left|\smash{y}\right|\vphantom{y}}`,
    ],
    [raw`\verb  |a b|\verb* +c d+`, raw`\verb|a b|\verb*+c d+`],
    [raw`\verb|a%_{|`, raw`\hbox{\ttfamily\char97\char37\char95\char123}`],
  ])('%s is set as %s', (tex, plain) => expect(typesetter.layout(tex)).toEqual(typesetter.layout(plain)))

  test('bold commands are bold, and alphabets act on Greek', () => {
    for (const command of ['boldsymbol', 'bm', 'pmb', 'mathbf']) {
      for (const letter of ['x', raw`\alpha`, raw`\Sigma`])
        expect(ids(`\\${command}{${letter}}`, typesetter)).not.toEqual(ids(letter, typesetter))
    }
    expect(ids(raw`\mathrm{\mu}`, typesetter)).toEqual(ids(raw`\upmu`, typesetter))
    expect(ids(raw`\mathscr{L}`, typesetter)).not.toEqual(ids(raw`\mathcal{L}`, typesetter))
    expect(ids(raw`{\cal P}`, typesetter)).toEqual(ids(raw`\mathcal{P}`, typesetter))
  })

  test('a bare \\\\ starts a line', () => {
    const [first, second] = typesetter.layout(raw`a\\b`, { display: true }).glyphs
    expect(second.y - first.y).toBeGreaterThan(1)
  })
})

test('colour reaches what it encloses and no more, and changes no position', () => {
  const { glyphs, rules } = math.layout(raw`a\textcolor{red}{+\frac bc}d{\color{#00f}e}^f`)
  expect(glyphs.map(({ color }) => color)).toEqual([undefined, 'red', 'red', 'red', undefined, '#00f', undefined])
  expect(rules[0].color).toBe('red')
  expect(math.layout(raw`a\textcolor{red}{+}b`).glyphs.map(({ x }) => x)).toEqual(
    math.layout('a+b').glyphs.map(({ x }) => x),
  )
})

test('a coloured argument keeps its fraction and its style to itself', () => {
  const sizes = (tex) => math.layout(tex).glyphs.map(({ size }) => size)
  expect(sizes(raw`a\textcolor{red}{b\over c}\textcolor{red}{\scriptstyle d}e`)).toEqual([1, 0.7, 0.7, 0.7, 1])
})

test.each([
  [raw`\definecolor{c}{rgb}{1,0.5,0}\color{c}`, '#ff8000'],
  [raw`\color[RGB]{0,16,255}`, '#0010ff'],
  [raw`\color[HTML]{A0B0C0}`, '#A0B0C0'],
  [raw`\color[cmyk]{0,1,1,0}`, '#ff0000'],
  [raw`\def\c{\color{#abc}}\c`, '#abc'],
  [raw`\color{red!30!blue}`, '#4d00b3'],
])('%s is %s', (tex, color) => expect(math.layout(`${tex} x`).glyphs[0].color).toBe(color))

test('a size command in math resizes the rest of its group', () => {
  expect(math.layout(raw`a{\large b\\c}d`).glyphs.map(({ size }) => size)).toEqual([1, 1.2, 1.2, 1])
  expect(math.layout(raw`\small a\\b`).glyphs.map(({ size }) => size)).toEqual([0.9, 0.9])
})

test('\\text takes the size of a numerator that \\over makes later', () => {
  expect(math.layout(raw`{x^{\text{a}}\text{b}\over\text{c}}`).glyphs.map(({ size }) => size)).toEqual([
    0.7, 0.5, 0.7, 0.7,
  ])
})

test('chemistry', () => {
  const [h, two, o] = math.layout(raw`\ce{H2O}`).glyphs
  expect([h.font, two.size, o.size]).toEqual(['NewCM10-Book', 0.7, 1])
  expect(two.y).toBeGreaterThan(0)
  const width = (label) => math.layout(`\\ce{A <=>>[${label}] B}`).width
  expect(width('a long condition')).toBeGreaterThan(width('a') + 2)
})

test('a diagram puts vertical arrows under their objects', () => {
  const { glyphs } = math.layout(raw`\begin{CD}I@>>>J\\@|@.\\I@=J\end{CD}`)
  const [top, bottom] = glyphs.filter(({ id }) => id === math.layout('I').glyphs[0].id)
  expect(bottom.x).toBeCloseTo(top.x, 5)
  expect(bottom.y - top.y).toBeCloseTo(4, 5)
})

test('physics is opt-in', () => {
  expect(() => math.layout(raw`\pdv{f}{x}`)).toThrow('Undefined command')
  const physics = typesetterWith({ extensions: ['physics'] })
  expect(physics.layout(raw`\pdv{f}{x}{y}`)).toEqual(math.layout(raw`\frac{\partial^2f}{\partial x\partial y}`))
  expect(physics.layout(raw`\qty(a(b))`)).toEqual(math.layout(raw`\mathopen{}\left(a(b)\right)`))
})
