// What is drawn over, under, around or through a formula.

import { AtomClass, cramped, delimiter, hbox, kern, mathList, type Notation, points, rule } from '@noad/core'
import { unicodeFamily } from '../../../tex/fonts/codes.ts'
import { type CommandSet, tableOf } from '../../../tex/kernel/library.ts'
import { type Command, command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { argumentNoads, fieldOf } from '../../../tex/lists/math.ts'
import { textArgument } from '../../../tex/lists/text.ts'
import { FILL } from '../../../tex/primitives/spaces.ts'
import { accentCommand } from '../../format/accents.ts'
import { column, singleCell } from '../../format/alignment.ts'
import { alias, atomOf, styledBox } from '../../format/build.ts'
import { enclosure, marked } from '../../format/enclosures.ts'
import type { AccentShape } from '../../format/marks.ts'
import { arrowCommand } from '../amsmath/arrows.ts'

/** A double arrow as an accent: no font has that as a combining character. */
const overDoubleArrow = mathCommand((p, t) => {
  const base = fieldOf(p, argumentNoads(p, t, cramped(p.style)))
  p.appendAtom(
    AtomClass.ord,
    {
      type: 'extensible',
      kind: 'delimiterOver',
      delimiter: delimiter(unicodeFamily(p), 0x21d2),
      base,
      width: 0,
      align: undefined,
    },
    t.offset,
  )
})

/** A line with a tick at each end. */
function segment(over: boolean): Command {
  return mathCommand((p, t) => {
    const body = argumentNoads(p, t, cramped(p.style))
    const [thickness, reach] = [points(0.4), points(1.7)]
    const tick = rule(thickness, reach + thickness, reach, p.paint)
    const line = singleCell(tick, { ...FILL, leader: rule(undefined, thickness, 0, p.paint) }, tick)
    const content = singleCell(styledBox(p, body))
    const gap = kern(points(0.8))
    const drawn = over ? column(p, [line, gap, content], 'bottom') : column(p, [content, gap, line], 'top')
    p.appendAtom(
      AtomClass.ord,
      alias(drawn, [atomOf(p, { type: 'bar', side: over ? 'over' : 'under', base: mathList(body) })]),
      t.offset,
    )
  })
}

const markedText = (notation: Notation): Command =>
  command((p, t) => p.appendBox(enclosure(p, hbox(textArgument(p, t)), [notation], { padding: points(1.5) })))

const ACCENTS: Record<string, AccentShape> = {
  overgroup: [0x23e0, 'wide'],
  undergroup: [0x23e1, 'wideBelow'],
  utilde: [0x330, 'wideBelow'],
}

export const marks: CommandSet = {
  commands: {
    Overrightarrow: overDoubleArrow,
    overlinesegment: segment(true),
    underlinesegment: segment(false),
    sout: marked('horizontalStrike'),
    phase: marked('phasor'),
    angl: markedText('actuarial'),
    textcircled: markedText('circle'),
    mathreflectbox: marked('mirror'),
    xrightleftarrows: arrowCommand(0x21c4),
  },
  macros: {
    angln: '\\angl{$n$}',
  },
  table: tableOf(ACCENTS, accentCommand),
}
