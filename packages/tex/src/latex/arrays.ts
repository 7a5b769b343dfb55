// array, and the matrices and cases that are made of it.
import {
  type Alignment,
  AtomClass,
  type Column,
  glue,
  mathList,
  type Noad,
  points,
  type Scaled,
  Style,
  skip,
} from '@noad/core'
import { delimiterOf } from '../tex/fonts/codes.ts'
import type { CommandSet, Environment } from '../tex/kernel/library.ts'
import { macro } from '../tex/kernel/macros.ts'
import { mathCommand } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { commandToken, isOther, type Token, textTokens } from '../tex/kernel/tokens.ts'
import { plainText } from '../tex/lists/arguments.ts'
import { assignLeading } from '../tex/primitives/boxes.ts'
import { fenced, plainFence } from '../tex/primitives/fences.ts'
import { settingOf } from '../tex/primitives/math-parameters.ts'
import { lengthOf } from '../tex/primitives/registers.ts'
import { checkDimension } from '../tex/scan/dimensions.ts'
import { atomOf, times } from './build.ts'
import { parseColumns } from './columns.ts'
import {
  alignment,
  BETWEEN_ROWS,
  CELL_START,
  CENTER,
  type Grid,
  LEFT,
  RIGHT,
  readRows,
  readRowsArgument,
  type Template,
} from './rows.ts'
import { strutSize } from './spacing.ts'

/** A one-letter option in brackets. Other brackets are the start of the first cell. */
export function scanLetterOption(p: Parser, letters: string): string | undefined {
  const read = [p.nextNonSpace()]
  if (isOther(read[0], '[')) read.push(p.next(), p.next())
  const letter =
    read.length === 3 && isOther(read[2], ']') && read[1].name === '' ? String.fromCodePoint(read[1].code) : undefined
  if (letter && letters.includes(letter)) return letter
  for (const t of read.reverse()) p.back(t)
  return undefined
}

/** An alignment as an atom: centred on the axis, or with its top or bottom row on the baseline. */
export function positioned(p: Parser, box: Alignment, position: string | undefined): Noad {
  if (position === 't' || position === 'b') return atomOf(p, { ...box, baseline: position === 't' ? 'top' : 'bottom' })
  return atomOf(p, { type: 'vcenter', box })
}

export function between(p: Parser, [left, right]: string, noads: Noad[]): Noad {
  const fence = (sign: string) => plainFence(p, sign === '.' ? undefined : delimiterOf(p, sign.charCodeAt(0)))
  return atomOf(p, fenced([fence(left), fence(right)], [noads]), AtomClass.inner)
}

function arrayStretch(p: Parser): number {
  if (p.state.meaning('\\arraystretch') === undefined) return 1
  const written = plainText(p, [commandToken('\\arraystretch')])
  if (!/^(\d+\.?\d*|\.\d+)$/.test(written))
    p.fail('invalid-number', `\\arraystretch must be a number, not "${written.slice(0, 40)}"`)
  return Number(written)
}

/** An array's rows touch: struts alone part them, also in what is nested in its cells. */
function arrayGrid(p: Parser, template: Grid['template']): Grid {
  const stretch = arrayStretch(p)
  const { height, depth } = strutSize(p)
  p.state.assign('baselineskip', 0, false)
  p.state.assign('lineskip', 0, false)
  return {
    template,
    strut: { height: checkDimension(p, times(stretch, height)), depth: times(stretch, depth) },
    deepens: true,
  }
}

function array(style: Template['style']): Environment {
  return (p, opener) => {
    const position = scanLetterOption(p, 'tcb')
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
const COLUMNS: Record<string, Column> = { l: LEFT, c: CENTER, r: RIGHT }

function matrixNoads(p: Parser, column: Column, read: (grid: Grid) => Alignment['rows']): Noad[] {
  const padding = lengthOf(p, 'arraycolsep')
  const template = { column: padded(column, padding), style: Style.text }
  const box = alignment(p, read(arrayGrid(p, () => template)))
  return [skip(glue(-padding)), positioned(p, box, 'c'), skip(glue(-padding))]
}

function matrix(fences: string, starred: boolean): Environment {
  return (p, opener) => {
    const column = COLUMNS[(starred && scanLetterOption(p, 'lcr')) || 'c']
    const noads = matrixNoads(p, column, (grid) => readRows(p, opener, grid).rows)
    p.list.noads.push(...(fences ? [between(p, fences, noads)] : noads))
  }
}

function smallMatrix(fences: string, starred: boolean): Environment {
  return (p, opener) => {
    const template = { column: COLUMNS[(starred && scanLetterOption(p, 'lcr')) || 'c'], style: Style.script }
    const leading = { baselineSkip: points(6), lineSkip: points(1.5), lineSkipLimit: points(1.5) }
    assignLeading(p, leading)
    const { rows } = readRows(p, opener, { template: () => template, strut: { height: 0, depth: 0 } })
    const thin = skip(settingOf(p, 'thinMuSkip'), true)
    const box = alignment(p, rows, { leading, gaps: [times(0.2777, p.textFont.dimension(6))] })
    const noads = [atomOf(p, mathList([])), thin, positioned(p, box, 'c'), thin]
    if (!fences) p.list.noads.push(...noads)
    else
      p.list.noads.push(
        atomOf(p, mathList([]), AtomClass.open),
        atomOf(p, mathList([between(p, fences, noads)]), AtomClass.close),
      )
  }
}

function casesNoad(p: Parser, second: Template['style'], read: (grid: Grid) => Alignment['rows']): Noad {
  const first = { column: { ...LEFT, after: [skip(glue(p.textFont.dimension(6)))] }, style: Style.text }
  const rest = { column: LEFT, style: second }
  const third = { column: { ...LEFT, before: first.column.after }, style: second }
  p.state.define('\\arraystretch', macro([], textTokens('1.2')), false)
  const rows = read(arrayGrid(p, (index) => (index === 0 ? first : index === 1 ? rest : third)))
  return between(p, '{.', [positioned(p, alignment(p, rows), 'c')])
}

const FENCES = { '': '', p: '()', b: '[]', B: '{}', v: '||', V: '‖‖' }
const environments: Record<string, Environment> = {
  array: array(Style.text),
  darray: array(Style.display),
  tabular: array('text'),
  cases: (p, opener) => p.append(casesNoad(p, Style.text, (grid) => readRows(p, opener, grid).rows)),
}
for (const [prefix, fences] of Object.entries(FENCES)) {
  for (const star of ['', '*']) {
    environments[`${prefix}matrix${star}`] = matrix(fences, star !== '')
    environments[`${prefix}smallmatrix${star}`] = smallMatrix(fences, star !== '')
  }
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

const plainMatrix = plainForm((p, read) => atomOf(p, mathList(matrixNoads(p, CENTER, read))))

export const arrays: CommandSet = {
  name: 'array',
  environments,
  commands: {
    hline: BETWEEN_ROWS,
    hdashline: BETWEEN_ROWS,
    cline: BETWEEN_ROWS,
    toprule: BETWEEN_ROWS,
    midrule: BETWEEN_ROWS,
    bottomrule: BETWEEN_ROWS,
    noalign: BETWEEN_ROWS,
    multicolumn: CELL_START,
    matrix: plainMatrix,
    array: plainMatrix,
    pmatrix: plainForm((p, read) => between(p, '()', matrixNoads(p, CENTER, read))),
    cases: plainForm((p, read) => casesNoad(p, 'text', read)),
  },
  macros: { vline: '\\vrule width\\arrayrulewidth\\relax', hdotsfor: '\\multicolumn{#1}{c}{\\ldots\\ldots\\ldots}' },
}
