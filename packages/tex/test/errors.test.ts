import { expect, test } from 'vitest'
import { errorOf, math, thrown, typesetterWith } from './support.ts'

const { raw } = String

// ‸ marks the offset that the error must have.
test.each([
  [raw`a+‸\alpah`, 'undefined-command', raw`did you mean \alpha?`],
  [raw`‸\pdv{f}{x}`, 'undefined-command', raw`it needs \require{physics}`],
  [raw`‸\Frac12`, 'undefined-command', raw`did you mean \frac?`],
  [raw`\def\mine{}‸\mnie`, 'undefined-command', raw`did you mean \mine?`],
  [raw`\def\a{\nope}x+‸\a`, 'undefined-command', raw`\nope`],
  [raw`\def\a#1{#1}\a{x‸\nope}`, 'undefined-command', raw`\nope`],
  [raw`‸\constructor`, 'undefined-command', raw`\constructor`],
  [raw`‸\begin{__proto__}\end{__proto__}`, 'undefined-environment', '__proto__'],
  [raw`x‸\begin{pmatirx}`, 'undefined-environment', 'did you mean pmatrix?'],
  ['a‸{b{c}', 'unbalanced-group', 'never closed'],
  ['a‸}', 'unbalanced-group', 'nothing to close'],
  [raw`a‸\left(b`, 'unbalanced-group', raw`\left is never closed`],
  [raw`\begin{matrix}a‸\end{pmatrix}`, 'unbalanced-group', raw`\begin{matrix}`],
  [raw`x‸\begin{cases}a`, 'unbalanced-group', 'never closed'],
  [raw`‸\ifnum1=2 a`, 'unbalanced-group', raw`\fi`],
  [raw`x‸\frac{a}`, 'missing-argument', raw`\frac`],
  ['x‸^', 'missing-argument', '^'],
  ['x^a‸^b', 'double-script', 'superscript'],
  [raw`a\over b‸\over c`, 'ambiguous-fraction', 'braces'],
  ['{a‸&b}', 'misplaced', 'outside an alignment'],
  [raw`x‸\limits`, 'misplaced', 'operator'],
  [raw`a\tag1‸\tag2`, 'misplaced', raw`\tag`],
  [raw`\left ‸x\right)`, 'invalid-delimiter', raw`\left`],
  [raw`\kern1‸x`, 'invalid-number', 'unit'],
  [raw`\def\a#1{‸#2}`, 'invalid-definition', '#2'],
  [raw`\begin{array}{c‸x}a\end{array}`, 'invalid-argument', 'column'],
  ['a‸\u0000', 'invalid-character', 'U+0000'],
  ['a‸\ud800', 'invalid-character', 'U+D800'],
  [raw`‸\input{/etc/passwd}`, 'unsupported-command', 'files'],
  [raw`‸\directlua{os.exit()}`, 'unsupported-command', 'code'],
  [raw`‸\includegraphics{a}`, 'unsupported-command', 'markdown'],
  [raw`‸\htmlClass{a}{b}`, 'unsupported-command', 'HTML'],
  [raw`‸\require{pstricks}`, 'unsupported-command', 'pstricks'],
  [raw`‸\font\f=../../secret `, 'invalid-font', 'fonts option'],
])('%s fails with %s', (marked, code, words) => {
  const error = errorOf(marked.replace('‸', ''))
  expect({ code: error.code, offset: error.offset }).toEqual({ code, offset: marked.indexOf('‸') })
  expect(error.message).toContain(words)
})

test('neither a failed nor a good formula leaves a trace in the engine', () => {
  const probe = raw`\begin{equation}\frac ab+\alpha\end{equation}`
  const before = math.layout(probe, { display: true })
  const changes =
    '\\gdef\\alpha{x}\\global\\Umathaxis\\displaystyle=9pt\\global\\catcode`+=14 \\setcounter{equation}{7}'
  errorOf(`${changes}{\\color{red}\\nope`)
  math.layout(changes)
  expect(math.layout(probe, { display: true })).toEqual(before)
})

test.each([
  [{ macros: { '\\a': () => '' } }, 'macro \\a'],
  [{ macros: { a: ['#2', 1] } }, 'macro a'],
  [{ parameters: { axes: 1 } }, 'parameters.axes'],
  [{ parameters: { axis: { text: 0.5 } } }, 'parameters.axis.text'],
  [{ settings: { thinMuSkip: 3 } }, 'settings.thinMuSkip'],
  [{ families: { 7: 'nope' } }, 'families.7'],
])('the options %j name their fault', (options, words) => {
  const error = thrown(() => typesetterWith(options))
  expect([error.code, error.message]).toEqual(['invalid-option', expect.stringContaining(words)])
})

test('a bad preamble names its line and column', () => {
  expect(thrown(() => typesetterWith({ preamble: '\\def\\a{}\r\n  {\\def\\b{}' })).message).toContain(
    'preamble at line 2, column 3',
  )
  expect(thrown(() => typesetterWith({ preamble: 'def\\a{}' })).message).toContain('d would print')
})
