import { hasSentence, hasTexSign, hasWords, isBracketMath, outsideGroups } from './prose.ts'
import { endsLine, findFrom, isBlankLine, matchAt, runLength, type Span, span, startsLine } from './span.ts'

/** The environments that are math wherever they stand. `\begin{itemize}` in a text about LaTeX is not. */
const ENVIRONMENT =
  /\\begin\{(?:equation|displaymath|subequations|(?:x{0,2}|fl)align(?:at)?|aligned(?:at)?|gather(?:ed)?|multlined?|eqnarray|split|d?array|[pbBvV]?(?:small)?matrix|d?r?cases|CD)\*?\}/y
/** What the search for a closing delimiter stops at. An escape is taken whole, so that `\$` and `\\]` close nothing. */
const STOP = /\\(?:begin|end)\{[a-zA-Z]+\*?\}|\\[^\r\n]|\${2,}|\r\n?|\n/g
/** Lines that are markdown and never TeX: a code fence, a heading, the fence of a directive. */
const MARKDOWN_LINE = /[ \t>]*(?:```|~~~[~\w]*[\r\n]|#{1,6}[ \t]|:::)/y
// These two bound how often a character is scanned, which keeps the whole linear.
const LONGEST_FENCE = 8
const DEEPEST_ENVIRONMENT = 8

/** The delimiter that may open a display at `at`: a run of dollars, `\[` or `\begin{name}`. */
export function displayOpener(source: string, at: number): string | undefined {
  if (source[at] !== '$') return source.startsWith('\\[', at) ? '\\[' : matchAt(ENVIRONMENT, source, at)
  const size = runLength(source, at)
  return size > 1 && size <= LONGEST_FENCE ? source.slice(at, at + size) : undefined
}

/** Finds the displays of one page. `block` says that the delimiter is the first thing in its block. */
export type DisplayScanner = (start: number, block: boolean) => Span | undefined

export function createDisplayScanner(source: string): DisplayScanner {
  let fencesLeft = new Map<number, number>()

  /** How many `$$` follow the one at `at` before the next blank line. */
  function fencesAfter(at: number): number {
    if (!fencesLeft.has(at)) {
      const fences: number[] = []
      for (let stop = findFrom(STOP, source, at); stop; stop = findFrom(STOP, source, stop.index + stop[0].length)) {
        if (stop[0][0] === '$') fences.push(stop.index)
        else if (stop[0][0] !== '\\' && isBlankLine(source, stop.index + stop[0].length)) break
      }
      fencesLeft = new Map(fences.map((offset, index) => [offset, fences.length - 1 - index]))
    }
    return fencesLeft.get(at) ?? 0
  }

  return (start, block) => {
    const opener = displayOpener(source, start)
    if (!opener) return
    const from = start + opener.length
    const environment = opener.startsWith('\\begin')
    // As in TeX a blank line ends the search, unless the author has set the formula apart.
    const closer = findCloser(source, from, opener, block || endsLine(source, from))
    if (!closer) return
    const body = source.slice(from, closer.start)

    if (closer.blankLine !== undefined) {
      const rest = source.slice(closer.blankLine, closer.start)
      if (hasSentence(rest) || /[$`]/.test(outsideGroups(rest))) return
    }
    if (environment) {
      return !block && hasWords(body) && !hasTexSign(body) ? undefined : span('display', start, closer.end, 0)
    }
    if (opener === '\\[') {
      const alone = block && endsLine(source, closer.end)
      if (!isBracketMath(body, source[start - 1] ?? '', source[closer.end] ?? '', alone)) return
    } else if (!(block && isPlainBlock(source, from, closer))) {
      // With an odd number of `$$` after it, this one opens the next display and ours was never closed.
      const opensNext = closer.laterLine && (closer.blankLine !== undefined || startsLine(source, closer.start))
      if (opensNext && fencesAfter(closer.start) % 2 === 1) return
      if (!block && !isMathInText(body)) return
    }
    return span('display', start, closer.end, opener.length, closer.end - closer.start)
  }
}

/** The two forms that leave no doubt: alone on a line, and between fences with no blank line. */
function isPlainBlock(source: string, from: number, closer: Closer): boolean {
  return endsLine(source, closer.end) && closer.blankLine === undefined && (!closer.laterLine || endsLine(source, from))
}

/** In running text `$$` is also a price range and the shell's process id. */
function isMathInText(body: string): boolean {
  if (!/[^\s,/]/.test(body) || /(?:^|[^\\])`/.test(outsideGroups(body))) return false
  return hasTexSign(body) || !hasWords(body) || !/\s/.test(`${body[0]}${body.at(-1)}`)
}

interface Closer {
  readonly start: number
  readonly end: number
  readonly laterLine: boolean
  /** The offset of the first blank line that was passed. */
  readonly blankLine: number | undefined
}

function findCloser(source: string, from: number, opener: string, passBlankLines: boolean): Closer | undefined {
  const closer = opener === '\\[' ? '\\]' : opener.replace('begin', 'end')
  let depth = 1
  let laterLine = false
  let blankLine: number | undefined
  let end = from
  for (let stop = findFrom(STOP, source, end); stop; stop = findFrom(STOP, source, end)) {
    const { 0: token, index: start } = stop
    end = start + token.length
    if (token[0] === '\n' || token[0] === '\r') {
      laterLine = true
      if (isBlankLine(source, end)) {
        if (!passBlankLines) return
        blankLine ??= end
      } else if (matchAt(MARKDOWN_LINE, source, end)) return
    } else if (token[0] === '$') {
      if (opener[0] !== '$') return
      if (token.length < opener.length) continue
      return { start, end: endsLine(source, end) ? end : start + opener.length, laterLine, blankLine }
    } else if (token === closer) {
      if (--depth === 0) return { start, end, laterLine, blankLine }
    } else if (token === opener && (opener === '\\[' || ++depth > DEEPEST_ENVIRONMENT)) return
  }
}
