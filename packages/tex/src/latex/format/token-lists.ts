// Taking lists of tokens apart, and putting them together.
import { tokenize } from '../../tex/kernel/lexer.ts'
import { compileBody } from '../../tex/kernel/macros.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, type Token } from '../../tex/kernel/tokens.ts'

/** Puts back TeX text with arguments in place of `#1`, `#2`… */
export function fill(p: Parser, text: string, ...values: readonly (readonly Token[] | undefined)[]): void {
  for (const t of compileBody(tokenize(text), 9, p.offset).reverse()) {
    p.pushTokens(t.category === Category.argument ? (values[t.code - 1] ?? []) : [t])
  }
}

/** How a token changes the depth of braces and environments. */
export function nestingOf({ category, name }: Token): number {
  if (category === Category.beginGroup || name === '\\begin') return 1
  return category === Category.endGroup || name === '\\end' ? -1 : 0
}

/** The parts between those separators that are not nested. Past `most` of them, the last takes the rest. */
export function splitTokens(
  tokens: readonly Token[],
  isSeparator: (t: Token) => boolean,
  most: number = Number.POSITIVE_INFINITY,
): Token[][] {
  const parts: Token[][] = [[]]
  let depth = 0
  for (const t of tokens) {
    depth += nestingOf(t)
    if (depth === 0 && parts.length < most && isSeparator(t)) parts.push([])
    else parts[parts.length - 1].push(t)
  }
  return parts
}
