// What the packages for writing macros have in common.

import { withoutOuterBraces } from '../../tex/kernel/input.ts'
import { tokenize } from '../../tex/kernel/lexer.ts'
import { type Expandable, expandable, type Meaning, RELAX_COMMAND } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, commandToken, isOther, type Token } from '../../tex/kernel/tokens.ts'
import { expandFully } from '../../tex/primitives/expansion.ts'

/** A test that reads its own arguments, and then puts back the first or the second of the two that follow. */
export const branching = (test: (p: Parser, t: Token) => boolean): Expandable =>
  expandable((p, t) => {
    const holds = test(p, t)
    const [yes, no] = [p.readArgument(t), p.readArgument(t)]
    p.pushTokens(holds ? yes : no)
  })

/** For LaTeX, a name that means `\relax` is undefined too. */
export const isUndefined = (meaning: Meaning | undefined): boolean => !meaning || meaning === RELAX_COMMAND

/** Whether the conditional `\if…` of this name holds. */
export function isSwitchOn(p: Parser, owner: Token, name: string): boolean {
  const conditional = commandToken(`\\if${name}`, owner.offset)
  if (!p.meaningOf(conditional.name)) p.undefinedCommand(conditional)
  return expandFully(p, template(p, '#1 1\\fi', [conditional])).length > 0
}

export const isBlank = (tokens: readonly Token[]): boolean => tokens.every((t) => t.category === Category.space)

export function trimmed(tokens: readonly Token[]): Token[] {
  const isInk = (t: Token): boolean => t.category !== Category.space
  return isBlank(tokens) ? [] : tokens.slice(tokens.findIndex(isInk), tokens.findLastIndex(isInk) + 1)
}

/** The parts between the separators that stand outside braces. */
export function splitAt(tokens: readonly Token[], isSeparator: (t: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]]
  let depth = 0
  for (const t of tokens) {
    if (t.category === Category.beginGroup) depth++
    else if (t.category === Category.endGroup) depth--
    if (depth === 0 && isSeparator(t)) parts.push([])
    else parts[parts.length - 1].push(t)
  }
  return parts
}

/** The items of a list with commas, without their spaces and outer braces. */
export const commaItems = (tokens: readonly Token[]): Token[][] =>
  splitAt(tokens, (t) => isOther(t, ',')).map((item) => withoutOuterBraces(trimmed(item)))

/** Each token or group, as a macro would take them for its arguments. */
export function argumentsIn(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = []
  let depth = 0
  for (const t of tokens) {
    if (depth === 0 && t.category === Category.space) continue
    if (depth === 0) items.push([])
    if (t.category === Category.endGroup) depth--
    if (depth > 0 || t.category > Category.endGroup) items[items.length - 1].push(t)
    if (t.category === Category.beginGroup) depth++
  }
  return items
}

/** TeX text with tokens in the places of `#1`, `#2`… They count as work before they are copied. */
export function template(p: Parser, tex: string, ...values: readonly (readonly Token[])[]): Token[] {
  return tex.split(/#(\d)/).flatMap((part, index) => {
    const tokens = index % 2 === 0 ? tokenize(part) : values[Number(part) - 1]
    p.spend(tokens.length)
    return tokens
  })
}
