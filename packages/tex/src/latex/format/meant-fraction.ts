import { type Atom, mathList, type Noad, type Scaled } from '@noad/core'
import type { Parser } from '../../tex/kernel/parser.ts'
import { atomOf } from './build.ts'

/** A fraction for MathML, where something else is drawn. */
export function meantFraction(p: Parser, top: readonly Noad[], bottom: readonly Noad[], thickness?: Scaled): Atom {
  const [numerator, denominator] = [mathList(top), mathList(bottom)]
  const plain = { left: undefined, right: undefined, skew: undefined, exact: false, noAxis: false }
  return atomOf(p, { type: 'fraction', numerator, denominator, thickness, ...plain })
}
