// Math in the text of raw HTML, where markdown looks for nothing.
import type { Doubt } from './doubts.ts'
import { hasMarkup } from './evidence.ts'
import type { SyntaxOptions } from './options.ts'
import { createScanner } from './page.ts'
import { findFrom, runLength, type Span, startsLine } from './span.ts'

/** A formula in HTML, and what the elements around it ask of it. Its body is still HTML: references are not decoded. */
export interface HtmlSpan extends Span {
  /** In `<h1>` to `<h6>`. */
  readonly heading: boolean
  /** In `<a>`. */
  readonly linked: boolean
  /** In an element that takes its accessible name from its content. */
  readonly naming: boolean
}

/** Reads the next piece of a page's HTML. Elements that it leaves open are still open in the one after. */
export type HtmlScanner = (html: string) => { spans: HtmlSpan[]; doubts: Doubt[] }

/** The start of a tag or comment, a code span, or what may open a formula. */
const MARK = /<(?:!--|!\[CDATA\[|[!?]|(\/?)([a-zA-Z][^\s/>]*))|`[^`\r\n]{1,200}`|[$\\]|\{(?:math|eq)\}|\[?-?@(?=[Ee]q)/g
/** Only a quotation mark after `=` starts a value, which may hold `>`. */
const IN_TAG = /=\s*(["'])|>/g
/** Elements whose content is not markup, so that only their own end tag ends them. */
const RAW_TEXT = /^(?:script|style|textarea|title|xmp|iframe|noembed|noframes)$/
/** Code, and the elements that cannot hold a formula's markup. */
const VERBATIM = ['code', 'pre', 'kbd', 'samp', 'tt', 'svg', 'math', 'select', 'datalist']
const NAMED = ['a', 'th', 'summary', 'button', 'label']
const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']
/** These end a `<th>` whose end tag was left out. */
const AFTER_CELL = /^(?:td|th|tr|table)$/

export function createHtmlScanner(options: SyntaxOptions = {}): HtmlScanner {
  const depths = new Map<string, number>()
  /** What ends the comment or raw text that an earlier piece left open. */
  let until: RegExp | undefined
  const within = (names: readonly string[]): boolean => names.some((name) => depths.get(name))

  function passTag(html: string, from: number, name: string, isEnd: boolean): number {
    const end = tagEnd(html, from)
    if (AFTER_CELL.test(name)) depths.delete('th')
    if (name === 'a') depths.delete('a')
    if (RAW_TEXT.test(name) && !isEnd && !within(['svg'])) until = new RegExp(`</${name}\\b`, 'gi')
    else if (html[end - 2] !== '/' || isEnd) depths.set(name, Math.max(0, (depths.get(name) ?? 0) + (isEnd ? -1 : 1)))
    return end
  }

  return (html) => {
    const scanner = createScanner(html, options, false)
    const spans: HtmlSpan[] = []
    const doubts: Doubt[] = []
    for (let at = 0; ; ) {
      if (until) {
        const end = findFrom(until, html, at)
        if (!end) break
        at = end.index + end[0].length
        until = undefined
      }
      const mark = findFrom(MARK, html, at)
      if (!mark) break
      const { 0: token, 1: slash, 2: name, index } = mark
      at = index + token.length
      if (name) at = passTag(html, at, name.toLowerCase(), slash !== '')
      else if (token[0] === '<') until = token === '<!--' ? /-->/g : token.length > 2 ? /\]\]>/g : />/g
      else if (within(VERBATIM)) at = token[0] === '`' ? index + 1 : at
      else if (token[0] !== '`') {
        const apart = /^[$\\]/.test(token) && startsLine(html, index)
        const found = (apart ? scanner.block(index) : undefined) ?? scanner.inText(index)
        if (found && !hasMarkup(html.slice(found.bodyStart, found.bodyEnd))) {
          spans.push({ ...found, heading: within(HEADINGS), linked: within(['a']), naming: within(NAMED) })
          at = found.end
          continue
        }
        const doubt = found ? undefined : scanner.doubt(index)
        // A price rating fills a cell as a display would, and HTML that was always text must not fail a build.
        if (doubt && !/^\$\$\s*</.test(html.slice(index, index + 9))) doubts.push({ ...doubt, code: 'possible-math' })
        if (token === '$' || token === '\\') at = index + (token === '$' ? runLength(html, index) : 2)
      }
    }
    return { spans, doubts }
  }
}

/** The offset after the `>` of the tag whose name ends at `from`. */
function tagEnd(html: string, from: number): number {
  for (let at = from; ; ) {
    const stop = findFrom(IN_TAG, html, at)
    if (!stop) return html.length
    at = stop.index + stop[0].length
    if (!stop[1]) return at
    at = html.indexOf(stop[1], at) + 1
    if (at === 0) return html.length
  }
}
