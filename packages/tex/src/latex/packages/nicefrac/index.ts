// A fraction on a slant: a raised numerator, a slash and a denominator, both at the size of scripts.

import { type HorizontalItem, hbox, kern, type Noad, points, Style } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, commandToken, OPEN, type Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { innerFormula, tokenNoads } from '../../../tex/lists/math.ts'
import { tokenItems } from '../../../tex/lists/text.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { alias, atomOf, choice } from '../../format/build.ts'
import { meantFraction } from '../../format/meant-fraction.ts'
import type { Package } from '../../package.ts'

const UGLY = 'nicefrac ugly'
const [CAPITAL, SLASH] = [tokenize('M'), tokenize('/')]
const [BEFORE_SLASH, AFTER_SLASH] = [kern(points(-2), true), kern(points(-1), true)]

type Argument = readonly Token[]
type InFont = (tokens: Argument) => Argument

const smaller = (style: Style): Style => (style < Style.script ? Style.script : Style.scriptScript)

/** The numerator rises until its capitals are level with those of the next larger size. */
function inMath(p: Parser, inFont: InFont, parts: readonly Argument[]): [Noad[], Noad[], Noad[]] {
  const [top, bottom, capital] = [...parts, CAPITAL].map((tokens) => tokenNoads(p, inFont(tokens), smaller(p.style)))
  const boxed = (noads: readonly Noad[], style: Style, shift = 0) => hbox([innerFormula(p, noads, style)], { shift })
  const [text, script, least] = [Style.text, Style.script, Style.scriptScript].map(
    (style) => measure(p, boxed(capital, style)).height,
  )
  const slash = tokenNoads(p, SLASH, p.style)
  const drawn = choice((style) => [
    atomOf(p, hbox([boxed(top, smaller(style), style < Style.script ? script - text : least - script)])),
    BEFORE_SLASH,
    ...slash,
    AFTER_SLASH,
    atomOf(p, boxed(bottom, smaller(style))),
  ])
  return [[drawn], top, bottom]
}

function inText(p: Parser, inFont: InFont, parts: readonly Argument[]): [Noad[], Noad[], Noad[]] {
  const size = p.setup.fonts.mathSizes(p.attributes.size)[1]
  const [top, bottom, small] = [...parts, CAPITAL].map((tokens) =>
    hbox(tokenItems(p, inFont(tokens), { size, font: undefined })),
  )
  const shift = measure(p, small).height - measure(p, hbox(tokenItems(p, inFont(CAPITAL)))).height
  const space = (noad: Noad): HorizontalItem => innerFormula(p, [noad], Style.text)
  const drawn = hbox([{ ...top, shift }, space(BEFORE_SLASH), ...tokenItems(p, SLASH), space(AFTER_SLASH), bottom])
  return [[atomOf(p, drawn)], [atomOf(p, top)], [atomOf(p, bottom)]]
}

const niceFraction = command((p, t) => {
  const font = p.readOptional() ?? []
  const parts = [p.readArgument(t), p.readArgument(t)]
  const inFont: InFont = (tokens) => (font.length > 0 ? [...font, OPEN, ...tokens, CLOSE] : tokens)
  if (p.state.value(UGLY)) {
    const [top, bottom] = parts.map((tokens) => [OPEN, ...inFont(tokens), CLOSE])
    p.pushTokens(p.inMath ? [commandToken('\\frac', t.offset), ...top, ...bottom] : [...top, ...SLASH, ...bottom])
    return
  }
  const [drawn, top, bottom] = (p.inMath ? inMath : inText)(p, inFont, parts)
  const whole = atomOf(p, alias(drawn, [meantFraction(p, top, bottom)]))
  if (p.inMath) p.append(whole)
  else p.appendBox(hbox([innerFormula(p, [whole], Style.text)]))
})

const set: CommandSet = {
  commands: {
    nicefrac: niceFraction,
    '@load@nicefrac': assignment((p, t) => {
      if (/\bugly\b/.test(stringArgument(p, t))) p.state.assign(UGLY, true, true)
    }),
  },
}

export const nicefrac: Package = { name: 'nicefrac', sets: () => [set] }
