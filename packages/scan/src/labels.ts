// Labels and references, as LaTeX, MyST, Quarto and bookdown write them.
import { codeSpanAt } from './inline.ts'
import { endsLine, findFrom, matchAt, type Span, span } from './span.ts'

/** What a label may hold and still be safe in `\label{…}`. */
const NAME = '[^\\s{}()\\\\%#$^~&`]{1,200}'
const sticky = (source: string): RegExp => new RegExp(source, 'y')

/** The name of a command that refers to labels, as a pattern. */
export const REFERENCE_COMMAND = '(?:(?:eq|auto|[cC]|labelc)?ref|[cC]refrange)'

const LABELS = '\\{[^{}\\r\\n\\\\`]+\\}'
const TEX_REFERENCE = sticky(`\\\\(?:[cC]refrange${LABELS}|(?!.refrange)${REFERENCE_COMMAND})${LABELS}`)
const BOOKDOWN_REFERENCE = sticky(`\\\\@ref\\((eq:${NAME})\\)`)
const QUARTO_REFERENCE = /(\[-?)?@[Ee](q[-:][\w:.-]{0,200}\w)(\](?![([]))?/y
const QUARTO_LABEL = sticky(`[ \\t]*\\{ ?#(eq[-:]${NAME})(?: [^{}\\r\\n]{0,200})?\\}`)
const MYST_LABEL = sticky(`[ \\t]*\\((${NAME})\\)`)
const OPTION = /[ \t>]*:([\w-]+):(?:[ \t]+([^\r\n]*))?(?:\r\n?|\n|$)/y
const YAML_OPTIONS = /[ \t>]*---[ \t]*\r?\n((?:[^\n]*\n){0,20}?)[ \t>]*---[ \t]*(?:\r?\n|$)/y
const COLON_FENCE = /(:{3,9})\{math\}[ \t]*(?:\r\n?|\n)?/y
const NEXT_COLON_FENCE = /(?:\r\n?|\n)[ \t>]*(:{3,})/g
/** Every name that a page gives to a label or asks for. */
const MENTION =
  /\{eq\}`([^`\r\n]+)`|\\[a-zC]{0,6}ref\{([^{}\r\n]+)\}|(?:\{ ?#|\\label\{|:label:[ \t]*)(eq[-:][^\s{}]+)/g

const isName = (name: string): boolean => new RegExp(`^${NAME}$`).test(name)
const reference = (start: number, length: number, tex: string): Span => ({
  ...span('reference', start, start + length, 0),
  tex,
})

/** What a page says of labels, read when first asked for. */
export interface Mentions {
  refersTo(name: string): boolean
  /** Only for names that start with `eq-` or `eq:`. */
  defines(name: string): boolean
}

export function createMentions(source: string): Mentions {
  let known: { references: Set<string>; labels: Set<string> } | undefined
  const read = (): NonNullable<typeof known> => {
    if (known) return known
    known = { references: new Set(), labels: new Set() }
    for (const [, role, command, label] of source.matchAll(MENTION)) {
      if (label) known.labels.add(label)
      else for (const name of (role ?? command).split(',')) known.references.add(name.trim())
    }
    return known
  }
  return { refersTo: (name) => read().references.has(name), defines: (name) => read().labels.has(name) }
}

/** `\ref{a}`, `\eqref{a}`, `\cref{a,b}` and their kin, and bookdown's `\@ref(eq:a)`. */
export function scanBackslashReference(source: string, start: number): Span | undefined {
  const command = matchAt(TEX_REFERENCE, source, start)
  if (command) return span('reference', start, start + command.length, 0)
  const match = findFrom(BOOKDOWN_REFERENCE, source, start)
  return match ? reference(start, match[0].length, `\\eqref{${match[1]}}`) : undefined
}

/** Quarto's `@eq-a`, `[@eq-a]` and `[-@eq-a]`. They look like people's handles, so the label is given too. */
export function scanAtReference(source: string, start: number): { span: Span; name: string } | undefined {
  const match = findFrom(QUARTO_REFERENCE, source, start)
  if (!match || /[\w/.+-]/.test(source[start - 1] ?? '')) return
  const [{ length }, open, rest, close = ''] = match
  if (open && !close) return
  const name = `e${rest}`
  const tex = `\\${open === '[-' ? 'ref' : 'autoref'}{${name}}`
  return { span: reference(start, open ? length : length - close.length, tex), name }
}

/** MyST's roles {math}`x` and {eq}`a`. */
export function scanRole(source: string, start: number): Span | undefined {
  const role = matchAt(/\{(?:math|eq)\}(?=`)/y, source, start)
  const code = role && codeSpanAt(source, start + role.length)
  if (!role || !code) return
  const found = span('inline', start, code.end, role.length + code.size, code.size)
  if (role === '{math}') return found
  const name = source.slice(found.bodyStart, found.bodyEnd)
  return isName(name) ? reference(start, code.end - start, `\\eqref{${name}}`) : undefined
}

/** Extends a display over Quarto's `{#eq-a}` or MyST's `(a)` after it. */
export function withLabel(source: string, display: Span, mentions: Mentions): Span {
  const quarto = findFrom(QUARTO_LABEL, source, display.end)
  if (quarto) return { ...display, end: display.end + quarto[0].length, label: quarto[1] }
  const myst = source[display.start] === '$' ? findFrom(MYST_LABEL, source, display.end) : null
  if (!myst || !endsLine(source, display.end + myst[0].length)) return display
  // `(2.3)`, `(ii)` and `(Pythagoras)` are written for the reader, unless the page refers to them.
  const label = myst[1]
  const isIdentifier = /^(?:[a-z][\w:./-]+|[A-Z][A-Za-z\d]*[_:-][\w:./-]+)$/.test(label) && !/^[ivx]+$|\.$/.test(label)
  return isIdentifier || mentions.refersTo(label) ? { ...display, end: display.end + myst[0].length, label } : display
}

/** The options at the head of a MyST directive's content: their end, and the label among them. */
export function readDirectiveOptions(text: string, from: number): { end: number; label: string | undefined } {
  const yaml = findFrom(YAML_OPTIONS, text, from)
  let label = yaml ? /^[ \t>]*(?:label|name):(.*)$/m.exec(yaml[1])?.[1] : undefined
  let end = from + (yaml?.[0].length ?? 0)
  for (let option = findFrom(OPTION, text, end); option; option = findFrom(OPTION, text, end)) {
    if (option[1] === 'label' || option[1] === 'name') label = option[2]
    end += option[0].length
  }
  label = label?.trim().replace(/^(["'])(.*)\1$/, '$2')
  return { end, label: label && isName(label) ? label : undefined }
}

/** MyST's `{math}` directive between fences of colons. */
export function scanColonFence(source: string, start: number): Span | undefined {
  const head = findFrom(COLON_FENCE, source, start)
  const foot = head && findFrom(NEXT_COLON_FENCE, source, start + head[1].length)
  if (!head || !foot || foot[1].length < head[1].length) return
  const end = foot.index + foot[0].length
  const { end: bodyStart, label } = readDirectiveOptions(source, start + head[0].length)
  if (!endsLine(source, end) || bodyStart > foot.index) return
  return { kind: 'display', start, bodyStart, bodyEnd: foot.index, end, label }
}
