// `\hbox`, `\vbox` and `\vtop`, and what they hold. `style` is the math style around them.
import {
  type Box,
  BROWSER_BIDI,
  type HBox,
  type HorizontalItem,
  type Leading,
  type Scaled,
  type Style,
  type VBox,
} from '@noad/core'
import { layoutAlignment } from './alignment.ts'
import { type Context, checkBox, checkLength, countNodes } from './context.ts'
import { layoutEnclosure } from './enclosure.ts'
import { layoutFigure } from './figure.ts'
import { addFormula } from './formula.ts'
import { addPhrases, isText } from './math-direction.ts'
import { type BoxNode, boxNode, isBox, kernNode, type Node, penaltyNode } from './nodes.ts'
import { hpack, setGlue, vpack, withHeight } from './pack.ts'
import { kernedSpace } from './space-kern.ts'
import { layoutRule, layoutSpace } from './spacing.ts'
import { addFontChar, addText, addTextAccent } from './text.ts'
import { addDirected } from './text-direction.ts'

/** Stands for TeX's math nodes, which keep a formula's characters from counting as those of the box around it. */
const FORMULA_EDGE = kernNode(0)

export function layoutBox(context: Context, box: Box, style: Style): BoxNode {
  switch (box.type) {
    case 'hbox':
      return checkBox(context, layoutHBox(context, box, style))
    case 'vbox':
      return checkBox(context, layoutVBox(context, box, style))
    case 'alignment':
      return layoutAlignment(context, box, style)
    case 'enclosure':
      return checkBox(context, layoutEnclosure(context, box, style))
    case 'figure':
      return checkBox(context, layoutFigure(context, box, style))
  }
}

function layoutHBox(context: Context, item: HBox, style: Style): BoxNode {
  const list: Node[] = []
  addHorizontalItems(context, list, item.list, style)
  const natural = hpack(list)
  const width = item.to ?? natural.width + item.spread
  const box = item.phantom ? boxNode('hlist', [], width, natural.height, natural.depth) : setGlue(natural, width)
  box.height = item.height ?? box.height
  box.depth = item.depth ?? box.depth
  box.shift = checkLength(context, item.shift)
  return box
}

/** With `penalties`, formulas are marked where a line may break. */
export function addHorizontalItems(
  context: Context,
  out: Node[],
  items: readonly HorizontalItem[],
  style: Style,
  penalties = false,
): void {
  if (context.mirrored && items.some(isText)) {
    addPhrases(context, out, items, style)
    return
  }
  countNodes(context, items.length + 1)
  const { bidi = BROWSER_BIDI } = context.environment
  const directed = bidi.directions(items)
  if (directed) addDirected(context, out, bidi, directed, false, penalties, style)
  else addInOrder(context, out, items, style, penalties)
}

export function addInOrder(
  context: Context,
  out: Node[],
  items: readonly HorizontalItem[],
  style: Style,
  penalties: boolean,
): void {
  for (let at = 0; at < items.length; at++) {
    const item = items[at]
    switch (item.type) {
      case 'text':
        addText(context, out, item.text, item.font, item.font.size, item.style, item.paint)
        break
      case 'formula':
        out.push(FORMULA_EDGE)
        addFormula(context, out, item, style, penalties)
        out.push(FORMULA_EDGE)
        break
      case 'space':
        out.push(layoutSpace(context, kernedSpace(items[at - 1], item, items[at + 1]), style))
        break
      case 'rule':
        out.push(layoutRule(context, item))
        break
      case 'penalty':
        out.push(penaltyNode(item.penalty, item.below))
        break
      case 'fontChar':
        addFontChar(context, out, item)
        break
      case 'textAccent':
        addTextAccent(context, out, item)
        break
      case 'italicCorrection': {
        const last = out.at(-1)
        if (last?.type === 'glyph') out.push(kernNode(last.glyph.italic))
        break
      }
      default:
        out.push(layoutBox(context, item, style))
    }
  }
}

function layoutVBox(context: Context, item: VBox, style: Style): BoxNode {
  countNodes(context, item.list.length + 1)
  const nodes = item.list.map((part): Node => {
    if (part.type === 'space') return layoutSpace(context, part, style)
    return part.type === 'rule' ? layoutRule(context, part) : layoutBox(context, part, style)
  })
  const natural = vpack(withLeading(nodes, item.leading))
  const box = setGlue(natural, item.to ?? natural.height + item.spread)
  box.shift = checkLength(context, item.shift)
  return item.baseline === 'top' ? alignTop(box) : box
}

/** `\vtop`: the baseline is that of the first item if it is a box or rule, and else the top. */
export function alignTop(box: BoxNode): BoxNode {
  const first = box.list[0]
  return withHeight(box, first && (isBox(first) || first.type === 'rule') ? (first.height ?? 0) : 0)
}

export function interlineSpace(depth: Scaled, height: Scaled, leading: Leading | undefined): Scaled {
  if (!leading) return 0
  const space = leading.baselineSkip - depth - height
  return space < leading.lineSkipLimit ? leading.lineSkip : space
}

/** Puts interline space between the boxes of a vertical list; none goes after a rule. */
export function withLeading(nodes: readonly Node[], leading: Leading | undefined): readonly Node[] {
  if (!leading) return nodes
  const list: Node[] = []
  let depth: Scaled | undefined
  for (const node of nodes) {
    if (isBox(node)) {
      if (depth !== undefined) list.push(kernNode(interlineSpace(depth, node.height, leading)))
      depth = node.depth
    } else if (node.type === 'rule') depth = undefined
    list.push(node)
  }
  return list
}
