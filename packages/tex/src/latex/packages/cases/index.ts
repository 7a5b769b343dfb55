// Cases with a number on each row.
import { Style } from '@noad/core'
import type { CommandSet, Environment } from '../../../tex/kernel/library.ts'
import { command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { commandToken, type Token } from '../../../tex/kernel/tokens.ts'
import { argumentNoads } from '../../../tex/lists/math.ts'
import { alignment, between, LEFT, positioned, spreadRows } from '../../format/alignment.ts'
import { readDisplay } from '../../format/numbering.ts'
import { readRows, type Template } from '../../format/rows.ts'
import { strutSize } from '../../format/spacing.ts'
import type { Package } from '../../package.ts'

const VALUE: Template = { column: LEFT, style: Style.display }
const CONDITION: Template = { column: LEFT, style: 'text' }

function numberedCases(p: Parser, opener: Token): void {
  for (const noad of argumentNoads(p, opener, Style.display)) p.append(noad)
  readDisplay(p, (numbered) => {
    const leading = spreadRows(p)
    const template = (index: number): Template => (index === 0 ? VALUE : CONDITION)
    const { rows } = readRows(p, opener, { template, strut: strutSize(p), numbered })
    p.append(between(p, '{.', [positioned(p, alignment(p, rows, { leading, gaps: [p.textFont.dimension(6)] }), 'c')]))
  })
  p.numbered.automatic = false
}

/** The same inside `subequations`, which is left to read the one `\end` again. */
const letteredCases: Environment = (p, opener) => {
  const body = command(() => {
    numberedCases(p, opener)
    p.back(p.ending as Token)
  })
  p.state.define('\\@numcases', body, false)
  p.back(commandToken('\\@numcases'))
  ;(p.setup.library.environment('subequations') as Environment)(p, opener)
}

const set: CommandSet = { environments: { numcases: numberedCases, subnumcases: letteredCases } }

export const cases: Package = { name: 'cases', sets: () => [set] }
