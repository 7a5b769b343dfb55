// A formula has no proof around it, so there is no end mark to move.

import type { CommandSet } from '../../../tex/kernel/library.ts'
import { nothing } from '../../../tex/kernel/meanings.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = {
  commands: { qedhere: nothing },
  macros: { qedsymbol: '\\ensuremath\\square', qed: '\\quad\\hbox{\\qedsymbol}' },
}

export const amsthm: Package = { name: 'amsthm', sets: () => [set] }
