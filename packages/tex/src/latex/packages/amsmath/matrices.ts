import { AtomClass, type Column, mathList, points, Style, skip } from '@noad/core'
import type { CommandSet, Environment } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import { assignLeading } from '../../../tex/primitives/boxes.ts'
import { settingOf } from '../../../tex/primitives/math-parameters.ts'
import { alignment, between, CENTER, LEFT, positioned, RIGHT, scanLetterOption } from '../../format/alignment.ts'
import { casesNoad, matrixNoads } from '../../format/arrays.ts'
import { atomOf, times } from '../../format/build.ts'
import { readRows } from '../../format/rows.ts'

const COLUMNS: Record<string, Column> = { l: LEFT, c: CENTER, r: RIGHT }

export function matrix(fences: string, starred: boolean): Environment {
  return (p, opener) => {
    const column = COLUMNS[(starred && scanLetterOption(p, 'lcr')) || 'c']
    const noads = matrixNoads(p, column, (grid) => readRows(p, opener, grid).rows)
    p.list.noads.push(...(fences ? [between(p, fences, noads)] : noads))
  }
}

export function smallMatrix(fences: string, starred: boolean): Environment {
  return (p, opener) => {
    const letter = starred && (scanLetterOption(p, 'lcr') ?? p.state.value<string>('smallmatrix-align'))
    const template = { column: COLUMNS[letter || 'c'], style: Style.script }
    const leading = { baselineSkip: points(6), lineSkip: points(1.5), lineSkipLimit: points(1.5) }
    assignLeading(p, leading)
    const { rows } = readRows(p, opener, { template: () => template, strut: { height: 0, depth: 0 } })
    const thin = skip(settingOf(p, 'thinMuSkip'), true)
    const box = alignment(p, rows, { leading, gaps: [times(0.2777, p.textFont.dimension(6))] })
    const noads = [atomOf(p, mathList([])), thin, positioned(p, box, 'c'), thin]
    if (!fences) p.list.noads.push(...noads)
    else
      p.list.noads.push(
        atomOf(p, mathList([]), AtomClass.open),
        atomOf(p, mathList([between(p, fences, noads)]), AtomClass.close),
      )
  }
}

/** The fences that the first letter of a matrix's name asks for. */
export const MATRIX_FENCES: Readonly<Record<string, string>> = { '': '', p: '()', b: '[]', B: '{}', v: '||', V: '‖‖' }

const environments: Record<string, Environment> = {
  smallmatrix: smallMatrix('', false),
  cases: (p, opener) => p.append(casesNoad(p, Style.text, (grid) => readRows(p, opener, grid).rows)),
}
for (const [prefix, fences] of Object.entries(MATRIX_FENCES)) environments[`${prefix}matrix`] = matrix(fences, false)

export const matrices: CommandSet = {
  environments,
  // Its option spaces the dots of a leader, and these are a fixed number.
  commands: { hdotsfor: macroFromText('\\multicolumn{#2}{c}{\\ldots\\ldots\\ldots}', 2, '') },
}
