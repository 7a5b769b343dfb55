// `\rtwocell` and its family: two arrows between the same entries, and a double arrow from one to the other.
import type { HBox, Paint } from '@noad/core'
import { type Command, command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, isOther, showToken, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { type ArrowKind, drawArrow } from '../../diagram/arrows.ts'
import { type Address, hop, warnIgnored } from '../../diagram/cells.ts'
import { type Node, pointNode } from '../../diagram/nodes.ts'
import { between, extentOf, grown, heading, leftOf, type Point, plus } from '../../diagram/points.ts'
import type { Link } from '../../diagram/reading.ts'
import { type Connection, curved, straight, visiblePart } from './connections.ts'
import type { Drawing, Reading } from './context.ts'
import { lookOf } from './draw.ts'
import { PLAIN } from './forms.ts'
import { drop, shapeOf, type XyObject } from './objects.ts'
import { entryAt, scanHop, styledBox } from './positions.ts'
import { numberIn, take, tokensUntil, upcoming } from './scan.ts'

/** How far each kind bulges unless it is told, in nudges. */
const BULGES = { twocell: 3.5, uppertwocell: 7, lowertwocell: -7, compositemap: 3.5 }
type Kind = keyof typeof BULGES

const NUDGE = 5
/** Half the length of the double arrow, and how far beside it its label stands. */
const REACH = 5
const LABEL_OFFSET = 6
const COST = 150

interface Caption {
  readonly object: XyObject
  readonly content: HBox
  readonly nudge: number | undefined
}

interface TwoCell {
  readonly kind: Kind
  /** Undefined if the outer arrows are left out. */
  bulge: number | undefined
  outer: ArrowKind
  inner: ArrowKind | undefined
  /** Whether the double arrow points to the left of the outer ones. */
  rises: boolean
  above?: Caption
  below?: Caption
  middle?: Caption
}

/** A label, which may start with a nudge in angle brackets. */
function toCaption(reading: Reading, tokens: readonly Token[]): Caption {
  const { p } = reading
  const end = tokens.length > 0 && isOther(tokens[0], '<') ? tokens.findIndex((t) => isOther(t, '>')) : -1
  const written = showTokens(tokens.slice(1, Math.max(end, 0))).trim()
  const modifiers = { changes: [], paint: p.paint }
  const content = styledBox(p, written === '\\omit' ? [] : tokens.slice(end + 1), 'label', modifiers)
  const nudge = end < 0 || written === '\\omit' ? undefined : numberIn(p, written)
  return { object: { ...modifiers, box: reading.boxes.push(content) - 1 }, content, nudge }
}

const DOUBLE: ArrowKind = { ...PLAIN, lines: 2 }

/** The signs that may start the last argument. */
const STARTS: Readonly<Record<string, Partial<TwoCell>>> = {
  _: {},
  '^': { rises: true },
  '=': { inner: { ...DOUBLE, head: undefined } },
  '\\omit': { inner: undefined },
  "'": { inner: undefined },
  '`': { inner: undefined, outer: { ...PLAIN, head: undefined, tail: PLAIN.head } },
  '"': { inner: undefined, outer: { ...PLAIN, tail: PLAIN.head } },
  '!': { inner: undefined, outer: { ...PLAIN, head: undefined } },
}

function scanTwoCell(reading: Reading, owner: Token, kind: Kind): TwoCell {
  const { p } = reading
  const cell: TwoCell = { kind, bulge: BULGES[kind], outer: PLAIN, inner: DOUBLE, rises: false }
  for (;;) {
    const sign = upcoming(p) === '\\omit' ? p.next().name : take(p, '^_<~')
    if (sign === undefined) break
    if (sign === '^' || sign === '_') cell[sign === '^' ? 'above' : 'below'] = toCaption(reading, p.readArgument(owner))
    else if (sign === '~') {
      if (take(p, "^_'`!") !== '!') p.readArgument(owner)
      warnIgnored(p, `A ~ in ${showToken(owner)}`, p.offset)
    } else {
      const text = sign === '<' ? showTokens(tokensUntil(p, owner, '>')).trim() : sign
      cell.bulge = text === '\\omit' ? undefined : numberIn(p, text)
    }
  }
  if (upcoming(p) !== '{') return cell
  const tokens = p.readArgument(owner).filter((t, i) => i > 0 || t.category !== Category.space)
  const start = tokens.length > 0 ? showToken(tokens[0]) : ''
  const isSign = Object.hasOwn(STARTS, start)
  return { ...cell, ...(isSign ? STARTS[start] : {}), middle: toCaption(reading, tokens.slice(isSign ? 1 : 0)) }
}

function draw(drawing: Drawing, cell: TwoCell, from: Node, to: Node, paint: Paint | undefined): void {
  const { scene } = drawing
  const { kind, bulge, above, below, middle } = cell
  const along = heading(from.center, to.center)
  const at = (left: number, ahead = 0): Point =>
    plus(plus(between(from.center, to.center, 0.5), leftOf(along), left), along, ahead)
  const stroke = (connection: Connection, arrow: ArrowKind): void => {
    const path = visiblePart(connection)
    if (path) drawArrow(scene, path, lookOf(drawing, arrow, paint))
  }
  const caption = ({ object }: Caption, point: Point): void => {
    const shape = shapeOf(scene, object)
    drop(scene, object, { ...shape, ...grown(shape, 3) }, point)
  }
  const height = NUDGE * (bulge ?? 0)
  const outwards = height < 0 ? -1 : 1
  const isHalf = kind === 'uppertwocell' || kind === 'lowertwocell'

  if (kind === 'compositemap') {
    const corner = pointNode(at(height))
    const apex = { ...corner, ...grown(corner, 3) }
    scene.reserve(apex)
    for (const [start, end, label] of [
      [from, apex, below],
      [apex, to, above],
    ] as const) {
      const [a, b] = [start.center, end.center]
      if (bulge !== undefined) stroke(straight(start, end), cell.outer)
      if (label) caption(label, plus(between(a, b, 0.5), leftOf(heading(a, b)), outwards * NUDGE * (label.nudge ?? 1)))
    }
  } else {
    for (const side of bulge === undefined ? [] : isHalf ? [1] : [1, -1]) {
      stroke(curved(from, [at(side * height)], to), cell.outer)
      scene.reserve(extentOf([at(side * height)]))
    }
    for (const [label, side] of [
      [above, 1],
      [below, isHalf ? 1 : -1],
    ] as const) {
      if (label) caption(label, at(side * (height / 2 + outwards * NUDGE * (label.nudge ?? 1))))
    }
  }

  const center = middle?.nudge === undefined ? (isHalf ? height / 4 : 0) : -NUDGE * middle.nudge
  const sense = cell.rises ? -1 : 1
  const [start, end] = [at(center + sense * REACH), at(center - sense * REACH)]
  if (cell.inner) stroke(straight(pointNode(start), pointNode(end)), cell.inner)
  if (middle) caption(middle, at(center, cell.inner ? sense * LABEL_OFFSET : 0))
}

function addLinks(reading: Reading, cell: TwoCell, from: Address, to: Link['to']): void {
  const labelsOf = (...captions: (Caption | undefined)[]): HBox[] =>
    captions.flatMap((caption) => caption?.content ?? [])
  const outer = (...captions: (Caption | undefined)[]): Link => ({
    from,
    to,
    kind: cell.bulge === undefined ? undefined : cell.outer,
    labels: labelsOf(...captions),
  })
  const isPair = cell.kind === 'twocell' && cell.bulge !== undefined
  const arrows = isPair ? [outer(cell.above), outer(cell.below)] : [outer(cell.below, cell.above)]
  // Its other end is an arrow that is drawn apart, and not known here.
  const [left, right] = cell.bulge === undefined ? [] : cell.kind === 'lowertwocell' ? [undefined, ...arrows] : arrows
  const [start, end] = cell.rises ? [right, left] : [left, right]
  reading.links.push(...arrows, { from: start, to: end, kind: cell.inner, labels: labelsOf(cell.middle) })
}

const NAME = /^(x|[ud]{0,2}[lr]{0,2})(twocell|uppertwocell|lowertwocell|compositemap)$/

/** The command of such a name. `current` gives the matrix that it stands in. */
export function twoCellCommand(name: string, current: (p: Parser, t: Token) => Reading): Command | undefined {
  const [, steps, kind] = (name.endsWith('cell') || name.endsWith('map') ? NAME.exec(name) : null) ?? []
  if (!steps) return undefined
  return command((p, t) => {
    const reading = current(p, t)
    const { address } = reading
    const { paint } = p
    p.spend(COST)
    if (steps === 'x' && !take(p, '['))
      p.fail('missing-argument', `${showToken(t)} needs a target, such as [rrr]`, t.offset)
    const target = steps === 'x' ? scanHop(reading, t) : entryAt(reading, hop(address, steps) as Address)
    if (steps === 'x') p.readArgument(t)
    const cell = scanTwoCell(reading, t, kind as Kind)
    addLinks(reading, cell, address, target.end)
    reading.actions.push((drawing) => draw(drawing, cell, drawing.entry(address), target.locate(drawing), paint))
  })
}
