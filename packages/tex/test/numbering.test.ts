import { loadFontSet } from '@noad/fonts'
import { expect, test } from 'vitest'
import { createEngine } from '../src/index.ts'
import { thrown } from './support.ts'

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
