import { mathChar } from '@noad/core'
import { mathCode, unicodeFamily } from '../fonts/codes.ts'
import type { CommandSet } from '../kernel/library.ts'
import { characterCommand } from './commands.ts'
import { unicodeMathNames, unicodeMathSymbol } from './lookup.ts'

/** Letters whose name fixes their shape, whatever the alphabet: `\upalpha`, `\italpha` and amsmath's `\varGamma`. */
function fixedShape(name: string): number | undefined {
  const [, shape, letter] = /^(up|it|var(?=[A-Z]))(\w+)$/.exec(name) ?? []
  return shape && letter.length > 1 ? unicodeMathSymbol(`${shape === 'up' ? 'mup' : 'mit'}${letter}`)?.code : undefined
}

export const fixedLetters: CommandSet = {
  name: 'upgreek',
  table: {
    find(name) {
      const code = fixedShape(name)
      return code === undefined ? undefined : characterCommand((p) => mathCode(0, mathChar(unicodeFamily(p), code)), {})
    },
    names: () => unicodeMathNames().flatMap((name) => (/^mup../.test(name) ? [name.slice(1)] : [])),
  },
}
