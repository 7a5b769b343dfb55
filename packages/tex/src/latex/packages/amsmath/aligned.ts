// The alignments that stand inside a formula.

import { kern, mathList, Parameter, points, type Scaled, Style, skip } from '@noad/core'
import { parameterValue } from '../../../tex/fonts/environment.ts'
import type { CommandSet, Environment } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { assignLeading } from '../../../tex/primitives/boxes.ts'
import { settingOf } from '../../../tex/primitives/math-parameters.ts'
import { alignment, CENTER, LEFT, positioned, RIGHT, scanLetterOption, spreadRows } from '../../format/alignment.ts'
import { atomOf } from '../../format/build.ts'
import { type Grid, type Rows, readRows, readRowsArgument, type Template } from '../../format/rows.ts'
import { strutSize } from '../../format/spacing.ts'

const BEFORE_RELATION: Template = { column: RIGHT, style: Style.display, grouped: true }
const FROM_RELATION: Template = { column: LEFT, style: Style.display, grouped: true, continues: true }
export const pairs: Grid['template'] = (index) => (index % 2 === 0 ? BEFORE_RELATION : FROM_RELATION)

/** The number of column pairs that `alignedat` and `alignat` start with. The cells themselves say it again. */
export function skipPairCount(p: Parser, opener: Token): void {
  if (!/^\d+$/.test(stringArgument(p, opener)))
    p.fail('invalid-argument', `${opener.name} needs its number of column pairs first`, opener.offset)
}

/** amsmath's count of the cells of an `aligned`, which runs on from row to row. */
interface CellCount {
  count: number
  /** That of the `aligned` around it, when it began. */
  readonly outer: number
}

const CELL_COUNT = 'aligned cells'

/** mathtools' `gathered` and cases end as `aligned` does, so one in an `aligned` puts that one's count back. */
export function restoreCellCount(p: Parser): void {
  const cells = p.state.value<CellCount>(CELL_COUNT)
  if (cells) cells.count = cells.outer
}

/**
 * The gap after the last pair stays, unless a full row gets one more cell that backs up over it. amsmath adds that cell
 * at a `\\` when its count of cells is even.
 */
function readPairs(p: Parser, opener: Token): { rows: Rows['rows']; keepsGap: boolean } {
  const cells: CellCount = { count: 0, outer: p.state.value<CellCount>(CELL_COUNT)?.count ?? 0 }
  p.state.assign(CELL_COUNT, cells, false)
  let backedAt = 0
  const onBreak = (columns: number): void => {
    if (cells.count % 2 !== 0) return
    backedAt = Math.max(backedAt, columns)
    cells.count++
  }
  const template: Grid['template'] = (index) => {
    cells.count++
    return pairs(index)
  }
  const { rows, columns } = readRows(p, opener, { template, strut: strutSize(p), onBreak })
  return { rows, keepsGap: columns % 2 === 0 && backedAt < columns }
}

/** An empty atom comes first. Old documents cancel a thin space that amsmath no longer adds, so it adds one after negative space. */
function appendLead(p: Parser): void {
  const last = p.list.noads.at(-1)
  p.list.noads.push(atomOf(p, mathList([])))
  if (last?.type === 'space' && last.glue.width < 0) p.list.noads.push(skip(settingOf(p, 'thinMuSkip'), true))
}

function aligned(gap: Scaled, hasCount: boolean, padsLastPair: boolean): Environment {
  return (p, opener) => {
    const position = scanLetterOption(p, 'tcb')
    if (hasCount) skipPairCount(p, opener)
    appendLead(p)
    const leading = spreadRows(p)
    const { rows, keepsGap } = readPairs(p, opener)
    const box = alignment(p, rows, { leading, gaps: [0, gap] })
    const placed = positioned(p, box, position)
    p.append(padsLastPair && keepsGap ? atomOf(p, mathList([placed, kern(gap)])) : placed)
  }
}

export function gathered(column: Template['column']): Environment {
  return (p, opener) => {
    const position = scanLetterOption(p, 'tcb')
    const leading = spreadRows(p)
    const template = { column, style: Style.display }
    appendLead(p)
    const { rows } = readRows(p, opener, { template: () => template, strut: strutSize(p) })
    restoreCellCount(p)
    p.append(positioned(p, alignment(p, rows, { leading }), position))
  }
}

function appendSubarray(p: Parser, template: Template, read: (grid: Grid) => Rows): void {
  const parameter = (which: Parameter): Scaled => parameterValue(p, which, Style.script)
  const gap = parameter(Parameter.stackVgap)
  const leading = {
    baselineSkip: parameter(Parameter.stackNumUp) + parameter(Parameter.stackDenomDown),
    lineSkip: gap,
    lineSkipLimit: gap,
  }
  p.state.beginGroup()
  assignLeading(p, leading)
  const { rows } = read({ template: () => template, strut: { height: 0, depth: 0 } })
  p.state.endGroup()
  p.append(positioned(p, alignment(p, rows, { leading }), 'c'))
}

export function subarray(style: Style): Environment {
  return (p, opener) => {
    const letter = stringArgument(p, opener)
    const column = letter === 'c' ? CENTER : letter === 'r' ? RIGHT : LEFT
    appendSubarray(p, { column, style }, (grid) => readRows(p, opener, grid))
  }
}

export const substack = (style: Style): Command =>
  mathCommand((p, t) => appendSubarray(p, { column: CENTER, style }, (grid) => readRowsArgument(p, t, grid)))

export const innerAlignments: CommandSet = {
  environments: {
    aligned: aligned(points(10), false, true),
    alignedat: aligned(0, true, false),
    split: aligned(points(10), false, false),
    gathered: gathered(CENTER),
    subarray: subarray(Style.script),
  },
  commands: { substack: substack(Style.script) },
}
