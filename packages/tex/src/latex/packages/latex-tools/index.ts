// The parts of LaTeX that macros and preambles are written with, and that formulas themselves seldom name.
import type { Package } from '../../package.ts'
import { boxes } from './boxes.ts'
import { counters } from './counters.ts'
import { mathFonts } from './math-fonts.ts'
import { pieces } from './pieces.ts'
import { programming } from './programming.ts'

export const latexTools: Package = {
  name: 'latex-tools',
  knownAs: ['letltxmacro'],
  sets: () => [programming, counters, mathFonts, boxes, pieces],
}
