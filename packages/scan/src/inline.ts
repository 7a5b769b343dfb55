// Where a formula in running text would end. Whether it is one is for the rules to say.
import { hasWord, isWord } from './evidence.ts'
import { DOLLAR_RULES } from './rules/dollars.ts'
import { PARENTHESIS_RULES } from './rules/escapes.ts'
import { candidateAt, firstRule } from './rules/rule.ts'
import { findFrom, isBlankLine, runLength, type Span, span } from './span.ts'

/** A formula, the name of the rule by which delimiters are prose, or nothing if they do not pair. */
export type Finding = Span | string | undefined

const DOLLAR_STOP = /\\char`\\?.|\\[^\r\n]|[${}`]|\r\n?|\n/g
const PARENTHESIS_STOP = /\\char`\\?.|\\[^\r\n]|`|\r\n?|\n/g
const ESCAPED_PARENTHESIS_STOP = /\\\\[()]|\\[^\r\n]|`|\r\n?|\n/g
const BACKTICK_STOP = /`+|\r\n?|\n/g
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

/** The dollar that pairs with the one at `start`. Dollars inside braces are passed, as in `$a\text{ if $b$}$`. */
function closingDollar(source: string, start: number): number | undefined {
  let depth = 0
  let nested = 0
  let first: number | undefined
  for (const { 0: token, index } of stops(DOLLAR_STOP, source, start + 1)) {
    if (token === '{') depth++
    else if (token === '}') depth = Math.max(0, depth - 1)
    else if (token === '`' && depth === 0) break
    else if (token === '$') {
      // After a space, two dollars open a display.
      if (depth === 0 && nested % 2 === 0) return /^\s\$\$/.test(source.slice(index - 1, index + 2)) ? undefined : index
      first ??= index
      if (depth === 0 || ++nested > MOST_NESTED_DOLLARS) break
    }
  }
  // The braces do not match: end at the first dollar, and let TeX say what is wrong.
  return first
}

/** Whether the dollar at `start` and its partner are spaced alike, with an operand and no word between them. */
function opensPlainFormula(source: string, start: number): boolean {
  const close = closingDollar(source, start)
  if (close === undefined) return false
  const { body, after } = candidateAt(source, start, close, 1)
  const padded = /^\s/.test(body)
  if (padded !== /\s/.test(body.slice(-1)) || /^[A-Za-z\d\\]{1,2}[$^_]|^\\/.test(after)) return false
  return /[A-Za-z\d]/.test(body) && !hasWord(body) && !(padded && isWord(body))
}

/** `$…$`. `prices` gathers the offsets of the second dollars of prices. */
export function scanDollar(source: string, start: number, prices: Set<number>): Finding {
  const close = closingDollar(source, start)
  if (close === undefined) return
  const { body, before, after } = candidateAt(source, start, close, 1)
  if (!/\S/.test(body)) return
  const opensFormula = (): boolean => opensPlainFormula(source, close)
  const rule = firstRule(DOLLAR_RULES, { body, before, after, opensFormula, afterPrice: prices.has(start) })
  if (rule === 'Price') prices.add(close)
  return rule ?? span('inline', start, close + 1, 1)
}

/** The end of the code span that starts at `start`, and the length of its runs of backticks. */
export function codeSpanAt(source: string, start: number): { end: number; size: number } | undefined {
  const size = runLength(source, start)
  for (const { 0: token, index } of stops(BACKTICK_STOP, source, start + size)) {
    if (token.length >= size) return token.length === size ? { end: index + size, size } : undefined
  }
}

/** GitHub's form: a code span between dollars. */
export function scanBackticks(source: string, start: number): Span | undefined {
  const code = codeSpanAt(source, start + 1)
  return code && source[code.end] === '$' ? span('inline', start, code.end + 1, code.size + 1) : undefined
}

/** `\(…\)`, or `\\(…\\)` if `size` is 3. `isHabit` is given where they may be escaped parentheses. */
export function scanParentheses(source: string, start: number, size: number, isHabit?: () => boolean): Finding {
  for (const { 0: token, index } of stops(
    size === 2 ? PARENTHESIS_STOP : ESCAPED_PARENTHESIS_STOP,
    source,
    start + size,
  )) {
    if (token === '`' || (token.length === size && token.endsWith('('))) return
    if (token.length !== size || !token.endsWith(')')) continue
    const candidate = candidateAt(source, start, index, size)
    if (!/\S/.test(candidate.body)) return
    const rule = isHabit && firstRule(PARENTHESIS_RULES, { ...candidate, isHabit })
    return rule ?? span('inline', start, index + size, size)
  }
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
