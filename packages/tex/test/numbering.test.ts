import { loadFontSet } from '@noad/fonts'
import { describe, expect, test } from 'vitest'
import { createEngine } from '../src/index.ts'
import { errorOf, math, thrown } from './support.ts'

const { raw } = String
const scopeOf = (options = {}) => createEngine({ fonts: loadFontSet({}), ...options }).createScope()

/** Every value under a key in a parse, in order. */
function collect(node, key, found = []) {
  for (const [name, value] of Object.entries(node ?? {})) {
    if (name === key && value !== undefined) found.push(value)
    else if (typeof value === 'object' && !['font', 'environment', 'lines'].includes(name)) collect(value, key, found)
  }
  return found
}

const textOf = (node) => collect(node, 'text').join('')

function page(sources, options) {
  const scope = scopeOf(options)
  const parsed = sources.map((tex) => scope.parse(tex, true))
  scope.resolveReferences()
  return parsed
}

const tagsOf = (sources, options) =>
  page(sources, options).map(({ equation }) => collect(equation, 'tag').map(textOf).join(''))
const env = (name, body) => `\\begin{${name}}${body}\\end{${name}}`

test('amsmath numbers rows, equations and multlines, and leaves out what is starred or tagged', () => {
  const sources = [
    'a',
    env('equation', 'a'),
    env('align', raw`a&=b\\c&=d\notag\\e&=f\tag{x}\\g&=h\\`),
    env('align*', raw`a\\b\tag*{y}`),
    env('multline', raw`a\\b\\c`),
    env('equation', env('split', raw`a&=b\\&=c`)),
    env('gather', raw`a\nonumber\\b`) + env('equation', 'c'),
    env('subequations', env('eqnarray', raw`a&=&b\\c&=&d`)),
    raw`\setcounter{equation}{20}`,
    env('alignat', raw`{1}a&=b`),
  ]
  expect(tagsOf(sources)).toEqual(['', '(1)', '(2)(x)(3)', 'y', '(4)', '(5)', '(6)(7)', '(8a)(8b)', '', '(21)'])
})

test('numbering can cover all displays or none', () => {
  const sources = ['a', raw`\def\x{}`, raw`b\notag`, env('equation*', 'c'), env('align', raw`d\\e`), raw`f\tag{t}`]
  expect(tagsOf(sources, { numbering: 'all' })).toEqual(['(1)', '', '', '', '(2)(3)', '(t)'])
  expect(tagsOf(sources, { numbering: 'none' })).toEqual(['', '', '', '', '', '(t)'])
})

test('references look forwards and backwards, and link to their tag', () => {
  const [forward, target, backward] = page([
    raw`\eqref{eq:b}\ref{c}`,
    env('gather', raw`a\\b\label{eq:b}\\c\label{c}\tag{*}`),
    raw`\text{see \ref{eq:b}}`,
  ])
  expect([textOf(forward.equation), textOf(backward.equation)]).toEqual(['(2)*', 'see2'])
  const ids = collect(target.equation, 'id')
  expect(ids).toEqual(['eq-b', 'eq-c'])
  expect([...new Set(collect(forward.equation, 'href'))]).toEqual(ids.map((id) => `#${id}`))
})

test('unknown, unnumbered and duplicate labels give warnings at their place', () => {
  const [first, second, third] = page([
    env('equation', raw`a\label{a}`),
    raw`b\label{b}\label{a}`,
    raw`\ref{a}\ref{b}\eqref{z}`,
  ])
  expect(first.warnings).toEqual([])
  expect(second.warnings).toMatchObject([{ code: 'duplicate-label', offset: 10 }])
  expect(third.warnings).toMatchObject([
    { code: 'unknown-label', offset: 7, message: expect.stringContaining('no number') },
    { code: 'unknown-label', offset: 14 },
  ])
  expect(textOf(third.equation)).toBe('1??(??)')
})

test('labels that differ only in punctuation get different ids', () => {
  const [{ equation }] = page([env('gather', raw`a\label{a b}\\b\label{a"b}\\c\label{__proto__}`)])
  expect(new Set(collect(equation, 'id')).size).toBe(3)
})

test('definitions carry on in a page, but assignments only from a formula that shows nothing', () => {
  const scope = scopeOf()
  expect(scope.parse(raw`\newcommand\a{x}\def\b{y}\thinmuskip=1mu`, false).empty).toBe(true)
  scope.parse(raw`\def\c{z}{\def\local{}\gdef\e{w}}\medmuskip=1mu\def\arraystretch{2}x`, false)
  expect(
    textOf(scope.parse(raw`\hbox{\a\b\c\e,\arraystretch,\the\thinmuskip,\number\medmuskip}`, false).equation),
  ).toBe('xyzw,1,1.0mu,262144')
  expect(thrown(() => scope.parse(raw`\local`, false)).code).toBe('undefined-command')
})

test('nothing carries to another page, or out of a formula that fails', () => {
  const engine = createEngine({ fonts: loadFontSet({}) })
  const scope = engine.createScope()
  scope.parse(raw`\gdef\a{}`, false)
  thrown(() => scope.parse(env('gather', raw`\gdef\lost{}a\label{l}\\\nope`), true))
  expect(thrown(() => scope.parse(raw`\lost`, false)).code).toBe('undefined-command')
  const again = scope.parse(env('equation', raw`a\label{l}`), true)
  expect([textOf(again.equation.tag), again.warnings]).toEqual(['(1)', []])
  expect(thrown(() => engine.createScope().parse(raw`\a`, false)).code).toBe('undefined-command')
})

test('only a formula that neither reads nor changes the page is repeatable', () => {
  const scope = scopeOf()
  const repeatable = (tex) => scope.parse(tex, true).repeatable
  expect([env('cases', 'a'), raw`{\def\a{}}x\tag1`].map(repeatable)).toEqual([true, true])
  expect(scope.pristine).toBe(true)
  expect(
    [env('equation', 'a'), raw`\ref{a}`, raw`x\label{a}`, raw`\theequation`, raw`\def\a{}x`].map(repeatable),
  ).toEqual(Array(5).fill(false))
  expect(scope.pristine).toBe(false)
})

describe.each([
  ['equation', 'a=b'],
  ['displaymath', 'a=b'],
  ['align', 'a&=b'],
  ['align', raw`a&=b\\c&=d`],
  ['align*', raw`a&=b\\c&=d`],
  ['alignat', '{1}a&=b'],
  ['flalign', 'a&=b'],
  ['gather', raw`a\\b`],
  ['multline', raw`a\\b`],
  ['eqnarray', 'a&=&b'],
  ['subequations', env('align', raw`a\\b`)],
])('beside %s with %s', (name, body) => {
  const display = env(name, body + raw`\label{in}`)
  const next = env('equation', 'z')

  test.each([
    ['', raw`\tag{7}\label{out}`, '(7)'],
    ['', raw` \label{out} \tag*{7}`, '7'],
    [raw`\tag{7}\label{out}`, '', '(7)'],
    [raw`\label{out}`, raw`.\eqno\hbox{7}`, '7'],
  ])('%s…%s replaces the numbers, steps no counter and is what labels give', (before, after, shown) => {
    const sources = [before + display + after, next]
    expect(tagsOf(sources)).toEqual([shown, '(1)'])
    expect(tagsOf(sources, { numbering: 'all' })).toEqual([shown, '(1)'])
    const [target, references] = page([sources[0], raw`\ref{in}\ref{out}`])
    expect([target.warnings, references.warnings]).toEqual([[], []])
    const links = [...new Set(collect(references.equation, 'href'))]
    expect(links).toEqual([`#${target.equation.tag.id}`])
    expect(textOf(references.equation)).toBe('77')
  })

  test('\\notag takes the numbers away', () => {
    expect(tagsOf([raw`${display}\notag`, raw`\nonumber${display}`, next])).toEqual(['', '', '(1)'])
  })
})

test('a label beside a display is that of its last number', () => {
  const [first, second, references] = page([
    raw`${env('equation', 'a')}\label{a}`,
    raw`\label{b}${env('align', raw`a\\b\label{c}\\c\notag`)}`,
    raw`\ref{a}\ref{b}\ref{c}`,
  ])
  expect([textOf(references.equation), references.warnings]).toEqual(['133', []])
  expect([collect(first.equation, 'id'), collect(second.equation, 'id')]).toEqual([['eq-a'], ['eq-c']])
  expect([...new Set(collect(references.equation, 'href'))]).toEqual(['#eq-a', '#eq-c'])
})

test('a tag replaces only the numbers of the last display in its own equation', () => {
  const sources = [
    raw`${env('equation', 'a')}${env('gather', 'b')}\tag{x}`,
    env('equation', raw`${env('align', 'a')}\tag{y}`),
    raw`${env('equation', raw`${env('align', 'a')}\tag{z}`)}.`,
    env('subequations', raw`${env('align', 'a')}\tag{s}`),
    env('equation', 'c'),
  ]
  expect(tagsOf(sources)).toEqual(['(1)(x)', '(y)', '(z)', '(s)', '(2)'])
})

test('an equation with its tag after it is set as with its tag inside', () => {
  const layout = (tex) => math.layout(tex, { display: true })
  expect(layout(raw`${env('equation', 'a=b')}\tag{7}`)).toEqual(layout(env('equation', raw`a=b\tag{7}`)))
})

test.each(['equation', 'align*', 'multline'])('a tag beside a tagged %s is an error at its place', (name) => {
  const display = env(name, raw`a\tag{1}`)
  expect(errorOf(raw`${display}\tag{2}`)).toMatchObject({ code: 'misplaced', offset: display.length })
  expect(errorOf(raw`\tag{2}${display}`)).toMatchObject({ code: 'misplaced', offset: 0 })
})
