// Lines through a formula.

import { hbox, kern, points, Style, superscriptStyle } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { mathCommand } from '../../../tex/kernel/meanings.ts'
import { argumentNoads, innerFormula } from '../../../tex/lists/math.ts'
import { atomOf, boxedArgument } from '../../format/build.ts'
import { enclosure, marked } from '../../format/enclosures.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = {
  commands: {
    cancel: marked('upStrike'),
    bcancel: marked('downStrike'),
    xcancel: marked('upStrike', 'downStrike'),
    cancelto: mathCommand((p, t) => {
      const value = argumentNoads(p, t, superscriptStyle(p.style))
      const struck = atomOf(p, enclosure(p, boxedArgument(p, t), ['upArrow'], { padding: points(1.5) }))
      // The value stands beyond the arrow's tip.
      struck.sup = hbox([
        kern(points(5)),
        hbox([innerFormula(p, value, p.style < Style.script ? Style.script : Style.scriptScript)], {
          shift: points(-3),
        }),
      ])
      p.append(struck)
    }),
  },
}

export const cancel: Package = { name: 'cancel', sets: () => [set] }
