// Delimiters in the text of a built page. No markdown is left there, so `\(` and `\[` are never escapes.
import type { Doubt } from '../doubts.ts'
import { createScanner, type PageScanner } from '../page.ts'
import { findFrom, runLength, type Span, span, startsLine } from '../span.ts'

export interface TextFindings {
  readonly spans: Span[]
  /** The offsets of each `\$`, if single dollars are delimiters. */
  readonly escapes: number[]
  readonly doubts: Doubt[]
}

const OPENER = /\\[\s\S]|\$/g
const STOP = /\\[\s\S]|[{}]/g
/** Bounds how often a character is scanned when braces never close, which keeps the whole linear. */
const MOST_NESTED = 32

/** `\(…\)` or `\[…\]`. Delimiters inside braces are passed, as in `\(a\text{ if \(b\)}\)`. */
function scanPair(text: string, start: number, opener: string): Span | undefined {
  const closer = opener === '\\(' ? '\\)' : '\\]'
  let depth = 0
  let nested = 0
  let close: number | undefined
  for (let stop = findFrom(STOP, text, start + 2); stop; stop = STOP.exec(text)) {
    const [token] = stop
    if (token === '{') depth++
    else if (token === '}') depth = Math.max(0, depth - 1)
    else if (token === opener && (depth === 0 || ++nested > MOST_NESTED)) break
    else if (token === closer) {
      // If the braces never match, it ends at the first closer, and TeX says what is wrong.
      if (depth === 0 || close === undefined) close = stop.index
      if (depth === 0) break
    }
  }
  return close === undefined ? undefined : span(opener === '\\(' ? 'inline' : 'display', start, close + 2, 2)
}

/** `readsDollar` says whether the single dollar at an offset may open a formula. */
export function scanText(text: string, dollars: boolean, readsDollar: (at: number) => boolean): TextFindings {
  const findings: TextFindings = { spans: [], escapes: [], doubts: [] }
  let scanner: PageScanner | undefined
  let at = 0
  for (let mark = findFrom(OPENER, text, at); mark; mark = findFrom(OPENER, text, at)) {
    const { 0: token, index: start } = mark
    at = start + (token === '$' ? runLength(text, start) : 2)
    let found: Span | undefined
    if (token === '\\$') {
      if (dollars) findings.escapes.push(start)
    } else if (token === '\\(' || token === '\\[') {
      found = scanPair(text, start, token)
      const message = `This ${token} stays text, as nothing closes it before the next tag`
      if (!found) findings.doubts.push({ code: 'possible-math', message, start, end: at })
    } else if (token === '$' ? at > start + 1 || dollars || readsDollar(start) : /[a-zA-Z]/.test(token)) {
      // A blank line ends nothing in HTML.
      scanner ??= createScanner(text.replace(/\n(?=[ \t]*\n)/g, ' '), {}, false)
      found = (startsLine(text, start) ? scanner.block(start) : undefined) ?? scanner.inText(start)
      // A price rating may fill a cell, and the advice on how to write markdown does not hold here.
      const doubt = found || /^\s*\$+\s*$/.test(text.slice(0, 200)) ? undefined : scanner.doubt(start)
      const message = doubt?.message.replace(/\. For math, .*|, or write .*/, '')
      if (doubt && message) findings.doubts.push({ ...doubt, code: 'possible-math', message })
    }
    if (!found) continue
    at = found.end
    if (found.tex || /\S/.test(text.slice(found.bodyStart, found.bodyEnd))) findings.spans.push(found)
  }
  return findings
}
