// Everyday LaTeX, amsmath and mathtools, but for where Noad differs on purpose.
import { length, type Rule, type Source, sometimes, words } from './source.ts'
import { DELIMITERS, LETTERS, OPERATORS } from './symbols.ts'
import { list, print, type Tree, tex } from './tree.ts'

const ACCENTS = words`\hat \bar \tilde \vec \dot \ddot \check \breve \acute \grave \widehat \widetilde`
const NAMES = words`\sin \log \exp \lim \max \inf \det \limsup \Pr \operatorname{diff} \operatorname*{argmax}`
const WORDS = words`a f x T AV if diff Wave office Tr 12`
const PHRASES = ['if', 'for all ', ' and ', 'Wave, office', 'a. B', 'f']

/** A row never starts with what `\\` or `\begin` could take for an option. */
function rows(s: Source, columns: number, between = ''): Tree {
  const row = (): Tree[] =>
    Array.from({ length: s.chance(0.8) ? columns : s.integer(1, columns) }, (_, i) =>
      i === 0 ? tex`\relax ${s.base()}` : tex` & ${s.base()}`,
    )
  const end = (): string => ` \\\\${sometimes(s, 0.15, `[${length(s, -2, 6)}]`)}${sometimes(s, 0.4, between)} `
  const parts = Array.from({ length: s.integer(1, 3) }, (_, i) => (i === 0 ? row() : [end(), ...row()]))
  return { kind: 'template', parts: parts.flat() }
}

function environment(s: Source, names: readonly string[], columns: number): Tree {
  const name = s.pick(names)
  return tex`\begin{${name}}${rows(s, columns)} \end{${name}}`
}

function array(s: Source): Tree {
  const columns = s.integer(2, 3)
  const between = (): string => s.pick(['', '', '', '|', '|', '||', '@{}', '@{\\,}'])
  const preamble = Array.from({ length: columns }, () => between() + s.pick([...'lcr'])).join('') + between()
  const span = sometimes(s, 0.3, `\\multicolumn{2}{${s.pick(words`c l r| |c|`)}}{abcdefg}\\\\`)
  const line = s.pick(['\\hline', '\\hline\\hline', '\\cline{1-1}', '\\cline{2-2}', '\\cline{1-2}'])
  const start = `${s.pick(['', '', '[t]', '[b]'])}{${preamble}}${sometimes(s, 0.3, '\\hline')}${span}`
  return tex`\begin{array}${start}${rows(s, columns, line)} ${sometimes(s, 0.3, '\\\\\\hline')}\end{array}`
}

/** With classic fonts amsmath garbles an accent over a longer formula that has an accent in it. Noad does not. */
function accented(s: Source): Tree {
  const base = s.base()
  const garbled = !s.openType && ACCENTS.some((accent) => print(base).includes(`${accent}{`))
  return tex`${s.pick(ACCENTS)}{${garbled ? s.pick(LETTERS) : base}}`
}

export const LATEX_NUCLEI: readonly Rule[] = [
  (s) => tex`{${s.list()}}`,
  (s) => tex`\frac{${s.list()}}{${s.list()}}`,
  (s) => tex`${s.pick(words`\frac \dfrac \tfrac \binom \dbinom \cfrac`)}{${s.list()}}{${s.list()}}`,
  (s) => tex`\sqrt{${s.list()}}`,
  (s) => tex`\sqrt[{${s.base()}}]{${s.list()}}`,
  (s) => tex`\sqrt[\leftroot{${`${s.integer(-3, 3)}`}}\uproot{${`${s.integer(-3, 5)}`}}{${s.base()}}]{${s.list()}}`,
  accented,
  accented,
  (s) => `${s.pick(ACCENTS)}{${s.pick(ACCENTS)}{${s.pick(LETTERS)}}}`,
  (s) => tex`${s.pick(words`\overline \underline \overbrace \underbrace`)}{${s.list()}}`,
  (s) => tex`\left${s.pick(DELIMITERS)} ${s.list()} \right${s.pick(DELIMITERS)}`,
  (s) => `${s.pick(words`\big \Big \bigg \Bigg`)}${s.pick(['', 'l', 'r', 'm'])}${s.pick(DELIMITERS)}`,
  (s) => s.pick(OPERATORS),
  (s) => s.pick(NAMES),
  (s) => `${s.pick(words`\mathrm \mathbf \mathit \mathsf \mathtt`)}{${s.pick(WORDS)}}`,
  (s) => `${s.pick(words`\mathrm \mathbf \mathit`)}{${s.pick([...'afxTV'])}}`,
  (s) => `${s.pick(words`\mathcal \mathbb \mathfrak`)}{${s.pick([...'ABDFLNPRTVZ'])}}`,
  (s) => `${s.pick(words`\text \text \textbf \textit \mbox`)}{${s.pick(PHRASES)}}`,
  (s) => tex`${s.pick(words`\overset \underset \stackrel`)}{${s.list()}}{${s.base()}}`,
  (s) => tex`{${s.pick(words`\phantom \vphantom \hphantom \smash \smash[b] \boxed \mathclap \mathrlap`)}{${s.list()}}}`,
  (s) => tex`\substack{${rows(s, 1)}}`,
  (s) => environment(s, words`matrix pmatrix bmatrix vmatrix Bmatrix smallmatrix`, 3),
  (s) => environment(s, words`cases dcases aligned aligned`, 2),
  (s) => (s.chance(0.5) ? environment(s, ['aligned'], 4) : environment(s, ['gathered'], 1)),
  array,
]

export const LATEX_ITEMS: readonly Rule[] = [
  (s) => s.pick(words`\, \: \; \! \quad \qquad ~ \displaystyle \textstyle \scriptstyle`),
  (s) => s.pick(words`\ldots \cdots \dots \vdots \ddots \bmod \neq \notin \mapsto \iff \implies \colon`),
  (s) => tex`${list([s.pick([...'fxy'])])}${s.pick(["'", "''"])}{}`,
  (s) => tex`\pmod{${s.base()}}`,
]
