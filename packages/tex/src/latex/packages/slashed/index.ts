// Feynman's slash, whose box is centred on that of its symbol.

import { hbox, kern, mathChar, type Noad, type Style } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, commandToken, OPEN, showTokens, type Token, withoutPlace } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { fieldOf, innerFormula, runArgument, tokenNoads } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { alias, atomOf, choice, times } from '../../format/build.ts'
import type { Package } from '../../package.ts'

/** The moves are fractions of the width and the total height of the larger of the two boxes. */
interface Slashing {
  /** A command such as `\mathbin`, for the result. */
  readonly wrapper: readonly Token[]
  readonly slash: readonly Token[]
  readonly right: number
  readonly up: number
}

const moved = (right: number, up = 0, slash = '/'): Slashing => ({ wrapper: [], slash: tokenize(slash), right, up })

const keyOf = (symbol: readonly Token[]): string => `slashed ${showTokens(symbol).trim()}`

function slashingOf(p: Parser, symbol: readonly Token[]): Slashing {
  const key = keyOf(symbol)
  const declared = p.state.value<Slashing>(key)
  if (declared) return declared
  if (key === 'slashed D') return moved(0.08)
  if (key === 'slashed A' || key === 'slashed \\partial') return moved(0.1)
  if (key === 'slashed k') return moved(0, -0.05)
  // An italic f has the slope of `/`. Only TFM fonts have the flatter slash of \not as a glyph with no width.
  if (key === 'slashed f')
    return p.setup.profile.classic ? moved(-0.6, 0, '\\not') : moved(0, 0, '\\cancel{\\phantom c}')
  return moved(0)
}

function overlaid(
  p: Parser,
  symbol: readonly Noad[],
  slash: readonly Noad[],
  { right, up }: Slashing,
  style: Style,
): Noad {
  const [under, over] = [symbol, slash].map((noads) => hbox([innerFormula(p, noads, style)]))
  const [own, other] = [measure(p, under), measure(p, over)]
  const width = Math.max(own.width, other.width)
  const total = Math.max(own.height + own.depth, other.height + other.depth)
  const half = (length: number): number => Math.round(length / 2)
  const start = half(width - other.width) + times(right, width)
  const shift = half(other.height - other.depth - own.height + own.depth) - times(up, total)
  const back = half(width - own.width) - start - other.width
  return atomOf(p, hbox([kern(start), { ...over, shift }, kern(back), under], { to: width }))
}

function appendSlashed(p: Parser, tokens: readonly Token[]): void {
  const slashing = slashingOf(p, tokens)
  const [symbol, slash] = [tokens, slashing.slash].map((part) => tokenNoads(p, part, p.style))
  const drawn = choice((style) => [overlaid(p, symbol, slash, slashing, style)])
  const overlay = { char: mathChar(0, 0x338), fixed: true }
  const meant = atomOf(p, {
    type: 'accent',
    base: fieldOf(p, symbol),
    top: undefined,
    bottom: undefined,
    overlay,
    fraction: 0,
  })
  p.append(atomOf(p, alias([drawn], [meant])))
}

function fraction(p: Parser, t: Token): number {
  const text = stringArgument(p, t)
  if (text === '' || !(Math.abs(Number(text)) <= 100)) {
    p.fail('invalid-number', `\\declareslashed needs a fraction such as .1, not "${text.slice(0, 40)}"`, t.offset)
  }
  return Number(text)
}

const set: CommandSet = {
  commands: {
    slashed: mathCommand((p, t) => {
      const tokens = p.readArgument(t)
      const { wrapper } = slashingOf(p, tokens)
      p.pushTokens([OPEN, ...wrapper, OPEN, commandToken('\\@slashed', t.offset), OPEN, ...tokens, CLOSE, CLOSE, CLOSE])
      runArgument(p, t)
    }),
    '@slashed': mathCommand((p, t) => appendSlashed(p, p.readArgument(t))),
    declareslashed: assignment((p, t) => {
      const [wrapper, slash] = [p.readArgument(t), p.readArgument(t)].map((tokens) => tokens.map(withoutPlace))
      const slashing: Slashing = { wrapper, slash, right: fraction(p, t), up: fraction(p, t) }
      p.state.assign(keyOf(p.readArgument(t)), slashing, true)
    }),
  },
}

export const slashed: Package = { name: 'slashed', sets: () => [set] }
