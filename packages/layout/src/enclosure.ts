// Frames, backgrounds and strikes.
import { type Enclosure, type Notation, type PlacedStroke, POINT, type Scaled, type Style } from '@noad/core'
import { layoutBox } from './box.ts'
import type { Context } from './context.ts'
import { type BoxNode, boxNode, decorated, horizontalRule, kernNode, type Node } from './nodes.ts'
import { hpack, vpack, withHeight } from './pack.ts'

/** A strike is at least this wide and high, and reaches this far beyond what it strikes. */
const STRIKE_MIN_WIDTH = 2 * POINT
const STRIKE_MIN_HEIGHT = 6 * POINT
const STRIKE_OVERSHOOT = POINT
const ARROW_OVERSHOOT = 4 * POINT
const ARROW_HEAD = 3 * POINT
const ARROW_HEAD_ANGLE = Math.PI / 8

export function layoutEnclosure(context: Context, enclosure: Enclosure, style: Style): BoxNode {
  const { notations, padding, thickness, paint } = enclosure
  const has = (notation: Notation): boolean => notations.includes(notation)
  const inner = layoutBox(context, enclosure.content, style)
  const content = inner.shift === 0 ? inner : hpack([inner])
  if (has('mirror')) decorated(content, { mirrored: true })

  const padded = has('box') || has('actuarial') || has('phasor') || has('circle') || enclosure.background !== undefined
  const margin = padded ? padding : 0
  const total = content.height + content.depth
  // An ellipse through the corners of a rectangle is √2 times its size.
  const bulge = (length: Scaled): Scaled => (has('circle') ? Math.round((length * (Math.SQRT2 - 1)) / 2) : 0)
  const slope = has('phasor') ? Math.round((total + 2 * margin) / 2) : 0
  const left = (has('actuarial') && !has('box') ? 0 : margin) + bulge(content.width) + slope
  const right = margin + bulge(content.width)
  const height = content.height + margin + bulge(total)
  const depth = content.depth + margin + bulge(total)
  const width = left + content.width + right
  const box = boxNode('hlist', left === 0 ? [content] : [kernNode(left), content], width, height, depth)

  const strokes: PlacedStroke[] = []
  const stroke = (shape: PlacedStroke['shape'], points: number[]): void => {
    strokes.push({ shape, points: points.map(Math.round), thickness, paint })
  }
  const x = left + content.width / 2
  const y = (content.depth - content.height) / 2
  const dx = Math.max(content.width, STRIKE_MIN_WIDTH) / 2 + STRIKE_OVERSHOOT
  const dy = Math.max(total, STRIKE_MIN_HEIGHT) / 2 + STRIKE_OVERSHOOT
  const inset = thickness / 2
  if (has('upStrike')) stroke('line', [x - dx, y + dy, x + dx, y - dy])
  if (has('downStrike')) stroke('line', [x - dx, y - dy, x + dx, y + dy])
  if (has('horizontalStrike')) stroke('line', [left, y, left + content.width, y])
  if (has('upArrow')) for (const points of arrow(x, y, dx, dy)) stroke('line', points)
  if (has('actuarial')) stroke('line', [0, inset - height, width - inset, inset - height, width - inset, depth])
  if (has('phasor')) stroke('line', [slope, inset - height, inset, depth - inset, width, depth - inset])
  if (has('circle')) stroke('ellipse', [inset, inset - height, width - inset, depth - inset])

  const color = enclosure.background
  const fill = { color, href: undefined, embolden: false }
  const background = color === undefined ? undefined : { x: 0, y: -height, width, height: height + depth, paint: fill }
  if (background || strokes.length > 0) decorated(box, { background, strokes })
  return hpack([has('box') ? framed(box, enclosure) : box])
}

/** A shaft through (x, y) and its head. */
function arrow(x: number, y: number, dx: number, dy: number): number[][] {
  const angle = Math.atan2(dy, dx)
  const tipX = x + dx + ARROW_OVERSHOOT * Math.cos(angle)
  const tipY = y - dy - ARROW_OVERSHOOT * Math.sin(angle)
  const barb = (turn: number): number[] => [
    tipX - ARROW_HEAD * Math.cos(angle + turn),
    tipY + ARROW_HEAD * Math.sin(angle + turn),
  ]
  return [
    [x - dx, y + dy, tipX, tipY],
    [...barb(ARROW_HEAD_ANGLE), tipX, tipY, ...barb(-ARROW_HEAD_ANGLE)],
  ]
}

/** As in `\fbox`, the upright rules stand between the level ones. */
function framed(box: BoxNode, { thickness, paint }: Enclosure): BoxNode {
  const level = horizontalRule(thickness, paint)
  const upright: Node = { type: 'rule', width: thickness, height: undefined, depth: undefined, dashed: false, paint }
  const middle = boxNode('hlist', [upright, box, upright], box.width + 2 * thickness, box.height, box.depth)
  return withHeight(vpack([level, middle, level]), box.height + thickness)
}
