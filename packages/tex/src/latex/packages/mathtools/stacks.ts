// Brackets, arrows and fractions.

import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { brace } from '../../format/braces.ts'
import { arrowTable } from '../amsmath/arrows.ts'

/** A bracket takes a thickness and a height, which the font's glyphs have of their own. */
function bracket(code: number, over: boolean): Command {
  const { run } = brace(code, over)
  return mathCommand((p, t) => {
    void (p.readOptional() && p.readOptional())
    run(p, t)
  })
}

export const stacks: CommandSet = {
  commands: { overbracket: bracket(0x23b4, true), underbracket: bracket(0x23b5, false) },
  macros: {
    splitfrac: '\\genfrac{}{}{0pt}{1}{\\textstyle#1\\quad\\hfill}{\\textstyle\\hfill\\quad\\mathstrut#2}',
    splitdfrac: '\\genfrac{}{}{0pt}{0}{#1\\quad\\hfill}{\\hfill\\quad\\mathstrut#2}',
  },
  table: arrowTable({
    xleftrightarrow: '↔',
    xRightarrow: '⇒',
    xLeftarrow: '⇐',
    xLeftrightarrow: '⇔',
    xhookleftarrow: '↩',
    xhookrightarrow: '↪',
    xmapsto: '↦',
    xrightharpoondown: '⇁',
    xrightharpoonup: '⇀',
    xleftharpoondown: '↽',
    xleftharpoonup: '↼',
    xrightleftharpoons: '⇌',
    xleftrightharpoons: '⇋',
  }),
}
