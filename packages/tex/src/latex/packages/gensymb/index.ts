import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = {
  macros: {
    celsius: '{}^\\circ\\mathrm{C}',
    ohm: '\\Omega',
    micro: '\\upmu',
    perthousand: '\\textperthousand',
  },
  symbols: { degree: ['°', 'ord'] },
}

export const gensymb: Package = { name: 'gensymb', sets: () => [set] }
