// Quotient structures: one part raised and one lowered about a slanted line.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = {
  macros: { faktor: '{\\raisebox{.5ex}{$#1$}\\mkern-5mu\\mathord\\diagup\\mkern-4mu\\raisebox{-.5ex}{$#2$}}' },
}

export const faktor: Package = { name: 'faktor', optIn: true, sets: () => [set] }
