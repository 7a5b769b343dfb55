import { Category, type Token } from '../../../tex/kernel/tokens.ts'
import { appendSpace } from '../../../tex/lists/text.ts'
import type { Package } from '../../package.ts'

const NO_SPACE_BEFORE = [
  '\\ ',
  '\\/',
  '~',
  '\\space',
  '\\bgroup',
  '\\egroup',
  '\\footnote',
  '\\footnotemark',
  '\\xspace',
]

function wantsSpace(next: Token): boolean {
  if (next.category === Category.command) return !NO_SPACE_BEFORE.includes(next.name)
  if (next.category === Category.other) return !",.'/?;:!-)".includes(String.fromCodePoint(next.code))
  return next.category === Category.letter || next.category === Category.mathShift
}

export const xspace: Package = {
  name: 'xspace',
  sets: () => [
    {
      commands: {
        xspace: (p) => {
          if (!p.inMath && wantsSpace(p.peek())) appendSpace(p)
        },
      },
    },
  ],
}
