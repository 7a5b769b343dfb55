// Lists such as `a, b = {c, d}`, in which braces hide the separators.

import { withoutOuterBraces } from '../../tex/kernel/input.ts'
import { Category, isOther, showTokens, type Token } from '../../tex/kernel/tokens.ts'

export interface KeyValue {
  readonly key: string
  /** Without its outer spaces and braces. Undefined if there is no `=`. */
  readonly value: readonly Token[] | undefined
  /** Where the key starts in the source; -1 if it comes from a definition. */
  readonly offset: number
}

/** The stretches between the separators that stand outside braces. Past `most` of them, the last takes the rest. */
export function splitTokens(
  tokens: readonly Token[],
  isSeparator: (t: Token) => boolean,
  most: number = Number.POSITIVE_INFINITY,
): Token[][] {
  const parts: Token[][] = [[]]
  let depth = 0
  for (const t of tokens) {
    if (t.category === Category.beginGroup) depth++
    else if (t.category === Category.endGroup) depth--
    if (depth === 0 && parts.length < most && isSeparator(t)) parts.push([])
    else parts[parts.length - 1].push(t)
  }
  return parts
}

const isSolid = (t: Token): boolean => t.category !== Category.space

const trimmed = (tokens: readonly Token[]): Token[] =>
  tokens.slice(Math.max(0, tokens.findIndex(isSolid)), tokens.findLastIndex(isSolid) + 1)

export function keyValues(tokens: readonly Token[]): KeyValue[] {
  return splitTokens(tokens, (t) => isOther(t, ',')).flatMap((item) => {
    const first = item.find(isSolid)
    if (first === undefined) return []
    const [key, value] = splitTokens(item, (t) => isOther(t, '='), 2).map(trimmed)
    return { key: showTokens(key).trim(), value: value && withoutOuterBraces(value), offset: first.offset }
  })
}
