// The inner parts of amsmath with which preambles make larger delimiters and more arrows.
import { AtomClass } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { big } from '../../format/delimiters.ts'
import { labelledArrow } from '../amsmath/arrows.ts'

const FILLS = new Map(
  Object.entries({ right: '→', left: '←', leftright: '↔', Right: '⇒', Left: '⇐', Leftright: '⇔' }).map(
    ([name, sign]) => [`\\${name}arrowfill@`, sign.charCodeAt(0)],
  ),
)

function extensibleArrow(p: Parser, t: Token): void {
  // Four amounts of space around the labels, which the font's own arrow does not need.
  for (let i = 0; i < 4; i++) p.readArgument(t)
  const fill = p.readArgument(t)
  const code =
    FILLS.get(fill[0]?.name) ??
    p.fail('unsupported-command', `${t.name} takes only ${[...FILLS.keys()].join(', ')}`, t.offset)
  const under = p.readArgument(t)
  labelledArrow(p, code, p.readArgument(t), under)
}

const MOST_SIZE = 50

export const amsmathParts: CommandSet = {
  name: 'latex',
  commands: {
    'bBigg@': mathCommand((p, t) => {
      const factor = Number(stringArgument(p, t))
      if (!(factor >= 0 && factor <= MOST_SIZE))
        p.fail('invalid-number', `${t.name} takes a factor from 0 to ${MOST_SIZE}`, t.offset)
      big(factor, AtomClass.ord, false).run(p, t)
    }),
    'ext@arrow': mathCommand(extensibleArrow),
  },
}
