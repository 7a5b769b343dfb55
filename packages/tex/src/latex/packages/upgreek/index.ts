import type { CommandTable } from '../../../tex/kernel/library.ts'
import { symbolNames } from '../../../tex/symbols/table.ts'
import { UNICODE_SYMBOLS } from '../../../tex/symbols/unicode.ts'
import { fixedLetter } from '../../format/symbols.ts'
import type { Package } from '../../package.ts'

const table: CommandTable = {
  find: (name) => (name.startsWith('up') ? fixedLetter('mup', name.slice(2)) : undefined),
  names: () => symbolNames(UNICODE_SYMBOLS).flatMap((name) => (/^mup../.test(name) ? [name.slice(1)] : [])),
}

export const upgreek: Package = { name: 'upgreek', sets: () => [{ table }] }
