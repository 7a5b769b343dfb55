// Commands of running text.

import { hbox } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import { command, dimension, type Meaning } from '../../../tex/kernel/meanings.ts'
import { commandToken } from '../../../tex/kernel/tokens.ts'
import { runArgument } from '../../../tex/lists/math.ts'
import { textArgument } from '../../../tex/lists/text.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { readOnly } from '../../../tex/primitives/registers.ts'
import { template } from '../../format/macro-tools.ts'

/** calc's `\widthof{text}` and its kin. */
const sizeOf = (name: string, ...sides: ('width' | 'height' | 'depth')[]): [string, Meaning] => [
  name,
  readOnly((p) => {
    const size = measure(p, hbox(textArgument(p, commandToken(`\\${name}`))))
    return dimension(sides.reduce((sum, side) => sum + size[side], 0))
  }),
]

/** Quotation marks alternate as quotations nest. */
const enquote = command((p, t) => {
  const isInner = p.accept('*') || p.state.value('in quotation') === true
  p.pushTokens(template(p, isInner ? '{\\text{‘#1’}}' : '{\\text{“#1”}}', p.readArgument(t)))
  p.state.beginGroup()
  p.state.assign('in quotation', !isInner, false)
  runArgument(p, t)
  p.state.endGroup()
})

/** The shaft of an arrow that fills a box. */
const SHAFT = '\\mkern-7mu\\leaders\\hrule height.27em depth-.23em\\hfill\\mkern-7mu'

/** amsmath's old names for accents that may be stacked. */
const ACCENTS = 'Hat Check Tilde Acute Grave Dot Ddot Breve Bar Vec'.split(' ')

export const runningText: CommandSet = {
  name: 'latex',
  commands: {
    ...Object.fromEntries([
      sizeOf('widthof', 'width'),
      sizeOf('heightof', 'height'),
      sizeOf('depthof', 'depth'),
      sizeOf('totalheightof', 'height', 'depth'),
    ]),
    enquote,
    discretionary: macroFromText('#3', 3),
  },
  macros: {
    ...Object.fromEntries(ACCENTS.map((name) => [name, `\\${name.toLowerCase()}`])),
    LaTeXe: '\\text{\\LaTeX\\kern.15em2$_{\\textstyle\\varepsilon}$}',
    rightarrowfill: `$\\smash-${SHAFT}\\mathord\\rightarrow$`,
    leftarrowfill: `$\\mathord\\leftarrow${SHAFT}\\smash-$`,
    center: '\\par\\centering',
    flushleft: '\\par\\raggedright',
    flushright: '\\par\\raggedleft',
    endcenter: '\\par',
    endflushleft: '\\par',
    endflushright: '\\par',
    endgraf: '\\par',
  },
}
