// `\left`, `\middle` and `\right` (Appendix G, rule 19).
import { AtomClass, delimiter, type Fence, type Fenced, half, type Scaled, type Style, sizeOf } from '@noad/core'
import { axisHeight, type Context } from './context.ts'
import {
  DelimiterFlag,
  delimiterSize,
  findVariant,
  hasFlag,
  isNullDelimiter,
  isUnshifted,
  type Variant,
} from './delimiter.ts'
import { addList, addSpacing, startRun } from './list.ts'
import { type BoxNode, boxNode, kernNode, type Node } from './nodes.ts'
import { hpack } from './pack.ts'

const NULL_DELIMITER = delimiter(0, 0)
const PLACEHOLDER = kernNode(0)

export function layoutFenced(context: Context, { fences, lists }: Fenced, style: Style): BoxNode {
  const out: Node[] = []
  const run = startRun(out, style, true)
  const places: number[] = []
  for (let i = 0; i < fences.length; i++) {
    addSpacing(context, run, fences[i].class ?? (i === 0 ? AtomClass.open : AtomClass.close))
    places.push(out.length)
    out.push(PLACEHOLDER)
    if (i < lists.length) addList(context, run, lists[i], style, false)
  }
  const content = hpack(out)
  for (let i = 0; i < fences.length; i++) {
    const fence = fences[i]
    const sized = fence.height !== 0 || fence.depth !== 0
    out[places[i]] = sized ? sizedFence(context, fence, style) : fittedFence(context, fence, content, style)
  }
  return hpack(out)
}

/** A fence's glyph, centred on the baseline unless `\mathdelimitersmode` says to leave it. */
function findFence(context: Context, fence: Fence, size: Scaled, style: Style): Variant & { readonly moves: boolean } {
  const { delimiter = NULL_DELIMITER, paint } = fence
  const { box, italic, assembled } = findVariant(context, delimiter, sizeOf(style), size, 'vertical', style, paint)
  if (italic > context.fenceItalic) context.fenceItalic = italic
  const moves =
    !isNullDelimiter(delimiter) && !isUnshifted(context, assembled) && !hasFlag(context, DelimiterFlag.noFenceShift)
  if (moves) box.shift = half(box.height - box.depth)
  return { box, italic, assembled, moves }
}

function fittedFence(context: Context, fence: Fence, content: BoxNode, style: Style): BoxNode {
  const center = fence.noAxis ? 0 : axisHeight(context, style)
  const { box, moves } = findFence(context, fence, delimiterSize(context, content.height, content.depth, center), style)
  if (moves) box.shift -= center
  return box
}

/** A fence with `height` or `depth`. It takes that room whatever glyph is found, unless it is `exact`. */
function sizedFence(context: Context, fence: Fence, style: Style): BoxNode {
  const { box, assembled } = findFence(context, fence, fence.height + fence.depth, style)
  if (assembled) box.shift = fence.depth
  const height = fence.exact ? box.height - box.shift : fence.height
  const depth = fence.exact ? box.depth + box.shift : fence.depth
  const raise = fence.axis ? axisHeight(context, style) : 0
  box.shift -= raise
  return boxNode('hlist', [box], box.width, height + raise, depth - raise)
}
