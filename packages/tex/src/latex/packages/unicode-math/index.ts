import { AtomClass } from '@noad/core'
import { type SymbolTable, VARIABLE } from '../../../tex/symbols/table.ts'
import { UNICODE_SYMBOLS } from '../../../tex/symbols/unicode.ts'
import { symbolCommands } from '../../format/symbols.ts'
import type { Package } from '../../package.ts'
import { accents } from './accents.ts'
import { alphabets } from './alphabets.ts'
import { radicals } from './radicals.ts'

const MORE_NAMES: SymbolTable = [
  [
    ' omicron:𝜊 Alpha:𝛢 Beta:𝛣 Epsilon:𝛦 Zeta:𝛧 Eta:𝛨 Iota:𝛪 Kappa:𝛫 Mu:𝛭 Nu:𝛮 Omicron:𝛰 Rho:𝛲 Tau:𝛵 Chi:𝛸 Digamma:Ϝ',
    VARIABLE,
  ],
  [" mathbacktick:` mathstraightquote:'", AtomClass.ord],
  [' dbkarow:⤏ drbkarow:⤐ hksearow:⤥ hkswarow:⤦', AtomClass.rel],
]

export const unicodeMath: Package = {
  name: 'unicode-math',
  sets: () => [
    alphabets,
    accents,
    radicals,
    { table: symbolCommands(MORE_NAMES) },
    { table: symbolCommands(UNICODE_SYMBOLS) },
  ],
}
