/** A stretch of the page that is math. All four are offsets in the page; the body is the TeX. */
export interface Span {
  readonly kind: 'inline' | 'display' | 'reference'
  readonly start: number
  readonly bodyStart: number
  readonly bodyEnd: number
  readonly end: number
  /** The name that another tool's syntax gives a display. That syntax lies between the body and an end of the span. */
  readonly label?: string | undefined
  /** The TeX of a reference that is written in another tool's syntax. */
  readonly tex?: string
}

export function span(kind: Span['kind'], start: number, end: number, open: number, close: number = open): Span {
  return { kind, start, bodyStart: start + open, bodyEnd: end - close, end }
}

/** What a sticky pattern matches at `at`. */
export function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at
  return pattern.exec(source)?.[0]
}

/** The next match of a global pattern from `at` on, or that of a sticky one at `at`. */
export function findFrom(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(source)
}

/** How often the character at `at` stands there in a row. */
export function runLength(source: string, at: number): number {
  let end = at
  while (source[end] === source[at] && end < source.length) end++
  return end - at
}

const LINE_ENDING = /[\r\n]/g
const BLANK_REST = /[ \t]*(?:[\r\n]|$)/y
const BLANK_LINE = /[ \t>]*(?:[\r\n]|$)/y

export function lineEnd(source: string, at: number): number {
  return findFrom(LINE_ENDING, source, at)?.index ?? source.length
}

/** Whether only spaces follow `at` on its line. */
export function endsLine(source: string, at: number): boolean {
  return matchAt(BLANK_REST, source, at) !== undefined
}

/** Whether only spaces and quote markers come before `at` on its line. */
export function startsLine(source: string, at: number): boolean {
  let index = at - 1
  while (source[index] === ' ' || source[index] === '\t' || source[index] === '>') index--
  return index < 0 || source[index] === '\n' || source[index] === '\r'
}

/** Whether the line that starts at `at` is empty, in a quote or outside one. */
export function isBlankLine(source: string, at: number): boolean {
  return matchAt(BLANK_LINE, source, at) !== undefined
}
