import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Expandable, expandable } from '../../../tex/kernel/meanings.ts'
import { Category, isOther, type Token } from '../../../tex/kernel/tokens.ts'
import type { Package } from '../../package.ts'

/** Sets an argument between fences, with its own bars (all, or only the first) replaced. */
function withBars(left: string, right: string, single: string, double: string, onlyFirst: boolean): Expandable {
  return expandable(
    (p, t) => {
      const tokens = p.readArgument(t)
      const result: Token[] = tokenize(left)
      let [depth, done] = [0, false]
      for (let i = 0; i < tokens.length; i++) {
        const current = tokens[i]
        if (current.category === Category.beginGroup || current.name === '\\left') depth++
        if (current.category === Category.endGroup || current.name === '\\right') depth--
        const isFence = /^\\(right|middle|[bB]igg?[lmr]?)$/.test(tokens[i - 1]?.name ?? '')
        if (depth > 0 || done || isFence || !(isOther(current, '|') || current.name === '\\|')) {
          result.push(current)
          continue
        }
        const isPair = !current.name && tokens[i + 1] !== undefined && isOther(tokens[i + 1], '|')
        if (isPair) i++
        result.push(...tokenize(isPair || current.name ? double : single))
        done = onlyFirst
      }
      p.pushTokens(result.concat(tokenize(right)))
    },
    undefined,
    true,
  )
}

const set: CommandSet = {
  commands: {
    Braket: withBars('\\left\\langle', '\\right\\rangle', '\\,\\middle\\vert\\,', '\\,\\middle\\Vert\\,', false),
    Set: withBars('\\left\\{\\:', '\\:\\right\\}', '\\;\\middle\\vert\\;', '\\;\\middle\\Vert\\;', true),
    set: withBars('\\mathinner{\\{\\,', '\\,\\}}', '\\mid', '\\mathrel\\Vert', true),
  },
  macros: {
    bra: '\\mathinner{\\langle{#1}|}',
    ket: '\\mathinner{|{#1}\\rangle}',
    braket: '\\mathinner{\\langle{#1}\\rangle}',
    ketbra: '\\mathinner{|{#1}\\rangle\\langle{#2}|}',
    Ketbra: '\\left|#1\\right\\rangle\\left\\langle#2\\right|',
    Bra: '\\left\\langle#1\\right|',
    Ket: '\\left|#1\\right\\rangle',
  },
}

export const braket: Package = { name: 'braket', sets: () => [set] }
