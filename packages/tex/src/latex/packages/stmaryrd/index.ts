// St Mary's Road symbols, from the math font. The names that it shares with unicode-math are in that package's table.

import { AtomClass } from '@noad/core'
import { type CommandSet, tableOf } from '../../../tex/kernel/library.ts'
import type { SymbolTable } from '../../../tex/symbols/table.ts'
import { symbolCommands } from '../../format/symbols.ts'
import type { Package } from '../../package.ts'
import { composedCommand } from './compose.ts'
import { COMPOSED } from './composed.ts'

const OPERATORS = ` varotimes:⊗ varoast:⊛ varobar:⦶ varodot:⊙ varoslash:⊘ varobslash:⦸ varocircle:⊚ varoplus:⊕ varominus:⊖
 varolessthan:⧀ varogreaterthan:⧁ varbigcirc:◯ boxslash:⧄ boxempty:□ oblong:▯ merge:⩕ fatsemi:⨟ leftslice:⪦
 rightslice:⪧`

const RELATIONS = ` sswarrow:↙ ssearrow:↘ nnwarrow:↖ nnearrow:↗ trianglelefteqslant:⊴ trianglerighteqslant:⊵
 ntrianglelefteqslant:⋬ ntrianglerighteqslant:⋭`

const NAMES: SymbolTable = [
  [' lightning:↯', AtomClass.ord],
  [OPERATORS, AtomClass.bin],
  [RELATIONS, AtomClass.rel],
  [' Lbag:⟅', AtomClass.open],
  [' Rbag:⟆', AtomClass.close],
]

/** Names that mean something else until the package is asked for. */
const REPLACED = ['Yup', 'subsetplus', 'supsetplus', 'bigtriangleup', 'bigtriangledown']

const set: CommandSet = {
  macros: {
    binampersand: '\\mathopen{\\&}',
    bindnasrepma: '\\mathclose{⅋}',
    varcopyright: '\\text{\\textcopyright}',
    '@load@stmaryrd': `\\@firstoftwo{${REPLACED.map((name) => `\\global\\let\\${name}\\@${name}`).join('')}}{#1}`,
  },
  table: symbolCommands(NAMES),
}

export const stmaryrd: Package = { name: 'stmaryrd', sets: () => [set, { table: tableOf(COMPOSED, composedCommand) }] }
