import { points } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { optionalString, scanWhole } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { boxedArgument } from '../../format/build.ts'
import { enclosure } from '../../format/enclosures.ts'
import { backgroundNamed, colorNamed } from '../xcolor/colors.ts'
import { inkOn } from '../xcolor/ink.ts'

/** Taking them apart is quadratic, and macros can make them as long as they like. */
const LONGEST_OPTIONS = 500

/** `\bbox[yellow, 5px, border: 2px solid red]{…}`. */
function bbox(p: Parser, t: Token): void {
  const length = (written: string) =>
    scanWhole(p, t, textTokens(written.replace(/([\d.]+)px/, (_, n) => `${n / 16}em`)), scanDimension)
  const style = { padding: 0, thickness: 0, paint: p.paint, background: undefined as string | undefined }
  const options = optionalString(p) ?? ''
  if (options.length > LONGEST_OPTIONS)
    p.fail('invalid-argument', `The options of \\bbox are longer than ${LONGEST_OPTIONS} characters`, t.offset)
  for (const part of options.split(/\s*[,;]\s*(?![^(]*\))/).filter(Boolean)) {
    const [property, value] = part.includes(':')
      ? part.split(/\s*:\s*/)
      : [/^[\d.]+[a-z]{2}$/.test(part) ? 'padding' : 'background', part]
    if (property === 'padding') style.padding = length(value.split(' ')[0])
    else if (property.startsWith('background')) style.background = backgroundNamed(p, t, value)
    else if (property === 'border') {
      const words = value
        .split(/\s+(?![^(]*\))/)
        .filter((word) => !/^(solid|dashed|dotted|double|groove|ridge|inset|outset)$/.test(word))
      const width = words.find((word) => /^[\d.]/.test(word))
      const color = words.find((word) => word !== width)
      style.thickness = width ? length(width) : points(0.6)
      style.paint = repaint(p.paint, { color: (color && colorNamed(p, t, color)) ?? p.paint?.color })
    }
  }
  p.appendBox(enclosure(p, boxedArgument(p, t, inkOn(p, style.background)), style.thickness > 0 ? ['box'] : [], style))
}

export const frames: CommandSet = { commands: { bbox } }
