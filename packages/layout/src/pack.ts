// Measuring lists and setting their glue.
import { type GlueOrder, glue, MAX_DIMENSION, POINT, type Scaled } from '@noad/core'
import { type BoxNode, boxNode, type GlueNode, glueNode, type HList, kernNode, type Node } from './nodes.ts'

/** `\hfil`. */
export const FIL: GlueNode = glueNode(glue(0, POINT, 0, 2))
/** `\hss`. */
const FIL_BOTH_WAYS = glueNode(glue(0, POINT, POINT, 2, 2))

/** `\hbox` at its natural width. */
export function hpack(list: readonly Node[]): HList {
  let width = 0
  let height = 0
  let depth = 0
  for (let i = 0; i < list.length; i++) {
    const node = list[i]
    let above = 0
    let below = 0
    switch (node.type) {
      case 'glyph':
        width += node.glyph.width
        above = node.glyph.height
        below = node.glyph.depth
        break
      case 'hlist':
      case 'vlist':
        width += node.width
        above = node.height - node.shift
        below = node.depth + node.shift
        break
      case 'kern':
        width += node.width
        break
      case 'glue':
        width += node.glue.width
        above = node.leader?.height ?? 0
        below = node.leader?.depth ?? 0
        break
      case 'rule':
      case 'text':
        width += node.width ?? 0
        above = node.height ?? 0
        below = node.depth ?? 0
    }
    if (above > height) height = above
    if (below > depth) depth = below
  }
  return boxNode('hlist', list, width, height, depth)
}

/** `\vbox` at its natural height. */
export function vpack(list: readonly Node[]): BoxNode {
  let width = 0
  let height = 0
  let depth = 0
  for (let i = 0; i < list.length; i++) {
    const node = list[i]
    switch (node.type) {
      case 'hlist':
      case 'vlist':
        height += depth + node.height
        depth = node.depth
        width = Math.max(width, node.width + node.shift)
        break
      case 'rule':
        height += depth + (node.height ?? 0)
        depth = node.depth ?? 0
        width = Math.max(width, node.width ?? 0)
        break
      case 'kern':
        height += depth + node.width
        depth = 0
        break
      case 'glue':
        height += depth + node.glue.width
        depth = 0
        width = Math.max(width, node.leader?.width ?? 0)
    }
  }
  return boxNode('vlist', list, width, height, depth)
}

/** Brings a box from its natural width (or height, if vertical) to `size`. Only the most infinite glue gives. */
export function setGlue<Box extends BoxNode>(box: Box, size: Scaled): Box {
  const excess = size - (box.type === 'hlist' ? box.width : box.height)
  if (excess === 0) return box
  if (box.type === 'hlist') box.width = size
  else box.height = size
  const totals = [0, 0, 0, 0, 0]
  for (const node of box.list) {
    if (node.type !== 'glue') continue
    if (excess > 0) totals[node.glue.stretchOrder] += node.glue.stretch
    else totals[node.glue.shrinkOrder] += node.glue.shrink
  }
  let order = 4
  while (order > 0 && totals[order] === 0) order--
  if (totals[order] === 0) return box
  box.glueOrder = order as GlueOrder
  box.glueSign = excess > 0 ? 1 : -1
  // Finite glue never shrinks by more than it says.
  box.glueSet = order === 0 && totals[0] < -excess && excess < 0 ? 1 : Math.abs(excess) / totals[order]
  return box
}

/** The size that glue has in a box whose glue is set. */
export function glueSize({ glue }: GlueNode, { glueSet, glueSign, glueOrder }: BoxNode): Scaled {
  if (glueSign === 0 || glueOrder !== (glueSign > 0 ? glue.stretchOrder : glue.shrinkOrder)) return glue.width
  // Stretches that nearly cancel out would grow without bound.
  const change = glueSet * (glueSign > 0 ? glue.stretch : -glue.shrink)
  return glue.width + Math.round(Math.max(Math.min(change, MAX_DIMENSION), -MAX_DIMENSION))
}

/**
 * Centres a box in a width. TeX unpacks the box to do it, so that `\hfill` in a numerator has an effect, and a height or
 * depth that was set by hand is measured anew.
 */
export function rebox(box: BoxNode, width: Scaled): BoxNode {
  if (box.width === width || box.list.length === 0) {
    box.width = width
    return box
  }
  const content = box.type === 'vlist' || box.decoration ? [box] : box.list
  const list: Node[] = [FIL_BOTH_WAYS]
  for (let i = 0; i < content.length; i++) list.push(content[i])
  const only = content[0]
  if (content.length === 1 && only.type === 'glyph' && only.glyph.width !== box.width) {
    list.push(kernNode(box.width - only.glyph.width))
  }
  list.push(FIL_BOTH_WAYS)
  return setGlue(hpack(list), width)
}

/** Two boxes of a vertical list with their baselines `up` above and `down` below its own. */
export function stack(upper: BoxNode, up: Scaled, lower: BoxNode, down: Scaled): BoxNode {
  const between = kernNode(up - upper.depth - (lower.height - down))
  return boxNode('vlist', [upper, between, lower], upper.width, up + upper.height, lower.depth + down)
}

/** Moves the baseline of a vertical box, which keeps its total size. */
export function withHeight(box: BoxNode, height: Scaled): BoxNode {
  box.depth += box.height - height
  box.height = height
  return box
}
