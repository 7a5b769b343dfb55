// Objects: a box with modifiers, as in `*++[o][F]{A}`.
import type { Paint } from '@noad/core'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { commandToken, type Token } from '../../../tex/kernel/tokens.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { warnIgnored } from '../../diagram/cells.ts'
import { moved, type Node, outlineOf } from '../../diagram/nodes.ts'
import { grown, middleOf, minus, type Point, plus } from '../../diagram/points.ts'
import type { Scene } from '../../diagram/scene.ts'
import { colorNamed } from '../xcolor/colors.ts'
import { kindOf, SPACING, THICKNESS } from './forms.ts'
import { scanOperation, scanVector, take, textUntil } from './scan.ts'

export interface Modifiers {
  /** What is done to the object's node, in order. */
  readonly changes: ((node: Node) => Node)[]
  frame?: { readonly lines: number; readonly dash: readonly number[] | undefined }
  paint: Paint | undefined
}

/** A box by its index among the figure's. */
export interface XyObject extends Modifiers {
  readonly box: number
}

/** A paint, or undefined if the name is no colour. */
export function paintNamed(p: Parser, name: string): Paint | undefined {
  const count = p.warnings.length
  const color = colorNamed(p, commandToken(name), name)
  return p.warnings.splice(count).length > 0 || color === undefined ? undefined : repaint(p.paint, { color })
}

/** `[l]` makes an object stick out to the left of where it is put, and so on. */
function stickingOut(side: string, node: Node): Node {
  const { left, right, bottom, top } = node
  const [x, y] = side === 'c' ? middleOf(node) : node.center
  const reach = Math.min(right - left, top - bottom) / 2
  const centers: Record<string, Point> = {
    l: [right - reach, y],
    r: [left + reach, y],
    u: [x, bottom + reach],
    d: [x, top - reach],
  }
  return { ...node, center: centers[side] ?? [x, y] }
}

/** What stands in a modifier's brackets. */
export function addShape(p: Parser, modifiers: Modifiers, name: string): void {
  const [, style] = /^F(o|[-.=]*)(?:,|:.*)?$/.exec(name) ?? []
  const frame = style === undefined ? undefined : kindOf(style === '' || style === 'o' ? '-' : style, '')
  if (frame) modifiers.frame = frame
  if (name === 'o' || name === 'Fo') modifiers.changes.push((node) => ({ ...node, round: true }))
  else if (/^[lrudc]$/.test(name)) modifiers.changes.push((node) => stickingOut(name, node))
  else if (!frame && name !== '') {
    const paint = paintNamed(p, name)
    if (paint) modifiers.paint = paint
    else warnIgnored(p, `The modifier [${name}]`, p.offset)
  }
}

/** Reads one modifier, if one is next. */
export function scanModifier(p: Parser, owner: Token, modifiers: Modifiers, margin: number): boolean {
  const isSet = p.peek().code === 0x3d
  const operation = scanOperation(p)
  if (operation) {
    const vector = scanVector(p, owner)
    modifiers.changes.push((node) => {
      const [width, height] = [node.right - node.left, node.top - node.bottom]
      const larger = Math.max(width, height)
      // With no size, an object grows by its margins, or is made square.
      const [x, y] =
        vector?.(node, [1, 0]) ?? (isSet || operation === Math.max ? [larger, larger] : [2 * margin, 2 * margin])
      const change = (old: number, given: number): number => (Math.max(operation(old, given), 0) - old) / 2
      return { ...node, ...grown(node, change(width, x), change(height, y)) }
    })
    return true
  }
  const sign = take(p, '![hi')
  if (sign === '[') addShape(p, modifiers, textUntil(p, owner, ']'))
  if (sign === '!') {
    const vector = scanVector(p, owner)
    if (vector) modifiers.changes.push((node) => ({ ...node, center: plus(node.center, vector(node, [1, 0])) }))
  }
  if (sign === 'i') warnIgnored(p, 'The modifier i', p.offset)
  return sign !== undefined
}

export function scanModifiers(p: Parser, owner: Token, margin: number): Modifiers {
  const modifiers: Modifiers = { changes: [], paint: p.paint }
  while (scanModifier(p, owner, modifiers, margin)) p.spend(4)
  return modifiers
}

/** An object's node about its box's reference point. Unless a start is given, it is the box, aimed at in its middle. */
export function shapeOf(scene: Scene, { box, changes }: XyObject, start?: Node): Node {
  const extent = scene.extentOf(box)
  scene.spend(changes.length)
  return changes.reduce((node, change) => change(node), start ?? { ...extent, center: middleOf(extent) })
}

/** Draws an object with the centre of its shape at a point, and gives its node there. */
export function drop(scene: Scene, { box, frame, paint }: XyObject, shape: Node, at: Point): Node {
  const origin = minus(at, shape.center)
  const node = moved(shape, origin)
  scene.place(box, origin)
  scene.reserve(node)
  for (let line = 0; frame && line < frame.lines; line++) {
    scene.mark(outlineOf({ ...node, ...grown(node, -line * SPACING) }), {
      thickness: THICKNESS,
      paint,
      dash: frame.dash,
    })
  }
  return node
}
