// Formulas side by side, in as many centred lines as they need.
import { type HBox, kern, points, type Row, type Scaled } from '@noad/core'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { singleCell } from '../../format/alignment.ts'

/** Each list of boxes starts a new line. */
export function rowsOf(p: Parser, lists: readonly (readonly HBox[])[], gap: Scaled, width: Scaled): Row[] {
  const lines: HBox[][] = []
  for (const boxes of lists) {
    let used = Number.POSITIVE_INFINITY
    for (const box of boxes) {
      const own = measure(p, box).width
      used += gap + own
      if (used > width) {
        lines.push([])
        used = own
      }
      lines[lines.length - 1].push(box)
    }
  }
  return lines.map((line) => singleCell(...line.flatMap((box, index) => (index > 0 ? [kern(gap), box] : [box]))))
}

export const lineWidth = (p: Parser): Scaled => p.state.value<Scaled>('hsize') ?? points(345)
