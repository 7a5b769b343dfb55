// What `>{…}` does to an argument.
import type { Parser } from '../../../tex/kernel/parser.ts'
import { CLOSE, OPEN, sameToken, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { sameTokens } from '../../../tex/primitives/conditionals.ts'
import { argumentsIn, splitAt, trimmed } from '../../format/macro-tools.ts'
import { booleanOf, isTrue, NO_VALUE } from './values.ts'

type Tokens = readonly Token[]

const split = (value: Tokens, [mark]: Tokens = []): Tokens[] =>
  mark ? splitAt(value, (t) => sameToken(t, mark)).map(trimmed) : argumentsIn(value)

const inBraces = (items: readonly Tokens[]): Token[] => items.flatMap((item) => [OPEN, ...item, CLOSE])

export function processed(p: Parser, owner: Token, processor: Tokens, value: Tokens): Tokens {
  if (sameTokens(value, NO_VALUE)) return value
  p.spend(value.length + processor.length)
  const [head = [], first = [], second] = argumentsIn(processor)
  const name = showTokens(head).trim()
  if (name === '\\TrimSpaces') return trimmed(value)
  if (name === '\\ReverseBoolean') return booleanOf(!isTrue(p, owner, value))
  if (name === '\\SplitList') return inBraces(split(value, first))
  if (name !== '\\SplitArgument' || !/^\d$/.test(showTokens(first))) {
    p.fail(
      'unsupported-command',
      `${owner.name} has the argument processor ${name}, which is not supported`,
      owner.offset,
    )
  }
  const count = Number(showTokens(first)) + 1
  const items = split(value, second)
  if (items.length > count) p.fail('invalid-argument', `${owner.name} takes at most ${count} parts here`, owner.offset)
  return inBraces(Array.from({ length: count }, (_, index) => items[index] ?? NO_VALUE))
}
