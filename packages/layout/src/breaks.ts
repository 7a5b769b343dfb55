// Where a horizontal list breaks: into lines where it must, and into pieces where a browser may.
import { type Piece, points, type Scaled } from '@noad/core'
import { type Context, checkLength } from './context.ts'
import { type BoxNode, type HList, INFINITE_PENALTY, type Node, type PenaltyNode } from './nodes.ts'
import { hpack } from './pack.ts'
import { placeWithTags, type RowTag } from './place.ts'

/** A stretch without a break point, and the break after it. */
interface Segment {
  readonly from: number
  readonly to: number
  readonly width: Scaled
  readonly space: Scaled
  readonly penalty: number
}

/** `below` is the space asked for between it and the next line. */
export type Line = BoxNode & { readonly below?: Scaled }

export interface BreakRules {
  /** A line no wider than this stays one piece. */
  readonly wrapWidth: Scaled
  /** Neighbouring segments are merged up to this width. */
  readonly pieceWidth: Scaled
  /** Glue at least this wide is a break point too. */
  readonly breakingSpace: Scaled
}

/** A piece ends at a cheaper break rather than a later one, if it is at least this full. */
const LEAST_FILL = 0.3

/** The depth of a line of text, under which further space starts. */
const STRUT_DEPTH = points(3.6)

export const isForcedBreak = (node: Node): node is PenaltyNode =>
  node.type === 'penalty' && node.penalty <= -INFINITE_PENALTY

/** What vanishes at a break. */
const isDiscardable = (node: Node): boolean =>
  node.type === 'kern' || node.type === 'penalty' || (node.type === 'glue' && !node.leader)

/** The lines between forced breaks. A break at the very end starts no line. */
export function splitLines(context: Context, box: HList): Line[] {
  const { list } = box
  if (!list.some(isForcedBreak)) return [box]
  const lines: Line[] = []
  let spaces = 0
  let from = 0
  for (let i = 0; i < list.length; i++) {
    const node = list[i]
    if (!isForcedBreak(node)) continue
    const line = hpack(list.slice(from, i))
    lines.push(node.below ? { ...line, below: node.below } : line)
    spaces = checkLength(context, spaces + Math.abs(node.below ?? 0))
    from = i + 1
    // Only the space that parts two atoms goes; space that the author put at the start of a line stays.
    const next = list[from]
    if (next?.type === 'glue' && next.automatic) from++
  }
  if (from < list.length) lines.push(hpack(list.slice(from)))
  return lines
}

function segmentsOf(list: readonly Node[], breakingSpace: Scaled): Segment[] {
  const segments: Segment[] = []
  let from = 0
  for (let i = 0; i < list.length; ) {
    if (!isDiscardable(list[i])) {
      i++
      continue
    }
    // A run of discardable items holds one break at most: its first.
    let to = -1
    let penalty = INFINITE_PENALTY
    let space = 0
    const start = i
    for (; i < list.length && isDiscardable(list[i]); i++) {
      const node = list[i]
      const breaks = node.type === 'glue' && node.glue.width >= breakingSpace && list[i - 1]?.type !== 'penalty'
      const cost = node.type === 'penalty' ? node.penalty : breaks ? 0 : INFINITE_PENALTY
      if (to < 0 && cost < INFINITE_PENALTY) to = i
      penalty = Math.min(penalty, cost)
      if (to >= 0) space += node.type === 'glue' ? node.glue.width : node.type === 'kern' ? node.width : 0
    }
    if (to < 0 || start === 0 || i === list.length) continue
    segments.push({ from, to, width: hpack(list.slice(from, to)).width, space, penalty })
    from = i
  }
  segments.push({ from, to: list.length, width: hpack(list.slice(from)).width, space: 0, penalty: 0 })
  return segments
}

/** The last segment of the piece that starts with segment `first`. */
function endOfPiece(segments: readonly Segment[], first: number, pieceWidth: Scaled): number {
  let best = first
  let bestIsFull = false
  let width = 0
  for (let i = first; i < segments.length; i++) {
    width += Math.abs(segments[i].width)
    if (width > pieceWidth) return best
    if (!bestIsFull || segments[i].penalty <= segments[best].penalty) {
      best = i
      bestIsFull = width >= LEAST_FILL * pieceWidth
    }
    width += Math.abs(segments[i].space)
  }
  return segments.length - 1
}

/** Adds a line's pieces to `pieces`. Set side by side with their spaces, they are exactly the line. */
export function addPieces(pieces: Piece[], tags: RowTag[], line: BoxNode, rules: BreakRules, last: number): void {
  if (line.width <= rules.wrapWidth) {
    pieces.push({ drawing: placeWithTags(line, tags), space: 0, penalty: last })
    return
  }
  const segments = segmentsOf(line.list, rules.breakingSpace)
  for (let first = 0; first < segments.length; ) {
    const end = endOfPiece(segments, first, rules.pieceWidth)
    const { to, space, penalty } = segments[end]
    const box = hpack(line.list.slice(segments[first].from, to))
    if (box.list.some(hasRunningRule)) {
      box.height = line.height
      box.depth = line.depth
    }
    first = end + 1
    pieces.push({ drawing: placeWithTags(box, tags), space, penalty: first === segments.length ? last : penalty })
  }
}

/** Adds lines that a page breaks as it does its text. Space under one can only be given as depth. */
export function addLines(pieces: Piece[], tags: RowTag[], lines: readonly Line[], rules: BreakRules): void {
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i]
    const isLast = i === lines.length - 1
    addPieces(pieces, tags, line, rules, isLast ? 0 : -INFINITE_PENALTY)
    if (isLast || !line.below || line.below < 0) continue
    const piece = pieces.pop() as Piece
    pieces.push({ ...piece, drawing: { ...piece.drawing, depth: Math.max(line.depth, STRUT_DEPTH) + line.below } })
  }
}

export function hasRunningRule(node: Node): boolean {
  const rule = node.type === 'glue' ? node.leader : node
  return rule?.type === 'rule' && (rule.height === undefined || rule.depth === undefined)
}
