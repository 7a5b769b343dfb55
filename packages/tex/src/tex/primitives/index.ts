import type { CommandSet } from '../kernel/library.ts'
import { boxes } from './boxes.ts'
import { conditionals } from './conditionals.ts'
import { definitions } from './definitions.ts'
import { expansion } from './expansion.ts'
import { fences } from './fences.ts'
import { fonts } from './fonts.ts'
import { fractions } from './fractions.ts'
import { lengths } from './lengths.ts'
import { mathAtoms } from './math-atoms.ts'
import { mathCodes } from './math-codes.ts'
import { mathParameters } from './math-parameters.ts'
import { registers } from './registers.ts'
import { spaces } from './spaces.ts'

/** LuaTeX's primitives, with the few commands of plain TeX that need their inner parts, such as `\newif`. */
export const PRIMITIVES: readonly CommandSet[] = [
  mathAtoms,
  fractions,
  fences,
  mathCodes,
  mathParameters,
  fonts,
  spaces,
  boxes,
  definitions,
  expansion,
  conditionals,
  registers,
  lengths,
]
