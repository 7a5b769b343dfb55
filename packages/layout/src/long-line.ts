// A long formula is placed stretch by stretch. Its boxes then die young, where the collector would copy them all.
import { type Drawing, type Formula, Style } from '@noad/core'
import { hasRunningRule, isForcedBreak } from './breaks.ts'
import { withContext } from './context.ts'
import { addFormula, checkLine } from './formula.ts'
import type { Node } from './nodes.ts'
import { hpack } from './pack.ts'
import { emptyCanvas, placeBox, type RowTag } from './place.ts'

const needsWhole = (node: Node): boolean => isForcedBreak(node) || hasRunningRule(node)

/** Gives nothing if a part depends on the whole: a forced break, a rule as high as the line, or a row's tag. */
export function drawLongLine(formula: Formula): Drawing | undefined {
  return withContext(formula, (context) => {
    const canvas = emptyCanvas(0, 0, 0)
    let [width, height, depth] = [0, 0, 0]
    const tags: RowTag[] = []
    let plain = true
    const drain = (nodes: Node[]): void => {
      const stretch = hpack(nodes.splice(0))
      plain &&= !stretch.list.some(needsWhole)
      if (plain) placeBox(canvas, tags, stretch, width, 0)
      width += stretch.width
      height = Math.max(height, stretch.height)
      depth = Math.max(depth, stretch.depth)
    }
    const rest: Node[] = []
    addFormula(context, rest, formula, Style.text, false, drain)
    drain(rest)
    checkLine(context, width, height, depth)
    return plain && tags.length === 0 ? { ...canvas, width, height, depth } : undefined
  })
}
