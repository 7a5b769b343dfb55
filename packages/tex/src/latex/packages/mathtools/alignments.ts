// More matrices, cases and alignments.

import { kern, Style } from '@noad/core'
import type { CommandSet, Environment } from '../../../tex/kernel/library.ts'
import { optionalDimension } from '../../../tex/lists/arguments.ts'
import { alignment, between, LEFT, positioned, RIGHT, scanLetterOption, spreadRows } from '../../format/alignment.ts'
import { BETWEEN_ROWS, readRows, type Template } from '../../format/rows.ts'
import { strutSize } from '../../format/spacing.ts'
import { gathered } from '../amsmath/aligned.ts'
import { amsLength, LINE, stagger } from '../amsmath/displays.ts'
import { MATRIX_FENCES, matrix, smallMatrix } from '../amsmath/matrices.ts'

const multlined: Environment = (p, opener) => {
  const position = scanLetterOption(p, 'tcb')
  optionalDimension(p, opener)
  const leading = spreadRows(p)
  const indent = kern(amsLength(p, 'multlinegap'))
  const rows = stagger(readRows(p, opener, { template: () => LINE, strut: strutSize(p) }).rows).map((row) => {
    if (row.type !== 'row') return row
    const indented = row.cells.map((cell) => ({
      ...cell,
      list: cell.column === LEFT ? [...cell.list, indent] : [indent, ...cell.list],
    }))
    return { ...row, cells: indented }
  })
  p.append(positioned(p, alignment(p, rows, { leading }), position))
}

/** Cases whose rows are spread like a display's. */
function spreadCases(fences: string, style: Style, textAfter: boolean): Environment {
  return (p, opener) => {
    const leading = spreadRows(p)
    const first = { column: LEFT, style }
    const rest: Template = { column: LEFT, style: textAfter ? 'text' : style, grouped: textAfter }
    const { rows } = readRows(p, opener, { template: (index) => (index === 0 ? first : rest), strut: strutSize(p) })
    p.append(between(p, fences, [positioned(p, alignment(p, rows, { leading, gaps: [p.textFont.dimension(6)] }), 'c')]))
  }
}

const environments: Record<string, Environment> = {
  lgathered: gathered(LEFT),
  rgathered: gathered(RIGHT),
  multlined,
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
  commands: { shortintertext: BETWEEN_ROWS },
  macros: {
    MoveEqLeft: '\\kern2em&\\kern-2em',
    refeq: '\\ref{#1}',
  },
}
