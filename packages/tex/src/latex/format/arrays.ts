// array, and the matrices and cases that are made of it.

import { type Alignment, type Column, glue, mathList, type Noad, type Scaled, Style, skip } from '@noad/core'
import type { CommandSet, Environment } from '../../tex/kernel/library.ts'
import { macro } from '../../tex/kernel/macros.ts'
import { type Command, mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { commandToken, type Token, textTokens } from '../../tex/kernel/tokens.ts'
import { optionalString, plainText } from '../../tex/lists/arguments.ts'
import { checkDimension } from '../../tex/scan/dimensions.ts'
import { alignment, between, CENTER, LEFT, positioned } from './alignment.ts'
import { CLINE, horizontalLine, NO_ALIGN } from './between-rows.ts'
import { atomOf, times } from './build.ts'
import { MULTICOLUMN } from './cells.ts'
import { parseColumns } from './columns.ts'
import { lengthOf } from './lengths.ts'
import { type Grid, readRows, readRowsArgument, type Template } from './rows.ts'
import { strutSize } from './spacing.ts'

function arrayStretch(p: Parser): number {
  if (p.state.meaning('\\arraystretch') === undefined) return 1
  const written = plainText(p, [commandToken('\\arraystretch')])
  if (!/^(\d+(\.\d*)?|\.\d+)$/.test(written))
    p.fail('invalid-number', `\\arraystretch must be a number, not "${written.slice(0, 40)}"`)
  return Number(written)
}

/** An array's rows touch: struts alone part them, also in what is nested in its cells. */
function arrayGrid(p: Parser, template: Grid['template']): Grid {
  const stretch = arrayStretch(p)
  const { height, depth } = strutSize(p)
  const extra = p.state.value<Scaled>('extrarowheight') ?? 0
  p.state.assign('baselineskip', 0, false)
  p.state.assign('lineskip', 0, false)
  return {
    template,
    strut: { height: checkDimension(p, times(stretch, height + extra)), depth: times(stretch, depth) },
    deepens: true,
  }
}

export function array(style: Template['style']): Environment {
  return (p, opener) => {
    // LaTeX centres an array whose position is neither t nor b.
    const position = optionalString(p)
    const padding = lengthOf(p, style === 'text' ? 'tabcolsep' : 'arraycolsep')
    const templates = parseColumns(p, opener, p.readArgument(opener), padding).map((column) => ({ ...column, style }))
    // LaTeX stops at a cell that has no column; the web centres it.
    const extra = { column: padded(CENTER, padding), style }
    const { rows } = readRows(
      p,
      opener,
      arrayGrid(p, (index) => templates[index] ?? extra),
    )
    p.append(positioned(p, alignment(p, rows), position))
  }
}

const padded = ({ align }: Column, padding: Scaled): Column => ({
  align,
  before: [skip(glue(padding))],
  after: [skip(glue(padding))],
})

export function matrixNoads(p: Parser, column: Column, read: (grid: Grid) => Alignment['rows']): Noad[] {
  const padding = lengthOf(p, 'arraycolsep')
  const template = { column: padded(column, padding), style: Style.text }
  const box = alignment(p, read(arrayGrid(p, () => template)))
  return [skip(glue(-padding)), positioned(p, box, 'c'), skip(glue(-padding))]
}

export function casesNoad(p: Parser, second: Template['style'], read: (grid: Grid) => Alignment['rows']): Noad {
  const first = { column: { ...LEFT, after: [skip(glue(p.textFont.dimension(6)))] }, style: Style.text }
  const rest = { column: LEFT, style: second }
  const third = { column: { ...LEFT, before: first.column.after }, style: second }
  p.state.define('\\arraystretch', macro([], textTokens('1.2')), false)
  const rows = read(arrayGrid(p, (index) => (index === 0 ? first : index === 1 ? rest : third)))
  return between(p, '{.', [positioned(p, alignment(p, rows), 'c')])
}

/** Plain TeX's forms, which take their rows as an argument. */
const plainForm = (build: (p: Parser, read: (grid: Grid) => Alignment['rows']) => Noad) =>
  mathCommand((p: Parser, t: Token) => {
    p.enter()
    p.state.beginGroup()
    const noad = build(p, (grid) => readRowsArgument(p, t, grid).rows)
    p.state.endGroup()
    p.leave()
    p.append(noad)
  })

export const PLAIN_MATRIX: Command = plainForm((p, read) => atomOf(p, mathList(matrixNoads(p, CENTER, read))))

export const arrays: CommandSet = {
  environments: { array: array(Style.text), tabular: array('text') },
  commands: {
    hline: horizontalLine(false),
    cline: CLINE,
    noalign: NO_ALIGN,
    multicolumn: MULTICOLUMN,
    matrix: PLAIN_MATRIX,
    pmatrix: plainForm((p, read) => between(p, '()', matrixNoads(p, CENTER, read))),
    cases: plainForm((p, read) => casesNoad(p, 'text', read)),
  },
  macros: {
    vline: '\\vrule width\\arrayrulewidth\\relax',
    displaylines: '\\begin{gathered}#1\\end{gathered}',
  },
}
