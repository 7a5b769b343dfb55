// `\mathdir TRT`. As in LuaTeX the boxes are those of left-to-right math, and each is filled from its right edge.
import { type Glyph, type HorizontalItem, lazyPattern, type Style } from '@noad/core'
import { addHorizontalItems } from './box.ts'
import { isForcedBreak } from './breaks.ts'
import type { Context } from './context.ts'
import { type BoxNode, boxNode, decorated, isBox, kernNode, type Node, shifted } from './nodes.ts'
import { glueSize, hpack } from './pack.ts'

/** Unicode's mirrored characters, and the brackets that lie over and under a formula. */
const MIRRORED = lazyPattern('[\\p{Bidi_M}\\u23b4\\u23b5\\u23dc-\\u23e1]')
const leftToRight = new WeakSet<BoxNode>()

/** A bracket, a radical or a sign such as < faces the other way, in all its sizes. */
export function noteMirrored(mirrored: Set<Glyph>, first: Glyph | undefined, unicode: number): void {
  if (!first || mirrored.has(first) || unicode > 0x10ffff || !MIRRORED().test(String.fromCodePoint(unicode))) return
  for (let glyph: Glyph | undefined = first; glyph; glyph = glyph.next) {
    mirrored.add(glyph)
    for (const part of glyph.verticalParts ?? glyph.horizontalParts ?? []) mirrored.add(part.glyph)
  }
}

/** Marks a box as one that right-to-left math moves as a whole. */
export function keepOrder(box: BoxNode): BoxNode {
  leftToRight.add(box)
  return box
}

/** Adds a list from right to left. Its lines, if it has forced breaks, stay in order. */
export function addReversed(out: Node[], list: readonly Node[], mirrored: Set<Glyph>): void {
  let from = 0
  for (let to = 0; to <= list.length; to++) {
    if (to < list.length && !isForcedBreak(list[to])) continue
    for (let i = to - 1; i >= from; i--) out.push(flip(list[i], mirrored))
    if (to < list.length) out.push(list[to])
    // The space between two atoms goes at a break.
    const next = list[to + 1]
    from = next?.type === 'glue' && next.automatic ? to + 2 : to + 1
  }
}

function flip(node: Node, mirrored: Set<Glyph>): Node {
  if (node.type === 'glyph' && mirrored.has(node.glyph)) return decorated(hpack([node]), { mirrored: true })
  if (!isBox(node) || leftToRight.has(node) || node.decoration?.transform) return node
  // An arrow keeps its direction, and so its pieces keep their order.
  const first = node.type === 'hlist' && node.list[0]?.type === 'hlist' ? node.list[0].list[0] : undefined
  if (first?.type === 'glyph' && first.piece && !mirrored.has(first.glyph)) return node
  const { width, decoration } = node
  let list: Node[]
  if (node.type === 'vlist') list = node.list.map((item) => fromRight(flip(item, mirrored), width))
  else {
    let spare = width - hpack(node.list).width
    for (const item of node.list) if (item.type === 'glue') spare -= glueSize(item, node) - item.glue.width
    list = [...node.list.map((item) => flip(item, mirrored)), kernNode(spare)].reverse()
  }
  const box = { ...node, list }
  if (!decoration) return box
  const strokes = decoration.strokes.map((stroke) => ({
    ...stroke,
    points: stroke.points.map((value, i) => (i % 2 ? value : width - value)),
  }))
  return decorated(box, { ...decoration, strokes })
}

/** An item of a vertical list, as far from its right edge as it was from the left. */
function fromRight(node: Node, width: number): Node {
  if (isBox(node)) return shifted(node, width - node.shift - node.width)
  if (node.type !== 'rule' || node.width === undefined) return node
  return shifted(boxNode('vlist', [node], node.width, node.height ?? 0, node.depth ?? 0), width - node.width)
}

export const isText = ({ type }: HorizontalItem): boolean =>
  type === 'text' || type === 'textAccent' || type === 'fontChar'

/** Text has an order of its own, so each phrase between formulas and boxes moves as a whole. */
export function addPhrases(context: Context, out: Node[], items: readonly HorizontalItem[], style: Style): void {
  const { mirrored } = context
  for (let from = 0, to = 1; from < items.length; from = to++) {
    if (!isText(items[from])) {
      addHorizontalItems(context, out, [items[from]], style)
      continue
    }
    for (let i = to; i < items.length; i++) {
      if (isText(items[i]) || items[i].type === 'italicCorrection') to = i + 1
      else if (items[i].type !== 'space' && items[i].type !== 'penalty') break
    }
    const phrase: Node[] = []
    context.mirrored = undefined
    addHorizontalItems(context, phrase, items.slice(from, to), style)
    context.mirrored = mirrored
    out.push(keepOrder(hpack(phrase)))
  }
}
