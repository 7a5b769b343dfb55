import type { Expandable } from '../../../tex/kernel/meanings.ts'
import { fill } from '../../format/token-lists.ts'
import { define, type Entries, fencedArgument, grown, optionalGroup } from './arguments.ts'

const differential = (sign: string): Expandable =>
  define((p) => {
    const power = p.readOptional()
    const head = `${sign}${power ? '^{#1}' : ''}`
    const group = optionalGroup(p)
    const found = group ? undefined : fencedArgument(p, ['()'])
    const text = group ? `\\mathinner{${head}#2}` : found ? `\\mathinner{${head}${grown('(', '#2', ')')}}` : head
    fill(p, text, power, group ?? found?.tokens)
  })

/** Of a function, or with its operand after it; if it `mixes`, also by two variables. */
const derivative = (sign: string, mixes: boolean): Expandable =>
  define((p, t) => {
    const fraction = p.accept('*') ? '\\flatfrac' : '\\frac'
    const order = p.readOptional()
    const first = p.readArgument(t)
    const second = optionalGroup(p)
    const third = second && mixes ? optionalGroup(p) : undefined
    const power = order ? '^{#1}' : ''
    const operand = second ? undefined : fencedArgument(p, ['()'])
    const text = third
      ? `${fraction}{${sign}^2#2}{${sign}#3${sign}#4}`
      : second
        ? `${fraction}{${sign}${power}#2}{${sign}#3${power}}`
        : `${fraction}{${sign}${power}}{${sign}#2${power}}${operand ? grown('(', '#3', ')') : ''}`
    fill(p, text, order, first, second ?? operand?.tokens, third)
  })

export const derivatives = (): Entries => [
  ['dd differential', differential('\\diffd')],
  ['var variation', differential('\\delta')],
  ['dv derivative', derivative('\\diffd', false)],
  ['pdv partialderivative pderivative', derivative('\\partial', true)],
  ['fdv functionalderivative fderivative', derivative('\\delta', false)],
]
