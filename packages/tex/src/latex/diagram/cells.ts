// Reading the objects and labels of a diagram.
import { type HBox, hbox, limitError, Parameter, POINT, Style } from '@noad/core'
import { parameterValue } from '../../tex/fonts/environment.ts'
import type { Terminator } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import type { Attributes } from '../../tex/kernel/state.ts'
import { CLOSE, OPEN, type Token } from '../../tex/kernel/tokens.ts'
import { runArgument } from '../../tex/lists/math.ts'
import { closeFormula, openFormula } from '../../tex/lists/text.ts'
import { chargeMaterial } from '../../tex/page/material.ts'
import { withoutSurround } from '../format/build.ts'

/** A cell's row and column, counted from 0. */
export type Address = readonly [row: number, column: number]

/** A step for each of the letters `u`, `d`, `l` and `r`. Undefined if there is any other. */
export function hop([row, column]: Address, letters: string): Address | undefined {
  if (!/^[udlr]*$/.test(letters)) return undefined
  const count = (letter: string): number => letters.split(letter).length - 1
  return [row + count('d') - count('u'), column + count('r') - count('l')]
}

export const axisOf = (p: Parser): number => parameterValue(p, Parameter.axis, Style.text) / POINT

function readFormula(p: Parser, style: Style, changes: Partial<Attributes>, run: () => void): HBox {
  return withoutSurround(p, () => {
    // The style here does not depend on the list around the diagram.
    const resizers = p.resizers.length
    const outer = openFormula(p, style)
    p.list.styleIsGuess = false
    p.change(changes)
    run()
    const box = hbox([closeFormula(p, outer, style, false)])
    p.resizers.length = Math.min(p.resizers.length, resizers)
    return box
  })
}

/** Math up to the end of its cell, and what ended it. */
export function readCell(p: Parser, changes: Partial<Attributes> = {}): [HBox, Terminator] {
  let ends: Terminator = 'input'
  const box = readFormula(p, Style.text, changes, () => {
    p.list.isCell = true
    ends = p.run()
  })
  return [box, ends]
}

export function readLabel(p: Parser, tokens: readonly Token[], style: Style, changes: Partial<Attributes> = {}): HBox {
  return readFormula(p, style, changes, () => {
    p.back(CLOSE)
    p.pushTokens(tokens)
    p.runUntil('brace', OPEN)
  })
}

/** A label without braces. Beyond TeX, a command takes its own arguments, as in `^\mathcal{F}`. */
export function readBareLabel(p: Parser, owner: Token, changes: Partial<Attributes>): HBox {
  return readFormula(p, Style.script, changes, () => runArgument(p, owner))
}

/** Whether a box that was read here holds nothing to say. */
export const isBlank = ({ list }: HBox): boolean =>
  list.every(
    (item) =>
      item.type === 'formula' &&
      item.list.every(
        (noad) => noad.type !== 'choice' && (noad.type !== 'atom' || (!noad.sub && !noad.sup && isEmpty(noad.nucleus))),
      ),
  )

const isEmpty = (nucleus: { type: string; list?: readonly unknown[] } | undefined): boolean =>
  nucleus === undefined || (nucleus.type === 'list' && nucleus.list?.length === 0)

/** The work of writing a box out once more. */
export function weightOf(p: Parser, box: HBox): number {
  const meter = { left: p.limits.expansion }
  chargeMaterial(box, meter)
  return p.limits.expansion - meter.left
}

/** MathML has a cell for each arrow between two objects too. */
const CELLS_PER_OBJECT = 4

export interface Grid<Cell> {
  readonly rows: readonly (readonly Cell[])[]
  readonly columns: number
}

/** Reads cells until one ends in neither `&` nor `\\`. The caller checks what did end it. */
export function readGrid<Cell>(p: Parser, read: (address: Address) => [Cell, Terminator]): Grid<Cell> {
  const rows: Cell[][] = [[]]
  let columns = 0
  for (;;) {
    const row = rows[rows.length - 1]
    const [cell, ends] = read([rows.length - 1, row.length])
    columns = Math.max(columns, row.push(cell))
    const cells = CELLS_PER_OBJECT * rows.length * columns
    if (p.cells + cells > p.limits.cells) throw limitError('cells', p.limits, p.offset)
    if (ends === 'row') rows.push([])
    else if (ends !== 'cell') {
      p.cells += cells
      p.charge(cells)
      return { rows, columns }
    }
  }
}

/** Fails unless an arrow's end lies in the grid. A cell that a short row leaves out will do. */
export function checkAddress(
  p: Parser,
  { rows, columns }: Grid<unknown>,
  [row, column]: Address,
  offset: number,
): void {
  if (row >= 0 && row < rows.length && column >= 0 && column < columns) return
  const size = `${rows.length} by ${columns}`
  p.fail(
    'invalid-argument',
    `This arrow leads to row ${row + 1}, column ${column + 1}, outside a diagram of ${size}`,
    offset,
  )
}

/** Reports something that the diagram is drawn without. */
export function warnIgnored(p: Parser, what: string, offset: number): void {
  const at = offset < 0 ? p.offset : offset
  const message = `${what.length > 120 ? `${what.slice(0, 120)}…` : what} is not supported, and has no effect`
  p.spend(WARNING_COST)
  // A style is read again for each arrow that has it.
  if (!p.warnings.slice(-RECENT_WARNINGS).some((old) => old.message === message && old.offset === at))
    p.warnings.push({ code: 'ignored-option', message, offset: at })
}

const WARNING_COST = 100
const RECENT_WARNINGS = 20
