// More matrices, cases and alignments.

import { Style } from '@noad/core'
import type { CommandSet, Environment } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import { alignment, between, LEFT, positioned, RIGHT, spreadRows } from '../../format/alignment.ts'
import { INTERTEXT } from '../../format/between-rows.ts'
import { readRows, type Template } from '../../format/rows.ts'
import { strutSize } from '../../format/spacing.ts'
import { gathered, restoreCellCount } from '../amsmath/aligned.ts'
import { MATRIX_FENCES, matrix, smallMatrix } from '../amsmath/matrices.ts'

/** Cases whose rows are spread like a display's. */
function spreadCases(fences: string, style: Style, textAfter: boolean): Environment {
  return (p, opener) => {
    const leading = spreadRows(p)
    const first = { column: LEFT, style }
    const rest: Template = { column: LEFT, style: textAfter ? 'text' : style, grouped: textAfter }
    const { rows } = readRows(p, opener, { template: (index) => (index === 0 ? first : rest), strut: strutSize(p) })
    restoreCellCount(p)
    p.append(between(p, fences, [positioned(p, alignment(p, rows, { leading, gaps: [p.textFont.dimension(6)] }), 'c')]))
  }
}

const environments: Record<string, Environment> = {
  lgathered: gathered(LEFT),
  rgathered: gathered(RIGHT),
  dcases: spreadCases('{.', Style.display, false),
  'dcases*': spreadCases('{.', Style.display, true),
  'cases*': spreadCases('{.', Style.text, true),
  rcases: spreadCases('.}', Style.text, false),
  'rcases*': spreadCases('.}', Style.text, true),
  drcases: spreadCases('.}', Style.display, false),
  'drcases*': spreadCases('.}', Style.display, true),
}
for (const [prefix, fences] of Object.entries(MATRIX_FENCES)) {
  environments[`${prefix}matrix*`] = matrix(fences, true)
  environments[`${prefix}smallmatrix*`] = smallMatrix(fences, true)
  if (prefix) environments[`${prefix}smallmatrix`] = smallMatrix(fences, false)
}

export const alignments: CommandSet = {
  environments,
  commands: { shortintertext: INTERTEXT, MoveEqLeft: macroFromText('\\kern#1em&\\kern-#1em', 1, '2') },
  macros: {
    refeq: '\\ref{#1}',
  },
}
