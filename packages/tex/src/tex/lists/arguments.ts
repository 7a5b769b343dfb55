// Arguments that are not typeset: names, numbers and lengths.
import type { Scaled } from '@noad/core'
import type { Parser } from '../kernel/parser.ts'
import { Category, commandToken, isDirectionCode, showToken, type Token } from '../kernel/tokens.ts'
import { expandFully } from '../primitives/expansion.ts'
import { scanSum } from '../scan/calc.ts'

/** Tokens as the characters that they expand to; `\%` and the like give their sign. */
export function plainText(p: Parser, tokens: readonly Token[]): string {
  const hasCommands = tokens.some((t) => t.category === Category.command)
  let text = ''
  for (const t of hasCommands ? expandFully(p, tokens, true) : tokens) {
    if (t.category === Category.command) p.spend(t.name.length)
    // A control of direction is no part of a name.
    if (t.category === Category.space && isDirectionCode(t.code)) continue
    text += t.name.length === 2 && /^\\[#$%&~_^{}]$/.test(t.name) ? t.name[1] : showToken(t)
  }
  return text.trim()
}

export const stringArgument = (p: Parser, owner: Token): string => plainText(p, p.readArgument(owner))

export function optionalString(p: Parser): string | undefined {
  const tokens = p.readOptional()
  return tokens && plainText(p, tokens)
}

/** Reads a value that must be all of some tokens. */
export function scanWhole<T>(p: Parser, owner: Token, tokens: readonly Token[], scan: (p: Parser) => T): T {
  // A \relax that this call alone knows marks the end.
  const end = commandToken('\\relax ')
  p.back(end)
  p.pushTokens(tokens)
  const value = scan(p)
  const after = p.expandedNonSpace()
  if (after !== end) p.fail('invalid-argument', `Unexpected ${showToken(after)} in the argument of ${showToken(owner)}`)
  return value
}

export const dimensionArgument = (p: Parser, owner: Token): Scaled =>
  scanWhole(p, owner, p.readArgument(owner), scanSum)

export function optionalDimension(p: Parser, owner: Token): Scaled | undefined {
  const tokens = p.readOptional()
  return tokens && scanWhole(p, owner, tokens, scanSum)
}

/** A value that TeX takes bare, and that the web also writes in braces: `\kern{1em}`. */
export function scanMaybeBraced<T>(p: Parser, owner: Token, scan: (p: Parser) => T): T {
  const t = p.expandedNonSpace()
  if (t.category === Category.beginGroup) return scanWhole(p, owner, p.readBalanced(), scan)
  p.back(t)
  return scan(p)
}
