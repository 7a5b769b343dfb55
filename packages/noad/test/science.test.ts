// What LuaLaTeX cannot judge of siunitx, units, bussproofs and the symbol packages; the rest is in apps/conformance.
import { loadFontSet } from '@noad/fonts'
import { toMathmlElement, toPlainText } from '@noad/render-mathml'
import { createEngine } from '@noad/tex'
import { expect, test } from 'vitest'
import { createTypesetter } from '../src/index.ts'
import { classic, errorOf, math, renderPage } from './support.ts'

const r = String.raw
const engine = createEngine({ fonts: loadFontSet({}) })
const plain = (tex) => toPlainText(toMathmlElement(engine.parse(tex, false).equation, undefined, { hidden: true }))
const look = (tex, typesetter = math) => {
  const { glyphs, rules, width } = typesetter.layout(tex)
  return { glyphs, rules, width }
}
const tree = (body) => r`\begin{prooftree}${body}\end{prooftree}`

test.each([
  [r`\qty{12345.678}{\m\s}`, '12345.678 m s'],
  [r`\qty{9.81}{\kg\m\per\s\squared}`, '9.81 kg m s^(−2)'],
  [r`\text{at \qty{5}{\umol\per\L}}`, 'at 5 µmol L^(−1)'],
  [r`\qtyrange{1}{2}{\kohm}`, '1 kΩ to 2 kΩ'],
  [r`\qty{20}{\celsius}`, '20 °C'],
  [r`\ang{-0;1;2}`, '−0°1′2″'],
  [r`\unit{\per\kWh}`, 'kW^(−1) h^(−1)'],
  [r`\unit[per-mode=repeated-symbol]{\per\kg\m}`, 'm/kg'],
  [r`\unit{s^-1}`, 's^(−1)'],
  [r`\numrange[range-phrase=--]{1}{2}`, '1–2'],
  [r`\numrange[range-open-phrase={from }]{1}{2}`, 'from 1 to 2'],
  [r`\num{1.23(4:5)}`, '1.23_(−0.05)^(+0.04)'],
  [r`\num[round-mode=places,round-direction=up]{1.231}`, '1.24'],
  [r`\num[round-mode=uncertainty,separate-uncertainty]{1.23456 +- 0.00996}`, '1.235±0.010'],
  [r`\num[round-mode=figures,exponent-mode=engineering]{995}`, '1.0×10^3'],
  [r`\num{12345678901234567890.1e999999999}`, '12345678901234567890.1×10^999999999'],
  [r`\SI{2 x 3}{\m}`, '2 m×3 m'],
  [r`\num{1+2i}\quad\num{1/2}\quad\num{2\pi}`, '1+2i 1/2 2π'],
  [r`\qty{50}{\%}`, '50 %'],
  [r`\unit[3]{m}\quad\units[2]{kg}`, '3 m 2 kg'],
  [r`\nicefrac{a+b}{c}`, '(a+b)/c'],
  [r`\unitfrac[50]{km}{h}`, '50 (km)/h'],
  [tree(r`\AXC{$A$}\AXC{$B$}\RL{and}\BIC{$A\land B$}`), '(A B)/(A∧B) and'],
  [r`a\arrownot\to b\Yleft c`, 'a ↛ b⤙c'],
  [r`\slashed p`, 'p\u0338'],
])('%s reads as %s', (tex, text) => {
  expect(plain(tex)).toBe(text)
})

test('the names of units mean something only inside a unit, where they come first', () => {
  expect(plain(r`\def\m{x}\m\pm\bar\m\qty{1}{\m\pm\bar}`)).toBe('x±x̄1 m pm bar')
  expect(errorOf(r`\metre`).code).toBe('undefined-command')
  expect(plain(r`\DeclareSIUnit\alpha{a}\alpha\unit{\alpha}`)).toBe('αa')
})

test('options last for their group, for the page from a formula of their own, and for the site from the preamble', () => {
  expect(plain(r`{\sisetup{locale=FR}\num{1.5}}\quad\num{1.5}`)).toBe('1,5 1.5')
  const comma = look(r`\num[locale=FR]{1.5}`)
  for (const preamble of [r`\sisetup{locale=FR}`, r`\usepackage[locale=FR]{siunitx}`]) {
    expect(look(r`\num{1.5}`, createTypesetter({ preamble }))).toEqual(comma)
  }
  const scope = engine.createScope()
  scope.parse(r`\sisetup{per-mode=symbol}`, false)
  scope.parse(r`\sisetup{per-mode=power}\DeclareSIUnit\year{a}x`, false)
  const { equation } = scope.parse(r`\unit{\m\per\year}`, false)
  expect(toPlainText(toMathmlElement(equation, undefined, { hidden: true }))).toBe('m/a')
})

test('with physics, the arguments of \\qty say whose it is', () => {
  const both = createTypesetter({ extensions: ['physics'] })
  for (const rest of [r`{1.5}{\m}`, r`{3}{kg}`, r`[per-mode=symbol]{1}{\m\per\s}`, r`[sticky-per]{1}{\m}`]) {
    expect(look(r`\qty${rest}`, both)).toEqual(look(r`\qty${rest}`))
  }
  for (const rest of ['(a)', '[a-b]{c}', '[x=1]', '|a|', '{a}{b}', '{1}{2}', '{1} x', r`\big(a)`]) {
    expect(look(r`\qty${rest}`, both)).toEqual(look(r`\quantity${rest}`, both))
  }
})

test.each([
  [r`\num[round-mod=places]{1}`, /"round-mod" is not known here.*did you mean round-mode\?/, 5],
  [r`\num[color=, per-mode=slash]{1}`, /per-mode takes one of power, fraction/, 13],
  [r`\num[round-precision=two]{1}`, /takes a whole number/, 5],
  [r`\num[drop-exponent=yes]{1}`, /takes true or false/, 5],
  [r`\sfrac[big]{1}{2}`, /options of \\sfrac are ignored/, 0],
  [tree(r`\AXC{A}\RL{r}`), /label of this proof has no inference/, 0],
])('%s is set, with a warning', (tex, message, offset) => {
  expect(engine.parse(tex, false).warnings).toEqual([
    { code: 'ignored-option', message: expect.stringMatching(message), offset },
  ])
})

test.each([
  [r`x\num{1.2.3}`, /\\num cannot read "1.2.3" as a number/, 1],
  [r`\qty{1}{\kilo\metr}`, /Undefined unit \\metr; did you mean \\met(re|er)\?/, 13],
  [r`\unit{\m\per}`, /\\per or a power with no unit after it/, 0],
  [r`\unit{\squared}`, /power with no unit before it/, 0],
  [r`\unit{\kilo\km}`, /two prefixes/, 0],
  [r`\ang{1;2;3;4}`, /at most degrees, minutes and seconds/, 0],
  [r`\complexnum{i+i}`, /as a complex number/, 0],
  [r`\qty(x)`, /load physics/, 0],
  [r`x\AxiomC{A}`, /never shown/, 1],
  [tree(r`\AXC{A}\BIC{B}`), /needs 2 premises before it, and has 1/, 24],
  [tree(r`\Axiom$A$`), /takes a sequent/, 17],
])('%s fails with its cause and place', (tex, message, offset) => {
  expect(errorOf(tex)).toMatchObject({ message: expect.stringMatching(message), offset })
})

test.each([
  ['a fixed exponent', r`\num[exponent-mode=fixed]{1e999999999}`],
  ['a small number', r`\num[exponent-mode=fixed]{1e-999999999}`],
  ['a precision', r`\num[round-mode=places,round-precision=999999999]{1}`],
  ['padding', r`\num[minimum-integer-digits=999999999]{1}`],
  ['a shared exponent', r`\numrange[range-exponents=combine]{1}{1e999999999}`],
  ['a long separator', r`\num[group-separator=${'x'.repeat(9000)}]{${'1'.repeat(9000)}}`],
  ['a repeated unit', r`\qtylist{${'1;'.repeat(900)}1}{${'x'.repeat(900)}}`],
  ['a unit that is itself', r`\DeclareSIUnit\x{\x\x}\unit{\x}`],
  ['a tall proof', tree(r`\AXC{A}${r`\UIC{A}`.repeat(200)}`)],
  ['tall proofs in one another', tree(r`\AXC{\AXC{A}${r`\UIC{}`.repeat(150)}\DP}${r`\UIC{}`.repeat(150)}`)],
])('%s counts against the limits', (_, tex) => {
  expect(errorOf(tex).code).toBe('limit-exceeded')
})

test('prooftree sets what \\DisplayProof does, and a proof as tall as the limit allows', () => {
  const body = r`\AXC{A}\AXC{B}\RL{r}\BIC{C}`
  expect(look(tree(body))).toEqual(look(r`${body}\DP`))
  expect(look(tree(r`\alwaysNoLine${body}`) + tree(body)).rules).toHaveLength(1)
  expect(renderPage([tree(r`\AXC{A}${r`\UIC{A}`.repeat(199)}`)])[0].error).toBeUndefined()
})

test('a right label stands at the right of a line that is not drawn', () => {
  const label = (line) => look(r`\AXC{AAA}${line}\RL{r}\UIC{B}\DP`).glyphs.map(({ x }) => x)
  expect(label(r`\noLine`)).toEqual(label(''))
})

test('a composed symbol shrinks in a script, grows as an operator in a display, and takes the colour', () => {
  for (const typesetter of [math, classic]) {
    const width = (tex) => typesetter.layout(tex).width
    expect(width(r`\scriptstyle\ovee`)).toBeCloseTo(0.7 * width(r`\ovee`))
    expect(width(r`\displaystyle\bigbox`)).toBeCloseTo(1.4 * width(r`\bigbox`))
    expect(width(r`a\sqiint_S b`)).toBeCloseTo(width(r`a∬_S b`), 0)
    const { glyphs, rules } = typesetter.layout(r`\color{red}\nplus\sqiint`)
    expect(new Set([...glyphs, ...rules].map(({ color }) => color))).toEqual(new Set(['red']))
  }
})

test('stmaryrd replaces standard symbols only when it is asked for', () => {
  const isOperator = (tex) => engine.parse(tex, true).equation.formula.list.at(-1).class === 1
  expect([r`\bigtriangleup`, r`\require{stmaryrd}\bigtriangleup`].map(isOperator)).toEqual([false, true])
})
