// Sizes relative to the current one, in steps of 1.2.

import { POINT } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { optionalString, stringArgument } from '../../../tex/lists/arguments.ts'
import { sizeCommand } from '../../format/text.ts'
import { fill } from '../../format/token-lists.ts'
import type { Package } from '../../package.ts'

/** Math changes its style where one is left to change to, and else its size. A large operator keeps its limits. */
const restyle = (styles: readonly (string | undefined)[], change: string): Command =>
  mathCommand((p, t) => {
    const tokens = p.readArgument(t)
    const style = styles[p.style >> 1]
    const isOperator =
      (style ?? 'display') === 'display' && tokens.some(({ name }) => /^\\(sum|(co)?prod|big[a-z]{3,})$/.test(name))
    const body = style ? `\\${style}style#1` : `\\${change}[1]#1`
    fill(p, `${isOperator ? '\\mathop' : ''}{${body}}`, tokens)
  })

function resize(p: Parser, t: Token, steps: number): void {
  const size = (p.attributes.size / POINT) * 1.2 ** steps
  if (Number.isNaN(size)) p.fail('invalid-number', `${showToken(t)} takes a number of steps`, t.offset)
  const kept = Math.round(4 * Math.min(Math.max(size, 6), 25)) / 4
  sizeCommand([kept, 1.2 * kept]).run(p, t)
}

const set: CommandSet = {
  commands: {
    relsize: (p, t) => resize(p, t, Number(stringArgument(p, t))),
    larger: (p, t) => resize(p, t, Number(optionalString(p) ?? 1)),
    smaller: (p, t) => resize(p, t, -Number(optionalString(p) ?? 1)),
    mathlarger: restyle([undefined, 'display', 'display', 'script'], 'larger'),
    mathsmaller: restyle(['text', 'script', 'scriptscript', 'scriptscript'], 'smaller'),
  },
  macros: { textlarger: '{\\larger#1}', textsmaller: '{\\smaller#1}' },
}

export const relsize: Package = { name: 'relsize', optIn: true, sets: () => [set] }
