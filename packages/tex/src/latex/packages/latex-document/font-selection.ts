// Choosing a text font by LaTeX's names for its parts. Each takes effect at once, so `\selectfont` has nothing to do.
import { POINT, type TextStyle } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, command, nothing } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { plainText, scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { ignoreOption } from '../../format/key-values.ts'
import { sizeCommand } from '../../format/text.ts'

type Names = readonly (readonly [RegExp, Partial<TextStyle>])[]

const ENCODINGS: Names = [[/^(O?T1|TU|TS1|\\encodingdefault)$/, {}]]
const FAMILIES: Names = [
  [/^([cl]mr|ptm|ppl|\\(rm|family)default)$/, { family: 'roman' }],
  [/^([cl]mss|phv|\\sfdefault)$/, { family: 'sans' }],
  [/^([cl]mtt|pcr|\\ttdefault)$/, { family: 'mono' }],
]
const SERIES: Names = [
  [/^(m|l|\\(md|series)default)$/, { bold: false }],
  [/^(bx?|sb|\\bfdefault)$/, { bold: true }],
]
const SHAPES: Names = [
  [/^(n|up|\\(up|shape)default)$/, { shape: 'upright' }],
  [/^(it|\\itdefault)$/, { shape: 'italic' }],
  [/^(sl|\\sldefault)$/, { shape: 'slanted' }],
  [/^(sc|\\scdefault)$/, { shape: 'smallcaps' }],
]

/** The font that a preamble chooses is that of its prose, so there these only read their arguments. */
const choose = (...parts: Names[]): Command =>
  command((p, t) => {
    for (const names of parts) {
      const tokens = p.readArgument(t)
      if (p.preamble) continue
      const name = tokens.length === 1 && /default$/.test(tokens[0].name) ? tokens[0].name : plainText(p, tokens)
      const changes = names.find(([pattern]) => pattern.test(name))?.[1]
      if (changes) p.change({ textStyle: { ...p.attributes.textStyle, ...changes }, font: undefined })
      else ignoreOption(p, t, name)
    }
  })

/** A bare number counts points. */
function sizeArgument(p: Parser, t: Token): number {
  const text = stringArgument(p, t)
  const tokens = tokenize(/^[\d.]+$/.test(text) ? `${text}pt` : text)
  return scanWhole(p, t, tokens, scanDimension) / POINT
}

const fontSize = command((p, t) => {
  if (p.preamble) {
    p.readArgument(t)
    p.readArgument(t)
    return
  }
  const [size, line] = [sizeArgument(p, t), sizeArgument(p, t)]
  if (size < 1 || size > 200) p.fail('invalid-argument', '\\fontsize takes a size from 1pt to 200pt', t.offset)
  // Each size is a font of its own, so there must not be too many.
  sizeCommand([Math.round(size * 4) / 4, line]).run(p, t)
})

export const fontSelection: CommandSet = {
  name: 'latex',
  commands: {
    fontsize: fontSize,
    fontencoding: choose(ENCODINGS),
    fontfamily: choose(FAMILIES),
    fontseries: choose(SERIES),
    fontshape: choose(SHAPES),
    usefont: choose(ENCODINGS, FAMILIES, SERIES, SHAPES),
    selectfont: nothing,
  },
}
