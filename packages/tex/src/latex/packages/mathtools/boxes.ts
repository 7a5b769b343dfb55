// Laps, boxes and cramped styles in math.

import { AtomClass, cramped, type HorizontalItem, mathList, type Style } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import { type Command, type Macro, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { appendGrouped, argumentNoads, innerFormula, tokenNoads } from '../../../tex/lists/math.ts'
import { alignedBox, sizedBox } from '../../format/boxes.ts'
import { atomOf, boxedArgument, boxedNoads, choice } from '../../format/build.ts'

/** An optional style, as in `\mathclap[\scriptstyle]{x}`. */
function styledArgument(p: Parser, t: Token): HorizontalItem {
  const style = tokenNoads(p, p.readOptional() ?? [], p.style)
  return innerFormula(p, [...style, ...boxedNoads(p, t, p.style)], 'inherit')
}

function mathLap(side: string): Command {
  return mathCommand((p, t) => {
    p.appendAtom(AtomClass.ord, mathList([]), t.offset)
    p.appendBox(alignedBox([styledArgument(p, t)], 0, side))
  })
}

const crampedCommand = mathCommand((p, t) => {
  const given = tokenNoads(p, p.readOptional() ?? [], p.style).find((noad) => noad.type === 'style')?.style
  const noads = argumentNoads(p, t, cramped(given ?? p.style))
  const set = (style: Style) => [atomOf(p, mathList([{ type: 'style', style: cramped(given ?? style) }, ...noads]))]
  appendGrouped(p, [choice(set)], t.offset)
})

const crampedLap = (side: string): Macro => macroFromText(`\\math${side}lap{\\cramped[#1]{#2}}`, 2, '')

export const boxes: CommandSet = {
  commands: {
    mathllap: mathLap('r'),
    mathrlap: mathLap('l'),
    mathclap: mathLap('c'),
    mathmakebox: (p, t) => p.appendBox(sizedBox(p, t, () => [boxedArgument(p, t)])),
    mathmbox: (p, t) => p.appendBox(boxedArgument(p, t)),
    cramped: crampedCommand,
    crampedclap: crampedLap('c'),
    crampedllap: crampedLap('l'),
    crampedrlap: crampedLap('r'),
  },
}
