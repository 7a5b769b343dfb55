// What KaTeX has beyond the other packages here. It has no name that \usepackage or \require could know.

import { Style } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { array } from '../../format/arrays.ts'
import { horizontalLine } from '../../format/between-rows.ts'
import { sizeCommand } from '../../format/text.ts'
import type { Package } from '../../package.ts'
import { marks } from './marks.ts'
import { operators } from './operators.ts'
import { palette } from './palette.ts'
import { symbols } from './symbols.ts'

const layout: CommandSet = {
  commands: { hdashline: horizontalLine(true), sixptsize: sizeCommand([6, 7]) },
  environments: { darray: array(Style.display) },
}

export const katex: Package = { name: 'katex', knownAs: [], sets: () => [symbols, operators, marks, palette, layout] }
