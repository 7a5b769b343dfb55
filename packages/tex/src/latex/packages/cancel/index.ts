// Lines through a formula.

import { type Enclosure, hbox, kern, type Notation, points, Style, superscriptStyle } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { plainText } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { argumentNoads, innerFormula } from '../../../tex/lists/math.ts'
import { atomOf, boxedArgument } from '../../format/build.ts'
import { enclosure } from '../../format/enclosures.ts'
import { ignoreOption, keyValues } from '../../format/key-values.ts'
import type { Package } from '../../package.ts'
import { backgroundNamed, colorNamed } from '../xcolor/colors.ts'
import { inkOn } from '../xcolor/ink.ts'

/** Reads MathJax's options, such as `[color=red]`. Gives what then reads the formula and strikes it. */
function scanStrike(p: Parser, t: Token, notations: Notation[]): () => Enclosure {
  let { paint } = p
  let background: string | undefined
  for (const { key, value: tokens = [] } of keyValues(p.readOptional())) {
    const value = plainText(p, tokens).replace(/^"|"$/g, '')
    const color = /^(math)?color$/.test(key) ? colorNamed(p, t, value) : undefined
    const fill = /^(math)?background$/.test(key) ? backgroundNamed(p, t, value) : undefined
    if (color) paint = repaint(paint, { color })
    else if (fill) background = fill
    else ignoreOption(p, t, key)
  }
  return () => {
    const content = boxedArgument(p, t, paint === p.paint ? inkOn(p, background) : { paint })
    return enclosure(p, content, notations, { padding: points(1.5), paint, background })
  }
}

const strike = (...notations: Notation[]): Command => command((p, t) => p.appendBox(scanStrike(p, t, notations)()))

const set: CommandSet = {
  commands: {
    cancel: strike('upStrike'),
    bcancel: strike('downStrike'),
    xcancel: strike('upStrike', 'downStrike'),
    cancelto: mathCommand((p, t) => {
      const read = scanStrike(p, t, ['upArrow'])
      const value = argumentNoads(p, t, superscriptStyle(p.style))
      const struck = atomOf(p, read())
      // The value stands beyond the arrow's tip.
      struck.sup = hbox([
        kern(points(5)),
        hbox([innerFormula(p, value, p.style < Style.script ? Style.script : Style.scriptScript)], {
          shift: points(-3),
        }),
      ])
      p.append(struck)
    }),
  },
}

export const cancel: Package = { name: 'cancel', sets: () => [set] }
