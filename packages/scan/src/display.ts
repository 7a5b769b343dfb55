// Where a display ends. Unlike other math it may hold blank lines, so one that was never closed must not take the page.
import { hasNotation, hasPhrase, hasSentence, hasWord, isWord, outsideGroups } from './evidence.ts'
import type { Finding } from './inline.ts'
import { DOUBLE_DOLLAR_RULES } from './rules/dollars.ts'
import { BRACKET_RULES } from './rules/escapes.ts'
import { candidateAt, firstRule } from './rules/rule.ts'
import { endsLine, findFrom, isBlankLine, matchAt, runLength, span, startsLine } from './span.ts'

/** The environments that are math wherever they stand. `\begin{itemize}` in a text about LaTeX is not. */
const ENVIRONMENT =
  /\\begin\{(?:equation|displaymath|subequations|(?:x{0,2}|fl)align(?:at)?|aligned(?:at)?|gather|[lr]?gathered|multlined?|eqnarray|split|d?array|[pbBvV]?(?:small)?matrix|d?r?cases|(?:sub)?numcases|empheq|spreadlines|indentalign|prooftree|mathpar(?:pagebreakable)?|CD|tikzcd|xy)\*?\}/y
/** What the search for a closing delimiter stops at. An escape is taken whole, so that `\$` and `\\]` close nothing. */
const STOP = /\\(?:begin|end)\{[a-zA-Z]+\*?\}|\\[^\r\n]|\${2,}|\r\n?|\n/g
const ESCAPED_STOP = /\\\\[[\]]|\\\\\\\\|\\[^\r\n]|\${2,}|\r\n?|\n/g
const FENCE_STOP = /\\[^\r\n]|`[^`\r\n]{1,200}`|\${2,}|\r\n?|\n/g
/** Lines that are markdown and never TeX: a code fence, a heading, the fence of a directive. */
const MARKDOWN_LINE = /[ \t>]*(?:```|~~~[~\w]*[\r\n]|#{1,6}[ \t]|:::)/y
const LABEL_AND_LINE_END = /[ \t]*(?:(?:\{ ?#[^{}\r\n]{1,400}\}|\([^()\r\n]{1,200}\))[ \t]*)?(?:[\r\n]|$)/y
// These two bound how often a character is scanned, which keeps the whole linear.
const LONGEST_FENCE = 8
const DEEPEST_ENVIRONMENT = 8

/** The delimiter that may open a display at `at`: a run of dollars, `\[`, `\\[` or `\begin{name}`. */
export function displayOpener(source: string, at: number): string | undefined {
  if (source[at] !== '$') return matchAt(/\\{1,2}\[/y, source, at) ?? matchAt(ENVIRONMENT, source, at)
  const size = runLength(source, at)
  return size > 1 && size <= LONGEST_FENCE ? source.slice(at, at + size) : undefined
}

export const closerOf = (opener: string): string => opener.replace('[', ']').replace('begin', 'end')

/** Finds the displays of one page. `block` says that the delimiter is the first thing in its block. */
export type DisplayScanner = (start: number, block: boolean) => Finding

export function createDisplayScanner(source: string, escapes: boolean): DisplayScanner {
  const [inSection, inParagraph] = [createFenceCount(source, false), createFenceCount(source, true)]

  /** Whether what seems our closing `$$` opens the next display, so that ours was never closed. */
  function opensNext({ start, end, laterLine, blankLine }: Closer): boolean {
    if (!laterLine || (blankLine === undefined && !startsLine(source, start))) return false
    if (inParagraph(start) % 2 === 0) return false
    const next = source.slice(end, source.indexOf('$$', end))
    if (hasProse(next) || isWord(next)) return false
    return inSection(start) % 2 === 1
  }

  function scanDollars(start: number, opener: string, closer: Closer, block: boolean): Finding {
    const from = start + opener.length
    const [fenced, closesLine] = [endsLine(source, from), matchAt(LABEL_AND_LINE_END, source, closer.end) !== undefined]
    if (closer.blankLine !== undefined) {
      const rest = source.slice(closer.blankLine, closer.start)
      // Between fences of their own that pair up, words are the author's to answer for.
      const trusted =
        block && fenced && closesLine && startsLine(source, closer.start) && inSection(closer.start) % 2 === 0
      if (trusted ? holdsMarkdown(rest) : hasProse(rest)) return
    }
    const plain = block && closesLine && closer.blankLine === undefined && (!closer.laterLine || fenced)
    if (!plain && opensNext(closer)) return
    const found = span('display', start, closer.end, opener.length, closer.end - closer.start)
    if (block) return found
    const candidate = candidateAt(source, start, closer.start, opener.length)
    return outsideGroups(candidate.body).includes('`')
      ? undefined
      : (firstRule(DOUBLE_DOLLAR_RULES, candidate) ?? found)
  }

  return (start, block) => {
    const opener = displayOpener(source, start)
    if (!opener) return
    const from = start + opener.length
    // As in TeX a blank line ends the search, unless the author has set the formula apart.
    const closer = findCloser(source, from, opener, block || endsLine(source, from))
    if (!closer) return
    if (opener[0] === '$') return scanDollars(start, opener, closer, block)
    if (closer.blankLine !== undefined && hasProse(source.slice(closer.blankLine, closer.start))) return

    const candidate = candidateAt(source, start, closer.start, opener.length)
    const { body } = candidate
    if (opener.startsWith('\\begin')) {
      const isProse = !block && !hasNotation(body) && (hasPhrase(body) || isWord(body) || hasWord(body, 3))
      return isProse && !body.includes('&') ? 'Aside' : span('display', start, closer.end, 0)
    }
    if (!/\S/.test(body)) return
    const alone = block && endsLine(source, closer.end)
    const rule = escapes && opener === '\\[' ? firstRule(BRACKET_RULES, { ...candidate, alone }) : undefined
    return rule ?? span('display', start, closer.end, opener.length)
  }
}

/** Math or code of its own. A `$$` can only be that of doubled delimiters. */
const holdsMarkdown = (text: string): boolean => /(?<!\$)\$(?!\$)|`/.test(outsideGroups(text))
const hasProse = (text: string): boolean => hasSentence(text) || holdsMarkdown(text)

/** Makes a function that says how many `$$` follow one, before the next heading or code block, or blank line. */
function createFenceCount(source: string, toBlankLine: boolean): (at: number) => number {
  let following = new Map<number, number>()
  return (at) => {
    if (!following.has(at)) {
      const fences: number[] = []
      for (
        let stop = findFrom(FENCE_STOP, source, at);
        stop;
        stop = findFrom(FENCE_STOP, source, FENCE_STOP.lastIndex)
      ) {
        const { 0: token, index } = stop
        const end = index + token.length
        if (token[0] === '$') fences.push(index, ...(token.length === 4 ? [index + 2] : []))
        else if (!/^[\r\n]/.test(token)) continue
        else if (matchAt(MARKDOWN_LINE, source, end) || (toBlankLine && isBlankLine(source, end))) break
      }
      following = new Map(fences.map((offset, index) => [offset, fences.length - 1 - index]))
    }
    return following.get(at) ?? 0
  }
}

interface Closer {
  readonly start: number
  readonly end: number
  readonly laterLine: boolean
  /** The offset of the first blank line that was passed. */
  readonly blankLine: number | undefined
}

function findCloser(source: string, from: number, opener: string, passBlankLines: boolean): Closer | undefined {
  const closer = closerOf(opener)
  const isBracket = opener.endsWith('[')
  const pattern = opener === '\\\\[' ? ESCAPED_STOP : STOP
  // Doubled delimiters: `\[ $$…$$ \]`.
  let innerFences = isBracket && matchAt(/[\s>]*\$\$/y, source, from) ? 2 : 0
  let depth = 1
  let laterLine = false
  let blankLine: number | undefined
  let end = from
  for (let stop = findFrom(pattern, source, end); stop; stop = findFrom(pattern, source, end)) {
    const { 0: token, index: start } = stop
    end = start + token.length
    if (token[0] === '\n' || token[0] === '\r') {
      laterLine = true
      if (isBlankLine(source, end)) {
        if (!passBlankLines) return
        blankLine ??= end
      } else if (matchAt(MARKDOWN_LINE, source, end)) return
    } else if (token[0] === '$') {
      if (opener[0] !== '$' && innerFences-- <= 0) return
      if (opener[0] !== '$' || token.length < opener.length) continue
      return { start, end: endsLine(source, end) ? end : start + opener.length, laterLine, blankLine }
    } else if (token === closer) {
      if (--depth === 0) return { start, end, laterLine, blankLine }
    } else if (token === opener && (isBracket || ++depth > DEEPEST_ENVIRONMENT)) return
  }
}
