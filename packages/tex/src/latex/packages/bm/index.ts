import type { Package } from '../../package.ts'
import { BOLD } from '../amsmath/text.ts'

export const bm: Package = { name: 'bm', sets: () => [{ commands: { bm: BOLD } }] }
