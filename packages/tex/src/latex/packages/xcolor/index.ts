import { hbox } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, command } from '../../../tex/kernel/meanings.ts'
import { optionalString, stringArgument } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { textArgument } from '../../../tex/lists/text.ts'
import { enclosure } from '../../format/enclosures.ts'
import type { Package } from '../../package.ts'
import { backgroundNamed, colorOf, defineColor, inColor, scanColor } from './colors.ts'
import { inkOn } from './ink.ts'

const textColor = command((p, t) => inColor(p, t, scanColor(p, t)))

const set: CommandSet = {
  commands: {
    color: (p, t) => p.change({ paint: repaint(p.paint, { color: scanColor(p, t) }) }),
    textcolor: textColor,
    mathcolor: textColor,
    normalcolor: (p) => p.change({ paint: repaint(p.paint, { color: undefined }) }),
    colorbox: (p, t) => {
      const background = colorOf(p, t, optionalString(p), backgroundNamed)
      p.appendBox(enclosure(p, hbox(textArgument(p, t, inkOn(p, background))), [], { background, thickness: 0 }))
    },
    fcolorbox: (p, t) => {
      const model = optionalString(p)
      const paint = repaint(p.paint, { color: colorOf(p, t, model) })
      const background = colorOf(p, t, optionalString(p) ?? model, backgroundNamed)
      p.appendBox(enclosure(p, hbox(textArgument(p, t, inkOn(p, background))), ['box'], { background, paint }))
    },
    definecolor: assignment((p, t) => {
      const name = stringArgument(p, t)
      defineColor(p, name, colorOf(p, t, stringArgument(p, t)))
    }),
    colorlet: assignment((p, t) => defineColor(p, stringArgument(p, t), scanColor(p, t))),
  },
}

export const xcolor: Package = { name: 'xcolor', knownAs: ['xcolor', 'color', 'colorv2'], sets: () => [set] }
