// The column specification of `array`.
import { type Column, glue, type HorizontalItem, hbox, limitError, rule, type Scaled, Style, skip } from '@noad/core'
import { callMacro } from '../../tex/kernel/macros.ts'
import type { Command } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, commandToken, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { scanWhole } from '../../tex/lists/arguments.ts'
import { innerFormula, tokenNoads } from '../../tex/lists/math.ts'
import { scanInteger } from '../../tex/scan/numbers.ts'
import { lengthOf } from './lengths.ts'
import { rulePaint } from './table.ts'

type Material = Column['before'][number][]

/** The box that a column of a fixed width puts each cell in. */
export interface CellBox {
  /** Called before the cell is read. Says whether it is text, whatever the alignment. */
  start(p: Parser, flips: boolean): boolean
  pack(p: Parser, items: HorizontalItem[]): HorizontalItem[]
}

export interface ColumnSpecification {
  readonly column: Column
  /** Read before and after the cell: `>{…}` and `<{…}`. */
  readonly prefix?: readonly Token[]
  readonly suffix?: readonly Token[]
  /** `>{$}c<{$}`: text in an array, and math in a tabular. */
  readonly flips?: boolean
  readonly box?: CellBox
}

/** The meaning of a letter in a specification is that of this name: a macro, or a `ColumnType`. */
export const columnName = (letter: string): string => `@column ${letter}`

export interface ColumnType extends Command {
  readonly readBox: (p: Parser, owner: Token) => CellBox
}

const ALIGNMENTS: Record<string, Column['align']> = { l: 'left', c: 'center', r: 'right' }
const space = (width: Scaled) => skip(glue(width))

const isShift = (t: Token): boolean => t.category === Category.mathShift || t.name === '\\(' || t.name === '\\)'

/** The tokens without a `$` that has no partner among them. */
function withoutLoneShift(tokens: readonly Token[], isPrefix: boolean): readonly Token[] {
  if (tokens.filter(isShift).length % 2 === 0) return tokens
  return tokens.toSpliced(isPrefix ? tokens.findLastIndex(isShift) : tokens.findIndex(isShift), 1)
}

/** Columns as LaTeX builds them: `padding` on each side of each, unless `@{…}` stands there; rules take no room. */
export function parseColumns(
  p: Parser,
  owner: Token,
  specification: readonly Token[],
  padding: Scaled,
): ColumnSpecification[] {
  const end = commandToken('\\relax ')
  const columns: ColumnSpecification[] = []
  const thickness = lengthOf(p, 'arrayrulewidth')
  let between: Material = []
  let last: 'start' | 'column' | 'rule' | 'insert' | 'padded' = 'start'
  let prefix: readonly Token[] = []
  // Of two declarations on one side, the one that is written later is read first.
  const declared = (earlier: readonly Token[] = []): Token[] => {
    p.spend(earlier.length)
    return p.readArgument(owner).concat(earlier)
  }
  p.back(end)
  p.pushTokens(specification)
  for (let t = p.expandedNonSpace(); t !== end; t = p.expandedNonSpace()) {
    const letter = showToken(t)
    const name = `\\${columnName(letter)}`
    const type = /^[lcr|:@!<>*]$/.test(letter) ? p.state.meaning(name) : p.meaningOf(name)
    if (type?.type === 'macro') {
      callMacro(p, owner, type)
      continue
    }
    if (last === 'column' && !'@*<>'.includes(letter)) between.push(space(padding))
    if (type || Object.hasOwn(ALIGNMENTS, letter)) {
      const before = [...(columns.length === 0 ? between : []), ...(last === 'insert' ? [] : [space(padding)])]
      between = []
      const column = { align: type ? 'left' : ALIGNMENTS[letter], before, after: between }
      const own = withoutLoneShift(prefix, true)
      const box = (type as ColumnType | undefined)?.readBox?.(p, owner)
      if (columns.push({ column, prefix: own, flips: own !== prefix, box }) > p.limits.cells) {
        throw limitError('cells', p.limits, p.offset)
      }
      prefix = []
      last = 'column'
    } else if (letter === '|' || letter === ':') {
      if (last === 'rule') between.push(space(lengthOf(p, 'doublerulesep')))
      between.push(
        space(-(thickness >> 1)),
        rule(thickness, undefined, undefined, rulePaint(p), letter === ':'),
        space(-(thickness >> 1)),
      )
      last = 'rule'
    } else if (letter === '@' || letter === '!') {
      if (last === 'rule') between.push(space(thickness >> 1))
      between.push(hbox([innerFormula(p, tokenNoads(p, p.readArgument(owner), Style.text), Style.text)]))
      last = letter === '@' ? 'insert' : 'padded'
    } else if (letter === '>') prefix = declared(prefix)
    else if (letter === '<') {
      if (last !== 'column') p.fail('invalid-argument', '<{…} must come right after a column', t.offset)
      const column = columns.pop() as ColumnSpecification
      const suffix = declared(column.suffix)
      columns.push({ ...column, suffix: column.flips ? withoutLoneShift(suffix, false) : suffix })
    } else if (letter === '*') {
      const count = scanWhole(p, owner, p.readArgument(owner), scanInteger)
      const repeated = p.readArgument(owner)
      if (count > p.limits.cells) throw limitError('cells', p.limits, p.offset)
      for (let i = 0; i < count; i++) p.pushTokens(repeated)
    } else {
      const message = `${letter} is no column type; use l, c, r, p{…}, |, :, @{…} or *{n}{…}, or \\newcolumntype`
      p.fail('invalid-argument', message, t.offset)
    }
  }
  if (last === 'column') between.push(space(padding))
  return columns.length > 0
    ? columns
    : [{ column: { align: 'center', before: [space(padding)], after: [space(padding)] }, prefix }]
}
