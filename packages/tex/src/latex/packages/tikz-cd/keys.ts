// TikZ's lists of keys: `r, "f"', bend left=20`.
import { withoutOuterBraces } from '../../../tex/kernel/input.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, END_OF_INPUT, isOther, type Token } from '../../../tex/kernel/tokens.ts'
import { plainText } from '../../../tex/lists/arguments.ts'

export interface Key {
  /** Empty for a label. */
  readonly name: string
  /** Of a label: its own keys. */
  readonly value: readonly Token[] | undefined
  readonly label?: { readonly text: readonly Token[]; readonly swapped: boolean }
  readonly offset: number
}

const depthChange = ({ category }: Token): number =>
  category === Category.beginGroup ? 1 : category === Category.endGroup ? -1 : 0

/** `[…]`, if it is next. Unlike in LaTeX, a label in quotes may hold brackets without braces around them. */
export function readBrackets(p: Parser): Token[] | undefined {
  if (!p.accept('[')) return undefined
  const start = p.offset
  const tokens: Token[] = []
  let quote: Token | undefined
  for (let depth = 0; ; ) {
    const t = p.next()
    if (depth === 0 && !quote && isOther(t, ']')) return tokens
    if (depth === 0 && isOther(t, '"')) quote = quote ? undefined : t
    depth += depthChange(t)
    if (t === END_OF_INPUT || depth < 0)
      p.fail('missing-argument', `This ${quote ? '"' : '['} is never closed`, quote ? quote.offset : start)
    tokens.push(t)
  }
}

function trimmed(tokens: readonly Token[]): Token[] {
  const isSeen = ({ category }: Token): boolean => category !== Category.space
  return tokens.slice(Math.max(tokens.findIndex(isSeen), 0), tokens.findLastIndex(isSeen) + 1)
}

/** The parts between the places where a character stands outside braces and, unless it is one, outside quotes. */
function split(tokens: readonly Token[], character: string): Token[][] {
  const parts: Token[][] = [[]]
  let [depth, quoted] = [0, false]
  for (const t of tokens) {
    depth += depthChange(t)
    if (depth === 0 && !quoted && isOther(t, character)) parts.push([])
    else {
      if (depth === 0 && isOther(t, '"')) quoted = !quoted
      parts[parts.length - 1].push(t)
    }
  }
  return parts
}

function toKey(p: Parser, tokens: readonly Token[]): Key {
  const { offset } = tokens[0]
  if (isOther(tokens[0], '"')) {
    const [, text] = split(tokens, '"')
    let rest = trimmed(tokens.slice(text.length + 2))
    const swapped = rest.length > 0 && isOther(rest[0], "'")
    if (swapped) rest = trimmed(rest.slice(1))
    return { name: '', value: withoutOuterBraces(rest), label: { text: withoutOuterBraces(text), swapped }, offset }
  }
  const [name] = split(tokens, '=')
  const value = name.length < tokens.length ? withoutOuterBraces(trimmed(tokens.slice(name.length + 1))) : undefined
  return { name: plainText(p, name).replace(/\s+/g, ' ').replace(PATH, ''), value, offset }
}

/** Keys are looked up by their last part, whichever of these folders they are in. */
const PATH = /^(?:\/?(?:tikz|pgf)\/)?(?:commutative diagrams\/)?/

export function toKeys(p: Parser, tokens: readonly Token[]): Key[] {
  p.spend(tokens.length + 1)
  return split(tokens, ',')
    .map(trimmed)
    .filter((part) => part.length > 0)
    .map((part) => toKey(p, part))
}
