// Quantum circuits: `\Qcircuit @C=1em @R=.7em { & \gate{H} & \qw }`.
import { type HBox, hbox, POINT, Style } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { command, type Handler, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, isOther, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole } from '../../../tex/lists/arguments.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { scanEquals, scanInteger } from '../../../tex/scan/numbers.ts'
import {
  type Address,
  axisOf,
  checkAddress,
  isBlank,
  readCell,
  readGrid,
  readLabel,
  warnIgnored,
} from '../../diagram/cells.ts'
import type { Point } from '../../diagram/points.ts'
import { Scene } from '../../diagram/scene.ts'
import { alignment, CENTER, singleCell } from '../../format/alignment.ts'
import { atomOf } from '../../format/build.ts'
import { template } from '../../format/macro-tools.ts'
import type { Package } from '../../package.ts'
import { type Circuit, drawCircuit, type Part, type Shape } from './draw.ts'

/** A part, and what MathML has in its place. */
interface Cell extends Part {
  readonly said: HBox[]
}

interface Reading {
  readonly boxes: HBox[]
  readonly targets: [Address, number][]
  cell: Cell
  address: Address
}

const emptyCell = (): Cell => ({ span: 0, wires: [], labels: [], said: [] })

const SIGNS: Partial<Record<Shape, string>> = {
  dot: '\\bullet',
  ring: '\\circ',
  target: '\\oplus',
  cross: '\\times',
  meter: '\\text{measure}',
}

/** The commands that exist inside a circuit. */
function partsOf(p: Parser, reading: Reading): Record<string, Handler> {
  const count = (t: Token, tokens: readonly Token[] | undefined): number =>
    tokens ? scanWhole(p, t, tokens, scanInteger) : -1
  const aim = (t: Token, rows: number, columns: number): void => {
    reading.targets.push([[reading.address[0] + rows, reading.address[1] + columns], p.offsetOf(t)])
  }
  const wire = (t: Token, rows: number, columns: number, classical = false): void => {
    aim(t, rows, columns)
    reading.cell.wires.push({ rows, columns, classical })
  }
  const content = (t: Token, isSeen = true): number => {
    const box = readLabel(p, p.readArgument(t), Style.text)
    reading.cell.said.push(box)
    return reading.boxes.push(isSeen ? box : hbox([box], { phantom: true })) - 1
  }
  const shape =
    (kind: Shape, isWired = true): Handler =>
    (_, t) => {
      const sign = SIGNS[kind]
      if (sign) reading.cell.said.push(readLabel(p, template(p, sign), Style.text))
      else reading.cell.box = content(t, kind !== 'ghost')
      reading.cell.shape = kind
      if (isWired && reading.address[1] > 0) wire(t, 0, -1)
    }
  const control =
    (kind: Shape): Handler =>
    (_, t) => {
      wire(t, count(t, p.readArgument(t)), 0)
      shape(kind)(p, t)
    }
  const stick =
    (side: Point): Handler =>
    (_, t) =>
      void reading.cell.labels.push({ box: content(t), side })
  return {
    qw: (_, t) => wire(t, 0, count(t, p.readOptional())),
    cw: (_, t) => wire(t, 0, count(t, p.readOptional()), true),
    qwx: (_, t) => wire(t, count(t, p.readOptional()), 0),
    cwx: (_, t) => wire(t, count(t, p.readOptional()), 0, true),
    gate: shape('gate'),
    ghost: shape('ghost'),
    nghost: shape('ghost', false),
    push: shape('push', false),
    targ: shape('target'),
    qswap: shape('cross'),
    meter: shape('meter'),
    control: shape('dot', false),
    controlo: shape('ring', false),
    ctrl: control('dot'),
    ctrlo: control('ring'),
    multigate: (_, t) => {
      reading.cell.span = Math.max(0, count(t, p.readArgument(t)))
      aim(t, reading.cell.span, 0)
      shape('gate')(p, t)
    },
    lstick: stick([-1, 0]),
    rstick: stick([1, 0]),
    ustick: stick([0, 1]),
    dstick: stick([0, -1]),
    gategroup: (_, t) => {
      for (let i = 0; i < 6; i++) p.readArgument(t)
      warnIgnored(p, t.name, t.offset)
    },
  }
}

/** Reads `@C=1em`, `@R=1em`, `@!R`, `@!C` and `@!`, and the `{` after them. */
function readSpacing(p: Parser, owner: Token): Pick<Circuit, 'gaps' | 'uniform'> & { opener: Token } {
  const [gaps, uniform] = [
    { R: 24, C: 24 },
    { R: false, C: false },
  ]
  for (;;) {
    const t = p.expandedNonSpace()
    if (t.category === Category.beginGroup) return { gaps, uniform, opener: t }
    const isUniform = showToken(t) === '@' && p.accept('!')
    const next = p.nextNonSpace()
    const letter = showToken(next)
    const side = letter === 'R' || letter === 'C' ? letter : undefined
    if (!side) p.back(next)
    if (showToken(t) !== '@' || !(isUniform || side || isOther(next, '=')))
      p.fail(
        'invalid-argument',
        `${showToken(owner)} takes spacing such as @C=1em, and then its rows in braces`,
        owner.offset,
      )
    if (!isUniform) scanEquals(p)
    const gap = isUniform ? 0 : scanDimension(p) / POINT
    for (const one of side ? ([side] as const) : (['R', 'C'] as const)) {
      if (isUniform) uniform[one] = true
      else gaps[one] = gap
    }
  }
}

/** What defining a circuit's commands takes, in tokens read again. */
const SETUP_COST = 300

const circuit = mathCommand((p, t) => {
  const { opener, ...spacing } = readSpacing(p, t)
  const reading: Reading = { boxes: [], targets: [], cell: emptyCell(), address: [0, 0] }
  p.spend(SETUP_COST)
  p.state.beginGroup()
  for (const [name, run] of Object.entries(partsOf(p, reading))) p.state.define(`\\${name}`, command(run), false)
  const read = readGrid<Cell>(p, (address) => {
    const cell = emptyCell()
    Object.assign(reading, { cell, address })
    const [box, ends] = readCell(p)
    if (!isBlank(box)) {
      cell.labels.push({ box: reading.boxes.push(box) - 1, side: [0, 0] })
      cell.said.push(box)
    }
    return [cell, ends]
  })
  if (p.ending?.category !== Category.endGroup) p.mismatch(opener)
  p.state.endGroup()
  // A last `\\` starts no row.
  const [first, second] = read.rows[read.rows.length - 1]
  const isIdle = read.rows.length > 1 && !second && first.said.length + first.wires.length === 0
  const grid = { ...read, rows: isIdle ? read.rows.slice(0, -1) : read.rows }
  for (const [address, offset] of reading.targets) checkAddress(p, grid, address, offset)
  const whole: Circuit = { ...grid, ...spacing, em: p.textFont.dimension(6) / POINT, axis: axisOf(p), paint: p.paint }
  const rows = grid.rows.map((row) => ({
    ...singleCell(),
    cells: row.map(({ said }) => ({ list: said, column: CENTER, span: 1 })),
  }))
  p.appendBox({
    type: 'figure',
    boxes: reading.boxes,
    compose: (sizes, spend) => drawCircuit(new Scene(sizes, spend), whole),
    meant: [atomOf(p, alignment(p, rows, { gaps: [p.textFont.dimension(6)] }))],
  })
})

const set: CommandSet = { commands: { Qcircuit: circuit } }

export const qcircuit: Package = { name: 'qcircuit', knownAs: ['qcircuit', 'Qcircuit'], sets: () => [set] }
