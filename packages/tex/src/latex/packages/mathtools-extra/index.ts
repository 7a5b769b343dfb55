// The parts of mathtools that few pages use.
import { cramped, Style } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { nothing } from '../../../tex/kernel/meanings.ts'
import type { Package } from '../../package.ts'
import { subarray, substack } from '../amsmath/aligned.ts'
import { alignments } from './alignments.ts'
import { multlined } from './multlined.ts'
import { adjustLimits, prescript, smashOperator } from './scripts.ts'
import { mathtoolsset } from './settings.ts'
import { mathStrut } from './strut.ts'
import { tagForms } from './tag-forms.ts'

const JOIN = '\\mathrel{\\mkern-1.2mu}'

const set: CommandSet = {
  name: 'mathtools',
  environments: { multlined, crampedsubarray: subarray(cramped(Style.script)) },
  commands: {
    prescript,
    adjustlimits: adjustLimits,
    smashoperator: smashOperator,
    crampedsubstack: substack(cramped(Style.script)),
    mathtoolsset,
    xmathstrut: mathStrut,
    // The space above a display is the page's.
    SwapAboveDisplaySkip: nothing,
  },
  symbols: { nuparrow: ['⤉', 'rel'], ndownarrow: ['⤈', 'rel'] },
  macros: {
    textllap: '\\llap{#1}',
    textrlap: '\\rlap{#1}',
    textclap: '\\clap{#1}',
    vcentercolon: '\\vcentcolon',
    MTThinColon: '\\vcentcolon',
    Approxcolon: `\\approx${JOIN}\\dblcolon`,
    Simcolon: `\\sim${JOIN}\\dblcolon`,
    colondash: `\\vcentcolon${JOIN}\\mathrel-`,
    Colondash: `\\dblcolon${JOIN}\\mathrel-`,
    Dashcolon: `\\mathrel-${JOIN}\\dblcolon`,
  },
}

export const mathtoolsExtra: Package = { name: 'mathtools-extra', knownAs: [], sets: () => [set, alignments, tagForms] }
