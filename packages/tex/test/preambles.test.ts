import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createLibrary } from '../src/latex/library.ts'
import { classic, errorOf, math, thrown, typesetterWith } from './support.ts'

const { raw } = String
const display = { display: true }
const linesOf = ({ engine }) => engine.warnings.map(({ code, line }) => `${line} ${code}`)

// Each has a preamble that loads without a warning, a formula, and what that must look like.
test.each([
  [raw`\documentclass[12pt]{article}[2020/01/01]\usepackage[margin=1in]{geometry}\def\a{x}`, raw`\a`, 'x'],
  [raw`\theoremstyle{plain}\newtheorem{t}{T}[section]\newtheorem*{u}{U}\newtheorem{v}[t]{V}\def\a{x}`, raw`\a`, 'x'],
  [raw`\def\a{x}\usetikzlibrary{cd}\title{\def\a{y}}\hypersetup{a={\gdef\a{y}}}\makeindex\let\b\a`, raw`\b`, 'x'],
  [
    '\\thinmuskip=9mu\n\\parindent 0pt\n\\parskip=\\baselineskip\\setlength\\topmargin{-.5\\headsep}',
    raw`a\,b`,
    raw`a\mskip9mu b`,
  ],
  [raw`\setlength{\cftbeforesecskip}{1pt}\setcounter{tocdepth}{2}\def\a{x}`, raw`\a`, 'x'],
  [raw`\def\a{x}\begin{document}\def\a{y} Hello {`, raw`\a`, 'x'],
  ['\\begin{filecontents}{a}\n{ % \\def\n\\end{filecontents}\\def\\a{x}', raw`\a`, 'x'],
  ['\\def\\a{y}\\iftrue\\endinput\\def\\a{x}\n\\fi\\def\\a{z}', raw`\a`, 'x'],
  [raw`\AtBeginDocument{\renewcommand\a[1]{#1^2}}\def\a{y}\begin{document}`, raw`\a x`, 'x^2'],
  [raw`\ProvidesPackage{p}[v1]\def\my@a{x}\def\a{\my@a}`, raw`\a@\alpha@`, raw`x@\alpha @`],
  [raw`\newif\if@b\@btrue\if@b\def\a{x}\fi`, raw`\a\if aay\fi`, 'xy'],
  [
    raw`\ProvidesPackage{p}\DeclareOption{a}{\def\a{x}}\DeclareOption{b}{\def\a{y}}\ExecuteOptions{a}\ProcessOptions\relax`,
    raw`\a`,
    'x',
  ],
  [
    raw`\usepackage[a]{bm}\@ifpackageloaded{bm}{\@ifpackagewith{bm}{a}{\def\a{x}}{}}{}\@ifpackageloaded{cancel}{\def\a{y}}{}`,
    raw`\a`,
    'x',
  ],
  [raw`\iffalse\ifpdf\else\fi\newif\ifa\def\a{y}\else\ifxetex\else\def\a{x}\fi\fi`, raw`\a`, 'x'],
  [raw`\IfFileExists{a.cls}{\def\a{y}}{\IfFileExists{bm.sty}{\def\a{x}}{}}`, raw`\a`, 'x'],
  [raw`{\tolerance=9 \gdef\a{x}\def\a{y}}\begingroup\sloppy\def\a{z}\endgroup`, raw`\a`, 'x'],
  [raw`\documentclass{a}\sffamily\small`, raw`\text{x}`, raw`\text{x}`],
  [raw`\providecommand\R{r}\providecommand\frac{f}`, raw`\R\frac12`, raw`r\frac12`],
  [raw`\def\a#1{#1\@ifnextchar\bgroup{,\a}{.}}`, raw`\a{x}{y}z`, 'x,y.z'],
  [
    raw`\def\a{\ensuremath{^2}}\def\b{\ensuremath\langle}\def\c{\ensuremath{ab}}`,
    raw`x\a\big\b x^\c\text{\c}`,
    raw`x^2\big\langle x^{ab}\text{$ab$}`,
  ],
  [raw`\def\a{a\xspace}`, raw`\a b\text{\a b\a, {\a}c}`, raw`ab\text{a ba, {a}c}`],
  [
    raw`\let\l\left\let\r\right\def\left{\mathopen{}\mathclose\bgroup\l}\def\right{\aftergroup\egroup\r}`,
    raw`f\left(x\right)`,
    raw`f\mathopen{}\mathclose{\left(x\right)}`,
  ],
  [
    raw`\makeatletter\renewcommand*\env@matrix[1][*\c@MaxMatrixCols c]{\array{#1}}`,
    raw`\begin{bmatrix}[c|c]1&2\end{bmatrix}\begin{pmatrix}1&2\end{pmatrix}`,
    raw`\left[\hskip-5pt\begin{array}{c|c}1&2\end{array}\hskip-5pt\right]\begin{pmatrix}1&2\end{pmatrix}`,
  ],
  [
    raw`\NewDocumentCommand\a{s O{1} m o}{\IfBooleanT{#1}{*}#2#3\IfValueTF{#4}{#4}{!}}`,
    raw`\a x\a*[[2]]{y}[z]`,
    '1x!*[2]yz',
  ],
  [
    raw`\NewDocumentCommand\a{e{^_} d() t+ g}{#2\IfNoValueF{#1}{#1}\IfValueT{#3}{#3}\IfBooleanF{#4}{-}\IfValueT{#5}{#5}}`,
    raw`\a_1^2(a(b))+{c}\a_3`,
    '12a(b)c3-',
  ],
  [raw`\DeclareDocumentCommand\a{O{#2} m r<> u; E{^}{{9}}}{#1#2#3#4#5}`, raw`\a x<y>z;`, 'xxyz9'],
  [
    raw`\NewDocumentCommand\a{>{\SplitArgument{1}{|}}m >{\SplitList{,}}m}{\frac#1\ProcessList{#2}\hat}`,
    raw`\a{a | b}{c,d}`,
    raw`\frac ab\hat c\hat d`,
  ],
  [
    raw`\ProvideDocumentCommand\frac{}{}\NewDocumentEnvironment{e}{O{a}}{\begin{pmatrix}#1&}{\end{pmatrix}^#1}`,
    raw`\begin{e}[b]\frac12\end{e}`,
    raw`\begin{pmatrix}b&\frac12\end{pmatrix}^b`,
  ],
  [raw`\NewEnviron{e}[1]{\frac{#1}{\BODY}}`, raw`\begin{e}a b\end{e}`, raw`\frac ab`],
  [
    raw`\newboolean{b}\setboolean{b}{true}\newcommand\a[1][]{\ifthenelse{\equal{#1}{}\or\(\not\boolean{b}\and 1<2\)}{x}{y}}`,
    raw`\a\a[1]\ifthenelse{1>2\or\isodd{3}}ab`,
    'xya',
  ],
  [raw`\newcounter{n}\whiledo{\value{n}<3}{\stepcounter{n}\csxdef{c\Alph{n}}{\roman{n}}}`, raw`\cA\cC`, 'iiii'],
  [
    raw`\newtoggle{t}\toggletrue{t}\newrobustcmd*\a[1]{\ifblank{#1}{x}{\iftoggle{t}{y}{z}}}\patchcmd\a{y}{#1^2}{}{}\appto\z{1}\preto\z{0}`,
    raw`\a{ }\a w\z`,
    'xw^201',
  ],
  [
    raw`\def\do#1{\csdef{b#1}{\mathbb{#1}}}\docsvlist{A, B}\@for\x:=C,D\do{\expandafter\do\expandafter{\x}}\@tfor\x:=EF\do{\expandafter\do\x}`,
    raw`\bB\bD\bF`,
    raw`\mathbb B\mathbb D\mathbb F`,
  ],
  [
    raw`\foreach \x in {A,...,Z}{\expandafter\xdef\csname c\x\endcsname{\noexpand\mathcal{\x}}}`,
    raw`\cA\cZ\foreach\a/\b in{1/2}{\a\b}\foreach\a in{1,3,...,8}{\a}`,
    raw`\mathcal A\mathcal Z121357`,
  ],
  [
    raw`\makeatletter\count@=0 \loop\advance\count@\@ne\@namedef{a\@alph\count@}{x}\ifnum\count@<3 \repeat\@ifundefined{ac}{}{\let\a\ac}`,
    raw`\a`,
    'x',
  ],
  [
    raw`\DeclareMathAlphabet\a{OT1}{pzc}{m}{it}\DeclareMathAlphabet\b{\encodingdefault}{\sfdefault}{m}{sl}\SetMathAlphabet\b{bold}{OT1}{cmss}{bx}{n}`,
    raw`\a A\b B\bm{\b C}`,
    raw`\mathcal A\mathsfit B\bm{\mathbfsfup C}`,
  ],
  [
    raw`\DeclareMathSymbol\a\mathrel{AMSa}{"02}\DeclareMathSymbol{:}{\mathord}{operators}{"2B}\DeclareMathSymbol\R\mathalpha{AMSb}{"52}`,
    raw`x\a y:\R`,
    raw`x\mathrel\boxtimes y\mathord+\mathbb R`,
  ],
  [
    raw`\DeclareSymbolFont{x}{U}{mathx}{m}{n}\DeclareMathAccent\widecheck0{x}{"71}\DeclareMathDelimiter\a\mathopen{symbols}{"68}{largesymbols}{"0A}`,
    raw`\widecheck x\big\a`,
    raw`\widecheck x\big\langle`,
  ],
])('%s', (preamble, tex, same) => {
  for (const [font, plain] of [
    [undefined, math],
    ['computer-modern', classic],
  ]) {
    const own = typesetterWith({ font, preamble })
    expect(own.engine.warnings).toEqual([])
    expect(own.layout(tex)).toEqual(plain.layout(same))
  }
})

// Whatever is passed over, \a is x afterwards.
test.each([
  ['\\def\\a{x}\n\\usepackage{amsmath,nope}\n\\usepackage{nope}', ['2 unknown-package']],
  ['\\def\\a{x}\r\n\\nope*[a={]}]\r\n  {\\gdef\\a{y}}\r\n  {b}', ['2 ignored-statement']],
  ['\\def\\a{x}\\let\\old\\fancyequation\n\\renewenvironment{equation}{\\old}{}', ['2 ignored-statement']],
  ['\\nope=3pt plus 1pt \\def\\a{x}', ['1 ignored-statement']],
  ['\\def\\b{\\def\\a{y}}\\def\\a{x}\\nope\\b{c}\n\\other', ['1 ignored-statement', '2 ignored-statement']],
  ['\\nope\n\n{\\gdef\\a{x}}', ['1 ignored-statement']],
  ['\\nope[\n\\def\\a{x}', ['1 ignored-statement']],
  ['\\def\\b{\\nope{c}\\def\\a{x}}\n\\b', ['2 ignored-statement']],
  ['\\AtBeginDocument{\n\\nope{c}\n\\def\\a{x}}', ['2 ignored-statement']],
  ['\\ifnope\\def\\a{y}\\else\\def\\a{x}\\fi', ['1 ignored-statement']],
  ['\\ifnum\\nope>0 \\def\\a{y}\\else\\def\\a{x}\\fi', ['1 ignored-statement']],
  ['\\expandafter\\def\\csname\\nope\\endcsname{y}\n\\csdef{a}{x}', ['1 ignored-statement']],
  ['\\usepackage{bm}\\def\\a{x}\n\\renewcommand\\a[1]{#2}\n}', ['2 ignored-statement', '3 ignored-statement']],
  ['\\input{other}\\input other \\def\\a{x}', ['1 ignored-statement', '1 ignored-statement']],
  ['\\font\\f=nope10 at 5pt\n\\def\\a{x}', ['1 ignored-statement']],
  [
    '\\ExplSyntaxOn\n\\cs_new:Npn \\my_f:n #1 {#1}\n\\NewDocumentCommand \\a { } { x }\n\\ExplSyntaxOff',
    ['1 ignored-statement'],
  ],
  ['\\def\\a{x}\n\\def\\small{\\@setfontsize\\small}', ['2 ignored-statement']],
])('%j warns', (preamble, lines) => {
  const own = typesetterWith({ preamble })
  expect(linesOf(own)).toEqual(lines)
  expect(own.layout(raw`\a_1\text{ \small b}`)).toEqual(math.layout(raw`x_1\text{ \small b}`))
})

test.each(
  [
    ['\\documentclass{a}\\nope\n\\newcommand{\\a}{x\n\\def\\b{y}', 'unbalanced-group', 'line 2, column 16'],
    ['\\usepackage{nope}\n\\title{x', 'unbalanced-group', 'line 2, column 7'],
    ['\n\\newcommand\\a{#2}', 'invalid-definition', 'line 2'],
    ['\\iftrue', 'unbalanced-group', 'line 1'],
    ['\\nope\n\\def\\a{\\nope\\a}\\a', 'limit-exceeded', 'line 2'],
    ['\\def\\a{\\AtBeginDocument\\a}\\a', 'limit-exceeded', 'line 1'],
    ['\\foreach\\a in{1,...,999999999}{}', 'limit-exceeded', 'line 1'],
    ['\\whiledo{1=1}{}', 'limit-exceeded', 'line 1'],
    [`\\nope\n${'\\iffalse\n'.repeat(20000)}`, 'limit-exceeded', 'line'],
  ].map((row) => [row[0].slice(0, 60), ...row]),
)('%j fails', (_, preamble, code, place) => {
  const error = thrown(() => typesetterWith({ preamble, limits: { expansion: 50_000 } }))
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(`In the preamble at ${place}`)])
})

test.each([
  [raw`\usepackage{leftidx,nope}`, raw`\ltrans{R}`, 'belongs to the package leftidx'],
  [raw`\usepackage{geometry,nope}`, raw`\other`, 'Noad lacks (nope)'],
  [raw`\usepackage{nicematrix}`, raw`\begin{pNiceMatrix}\end{pNiceMatrix}`, 'package nicematrix'],
  [
    raw`\usepackage{pifont}\let\a\ding`,
    raw`\a x`,
    raw`\let to \ding, which is undefined; it belongs to the package pifont`,
  ],
  [raw`\newfancy{\a}{x}`, raw`\a`, raw`\newfancy`],
  [raw`\DeclareSymbolFont{m}{U}{matha}{m}{n}\DeclareMathSymbol\a3{m}{1}`, raw`\a`, 'font matha'],
])('after %s, %s says why it fails', (preamble, tex, words) => {
  expect(errorOf(tex, typesetterWith({ preamble })).message).toContain(words)
})

test.each([
  [raw`\numberwithin{equation}{section}\setcounter{section}{3}`, '3.1'],
  [raw`\numberwithin{equation}{section}`, '1'],
  [raw`\numberwithin{equation}{section}\setcounter{section}{0}`, '0.1'],
  [
    raw`\numberwithin{equation}{subsection}\setcounter{chapter}{2}\stepcounter{section}\stepcounter{subsection}`,
    '2.1.1.1',
  ],
  [raw`\counterwithin{equation}{section}\setcounter{equation}{7}\stepcounter{section}`, '1.1'],
  [raw`\renewcommand\theequation{\thesection.\arabic{equation}}`, '1'],
  [raw`\renewcommand\theequation{\Alph{section}-\roman{equation}}\setcounter{section}{2}`, 'B-i'],
  [raw`\renewcommand\theequation{S\arabic{equation}}\setcounter{equation}{4}`, 'S5'],
])('%s numbers (%s)', (preamble, number) => {
  const scope = typesetterWith({ preamble }).engine.createScope()
  const tagOf = (tex) => {
    const { tag } = scope.parse(tex, true).equation
    return tag.content.list.map(({ text }) => text).join('')
  }
  expect(tagOf(raw`\begin{equation}x\end{equation}`)).toBe(`(${number})`)
})

test('any mixture of statements loads or fails with an error of its own, and leaves formulas working', () => {
  const parts =
    raw`\nope \title { } [ ] * #1 = 1 \a \def\a \iffalse \ifnope \else \fi \begingroup \endgroup \begin{a} \endinput
    \usepackage \AtBeginDocument \NewDocumentCommand\a {s} {O{#1}e{^}} \ifthenelse \equal \foreach\a in {1,...,3} \expandafter
    \csname \aftergroup \DeclareMathSymbol \numberwithin {equation} \patchcmd \ExplSyntaxOn \input \verb $ \parskip \@recover`.split(
      /\s+/,
    )
  let seed = Number(process.env.FUZZ_SEED ?? 1)
  const pick = (count) => {
    seed = (seed * 48271) % 2147483647
    return seed % count
  }
  let loaded = 0
  for (let run = Number(process.env.FUZZ_RUNS ?? 150); run > 0; run--) {
    const preamble = `\\documentclass{a}${Array.from({ length: 8 }, () => parts[pick(parts.length)] + ' \n'[pick(2)]).join('')}`
    const scope = typesetterWith({ limits: { expansion: 5000 } }).engine.createScope()
    try {
      scope.define(preamble)
      loaded++
    } catch (error) {
      expect(error.message, preamble).toMatch(/^In the preamble at line/)
    }
    expect(scope.parse('{x}y', false).equation.formula.list, preamble).toHaveLength(2)
  }
  expect(loaded).toBeGreaterThan(50)
})

test('loading an opt-in package defines its environments', () => {
  const run = () => {}
  const library = createLibrary([{ name: 'p', optIn: true, sets: () => [{ environments: { e: run } }] }], false, [])
  expect(library.environmentsOf('p').get('e')).toBe(run)
})

describe('differences from LuaLaTeX', () => {
  test.each([raw`\to`, raw`\perp`, raw`\propto`, raw`\mapsto`, raw`\mathrel R`, '{\\perp}'])(
    '\\not%s is a relation',
    (sign) => {
      const gap = math.layout(raw`a\not${sign} b`).width - math.layout(raw`a{\not${sign}}b`).width
      expect(gap).toBeCloseTo(10 / 18, 3)
    },
  )

  test('a lone radical sign is centred on the axis', () => {
    const { height, depth } = math.layout(raw`\surd`)
    expect((height - depth) / 2).toBeCloseTo(0.25, 3)
    expect(math.layout('√2')).toEqual(math.layout(raw`\surd2`))
  })

  test('\\varnothing is round', () => {
    expect(math.layout(raw`\varnothing`)).toEqual(math.layout(raw`\diameter`))
    expect(math.layout(raw`\varnothing`)).not.toEqual(math.layout(raw`\emptyset`))
  })
})

const SHARED = new URL('../../../../shared/cases/preambles/', import.meta.url)

test.runIf(existsSync(SHARED))('real preambles load, with no warning but of packages', () => {
  for (const name of readdirSync(SHARED)) {
    const own = typesetterWith({ preamble: readFileSync(new URL(name, SHARED), 'utf8') })
    expect(own.engine.warnings.filter(({ code }) => code !== 'unknown-package')).toEqual([])
    expect(own.layout(raw`\Spec R`, display).glyphs).toHaveLength(5)
  }
})
