import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, command } from '../../../tex/kernel/meanings.ts'
import { runArgument } from '../../../tex/lists/math.ts'

/** MathJax's hooks for scripts and stylesheets. There are none here, so only the formula is kept. */
const contentAt = (position: number): Command =>
  command((p, t) => {
    if (position === 1) p.readArgument(t)
    runArgument(p, t)
    if (position === 0) p.readArgument(t)
  })

export const html: CommandSet = {
  commands: {
    class: contentAt(1),
    cssId: contentAt(1),
    style: contentAt(1),
    mathtip: contentAt(0),
    texttip: contentAt(0),
  },
}
