// A proof for MathML: each step is a fraction between its labels.

import { glue, type Noad, points, Style, skip } from '@noad/core'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { atomOf } from '../../format/build.ts'
import { meantFraction } from '../../format/meant-fraction.ts'
import type { Measured, Proof } from './tree.ts'

const FULL_SIZE: Noad = { type: 'style', style: Style.text }
const [BETWEEN_PREMISES, BESIDE_LINE] = [26, 5].map((mu) => skip(glue(points(mu)), true))

export function meaningOf(p: Parser, { statement, step }: Proof, rootAtTop: boolean): readonly Noad[] {
  if (!step) return statement.meant
  const premises = step.premises.flatMap((premise, index) => [
    index === 0 ? FULL_SIZE : BETWEEN_PREMISES,
    atomOf(p, { type: 'list', list: meaningOf(p, premise, rootAtTop) }),
  ])
  const sides = [premises, [FULL_SIZE, ...statement.meant]]
  const [top, bottom] = rootAtTop ? sides.reverse() : sides
  const label = (item: Measured | undefined): Noad[] => (item ? [atomOf(p, item.box), BESIDE_LINE] : [])
  const fraction = meantFraction(p, top, bottom, step.line.count === 0 ? 0 : undefined)
  return [...label(step.left), fraction, ...label(step.right).reverse()]
}
