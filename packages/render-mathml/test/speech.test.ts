import { loadFontSet } from '@noad/fonts'
import { createEngine } from '@noad/tex'
import speech from 'speech-rule-engine'
import { beforeAll, describe, expect, test } from 'vitest'
import { toMathmlString } from '../src/index.ts'

const tex = String.raw

beforeAll(async () => {
  await speech.setupEngine({ locale: 'en', domain: 'clearspeak', modality: 'speech' })
  await speech.engineReady()
})

const ACCENTS = [
  [tex`\hat y_i`, 'y hat sub i'],
  [tex`\widehat{xy}`, 'x y hat'],
  [tex`\tilde a`, 'a tilde'],
  [tex`\widetilde{abc}`, 'a b c tilde'],
  [tex`\bar x`, 'x bar'],
  [tex`\dot x`, 'x dot above'],
  [tex`\ddot x`, 'x two dots'],
  [tex`\acute a \grave a \breve a`, 'a acute a grave a breve'],
  [tex`\vec v`, 'v right arrow'],
  [tex`\overline z`, 'z overline'],
  [tex`\overline{AB}`, 'the line segment A B'],
  [tex`\underline x`, 'x over bar'],
  [tex`\hat{\bar x}^2`, 'x bar hat squared'],
  [tex`\underbrace{a+b}_n`, 'a plus b over bottom brace over n'],
]

const SIGNS = [
  ['a := b', 'a colon equals b'],
  ['a =: b', 'a equals colon b'],
  [tex`a \coloneqq b`, 'a colon equals b'],
  [tex`f\colon A \to B`, 'f colon A right arrow B'],
  [tex`\{x : x > 0\}`, 'the set of all x such that x is greater than 0'],
  [tex`A \setminus B`, 'A set minus B'],
  [tex`a \not\equiv b`, 'a is not identical to b'],
  [tex`a \nleqq b`, 'a is neither less than nor equal to b'],
  [tex`A \nsubseteqq B`, 'A neither a subset of nor equal to B'],
  [tex`p \centernot\implies q`, 'p right double arrow with stroke q'],
  [tex`a \not\propto b`, 'a not sign proportional to b'],
  [tex`a \equiv b \pmod m`, 'a is identical to b mod m'],
  [tex`30^\circ`, '30 degrees'],
  [tex`f \circ g`, 'f composed with g'],
  ['1, ..., n', '1 comma dot dot dot comma n'],
  ['||x||^2', 'the metric of x squared'],
  ['|a||b|', 'the absolute value of a times the absolute value of b'],
]

const ALPHABETS = [
  [tex`\mathbf{10}`, 'bold 10'],
  [tex`\mathbf{0.25}`, 'bold 0.25'],
  [tex`\mathsf{42}`, 'sans serif 42'],
  [tex`\mathtt{tin}`, 'monospace tin'],
  [tex`\mathsf{SAT}`, 'sans serif SAT'],
  [tex`\mathbf{Ax}`, 'bold A bold x'],
  [tex`x \in \mathbb R`, 'x is a member of the real numbers'],
  ['1{,}000 + 3.14', '1,000 plus 3.14'],
]

const ENCLOSURES = [
  [tex`\cancel{x} + y`, 'crossed out x plus y'],
  [tex`\bcancel{x}`, 'crossed out x'],
  [tex`\xcancel{x}`, 'crossed out x'],
  [tex`\sout{x}`, 'crossed out x'],
  [tex`\color{red}\cancel{x}`, 'crossed out x'],
  [tex`\frac{\cancel{2}x}{\cancel{2}}`, 'the fraction with numerator crossed out 2 x and denominator crossed out 2'],
  [tex`\boxed{x = 1}`, 'enclosed with box x equals 1'],
  [tex`\boxed{\cancel{x}}`, 'enclosed with box crossed out x'],
  [tex`\enclose{circle}{x}`, 'enclosed with circle x'],
]

const STRUCTURES = [
  [
    tex`\begin{tikzcd}A\ar[r,"f"]\ar[d,hook]&B\\C\end{tikzcd}`,
    '2 lines Line 1: A right arrow sign with f over it B Line 2: A right arrow with hook C',
  ],
  [tex`\frac{a+b}{2}`, 'the fraction with numerator a plus b and denominator 2'],
  [tex`\sqrt[3]{x+1}`, 'the cube root of x plus 1'],
  [tex`\sum_{k=1}^n k^2`, 'the sum from k equals 1 to n of k squared'],
  [tex`\int_0^1 f`, 'the integral from 0 to 1 of f'],
  [tex`\log_2 n`, 'the log base 2 of n'],
  [tex`\left|x\right|`, 'the absolute value of x'],
  [tex`f'(x)`, 'f prime of x'],
  [tex`\begin{pmatrix}a&b\\c&d\end{pmatrix}`, 'the 2 by 2 matrix Row 1: a b Row 2: c d'],
  [tex`\begin{cases}1&x>0\\0&\text{else}\end{cases}`, '2 cases Case 1: 1 x is greater than 0 Case 2: 0 else'],
  [tex`\begin{aligned}a+b&=c\\x&=y\end{aligned}`, '2 lines Line 1: a plus b equals c Line 2: x equals y'],
  [tex`x \tag{1}`, '1 lines Line 1: x open paren 1 close paren'],
  [tex`\smash{y} + \phantom{z} x`, 'y plus x'],
  [tex`\href{/a}{a+b}`, 'a plus b'],
  [tex`\ce{Fe2}`, 'Fe sub 2'],
  [tex`\ce{^{227}_{90}Th}`, 'left sub 90 left super 227 Th'],
  [tex`{}_2F_1`, 'left sub 2 F right sub 1'],
  [tex`R^a{}_b`, 'R to the a-th power sub b'],
  [tex`A \longrightleftharpoons B`, 'A right harpoon over left harpoon B'],
]

describe.each(['new-computer-modern', 'computer-modern'])('speech in %s', (font) => {
  const engine = createEngine({ fonts: loadFontSet({ font }), trust: true })
  const say = (source, hidden) =>
    speech.toSpeech(toMathmlString(engine.parse(source, source.includes('\\tag')).equation, source, { hidden }))

  test.each([...ACCENTS, ...SIGNS, ...ALPHABETS, ...ENCLOSURES, ...STRUCTURES])('%s', (source, expected) => {
    expect({ hidden: say(source, true), visible: say(source, false) }).toEqual({ hidden: expected, visible: expected })
  })

  test('a Greek capital is not called normal where it is hidden', () => {
    expect(say(tex`\Omega`, true)).toBe('Omega')
  })
})
