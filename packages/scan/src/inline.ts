import { isDollarMath, isParenthesisMath } from './prose.ts'
import { findFrom, isBlankLine, matchAt, runLength, type Span, span } from './span.ts'

const DOLLAR_STOP = /\\char`\\?.|\\[^\r\n]|[${}`]|\r\n?|\n/g
const PARENTHESIS_STOP = /\\char`\\?.|\\[^\r\n]|`|\r\n?|\n/g
const BACKTICK_STOP = /`+|\r\n?|\n/g
const REFERENCE = /\\(?:eq)?ref\{[^{}\r\n\\`]+\}/y
/** Bounds how often a character is scanned when braces never close, which keeps the whole linear. */
const MOST_NESTED_DOLLARS = 64

/** The matches of `pattern` from `from` to the end of the paragraph, line endings left out. */
function* stops(pattern: RegExp, source: string, from: number): Generator<RegExpExecArray> {
  for (
    let stop = findFrom(pattern, source, from);
    stop;
    stop = findFrom(pattern, source, stop.index + stop[0].length)
  ) {
    if (stop[0][0] !== '\n' && stop[0][0] !== '\r') yield stop
    else if (isBlankLine(source, stop.index + stop[0].length)) return
  }
}

/** `$…$`. Dollars inside braces belong to the formula, as in `$a\text{ if $b$}$`. */
export function scanDollar(source: string, start: number): Span | undefined {
  let depth = 0
  let nested = 0
  let first: number | undefined
  for (const { 0: token, index } of stops(DOLLAR_STOP, source, start + 1)) {
    if (token === '{') depth++
    else if (token === '}') depth = Math.max(0, depth - 1)
    else if (token === '`' && depth === 0) break
    else if (token === '$') {
      if (depth === 0 && nested % 2 === 0) return dollarSpan(source, start, index)
      first ??= index
      if (depth === 0 || ++nested > MOST_NESTED_DOLLARS) break
    }
  }
  // The braces do not match: end at the first dollar, and let TeX say what is wrong.
  return first === undefined ? undefined : dollarSpan(source, start, first)
}

function dollarSpan(source: string, start: number, close: number): Span | undefined {
  const math = isDollarMath(source.slice(start + 1, close), source[start - 1] ?? '', source.slice(close + 1, close + 3))
  return math ? span('inline', start, close + 1, 1) : undefined
}

/** GitHub's form: a code span between dollars. */
export function scanBackticks(source: string, start: number): Span | undefined {
  const size = runLength(source, start + 1)
  for (const { 0: token, index } of stops(BACKTICK_STOP, source, start + 1 + size)) {
    if (token.length < size) continue
    const closes = token.length === size && source[index + size] === '$'
    return closes ? span('inline', start, index + size + 1, size + 1) : undefined
  }
}

/** `\(…\)` */
export function scanParentheses(source: string, start: number): Span | undefined {
  for (const { 0: token, index } of stops(PARENTHESIS_STOP, source, start + 2)) {
    if (token === '\\(' || token === '`') return
    if (token !== '\\)') continue
    const math = isParenthesisMath(source.slice(start + 2, index), source[start - 1] ?? '')
    return math ? span('inline', start, index + 2, 2) : undefined
  }
}

/** A bare `\ref{…}` or `\eqref{…}`. */
export function scanReference(source: string, start: number): Span | undefined {
  const reference = matchAt(REFERENCE, source, start)
  return reference ? span('reference', start, start + reference.length, 0) : undefined
}

// A line of `>` alone may be indented text and not a blank line; only the parser knows, and it ends the block itself.
const DOLLAR_RUN = /\$+|(?:\r\n|\r(?!\n)|\n)(?![ \t]*>)/g

/** remark-math's rule: like a code span, up to the next run of as many dollars. */
export function scanDollarRun(source: string, start: number): Span | undefined {
  const size = runLength(source, start)
  for (const { 0: token, index } of stops(DOLLAR_RUN, source, start + size)) {
    if (token.length === size) return span('inline', start, index + size, size)
  }
}
