// Pages of at most 10 kB that make the most of each way to multiply work or output.
const raw = String.raw
const SIZE = 10_000

/** A start, and as many of one formula as the page has room for. */
const filled = (start: string, formula: string): string =>
  `${start}\n\n${`${formula} `.repeat(Math.floor((SIZE - Buffer.byteLength(start) - 2) / (formula.length + 1)))}`

/** Defines `\a` as a text, and `\b` to `\f` as ten times the one before. */
const tenfold = (text: string): string =>
  raw`\def\a{${text}}` + [...'bcdef'].map((name, i) => `\\def\\${name}{${`\\${'abcde'[i]}`.repeat(10)}}`).join('')

const repeated = (text: string, formula: string): string => filled(`$${tenfold(text)}$`, `$${formula}$`)

const COUNTING = raw`\newcount\n\def\i{\global\advance\n1 }`
const ALIASES = Array.from({ length: 400 }, (_, index) => `m${index}: *x`).join(', ')

export const HOSTILE_PAGES: Readonly<Record<string, () => string>> = {
  'For comparison, 2,500 of `$x$`': () => filled('', '$x$'),
  'Formulas that each run away': () => filled(raw`$\def\a{x\a}$`, raw`$\a$`),
  'Fractions that each run away': () => filled(raw`$\def\a{\frac xy\a}$`, raw`$\a$`),
  'One formula of 290,000 glyphs': () => raw`$${tenfold('x'.repeat(29))}\e$`,
  'One formula of 55,000 glyphs': () => raw`$${tenfold('𝔐'.repeat(55))}\d$`,
  'Formulas of 1,000 glyphs': () => repeated('x+', raw`\c\c\c\c\c`),
  'Formulas of 1,000 intricate glyphs': () => filled(`$${tenfold('𝔐')}$`, raw`$\d$`),
  'A cached formula of 10 glyphs': () => filled(`$${tenfold('𝔐')}$`, raw`$\b$`),
  'Forced line breaks': () => filled(`$${tenfold(raw`x\\`)}$`, raw`$\d$`),
  'Text that no font has': () => repeated('漢x', raw`\text{\d}`),
  'Accents on accents': () => repeated(raw`\widehat{\ddot x}`, raw`\c`),
  Chemistry: () => repeated(raw`\ce{A->B}`, raw`\c`),
  'Fonts at every size': () =>
    filled(raw`$${COUNTING}$ $${tenfold(raw`\i\font\z=NewCM10-Book at\n sp\hbox{\z xy}`)}$`, raw`$\c$`),
  'Tall delimiters of all sizes': () =>
    filled(raw`$${COUNTING}$ $${tenfold(raw`\i\left\{\vrule height\dimexpr1000pt+1pt*\n\relax\right.`)}$`, raw`$\b$`),
  'Full tables': () => repeated(raw`x&x&x&x&x\\`, raw`\begin{matrix}\d\end{matrix}`),
  'Numbered rows with missing cells': () =>
    filled(
      raw`$${tenfold('&')}\def\r{\\\\\\\\\\\\\\\\\\\\}\def\t{\begin{align}\c\c\r\r\r\r\r\r\r\r\r\end{align}}$`,
      raw`$\t$`,
    ),
  'Copies of a box': () =>
    filled(raw`$\setbox0\hbox{\rlap{xxxxxxxx}}\def\a{\setbox0\hbox{\copy0\copy0}}\a\a\a\a\a\a\a\a$`, raw`$\copy0$`),
  'A long address on every glyph': () => filled(raw`$${tenfold('x')}\def\h{\href{\e}{\d}}$`, raw`$\h$`),
  'An address to escape on every glyph': () =>
    filled(raw`$${tenfold('x')}\def\h{\href{${'&'.repeat(30)}}{\d}}$`, raw`$\h$`),
  'References to a large tag': () =>
    filled(raw`$${tenfold(raw`\ref{t}`)}$ $x\tag{${'a b '.repeat(60)}}\label{t}$`, raw`$\d$`),
  'References to a long tag': () => filled(raw`$${tenfold('x')}$ $x\tag{\d}\label{t}$`, raw`$\ref t$`),
  'Formulas that wait for a label': () => repeated('x', raw`\ref t\e`),
  Warnings: () => repeated(raw`\label{t}`, raw`x\d`),
  'Errors that quote a long name': () => repeated('x', raw`\begin\e`),
  'Misspelt commands': () => filled('', raw`$\mathbx$`),
  'Formulas in raw HTML': () => filled(`$${tenfold('x+')}$`, raw`<b>$\c$</b>`),
  'Formulas in headings': () => filled(`$${tenfold('x+')}$`, '\n# $\\c$'),
  'Aliases in the front matter': () =>
    `---\nmacros: { a: &x "${'x'.repeat(5000)}", ${ALIASES} }\n---\n\n${raw`$\a$ `.repeat(100)}`,
  'A preamble that runs away': () =>
    filled(
      `---\npreamble: '${raw`\def\a{\setbox0\hbox{$\frac xy$}\a}\a`}'\n---\n\n${raw`$\def\a{\frac xy\a}$`}`,
      raw`$\a$`,
    ),
}
