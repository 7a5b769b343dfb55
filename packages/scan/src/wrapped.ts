// A formula in running text whose later lines look like markdown: `- b` under `$a` is a term, not a list.
import { hasNotation, hasPhrase, hasTex, hasWord } from './evidence.ts'
import { endsLine, type Span } from './span.ts'

const BLOCK_START = /^[ \t]*(?:$|[-+*>#=<{|~`_:]|\d+[.)])/
/** One sign that is as much an operator as a marker, unlike a rule of dashes. */
const OPERATOR = /^[ \t]*[-+=](?![-=])/

/** Whether markdown would start another block inside a formula, and if so whether the formula `holds` or `yields`. */
export function judgeWrapped(source: string, found: Span): 'holds' | 'yields' | undefined {
  let head = found.start
  while (head > 0 && source[head - 1] !== '\n' && source[head - 1] !== '\r') head--
  const prefix = /^[\s>\d.)*+-]*/.exec(source.slice(head, found.start))?.[0] ?? ''
  const quotes = new RegExp(`^(?:[ \\t]*>){0,${prefix.split('>').length - 1}}`)
  const markers = source
    .slice(found.start, found.end)
    .split(/\r\n?|\n/)
    .slice(1)
    .map((line) => line.replace(quotes, ''))
    .filter((line) => BLOCK_START.test(line))
  if (markers.length === 0) return

  const body = source.slice(found.bodyStart, found.bodyEnd)
  const isDollar = found.kind === 'inline' && source[found.start] === '$'
  // The closing dollar may open a formula of the list item's own.
  if (isDollar && /\S[ \t]$/.test(body.slice(-2)) && !/^\s/.test(body)) return 'yields'
  if (hasTex(body) ? hasPhrase(body) : hasWord(body)) return 'yields'
  if (hasTex(body) || (found.kind === 'display' && endsLine(source, found.bodyStart))) return 'holds'
  // Under an item of a list, the same marker at the same depth is its next item.
  const item = prefix.replace(quotes, '')
  const isSibling = (line: string): boolean => /[-+*]\s/.test(item) && line.startsWith(item.trimEnd())
  if (markers.some(isSibling)) return hasNotation(body.split(/[\r\n]/)[0]) ? 'holds' : 'yields'
  return !isDollar || hasNotation(body) || markers.every((line) => OPERATOR.test(line)) ? 'holds' : 'yields'
}
