// Its own commands, and those of plain TeX that it has and LaTeX lacks.

import { ALPHABETS } from '../../../tex/fonts/alphabets.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { accentCommand } from '../../format/accents.ts'
import { oldSwitch } from '../../format/alphabets.ts'
import { PLAIN_MATRIX } from '../../format/arrays.ts'
import { sizeCommand } from '../../format/text.ts'
import { arrowCommand } from '../amsmath/arrows.ts'

/** Plain TeX's alignments are environments under another spelling. */
const asEnvironment = (name: string): string => `\\begin{${name}}#1\\end{${name}}`

export const base: CommandSet = {
  commands: {
    array: PLAIN_MATRIX,
    scr: oldSwitch(ALPHABETS.scr, {}),
    Tiny: sizeCommand([6, 7]),
    wideparen: accentCommand([0x23dc, 'wide']),
    xleftrightarrows: arrowCommand(0x21c4),
    unicode: (p, t) => {
      void (p.readOptional() && p.readOptional())
      const written = stringArgument(p, t)
      if (!/^(\d+|0?x[\da-f]+)$/i.test(written))
        p.fail('invalid-argument', '\\unicode needs a code such as {x3B1} or {945}', t.offset)
      p.insert(`\\char${Math.min(Number(written.replace(/^x/i, '0x')), 0x7fffffff)} `)
    },
  },
  macros: {
    eqalign: asEnvironment('split'),
    eqalignno: asEnvironment('split'),
    leqalignno: asEnvironment('split'),
    Rule: '\\hbox{\\vrule width#1 height#2 depth#3}',
    Space: '\\phantom{\\Rule{#1}{#2}{#3}}',
    stackbin: '\\mathbin{\\mathop{#2}\\limits^{#1}}',
  },
}
