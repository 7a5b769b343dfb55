// Reading one cell of an alignment.
import {
  AtomClass,
  type Cell,
  type Column,
  type HorizontalItem,
  kern,
  limitError,
  mathList,
  type Noad,
  Style,
} from '@noad/core'
import { type Command, command, type Terminator } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { optionalDimension, scanWhole } from '../../tex/lists/arguments.ts'
import { closeFormula, openFormula } from '../../tex/lists/text.ts'
import { checkRange, scanInteger } from '../../tex/scan/numbers.ts'
import { atomOf } from './build.ts'
import { type ColumnSpecification, parseColumns } from './columns.ts'
import { lengthOf } from './lengths.ts'
import type { Table } from './table.ts'

/** How one column's cells are read and set. */
export interface Template extends ColumnSpecification {
  readonly style: Style | 'text'
  /** Starts with an empty atom, so that a leading relation or operator keeps its space. */
  readonly continues?: boolean
  /** The cell is a group inside its formula, as in amsmath's `aligned`. */
  readonly grouped?: boolean
  /** The number of columns, where it is not one. */
  readonly span?: number
}

/** A command that belongs at the start of a cell, and replaces its template. Its last argument is the cell. */
interface CellCommand extends Command {
  readonly readTemplate: (p: Parser, t: Token, usual: Template) => Template
}

const cellCommand = (readTemplate: CellCommand['readTemplate']): CellCommand => ({
  ...command((p, t) => p.fail('misplaced', `${showToken(t)} must start a cell of an alignment`, t.offset)),
  readTemplate,
})

export const MULTICOLUMN: Command = cellCommand((p, t, { style, grouped }) => {
  const span = scanWhole(p, t, p.readArgument(t), scanInteger)
  if (span > p.limits.cells) throw limitError('cells', p.limits, p.offset)
  checkRange(p, span, 'number of columns', p.limits.cells, 1)
  const padding = lengthOf(p, style === 'text' ? 'tabcolsep' : 'arraycolsep')
  return { ...parseColumns(p, t, p.readArgument(t), padding)[0], style, grouped, span }
})

/** `\shoveleft` and `\shoveright`, with mathtools' distance from the edge. */
export const shove = (column: Column): Command =>
  cellCommand((p, t, usual) => {
    const distance = optionalDimension(p, t)
    if (distance === undefined) return { ...usual, column: { ...column } }
    const side = column.align === 'left' ? 'before' : 'after'
    return { ...usual, column: { ...column, [side]: [kern(distance)] } }
  })

function readTemplate(p: Parser, usual: Template): Template {
  for (let template = usual; ; ) {
    const t = p.expandedNonSpace()
    const read = t.category === Category.command && (p.command as Partial<CellCommand>).readTemplate
    if (!read) {
      p.back(t)
      return template
    }
    template = read(p, t, usual)
    p.pushTokens(p.readArgument(t))
  }
}

/** A group differs from its content only in that infinite glue and running rules inside it do not fill the cell. */
const fillsItsBox = (noad: Noad): boolean =>
  noad.type === 'space'
    ? noad.glue.stretchOrder > 0
    : noad.type === 'rule' && (noad.height === undefined || noad.depth === undefined)

function runCell(p: Parser, { prefix, suffix, grouped }: Template): Terminator {
  const { items } = p.list
  if (prefix?.length) p.pushTokens(prefix)
  const ends = p.run()
  if (!grouped && items.at(-1)?.type === 'space') items.pop()
  if (!suffix) return ends
  p.back(p.ending as Token)
  p.pushTokens(suffix)
  return p.run()
}

export function readCell(p: Parser, table: Table, usual: Template): { cell: Cell; ends: Terminator } {
  const template = readTemplate(p, usual)
  const { column, span = 1, continues, grouped, flips = false, box } = template
  if (box) p.state.beginGroup()
  const own = box?.start(p, flips) ? 'text' : template.style
  const style = flips ? (own === 'text' ? Style.text : 'text') : own
  const outer = style === 'text' ? p.open('text', Style.text) : openFormula(p, style)
  const { list } = p
  list.isCell = true
  list.styleIsGuess = false
  list.endsInShift = !grouped
  if (continues) list.noads.push(atomOf(p, mathList([])))
  table.background = undefined
  table.startCell?.(template !== usual)
  const ends = runCell(p, template)
  let items: HorizontalItem[] = list.items
  if (style === 'text') p.close(outer)
  else {
    const formula = closeFormula(p, outer, style, false)
    const isWrapped = grouped && formula.list.some(fillsItsBox)
    items = [isWrapped ? { ...formula, list: [atomOf(p, mathList(formula.list), AtomClass.ord)] } : formula]
  }
  if (box) {
    items = box.pack(p, items)
    p.state.endGroup()
  }
  return { cell: { list: items, column, span, background: table.background }, ends }
}
