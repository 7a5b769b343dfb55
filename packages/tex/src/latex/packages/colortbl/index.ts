// Backgrounds of cells. A cell's own colour hides its row's, and a row's its column's.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { optionalString } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { rowCommand, type Table, tableAround } from '../../format/table.ts'
import type { Package } from '../../package.ts'
import { backgroundNamed, colorOf, scanColor } from '../xcolor/colors.ts'
import { inkOn } from '../xcolor/ink.ts'

interface Colors {
  readonly rows: Map<number, string>
  readonly columns: Map<number, string>
}

const known = new WeakMap<Table, Colors>()

function paintCell(p: Parser, table: Table, color: string | undefined): void {
  table.background = color
  if (color !== undefined) p.change(inkOn(p, color))
}

function colorsOf(p: Parser, table: Table): Colors {
  const colors = known.get(table) ?? { rows: new Map(), columns: new Map() }
  known.set(table, colors)
  table.startCell = (isOwn) =>
    paintCell(p, table, colors.rows.get(table.row) ?? (isOwn ? undefined : colors.columns.get(table.column)))
  return colors
}

const scanBackground = (p: Parser, t: Token): string => colorOf(p, t, optionalString(p), backgroundNamed)

/** A colour and how far it overhangs, which here is always to the edges of the cell. */
function scanPanel(p: Parser, t: Token): string {
  const color = scanBackground(p, t)
  void (p.readOptional() && p.readOptional())
  return color
}

const setRuleColor = (p: Parser, t: Token): void =>
  p.state.assign('rule paint', repaint(p.paint, { color: scanColor(p, t) }), false)

const set: CommandSet = {
  commands: {
    cellcolor: (p, t) => paintCell(p, tableAround(p, t), scanBackground(p, t)),
    rowcolor: rowCommand((p, t, table) => colorsOf(p, table).rows.set(table.row, scanPanel(p, t))),
    // LaTeX takes it in the column's `>{…}`, and MathJax in its first cell too.
    columncolor: (p, t) => {
      const table = tableAround(p, t)
      const { rows, columns } = colorsOf(p, table)
      const color = scanPanel(p, t)
      if (table.row === 0) columns.set(table.column, color)
      if (!rows.has(table.row)) paintCell(p, table, color)
    },
    arrayrulecolor: rowCommand(setRuleColor, setRuleColor),
  },
}

export const colortbl: Package = { name: 'colortbl', sets: () => [set] }
