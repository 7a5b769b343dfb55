// Reading the rows of any alignment.
import { type Alignment, type Cell, limitError, type Noad, type Row, type Scaled, type Style } from '@noad/core'
import type { Terminator } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, CLOSE, OPEN, type Token } from '../../tex/kernel/tokens.ts'
import { Numbered } from '../../tex/page/ledger.ts'
import { CENTER } from './alignment.ts'
import { verticalSpace } from './between-rows.ts'
import { withoutSurround } from './build.ts'
import { readCell, type Template } from './cells.ts'
import { checkEnd } from './environments.ts'
import { closeNumbered } from './numbering.ts'
import { placeTags, type TaggedRow, takeTag } from './row-tags.ts'
import { scanRowSpace } from './spacing.ts'
import { type RowCommand, type Table, tables } from './table.ts'

export type { Template }

export interface Grid {
  readonly template: (column: number) => Template
  readonly strut: { readonly height: Scaled; readonly depth: Scaled }
  /** In an array, `\\[1ex]` deepens the row's strut instead of adding space. */
  readonly deepens?: boolean
  /** Makes each row an equation of its own, and says whether it is numbered. */
  readonly numbered?: boolean
  /** Hears of each row that `\\` ends, and how many columns it has. */
  readonly onBreak?: (columns: number) => void
}

export interface Rows {
  readonly rows: Alignment['rows'][number][]
  /** The most columns that a row has. */
  readonly columns: number
}

/** Reads what may stand between rows. Gives the first token of the next row, put back. */
function readBetweenRows(p: Parser, table: Table): Token {
  for (;;) {
    const t = p.expandedNonSpace()
    const read = t.category === Category.command && (p.command as Partial<RowCommand>).betweenRows
    if (!read) {
      p.back(t)
      return t
    }
    read(p, t, table)
  }
}

/** Even a cell that a short row leaves out may become an element. */
const CELL_WORK = 4

/** Reads up to and including the `\end` or `}` that closes `opener`. */
export function readRows(p: Parser, opener: Token, grid: Grid): Rows {
  const rows: Rows['rows'] = []
  const { strut } = grid
  const table: Table = { rows, strut, row: 0, column: 0, below: 0, background: undefined, startCell: undefined }
  const outer = tables.get(p)
  tables.set(p, table)
  const around = p.numbered
  const wasTagged = around.tag !== undefined
  const tagged: TaggedRow[] = []
  const { resizers } = p
  const resizersBefore = resizers.length
  let columns = 0
  let ends: Terminator = 'row'
  while (ends === 'row') {
    const first = readBetweenRows(p, table)
    if (first.category === Category.endEnvironment || first.category === Category.endGroup) {
      p.ending = p.next()
      break
    }
    if (grid.numbered !== undefined) p.numbered = Object.assign(new Numbered(), { automatic: grid.numbered })
    const labels = around.labels?.length ?? 0
    const cells: Cell[] = []
    table.column = table.below = 0
    do {
      const read = withoutSurround(p, () => readCell(p, table, grid.template(table.column)))
      cells.push(read.cell)
      ends = read.ends
      table.column += read.cell.span
      if (p.cells + (table.row + 1) * Math.max(columns, table.column) > p.limits.cells)
        throw limitError('cells', p.limits, p.offset)
    } while (ends === 'cell')
    table.row++
    columns = Math.max(columns, table.column)
    const ending = p.ending as Token
    const isBroken = ends === 'row' && ending.name !== '\\cr'
    if (isBroken) grid.onBreak?.(table.column)
    const space = isBroken ? scanRowSpace(p, ending) : 0
    const deeper = grid.deepens && space > 0 ? space : 0
    const tag = grid.numbered === undefined ? undefined : closeNumbered(p, p.numbered)
    if (around.tag && !wasTagged) tagged.push(takeTag(p, rows.length, labels))
    rows.push({ type: 'row', cells, height: strut.height, depth: strut.depth + deeper, tag } satisfies Row)
    if (space + table.below !== deeper) rows.push(verticalSpace(space + table.below - deeper))
    p.ending = ending
  }
  p.cells += table.row * columns
  p.charge(CELL_WORK * table.row * columns)
  p.numbered = around
  tables.set(p, outer)
  // A cell's style does not depend on the list around the alignment.
  resizers.length = Math.min(resizers.length, resizersBefore)
  if (opener.category !== Category.beginGroup) checkEnd(p, opener)
  else if (p.ending?.category !== Category.endGroup) p.mismatch(opener)
  if (tagged.length > 0) placeTags(p, table, tagged)
  return { rows, columns }
}

/** Rows given as an argument, as to `\substack`. */
export function readRowsArgument(p: Parser, owner: Token, grid: Grid): Rows {
  const t = p.argumentStart(owner)
  if (t.category !== Category.beginGroup) p.pushTokens([t, CLOSE])
  return readRows(p, t.category === Category.beginGroup ? t : OPEN, grid)
}

/** The body of an extension's environment. */
export function plainRows(p: Parser, style: Style): Noad[][][] {
  const opener = p.environment ?? p.fail('misplaced', 'Only an environment has rows')
  const { rows } = readRows(p, opener, { template: () => ({ column: CENTER, style }), strut: { height: 0, depth: 0 } })
  const noadsOf = ({ list: [formula] }: Cell): Noad[] => (formula.type === 'formula' ? [...formula.list] : [])
  return rows.filter((row) => row.type === 'row').map((row) => row.cells.map(noadsOf))
}
