// The optional arguments of physics: stars, sizes, groups, and what stands between its own delimiters.
import { withoutOuterBraces } from '../../../tex/kernel/input.ts'
import { type Expandable, expandable } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, END_OF_INPUT, isOther, type Token } from '../../../tex/kernel/tokens.ts'
import { nestingOf } from '../../format/token-lists.ts'

/** Commands, each under all of its names. */
export type Entries = readonly (readonly [names: string, meaning: Expandable])[]

export const define = (expand: (p: Parser, t: Token) => void): Expandable => expandable(expand, undefined, true)

export function optionalGroup(p: Parser): Token[] | undefined {
  const t = p.nextNonSpace()
  if (t.category === Category.beginGroup) return p.readBalanced()
  p.back(t)
  return undefined
}

export interface Fenced {
  readonly open: string
  readonly close: string
  readonly tokens: Token[]
}

const SIZE = /^\\(left|middle|right|[bB]igg?[lmr]?)$/

/**
 * An argument between one of the `pairs` of delimiters, if that is next. One that does not close within its group or
 * cell, as in `\log(a \\ b)`, is no argument; only that of a matrix may hold cells.
 */
export function fencedArgument(p: Parser, pairs: readonly string[], holdsCells = false): Fenced | undefined {
  const first = p.nextNonSpace()
  const [open, close] = pairs.find((pair) => isOther(first, pair[0])) ?? ''
  const tokens: Token[] = []
  for (let [nesting, depth] = [0, 1]; open; ) {
    const t = p.next()
    const isOwn = nesting === 0 && !SIZE.test(tokens.at(-1)?.name ?? '')
    if (isOwn && isOther(t, close) && --depth === 0) return { open, close, tokens: withoutOuterBraces(tokens) }
    if (isOwn && open !== close && close !== '|' && isOther(t, open)) depth++
    tokens.push(t)
    nesting += nestingOf(t)
    const endsCell = nesting === 0 && !holdsCells && (t.category === Category.alignment || t.name === '\\\\')
    if (t === END_OF_INPUT || nesting < 0 || endsCell) break
  }
  p.pushTokens([first, ...tokens])
  return undefined
}

/** The argument of `\qty` or `\mqty`, in parentheses, brackets or bars. Once opened, it must be closed. */
export function closedArgument(p: Parser, holdsCells: boolean): Fenced | undefined {
  const pairs = ['()', '[]', '||']
  const found = fencedArgument(p, pairs, holdsCells)
  const next = p.peek()
  const open = found ? undefined : pairs.find((pair) => isOther(next, pair[0]))
  if (open) p.fail('missing-argument', `This ${open[0]} has no ${open[1]}`, next.offset)
  return found
}

/** TeX text for a pair of delimiters that grow, and take no space from what stands before them. */
export const grown = (open: string, body: string, close: string): string =>
  `\\mathopen{}\\mathclose{\\left${open}${body}\\right${close}}`
