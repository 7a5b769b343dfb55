// What mathtools adds inside the rows of an alignment.
import { formatScaled, hbox, points, type Scaled, Style } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, type Command, command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, commandToken, type Token } from '../../../tex/kernel/tokens.ts'
import { dimensionArgument } from '../../../tex/lists/arguments.ts'
import { innerFormula, tokenNoads } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { leadingLength } from '../../../tex/primitives/lengths.ts'
import { verticalSpace } from '../../format/between-rows.ts'
import { times } from '../../format/build.ts'
import { nameArgument } from '../../format/definitions.ts'
import { checkEnd } from '../../format/environments.ts'
import { lengthOf } from '../../format/lengths.ts'
import { tableAround } from '../../format/table.ts'
import { fill, splitTokens } from '../../format/token-lists.ts'

const widthOf = (p: Parser, tokens: readonly Token[], style: Style): Scaled =>
  measure(p, hbox([innerFormula(p, tokenNoads(p, tokens, style), style)])).width

/** `\Aboxed{a &= b}`: one box, which stands in the second column and reaches back over the first. */
const alignedBox = (box: string): Command =>
  command((p, t) => {
    const { column } = tableAround(p, t)
    const [left, ...rest] = splitTokens(p.readArgument(t), ({ category }) => category === Category.alignment)
    const reach = formatScaled(widthOf(p, left, Style.display) + lengthOf(p, 'fboxsep') + lengthOf(p, 'fboxrule'))
    const text = `\\kern${reach}pt&\\kern-${reach}pt#3{\\ensuremath{\\displaystyle#1#2}}`
    fill(p, column % 2 === 0 ? text : `&${text}`, left, rest.flat(), [commandToken(box)])
  })

const flushAbove = command((p, t) => {
  const amount = p.state.value<Scaled>('shortvdotsadjustabove') ?? times(2.15, points(3))
  tableAround(p, t).rows.push(verticalSpace(-amount - leadingLength(p, 'lineskip')))
})

const flushBelow = command((p, t) => {
  const amount = p.state.value<Scaled>('shortvdotsadjustbelow') ?? points(3)
  tableAround(p, t).below -= amount + leadingLength(p, 'lineskip')
  p.insert('\\\\\\relax')
})

export const alignments: CommandSet = {
  name: 'mathtools',
  environments: {
    spreadlines: (p, opener) => {
      p.state.assign('jot', dimensionArgument(p, opener), false)
      p.run()
      checkEnd(p, opener)
    },
  },
  commands: {
    Aboxed: alignedBox('\\boxed'),
    MakeAboxedCommand: assignment((p, t) => {
      p.accept('*')
      p.state.define(nameArgument(p, t), alignedBox(nameArgument(p, t)), p.global)
    }),
    ArrowBetweenLines: (p, t) => {
      const table = tableAround(p, t)
      table.below -= leadingLength(p, 'lineskip')
      table.rows.push(verticalSpace(-leadingLength(p, 'lineskip')))
      const row = p.accept('*') ? '&&\\quad#1' : '#1\\quad'
      fill(p, `${row}\\notag\\\\\\relax`, p.readOptional() ?? tokenize('\\Updownarrow'))
    },
    vdotswithin: mathCommand((p, t) => {
      const width = widthOf(p, [...tokenize('{}'), ...p.readArgument(t), ...tokenize('{}')], Style.text)
      p.insert(`{\\mathmakebox[${width}sp]{\\vdots}}`)
    }),
    shortvdotswithin: (p, t) => {
      tableAround(p, t)
      fill(
        p,
        `\\MTFlushSpaceAbove${p.accept('*') ? '\\vdotswithin{#1}&' : '&\\vdotswithin{#1}'}\\notag\\MTFlushSpaceBelow`,
        p.readArgument(t),
      )
    },
    MTFlushSpaceAbove: flushAbove,
    MTFlushSpaceBelow: flushBelow,
  },
}
