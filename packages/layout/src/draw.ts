// An equation as one picture.
import {
  BASE_SIZE,
  type Drawing,
  type Equation,
  type Formula,
  half,
  type Leading,
  POINT,
  Style,
  scale,
} from '@noad/core'
import { alignTop, layoutBox, withLeading } from './box.ts'
import { type Line, splitLines } from './breaks.ts'
import { type Context, checkLength, withContext } from './context.ts'
import { layoutLine } from './formula.ts'
import { drawLongLine } from './long-line.ts'
import { type BoxNode, kernNode, type Node, shifted } from './nodes.ts'
import { hpack, vpack } from './pack.ts'
import { placeWithTags, type RowTag } from './place.ts'

/** LaTeX's line spacing at 10pt, and the same opened up by `\jot` for the lines of a display. */
const TEXT_LEADING: Leading = { baselineSkip: 12 * POINT, lineSkip: POINT, lineSkipLimit: 0 }
export const DISPLAY_LEADING: Leading = { baselineSkip: 15 * POINT, lineSkip: 4 * POINT, lineSkipLimit: 3 * POINT }
const TAG_DISTANCE = 2 * BASE_SIZE
/** The noads of a long line. */
const LONG = 200

/** Forced breaks stack lines below the first, and tags stand to the right. Without either, it is TeX's box. */
export function draw(equation: Equation): Drawing {
  const isLong = equation.formula.list.length > LONG && !equation.tag
  return (isLong && drawLongLine(lineOf(equation))) || drawBoxes(equation)
}

function drawBoxes(equation: Equation): Drawing {
  return withContext(equation.formula, (context) => {
    const lines = layoutLines(context, equation, false)
    const box = lines.length === 1 ? lines[0] : stackLines(lines, equation.display)
    const tags: RowTag[] = []
    const drawing = placeWithTags(box, tags)
    if (equation.tag) {
      const y = lines.length === 1 ? 0 : box.depth - lines[lines.length - 1].depth
      tags.push({ tag: equation.tag, box: layoutBox(context, equation.tag.content, Style.text), y })
    }
    return tags.length === 0 ? drawing : placeWithTags(withTags(context, box, tags), [])
  })
}

/** `\mathsurround` is for text only. */
const lineOf = ({ formula, display }: Equation): Formula =>
  display && formula.surround ? { ...formula, surround: false } : formula

/** The formula, split at its forced breaks. */
export function layoutLines(context: Context, equation: Equation, penalties: boolean): Line[] {
  return splitLines(context, layoutLine(context, lineOf(equation), penalties))
}

function stackLines(lines: readonly Line[], display: boolean): BoxNode {
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0)
  if (display) for (const line of lines) line.shift = half(width - line.width)
  const list = lines.flatMap((line, i) => (line.below && i < lines.length - 1 ? [line, kernNode(line.below)] : [line]))
  return alignTop(vpack(withLeading(list, display ? DISPLAY_LEADING : TEXT_LEADING)))
}

/** The tags in a column of their own, flush right. */
function withTags(context: Context, box: BoxNode, tags: readonly RowTag[]): BoxNode {
  const width = tags.reduce((widest, tag) => Math.max(widest, tag.box.width), 0)
  const distance = checkLength(
    context,
    scale(TAG_DISTANCE, Math.max(context.environment.settings.mathEqNoGapStep, 0), 1000),
  )
  const list: Node[] = [box, kernNode(distance + width)]
  for (const tag of tags) list.push(kernNode(-tag.box.width), shifted(hpack([tag.box]), tag.y))
  return hpack(list)
}
