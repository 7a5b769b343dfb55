// A formula has no proof around it, so there is no end mark to move.

import { nothing } from '../../../tex/kernel/meanings.ts'
import type { Package } from '../../package.ts'

export const amsthm: Package = { name: 'amsthm', sets: () => [{ commands: { qedhere: nothing } }] }
