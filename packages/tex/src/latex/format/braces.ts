// Braces that stretch over or under a formula.

import { type Alignment, AtomClass, cramped, kern, mathChar, mathList, type Noad, rule, Style } from '@noad/core'
import { unicodeFamily } from '../../tex/fonts/codes.ts'
import { familyFont } from '../../tex/fonts/environment.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { argumentNoads, fieldOf, innerFormula } from '../../tex/lists/math.ts'
import { FILL } from '../../tex/primitives/spaces.ts'
import { accent } from './accents.ts'
import { column, singleCell } from './alignment.ts'
import { alias, atomOf, boxedNoads, times } from './build.ts'

/** The brace of plain TeX and mathtools: four tips from cmex, and rules between them. */
function classicBrace(p: Parser, body: readonly Noad[], over: boolean): Alignment {
  const fill = { ...FILL, leader: rule(undefined, familyFont(p, 3, 0)?.glyph(0x7a)?.height, 0, p.paint) }
  const [a, b, c, d] = (over ? [0x7a, 0x7d, 0x7c, 0x7b] : [0x7c, 0x7b, 0x7a, 0x7d]).map((slot) =>
    atomOf(p, mathChar(3, slot, 0)),
  )
  const brace = singleCell(innerFormula(p, [a, fill, b, c, fill, d], Style.text))
  const content = singleCell(innerFormula(p, [atomOf(p, fieldOf(p, body))], Style.display))
  const xHeight = familyFont(p, 2, 0)?.dimension(5) ?? 0
  const [inner, outer] = [kern(times(0.7, xHeight)), kern(times(0.5, xHeight))]
  return over ? column(p, [outer, brace, inner, content], 'bottom') : column(p, [content, inner, brace, outer], 'top')
}

export function brace(code: number, over: boolean): Command {
  return mathCommand((p, t) => {
    const isClassic = p.setup.profile.classic && code >= 0x23de
    const body = isClassic ? boxedNoads(p, t, Style.display) : argumentNoads(p, t, cramped(p.style))
    // The empty atom keeps a single character from being treated as one.
    const base = body.length > 0 ? mathList([atomOf(p, mathList([])), ...body]) : mathList([])
    const marked = atomOf(
      p,
      accent(base, { char: mathChar(unicodeFamily(p), code), fixed: false }, over ? 'top' : 'bottom'),
    )
    const operator = atomOf(
      p,
      isClassic ? alias(classicBrace(p, body, over), [marked]) : mathList([marked]),
      AtomClass.op,
    )
    operator.limits = 'limits'
    p.append(operator)
  })
}

export const braces: CommandSet = {
  commands: {
    overbrace: brace(0x23de, true),
    underbrace: brace(0x23df, false),
  },
}
