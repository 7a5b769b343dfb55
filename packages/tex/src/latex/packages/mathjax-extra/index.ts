// MathJax's own commands that few pages use.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { readDelimited } from '../../../tex/kernel/macros.ts'
import { commandToken } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { runArgument } from '../../../tex/lists/math.ts'
import { checkEnd } from '../../format/environments.ts'
import { ignoreOption, keyValues } from '../../format/key-values.ts'
import { tableAround } from '../../format/table.ts'
import { sizeCommand } from '../../format/text.ts'
import { textAccent } from '../../format/text-symbols.ts'
import type { Package } from '../../package.ts'
import { endGroups, renewSandbox } from './groups.ts'
import { mmlToken } from './token.ts'

const set: CommandSet = {
  name: 'mathjax',
  environments: {
    // It says how to indent lines that MathJax breaks itself. Here the browser breaks them.
    indentalign: (p, opener) => {
      void (p.readOptional() && p.readOptional() && p.readOptional())
      p.readArgument(opener)
      p.run()
      checkEnd(p, opener)
    },
  },
  commands: {
    mmlToken,
    begingroupReset: endGroups,
    begingroupSandbox: (p, t) => {
      p.back(commandToken('\\@sandbox', t.offset))
      endGroups(p, t)
    },
    '@sandbox': renewSandbox,
    U: (p, t) => {
      const written = stringArgument(p, t)
      if (!/^[\da-f]{1,6}$/i.test(written)) p.fail('invalid-argument', '\\U needs a code such as {3B1}', t.offset)
      p.insert(`\\char"${written.toUpperCase()} `)
    },
    // With no script to change it, a toggle stays at its first choice.
    toggle: (p, t) => {
      runArgument(p, t)
      readDelimited(p, t, [commandToken('\\endtoggle')])
    },
    data: (p, t) => {
      p.readArgument(t)
      runArgument(p, t)
    },
    // It aligns a cell that is broken into lines, and here none is.
    breakAlign: (p, t) => {
      tableAround(p, t)
      p.readArgument(t)
      p.readArgument(t)
    },
    setOptions: (p, t) => {
      p.readOptional()
      for (const { key } of keyValues(p.readArgument(t))) ignoreOption(p, t, key)
    },
    SMALL: sizeCommand([7, 8]),
    Small: sizeCommand([8, 9.5]),
    HUGE: sizeCommand([29.86, 36]),
    '’': textAccent('\u0301'),
    '‘': textAccent('\u0300'),
  },
  macros: { badbreak: '\\penalty5000 ' },
  symbols: { notChar: ['⧸', 'rel'] },
}

export const mathjaxExtra: Package = { name: 'mathjax-extra', knownAs: [], sets: () => [set] }
