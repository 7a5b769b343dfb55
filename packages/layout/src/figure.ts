// Boxes at places of a package's choosing: diagrams, and what is turned or scaled.
import type { Figure, Style } from '@noad/core'
import { layoutBox } from './box.ts'
import { type Context, checkLength, countNodes } from './context.ts'
import { type BoxNode, boxNode, decorated, kernNode, type Node, shifted } from './nodes.ts'
import { hpack } from './pack.ts'

export function layoutFigure(context: Context, figure: Figure, style: Style): BoxNode {
  const before = context.nodes
  const boxes = figure.boxes.map((box) => hpack([layoutBox(context, box, style)]))
  const inside = context.nodes - before
  const { width, height, depth, places, strokes } = figure.compose(boxes, (nodes) => countNodes(context, nodes))
  const list: Node[] = []
  let pen = 0
  places.forEach(({ x, y, transform }, index) => {
    const box = shifted(boxes[index], checkLength(context, y))
    list.push(kernNode(checkLength(context, x) - pen), transform ? decorated(box, { transform }) : box)
    pen = x + box.width
  })
  // Each transform goes over all that it holds once more.
  if (places.some(({ transform }) => transform)) countNodes(context, inside >> 4)
  for (const { points } of strokes) {
    countNodes(context, points.length >> 2)
    for (const value of points) checkLength(context, value)
  }
  // A box that is unpacked would lose its size.
  return hpack([decorated(boxNode('hlist', list, width, height, depth), { strokes })])
}
