// Placing a proof. It becomes one flat box, so a tall proof nests no boxes and is measured once.

import { type HBox, type HorizontalItem, hbox, kern, points, rule, type Scaled } from '@noad/core'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Measured, Proof, Step } from './tree.ts'

const THICKNESS = points(0.4)
/** From one rule of a double line to the other, and the room of a line that is not drawn. */
const [DOUBLING, NO_LINE] = [points(2), points(1)]
/** A dash of 1.4 mm in every 2.8 mm, or a dot in every 4pt. */
const [DASH, DASH_PERIOD, DOT_PERIOD] = [points(3.98337), points(7.96677), points(4)]

/** `y` is a baseline, and runs down. */
type Piece = { readonly x: Scaled; readonly y: Scaled } & ({ readonly item: Measured } | { readonly figure: Figure })

/** Its baseline is that of its conclusion, which spans from `start` to `end`. */
interface Figure {
  readonly pieces: readonly Piece[]
  readonly width: Scaled
  readonly height: Scaled
  readonly depth: Scaled
  readonly start: Scaled
  readonly end: Scaled
  readonly center: Scaled
  /** The baseline of the box that LaTeX makes of it, by which a whole proof is placed. */
  readonly base: Scaled
}

const half = (length: Scaled): Scaled => Math.trunc(length / 2)

/** A line whose foot is the baseline. Its marks are spread as `\xleaders` spreads them. */
function lineOf(p: Parser, { line, dot, paint }: Step, width: Scaled): Measured {
  if (line.count === 0) return { box: hbox([kern(width)]), width, height: NO_LINE, depth: 0 }
  const mark = dot?.box ?? rule(line.filler === 'solid' ? width : DASH, THICKNESS, 0, paint)
  const items: HorizontalItem[] = []
  if (line.filler === 'solid') items.push(mark)
  else {
    const [period, own] = dot ? [DOT_PERIOD, dot.width] : [DASH_PERIOD, DASH]
    const count = Math.max(0, Math.floor(width / period))
    const gap = Math.floor((width - count * period) / (count + 1))
    p.spend(count * line.count)
    for (let i = 0; i < count; i++) items.push(kern(gap + (i === 0 ? half(period - own) : period - own)), mark)
  }
  const [single, height] = [hbox(items, { to: width }), dot?.height ?? THICKNESS]
  if (line.count === 1) return { box: single, width, height, depth: 0 }
  return {
    box: hbox([single, kern(-width), { ...single, shift: -DOUBLING }]),
    width,
    height: height + DOUBLING,
    depth: 0,
  }
}

/** Premises stand side by side on their baselines, or hang from their tops when the root is at the top. */
function rowOf(figures: readonly Figure[], gap: Scaled, rootAtTop: boolean): Figure {
  if (figures.length === 1) return figures[0]
  let x = 0
  const pieces = figures.map((figure) => {
    const piece = { figure, x, y: rootAtTop ? figure.height : 0 }
    x += figure.width + gap
    return piece
  })
  const last = pieces[pieces.length - 1]
  const [start, end] = [figures[0].start, last.x + last.figure.end]
  const height = Math.max(...pieces.map(({ figure, y }) => figure.height - y))
  const depth = Math.max(...pieces.map(({ figure, y }) => figure.depth + y))
  return { pieces, width: x - gap, height, depth, start, end, center: half(start + end), base: 0 }
}

function figureOf(p: Parser, { statement, step }: Proof, rootAtTop: boolean): Figure {
  const { width, height, depth } = statement
  const center = statement.center ?? half(width)
  if (!step)
    return { pieces: [{ item: statement, x: 0, y: 0 }], width, height, depth, start: 0, end: width, center, base: 0 }
  const figures = step.premises.map((premise) => figureOf(p, premise, rootAtTop))
  const row = rowOf(figures, step.premiseGap, rootAtTop)
  // Across, everything is first placed from the left edge of the conclusion. Sequents line up under one premise only.
  const rowX = (figures.length === 1 ? center : half(width)) - row.center + step.premiseKern
  const [from, to] = [Math.min(0, rowX + row.start), Math.max(width, rowX + row.end)]
  const line = lineOf(p, step, to - from)
  const { left, right, lineGap, labelGap } = step
  const labelX = left ? from - labelGap - left.width : from
  const edge = Math.min(labelX, rowX)
  const lineY = rootAtTop ? depth + lineGap + line.height : -height - lineGap
  const rowY = rootAtTop ? lineY + lineGap + row.height : lineY - line.height - lineGap - row.depth
  const label = (item: Measured | undefined, x: Scaled): Piece[] =>
    item ? [{ item, x: x - edge, y: lineY + half(item.height - item.depth - line.height) }] : []
  const pieces = [
    { figure: row, x: rowX - edge, y: rowY },
    ...label(left, labelX),
    { item: line, x: from - edge, y: lineY },
    ...label(right, to + labelGap),
    { item: statement, x: -edge, y: 0 },
  ]
  return {
    pieces: rootAtTop ? pieces.reverse() : pieces,
    width: Math.max(rowX + row.width, right ? to + labelGap + right.width : to) - edge,
    height: rootAtTop ? height : row.height - rowY,
    depth: rootAtTop ? rowY + row.depth : depth,
    start: -edge,
    end: width - edge,
    center: center - edge,
    base: rootAtTop ? rowY + row.base : 0,
  }
}

function flatten({ pieces }: Figure, left: Scaled, baseline: Scaled, items: HorizontalItem[]): void {
  for (const piece of pieces) {
    const [x, y] = [left + piece.x, baseline + piece.y]
    if ('figure' in piece) flatten(piece.figure, x, y, items)
    else items.push(kern(x), { ...piece.item.box, shift: y }, kern(-x - piece.item.width))
  }
}

export type Alignment = 'normal' | 'center' | 'bottom'

export function drawProof(p: Parser, proof: Proof, rootAtTop: boolean, alignment: Alignment): HBox {
  const figure = figureOf(p, proof, rootAtTop)
  const { height, depth, base } = figure
  const drop = (alignment === 'bottom' ? 0 : half(height + base) - (alignment === 'normal' ? points(3) : 0)) - base
  const items: HorizontalItem[] = []
  flatten(figure, 0, drop, items)
  return hbox([...items, kern(figure.width)], { height: height - drop, depth: depth + drop })
}
