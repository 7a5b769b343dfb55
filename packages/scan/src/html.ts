import type { PageScanner } from './page.ts'
import { findFrom, runLength, type Span } from './span.ts'

/** A comment, a tag, or what may open a formula or a code span. */
const MARK = /<!--.*?(?:-->|$)|<\/?[a-zA-Z](?:[^<>"']|"[^"]*"|'[^']*')*>|(`+)[^`]+\1|[$\\]/gs

/** The formulas in the text of a piece of HTML. */
export function scanHtml({ source, inText }: PageScanner): Span[] {
  const spans: Span[] = []
  let at = 0
  for (let mark = findFrom(MARK, source, at); mark; mark = findFrom(MARK, source, at)) {
    const { 0: token, index } = mark
    const found = token.length === 1 ? inText(index) : undefined
    if (found) spans.push(found)
    at = found?.end ?? index + (token === '$' ? runLength(source, index) : token === '\\' ? 2 : token.length)
  }
  return spans
}
