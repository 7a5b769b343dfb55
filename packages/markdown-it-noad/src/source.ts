import { createPageScanner, type Doubt, type PageScanner, type SyntaxOptions } from '@noad/scan'
import type { Point, Position } from 'unist'
import { hideExpressions } from './vue.ts'

/** A text that is scanned: a page, or something that another plugin parses and that is not found in the page. */
export interface Source {
  readonly text: string
  readonly scanner: PageScanner
  /** The offset at which each line starts. */
  readonly starts: readonly number[]
}

export interface Place {
  readonly source: Source
  readonly start: number
  readonly end: number
}

export interface PlacedDoubt {
  readonly code: Doubt['code'] | 'template-in-math'
  readonly message: string
  readonly place: Place
}

/** What the rules of the syntax ask of the plugin. */
export interface Reader {
  readonly syntax: SyntaxOptions
  /** Whether the output is a template for Vue. */
  readonly vue: boolean
  /** The page, if this is its text, or else a source of its own. */
  sourceOf(text: string): Source
  doubt(doubt: PlacedDoubt): void
}

export function createSource(text: string, syntax: SyntaxOptions, vue: boolean): Source {
  const starts = [0]
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1)
  return { text, starts, scanner: createPageScanner(vue ? hideExpressions(text) : text, syntax) }
}

/** The index of the last number that is at most `value` in a rising list, or else 0. */
export function lastUpTo(numbers: readonly number[], value: number): number {
  let [low, high] = [0, numbers.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (numbers[middle] <= value) low = middle
    else high = middle - 1
  }
  return low
}

/** The offset at which a line ends. Lines count from 0, as markdown-it's do. */
export const endOf = ({ starts, text }: Source, line: number): number => (starts[line + 1] ?? text.length + 1) - 1

export const lineOf = (source: Source, line: number): string =>
  source.text.slice(source.starts[line] ?? source.text.length, endOf(source, line))

export function positionOf({ source: { starts }, start, end }: Place): Position {
  const point = (offset: number): Point => {
    const line = lastUpTo(starts, offset)
    return { line: line + 1, column: offset - starts[line] + 1, offset }
  }
  return { start: point(start), end: point(end) }
}
