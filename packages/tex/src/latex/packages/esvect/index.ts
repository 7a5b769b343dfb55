// Arrows over vectors. The arrow is the math font's own.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { expandable } from '../../../tex/kernel/meanings.ts'
import { fill } from '../../format/token-lists.ts'
import type { Package } from '../../package.ts'

const set: CommandSet = {
  commands: {
    vv: expandable(
      (p, t) => {
        if (p.accept('*')) fill(p, '\\overrightarrow{#1}_{#2}', p.readArgument(t), p.readArgument(t))
        else fill(p, '\\overrightarrow{#1}', p.readArgument(t))
      },
      undefined,
      true,
    ),
  },
}

export const esvect: Package = { name: 'esvect', optIn: true, sets: () => [set] }
