import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment } from '../../../tex/kernel/meanings.ts'
import { UNIT_SPACE } from '../../format/unit-space.ts'
import type { Package } from '../../package.ts'
import { OVER_MARKER } from './angles.ts'
import { anAngle, complexNumber, OLD_QUANTITY, printer, several, single, unitAlone } from './commands.ts'
import { declarations } from './declarations.ts'
import { setUp } from './options.ts'
import { RESTORE_FONT, SYMBOL } from './print.ts'
import { EITHER_QUANTITY, QUANTITY, UNIT } from './shared-names.ts'

const [list, range, product] = [several('list', ';'), several('range', ';'), several('product', 'x')]

const set: CommandSet = {
  commands: {
    num: printer(1, false, single),
    unit: UNIT,
    qty: QUANTITY,
    ang: printer(1, false, anAngle),
    numlist: printer(1, false, list),
    numrange: printer(2, false, range),
    numproduct: printer(1, false, product),
    qtylist: printer(1, true, list),
    qtyrange: printer(2, true, range),
    qtyproduct: printer(1, true, product),
    complexnum: printer(1, false, complexNumber),
    complexqty: printer(1, true, complexNumber),
    tablenum: printer(1, false, single),
    si: printer(0, true, unitAlone),
    SI: OLD_QUANTITY,
    SIlist: printer(1, true, list),
    SIrange: printer(2, true, range),
    sisetup: assignment(setUp),
    ...declarations,
    '@load@siunitx': assignment(setUp),
    '@qty': EITHER_QUANTITY,
    '@sifont': RESTORE_FONT,
    '@siover': OVER_MARKER,
    '@siproduct': UNIT_SPACE,
    '@siquantity': QUANTITY,
    '@sisymbol': SYMBOL,
  },
}

export const siunitx: Package = { name: 'siunitx', sets: () => [set] }
