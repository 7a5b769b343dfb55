// A diagram for MathML: said as a list of its arrows, and shown as a table with the arrows that a table can hold.
import {
  AtomClass,
  type Cell,
  delimiter,
  type Figure,
  type HBox,
  hbox,
  kern,
  mathChar,
  mathList,
  type Noad,
  points,
  type Row,
  Style,
} from '@noad/core'
import { unicodeFamily } from '../../tex/fonts/codes.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { innerFormula } from '../../tex/lists/math.ts'
import { alignment, CENTER, singleCell } from '../format/alignment.ts'
import { atomOf } from '../format/build.ts'
import type { ArrowKind } from './arrows.ts'
import { type Address, type Grid, isBlank, weightOf } from './cells.ts'
import { pointsBack, signsOf, turnedSign } from './signs.ts'

/** An arrow as a statement. It joins objects, other arrows, or points that stand for nothing. */
export interface Link {
  readonly from: End
  readonly to: End
  /** Undefined for one that is not drawn: its labels are the relation. */
  readonly kind: ArrowKind | undefined
  readonly labels: readonly HBox[]
}

export type End = Address | Link | undefined

const isAddress = (end: End): end is Address => Array.isArray(end)

const SPACE = kern(points(3))
const LEADING = { baselineSkip: 0, lineSkip: points(6), lineSkipLimit: 0 }
const LEAST_ARROW = points(20)

class Reader {
  private readonly p: Parser
  private readonly grid: Grid<HBox | undefined>
  private readonly weights: Map<HBox, number> = new Map()
  readonly mentioned: Set<HBox> = new Set()

  constructor(p: Parser, grid: Grid<HBox | undefined>) {
    this.p = p
    this.grid = grid
  }

  objectAt([row, column]: Address): HBox | undefined {
    const box = this.grid.rows[row]?.[column]
    return box && !isBlank(box) ? box : undefined
  }

  /** An object is written out for each of its arrows, so each mention counts as work. */
  mention(box: HBox): Noad {
    const { p, weights } = this
    if (!weights.has(box)) weights.set(box, weightOf(p, box))
    p.spend(weights.get(box) as number)
    this.mentioned.add(box)
    // A label is as large as an object where it names an arrow.
    return atomOf(p, hbox(box.list.map((item) => (item.type === 'formula' ? { ...item, style: 'inherit' } : item))))
  }

  private sign(text: string, atomClass: AtomClass = AtomClass.rel): Noad {
    return atomOf(this.p, mathChar(unicodeFamily(this.p), text.charCodeAt(0)), atomClass)
  }

  private labels({ labels }: Link): Noad[] {
    return labels
      .filter((box) => !isBlank(box))
      .flatMap((box, i) => (i > 0 ? [this.sign(',', AtomClass.punct), this.mention(box)] : [this.mention(box)]))
  }

  /** An arrow goes by its labels, if it has any. */
  private name(end: End): Noad[] {
    if (end === undefined) return []
    if (isAddress(end)) return [this.objectAt(end) ?? []].flat().map((box) => this.mention(box))
    const labels = this.labels(end)
    if (labels.length > 0) return labels
    this.p.enter()
    const whole = [this.sign('(', AtomClass.open), ...this.statement(end), this.sign(')', AtomClass.close)]
    this.p.leave()
    return whole
  }

  private arrow(link: Link, [chief, ...others]: readonly string[], minWidth: number): Noad {
    const labels = this.labels(link)
    if (labels.length + others.length + minWidth === 0) return this.sign(chief)
    const [over, under] = [labels, others.map((sign) => this.sign(sign))].map((list) =>
      list.length > 0 ? mathList(list) : undefined,
    )
    const sign = delimiter(unicodeFamily(this.p), chief.charCodeAt(0))
    return atomOf(this.p, { type: 'arrow', delimiter: sign, over, under, minWidth }, AtomClass.rel)
  }

  statement(link: Link): Noad[] {
    const [from, to] = endsOf(link)
    const middle = link.kind ? [this.arrow(link, signsOf(link.kind), 0)] : this.labels(link)
    // Plain text would run a label into the objects beside it.
    return [...this.name(from), SPACE, ...middle, SPACE, ...this.name(to)]
  }

  /** What stands for an arrow in a cell halfway between its ends. Undefined if no character can. */
  inTable(link: Link, down: number, across: number): Noad[] | undefined {
    if (link.kind === undefined) return this.labels(link)
    const signs = signsOf(link.kind).map((sign) => turnedSign(sign, down, across))
    if (!signs.every((sign) => sign !== undefined)) return undefined
    if (down === 0) return [this.arrow(link, signs, LEAST_ARROW)]
    return [...signs.map((sign) => this.sign(sign)), { type: 'style', style: Style.script }, ...this.labels(link)]
  }
}

const endsOf = ({ from, to, kind }: Link): End[] => (kind && pointsBack(kind) ? [to, from] : [from, to])

const boxOf = (p: Parser, noads: readonly Noad[]): HBox => hbox([innerFormula(p, noads, Style.text)])
function stackOf(p: Parser, lines: readonly Noad[][]): Noad[] {
  if (lines.length < 2) return lines[0] ?? []
  const rows = lines.map((line) => singleCell(boxOf(p, line)))
  return [atomOf(p, alignment(p, rows, { leading: LEADING }))]
}

/** The objects with a row and a column between neighbours. Gives the arrows that found no cell there too. */
function table(p: Parser, reader: Reader, grid: Grid<unknown>, links: readonly Link[]): [Noad[], Link[]] {
  const slots = Array.from({ length: 2 * grid.rows.length - 1 }, (_, row) =>
    Array.from({ length: 2 * grid.columns - 1 }, (_, column): Noad[] | undefined => {
      const box = row % 2 === 0 && column % 2 === 0 ? reader.objectAt([row / 2, column / 2]) : undefined
      return box && [reader.mention(box)]
    }),
  )
  const rest = links.filter((link) => {
    const [from, to] = endsOf(link)
    if (!isAddress(from) || !isAddress(to)) return true
    const [down, across] = [to[0] - from[0], to[1] - from[1]]
    const steps = Math.max(Math.abs(down), Math.abs(across))
    if (steps === 0 || (down * across !== 0 && Math.abs(down) !== Math.abs(across))) return true
    // A sign is read as joining the nearest objects in its line, so no other may be in the way.
    p.spend(steps)
    for (let i = 1; i < 2 * steps; i++) {
      if (slots[2 * from[0] + (i * down) / steps][2 * from[1] + (i * across) / steps]) return true
    }
    const noads = reader.inTable(link, down, across)
    slots[from[0] + to[0]][from[1] + to[1]] = noads
    return noads === undefined
  })
  const rows = slots
    .filter((row) => row.some(Boolean))
    .map((row): Row => {
      const cells = row.map((noads): Cell => ({ list: noads ? [boxOf(p, noads)] : [], column: CENTER, span: 1 }))
      return { ...singleCell(), cells }
    })
  return [[atomOf(p, alignment(p, rows, { gaps: [SPACE.glue.width], leading: LEADING }))], rest]
}

/** `extras` are boxes that belong to no cell and no arrow. */
export function readingOf(
  p: Parser,
  grid: Grid<HBox | undefined>,
  all: readonly Link[],
  extras: readonly HBox[] = [],
): Pick<Figure, 'meant' | 'shown'> {
  const reader = new Reader(p, grid)
  const links = all.filter(({ kind, labels }) => kind || !labels.every(isBlank))
  const statements = links.map((link) => reader.statement(link))
  const unsaid = (boxes: readonly (HBox | undefined)[]): Noad[][] =>
    boxes.flatMap((box) => (box && !isBlank(box) && !reader.mentioned.has(box) ? [[reader.mention(box)]] : []))
  const [alone, loose] = [unsaid(grid.rows.flat()), unsaid(extras)]
  const [objects, rest] = table(p, reader, grid, links)
  return {
    meant: stackOf(p, [...statements, ...alone, ...loose]),
    shown: stackOf(p, [objects, ...rest.map((link) => reader.statement(link)), ...loose]),
  }
}
