// The printed page: its lengths, and advice on where to break it, which a web page has no use for.

import { glue, points } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { command, nothing } from '../../../tex/kernel/meanings.ts'
import { lengthTable } from '../../../tex/primitives/lengths.ts'
import { named } from '../../../tex/primitives/registers.ts'

/** In points, in a 10pt article. */
const SKIPS: Record<string, number> = {
  smallskipamount: 3,
  medskipamount: 6,
  bigskipamount: 12,
  normalbaselineskip: 12,
}

const advice = command((p) => void p.readOptional())

export const page: CommandSet = {
  name: 'latex',
  commands: {
    ...Object.fromEntries(
      Object.entries(SKIPS).map(([name, size]) => [name, named(name, { kind: 'glue', value: glue(points(size)) })]),
    ),
    pagebreak: advice,
    nopagebreak: advice,
    indent: nothing,
    raisetag: (p, t) => void p.readArgument(t),
  },
  table: lengthTable({ columnwidth: 345, displaywidth: 345, unitlength: 1, parindent: 15 }),
}
