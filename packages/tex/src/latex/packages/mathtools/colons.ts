// Relations that are made with a colon.

import { AtomClass } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { symbolCommands } from '../../format/symbols.ts'

const JOIN = '\\mathrel{\\mkern-1.2mu}'

export const colons: CommandSet = {
  macros: {
    ordinarycolon: ':',
    vcentcolon: '\\mathrel{\\mathop:}',
    Eqcolon: `\\mathrel-${JOIN}\\dblcolon`,
    Eqqcolon: `=${JOIN}\\dblcolon`,
    colonapprox: `\\vcentcolon${JOIN}\\approx`,
    Colonapprox: `\\dblcolon${JOIN}\\approx`,
    colonsim: `\\vcentcolon${JOIN}\\sim`,
    Colonsim: `\\dblcolon${JOIN}\\sim`,
    simcolon: `\\sim${JOIN}\\vcentcolon`,
    approxcolon: `\\approx${JOIN}\\vcentcolon`,
  },
  table: symbolCommands(
    [[' coloneqq:≔ Coloneqq:⩴ eqqcolon:≕ dblcolon:∷', AtomClass.rel]],
    ['coloneqq', 'Coloneqq', 'eqqcolon', 'dblcolon'],
  ),
}

export const classicColons: CommandSet = {
  macros: {
    dblcolon: '\\@means{∷}{\\vcentcolon\\mathrel{\\mkern-.9mu}\\vcentcolon}',
    coloneqq: `\\@means{≔}{\\vcentcolon${JOIN}=}`,
    Coloneqq: `\\@means{⩴}{\\dblcolon${JOIN}=}`,
    eqqcolon: `\\@means{≕}{=${JOIN}\\vcentcolon}`,
    coloneq: '\\coloneqq',
    eqcolon: '\\eqqcolon',
    Coloneq: '\\Coloneqq',
  },
}
