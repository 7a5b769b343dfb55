import { loadFontSet } from '@noad/fonts'
import { createEngine } from '@noad/tex'
import { fromHtml } from 'hast-util-from-html'
import { toHtml } from 'hast-util-to-html'
import { SaxesParser } from 'saxes'
import { describe, expect, test } from 'vitest'
import { linkTexts, toMathmlElement, toMathmlString, toPlainText } from '../src/index.ts'

const tex = String.raw
const engineFor = (font) => createEngine({ fonts: loadFontSet({ font }), trust: true })
const engine = engineFor('new-computer-modern')
const equationOf = (source, display = false) => engine.parse(source, display).equation
const inner = (equation, options) => toMathmlString(equation, undefined, options).replace(/^<math[^>]*>|<\/math>$/g, '')

describe.each(['new-computer-modern', 'computer-modern'])('structure in %s', (font) => {
  const fontEngine = engineFor(font)

  test.each([
    ['3.14+12^2', '<mrow><mn>3.14</mn><mo>+</mo><msup><mn>12</mn><mn>2</mn></msup></mrow>'],
    ['1{,}000', '<mn>1,000</mn>'],
    ['1.', '<mrow><mn>1</mn><mo>.</mo></mrow>'],
    [tex`\sin^2 x`, '<mrow><msup><mi>sin</mi><mn>2</mn></msup><mo>\u2061</mo><mi>x</mi></mrow>'],
    [tex`h\alpha\Gamma\mathbf{v}`, '<mrow><mi>h</mi><mi>α</mi><mi>Γ</mi><mi>𝐯</mi></mrow>'],
    [tex`\mathrm{d}x`, '<mrow><mi mathvariant="normal">d</mi><mi>x</mi></mrow>'],
    [tex`\mathrm{abc}`, '<mi>abc</mi>'],
    [tex`\sum_i^n`, '<msubsup><mo>∑</mo><mi>i</mi><mi>n</mi></msubsup>'],
    [tex`\displaystyle\sum_i^n`, '<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover>'],
    [tex`\binom nk`, '<mrow><mo>(</mo><mfrac linethickness="0"><mi>n</mi><mi>k</mi></mfrac><mo>)</mo></mrow>'],
    [tex`\left(a\middle|b\right.`, '<mrow><mo>(</mo><mi>a</mi><mo>|</mo><mi>b</mi></mrow>'],
    [tex`\sqrt[3]{x}`, '<mroot><mi>x</mi><mn>3</mn></mroot>'],
    [tex`\vec v`, '<mover accent="true"><mi>v</mi><mo>→</mo></mover>'],
    [tex`\xrightarrow[a]{b}`, '<munderover><mo>→</mo><mi>a</mi><mi>b</mi></munderover>'],
    [tex`\not\subset`, '<mo>⊄</mo>'],
    [tex`\mapsto`, '<mo>↦</mo>'],
    [tex`x^{\mathchoice{a}{b}{c}{d}}`, '<msup><mi>x</mi><mi>c</mi></msup>'],
    [tex`\text{ a--b \textbf{c}}`, '<mtext>\u00a0a–b c</mtext>'],
    [
      tex`\begin{matrix}a&\\b\end{matrix}`,
      '<mtable><mtr><mtd><mi>a</mi></mtd><mtd></mtd></mtr><mtr><mtd><mi>b</mi></mtd></mtr></mtable>',
    ],
    [tex`a\\b`, '<mtable><mtr><mtd><mi>a</mi></mtd></mtr><mtr><mtd><mi>b</mi></mtd></mtr></mtable>'],
  ])('%s', (source, expected) => {
    expect(inner(fontEngine.parse(source, false).equation, { hidden: true })).toBe(expected)
  })
})

test.each([
  ['a sign with nothing to join has no space', '-a', '<mo lspace="0" rspace="0">−</mo>'],
  ['nor has one in a script', 'x_{i+1}', '<mo lspace="0" rspace="0">+</mo>'],
  ['a plain bracket keeps its size', tex`(\frac ab)`, '<mo stretchy="false">(</mo>'],
  ['a sized one has its size', tex`\Bigg(`, /<mo minsize="([\d.]+em)" maxsize="\1">/],
  ['a style is set', tex`\dfrac ab`, '<mstyle displaystyle="true" scriptlevel="0"><mfrac>'],
  ['a column is aligned', tex`\begin{array}{r|l}a&b\end{array}`, /border-right:[^>]*columnalign="right"/],
  ['a Greek capital is upright', tex`\Gamma`, '<mi mathvariant="normal">Γ</mi>'],
  ['colour is kept', tex`\color{red}x`, '<mi mathcolor="red">x</mi>'],
  ['a phantom takes room', tex`\phantom x`, '<mphantom>'],
])('where it is seen, %s', (_, source, expected) => {
  expect(inner(equationOf(source))).toMatch(expected)
})

test('a tag is a cell, whose id is left to the drawing if there is one', () => {
  const equation = equationOf(tex`x\tag{7}\label{a}`, true)
  expect(inner(equation)).toMatch(/<mtd id="eq-a"[^>]*><mtext>\(7\)<\/mtext><\/mtd><\/mtr>/)
  expect(inner(equation, { hidden: true, leqno: true })).toBe(
    '<mtable><mtr><mtd><mtext>(7)</mtext></mtd><mtd><mi>x</mi></mtd></mtr></mtable>',
  )
})

// Headings take their ids from this text, so it follows what was written, whatever the markup does for speech.
test.each([
  [tex`\hat y := \check z`, 'ŷ∶=ž'.normalize('NFD')],
  [tex`A \setminus B`, 'A⧵B'],
  [tex`30^\circ`, '30^∘'],
  [tex`||x||^2, ...`, '||x||^2, ...'],
  [tex`\mathbf{1.5}\mathtt{ab}`, '1.5ab'],
  [tex`\ce{H2O}, {}_2F_1`, 'H_2O, _2F_1'],
  [tex`\boxed{a+b}`, 'a+b'],
  [tex`5\mathrm{k}\cancel{\mathrm{g}}`, '5 kg'],
  [tex`a \nleqq b`, 'a ≦\u0338 b'],
  [tex`\cuberootsign{x}`, '√x'],
  [tex`2\frac12`, '2(1/2)'],
  [tex`\frac12\dfrac34\frac56`, '(1/2)(3/4)(5/6)'],
  [tex`\frac{a}{b}c + x/\frac{a}{b}`, '(a/b)c+x/(a/b)'],
  [tex`\frac{a}{b}^2 + \frac1n\sum x`, '(a/b)^2+(1/n)∑x'],
  [tex`-\frac12 + \left(\frac34\right) = \log\frac{a}{b}`, '−1/2+(3/4) = log a/b'],
])('the plain text of %s', (source, expected) => {
  expect(toPlainText(toMathmlElement(equationOf(source), source, { hidden: true }))).toBe(expected)
})

test.each([
  tex`\pmb{+}\pmb{\left(\oint\right)}\text{\bfseries\Large a}`,
  tex`\boxed{\widetilde{ab}}\cancel{\overline x}\reflectbox{R}\llap{a}\!\rule{1em}{1em}`,
  tex`\color{red!50!blue}\begin{array}{r|l}a\dots b&\xrightarrow{f}\\\hline\end{array}`,
])('hidden markup has no styles: %s', (source) => {
  expect(inner(equationOf(source))).toContain(' style=')
  expect(inner(equationOf(source), { hidden: true })).not.toContain(' style=')
})

test('links have their text', () => {
  const math = toMathmlElement(equationOf(tex`\href{/a}{x^2}+\href{/a}{x^2}\href{/b}{\text{b}}`), undefined, {
    hidden: true,
  })
  expect(Object.fromEntries(linkTexts(math))).toEqual({ '/a': 'x2', '/b': 'b' })
})

test('signs are not joined across the edge of a link', () => {
  const math = toMathmlElement(equationOf(tex`|\href{/a}{|}..\href{/b}{.}`), undefined, { hidden: true })
  expect(Object.fromEntries(linkTexts(math))).toEqual({ '/a': '|', '/b': '.' })
})

test('text stays text, in well-formed XML that agrees with the hast', () => {
  const source = tex`a<b\text{</math>\&"}\href{/?a="&b}{c}`
  const equation = equationOf(source)
  const markup = toMathmlString(equation, source)
  const texts = []
  const parser = new SaxesParser({ xmlns: true })
  parser.on('text', (text) => texts.push(text))
  parser.write(markup).close()
  expect(texts).toEqual(['a', '<', 'b', '</math>&"', '𝑐', source])
  expect(toHtml(fromHtml(markup, { fragment: true }))).toBe(toHtml(toMathmlElement(equation, source)))
})
