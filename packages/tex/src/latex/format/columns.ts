// The column specification of `array`.
import { type Column, glue, hbox, limitError, rule, type Scaled, Style, skip } from '@noad/core'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, commandToken, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { scanWhole } from '../../tex/lists/arguments.ts'
import { innerFormula, tokenNoads } from '../../tex/lists/math.ts'
import { scanInteger } from '../../tex/scan/numbers.ts'
import { lengthOf } from './lengths.ts'

type Material = Column['before'][number][]

export interface ColumnSpecification {
  readonly column: Column
  readonly prefix: readonly Token[] | undefined
}

const ALIGNMENTS: Record<string, Column['align']> = {
  l: 'left',
  c: 'center',
  r: 'right',
  p: 'left',
  m: 'left',
  b: 'left',
}
const space = (width: Scaled) => skip(glue(width))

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
  let prefix: Token[] | undefined
  p.back(end)
  p.pushTokens(specification)
  for (let t = p.expandedNonSpace(); t !== end; t = p.expandedNonSpace()) {
    const letter = t.category === Category.command ? '' : showToken(t)
    if (last === 'column' && letter !== '@' && letter !== '*' && letter !== '<' && letter !== '>')
      between.push(space(padding))
    if (Object.hasOwn(ALIGNMENTS, letter)) {
      if ('pmb'.includes(letter)) p.readArgument(owner)
      const before = [...(columns.length === 0 ? between : []), ...(last === 'insert' ? [] : [space(padding)])]
      between = []
      if (columns.push({ column: { align: ALIGNMENTS[letter], before, after: between }, prefix }) > p.limits.cells) {
        throw limitError('cells', p.limits, p.offset)
      }
      prefix = undefined
      last = 'column'
    } else if (letter === '|' || letter === ':') {
      if (last === 'rule') between.push(space(lengthOf(p, 'doublerulesep')))
      between.push(
        space(-(thickness >> 1)),
        rule(thickness, undefined, undefined, p.paint, letter === ':'),
        space(-(thickness >> 1)),
      )
      last = 'rule'
    } else if (letter === '@' || letter === '!') {
      if (last === 'rule') between.push(space(thickness >> 1))
      between.push(hbox([innerFormula(p, tokenNoads(p, p.readArgument(owner), Style.text), Style.text)]))
      last = letter === '@' ? 'insert' : 'padded'
    } else if (letter === '>') prefix = p.readArgument(owner)
    else if (letter === '*') {
      const count = scanWhole(p, owner, p.readArgument(owner), scanInteger)
      const repeated = p.readArgument(owner)
      if (count > p.limits.cells) throw limitError('cells', p.limits, p.offset)
      for (let i = 0; i < count; i++) p.pushTokens(repeated)
    } else p.fail('invalid-argument', `${showToken(t)} is no column type; use l, c, r, |, :, @{…} or *{n}{…}`, t.offset)
  }
  if (last === 'column') between.push(space(padding))
  return columns.length > 0
    ? columns
    : [{ column: { align: 'center', before: [space(padding)], after: [space(padding)] }, prefix }]
}
