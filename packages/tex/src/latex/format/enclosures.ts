// Frames around a box, and lines through it.

import { type Enclosure, type HBox, type Notation, points } from '@noad/core'
import { type Command, command } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { boxedArgument } from './build.ts'
import { lengthOf } from './lengths.ts'

export function enclosure(
  p: Parser,
  content: HBox,
  notations: readonly Notation[],
  changes?: Partial<Enclosure>,
): Enclosure {
  const [padding, thickness] = [lengthOf(p, 'fboxsep'), lengthOf(p, 'fboxrule')]
  return {
    type: 'enclosure',
    content,
    notations,
    padding,
    thickness,
    paint: p.paint,
    background: undefined,
    ...changes,
  }
}

/** A command that draws close around its argument, or through it. */
export const marked = (...notations: Notation[]): Command =>
  command((p, t) => p.appendBox(enclosure(p, boxedArgument(p, t), notations, { padding: points(1.5) })))
