// Lines through and around a formula.
import { hbox, kern, type Notation, points, Style, superscriptStyle } from '@noad/core'
import type { CommandSet } from '../tex/kernel/library.ts'
import { type Command, command, mathCommand } from '../tex/kernel/meanings.ts'
import { stringArgument } from '../tex/lists/arguments.ts'
import { argumentNoads, innerFormula } from '../tex/lists/math.ts'
import { textArgument } from '../tex/lists/text.ts'
import { enclosure } from './boxes.ts'
import { atomOf, boxedArgument } from './build.ts'

const marked = (...notations: Notation[]): Command =>
  command((p, t) => p.appendBox(enclosure(p, boxedArgument(p, t), notations, { padding: points(1.5) })))

const markedText = (notation: Notation): Command =>
  command((p, t) => p.appendBox(enclosure(p, hbox(textArgument(p, t)), [notation], { padding: points(1.5) })))

const NOTATIONS: Record<string, Notation> = {
  box: 'box',
  roundedbox: 'box',
  circle: 'circle',
  updiagonalstrike: 'upStrike',
  downdiagonalstrike: 'downStrike',
  horizontalstrike: 'horizontalStrike',
  updiagonalarrow: 'upArrow',
  northeastarrow: 'upArrow',
  actuarial: 'actuarial',
  phasorangle: 'phasor',
}

export const cancel: CommandSet = {
  name: 'cancel',
  commands: {
    cancel: marked('upStrike'),
    bcancel: marked('downStrike'),
    xcancel: marked('upStrike', 'downStrike'),
    sout: marked('horizontalStrike'),
    phase: marked('phasor'),
    angl: markedText('actuarial'),
    textcircled: markedText('circle'),
    reflectbox: markedText('mirror'),
    mathreflectbox: marked('mirror'),
    cancelto: mathCommand((p, t) => {
      const value = argumentNoads(p, t, superscriptStyle(p.style))
      const struck = atomOf(p, enclosure(p, boxedArgument(p, t), ['upArrow'], { padding: points(1.5) }))
      // The value stands beyond the arrow's tip.
      struck.sup = hbox([
        kern(points(5)),
        hbox([innerFormula(p, value, p.style < Style.script ? Style.script : Style.scriptScript)], {
          shift: points(-3),
        }),
      ])
      p.append(struck)
    }),
    enclose: (p, t) => {
      const names = stringArgument(p, t).split(/[\s,]+/)
      const unknown = names.find((name) => !Object.hasOwn(NOTATIONS, name))
      if (unknown !== undefined)
        p.fail('invalid-argument', `\\enclose knows ${Object.keys(NOTATIONS).join(', ')}, not "${unknown}"`)
      p.readOptional()
      p.appendBox(
        enclosure(
          p,
          boxedArgument(p, t),
          names.map((name) => NOTATIONS[name]),
          { padding: points(2) },
        ),
      )
    },
  },
  macros: { angln: '\\angl{$n$}' },
}
