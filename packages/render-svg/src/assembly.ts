import type { PlacedGlyph } from '@noad/core'
import { toUnits } from './bounds.ts'
import { shapeOf } from './shapes.ts'

/** The index after the last piece of the extensible glyph that starts at `start`. */
export function assemblyEnd(glyphs: readonly PlacedGlyph[], start: number): number {
  const first = glyphs[start]
  let end = start + 1
  for (; end < glyphs.length; end++) {
    const next = glyphs[end]
    if (!next.piece || next.mirrored !== first.mirrored || next.paint !== first.paint) break
    if (next.transform || first.transform) break
    if (next.glyph.font.size !== first.glyph.font.size || !touches(glyphs[end - 1], next)) break
  }
  return end
}

// Rounding may part pieces that abut by a unit or two.
const SLACK = 4

function touches(first: PlacedGlyph, second: PlacedGlyph): boolean {
  const a = shapeOf(first.glyph)
  const b = shapeOf(second.glyph)
  const x = toUnits(offsetX(first, second))
  const y = toUnits(second.y - first.y)
  return Math.max(x + b.left - a.right, a.left - x - b.right, y + b.top - a.bottom, a.top - y - b.bottom) <= SLACK
}

// A mirrored assembly is joined unmirrored, and flipped whole about its first piece.
const offsetX = (first: PlacedGlyph, piece: PlacedGlyph): number =>
  first.mirrored ? first.x + first.glyph.width - piece.x - piece.glyph.width : piece.x - first.x

const FIRST_MOVE = /^[Mm]\s*(-?\d*\.?\d+)[\s,]*(-?\d*\.?\d+)[\s,]*/

/**
 * One path for all the pieces, from the first one's origin and before its scale. Drawn apart, pieces are antialiased
 * apart, which shows as a light line where they abut and a dark one where they overlap.
 */
export function joinPieces(pieces: readonly PlacedGlyph[]): string {
  const first = pieces[0]
  let joined = ''
  for (const piece of pieces) {
    const { path, scale } = shapeOf(piece.glyph)
    const move = FIRST_MOVE.exec(path)
    if (move === null || scale === 0) continue
    const x = Math.round(toUnits(offsetX(first, piece)) / scale + Number(move[1]))
    const y = Math.round(toUnits(piece.y - first.y) / scale + Number(move[2]))
    const rest = path.slice(move[0].length)
    // Numbers straight after a move are lines, relative or not as the move was.
    joined += `M${x} ${y}${/^[-.\d]/.test(rest) ? (path[0] === 'm' ? 'l' : 'L') : ''}${rest}`
  }
  return joined
}
