// Matrices, and commands that write their cells.
import { limitError } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Expandable } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, commandToken, isOther, OPEN, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { scanInteger } from '../../../tex/scan/numbers.ts'
import { fill, splitTokens } from '../../format/token-lists.ts'
import { closedArgument, define, type Entries } from './arguments.ts'

const FENCES: Readonly<Record<string, readonly [string, string]>> = {
  '(': ['(', ')'],
  '*': ['\\lgroup', '\\rgroup'],
  '[': ['[', ']'],
  '|': ['\\lvert', '\\rvert'],
}

function insertMatrix(p: Parser, name: string, sign: string | undefined, cells: readonly Token[]): void {
  const body = `\\begin{${name}}#1\\end{${name}}`
  fill(p, sign ? `\\left${FENCES[sign][0]}${body}\\right${FENCES[sign][1]}` : body, cells)
}

const matrixQuantity = (name: string): Expandable =>
  define((p, t) => {
    const isStarred = p.accept('*')
    const found = closedArgument(p, true)
    const cells = found?.tokens ?? p.readArgument(t)
    p.back(CLOSE)
    insertMatrix(p, name, isStarred && found?.open === '(' ? '*' : found?.open, cells)
    p.back(OPEN)
  })

const fencedMatrix = (sign: string, name = 'matrix'): Expandable =>
  define((p, t) => insertMatrix(p, name, sign, p.readArgument(t)))

/** Short for `\smqty`, and so a group. */
const smallMatrix = (form: string): Expandable => define((p, t) => fill(p, `\\smqty${form}`, p.readArgument(t)))

/** Puts back the cells of a matrix. Rows and columns count from 1. */
function insertCells(
  p: Parser,
  rows: number,
  columns: number,
  cell: (row: number, column: number) => readonly Token[],
): void {
  if (rows * columns > p.limits.cells) throw limitError('cells', p.limits, p.offset)
  const [tab, newRow] = [tokenize('&'), tokenize('\\\\\\relax')]
  for (let row = rows; row > 0; row--) {
    for (let column = columns; column > 0; column--) {
      p.pushTokens(cell(row, column))
      if (row > 1 || column > 1) p.pushTokens(column > 1 ? tab : newRow)
    }
  }
}

/** As in LaTeX, a matrix has at least one row and one column. */
const sizeArgument = (p: Parser, owner: Token): number =>
  Math.max(1, scanWhole(p, owner, p.readArgument(owner), scanInteger))

const identity = define((p, t) => {
  const size = sizeArgument(p, t)
  const [zero, one] = [tokenize('0'), tokenize('1')]
  insertCells(p, size, size, (row, column) => (row === column ? one : zero))
})

/** With a star, each cell has its row and column as a subscript, of those that there are several of. */
const filled = define((p, t) => {
  const isIndexed = p.accept('*')
  const entry = p.readArgument(t)
  const [rows, columns] = [sizeArgument(p, t), sizeArgument(p, t)]
  insertCells(p, rows, columns, (row, column) =>
    isIndexed ? [...entry, ...tokenize(`_{${rows > 1 ? `{${row}}` : ''}${columns > 1 ? `{${column}}` : ''}}`)] : entry,
  )
})

const PAULI = ['1&0\\\\0&1', '0&1\\\\1&0', '0&-i\\\\i&0', '1&0\\\\0&-1']

const pauli = define((p, t) => {
  const name = stringArgument(p, t)
  const index = name.length === 1 ? Math.max('0123'.indexOf(name), ' xyz'.indexOf(name)) : -1
  if (index < 0) p.fail('invalid-argument', `${showToken(t)} takes 0, 1, 2, 3, x, y or z, not "${name}"`, t.offset)
  p.insert(PAULI[index])
})

/** `\dmat[0]{a, b&c\\d&e}`: each entry is a matrix of its own. */
const diagonal = (rises: boolean): Expandable =>
  define((p, t) => {
    const filler = p.readOptional() ?? []
    const entries = splitTokens(p.readArgument(t), (sign) => isOther(sign, ','))
    const size = entries.length
    const block = (entry: readonly Token[]): Token[] => [commandToken('\\mqty'), OPEN, ...entry, CLOSE]
    insertCells(p, size, size, (row, column) =>
      column === (rises ? size + 1 - row : row) ? block(entries[row - 1]) : filler,
    )
  })

export const matrices = (): Entries => [
  ['mqty matrixquantity', matrixQuantity('matrix')],
  ['smqty smallmatrixquantity', matrixQuantity('smallmatrix')],
  ['pmqty', fencedMatrix('(')],
  ['Pmqty', fencedMatrix('*')],
  ['bmqty', fencedMatrix('[')],
  ['vmqty mdet matrixdeterminant', fencedMatrix('|')],
  ['spmqty', smallMatrix('({#1})')],
  ['sPmqty', fencedMatrix('*', 'smallmatrix')],
  ['sbmqty', smallMatrix('[{#1}]')],
  ['svmqty smdet', smallMatrix('|{#1}|')],
  ['imat identitymatrix', identity],
  ['xmat xmatrix', filled],
  ['zmat zeromatrix', define((p) => p.insert('\\xmatrix0'))],
  ['pmat paulimatrix', pauli],
  ['dmat diagonalmatrix', diagonal(false)],
  ['admat antidiagonalmatrix', diagonal(true)],
]
