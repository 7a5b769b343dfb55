// Text in lines of a given width. Each line takes the words that fit, and none is hyphenated.
import {
  type Box,
  type Glue,
  glue,
  type HorizontalItem,
  hbox,
  holdsRightToLeft,
  lazyPattern,
  type Noad,
  points,
  type Scaled,
  Style,
  skip,
  type Text,
  type VBox,
  type VerticalItem,
} from '@noad/core'
import { macroFromText } from '../../tex/kernel/macros.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { innerFormula } from '../../tex/lists/math.ts'
import { measure, vbox } from '../../tex/primitives/boxes.ts'
import { FIL } from '../../tex/primitives/spaces.ts'
import { alias, atomOf } from './build.ts'

export type Justification = 'left' | 'center' | 'right'

/** The paragraph being read. What is chosen for it outlasts the groups inside it. */
interface Shape {
  side: Justification | undefined
}

/** `\centering` and its kin. Without one, lines are justified. */
export function justify(p: Parser, side: Justification): void {
  const shape = p.state.value<Shape>('paragraph')
  if (shape) shape.side = side
}

/** Sets up the group in which a paragraph is read, and later broken. */
export function startParagraph(p: Parser, width: Scaled): void {
  for (const name of ['hsize', 'linewidth']) p.state.assign(name, width, false)
  p.state.assign('paragraph', { side: undefined } satisfies Shape, false)
  for (const name of ['\\newline', '\\par']) p.state.define(name, macroFromText('\\break'), false)
  p.state.define('\\[', macroFromText('\\break\\hbox to\\hsize\\bgroup\\hss$\\displaystyle'), false)
  p.state.define('\\]', macroFromText('$\\hss\\egroup\\break'), false)
}

interface Word {
  /** The space before it, which goes if the line breaks there. */
  readonly space: HorizontalItem[]
  readonly items: HorizontalItem[]
  /** Whether a line must end with it. */
  ends: boolean
  /** The space asked for under that line. */
  below?: Scaled | undefined
}

function wordsOf(p: Parser, items: readonly HorizontalItem[]): Word[] {
  const words: Word[] = []
  const start = (): Word => words[words.push({ space: [], items: [], ends: false }) - 1]
  let word = start()
  let isTied = false
  for (const item of items) {
    if (item.type === 'penalty' && item.penalty <= -10000) {
      // This `\\` has its effect.
      p.lineBreaks?.delete(item)
      word.ends = true
      word.below = item.below
      word = start()
    } else if (
      item.type === 'space' &&
      item.kind === 'glue' &&
      item.glue.stretch > 0 &&
      item.glue.stretchOrder === 0 &&
      !isTied
    ) {
      if (word.items.length > 0) word = start()
      word.space.push(item)
    } else word.items.push(item)
    isTied = item.type === 'penalty' && item.penalty >= 10000
  }
  return words
}

/** With no hyphens to help, a line whose spaces would stretch further than this stays short. */
const MOST_STRETCH = 4

const LETTER = lazyPattern('\\p{L}')

/** The invisible mark that gives each line the direction of the paragraph's first word, where that is in doubt. */
function directionMark(items: readonly HorizontalItem[]): Text[] {
  const isWord = (item: HorizontalItem): item is Text => item.type === 'text' && LETTER().test(item.text)
  const first = items.some(holdsRightToLeft) ? items.find(isWord) : undefined
  return first ? [{ ...first, text: holdsRightToLeft(first) ? '\u200f' : '\u200e' }] : []
}

function linesOf(p: Parser, items: readonly HorizontalItem[], width: Scaled): VerticalItem[] {
  const side = p.state.value<Shape>('paragraph')?.side
  const mark = directionMark(items)
  const lines: VerticalItem[] = []
  let line: HorizontalItem[] = []
  let [natural, stretch, shrink] = [0, 0, 0]
  const finish = (isLast: boolean): void => {
    const isJustified = !side && !isLast && width - natural <= MOST_STRETCH * stretch
    const flush = side ?? (!isJustified && mark.some(holdsRightToLeft) ? 'right' : 'left')
    const before = flush === 'left' ? [] : [FIL]
    lines.push(hbox([...before, ...mark, ...line, ...(isJustified || flush === 'right' ? [] : [FIL])], { to: width }))
    line = []
    natural = stretch = shrink = 0
  }
  for (const { space, items: word, ends, below } of wordsOf(p, items)) {
    if (word.length > 0) {
      const total = (part: keyof Glue): Scaled =>
        space.reduce((sum, item) => sum + (item.type === 'space' ? item.glue[part] : 0), 0)
      const size = measure(p, hbox(word)).width
      if (line.length > 0 && natural + total('width') + size - (side ? 0 : shrink + total('shrink')) > width)
        finish(false)
      if (line.length > 0) {
        natural += total('width')
        stretch += total('stretch')
        shrink += total('shrink')
        for (const item of space) line.push(item)
      }
      natural += size
      for (const item of word) line.push(item)
    }
    if (ends && line.length > 0) finish(true)
    if (below) lines.push(skip(glue(below)))
  }
  if (line.length > 0 || lines.length === 0) finish(true)
  return lines
}

export function paragraph(
  p: Parser,
  items: readonly HorizontalItem[],
  width: Scaled,
  baseline: VBox['baseline'],
): VBox {
  const leading = {
    baselineSkip: p.state.value<Scaled>('line height') ?? points(12),
    lineSkip: points(1),
    lineSkipLimit: 0,
  }
  return vbox(linesOf(p, items, width), { baseline, leading })
}

const SPACE = skip(glue(points(3.33)))

/** A listener gets the text whole, not line by line. */
export function asRunningText(p: Parser, drawn: Box | Noad[], items: readonly HorizontalItem[]): HorizontalItem {
  const text = items.map((item) => (item.type === 'penalty' && item.penalty <= -10000 ? SPACE : item))
  return innerFormula(p, [atomOf(p, alias(drawn, [atomOf(p, hbox(text))]))], Style.text)
}
