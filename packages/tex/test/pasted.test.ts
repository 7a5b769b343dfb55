import { expect, test } from 'vitest'
import { classic, math } from './support.ts'

const { raw } = String

test.each([
  ['no-break and thin spaces', 'a\u00a0+\u2009b\\alpha\u00a0x\\text{a\u00a0b}', raw`a+b\alpha x\text{a b}`],
  ['zero-width characters', '\ufeffa\u200b+\u200db\u2060\u200e^\u200b2\u00ad', 'a+b^2'],
  ['line ends and comments', 'a%c\r+b%d\r\n\\\r\nc', raw`a+b\ c`],
  ['the minus sign', 'a−b\\kern−1pt c', raw`a-b\kern-1pt c`],
  ['primes', 'f′g″h’_1k′^2', "f'g''h'_1k'^2"],
  ['raised and lowered characters', 'x²³+aₙ₊₁+y⁻¹′', raw`x^{23}+a_{n+1}+y^{-1\prime}`],
  ['a prime as a script', 'x^′y', raw`x^{{}'}y`],
  ['symbols', 'α≤∑ᵢx×∞…Ωµ', raw`\alpha\le\sum_ix\times\infty\ldots\Omega\mu`],
  ['delimiters', raw`\left⟨\frac ab\right⟩`, raw`\left\langle\frac ab\right\rangle`],
  ['accented letters', 'é^2x̂', raw`\acute e^2\hat x`],
  ['an accented letter as a script', 'a_éb', raw`a_{\acute e}b`],
  ['decomposed accents', 'e\u0301\\text{e\u0301u\u0308}\\mathrm{n\u0303}', raw`é\text{\'e\"u}\mathrm{ñ}`],
  ['fractions and full-width forms', '½ｘ１', raw`\tfrac12x1`],
])('%s give the same math as clean input', (_, pasted, clean) => {
  expect(math.layout(pasted)).toEqual(math.layout(clean))
  expect(classic.layout(pasted)).toEqual(classic.layout(clean))
})

test('letters of other scripts have glyphs, in math and in text', () => {
  for (const typesetter of [math, classic]) {
    const { glyphs, texts } = typesetter.layout(raw`Жж\text{Привет Ελλάς ßøł}`)
    expect([glyphs.length, texts.length]).toEqual([16, 0])
  }
})

test('words of a right-to-left script stay in one run', () => {
  expect(math.layout(raw`\text{مرحبا بالعالم}`).texts.map(({ text }) => text)).toEqual(['مرحبا بالعالم'])
})
