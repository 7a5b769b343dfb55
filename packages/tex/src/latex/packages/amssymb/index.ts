// amssymb, with amsfonts. The names that it shares with unicode-math are in that package's table.

import { AtomClass, mathChar } from '@noad/core'
import { ALPHABETS } from '../../../tex/fonts/alphabets.ts'
import { mathCode } from '../../../tex/fonts/codes.ts'
import { familyFont } from '../../../tex/fonts/environment.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { AMSSYMB_ALIASES } from '../../../tex/symbols/aliases.ts'
import { alphabetCommand } from '../../format/alphabets.ts'
import { composed } from '../../format/fontmath.ts'
import { characterCommand, symbolCommands } from '../../format/symbols.ts'
import type { Package } from '../../package.ts'

const [EMPTY_SET, DIAMETER] = [0x2205, 0x2300]

/** Unicode has one empty set, and a font's is mostly the narrow `\emptyset`. Its diameter sign then has the round shape. */
const varnothing = characterCommand((p) => {
  const widthOf = (code: number): number => familyFont(p, 0, 0)?.glyph(code)?.width ?? 0
  const shape = widthOf(DIAMETER) > widthOf(EMPTY_SET) ? DIAMETER : EMPTY_SET
  return mathCode(AtomClass.ord, mathChar(0, shape, EMPTY_SET))
}, {})

const set: CommandSet = {
  commands: { mathbb: alphabetCommand(ALPHABETS.bb), mathfrak: alphabetCommand(ALPHABETS.frak), varnothing },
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
