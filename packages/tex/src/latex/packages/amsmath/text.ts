// Text, bold and frames inside a formula.

import { hbox, Style } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { innerFormula, runArgument } from '../../../tex/lists/math.ts'
import { textArgument } from '../../../tex/lists/text.ts'
import { boxedNoads } from '../../format/build.ts'
import { enclosure } from '../../format/enclosures.ts'
import { HSPACE } from '../../format/spacing.ts'
import { appendTextInMath } from '../../format/text.ts'

export const BOLD: Command = mathCommand((p, t) => runArgument(p, t, { bold: true }))

export const text: CommandSet = {
  commands: {
    text: (p, t) => {
      if (p.inMath) appendTextInMath(p, p.readArgument(t), p.attributes.textStyle, t.offset)
      else p.appendBox(hbox(textArgument(p, t)))
    },
    boldsymbol: BOLD,
    pmb: BOLD,
    boxed: mathCommand((p, t) => {
      const formula = innerFormula(
        p,
        boxedNoads(p, t, Style.display, { alphabet: undefined, family: -1 }),
        Style.display,
      )
      p.appendBox(enclosure(p, hbox([formula]), ['box']))
    }),
    mspace: HSPACE,
  },
}
