// Reading the rows and cells of any alignment.
import {
  type Alignment,
  AtomClass,
  type Cell,
  type Column,
  glue,
  type HorizontalItem,
  limitError,
  mathList,
  type Noad,
  points,
  type Row,
  rule,
  type Scaled,
  Style,
  skip,
} from '@noad/core'
import { type Command, command, type Terminator } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, CLOSE, commandToken, OPEN, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { scanMaybeBraced, scanWhole, stringArgument } from '../../tex/lists/arguments.ts'
import { closeFormula, openFormula, textArgument } from '../../tex/lists/text.ts'
import { Numbered } from '../../tex/page/ledger.ts'
import { scanAnyGlue } from '../../tex/scan/dimensions.ts'
import { checkRange, scanInteger } from '../../tex/scan/numbers.ts'
import { CENTER, LEFT, RIGHT } from './alignment.ts'
import { atomOf, withoutSurround } from './build.ts'
import { parseColumns } from './columns.ts'
import { checkEnd } from './environments.ts'
import { lengthOf } from './lengths.ts'
import { closeNumbered } from './numbering.ts'
import { scanRowSpace } from './spacing.ts'

/** How one column's cells are read and set. */
export interface Template {
  readonly column: Column
  readonly style: Style | 'text'
  /** Starts with an empty atom, so that a leading relation or operator keeps its space. */
  readonly continues?: boolean
  /** The cell is a group inside its formula, as in amsmath's `aligned`. */
  readonly grouped?: boolean
  /** Read before the cell: `>{…}`. */
  readonly prefix?: readonly Token[]
}

export interface Grid {
  readonly template: (column: number) => Template
  readonly strut: { readonly height: Scaled; readonly depth: Scaled }
  /** In an array, `\\[1ex]` deepens the row's strut instead of adding space. */
  readonly deepens?: boolean
  /** Makes each row an equation of its own, and says whether it is numbered. */
  readonly numbered?: boolean
}

export interface Rows {
  readonly rows: Alignment['rows'][number][]
  /** The most columns that a row has. */
  readonly columns: number
  /** The number of columns of each row that `\\` ended. */
  readonly broken: readonly number[]
}

const verticalSpace = (amount: Scaled) => skip(glue(amount))

/** Reads what may stand between rows. Gives the first token of the next row, put back. */
function readBetweenRows(p: Parser, rows: Rows['rows']): Token {
  for (let afterRule = false; ; ) {
    const t = p.expandedNonSpace()
    const thickness = lengthOf(p, 'arrayrulewidth')
    const name = t.category === Category.command && p.command === BETWEEN_ROWS ? t.name : ''
    if (/line$|rule$/.test(name) && name !== '\\cline') {
      if (afterRule) rows.push(verticalSpace(lengthOf(p, 'doublerulesep') - thickness))
      rows.push(rule(undefined, thickness, 0, p.paint, name === '\\hdashline'))
      afterRule = true
      continue
    }
    afterRule = false
    if (name === '\\cline') {
      const [, from, to] =
        /^(\d+)-(\d+)$/.exec(stringArgument(p, t)) ?? p.fail('invalid-argument', '\\cline needs columns such as {2-3}')
      const last = checkRange(p, Number(to), 'column', p.limits.cells, 1)
      rows.push({
        type: 'partialRule',
        from: checkRange(p, Number(from), 'column', last, 1) - 1,
        to: last - 1,
        rule: rule(undefined, thickness, 0, p.paint),
      })
    } else if (name === '\\noalign') rows.push(verticalSpace(scanNoAlign(p, t)))
    else if (name) rows.push({ type: 'intertext', list: textArgument(p, t) })
    else {
      p.back(t)
      return t
    }
  }
}

const VERTICAL_SKIPS: Record<string, number> = { '\\smallskip': 3, '\\medskip': 6, '\\bigskip': 12 }

/** The one use of `\noalign` that a formula has: vertical space. */
function scanNoAlign(p: Parser, owner: Token): Scaled {
  const [first, ...rest] = p.readArgument(owner).filter((t, i) => i > 0 || t.category !== Category.space)
  if (first === undefined || first.name in VERTICAL_SKIPS) return points(VERTICAL_SKIPS[first?.name] ?? 0)
  if (!['\\vskip', '\\vspace', '\\kern'].includes(first.name))
    p.fail('unsupported-command', '\\noalign can hold only vertical space', owner.offset)
  return scanWhole(p, owner, rest, (q) => scanMaybeBraced(q, owner, scanAnyGlue)).glue.width
}

/** The commands that belong between rows. Text there ends the row before it, as in amsmath. */
export const BETWEEN_ROWS: Command = command((p, t) => {
  if (!p.list.isCell || !t.name.endsWith('intertext')) {
    p.fail('misplaced', `${showToken(t)} is allowed only at the start of a row of an alignment`, t.offset)
  }
  p.pushTokens([commandToken('\\cr'), t])
})

/** The commands that belong at the start of a cell. */
export const CELL_START: Command = command((p, t) =>
  p.fail('misplaced', `${showToken(t)} must start a cell of an alignment`, t.offset),
)

/** `\multicolumn`, `\shoveleft` and `\shoveright` replace the template; their argument is the cell. */
function readOverride(p: Parser, usual: Template): { template: Template; span: number } {
  const t = p.expandedNonSpace()
  if (t.category !== Category.command || p.command !== CELL_START) {
    p.back(t)
    return { template: usual, span: 1 }
  }
  let [template, span] = [usual, 1]
  if (t.name === '\\multicolumn') {
    span = scanWhole(p, t, p.readArgument(t), scanInteger)
    if (span > p.limits.cells) throw limitError('cells', p.limits, p.offset)
    checkRange(p, span, 'number of columns', p.limits.cells, 1)
    template = {
      ...usual,
      continues: false,
      column: parseColumns(p, t, p.readArgument(t), lengthOf(p, 'arraycolsep'))[0].column,
    }
  } else template = { ...usual, column: t.name === '\\shoveleft' ? LEFT : RIGHT }
  p.pushTokens(p.readArgument(t))
  return { template, span }
}

/** A group differs from its content only in that infinite glue and running rules inside it do not fill the cell. */
const fillsItsBox = (noad: Noad): boolean =>
  noad.type === 'space'
    ? noad.glue.stretchOrder > 0
    : noad.type === 'rule' && (noad.height === undefined || noad.depth === undefined)

function readCell(
  p: Parser,
  { style, continues, grouped, prefix }: Template,
): { list: HorizontalItem[]; ends: Terminator } {
  const outer = style === 'text' ? p.open('text', Style.text) : openFormula(p, style)
  const { list } = p
  list.isCell = true
  list.styleIsGuess = false
  list.endsInShift = !grouped
  if (continues) list.noads.push(atomOf(p, mathList([])))
  if (prefix) p.pushTokens(prefix)
  const ends = p.run()
  if (style === 'text') {
    p.close(outer)
    return { list: !grouped && list.items.at(-1)?.type === 'space' ? list.items.slice(0, -1) : list.items, ends }
  }
  const formula = closeFormula(p, outer, style, false)
  const isWrapped = grouped && formula.list.some(fillsItsBox)
  return {
    list: [isWrapped ? { ...formula, list: [atomOf(p, mathList(formula.list), AtomClass.ord)] } : formula],
    ends,
  }
}

/** Even a cell that a short row leaves out may become an element. */
const CELL_WORK = 4

/** Reads up to and including the `\end` or `}` that closes `opener`. */
export function readRows(p: Parser, opener: Token, grid: Grid): Rows {
  const rows: Rows['rows'] = []
  const around = p.numbered
  const { resizers } = p
  const resizersBefore = resizers.length
  const broken: number[] = []
  let [columns, count] = [0, 0]
  let ends: Terminator = 'row'
  while (ends === 'row') {
    const first = readBetweenRows(p, rows)
    if (first.category === Category.endEnvironment || first.category === Category.endGroup) {
      p.ending = p.next()
      break
    }
    if (grid.numbered !== undefined) p.numbered = Object.assign(new Numbered(), { automatic: grid.numbered })
    const cells: Cell[] = []
    let width = 0
    do {
      const { template, span } = readOverride(p, grid.template(width))
      const cell = withoutSurround(p, () => readCell(p, template))
      cells.push({ list: cell.list, column: template.column, span })
      ends = cell.ends
      width += span
      if (p.cells + (count + 1) * Math.max(columns, width) > p.limits.cells)
        throw limitError('cells', p.limits, p.offset)
    } while (ends === 'cell')
    count++
    columns = Math.max(columns, width)
    const ending = p.ending as Token
    const isBroken = ends === 'row' && ending.name !== '\\cr'
    if (isBroken) broken.push(width)
    const space = isBroken ? scanRowSpace(p, ending) : 0
    const depth = grid.strut.depth + (grid.deepens && space > 0 ? space : 0)
    const tag = grid.numbered === undefined ? undefined : closeNumbered(p, p.numbered)
    rows.push({ type: 'row', cells, height: grid.strut.height, depth, tag } satisfies Row)
    if (space !== 0 && depth === grid.strut.depth) rows.push(verticalSpace(space))
    p.ending = ending
  }
  p.cells += count * columns
  p.charge(CELL_WORK * count * columns)
  p.numbered = around
  // A cell's style does not depend on the list around the alignment.
  resizers.length = Math.min(resizers.length, resizersBefore)
  if (opener.category !== Category.beginGroup) checkEnd(p, opener)
  else if (p.ending?.category !== Category.endGroup) p.mismatch(opener)
  return { rows, columns, broken }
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
