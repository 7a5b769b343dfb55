// Dots that are named for what they stand between, and the marks that tell \dots what a macro is.

import type { CommandSet } from '../../../tex/kernel/library.ts'
import { mathCommand, nothing } from '../../../tex/kernel/meanings.ts'
import { dotsCommand, LOW_DOTS, spacedDots } from '../../format/dots.ts'

const centered = mathCommand((p) => spacedDots(p, true, ',;.'))

export const dots: CommandSet = {
  commands: {
    hdots: LOW_DOTS,
    dotsb: centered,
    dotsm: centered,
    dotsc: dotsCommand((p) => spacedDots(p, false, ';.')),
    dotso: dotsCommand((p) => spacedDots(p, false, ',;.')),
    DOTSB: nothing,
    DOTSI: nothing,
    DOTSX: nothing,
  },
  macros: {
    dotsi: '\\!\\@cdots',
    dotsx: '\\ldots\\,',
  },
}
