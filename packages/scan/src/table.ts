// GFM cuts a row into cells before it reads their text, so `$|x|$` would be three cells and push the last ones off.
import { hasCommand, hasWord } from './evidence.ts'
import { lineEnd, type Span } from './span.ts'

const DELIMITER_ROW = /^[ \t>]*([-:|][-:| \t]*)$/gm

const countCells = (row: string): number =>
  row
    .trim()
    .replace(/\\./g, '  ')
    .replace(/^\||\|$/g, '')
    .split('|').length

/** Makes a function that gives the number of columns of the table that the line ending at an offset would be a row of. */
export function createColumnCount(source: string): (end: number) => number {
  let rows: { start: number; cells: number }[] | undefined
  return (end) => {
    rows ??= Array.from(source.matchAll(DELIMITER_ROW))
      .filter(([, row]) => row.includes('|') && row.includes('-'))
      .map(({ 1: row, index }) => ({ start: index, cells: countCells(row) }))
    // The last one that starts on the next line at the latest, where it is for a table's head.
    let [low, high] = [0, rows.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (rows[middle].start <= end + 2) low = middle + 1
      else high = middle
    }
    return rows[low - 1]?.cells ?? 0
  }
}

/** Tells `$|x|$` and `$P(A|B)$` from the dollars of two cells, as in `| $ | $ |`. */
function isOneCell(body: string, crowded: boolean): boolean {
  const paired = body.split('|').length % 2 === 1
  const barAtEdge = /^\s+\|\s/.test(body) || /\s\|\s+$/.test(body.slice(-9))
  if (crowded) return !barAtEdge || (paired && /[^\s|]/.test(body))
  if (barAtEdge) return false
  if (hasCommand(body)) return true
  return /[a-zA-Z]/.test(body) && !hasWord(body) && (paired || !/^\s*\||[|\s]$/.test(body))
}

/**
 * The offsets of the bars on a row that lie inside formulas. `spans` gives the formulas on the row that a test accepts.
 * A row with more cells than its table has columns is evidence that some bars are not meant to end one.
 */
export function barsInMath(
  source: string,
  from: number,
  columns: (end: number) => number,
  spans: (to: number, accept: (span: Span) => boolean) => Iterable<Span>,
): Set<number> | undefined {
  const to = lineEnd(source, from)
  const row = source.slice(from, to)
  if (!row.includes('|') || !/[$\\{]/.test(row)) return
  let surplus = countCells(row) - columns(to)
  const bars = new Set<number>()
  const accept = ({ start, bodyStart, bodyEnd, end }: Span): boolean => {
    if (end > to) return false
    const body = source.slice(bodyStart, bodyEnd)
    return (
      (source[start] !== '$' && surplus > 0) || !body.replace(/\\./g, '').includes('|') || isOneCell(body, surplus > 0)
    )
  }
  for (const { bodyStart, bodyEnd } of spans(to, accept)) {
    for (const { 0: token, index } of source.slice(bodyStart, bodyEnd).matchAll(/\\.|\|/g)) {
      if (token !== '|') continue
      bars.add(bodyStart + index)
      surplus--
    }
  }
  return bars.size > 0 ? bars : undefined
}
