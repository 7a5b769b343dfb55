// Where glyphs stand is held against LuaLaTeX by apps/conformance. Here is what it cannot judge: lines, MathML and faults.
import { existsSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { SaxesParser } from 'saxes'
import { describe, expect, test } from 'vitest'
import { createTypesetter, MathError } from '../src/index.ts'
import { classic, errorOf, math, renderPage } from './support.ts'

const raw = String.raw
const cd = (body, options = '') => raw`\begin{tikzcd}${options}${body}\end{tikzcd}`
const arrow = (keys) => cd(raw`A \ar[r, ${keys}] & B`)
const xy = (form, after = '') => raw`\xymatrix{A \ar${form}[r]${after} & B}`
const strokesOf = (tex) => math.layout(tex).strokes
const xs = ({ points }) => points.filter((_, i) => i % 2 === 0)
const ys = ({ points }) => points.filter((_, i) => i % 2 === 1)
const spanOf = (stroke) => [Math.min(...xs(stroke)), Math.max(...xs(stroke))]
const formulaOf = (tex, options?) => renderPage([tex], options)[0]
const isLevel = (stroke) => stroke.shape === 'line' && new Set(ys(stroke)).size === 1

describe('lines', () => {
  test('each style of arrow looks different, and none gives a warning', () => {
    const keys =
      `rightarrow|leftarrow|leftrightarrow|Rightarrow|Leftarrow|Leftrightarrow|equal|dash|hook|hook'|tail|maps to
      two heads|harpoon|harpoon'|dashed|dotted|squiggly|no body|Mapsto|hookleftarrow|multimap|-stealth|-latex|*-o|thick
      Rightarrow,2tail|Rightarrow,scaling nfold=3|bend left|bend right|curve={height=-6pt}|shift left|shift right=2
      shorten <=3pt|shorten >=3pt|between={0.2}{0.8}|out=90,in=90|start anchor=north|red|draw=none`.split(/\||\n\s*/)
    const forms =
      `@{->} @{<-} @{<->} @{=>} @{=} @{-} @{-->} @{.>} @{~>} @{:>} @{^{(}->} @{_(->} @{>->} @{|->} @{->>} @{-^>}
      @3{->} @{o-x} @{} @/^/ @/_1pc/ @(ur,ul) @<1ex> @[blue]`.split(/\s+/)
    const sources = [...keys.map(arrow), ...forms.map((form) => xy(form))]
    expect(new Set(sources.map((tex) => JSON.stringify(strokesOf(tex)))).size).toBe(sources.length - 1)
    expect(renderPage(sources).flatMap(({ warnings }) => warnings)).toEqual([])
  })

  test.each([
    [cd(raw`A \arrow{r}{f}[swap]{g} & B`), arrow(`"f", "g"'`)],
    [cd(raw`A \rar[hook]{f} & B`), arrow('hook, "f"')],
    [cd(raw`A \& B \arrow[from=1-1, to=1-2]`, raw`[ampersand replacement=\&]`), arrow('')],
    [arrow('"[a,b]"'), arrow('"{[a,b]}"')],
    [arrow('<->'), arrow('leftrightarrow')],
    [arrow('tail reversed, no head'), arrow('leftarrow')],
    [arrow('color={rgb,255:red,255;green,0;blue,51}'), arrow('color=ff0033')],
    [raw`\tikzcdset{mine/.style={bend left=#1, red}, mine/.default=20}${arrow('mine')}`, arrow('bend left=2*10, red')],
    [raw`\tikzcdset{arrows={dashed}, diagrams={sep=tiny}}${arrow('')}`, cd(raw`A \ar[r, dashed] & B`, '[sep=tiny]')],
    [cd(raw`A \ar[r] & B`, '[cells={nodes={scale=2}}]'), cd(raw`|[scale=2]| A \ar[r] & |[scale=2]| B`)],
    [raw`\newenvironment{cd}{\tikzcd}{\endtikzcd}\begin{cd}A \ar[r] & B\end{cd}`, arrow('')],
    [xy('@2{->}'), xy('@{=>}')],
    [xy('', raw`^\mathcal{F}_\alpha`), xy('', raw`^{\mathcal{F}}_{\alpha}`)],
    [xy('^f'), xy('', '^f')],
    [xy('', '<1ex>'), xy('@<1ex>')],
    [raw`\xymatrixcolsep{1pc}${xy('')}`, raw`\begin{xy}\xymatrix@C-1pc{A \ar"1,2" & B}\end{xy}`],
  ])('%s is another way to write a diagram', (tex, same) => {
    expect(math.layout(tex)).toEqual(math.layout(same))
  })

  test('a hook is on the left of its arrow, and quiver bends to the right', () => {
    const reach = (tex) => strokesOf(tex).slice(1).flatMap(ys)
    for (const [left, right] of [
      [arrow('hook, no head'), arrow("hook', no head")],
      [xy('@{^(-}'), xy('@{_(-}')],
    ]) {
      expect(Math.min(...reach(left))).toBeLessThan(-0.4)
      expect(Math.max(...reach(right))).toBeGreaterThan(-0.1)
    }
    // The controls stand 12pt below the axis, 35% of the way from each centre.
    expect(ys(strokesOf(arrow('curve={height=12pt}'))[0])[1]).toBeCloseTo(0.95, 1)
  })

  test.each([arrow('"fff" description'), xy('', '|{fff}')])('a label on the arrow stands in a gap: %s', (tex) => {
    const { strokes, glyphs, backgrounds } = math.layout(tex)
    const [before, after] = strokes.filter(isLevel).map(spanOf)
    const label = glyphs.filter(({ size }) => size < 1)
    expect(before[1]).toBeLessThan(label[0].x)
    expect(after[0]).toBeGreaterThan(label[2].x + 0.3)
    expect([backgrounds, strokes.filter(({ color }) => color)]).toEqual([[], []])
  })

  test('an arrow that crosses over cuts earlier ones, and no later one', () => {
    const [down, across] = [raw`\ar[from=1-2, to=3-2, crossing over]`, raw`\ar[from=2-1, to=2-3]`]
    const level = (arrows) =>
      strokesOf(cd(raw`&A\\B&&C\\&D${arrows}`))
        .filter(isLevel)
        .map(spanOf)
    const [left, right] = level(across + down)
    expect(right[0] - left[1]).toBeCloseTo(1.5 * 0.431, 2)
    expect(level(down + across)).toEqual([[left[0], right[1]]])
  })

  test('a hole lies where two lines meet', () => {
    const strokes = strokesOf(raw`\xymatrix{&&A\ar[dd]\\B\ar[rrr]|!{[urr];[drr]}\hole&&&C\\&&D}`)
    const [left, right] = strokes.filter(isLevel).map(spanOf)
    expect((left[1] + right[0]) / 2).toBeCloseTo(strokes[0].points[0], 2)
  })

  test('a label is measured once its reference is known', () => {
    const widthOf = (label) => {
      const [{ node }] = renderPage([cd(raw`A \ar[d, "${label}"] \\ B`), raw`x\tag{12345}\label{a}`])
      return /"viewBox":"\S+ \S+ (\d+)/.exec(JSON.stringify(node))[1]
    }
    expect(widthOf(raw`\ref{a}`)).toBe(widthOf(raw`\mbox{12345}`))
  })
})

describe('MathML', () => {
  test.each([
    [cd(raw`A \ar[r, "f"] \ar[d, hook] & B \\ C & D`), 'A → ^f B; A ↪ C; D'],
    [arrow('leftarrow'), 'B → A'],
    [arrow('hook, dashed'), 'A ↪ _⇢ B'],
    [arrow(raw`phantom, "\subset"`), 'A ⊂ B'],
    [arrow('equal'), 'A = B'],
    [
      cd(raw`A \ar[r, bend left, "F"{name=U}] \ar[r, ""{name=D}] & B \ar[from=U, to=D, Rightarrow, "t"]`),
      'A → ^F B; A → B; F ⇒ ^t (A → B)',
    ],
    [xy('@{->>}', raw`_g|\hole`), 'A ↠ ^g B'],
    [raw`\xymatrix{A \rtwocell^F_G{t} & B}`, 'A → ^F B; A → ^G B; F ⇒ ^t G'],
    [raw`\rotatebox{90}{$x+y$}\enclose{radical}{z}`, 'x+y√z'],
  ])('%s reads as %s', (tex, text) => {
    expect(formulaOf(tex).text).toBe(text)
  })

  test('where it is seen, arrows stand between their objects, or else below them', () => {
    const mathml = math.toMathml(cd(raw`A \ar[r] \ar[d, "g"] \ar[drr, "h"] & B \\ C & & D \ar[ul, Rightarrow]`))
    // A lengthened arrow is in the markup twice: once to be seen, and once to be said.
    const seen = /<mphantom.*<\/mphantom>/.exec(mathml)[0].replaceAll('</mtr>', '/')
    expect(
      seen
        .replace(/<[^>]*>/g, '')
        .replace('→→', '→')
        .normalize('NFKC'),
    ).toBe('A→B/↓g⇖/CD//A→hD/')
  })
})

describe('faults', () => {
  test.each([
    [arrow('wobbly, "f"'), arrow('"f"'), 'wobbly'],
    [arrow('bend left=much'), arrow(''), 'bend left=much'],
    [arrow('"f"{opacity=.5}'), arrow('"f"'), 'opacity=.5'],
    [arrow('to path={to[out=0] (1,1)}'), arrow(''), 'to path'],
    [xy('@{?-?}'), xy(''), '{?-?}'],
  ])('%s is drawn without what is not known, with a warning there', (tex, rest, named) => {
    const [warning, ...others] = formulaOf(tex).warnings
    expect([warning.code, others]).toEqual(['ignored-option', []])
    expect(warning.message).toContain(named)
    expect(Math.abs(warning.offset - tex.indexOf(named))).toBeLessThanOrEqual(1)
    expect(math.layout(tex)).toEqual(math.layout(rest))
  })

  test('the size of a tip is passed over, with a warning', () => {
    const tex = arrow('-{Stealth[length=2mm, open]}')
    expect(formulaOf(tex).warnings).toMatchObject([{ message: expect.stringContaining('"length=2mm"') }])
    expect(math.layout(tex)).toEqual(math.layout(arrow('-{Stealth[open]}')))
  })

  test.each([
    [cd(raw`A \ar[rr] & B`), 'row 1, column 3, outside a diagram of 1 by 2'],
    [raw`\xymatrix{A \ar[u]}`, 'row 0, column 1'],
    [arrow('to=Z'), 'named "Z"'],
    [arrow('"f'), 'This " is never closed'],
    [raw`\xymatrix{A \ar & B}`, 'needs a target'],
    [raw`\xymatrix{A \ar[right] & B}`, 'not [right]'],
    [raw`\xymatrix{A`, 'never closed'],
    [raw`\rtwocell{a}`, 'only in an \\xymatrix'],
    [raw`\scalebox{big}{a}`, 'needs a number'],
    [raw`\resizebox{1em}{!}{}`, 'cannot be resized'],
    [raw`\enclose{cirle}{a}`, 'no notation "cirle"; did you mean circle?'],
  ])('%s is refused', (tex, message) => {
    expect(errorOf(tex).message).toContain(message)
  })

  const nested = (wrap, depth) => Array.from({ length: depth }).reduce(wrap, 'x')
  const tight = createTypesetter({ limits: { expansion: 50_000, nodes: 20_000 } })

  test.each([
    ['a style that uses itself', raw`\tikzcdset{a/.style={a,a}}${arrow('a')}`],
    ['a style that doubles its argument', raw`\tikzcdset{a/.style={a={#1#1}}}${arrow('a=x')}`],
    ['objects that each arrow repeats', nested((inner) => raw`\xymatrix{{${inner}}\ar[r]\ar[r]&}`, 20)],
    ['content that is shown and said', nested((inner) => raw`\enclose{uparrow}{${inner}}`, 30)],
    ['many cells', cd(`${'&'.repeat(200)}${'\\\\'.repeat(200)}`)],
    [
      'many crossings',
      cd(`A${Array.from({ length: 20 }, (_, i) => raw`\ar[r,crossing over,bend left=${3 * i}]`)}&B`, '[sep=900pt]'),
    ],
    ['a long wave', cd(`A${raw`\ar[r,squiggly,very thin]`.repeat(5)}&B`, '[sep=9000pt]')],
    ['many controls', raw`\xymatrix{A\ar@${'`'}{${'p,c,'.repeat(500)}p}${"'[d]'[]".repeat(9)}[d]\\B}`],
    ['a control far away', arrow('distance=16000pt, out=0, in=0, xshift=16000pt')],
    ['scales that multiply', nested((inner) => raw`\scalebox{100}{${inner}}`, 4)],
  ])('%s count against the limits', (_, tex) => {
    expect(errorOf(tex, tight).code).toBe('limit-exceeded')
  })
})

describe('transforms', () => {
  test('a glyph that is only scaled has a size, and any other a matrix', () => {
    const glyph = (tex) => math.layout(tex).glyphs[0]
    expect(glyph(raw`\scalebox{2}{a}`)).toEqual({ ...glyph(raw`\text{a}`), size: 2 })
    expect(glyph(raw`\rotatebox{90}{\scalebox{2}{a}}`)).toMatchObject({ size: 2, transform: [0, -1, 1, 0] })
    expect(glyph(raw`\scalebox{-1}[1]{a}`)).toEqual(glyph(raw`\reflectbox{a}`))
    expect(glyph(raw`\reflectbox{\rotatebox{180}{\scalebox{1}[-1]{a}}}`)).toEqual(glyph(raw`\text{a}`))
  })

  test('the picture holds a rule that is turned out of its box', () => {
    const svg = math.toSvg(raw`\smash{\rotatebox{45}{\rule{10em}{1em}}}`)
    expect(svg).toContain('transform="matrix(0.7071 -0.7071 0.7071 0.7071 0 -707)"')
    expect(svg).toContain('viewBox="0 -7778 7778 7778"')
  })

  test('each notation of \\enclose draws its own lines, and is named in MathML', () => {
    const names = `longdiv actuarial phasorangle radical box roundedbox circle left right top bottom updiagonalstrike
      downdiagonalstrike verticalstrike horizontalstrike madruwb updiagonalarrow northeastarrow uparrow downarrow leftarrow
      rightarrow northwestarrow southwestarrow southeastarrow updownarrow leftrightarrow northeastsouthwestarrow
      northwestsoutheastarrow`.split(/\s+/)
    const sources = names.map((name) => raw`\enclose{${name}}{x}`)
    const looks = sources.map((tex) => JSON.stringify(math.layout(tex)))
    // northeastarrow is updiagonalarrow.
    expect([names.length, new Set(looks).size]).toEqual([29, 28])
    expect(sources.filter((tex) => !/<menclose|<msqrt|[∠⟌]/.test(math.toMathml(tex)))).toEqual([])
    const { glyphs, strokes, backgrounds } = math.layout(raw`\enclose{top}[mathcolor="red", mathbackground=tan]{x}`)
    expect([...glyphs, ...strokes, ...backgrounds].map(({ color }) => color)).toEqual(['red', 'red', 'tan'])
  })
})

describe('fuzzing', () => {
  // Set FUZZ_RUNS and FUZZ_SEED for a longer run.
  const run = { numRuns: Number(process.env.FUZZ_RUNS ?? 1500) / 25, seed: Number(process.env.FUZZ_SEED ?? 1) }
  const oneOf = (text) => fc.constantFrom(...text.split(/ ¦ |\n\s*/))
  const some = (item, joint = '', maxLength = 4) => fc.array(item, { maxLength }).map((parts) => parts.join(joint))
  const joined = (...parts) =>
    fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''))

  const value = oneOf(
    '0 ¦ 1 ¦ -1 ¦ .5 ¦ 90 ¦ 1e9 ¦ 1/0 ¦ 3pt ¦ -2em ¦ 9000pt ¦ east ¦ n ¦ red ¦ {} ¦ (1,2) ¦ 2-2 ¦ \\jot',
  )
  const name =
    oneOf(`bend left ¦ in ¦ out ¦ looseness ¦ distance ¦ shift left ¦ shift ¦ xshift ¦ shorten ¦ shorten < ¦ pos
    rotate ¦ scale ¦ line width ¦ inner sep ¦ outer sep ¦ minimum size ¦ name ¦ anchor ¦ end anchor ¦ fill ¦ draw ¦ nfold ¦ sep
    rounded corners ¦ baseline ¦ crossing over clearance ¦ double distance ¦ font ¦ above ¦ s/.style ¦ arrows ¦ >`)
  const flag =
    oneOf(raw`r ¦ d ¦ dr ¦ s ¦ hook ¦ Rightarrow ¦ squiggly ¦ dotted ¦ two heads ¦ phantom ¦ crossing over ¦ loop
    description ¦ marking ¦ sloped ¦ circle ¦ coordinate ¦ cramped ¦ |->> ¦ no body ¦ from=2-2 ¦ to=n ¦ curve={height=9pt} ¦ "
    between={0}{0} ¦ dash pattern=on 0 off 0 ¦ controls={+(0,0)} ¦ to path={-|(2-1)\tikztonodes--++(0,0)} ¦ "f" ¦ ""{name=n}`)
  const keys = some(fc.oneof(flag, joined(name, '=', value)), ',')
  const tikzArrow = joined('\\ar[', keys, ',', fc.oneof(keys, joined('"g"{', keys, '}')), ']')
  const tikzCell = joined(fc.oneof(fc.constant(''), joined('|[', keys, ']|')), 'A', some(tikzArrow, '', 2))
  const tikzcd = joined('\\begin{tikzcd}[', keys, ']', tikzCell, '&B\\\\C&D\\end{tikzcd}')

  const form = oneOf(
    '@{=>} ¦ @{^{(}~>>} ¦ @{--} ¦ @3 ¦ @! ¦ @? ¦ @/^/ ¦ @/d0pt/ ¦ @(u,u) ¦ @<-9pt> ¦ @[red] ¦ @`{p,c,(1,1)} ¦ @0',
  )
  const target = oneOf(
    '[r] ¦ [dr] ¦ [] ¦ "2,1" ¦ [d]+U ¦ [r];[r] ¦ [r]!R*+[o][F]{o} ¦ [].[dr] ¦ `r[d][d] ¦ `d^u/0pt[][r] ¦ \'[r][dr]',
  )
  const label = oneOf(
    raw`^f ¦ _-{g} ¦ |\hole ¦ |<<(2)h ¦ ^>/9pt/k="n" ¦ |!{[];[]}x ¦ |@{/} ¦ _*=0[o]{} ¦ |*--[F=]{y} ¦ ^ ¦ <1ex>`,
  )
  const twoCell = oneOf(
    raw`\rtwocell^F_G{a} ¦ \druppertwocell<0>{^<2>b} ¦ \dcompositemap<\omit>{=} ¦ \xtwocell[0,0]{}\omit`,
  )
  const setup = oneOf('@R=0pt ¦ @C-9pc ¦ @!0 ¦ @!R ¦ @1 ¦ @M=-9pt ¦ @W=2em ¦ @*[o] ¦ @*+ ¦ @=900pt')
  const xyArrow = fc.oneof(joined('\\ar', some(form, '', 3), target, some(label, '', 2)), twoCell)
  const start = oneOf('A ¦ {} ¦ *{} ¦ **[l]A ¦ *+[F]{A}')
  const xymatrix = joined('\\xymatrix', some(setup, '', 2), '{', start, some(xyArrow, ' ', 3), '&B\\\\C&D}')

  const wrapper = oneOf(
    raw`\scalebox{0} ¦ \scalebox{-2}[.1] ¦ \rotatebox[origin=t]{33} ¦ \resizebox*{!}{2\width} ¦ \reflectbox`,
  )
  const diagram = fc.oneof(tikzcd, xymatrix)
  /** Cutting out a few characters reaches the parsers' faults. */
  const damaged = fc
    .tuple(diagram, fc.nat(200), fc.nat(3))
    .map(([tex, at, count]) => tex.slice(0, at % tex.length) + tex.slice((at % tex.length) + count))

  function check(tex, typesetter) {
    let svg: string
    try {
      svg = typesetter.toSvg(tex)
    } catch (error) {
      if (!(error instanceof MathError)) throw error
      expect(error.offset >= 0 && error.offset <= tex.length).toBe(true)
      return false
    }
    expect(svg.replace(/aria-label="[^"]*"/, '')).not.toMatch(/NaN|Infinity|undefined/)
    expect(JSON.stringify(typesetter.layout(tex))).not.toContain('null')
    for (const xml of [svg, typesetter.toMathml(tex)]) new SaxesParser().write(xml).close()
    return true
  }

  test.each([
    ['tikzcd', tikzcd, 0.4],
    ['xymatrix', xymatrix, 0.6],
    ['a damaged or transformed diagram', fc.oneof(damaged, joined(wrapper, '{$', diagram, '$}')), 0.3],
  ])('%s gives finite, well-formed output or a MathError', { timeout: 0 }, (_, sources, least) => {
    let drawn = 0
    const property = fc.property(sources, fc.constantFrom(math, classic), (tex, typesetter) => {
      if (check(tex, typesetter)) drawn++
    })
    fc.assert(property, run)
    expect(drawn / run.numRuns).toBeGreaterThan(least)
  })
})

const CASES = new URL('../../../../shared/cases/', import.meta.url)

if (existsSync(new URL('diagrams.jsonl', CASES))) {
  test('98% of the diagrams of two books draw, with their preambles', () => {
    const read = (name) => readFileSync(new URL(name, CASES), 'utf8')
    const cases = read('diagrams.jsonl').trim().split('\n').map(JSON.parse)
    const errors = [...new Set(cases.map(({ preamble }) => preamble))].flatMap((name) => {
      const sources = cases.filter(({ preamble }) => preamble === name).map(({ tex }) => tex)
      return renderPage(sources, { preamble: read(`preambles/${name}`) }).flatMap(({ error }) => error?.message ?? [])
    })
    expect(errors.length / cases.length, errors.join('\n')).toBeLessThanOrEqual(0.02)
  })
}
