// Reading what a proof says: text in braces, or a sequent between dollars.

import { type HBox, hbox, kern, type Scaled, Style } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { readDelimited } from '../../../tex/kernel/macros.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, CLOSE, commandToken, OPEN, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole } from '../../../tex/lists/arguments.ts'
import { innerFormula, tokenNoads } from '../../../tex/lists/math.ts'
import { tokenItems } from '../../../tex/lists/text.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { atomOf } from '../../format/build.ts'
import { splitTokens } from '../../format/token-lists.ts'
import type { Measured, Statement } from './tree.ts'

export function measured(p: Parser, box: HBox): Measured {
  const { width, height, depth } = measure(p, box)
  return { box, width, height, depth }
}

/** bussproofs keeps its lengths in macros, which authors redefine. */
export const lengthIn = (p: Parser, name: string): Scaled => {
  const macro = commandToken(name)
  return scanWhole(p, macro, [macro], scanDimension)
}

const overhangs = (p: Parser): Scaled[] => [lengthIn(p, '\\ScoreOverhangLeft'), lengthIn(p, '\\ScoreOverhangRight')]

export function readText(p: Parser, owner: Token): Statement {
  const content = hbox(tokenItems(p, p.readArgument(owner)))
  const [left, right] = overhangs(p)
  return { ...measured(p, hbox([kern(left), content, kern(right)])), center: undefined, meant: [atomOf(p, content)] }
}

const CENTER = tokenize('\\fCenter\\mathord{}')

/** Sequents line up where their right sides start. As in LaTeX, that is measured without the overhang. */
export function readSequent(p: Parser, owner: Token): Statement {
  const dollar = p.nextNonSpace()
  const tokens = dollar.category === Category.mathShift ? readDelimited(p, owner, [dollar]) : []
  const [before, after] = splitTokens(tokens, ({ name }) => name === '\\fCenter', 2)
  if (after === undefined) {
    const name = showToken(owner)
    p.fail(
      'invalid-argument',
      `${name} takes a sequent, as in ${name}$A \\fCenter B$; ${name}C takes text in braces`,
      owner.offset,
    )
  }
  const sides = [[OPEN, ...before, CLOSE, ...CENTER], after].map((side) => tokenNoads(p, side, Style.text))
  const [first, second] = sides.map((noads) => hbox([innerFormula(p, noads, Style.text)]))
  const [left, right] = overhangs(p)
  const whole = measured(p, hbox([kern(left), first, second, kern(right)]))
  return { ...whole, center: measure(p, first).width, meant: sides.flat() }
}
