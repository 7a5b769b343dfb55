import { createDisplayScanner } from './display.ts'
import { scanBackticks, scanDollar, scanDollarRun, scanParentheses, scanReference } from './inline.ts'
import { hasTexSign, hasWords } from './prose.ts'
import { endsLine, findFrom, lineEnd, runLength, type Span } from './span.ts'

/**
 * Decides what is math in one page. Whether a delimiter opens a formula depends on text far ahead of it, and micromark
 * cannot look past the current line of a block, so the decisions are made on the source and the constructs follow them.
 */
export interface PageScanner {
  readonly source: string
  /** Whether an offset lies in inline HTML code, such as `<code>$x$</code>`. */
  inCode(at: number): boolean
  /** The formula that starts at an offset in running text. */
  inText(at: number): Span | undefined
  /** The display that starts at the head of a line and is a block of its own. */
  block(at: number): Span | undefined
  /**
   * Reads a line of a paragraph from `at` on. When a formula starts there and goes on over lines that markdown would
   * take for the start of another block, gives the offset up to which the paragraph must be held open.
   */
  holdUntil(at: number): number | undefined
  /** The formulas that start and end between two offsets of one line. */
  onLine(from: number, to: number): Span[]
}

const DELIMITER = /[$\\`\r\n]/g
const BLOCK_START = /^[ \t]*(?:$|[-+*>#=<{|~`_:]|\d+[.)])/

export function createPageScanner(source: string, singleDollar: boolean): PageScanner {
  const display = createDisplayScanner(source)
  const inCode = createCodeTest(source)
  /** The last formula in running text that goes on to a later line; no block starts inside it. */
  let open: Span | undefined
  let last: { at: number; until: number | undefined } | undefined

  const isOpenAt = (at: number): boolean => open !== undefined && open.start < at && at < open.end

  function inText(at: number): Span | undefined {
    if (inCode(at)) return
    const next = source[at + 1]
    if (source[at] === '\\') {
      if (next === '(') return scanParentheses(source, at)
      return next === '[' || next === 'b' ? display(at, false) : scanReference(source, at)
    }
    if (next === '`') return scanBackticks(source, at)
    if (next !== '$') return singleDollar ? scanDollar(source, at) : undefined
    const found = display(at, false)
    // Where one dollar is never math, two are the way to write it inline.
    return found && !singleDollar ? { ...found, kind: 'inline' } : found
  }

  function block(at: number): Span | undefined {
    const found = isOpenAt(at) || inCode(at) ? undefined : display(at, true)
    return found && (endsLine(source, found.end) || found.end > lineEnd(source, at)) ? found : undefined
  }

  /** The formulas that start from `from` to the end of its line, outside code spans. */
  function* startingOnLine(from: number, to: number): Generator<Span> {
    let at = from
    for (let stop = findFrom(DELIMITER, source, at); stop && stop.index < to; stop = findFrom(DELIMITER, source, at)) {
      at = stop.index
      if (stop[0] === '`') {
        at = afterCodeSpan(source, at, to)
        continue
      }
      const found = inText(at)
      if (found) yield found
      at = found?.end ?? at + (stop[0] === '$' ? runLength(source, at) : 2)
    }
  }

  function findHold(at: number): number | undefined {
    const end = lineEnd(source, at)
    for (const found of startingOnLine(open && isOpenAt(at) ? open.end : at, end)) {
      if (found.end <= end) continue
      const interrupted = laterLines(source, found).some((line) => BLOCK_START.test(line))
      if (interrupted && (source[at] === '|' || !outweighsMarkdown(source, found))) return
      open = found
      return interrupted ? found.end : undefined
    }
  }

  return {
    source,
    inCode,
    inText,
    block,
    holdUntil(at) {
      // micromark asks twice: whether the line interrupts a paragraph, then for the block itself.
      if (last?.at !== at) last = { at, until: findHold(at) }
      return last.until
    },
    onLine: (from, to) => [...startingOnLine(from, to)].filter((found) => found.end <= to),
  }
}

/** remark-math's rule for running text: a formula lies between two equal runs of dollars. */
export const createRunScanner = (source: string, singleDollar: boolean): PageScanner => ({
  ...createPageScanner(source, singleDollar),
  inText: (at) =>
    source[at] === '$' && (singleDollar || source[at + 1] === '$') ? scanDollarRun(source, at) : undefined,
})

function afterCodeSpan(source: string, start: number, to: number): number {
  const size = runLength(source, start)
  for (const run of source.slice(start + size, to).matchAll(/`+/g)) {
    if (run[0].length === size) return start + size + run.index + size
  }
  return start + size
}

/** A formula's lines after the first, less the markers of the quotes that it started in. */
function laterLines(source: string, found: Span): string[] {
  let head = found.start
  while (head > 0 && source[head - 1] !== '\n' && source[head - 1] !== '\r') head--
  const prefix = /^[\s>\d.)*+-]*/.exec(source.slice(head, found.start))?.[0] ?? ''
  const quotes = new RegExp(`^(?:[ \\t]*>){0,${prefix.split('>').length - 1}}`)
  const lines = source.slice(found.start, found.end).split(/\r\n?|\n/)
  return lines.slice(1).map((line) => line.replace(quotes, ''))
}

/** Whether the formula is so plainly TeX that a `- b` in it is a term and not a list item. */
function outweighsMarkdown(source: string, found: Span): boolean {
  const body = source.slice(found.bodyStart, found.bodyEnd)
  const opensNext = found.kind === 'inline' && /\S[ \t]$/.test(body.slice(-2))
  const fenced = found.kind === 'display' && endsLine(source, found.bodyStart) && /[\r\n][ \t>]*$/.test(body.slice(-80))
  return (fenced || hasTexSign(body)) && !hasWords(body) && !opensNext
}

function createCodeTest(source: string): (at: number) => boolean {
  let marks: Uint8Array | undefined
  let opening: RegExpExecArray | undefined
  for (const tag of source.matchAll(/(?<![`\\])<(\/?)(code|kbd|samp|tt|pre)\b[^<>]*>/g)) {
    if (!tag[1]) opening = tag
    else if (opening?.[2] === tag[2]) {
      marks ??= new Uint8Array(source.length)
      if (!/\n[ \t]*\r?\n/.test(source.slice(opening.index, tag.index))) marks.fill(1, opening.index, tag.index)
      opening = undefined
    }
  }
  return (at) => marks?.[at] === 1
}
