// Positions: `[rd]`, `"1,2"` or `"name"`, and what moves them, as in `[r]+<0ex,1ex>`.
import { type HBox, Style } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, OPEN, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole } from '../../../tex/lists/arguments.ts'
import { type Address, hop, readLabel } from '../../diagram/cells.ts'
import { type Node, pointNode } from '../../diagram/nodes.ts'
import { cornersOf, extentOf, plus } from '../../diagram/points.ts'
import type { End } from '../../diagram/reading.ts'
import type { Drawing, Reading } from './context.ts'
import { addShape, drop, type Modifiers, scanModifiers, shapeOf, type XyObject } from './objects.ts'
import { scanVector, take, textUntil, upcoming } from './scan.ts'

export interface Position {
  /** What it stands for in MathML. */
  readonly end: End
  /** To be called once, since it may draw. */
  locate(drawing: Drawing): Node
}

export function entryAt(reading: Reading, address: Address): Position {
  reading.targets.push([address, reading.p.offset])
  return { end: address, locate: (drawing) => drawing.entry(address) }
}

/** The rest of `[rd]` or `[1,-2]`. */
export function scanHop(reading: Reading, owner: Token): Position {
  const { p, address } = reading
  const text = textUntil(p, owner, ']').replaceAll(' ', '')
  const [, down, across] = /^([-+]?\d+),([-+]?\d+)$/.exec(text) ?? []
  const target: Address | undefined = down
    ? [address[0] + Number(down), address[1] + Number(across)]
    : hop(address, text)
  return entryAt(
    reading,
    target ?? p.fail('invalid-argument', `An arrow's target is made of u, d, l and r, or two numbers, not [${text}]`),
  )
}

/** Math in the style that `\objectstyle` or `\labelstyle` gives. */
export function styledBox(p: Parser, tokens: readonly Token[], kind: 'object' | 'label', { paint }: Modifiers): HBox {
  const own = p.state.meaning(`\\${kind}style`) ? tokenize(`\\${kind}style`) : []
  return readLabel(p, [...own, ...tokens], kind === 'label' ? Style.script : Style.text, { paint })
}

/** What follows an object's modifiers, as TeX: a group, or a command such as `\txt` up to the end of its group. */
export function scanObjectText(p: Parser, owner: Token, modifiers: Modifiers): Token[] {
  if (upcoming(p) === '{') return p.readArgument(owner)
  const head = [p.argumentStart(owner)]
  while (upcoming(p) !== '{') head.push(p.argumentStart(owner))
  const body = p.readArgument(owner)
  if (head[0].name !== '\\frm') return [...head, OPEN, ...body, CLOSE]
  if (body.length > 0) addShape(p, modifiers, `F${showTokens(body)}`)
  return []
}

function scanBase(reading: Reading, owner: Token, current: Position): Position | undefined {
  const { p, names } = reading
  if (take(p, '[')) return scanHop(reading, owner)
  if (take(p, '"')) {
    const name = textUntil(p, owner, '"')
    const [, row, column] = /^(\d+),(\d+)$/.exec(name) ?? []
    if (row) return entryAt(reading, [Number(row) - 1, Number(column) - 1])
    if (!names.has(name)) p.fail('invalid-argument', `No earlier position of this diagram is named "${name}"`)
    // A name that an arrow gives is not there yet for that arrow's own ends.
    return { end: names.get(name), locate: (drawing) => drawing.names.get(name) ?? drawing.entry([0, 0]) }
  }
  if (upcoming(p) !== '{') return undefined
  p.enter()
  const inner = scanWhole(p, owner, p.readArgument(owner), () => scanPosition(reading, owner, current))
  p.leave()
  return inner
}

type Change = (node: Node, drawing: Drawing) => Node

/** The rest of `="name"`. */
export function scanName(reading: Reading, owner: Token, end: End): string {
  const name = textUntil(reading.p, owner, '"')
  reading.names.set(name, end)
  return name
}

/** What follows an operator. Undefined if that is nothing which it takes, so that it is part of the entry's math. */
function scanChange(reading: Reading, owner: Token, sign: string, base: Position): Change | undefined {
  const { p } = reading
  if (sign === '=') {
    const name = take(p, '"') && scanName(reading, owner, base.end)
    return name === undefined ? undefined : (node, { names }) => names.set(name, node).get(name) as Node
  }
  if (sign === '*') {
    const modifiers = scanModifiers(p, owner, reading.setup.lengths.M)
    const isFrame = upcoming(p) === '\\frm'
    const content = styledBox(p, scanObjectText(p, owner, modifiers), 'object', modifiers)
    const object: XyObject = { ...modifiers, box: reading.boxes.push(content) - 1 }
    reading.extras.push(content)
    return (node, { scene }) => drop(scene, object, shapeOf(scene, object, isFrame ? node : undefined), node.center)
  }
  const vector = sign === '.' ? undefined : scanVector(p, owner)
  if (vector && sign === '!') return (node) => ({ ...node, center: plus(node.center, vector(node, [1, 0])) })
  const times = sign === '-' ? -1 : 1
  if (vector) return (node) => pointNode(plus(node.center, vector(node, [1, 0]), times))
  const other = sign === '!' ? undefined : scanBase(reading, owner, base)
  if (other === undefined) return undefined
  if (sign !== '.') return (node, drawing) => pointNode(plus(node.center, other.locate(drawing).center, times))
  return (node, drawing) => ({ ...extentOf([node, other.locate(drawing)].flatMap(cornersOf)), center: node.center })
}

/** A position. With nothing to start it, it starts from `current`, and is that very one if nothing moves it either. */
export function scanPosition(reading: Reading, owner: Token, current: Position): Position {
  const { p } = reading
  const absolute = /^[<(0]$/.test(upcoming(p)) ? scanVector(p, owner) : undefined
  const base: Position = absolute
    ? { end: undefined, locate: () => pointNode(absolute(pointNode([0, 0]), [1, 0])) }
    : (scanBase(reading, owner, current) ?? current)
  const changes: Change[] = []
  for (let sign = take(p, '+-!.*='); sign; sign = take(p, '+-!.*=')) {
    const change = scanChange(reading, owner, sign, base)
    if (change === undefined) {
      p.insert(sign)
      break
    }
    p.spend(10)
    changes.push(change)
  }
  if (changes.length === 0) return base
  return {
    end: base.end,
    locate: (drawing) => changes.reduce((node, change) => change(node, drawing), base.locate(drawing)),
  }
}
