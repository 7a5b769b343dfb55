// The scanner answers by offsets in the page. markdown-it reads a token's content, which has lost the marks of lists,
// quotes, headings and tables, and keeps only its range of lines.
import type { Token } from 'markdown-it'
import { lastUpTo, lineOf, type Source } from '../source.ts'

/** A token's content as a part of a source. */
export interface Stretch {
  readonly source: Source
  readonly content: string
  toSource(index: number): number
  /** Beyond the content's length, for an offset after it. */
  toContent(offset: number): number
}

export const whole = (source: Source): Stretch => inPieces(source, source.text, [0], [0])

function inPieces(source: Source, content: string, indices: number[], offsets: number[]): Stretch {
  const across = (from: number[], to: number[]) => (at: number) => {
    const piece = lastUpTo(from, at)
    return to[piece] + at - from[piece]
  }
  return { source, content, toSource: across(indices, offsets), toContent: across(offsets, indices) }
}

export const partOf = (outer: Stretch, content: string, from: number): Stretch => ({
  source: outer.source,
  content,
  toSource: (index) => outer.toSource(from + index),
  toContent: (offset) => outer.toContent(offset) - from,
})

/** Finds each line of a content in its line of the source. They count from the last, as a plugin may take the first. */
export function inLines(source: Source, content: string, [first, end]: readonly number[]): Stretch | undefined {
  const lines = content.replace(/\n$/, '').split('\n')
  const [indices, offsets]: number[][] = [[], []]
  let line = Math.max(first, end - lines.length)
  let index = 0
  for (const text of lines) {
    const piece = text.trim()
    if (piece !== '') {
      const written = lineOf(source, line).trimEnd()
      const column = written.endsWith(piece) ? written.length - piece.length : written.indexOf(piece)
      if (column < 0) return
      indices.push(index + text.length - text.trimStart().length)
      offsets.push(source.starts[line] + column)
    }
    index += text.length + 1
    line++
  }
  return indices.length > 0 ? inPieces(source, content, indices, offsets) : undefined
}

/** Makes a function that finds the cells of a row, in order. A cell has lost the backslash of each `\|`. */
function createRow(source: Source, line: number): (content: string) => Stretch | undefined {
  const row = lineOf(source, line)
  let column = 0
  return (content) => {
    const [indices, offsets]: number[][] = [[], []]
    let index = 0
    for (const piece of content.split(/(?=\|)/)) {
      if (column >= 0) column = row.indexOf(piece, column)
      if (column < 0) return
      indices.push(index)
      offsets.push(source.starts[line] + column)
      index += piece.length
      column += piece.length
    }
    return inPieces(source, content, indices, offsets)
  }
}

/** The inline tokens of a page that can be found in it, each with its stretch. */
export function* stretchesOf(tokens: readonly Token[], source: Source): Generator<[Token, Stretch]> {
  let nextCell: ReturnType<typeof createRow> | undefined
  for (const token of tokens) {
    const { type, map, content } = token
    if (type === 'tr_open' && map) nextCell = createRow(source, map[0])
    else if (type === 'tr_close') nextCell = undefined
    else if (type === 'inline') {
      const stretch = nextCell?.(content) ?? (map && inLines(source, content, map))
      if (stretch) yield [token, stretch]
    }
  }
}
