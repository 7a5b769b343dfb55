// What TeX would refuse or pass over, and authors who come from markdown write all the same.
import { expect, test } from 'vitest'
import { errorOf, math, thrown } from './support.ts'

const { raw } = String
const display = (tex) => math.layout(tex, { display: true })
const warningsOf = (tex) => math.engine.parse(tex, true).warnings.map(({ code, offset }) => `${code} ${offset}`)

test.each([raw`a &= b \\ c &= d`, raw`[a] &= b \\`, raw`a \\ &= b & c &= \begin{matrix}d&e\end{matrix}`, '&a % b\n&c'])(
  'the display %j is aligned',
  (tex) => {
    expect(display(tex)).toEqual(display(`\\begin{aligned}[c]${tex}\\end{aligned}`))
  },
)

test('a bare alignment makes its assignments once, and keeps its tag', () => {
  const scope = math.engine.createScope()
  scope.define(raw`\newcount\n`)
  expect(scope.parse(raw`\global\advance\n1 a &= b \tag{7}`, true).equation.tag).toBeDefined()
  expect(thrown(() => scope.parse(raw`\ifnum\n=1 \once\else\twice\fi`, false)).message).toContain('\\once')
})

test('& is still misplaced in a line of text and in a group, and a fault after it has its offset', () => {
  expect(thrown(() => math.layout('a & b')).code).toBe('misplaced')
  expect(errorOf('{a & b}')).toMatchObject({ code: 'misplaced', offset: 3 })
  expect(errorOf(raw`a & \zzz`)).toMatchObject({ code: 'undefined-command', offset: 4 })
  expect(errorOf('a & {b').code).toBe('unbalanced-group')
})

test.each(['50%', '50 %', raw`50\,%`, '5% + 6%', raw`\text{rate 5% now}`, '10 % 3', 'a\n= 5%\n', raw`\frac{5%}{2}`])(
  'the %% of %j is a percent sign',
  (tex) => {
    expect(display(tex)).toEqual(display(tex.replaceAll('%', '\\%')))
    expect(warningsOf(tex)).toEqual([])
  },
)

test.each([
  ['a % b', 'a', ['comment-hides-text 2']],
  ['x%', 'x', ['comment-hides-text 1']],
  ['5 % metres', '5', ['comment-hides-text 2']],
  ['5% \\\\\nb', '5b', ['comment-hides-text 1']],
  ['5% five\n+ b', '5+b', []],
  ['a\n+ b % last', 'a+b', []],
  ['\\def\\a#1{#1%\n}\\a x', 'x', []],
])('the %% of %j starts a comment', (tex, shown, warnings) => {
  expect(display(tex)).toEqual(display(shown))
  expect(warningsOf(tex)).toEqual(warnings)
})

test('a preamble keeps its comments', () => {
  const scope = math.engine.createScope()
  scope.define(raw`\thinmuskip=3mu \count1=5% prints nothing`)
  expect(scope.pristine).toBe(false)
})

test.each([
  'a@b',
  '{a@b}',
  raw`\textcolor{red}{a@b}`,
  raw`\left(a@b\right)`,
  raw`\frac{a@b}{c}`,
  raw`a@b \over c`,
  raw`x^{\text{a@b}}`,
  raw`\large a@b`,
  raw`\boxed{a@b}`,
  raw`\vbox{a@b}`,
  raw`\begin{equation}a@b\end{equation}`,
  raw`\begin{matrix}a@b\end{matrix}`,
  raw`\begin{matrix}{a@b}\end{matrix}`,
])('a line break in %s gives a warning just if it has no effect', (context) => {
  const [broken, whole] = ['\\\\ ', ' '].map((text) => display(context.replace('@', text)))
  const hasEffect = broken.height + broken.depth > whole.height + whole.depth + 0.1
  expect(warningsOf(context.replace('@', '\\\\ '))).toEqual(
    hasEffect ? [] : [`ignored-line-break ${context.indexOf('@')}`],
  )
})

test('a line break after the last line gives none', () => {
  expect([raw`a \\`, raw`\begin{matrix}a \\ \end{matrix}`].flatMap(warningsOf)).toEqual([])
})
