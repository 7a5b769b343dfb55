import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment } from '../../../tex/kernel/meanings.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { nameArgument } from '../../format/definitions.ts'
import type { Package } from '../../package.ts'
import { arrowCommand, arrowTable } from '../amsmath/arrows.ts'

const set: CommandSet = {
  commands: {
    Newextarrow: assignment((p, t) => {
      const name = nameArgument(p, t)
      p.readArgument(t)
      const code = Number(stringArgument(p, t))
      if (!Number.isInteger(code) || code < 0x21 || code > 0x10ffff)
        p.fail('invalid-argument', '\\Newextarrow needs a code point last')
      p.state.define(name, arrowCommand(code), p.global)
    }),
  },
  table: arrowTable({ xtwoheadrightarrow: '↠', xtwoheadleftarrow: '↞', xtofrom: '⇄' }),
}

export const extpfeil: Package = { name: 'extpfeil', sets: () => [set] }
