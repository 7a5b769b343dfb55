// What authors write for other tools, turned into TeX.

/** A row's end of three or four backslashes, or a backslash with the character after it. */
const ESCAPE = /\\{3,4}(?=[\s[]|$)|\\\\\\\\|\\./g
/** The escapes that TeX has no use for, or seldom. */
const TELLING_ESCAPE = /(?<!\\)(?:\\\\\\\\|\\\\(?:[{}_,;%#|]|[a-zA-Z]{3})|\\[_*[\]])/

export const looksEscaped = (tex: string): boolean => TELLING_ESCAPE.test(tex)

/** Where a formula that TeX accepts is almost surely escaped: `x \\in A` on one line, or `x\_{ij}`. */
export function silentEscape({ tex, display }: Written): number | undefined {
  if (!tex.includes('\\')) return undefined
  const pattern = display || /\\(?:begin|substack)/.test(tex) ? /\\_\{/ : /\\_\{|\\\\[a-zA-Z]{2}/
  return pattern.exec(tex)?.index
}

/** Takes out the backslashes that were added so that markdown would hand TeX on as it was. */
function unescapeTex(tex: string): string {
  // Pages mix both ways: an environment whose rows end in a plain `\\` was not escaped.
  const hasPlainRows = /(?<!\\)\\begin\{/.test(tex) && !tex.includes('\\\\\\')
  return tex.replace(ESCAPE, (found, at: number) => {
    if (found.length > 2) return '\\\\'
    if (found !== '\\\\') return /[_*^<>[\]]/.test(found[1]) ? found[1] : found
    const next = tex[at + 2] ?? ' '
    return /[\s[]/.test(next) || (hasPlainRows && !/[{}_,;!|%#]/.test(next)) ? found : '\\'
  })
}

const DOUBLED = /^\s*(?:\\\[(.*)\\\]|\\\((.*)\\\)|\$\$(.*)\$\$|\$(.*)\$)\s*$/s

/** `$$\[x\]$$` has one pair of delimiters too many. */
function undouble(tex: string, display: boolean): string {
  const [, brackets, parentheses, ...dollars] = DOUBLED.exec(tex) ?? []
  const inner = brackets ?? parentheses ?? dollars[0] ?? dollars[1]
  if (inner === undefined || /(?<!\\)(?:\\\\)*\\[[\]()]/.test(inner)) return tex
  if (brackets === undefined && parentheses === undefined && /(?<!\\)\$/.test(inner.replace(/\{[^{}]*\}/g, '')))
    return tex
  // In a line of text, `\[0, 1\]` is an interval that was escaped.
  return brackets !== undefined && !display && inner.includes(',') ? tex : inner
}

const BOOKDOWN_LABEL = /\(\\#(eq:[\w/.:-]+)\)/g
const NUMBERING_ENVIRONMENT = /\\begin\{(?:equation|(?:fl|x)?align(?:at)?|gather|multline|eqnarray)\}/

export interface Written {
  readonly tex: string
  readonly display?: boolean | undefined
  readonly label?: string | undefined
  readonly numbered?: boolean | undefined
}

/** The formula as the typesetter is to read it; the same object if it has none of these habits. */
export function withoutHabits<Formula extends Written>(formula: Formula, escaped: boolean): Formula {
  const { display = false, label } = formula
  let { tex, numbered } = formula
  if (escaped) tex = unescapeTex(tex)
  if (/^\s*(?:\\[[(]|\$)/.test(tex)) tex = undouble(tex, display)
  if (tex.includes('(\\#eq:')) {
    tex = tex.replace(BOOKDOWN_LABEL, '\\label{$1}')
    numbered ||= !NUMBERING_ENVIRONMENT.test(tex)
  }
  if (label !== undefined) return { ...formula, tex: `\\label{${label}}${tex}`, numbered: true }
  return tex === formula.tex ? formula : { ...formula, tex, numbered }
}
