// Set FUZZ_RUNS and FUZZ_SEED for a longer run.
import fc from 'fast-check'
import { toHtml } from 'hast-util-to-html'
import { VFile } from 'vfile'
import { describe, expect, test } from 'vitest'
import { createFileTypesetter, createTypesetter } from '../src/index.ts'
import { math, thrown } from './support.ts'

const { raw } = String
const run = { numRuns: Math.ceil(Number(process.env.FUZZ_RUNS ?? 1500) / 40), seed: Number(process.env.FUZZ_SEED ?? 1) }

/** A fifteenth and a twentieth of the defaults, so that they are soon reached. A short page has 5,000 times as much. */
const SMALL = { pageWork: 10, pageOutput: 100 }
const small = createTypesetter({ limits: SMALL })

const toFormulas = (sources) => sources.map((tex) => ({ tex }))
const render = (typesetter, sources, options) => typesetter.createPage(options).render(toFormulas(sources)).formulas
const limitOf = ({ error }) => error && (/limits\.(\w+)/.exec(error.message)?.[1] ?? error.code)
const htmlOf = (formulas) => formulas.map(({ node }) => (node ? toHtml(node) : '')).join('')
const times = (count, source) => Array(count).fill(source)

/** Defines `\a` as a text, and `\b` to `\e` as ten times the one before. */
const tenfold = (text) =>
  raw`\def\a{${text}}` + [...'bcde'].map((name, i) => `\\def\\${name}{${`\\${'abcd'[i]}`.repeat(10)}}`).join('')

describe.each([
  ['formulas that fail', 'pageWork', raw`\def\a{x\a}`, raw`\a`],
  ['formulas that fail in layout', 'pageWork', tenfold('x'), raw`{\d\d\d\d}`],
  ['expansion that shows nothing', 'pageWork', tenfold(raw`\relax`), raw`x\d`],
  [
    'boxes that are only measured',
    'pageWork',
    raw`\setbox0\hbox{$\left(\vrule height3000pt\right)$}`,
    raw`\ifdim\wd0>0pt\fi x`,
  ],
  ['phantoms', 'pageWork', tenfold('x'), raw`\phantom{\c}`],
  ['cells that rows leave out', 'pageWork', tenfold('&'), raw`\begin{matrix}\c${'\\\\'.repeat(99)}\end{matrix}`],
  ['a long address', 'pageWork', tenfold('x'), raw`\href{\e}{\c}`],
  [
    'long names',
    'pageWork',
    raw`${tenfold('x')}\edef\n{\expandafter\noexpand\csname\d\endcsname}`,
    raw`\label{\n\n\n}x`,
  ],
  ['glyphs', 'pageOutput', tenfold('x'), raw`\c`],
  ['a cached formula', 'pageOutput', tenfold('x'), raw`\b`],
  ['an address that must be escaped', 'pageOutput', tenfold('<'), raw`\href{\c}{xxxxxxxxxx}`],
  ['warnings', 'pageOutput', tenfold(raw`\label{a}`), raw`x\b`],
])('a page of %s', (_, limit, definitions, formula) => {
  test(`reaches ${limit}, and then shows the source of each formula`, () => {
    const formulas = render(small, ['y', definitions, ...times(190, formula), 'y'])
    expect(formulas.slice(0, 2).map(limitOf)).toEqual([undefined, undefined])
    const first = formulas.findIndex((item) => limitOf(item) === limit)
    expect(new Set(formulas.slice(first).map(limitOf))).toEqual(new Set([limit]))
    expect(formulas.at(-1)).toMatchObject({
      error: { code: 'limit-exceeded' },
      node: { properties: { className: ['noad-error'] }, children: [{ value: 'y' }] },
    })
    expect(render(small, ['y'])[0].error).toBeUndefined()
  })
})

test.each([
  ['a large tag', [raw`${tenfold(raw`\ref{t}`)}x\tag{${'a b '.repeat(40)}}\label{t}`, raw`\c`]],
  ['a long tag', [raw`${tenfold('x')}x\tag{\d}\label{t}`, raw`\ref t`.repeat(400)]],
  [
    'a tag in copies of a box',
    [
      raw`x\tag{${'a b '.repeat(40)}}\label{t}`,
      raw`\setbox0\hbox{\rlap{\ref t}}${raw`\setbox0\hbox{\copy0\copy0}`.repeat(7)}\box0`,
    ],
  ],
])('references to %s pay for their copies, even where only text is wanted', (_, sources) => {
  const { formulas } = small.createPage().render(sources.map((tex) => ({ tex, textOnly: true })))
  expect(formulas.map(limitOf)).toEqual([undefined, 'pageWork'])
})

test('tall delimiters pay for their outlines, wherever those are written', () => {
  const sources = Array.from({ length: 12 }, (_, index) => raw`\left\{\vrule height${2000 + 9 * index}pt\right.`)
  for (const glyphs of ['page', 'formula']) {
    const formulas = render(createTypesetter({ glyphs, limits: { pageOutput: 20 } }), sources)
    expect([formulas[0], formulas.at(-1)].map(limitOf)).toEqual([undefined, 'pageOutput'])
  }
})

test('one macro that calls itself does not end its page', () => {
  expect(render(math, [raw`\def\a{x\a}\a`, 'y']).map(limitOf)).toEqual(['expansion', undefined])
})

test('one formula within its own limits may be too much for a short page', () => {
  expect(render(math, [raw`${tenfold('x'.repeat(29))}\e`]).map(limitOf)).toEqual(['pageWork'])
})

test('a reference before the formula that spends the budget is still set', () => {
  const formulas = render(small, [raw`\eqref{a}`, raw`x\tag{7}\label{a}`, raw`\def\a{\a}\a`, raw`\eqref{a}`])
  expect(formulas.map(limitOf)).toEqual([undefined, undefined, 'pageWork', 'pageWork'])
  expect(formulas[0].text).toBe('(7)')
})

test('several calls share one budget', () => {
  const sources = [tenfold('x'), ...times(60, raw`\c`)]
  const page = small.createPage()
  const apart = sources.flatMap((tex) => page.render([{ tex }]).formulas)
  expect(apart.map(limitOf)).toEqual(render(small, sources).map(limitOf))
  expect(apart.at(-1).error.code).toBe('limit-exceeded')
})

describe('the budget grows', () => {
  const sources = [tenfold('x'), ...times(40, raw`\c`)]
  const failures = (formulas) => formulas.filter(limitOf).length

  test('with the formulas, the stated length or the limits', () => {
    expect(failures(render(small, sources))).toBeGreaterThan(0)
    expect(failures(render(small, [...sources, `x${' '.repeat(30_000)}`]))).toBe(0)
    expect(failures(render(small, sources, { sourceLength: 30_000 }))).toBe(0)
    const limits = { pageWork: Number.POSITIVE_INFINITY, pageOutput: Number.POSITIVE_INFINITY }
    expect(failures(render(createTypesetter({ limits }), sources))).toBe(0)
    expect(thrown(() => small.createPage({ sourceLength: Number.NaN })).code).toBe('invalid-option')
  })

  test('with the length of a file', () => {
    const typeset = createFileTypesetter({ limits: SMALL }, 'test')
    const [short, long] = [new VFile('x'), new VFile('x'.repeat(30_000))]
    for (const file of [short, long]) typeset(file, toFormulas(sources))
    expect(new Set(short.messages.map(({ ruleId }) => ruleId))).toEqual(new Set(['limit-exceeded']))
    expect(long.messages).toEqual([])
  })
})

test('a page’s own macros and preamble are paid for', () => {
  const macros = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`m${index}`, 'x'.repeat(1000)]))
  expect(thrown(() => small.createPage({ macros })).message).toContain('limits.pageWork')
  expect(thrown(() => small.createPage({ preamble: raw`${tenfold(raw`\relax`)}\e` })).message).toContain('pageWork')
  // As YAML's aliases can make it.
  const nested = times(40, 0).reduce((inner) => [inner, inner], 1)
  expect(thrown(() => small.createPage({ macros: { a: ['x', nested] } })).code).toBe('invalid-option')
})

test('a macro of a line’s length can be used thousands of times', () => {
  const macros = { '\\pdf': raw`\frac{1}{\sigma\sqrt{2\pi}}\exp\left(-\frac{(#1-\mu)^2}{2\sigma^2}\right)` }
  const sources = Array.from({ length: 2000 }, (_, index) => raw`\pdf{x_{${index}}}`)
  expect(render(math, sources, { macros }).filter(limitOf)).toEqual([])
})

test('any page stays within its budget, and is the same without the cache', () => {
  const body = fc.constantFrom(
    ...raw`x 𝔐+ \frac12 x\\ \text{漢<} \ref{t} \label{t} \href{&&&&&&&&&&&&&&}{x} \color{red!9}x \small\hbox{$x$} \a \nope \relax \copy0 \thinmuskip1mu\relax \left(\vrule~height99pt\right)`
      .split(' ')
      .map((tex) => tex.replace('~', ' ')),
  )
  const formula = fc.oneof(
    { arbitrary: fc.constantFrom('x', raw`\a`, raw`\b`, raw`\c`, raw`\d`), weight: 6 },
    fc.constantFrom(raw`\setbox0\hbox{$\b$}`, raw`x\tag{$\b$}\label{t}`, raw`\begin{align}\b\end{align}`),
    body.map(tenfold),
  )
  const runs = fc.array(fc.tuple(formula, fc.constantFrom(1, 1, 5, 30)), { minLength: 3, maxLength: 8 })
  const mode = fc.constantFrom({}, { glyphs: 'formula' }, { output: 'svg' }, { output: 'mathml' })
  const limits = { pageWork: 4, pageOutput: 40 }
  const reached = new Set()
  fc.assert(
    fc.property(body, runs, mode, (first, later, options) => {
      const sources = [tenfold(first), ...later.flatMap(([tex, count]) => times(count, tex))]
      const [cached, uncached] = [true, false].map((cache) =>
        render(createTypesetter({ ...options, limits, cache }), sources, { sourceLength: 10_000 }),
      )
      expect(htmlOf(cached)).toBe(htmlOf(uncached))
      const length = Math.max(10_000, sources.join('$$').length + 2) - 5000
      // With the reserve of formulas that wait for a label.
      expect(htmlOf(cached.filter(({ error }) => !error)).length).toBeLessThan(1.1 * length * limits.pageOutput)
      for (const item of cached) reached.add(limitOf(item))
    }),
    run,
  )
  expect([...reached]).toEqual(expect.arrayContaining([undefined, 'pageWork', 'pageOutput']))
}, 0)
