// Brackets, arrows, fractions and scripts.

import { AtomClass, hbox, mathList, Style, superscriptStyle } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { argumentNoads, fieldOf, innerFormula } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { FIL } from '../../../tex/primitives/spaces.ts'
import { brace } from '../../format/braces.ts'
import { alias, atomOf, boxedNoads, choice } from '../../format/build.ts'
import { arrowTable } from '../amsmath/arrows.ts'

/** A bracket takes a thickness and a height, which the font's glyphs have of their own. */
function bracket(code: number, over: boolean): Command {
  const { run } = brace(code, over)
  return mathCommand((p, t) => {
    void (p.readOptional() && p.readOptional())
    run(p, t)
  })
}

/** Scripts set flush right on a phantom of the base. */
const prescript = mathCommand((p, t) => {
  const scripts = [boxedNoads(p, t, superscriptStyle(p.style)), boxedNoads(p, t, superscriptStyle(p.style))]
  const base = argumentNoads(p, t, p.style)
  const drawn = choice((style) => {
    const formulas = scripts.map((noads) =>
      innerFormula(p, noads, style < Style.script ? Style.script : Style.scriptScript),
    )
    const to = Math.max(...formulas.map((formula) => measure(p, hbox([formula])).width))
    const [sup, sub] = formulas.map((formula) => hbox([FIL, formula], { to }))
    const { height, depth } = measure(p, hbox([innerFormula(p, base, style)]))
    return [{ ...atomOf(p, hbox([], { height, depth })), sup, sub }]
  })
  const meant = { ...atomOf(p, undefined), sup: fieldOf(p, scripts[0]), sub: fieldOf(p, scripts[1]) }
  p.appendAtom(AtomClass.op, mathList([]), t.offset)
  p.appendAtom(AtomClass.open, alias([drawn], [meant]), t.offset)
  p.appendAtom(AtomClass.ord, mathList(base), t.offset)
})

export const stacks: CommandSet = {
  commands: { overbracket: bracket(0x23b4, true), underbracket: bracket(0x23b5, false), prescript },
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
