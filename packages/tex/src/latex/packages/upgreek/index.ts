import type { CommandTable } from '../../../tex/kernel/library.ts'
import { symbolNames } from '../../../tex/symbols/table.ts'
import { UNICODE_SYMBOLS } from '../../../tex/symbols/unicode.ts'
import { fixedLetter } from '../../format/symbols.ts'
import type { Package } from '../../package.ts'

/** The package's own names for the capitals. unicode-math's are `\upGamma` and so on. */
const CAPITALS = 'Upgamma Updelta Uptheta Uplambda Upxi Uppi Upsigma Upupsilon Upphi Uppsi Upomega'.split(' ')

const table: CommandTable = {
  find(name) {
    if (CAPITALS.includes(name)) return fixedLetter('mup', name[2].toUpperCase() + name.slice(3))
    return name.startsWith('up') ? fixedLetter('mup', name.slice(2)) : undefined
  },
  names: () =>
    symbolNames(UNICODE_SYMBOLS)
      .flatMap((name) => (/^mup../.test(name) ? [name.slice(1)] : []))
      .concat(CAPITALS),
}

export const upgreek: Package = { name: 'upgreek', sets: () => [{ table }] }
