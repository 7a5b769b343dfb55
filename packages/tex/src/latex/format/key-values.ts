// Lists such as `a, b = {c, d}`, in which braces hide the separators.

import { withoutOuterBraces } from '../../tex/kernel/input.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, isOther, showToken, showTokens, type Token } from '../../tex/kernel/tokens.ts'
import { splitTokens } from './token-lists.ts'

export interface KeyValue {
  readonly key: string
  /** Without its outer spaces and braces. Undefined if there is no `=`. */
  readonly value: readonly Token[] | undefined
  /** Where the key starts in the source; -1 if it comes from a definition. */
  readonly offset: number
}

const isSolid = (t: Token): boolean => t.category !== Category.space

const trimmed = (tokens: readonly Token[]): Token[] =>
  tokens.slice(Math.max(0, tokens.findIndex(isSolid)), tokens.findLastIndex(isSolid) + 1)

export function keyValues(tokens: readonly Token[] = []): KeyValue[] {
  return splitTokens(tokens, (t) => isOther(t, ',')).flatMap((item) => {
    const first = item.find(isSolid)
    if (first === undefined) return []
    const [key, value] = splitTokens(item, (t) => isOther(t, '='), 2).map(trimmed)
    return { key: showTokens(key).trim(), value: value && withoutOuterBraces(value), offset: first.offset }
  })
}

export function ignoreOption(p: Parser, owner: Token, key: string): void {
  const message = `The option "${key.slice(0, 60)}" of ${showToken(owner)} has no effect here`
  p.spend(20)
  p.warnings.push({ code: 'ignored-option', message, offset: p.offsetOf(owner) })
}
