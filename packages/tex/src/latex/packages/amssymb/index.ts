// amssymb, with amsfonts. The names that it shares with unicode-math are in that package's table.

import { ALPHABETS } from '../../../tex/fonts/alphabets.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { AMSSYMB_ALIASES } from '../../../tex/symbols/aliases.ts'
import { alphabetCommand } from '../../format/alphabets.ts'
import { composed } from '../../format/fontmath.ts'
import { symbolCommands } from '../../format/symbols.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = {
  commands: { mathbb: alphabetCommand(ALPHABETS.bb), mathfrak: alphabetCommand(ALPHABETS.frak) },
  macros: {
    Bbb: '\\mathbb{#1}',
    bold: '\\mathbf{#1}',
    frak: '\\mathfrak{#1}',
    circledS: '\\mathord{\\text{\\textcircled{\\scriptsize S}}}',
    nleqq: '\\mathrel{\\notaccent\\leqq}',
    ngeqq: '\\mathrel{\\notaccent\\geqq}',
    nsubseteqq: '\\mathrel{\\notaccent\\subseteqq}',
    nsupseteqq: '\\mathrel{\\notaccent\\supseteqq}',
  },
  table: symbolCommands(AMSSYMB_ALIASES),
}

export const amssymb: Package = {
  name: 'amssymb',
  knownAs: ['amssymb', 'amsfonts', 'AMSsymbols'],
  sets: () => [set],
  classic: {
    macros: {
      dashrightarrow: composed('⇢', '\\mathrel{\\mathchar"0439\\mathchar"0439\\mathchar"044B}'),
      dashleftarrow: composed('⇠', '\\mathrel{\\mathchar"044C\\mathchar"0439\\mathchar"0439}'),
      dasharrow: '\\dashrightarrow',
    },
  },
}
