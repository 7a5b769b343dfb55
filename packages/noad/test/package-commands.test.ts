// What LuaLaTeX cannot judge of the packages. Set FUZZ_RUNS and FUZZ_SEED for a longer run.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createTypesetter, MathError } from '../src/index.ts'
import { errorOf, math, renderPage } from './support.ts'

const { raw } = String
const physics = createTypesetter({ extensions: ['physics'] })
const limited = createTypesetter({ extensions: ['physics'], limits: { expansion: 20_000 } })
const display = { display: true }
const layout = (tex, typesetter = math) => typesetter.layout(tex, display)
const mathml = (tex) => math.toMathml(tex, display).replace(/<annotation.*<\/annotation>/s, '')
const said = (tex) => mathml(tex).replace(/<[^>]*>|\s/g, '')
const warningsOf = (tex) => renderPage([tex])[0].warnings.map(({ code }) => code)
const array = (columns, body) => raw`\begin{array}{${columns}}${body}\end{array}`

test.each([
  [raw`\sgn x\arccot y`, raw`\operatorname{sgn}x\operatorname{arccot}y`],
  [raw`\Upgamma\Upomega`, raw`\upGamma\upOmega`],
  [raw`\mathversion{bold}x\mathversion{normal}x`, raw`\boldsymbol{x}x`],
  [raw`\def\k{1}\begingroup\def\k{2}\k\begingroup\bf\begingroupReset\k y\begingroupReset`, '21y'],
  [raw`\U{3a9}\toggle{a}{b}\endtoggle\data{k=v}{c}`, raw`\char"3A9 ac`],
  [raw`a\mmlToken{mo}{<}\mmlToken{mi}[mathvariant=fraktur]{g}`, raw`a<\mathfrak{g}`],
  [raw`\text{\’a\textonehalf}`, raw`\text{á½}`],
  [raw`\text{0{\oldstyle 1}2}`, raw`\text{0\oldstylenums{1}2}`],
  [raw`a\moveright2pt{b}c`, raw`a\kern2pt b\kern-2pt c`],
  [raw`\minCDarrowwidth{2cm}\begin{CD}a@>>>b\end{CD}`, raw`\minCDarrowwidth=2cm\begin{CD}a@>>>b\end{CD}`],
  [raw`\newlength\w\settowidth\w{\kern3pt}a\kern\w b`, raw`a\kern3pt b`],
  [raw`\begin{matrix}a\vspace{4pt}\\b\end{matrix}`, raw`\begin{matrix}a\\\noalign{\vskip4pt}b\end{matrix}`],
  [raw`\let\line\hline${array('c', raw`\line a`)}`, array('c', raw`\hline a`)],
  [array('c', raw`aaa\\\hfill b\hfilll`), array('l', raw`aaa\\b`)],
  [array('p{1cm}', 'x^2'), array('>{$}p{1cm}<{$}', 'x^2')],
  [raw`\begin{empheq}{alignat*=1}a&=b\end{empheq}`, raw`\begin{alignat*}{1}a&=b\end{alignat*}`],
  [
    raw`\begin{spreadlines}{9pt}\begin{gathered}a\\b\end{gathered}\end{spreadlines}`,
    raw`\jot9pt\begin{gathered}a\\b\end{gathered}`,
  ],
  [
    raw`\begin{split}a&=b\tag{1}\\c&=d\\e&=f\tag{2}\end{split}`,
    raw`\begin{align*}a&=b\tag{1}\\c&=d\\e&=f\tag{2}\end{align*}`,
  ],
  [raw`\begin{aligned}a\tag{1}\\c\end{aligned}`, raw`\begin{aligned}a\\c\end{aligned}\tag{1}`],
])('%s is set as %s', (tex, same) => {
  const places = (source) => layout(source).glyphs.map(({ font, id, x, y }) => [font, id, x, y])
  expect(places(tex)).toEqual(places(same))
})

test.each([
  [raw`\begin{gathered}\log(a\\b)\end{gathered}`, raw`\begin{gathered}\logarithm(a\\b)\end{gathered}`],
  [raw`\sin(x\big)`, raw`\sine(x\big)`],
  [raw`\bra a\ket b`, raw`\braket{a}{b}`],
  [raw`\mqty(\imat{-1})`, raw`\mqty(1)`],
  [raw`\csname @load@physics\endcsname{italicdiff}\dd x`, 'dx'],
])('with physics, %s is set as %s', (tex, same) => expect(layout(tex, physics)).toEqual(layout(same, physics)))

test.each([
  [array('r@{=}l', 'a&b'), 'a=b'],
  [array('p{1cm}', raw`one two three\newline four`), 'onetwothreefour'],
  [raw`\begin{subnumcases}{f=}1&if\\0&else\end{subnumcases}`, 'f={1if(1a)0else(1b)'],
  [raw`\begin{empheq}[left=\empheqlbrace,right=R]{gather}a\\b\end{empheq}`, '{a(1)b(2)R'],
  [raw`\newtagform{s}[\textbf]{[}{]}\usetagform{s}a\tag{x}`, 'a[x]'],
  [raw`\newtagform{s}[]{[}{]}\usetagform{s}\usetagform{default}a\tag{x}`, 'a(x)'],
  [raw`\begin{aligned}\Aboxed{a&=b}\end{aligned}`, 'a=b'],
  [raw`\smashoperator{\sum_i}\bbalpha{\oldstyle 1}`, '∑iα1'],
  [raw`\bordermatrix{&a\cr x&1}`, '(ax1)'],
])('the MathML of %s holds %s', (tex, text) => expect(said(tex)).toBe(text))

test('each tagged row of aligned has its own labels, and the equation then has no number', () => {
  const rows = raw`\begin{equation}\begin{aligned}a\label{a}\tag{A}\\b\tag{B}\label{b}\end{aligned}\end{equation}`
  expect(said(raw`${rows}\ref{b}\ref{a}`)).toBe('a(A)b(B)BA')
  expect(errorOf(raw`\begin{aligned}a\tag{A}\tag{B}\end{aligned}`).message).toContain('already has a \\tag')
})

test('a paragraph keeps to its width, and to its ties', () => {
  const lines = (text) => new Set(layout(raw`\parbox[t]{1cm}{${text}}`).glyphs.map(({ y }) => y)).size
  expect([lines('a b'), lines('one two three'), lines('one~two~three'), lines(raw`a\\b`)]).toEqual([1, 3, 1, 2])
  expect(layout(raw`\parbox{20pt}{one two three}`).width).toBe(2)
  expect(warningsOf(raw`\parbox{1cm}{a\\b}`)).toEqual([])
})

describe('colours', () => {
  const fills = (tex) => [...math.toSvg(tex).matchAll(/<rect[^>]* fill="([^"]*)"/g)].map(([, color]) => color)

  test("a cell's hides its row's, which hides its column's", () => {
    const tex = array(
      raw`c>{\columncolor{red}}c`,
      raw`a&b\\\rowcolor{blue}c&d\\\rowcolor{tan}e&f\cellcolor{lime}\\\multicolumn{2}{c}{g}`,
    )
    expect(fills(tex)).toEqual(['red', 'blue', 'blue', 'tan', 'lime'])
    expect(mathml(tex).match(/(?<=mathbackground=")\w+/g)).toEqual(fills(tex))
  })

  test('what stands on a cell can be read on any page', () => {
    const { glyphs } = layout(array('ccc', raw`\cellcolor{navy}a&\cellcolor{yellow}b&c`))
    expect(glyphs.map(({ color }) => color)).toEqual(['#fff', '#000', undefined])
  })

  test('\\cancel and \\arrayrulecolor colour their lines', () => {
    expect(layout(raw`\cancel[color=red]{x}`).strokes[0].color).toBe('red')
    const { rules, glyphs } = layout(raw`\arrayrulecolor{red}${array('|c', raw`\hline a`)}`)
    expect([...rules, ...glyphs].map(({ color }) => color)).toEqual(['red', 'red', undefined])
  })

  test.each([
    ['var(--a)', 'style="color:var(--a)"'],
    ['var( --a_b, rgb(255,0,0) )', 'color="#ff0000" fill="currentColor" style="color:var(--a_b,#ff0000)"'],
    ['var(--a,var(--b,red))', 'color="red" fill="currentColor" style="color:var(--a,var(--b,red))"'],
  ])('%s is a style in a file, and its fallback an attribute', (written, attributes) => {
    expect(math.toSvg(raw`\color{${written}}x`)).toContain(attributes)
  })

  test('a background whose variable is missing is clear', () => {
    expect(math.toSvg(raw`\colorlet{c}{var(--a)}\colorbox{c}{x}`)).toContain('color:var(--a,rgba(0,0,0,0))')
  })

  test.each(['var(a)', 'var(--a);top:0', 'var(--a,url(x))', 'var(--a,red);x:y(z)', 'var(--a")', 'var(--a)!50'])(
    '%s is refused',
    (written) => expect(errorOf(raw`\color{${written}}x`).code).toBe('invalid-argument'),
  )
})

test.each([
  raw`\mathtoolsset{showonlyrefs}x`,
  raw`\cancel[thickness=2]{x}`,
  raw`\begin{empheq}[marginbox=\fbox]{align}x\end{empheq}`,
  raw`\setOptions[color]{padding=3px}x`,
  raw`\pagecolor{red}x`,
])('%s warns of an option that has no effect', (tex) => expect(warningsOf(tex)).toEqual(['ignored-option']))

test.each([
  [array('x', 'a'), 'x is no column type'],
  [array('|<{a}c', 'a'), 'right after a column'],
  [array('w{x}{1cm}', 'a'), 'l, c or r'],
  [raw`\newcolumntype{ab}{c}`, 'one character'],
  [raw`\cellcolor{red}`, 'only in an alignment'],
  [array('cc', raw`a&\rowcolor{red}b`), 'start of a row'],
  [raw`\begin{empheq}{split}a\end{empheq}`, 'not "split"'],
  [raw`\usetagform{x}`, 'no tag form "x"'],
  [raw`\adjustlimits\lim\sup_n`, 'each with a subscript'],
  [raw`\mqty(\pmat{4})`, 'not "4"'],
  [raw`{\begingroup\begingroupReset}`, 'outside braces'],
  [array('c', raw`\begingroupSandbox`), 'outside braces'],
  [raw`\qty(a`, 'This ( has no )'],
  [raw`\newcolumntype{a}{a}${array('a', 'x')}`, 'limits.expansion'],
  [array(raw`c<{\\a}`, 'x'), 'limits.'],
  [raw`\mqty(\imat{99999})`, 'limits.cells'],
  [raw`\mqty(\dmat{${','.repeat(2000)}})`, 'limits.cells'],
  [raw`${'\\abs*{'.repeat(40)}x${'}'.repeat(40)}`, 'limits.expansion'],
  ['\\sin('.repeat(3000), 'limits.expansion'],
])('bad input %# gets a clear error', (tex, message) => expect(errorOf(tex, limited).message).toContain(message))

test('a sandbox keeps what was defined before the first one, and forgets the rest', () => {
  const shown = renderPage([
    raw`\def\k{1}\begingroupSandbox`,
    raw`\gdef\k{2}\def\own{3}\def\pi{4}\newenvironment{mine}{5}{}\require{physics}`,
    raw`\k\own\pi\begin{mine}\end{mine}\dd`,
    raw`\begingroupSandbox\k\pi\div`,
    raw`\own`,
    raw`\begin{mine}\end{mine}`,
    raw`\require{physics}\def\k{6}\dd\k`,
    raw`\begingroupSandbox\nope`,
    raw`\k`,
  ])
    .slice(2)
    .map(({ error, text }) => error?.code ?? text.replace(/\s/g, ''))
  expect(shown).toEqual(['2345d', '1π÷', 'undefined-command', 'undefined-environment', 'd6', 'undefined-command', '6'])
})

test("\\require takes the names of MathJax's extensions", () => {
  const names = `action ams amscd AMSmath autoload bbm bboldx bbox begingroup boldsymbol braket cancel cases centernot color
    colortbl colorv2 configmacros dsfont empheq enclose extpfeil gensymb html mathtools mediawiki-texvc mhchem newcommand
    noerrors noundefined setoptions tagformat texhtml textcomp textmacros unicode upgreek verb`
  expect(layout(names.replace(/\S+/g, '\\require{$&}').concat('x'))).toEqual(layout('x'))
})

test('any mixture of columns, options and arguments is set or gives a MathError', () => {
  const run = { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: Number(process.env.FUZZ_SEED ?? 1) }
  const some = (words, maxLength) =>
    fc.array(fc.constantFrom(...words.split(/\s+/)), { maxLength }).map((parts) => parts.join(' '))
  const columns = some(
    raw`l c r | p{1cm} m{0pt} b{-1em} w{c}{1em} >{$} <{$} >{a} <{&} >{\centering} >{\columncolor{red}} @{} !{x} *{2} C {c}`,
    4,
  )
  const body = some(
    raw`a 1 {} {a} {2} {a,b} , & \\ $ ^2 _i * ( ) [ ] | \Big \qty \abs \eval \sin \exp \dv \dd \bra \ket \ev \mel \mqty \dmat
    \xmat \imat \tag{1} \label{a} \hline \rowcolor{red} \cellcolor{var(--a)} \multicolumn{2}{p{1cm}} \multirow{2}{*} \newline
    \cmidrule(l){1-2} \Aboxed \shortvdotswithin \ArrowBetweenLines \adjustlimits \smashoperator \sum \parbox{1cm} \oldstyle
    \empheqlbrace \bordermatrix \vspace{-1em} \shoveleft \usetagform{s} \mmlToken{mo} \cancel \toggle \endtoggle`,
    6,
  )
  const options = some(
    raw`left= right= box= innerbox= , \fbox \empheqlbrace x {a,b} multlined-width= 1em centercolon`,
    4,
  )
  const formula = fc.oneof(
    body,
    fc.tuple(columns, body).map(([a, b]) => array(a, b)),
    fc.tuple(options, body).map(([a, b]) => raw`\begin{empheq}[${a}]{align}${b}\end{empheq}`),
    fc.tuple(options, body).map(([a, b]) => raw`\mathtoolsset{${a}}\begin{multlined}${b}\end{multlined}`),
    fc
      .tuple(fc.constantFrom('aligned', 'numcases', 'subnumcases'), body)
      .map(([name, b]) => raw`\begin{${name}}{}${b}\end{${name}}`),
  )
  const typesetter = createTypesetter({
    extensions: ['physics'],
    preamble: raw`\newcolumntype{C}[1]{>{#1}c}\newtagform{s}[\textbf]{[}{]}`,
  })
  const check = (tex) => {
    const [{ error }] = typesetter.createPage().render([{ tex, display: true }]).formulas
    if (error) expect(error).toBeInstanceOf(MathError)
    else
      expect(typesetter.toSvg(tex, display) + typesetter.toMathml(tex, display)).not.toMatch(/NaN|Infinity|undefined/)
  }
  fc.assert(fc.property(formula, check), run)
}, 0)
