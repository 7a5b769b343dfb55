// Boxes become glyphs and rules with positions.
import { DEFAULT_LIMITS, type Drawing, nameOverflow, POINT, type Scaled, type Tag } from '@noad/core'
import type { BoxNode, Decoration, RuleNode } from './nodes.ts'
import { glueSize } from './pack.ts'
import { addTransformed, type Canvas, MIRROR } from './transform.ts'

/** The tag of a row, with the baseline that the row came to have. */
export interface RowTag {
  readonly tag: Tag
  readonly box: BoxNode
  readonly y: Scaled
}

/** The length of a dash and of the gap after it, and how many a rule may have before they grow. */
const DASH = 3 * POINT
const MAX_DASHES = 200

/** Where everything in a box stands, from the box's reference point. */
export function place(box: BoxNode): Drawing {
  try {
    return placeWithTags(box, [])
  } catch (error) {
    throw nameOverflow(error, DEFAULT_LIMITS, 0)
  }
}

/** Also collects the tags of rows in `tags`. */
export function placeWithTags(box: BoxNode, tags: RowTag[]): Drawing {
  const canvas = emptyCanvas(box.width, box.height, box.depth)
  placeBox(canvas, tags, box, 0, 0)
  return canvas
}

export function emptyCanvas(width: Scaled, height: Scaled, depth: Scaled): Canvas {
  return { width, height, depth, backgrounds: [], glyphs: [], rules: [], strokes: [], texts: [] }
}

export function placeBox(canvas: Canvas, tags: RowTag[], box: BoxNode, x: Scaled, y: Scaled): void {
  if (box.decoration) placeDecorated(canvas, tags, box, box.decoration, x, y)
  else if (box.type === 'hlist') placeHorizontal(canvas, tags, box, x, y)
  else placeVertical(canvas, tags, box, x, y)
}

function placeHorizontal(canvas: Canvas, tags: RowTag[], box: BoxNode, left: Scaled, y: Scaled): void {
  const { list } = box
  let x = left
  for (let i = 0; i < list.length; i++) {
    const node = list[i]
    switch (node.type) {
      case 'glyph':
        canvas.glyphs.push({ glyph: node.glyph, x, y, paint: node.paint, mirrored: false, piece: node.piece })
        x += node.glyph.width
        break
      case 'hlist':
      case 'vlist':
        placeBox(canvas, tags, node, x, y + node.shift)
        x += node.width
        break
      case 'kern':
        x += node.width
        break
      case 'glue':
      case 'rule': {
        const width = node.type === 'glue' ? glueSize(node, box) : (node.width ?? 0)
        const rule = node.type === 'glue' ? node.leader : node
        if (rule) {
          const height = rule.height ?? box.height
          placeRule(canvas, rule, x, y - height, width, height + (rule.depth ?? box.depth))
        }
        x += width
        break
      }
      case 'text': {
        const { text, width, size, style, paint } = node
        canvas.texts.push({ text, x, y, width, size, style, paint })
        x += width
      }
    }
  }
}

function placeVertical(canvas: Canvas, tags: RowTag[], box: BoxNode, x: Scaled, baseline: Scaled): void {
  const { list } = box
  let y = baseline - box.height
  for (let i = 0; i < list.length; i++) {
    const node = list[i]
    switch (node.type) {
      case 'hlist':
      case 'vlist':
        placeBox(canvas, tags, node, x + node.shift, y + node.height)
        y += node.height + node.depth
        break
      case 'kern':
        y += node.width
        break
      case 'glue':
      case 'rule': {
        const height = node.type === 'glue' ? glueSize(node, box) : (node.height ?? 0) + (node.depth ?? 0)
        const rule = node.type === 'glue' ? node.leader : node
        if (rule) placeRule(canvas, rule, x, y, rule.width ?? box.width, height)
        y += height
      }
    }
  }
}

function placeRule(canvas: Canvas, rule: RuleNode, x: Scaled, y: Scaled, width: Scaled, height: Scaled): void {
  if (width <= 0 || height <= 0) return
  const { paint } = rule
  if (!rule.dashed) {
    canvas.rules.push({ x, y, width, height, paint })
    return
  }
  // Half a gap at either end keeps the rhythm from one row's rule to the next.
  const length = Math.max(width, height)
  const count = Math.min(Math.max(Math.round(length / (2 * DASH)), 1), MAX_DASHES)
  const dash = Math.round(length / count / 2)
  for (let i = 0; i < count; i++) {
    const start = Math.round(((i + 0.25) * length) / count)
    if (width > height) canvas.rules.push({ x: x + start, y, width: dash, height, paint })
    else canvas.rules.push({ x, y: y + start, width, height: dash, paint })
  }
}

function placeDecorated(
  canvas: Canvas,
  tags: RowTag[],
  box: BoxNode,
  { background, strokes, mirrored, transform, tag }: Decoration,
  x: Scaled,
  y: Scaled,
): void {
  if (tag) tags.push({ tag: tag.tag, box: tag.box, y })
  if (background) canvas.backgrounds.push({ ...background, x: x + background.x, y: y + background.y })
  const plain = { ...box, decoration: undefined }
  const matrix = mirrored ? MIRROR : transform
  if (matrix) {
    const inner: RowTag[] = []
    addTransformed(canvas, placeWithTags(plain, inner), matrix, mirrored ? x + box.width : x, y)
    for (const row of inner) tags.push({ ...row, y: y + Math.round(matrix[3] * row.y) })
  } else placeBox(canvas, tags, plain, x, y)
  for (const stroke of strokes) {
    canvas.strokes.push({ ...stroke, points: stroke.points.map((value, i) => value + (i % 2 === 0 ? x : y)) })
  }
}
