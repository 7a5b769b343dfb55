// Rules of several weights, with space around them.
import { rule, type Scaled } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { readDelimited } from '../../../tex/kernel/macros.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { textTokens } from '../../../tex/kernel/tokens.ts'
import { dimensionArgument, optionalDimension, plainText } from '../../../tex/lists/arguments.ts'
import { scanPartialRule, verticalSpace } from '../../format/between-rows.ts'
import { times } from '../../format/build.ts'
import { type RowCommand, rowCommand, rulePaint, type Table } from '../../format/table.ts'
import type { Package } from '../../package.ts'

const em = (p: Parser, count: number): Scaled => times(count, p.textFont.dimension(6))
const ex = (p: Parser, count: number): Scaled => times(count, p.textFont.dimension(5))

/** In ex. */
const [ABOVE, BELOW] = [0.4, 0.65]

function addRule(p: Parser, { rows }: Table, thickness: Scaled, above: Scaled, below: Scaled): void {
  rows.push(verticalSpace(above), rule(undefined, thickness, 0, rulePaint(p)), verticalSpace(below))
}

const fullRule = (weight: number, above: number, below: number): RowCommand =>
  rowCommand((p, t, table) => addRule(p, table, optionalDimension(p, t) ?? em(p, weight), ex(p, above), ex(p, below)))

/** `\cmidrule[thickness](lr){2-3}`. Those that follow one another stand on one line. */
const partialRule = rowCommand((p, t, { rows }) => {
  const thickness = optionalDimension(p, t) ?? em(p, 0.03)
  const sides = p.accept('(') ? plainText(p, readDelimited(p, t, textTokens(')'))).replace(/\{[^{}]*\}/g, '') : ''
  const trim = (side: string): Scaled => (sides.includes(side) ? em(p, 0.5) : 0)
  if (rows.at(-2)?.type === 'partialRule' && rows.at(-1)?.type === 'space') rows.pop()
  else rows.push(verticalSpace(ex(p, ABOVE)))
  rows.push(
    { ...scanPartialRule(p, t, thickness), trim: [trim('l'), trim('r')] },
    verticalSpace(thickness + ex(p, BELOW)),
  )
})

const set: CommandSet = {
  commands: {
    toprule: fullRule(0.08, 0, BELOW),
    midrule: fullRule(0.05, ABOVE, BELOW),
    bottomrule: fullRule(0.08, ABOVE, 0),
    cmidrule: partialRule,
    specialrule: rowCommand((p, t, table) =>
      addRule(p, table, dimensionArgument(p, t), dimensionArgument(p, t), dimensionArgument(p, t)),
    ),
    addlinespace: rowCommand((p, t, { rows }) => rows.push(verticalSpace(optionalDimension(p, t) ?? em(p, 0.5)))),
  },
}

export const booktabs: Package = { name: 'booktabs', sets: () => [set] }
