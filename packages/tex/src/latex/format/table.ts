// The alignment that is being read, as the commands inside it see it.
import type { Alignment, Paint, Scaled } from '@noad/core'
import { type Command, command } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { showToken, type Token } from '../../tex/kernel/tokens.ts'

export interface Table {
  /** What is finished: the row that is being read comes after these. */
  readonly rows: Alignment['rows'][number][]
  readonly strut: { readonly height: Scaled; readonly depth: Scaled }
  /** The row and column in which the current cell starts, from 0. */
  row: number
  column: number
  /** Space to add after the current row. */
  below: Scaled
  /** That of the current cell. */
  background: string | undefined
  /** Runs as each cell starts. It is told whether the cell has a template of its own. */
  startCell: ((isOwn: boolean) => void) | undefined
}

/** Each parser's innermost one. */
export const tables: WeakMap<Parser, Table | undefined> = new WeakMap()

export const tableAround = (p: Parser, owner: Token): Table =>
  tables.get(p) ?? p.fail('misplaced', `${showToken(owner)} is allowed only in an alignment`, owner.offset)

/** A command that belongs between rows. */
export interface RowCommand extends Command {
  readonly betweenRows: (p: Parser, t: Token, table: Table) => void
}

export function rowCommand(betweenRows: RowCommand['betweenRows'], inRow: Command['run'] = misplaced): RowCommand {
  return { ...command(inRow), betweenRows }
}

export function misplaced(p: Parser, t: Token): never {
  p.fail('misplaced', `${showToken(t)} is allowed only at the start of a row of an alignment`, t.offset)
}

/** That of `\arrayrulecolor`, or else the one in force. */
export const rulePaint = (p: Parser): Paint | undefined => p.state.value<Paint>('rule paint') ?? p.paint
