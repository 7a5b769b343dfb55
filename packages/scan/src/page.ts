import { createDisplayScanner } from './display.ts'
import { type Doubt, doubtAt } from './doubts.ts'
import { type Finding, scanBackticks, scanDollar, scanDollarRun, scanParentheses } from './inline.ts'
import {
  createMentions,
  scanAtReference,
  scanBackslashReference,
  scanColonFence,
  scanRole,
  withLabel,
} from './labels.ts'
import type { SyntaxOptions } from './options.ts'
import { endsLine, findFrom, lineEnd, runLength, type Span } from './span.ts'
import { barsInMath, createColumnCount } from './table.ts'
import { judgeWrapped } from './wrapped.ts'

/**
 * Decides what is math in one page. Whether a delimiter opens a formula depends on text far ahead of it, which a
 * markdown parser has not seen yet, so the decisions are made on the source and the parser follows them.
 */
export interface PageScanner {
  readonly source: string
  /** The formula that starts at an offset in running text, at one of `$`, `\`, `{`, `@` and `[`. */
  inText(at: number): Span | undefined
  /** What to tell the author, when no formula was made of what starts at such an offset. */
  doubt(at: number): Doubt | undefined
  /** The display that starts at the head of a line, at `$`, `\` or `:`, and is a block of its own. */
  block(at: number): Span | undefined
  /**
   * Reads a line of a paragraph from `at` on. When a formula starts there and goes on over lines that markdown would
   * take for the start of another block, gives the offset up to which the paragraph must be held open.
   */
  holdUntil(at: number): number | undefined
  /** Reads a row of a table from `at` on, and gives the offsets of the bars that end no cell, if there are any. */
  barsInMath(at: number): ReadonlySet<number> | undefined
}

const DELIMITER = /[$\\`\r\n]|\{math\}/g

const asSpan = (finding: Finding): Span | undefined => (typeof finding === 'object' ? finding : undefined)

export const createPageScanner = (source: string, options: SyntaxOptions = {}): PageScanner =>
  createScanner(source, options, true)

/** `escapes` says whether a backslash can escape a bracket, as it can in markdown and cannot in HTML. */
export function createScanner(source: string, options: SyntaxOptions, escapes: boolean): PageScanner {
  const singleDollar = options.singleDollarTextMath ?? true
  const scanDisplay = createDisplayScanner(source, escapes)
  const mentions = createMentions(source)
  const columns = createColumnCount(source)
  const prices = new Set<number>()
  /** A line is read before its block is known, and again as text. */
  const dollars = new Map<number, Finding>()
  const inCode = createCodeTest(source)
  /** The last formula in running text that goes on to a later line; no block starts inside it. */
  let open: Span | undefined
  let last: { at: number; until: number | undefined } | undefined
  let habit: boolean | undefined

  const isOpenAt = (at: number): boolean => open !== undefined && open.start < at && at < open.end
  const isHabit = (): boolean => (habit ??= /(?<!\\)\\\([^\\\r\n]{0,200}(?:\\[a-zA-Z]|\^[\w{]|_[{\d])/.test(source))

  function display(at: number, block: boolean): Finding {
    if (source.startsWith('\\\\', at) && !options.escapedTex) return
    const found = scanDisplay(at, block)
    return typeof found === 'object' ? withLabel(source, found, mentions) : found
  }

  function afterBackslash(at: number): Finding {
    const size = source[at + 1] === '\\' && options.escapedTex ? 3 : 2
    const next = source[at + size - 1]
    if (next === '(') return scanParentheses(source, at, size, escapes && size === 2 ? isHabit : undefined)
    return next === '[' || next === 'b' ? display(at, false) : scanBackslashReference(source, at)
  }

  function afterSingleDollar(at: number): Finding {
    // It may have turned out since to be the second of two prices.
    if (!dollars.has(at) || prices.has(at)) dollars.set(at, scanDollar(source, at, prices))
    return dollars.get(at)
  }

  function afterDollar(at: number): Finding {
    const next = source[at + 1]
    if (next === '`') return scanBackticks(source, at)
    if (next !== '$') return singleDollar ? afterSingleDollar(at) : undefined
    // Where one dollar is never math, two are the way to write it inline.
    if (singleDollar) return display(at, false)
    const found = scanDisplay(at, false)
    return typeof found === 'object' ? { ...found, kind: 'inline' } : found
  }

  function find(at: number): Finding {
    if (inCode(at)) return
    const first = source[at]
    if (options.syntax === 'remark-math') {
      return first === '$' && (singleDollar || source[at + 1] === '$') ? scanDollarRun(source, at) : undefined
    }
    if (first === '$') return afterDollar(at)
    if (first === '\\') return afterBackslash(at)
    if (first === '{') return scanRole(source, at)
    const found = scanAtReference(source, at)
    return found && (mentions.defines(found.name) || options.findLabel?.(found.name)) ? found.span : undefined
  }

  function doubt(at: number): Doubt | undefined {
    if (options.syntax === 'remark-math' || inCode(at)) return
    if (source[at] === '$' || source[at] === '\\') return doubtAt(source, at, find, options)
    const found = source[at] === '@' ? scanAtReference(source, at) : undefined
    if (!found) return
    const message = `@${found.name} stays text, as no display on this page has the label {#${found.name}}`
    return { code: 'possible-math', message, start: at, end: found.span.end }
  }

  function block(at: number): Span | undefined {
    if (isOpenAt(at) || inCode(at) || options.syntax === 'remark-math') return
    const found = source[at] === ':' ? scanColonFence(source, at) : asSpan(display(at, true))
    return found && (endsLine(source, found.end) || found.end > lineEnd(source, at)) ? found : undefined
  }

  /** The formulas that start between two offsets of a line, outside code spans. */
  function* startingOnLine(from: number, to: number, accept?: (span: Span) => boolean): Generator<Span> {
    let at = from
    for (let stop = findFrom(DELIMITER, source, at); stop && stop.index < to; stop = findFrom(DELIMITER, source, at)) {
      at = stop.index
      if (stop[0] === '`') {
        at = afterCodeSpan(source, at, to)
        continue
      }
      const found = asSpan(find(at))
      if (found && (!accept || accept(found))) {
        yield found
        at = found.end
      } else at += stop[0] === '$' ? runLength(source, at) : 2
    }
  }

  function findHold(at: number): number | undefined {
    const end = lineEnd(source, at)
    for (const found of startingOnLine(open && isOpenAt(at) ? open.end : at, end)) {
      if (found.end <= end) continue
      const verdict = judgeWrapped(source, found)
      if (verdict === 'yields' || (verdict && source[at] === '|')) return
      open = found
      return verdict ? found.end : undefined
    }
  }

  return {
    source,
    inText: (at) => asSpan(find(at)),
    doubt,
    block,
    holdUntil(at) {
      // A parser may ask twice: whether the line interrupts a paragraph, then for the block itself.
      if (last?.at !== at) last = { at, until: findHold(at) }
      return last.until
    },
    barsInMath: (at) => barsInMath(source, at, columns, (to, accept) => startingOnLine(at, to, accept)),
  }
}

function afterCodeSpan(source: string, start: number, to: number): number {
  const size = runLength(source, start)
  for (const run of source.slice(start + size, to).matchAll(/`+/g)) {
    if (run[0].length === size) return start + size + run.index + size
  }
  return start + size
}

/** Whether an offset lies in inline HTML code, such as `<code>$x$</code>`. */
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
