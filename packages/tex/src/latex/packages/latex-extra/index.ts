// The commands of LaTeX and plain TeX that few formulas use.
import { glue, hbox, POINT, skip } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, type Command, command } from '../../../tex/kernel/meanings.ts'
import { scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { textArgument } from '../../../tex/lists/text.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { appendSkip } from '../../../tex/primitives/spaces.ts'
import { checkDimension, scanAnyGlue } from '../../../tex/scan/dimensions.ts'
import { tables } from '../../format/table.ts'
import { fill } from '../../format/token-lists.ts'
import type { Package } from '../../package.ts'
import { borderMatrix } from './border-matrix.ts'
import { paragraphs } from './paragraphs.ts'

/** `\settowidth{\length}{text}` and its kin. */
const setTo = (side: 'width' | 'height' | 'depth'): Command =>
  assignment((p, t) => {
    const length = p.readArgument(t)
    fill(p, `\\setlength{#1}{${measure(p, hbox(textArgument(p, t)))[side]}sp}`, length)
  })

/** It goes below the row that it stands in. The space below a whole display is the page's. */
const verticalSpace = command((p, t) => {
  p.accept('*')
  const { width } = scanWhole(p, t, p.readArgument(t), scanAnyGlue).glue
  const table = tables.get(p)
  if (table) table.below = checkDimension(p, table.below + width)
})

const set: CommandSet = {
  name: 'latex',
  commands: {
    bordermatrix: borderMatrix,
    settowidth: setTo('width'),
    settoheight: setTo('height'),
    settodepth: setTo('depth'),
    vspace: verticalSpace,
    hfilll: (p) => appendSkip(p, skip(glue(0, POINT, 0, 4))),
    mathversion: (p, t) => {
      const name = stringArgument(p, t)
      if (name !== 'bold' && name !== 'normal') {
        p.fail('invalid-argument', `\\mathversion takes normal or bold, not "${name}"`, t.offset)
      }
      p.change({ bold: name === 'bold' })
    },
  },
  macros: {
    smallskip: '\\vspace{3pt}',
    medskip: '\\vspace{6pt}',
    bigskip: '\\vspace{12pt}',
    goodbreak: '\\penalty-500 ',
    lefteqn: '\\rlap{$\\displaystyle#1$}',
    slash: '/\\penalty50 ',
    symbol: '\\char#1\\relax',
    nobreakdash: '',
  },
}

export const latexExtra: Package = { name: 'latex-extra', knownAs: [], sets: () => [set, paragraphs] }
