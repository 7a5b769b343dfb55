// What to tell an author about a delimiter that was left as prose.
import { closerOf, displayOpener } from './display.ts'
import { hasNotation, hasOperation, hasSentence, hasTex, hasWord } from './evidence.ts'
import type { Finding } from './inline.ts'
import { REFERENCE_COMMAND } from './labels.ts'
import type { SyntaxOptions } from './options.ts'
import { endsLine, matchAt, runLength, startsLine } from './span.ts'

export interface Doubt {
  /** `unclosed-math` is an error. `possible-math` is a warning. */
  readonly code: 'unclosed-math' | 'possible-math'
  readonly message: string
  /** The offsets of the delimiter. */
  readonly start: number
  readonly end: number
}

/** Enough text to judge by, and a bound that keeps the whole linear. */
const REACH = 200

/** The text from `from` up to a pattern, a blank line or code. */
const textUpTo = (source: string, from: number, end: RegExp): string =>
  source
    .slice(from, from + REACH)
    .split(end)[0]
    .split(/`|\n[ \t>]*\r?\n/)[0]

/** References are math of their own, and an escaped character or a path on Windows is not TeX. */
const NOT_TEX = new RegExp(`\\\\${REFERENCE_COMMAND}\\{|\\$[^$]+\\$|\\b[A-Za-z]:\\\\\\S*|\\\\[_*]`, 'g')
const looksLikeTex = (text: string): boolean => hasTex(text.replace(NOT_TEX, ' '))

/** For a delimiter with no partner: whether TeX follows it before words do. */
const startsLikeTex = (text: string): boolean =>
  looksLikeTex(
    text
      .trimStart()
      .replace(/^[\^_]/, '')
      .split(/\s+\p{L}{2,}\s+\p{L}{2}|[\]][)(]/u)[0],
  )

function unclosed(source: string, start: number, opener: string): boolean {
  const from = start + opener.length
  const head = startsLine(source, start)
  if (opener[0] !== '$') return head && (opener.startsWith('\\begin') || (opener === '\\[' && endsLine(source, from)))
  if (opener.length !== 2) return false
  // Within a line, `$$` among words is a rating of prices.
  const before = source
    .slice(Math.max(0, start - REACH), start)
    .split(/[$\r\n]/)
    .pop() as string
  return head || /[\w\\]/.test(source[from] ?? '') || hasNotation(textUpTo(source, from, /\$/)) || hasNotation(before)
}

function possibleDollar(source: string, start: number, finding: Finding): boolean {
  if (finding === 'Price' || finding === 'Variable' || finding === 'Field' || finding === 'Prompt') return false
  const body = textUpTo(source, start + 1, /(?<!\\)\$|\\[([]|\\begin\{(?:eq|align\*?\}|gather\*?\})/)
  // Whatever TeX follows an amount, a variable or a trailing sign, this dollar does not open it.
  if (/^(?:\s?[\d.,]+[kKMB]?[,.;:!?)*]*\s+\(?\p{L}{2}|[A-Z][A-Z_]{2}|\{\w+\}|[a-z]+:|[,.;:!?)|'"/])/u.test(body))
    return false
  if (/\w$/.test(source[start - 1] ?? '') && !/^[\\^_]/.test(body)) return false
  if (finding === undefined) return startsLikeTex(body)
  if (looksLikeTex(body)) return true
  if (finding === 'Words') return hasOperation(body) || (hasSentence(body) && body === body.trim())
  return finding === 'Next opener' && /^\s?[A-Za-z]\b/.test(body) && hasOperation(body) && !hasWord(body)
}

/** The doubt about a delimiter at `start` that opens no formula. `find` says what the scanner made of it. */
export function doubtAt(
  source: string,
  start: number,
  find: (at: number) => Finding,
  options: SyntaxOptions,
): Doubt | undefined {
  const opener = displayOpener(source, start)
  const delimiter =
    matchAt(/\\{1,2}[([]/y, source, start) ?? '$'.repeat(source[start] === '$' ? runLength(source, start) : 0)
  // Most backslashes are markdown's escapes.
  if (!opener && !delimiter) return
  const finding = find(start)
  if (opener && typeof finding !== 'string' && unclosed(source, start, opener)) {
    const hint = opener === '$$' ? ', or write \\$\\$ for two dollar signs' : ''
    const message = `This ${opener} is never closed, so it stays text: end the formula with ${closerOf(opener)}${hint}`
    return { code: 'unclosed-math', message, start, end: start + opener.length }
  }

  const from = start + delimiter.length
  const why = typeof finding === 'string' ? `by the rule "${finding}"` : 'as nothing closes it in its paragraph or cell'
  let message = `This ${delimiter} stays text ${why}, though what follows looks like math. For math, write $\`…\`$`
  if (delimiter === '$') {
    if (options.singleDollarTextMath === false || !possibleDollar(source, start, finding)) return
    message += '; for a dollar sign, \\$'
  } else if (delimiter[0] === '\\') {
    const body = textUpTo(source, from, delimiter.endsWith('(') ? /\\{1,2}[()]/ : /\\{1,2}[[\]]/)
    const doubled = delimiter.length === 3
    if (doubled && !options.escapedTex) {
      const closed = source.slice(from, from + 20 * REACH).includes(delimiter.replace('(', ')').replace('[', ']'))
      if (!closed || !hasNotation(body)) return
      message = `This ${delimiter} stays text. If the page's TeX is escaped for markdown, set the option escapedTex`
    } else if (finding === 'Math inside' || body[0] === '^' || !(finding ? looksLikeTex : startsLikeTex)(body)) return
  } else if (delimiter !== '$$' || !looksLikeTex(textUpTo(source, from, /\$/))) return
  return { code: 'possible-math', message, start, end: from }
}
