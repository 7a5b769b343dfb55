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

/**
 * The gap after the last pair stays, unless a full row gets one more cell that backs up over it. amsmath adds that cell
 * at a `\\` when its count of cells, which runs on from row to row, is even.
 */
function takesGapBack(broken: readonly number[], columns: number): boolean {
  let count = 0
  for (const width of broken) {
    count += width
    if (count % 2 !== 0) continue
    if (width === columns) return true
    count++
  }
  return false
}

/** Old documents cancel a thin space that amsmath no longer adds, so it adds one after negative space. */
function undoNegativeSpace(p: Parser): void {
  const last = p.list.noads.at(-1)
  if (last?.type === 'space' && last.glue.width < 0)
    p.list.noads.push(atomOf(p, mathList([])), skip(settingOf(p, 'thinMuSkip'), true))
}

function aligned(gap: Scaled, hasCount: boolean, padsLastPair: boolean): Environment {
  return (p, opener) => {
    const position = scanLetterOption(p, 'tcb')
    if (hasCount) skipPairCount(p, opener)
    undoNegativeSpace(p)
    const leading = spreadRows(p)
    const { rows, columns, broken } = readRows(p, opener, { template: pairs, strut: strutSize(p) })
    const box = alignment(p, rows, { leading, gaps: [0, gap] })
    const isPadded = padsLastPair && columns > 0 && columns % 2 === 0 && !takesGapBack(broken, columns)
    const placed = positioned(p, box, position)
    p.append(isPadded ? atomOf(p, mathList([placed, kern(gap)])) : placed)
  }
}

export function gathered(column: Template['column']): Environment {
  return (p, opener) => {
    const position = scanLetterOption(p, 'tcb')
    const leading = spreadRows(p)
    const template = { column, style: Style.display }
    undoNegativeSpace(p)
    const { rows } = readRows(p, opener, { template: () => template, strut: strutSize(p) })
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
