// The formulas in an `html` node, and their places in the file.
import { type HtmlScanner, type HtmlSpan, texOfHtml } from '@noad/scan'
import { decodeNamedCharacterReference } from 'decode-named-character-reference'
import type { Html, Nodes } from 'mdast'
import { decodeNumericCharacterReference } from 'micromark-util-decode-numeric-character-reference'
import type { PlacedDoubt } from '../doubts.ts'
import { originalOf } from '../original.ts'

type Position = Nodes['position']

export interface HtmlFormula extends HtmlSpan {
  readonly tex: string
  readonly position: Position
}

/** A block of HTML as it was written, and the formulas in it. */
export interface HtmlBlock {
  readonly node: Html
  readonly value: string
  readonly formulas: readonly HtmlFormula[]
}

function decode(reference: string): string {
  const [, hash, hex, name] = /^&(#(x)?)?(.+);$/i.exec(reference) as RegExpExecArray
  return hash ? decodeNumericCharacterReference(name, hex ? 16 : 10) : decodeNamedCharacterReference(name) || reference
}

export function readHtml(node: Html, scan: HtmlScanner, source: () => string, doubts: PlacedDoubt[]): HtmlBlock {
  const { value } = originalOf(node)
  const found = scan(value)
  if (found.spans.length + found.doubts.length === 0) return { node, value, formulas: [] }
  const place = createPlacer(value, node.position, source())
  for (const { code, message, start, end } of found.doubts) doubts.push({ code, message, position: place(start, end) })
  const formulas = found.spans.map((span) => ({
    ...span,
    kind: span.heading && span.kind === 'display' ? 'inline' : span.kind,
    tex: span.tex ?? texOfHtml(value.slice(span.bodyStart, span.bodyEnd), decode),
    position: place(span.start, span.end),
  }))
  return { node, value, formulas }
}

const lineEnds = (text: string): number[] => [
  ...Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index),
  text.length,
]

/** Maps offsets in a node's value to the file. A list or quote took the starts of its lines, so they count from the ends. */
function createPlacer(value: string, position: Position, source: string): (start: number, end: number) => Position {
  const from = position?.start.offset
  if (!position || from === undefined) return () => position
  const written = source.slice(from, position.end.offset)
  const [inValue, inFile] = [lineEnds(value), lineEnds(written)]
  if (inValue.length !== inFile.length || written.length === 0) return () => position
  let line = 0
  const point = (at: number): NonNullable<Position>['start'] => {
    while (line > 0 && inValue[line - 1] >= at) line--
    while (inValue[line] < at) line++
    const offset = inFile[line] - (inValue[line] - at)
    const head =
      line === 0 ? 1 - position.start.column : inFile[line - 1] + (written.startsWith('\r\n', inFile[line - 1]) ? 2 : 1)
    return { line: position.start.line + line, column: offset - head + 1, offset: from + offset }
  }
  return (start, end) => ({ start: point(start), end: point(end) })
}
