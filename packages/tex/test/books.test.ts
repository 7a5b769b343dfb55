import { expect, test } from 'vitest'
import { errorOf, math, typesetterWith } from './support.ts'

const { raw } = String

const book = typesetterWith({
  preamble: raw`\usepackage{mathpartir,tensor,mleftright,esvect,faktor,relsize,euscript,wasysym,calc}
    \makeatletter
    \newenvironment{narrow}{\csname equation*\endcsname}{\csname endequation*\endcsname}
    \newenvironment{pair}{\left[\array{cc}}{\endarray\right]}
    \newenvironment{again}{\pair}{\endpair}
    \let\oldgathered\gathered \let\endoldgathered\endgathered
    \renewenvironment{gathered}{x\oldgathered}{\endoldgathered}
    \newcommand\huger{\bBigg@{2.5}}
    \newcommand\xto[2][]{\ext@arrow 0359\rightarrowfill@{#1}{#2}}
    \Crefrangeformat{section}{#3#1#4--#5#2#6} \lehead{\thepage} \fontsize{12}{14}\selectfont`,
})

test("a book's preamble loads in silence", () => expect(book.engine.warnings).toEqual([]))

test.each([
  [raw`\begin{narrow}a\end{narrow}`, raw`\begingroup\begin{equation*}a\end{equation*}\endgroup`],
  [raw`\aligned a&=b\\c&=d\endaligned`, raw`\begin{aligned}a&=b\\c&=d\end{aligned}`],
  [raw`\begin{again}a&b\end{again}`, raw`\left[\begin{array}{cc}a&b\end{array}\right]`],
  [raw`\begin{gathered}a\\b\end{gathered}`, raw`x\begin{gathered}a\\b\end{gathered}`],
  [raw`\text{a\begin{bfseries}b\end{bfseries}c}`, raw`\text{a{\bfseries b}c}`],
  [raw`\text{\usefont{T1}{cmss}{bx}{n}\fontsize{7}{8}\selectfont a}`, raw`\text{\sffamily\bfseries\scriptsize a}`],
  [raw`\cite[see][3]{a,b}`, raw`\text{[see\ a, b,\ 3]}`],
  [raw`\text{\hyperref[a]{b}}`, raw`\text{b}`],
  [raw`\enquote{a \enquote{b}}`, raw`\text{“a \text{‘b’}”}`],
  [raw`\raisebox{-.5\totalheight}{\rule[-2pt]{1pt}{8pt}}`, raw`\raisebox{-4pt}{\rule[-2pt]{1pt}{8pt}}`],
  [raw`\makebox[2\width][r]{\rule{3pt}{1pt}}`, raw`\makebox[6pt][r]{\rule{3pt}{1pt}}`],
  [raw`a\hspace{\widthof{\rule{3pt}{1pt}} + (4pt-1pt)*\real{1.5}/3}b`, raw`a\hspace{4.5pt}b`],
  [raw`\setlength\fboxsep{1pt+2pt*2}\fbox{a}`, raw`\setlength\fboxsep{5pt}\fbox{a}`],
  [
    raw`\vbox{\halign{\hfil#&&#\hfil\cr\rule{1pt}{1pt}&a&b\cr\noalign{\kern2pt\nointerlineskip}\rule{3pt}{1pt}\cr}}`,
    raw`\vbox{\offinterlineskip\hbox{\kern2pt\rule{1pt}{1pt}a\hbox{b}}\kern2pt\hbox{\rule{3pt}{1pt}}}`,
  ],
  [raw`\begin{align*}a\\\noalign{\noindent or}b\end{align*}`, raw`\begin{align*}a\intertext{or}b\end{align*}`],
  [raw`\begin{matrix}a\\\noalign{\hrule}b\end{matrix}`, raw`\begin{matrix}a\\\hline b\end{matrix}`],
  [raw`\huger(\xto[a]{b}\Hat x`, raw`\Bigg(\xrightarrow[a]{b}\hat x`],
  [raw`\tensor{R}{^a_b}\tensor*{S}{^a_b}`, raw`{R}^a_{}{}_b^{}{S}^a_b`],
  [raw`\sin\mleft(x\mright)^2`, raw`\sin\mathopen{}\mathclose{\left(x\right)}^2`],
  [raw`\vv*{v}{1}\EuScript A x^{\mathlarger a}`, raw`\overrightarrow{v}_1\mathcal A x^{{\displaystyle a}}`],
  [raw`a\ocircle b`, raw`a\mdlgwhtcircle b`],
  [raw`\infer{a}{b}`, raw`\inferrule{a}{b}`],
  [raw`\usepackage{proof}\infer{c}{a&b}`, raw`\inferrule*[sep=1em]{a\\b}{c}`],
])('%s is %s', (tex, plain) => {
  expect(book.layout(tex, { display: true })).toEqual(math.layout(plain, { display: true }))
})

// LuaLaTeX's width, height and depth, in points.
test.each([
  [raw`\inferrule{a\\b}{c}`, 31.98, 15.9, 10.9],
  [raw`\inferrule*{a\\b}{c}`, 35.31, 23.2, 3.6],
  [raw`\inferrule*[right=R]{a}{c}`, 21, 23.2, 3.6],
  [raw`\inferrule[R]{a}{c}`, 7.69, 24.24, 10.9],
  [raw`\inferrule{a\\\\b}{c}`, 7.69, 27.9, 10.9],
])('%s has its size, to a tenth of a point', (tex, ...size) => {
  const { width, height, depth } = math.layout(tex)
  for (const [index, own] of [width, height, depth].entries())
    expect(Math.abs(10 * own - size[index])).toBeLessThan(0.1)
})

test('a rule with no premises has a line only if they are a space', () => {
  expect([raw`\inferrule{}{a}`, raw`\inferrule{ }{a}`].map((tex) => math.layout(tex).rules.length)).toEqual([0, 1])
})

test('a paragraph of rules wraps at the line width', () => {
  const levels = (width) => {
    const { rules } = math.layout(raw`\begin{mathpar}\rule{${width}pt}{1pt}\and\rule{${width}pt}{1pt}\end{mathpar}`)
    return new Set(rules.map(({ y }) => y)).size
  }
  expect([levels(160), levels(170)]).toEqual([1, 2])
})

test('a circuit has its wires and gates, and room for its labels', () => {
  const { strokes, glyphs } = math.layout(raw`\Qcircuit @C=1em @R=1em {\lstick{x}&\ctrl{1}&\gate{H}\\&\targ&\cw\\}`)
  // Four single wires and a double one; a dot, a frame, and a circle with its cross.
  expect(strokes).toHaveLength(4 + 2 + 2 + 3)
  expect(glyphs.map(({ x }) => x >= 0)).toEqual([true, true])
})

test.each([raw`x\footnote{a}`, raw`x\marginpar{a}`, raw`\text{\fontfamily{wncyr}a}`, raw`\inferrule*[vdots=1em]ab`])(
  '%s warns of what it leaves out',
  (tex) => expect(math.engine.parse(tex, true).warnings).toHaveLength(1),
)

test.each([
  [raw`\Qcircuit{\ctrl{1}}`, 'invalid-argument'],
  [raw`\Qcircuit @X{a}`, 'invalid-argument'],
  [raw`\Qcircuit{a`, 'unbalanced-group'],
  [raw`\halign{#\cr a\cr}`, 'unsupported-command'],
  [raw`\vbox{\halign{#\cr a&b\cr}}`, 'invalid-argument'],
  [raw`\hspace{1pt/0}`, 'invalid-number'],
  [raw`\aligned a\endgathered`, 'unbalanced-group'],
  [raw`\usepackage{tensor}\tensor{R}{a}`, 'invalid-argument'],
  [raw`\begin{tikzpicture}\end{tikzpicture}`, 'undefined-environment'],
])('%s fails', (tex, code) => expect(errorOf(tex).code).toBe(code))
