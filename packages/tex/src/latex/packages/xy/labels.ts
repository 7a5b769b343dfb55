// The labels of an arrow: `^` on its left, `_` on its right, and `|` in a gap.
import type { HBox, Paint } from '@noad/core'
import { showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole } from '../../../tex/lists/arguments.ts'
import { drawTipAt, type Look } from '../../diagram/arrows.ts'
import { readBareLabel, warnIgnored } from '../../diagram/cells.ts'
import { contains, type Node, pointNode } from '../../diagram/nodes.ts'
import { type Spot, spotAt } from '../../diagram/paths.ts'
import { grown, leftOf, middleOf, type Point, plus } from '../../diagram/points.ts'
import type { Link } from '../../diagram/reading.ts'
import type { Tip } from '../../diagram/tips.ts'
import { type Connection, type Place, parameterOf } from './connections.ts'
import type { Drawing, Reading } from './context.ts'
import { tipOf } from './forms.ts'
import { addShape, drop, type Modifiers, scanModifiers, shapeOf, type XyObject } from './objects.ts'
import { entryAt, type Position, scanName, scanObjectText, scanPosition, styledBox } from './positions.ts'
import { lengthIn, numberIn, take, textUntil, tokensUntil, upcoming } from './scan.ts'

export interface Label {
  /** 1 on the left, -1 on the right, 0 on the arrow. */
  readonly side: number
  readonly place: Place
  /** Two positions on a line, where the arrow meets which the label goes. */
  readonly crossing: readonly Position[] | undefined
  readonly object: XyObject | undefined
  /** A tip in place of a box, as in `|@{|}`. */
  readonly tip: Tip | undefined
  readonly names: readonly string[]
}

/** The statement that an arrow makes, while its labels are still being added. */
export type OpenLink = { -readonly [Key in keyof Link]: Link[Key] } & { readonly labels: HBox[] }

function scanCrossing(reading: Reading, owner: Token): Position[] {
  const { p } = reading
  return scanWhole(p, owner, p.readArgument(owner), () => {
    const own = entryAt(reading, reading.address)
    const first = scanPosition(reading, owner, own)
    return take(p, ';') ? [first, scanPosition(reading, owner, own)] : [own, first]
  })
}

function scanPlace(reading: Reading, owner: Token): Pick<Label, 'place' | 'crossing'> {
  const { p } = reading
  const place: Place = { fromStart: 0, fromEnd: 0, share: 0.5, slide: 0 }
  let crossing: Position[] | undefined
  for (let sign = take(p, '-<>(!/'); sign; sign = take(p, '<>(!/')) {
    if (sign === '-' || sign === '<') place.fromStart++
    if (sign === '-' || sign === '>') place.fromEnd++
    if (sign === '<' || sign === '>') place.share = sign === '<' ? 0 : 1
    else if (sign === '(') place.share = numberIn(p, textUntil(p, owner, ')'))
    else if (sign === '/') place.slide += lengthIn(p, owner, tokensUntil(p, owner, '/'))
    else if (sign === '!') crossing = scanCrossing(reading, owner)
  }
  return { place, crossing }
}

/** The rest of `@{|}` or `\dir{|}`. */
function scanTip({ p }: Reading, owner: Token): Tip | undefined {
  const variant = take(p, '^_123') ?? ''
  const name = showTokens(p.readArgument(owner))
  const tip = tipOf(name, variant, true)
  if (tip === null) warnIgnored(p, `The tip @{${name}}`, p.offset)
  return tip ?? undefined
}

const LABEL_COST = 20
const SIDES: Readonly<Record<string, number>> = { '^': 1, _: -1, '|': 0 }

/** A label, if one is next. */
export function scanLabel(reading: Reading, owner: Token, link: OpenLink, paint: Paint | undefined): Label | undefined {
  const { p } = reading
  const sign = take(p, '^_|')
  if (sign === undefined) return undefined
  p.spend(LABEL_COST)
  const where = scanPlace(reading, owner)
  const isObject = take(p, '*') !== undefined
  const modifiers: Modifiers = isObject ? scanModifiers(p, owner, reading.setup.lengths.M) : { changes: [], paint }
  while (take(p, '[')) addShape(p, modifiers, textUntil(p, owner, ']'))
  let [object, tip]: [XyObject?, Tip?] = []
  if (['@', '\\dir'].includes(upcoming(p))) {
    p.next()
    tip = scanTip(reading, owner)
  } else {
    const isBare = !isObject && /^\\(?!hole$)/.test(upcoming(p)) && !p.state.meaning('\\labelstyle')
    const text = isBare ? [] : isObject ? scanObjectText(p, owner, modifiers) : p.readArgument(owner)
    const content = isBare
      ? readBareLabel(p, owner, { paint: modifiers.paint })
      : styledBox(p, text, isObject ? 'object' : 'label', modifiers)
    object = { ...modifiers, box: reading.boxes.push(content) - 1 }
    if (showTokens(text).trim() !== '\\hole') link.labels.push(content)
  }
  const names: string[] = []
  while (take(p, '=')) {
    if (!take(p, '"')) {
      p.insert('=')
      break
    }
    names.push(scanName(reading, owner, link))
  }
  return { side: SIDES[sign], ...where, object, tip, names }
}

/** Xy-pic lets the arrow touch a label in its gap. */
const GAP_MARGIN = 1

/** Where a node's centre goes for its edge to touch a point, with the node in a direction from there. */
function beside(node: Node, point: Point, [x, y]: Point): Point {
  const { center, left, right, bottom, top } = node
  // The directions to the corners of a square are those to the node's corners, whatever its shape.
  const longer = node.round ? 1 : Math.max(Math.abs(x), Math.abs(y))
  const across = x > 0 ? center[0] - left : right - center[0]
  const up = y > 0 ? center[1] - bottom : top - center[1]
  return plus(point, [across * x, up * y], 1 / longer)
}

function place(
  drawing: Drawing,
  { side, object, tip }: Label,
  spot: Spot,
  margin: number,
  look: Look,
  firstLine: number,
): Node {
  const { scene } = drawing
  if (tip) drawTipAt(scene, tip, spot, look)
  if (object === undefined) return pointNode(spot.point)
  const shape = shapeOf(scene, object)
  if (side !== 0) {
    const padded = { ...shape, ...grown(shape, margin) }
    return drop(scene, object, padded, beside(padded, spot.point, plus([0, 0], leftOf(spot.direction), side)))
  }
  const node = drop(scene, object, shape, spot.point)
  const gap = { ...node, ...grown(node, GAP_MARGIN) }
  if (node.right > node.left)
    scene.erase({ extent: gap, cost: 1, contains: (point) => contains(gap, point) }, firstLine)
  return node
}

/** `firstLine` is the first of the scene's lines that belongs to the arrow. */
export function drawLabel(
  drawing: Drawing,
  label: Label,
  on: Connection,
  margin: number,
  look: Look,
  firstLine: number,
): void {
  drawing.scene.spend(4 * on.path.length)
  const crossing = label.crossing?.map((position) => position.locate(drawing).center)
  const node = place(drawing, label, spotAt(on.path, parameterOf(on, label.place, crossing)), margin, look, firstLine)
  for (const name of label.names) drawing.names.set(name, { ...node, center: middleOf(node) })
}
