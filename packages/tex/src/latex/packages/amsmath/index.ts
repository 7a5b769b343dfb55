// amsmath, with the packages that it loads: amsopn, amstext and amsbsy.
import type { Package } from '../../package.ts'
import { innerAlignments } from './aligned.ts'
import { arrows } from './arrows.ts'
import { displays } from './displays.ts'
import { dots } from './dots.ts'
import { fractions } from './fractions.ts'
import { matrices } from './matrices.ts'
import { operators } from './operators.ts'
import { stacks } from './stacks.ts'
import { classicSymbols, symbols } from './symbols.ts'
import { text } from './text.ts'

export const amsmath: Package = {
  name: 'amsmath',
  knownAs: ['amsmath', 'amsopn', 'amstext', 'amsbsy', 'ams', 'AMSmath', 'boldsymbol'],
  sets: () => [text, fractions, operators, stacks, arrows, dots, symbols, matrices, innerAlignments, displays],
  classic: classicSymbols,
}
