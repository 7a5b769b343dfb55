// Taking lists of tokens apart, and putting them together.
import { withoutOuterBraces } from '../../tex/kernel/input.ts'
import { tokenize } from '../../tex/kernel/lexer.ts'
import { compileBody } from '../../tex/kernel/macros.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, isOther, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { plainText } from '../../tex/lists/arguments.ts'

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

/** The parts between those separators that are not nested. */
export function splitTokens(tokens: readonly Token[], isSeparator: (t: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]]
  let depth = 0
  for (const t of tokens) {
    depth += nestingOf(t)
    if (depth === 0 && isSeparator(t)) parts.push([])
    else parts[parts.length - 1].push(t)
  }
  return parts
}

const isVisible = (t: Token): boolean => t.category !== Category.space

/** `key=value, key`, as keyval reads it. */
export function keyValues(p: Parser, tokens: readonly Token[] = []): [key: string, value: Token[] | undefined][] {
  return splitTokens(tokens, (t) => isOther(t, ','))
    .filter((part) => part.some(isVisible))
    .map((part) => {
      const equals = part.findIndex((t) => isOther(t, '='))
      if (equals < 0) return [plainText(p, part), undefined]
      const value = part.slice(equals + 1)
      const trimmed = value.slice(value.findIndex(isVisible), value.findLastIndex(isVisible) + 1)
      return [plainText(p, part.slice(0, equals)), withoutOuterBraces(trimmed)]
    })
}

export function ignoreOption(p: Parser, owner: Token, key: string): void {
  const message = `The option "${key.slice(0, 60)}" of ${showToken(owner)} has no effect here`
  p.spend(20)
  p.warnings.push({ code: 'ignored-option', message, offset: owner.offset < 0 ? p.offset : owner.offset })
}
