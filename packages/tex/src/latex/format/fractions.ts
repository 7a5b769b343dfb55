import {
  AtomClass,
  denominatorStyle,
  type Fraction,
  type MathList,
  mathList,
  numeratorStyle,
  type Scaled,
  type Style,
} from '@noad/core'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import type { Token } from '../../tex/kernel/tokens.ts'
import { argumentNoads } from '../../tex/lists/math.ts'
import { atomOf } from './build.ts'

export function scanFraction(p: Parser, t: Token, style: Style, thickness: Scaled | undefined): Fraction {
  const numerator = mathList(argumentNoads(p, t, numeratorStyle(style)))
  const denominator = mathList(argumentNoads(p, t, denominatorStyle(style)))
  return {
    type: 'fraction',
    numerator,
    denominator,
    thickness,
    left: undefined,
    right: undefined,
    skew: undefined,
    exact: false,
    noAxis: false,
  }
}

export const groupedFraction = (p: Parser, fraction: Fraction): MathList =>
  mathList([atomOf(p, fraction, AtomClass.inner)])

export const fractions: CommandSet = {
  commands: {
    frac: mathCommand((p, t) =>
      p.appendAtom(AtomClass.ord, groupedFraction(p, scanFraction(p, t, p.style, undefined)), t.offset),
    ),
  },
  macros: {
    choose: '\\atopwithdelims()',
    brace: '\\atopwithdelims\\{\\}',
    brack: '\\atopwithdelims[]',
  },
}
