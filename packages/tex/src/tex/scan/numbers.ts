import { dimension, type Value } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, isOther, showToken, type Token } from '../kernel/tokens.ts'

const MAX_INTEGER = 0x7fffffff

/** Takes a keyword, in either case and after any spaces, if it is next. */
export function scanKeyword(p: Parser, word: string): boolean {
  const read: Token[] = []
  while (read.length < word.length) {
    const t = read.length === 0 ? p.expandedNonSpace() : p.expanded()
    read.push(t)
    if ((t.code | 0x20) === word.charCodeAt(read.length - 1) && t.category !== Category.command) continue
    while (read.length > 0) p.back(read.pop() as Token)
    return false
  }
  return true
}

/** The first of some keywords that is next. */
export const scanOneOf = <Word extends string>(p: Parser, words: readonly Word[]): Word | undefined =>
  words.find((word) => scanKeyword(p, word))

export function scanEquals(p: Parser): void {
  const t = p.expandedNonSpace()
  if (!isOther(t, '=')) p.back(t)
}

export function scanOptionalSpace(p: Parser): void {
  const t = p.expanded()
  if (t.category !== Category.space) p.back(t)
}

/** Reads signs, and gives their product with the token after them. */
export function scanSigns(p: Parser): [sign: number, next: Token] {
  for (let sign = 1; ; ) {
    const t = p.expandedNonSpace()
    if (isOther(t, '-') || isOther(t, '−')) sign = -sign
    else if (!isOther(t, '+')) return [sign, t]
  }
}

/** The value of the token that was just expanded, if it is an internal quantity. */
export function internalValue(p: Parser, t: Token): Value | undefined {
  if (t.category !== Category.command) return undefined
  const { value, variable } = p.command
  p.enter()
  const result = value ? value(p) : variable?.(p).current
  p.leave()
  return result
}

/** An internal quantity where a number or dimension is wanted: glue gives its width. */
export function numericValue(p: Parser, t: Token, value: Value): { kind: Value['kind']; value: number } {
  if (value.kind === 'tokens') missingNumber(p, t)
  if (value.kind === 'glue') return dimension(value.value.width) as { kind: 'dimension'; value: number }
  return { kind: value.kind, value: typeof value.value === 'number' ? value.value : value.value.width }
}

function missingNumber(p: Parser, found: Token): never {
  p.fail('invalid-number', `Expected a number but found ${showToken(found)}`, found.offset)
}

export function digitOf(t: Token, radix: number): number {
  if (t.category === Category.other && t.code >= 0x30 && t.code < 0x30 + Math.min(radix, 10)) return t.code - 0x30
  const isLetter = t.category === Category.letter || t.category === Category.other
  return radix === 16 && isLetter && t.code >= 0x41 && t.code <= 0x46 ? t.code - 0x37 : -1
}

function characterCode(p: Parser): number {
  const t = p.next()
  const text =
    t.category === Category.command ? [...(t.name.length > 1 ? t.name.replace(/^\\/, '') : t.name)] : undefined
  if (t.category > Category.command || (text && text.length !== 1)) {
    p.fail('invalid-number', `Expected one character after \` but found ${showToken(t)}`)
  }
  scanOptionalSpace(p)
  return text ? (text[0].codePointAt(0) as number) : t.code
}

/** An unsigned constant that starts with `first`. Leaves the token after it unread, unless it is a space. */
export function scanConstant(p: Parser, first: Token, keepSpace = false): number {
  if (isOther(first, '`')) return characterCode(p)
  const radix = isOther(first, '"') ? 16 : isOther(first, "'") ? 8 : 10
  let t = radix === 10 ? first : p.expanded()
  if (digitOf(t, radix) < 0) missingNumber(p, t)
  let value = 0
  for (; digitOf(t, radix) >= 0; t = p.expanded()) {
    value = value * radix + digitOf(t, radix)
    if (value > MAX_INTEGER) p.fail('out-of-range', `The number is larger than ${MAX_INTEGER}`, first.offset)
  }
  if (keepSpace || t.category !== Category.space) p.back(t)
  return value
}

export function scanInteger(p: Parser): number {
  const [sign, t] = scanSigns(p)
  const value = internalValue(p, t)
  return sign * (value ? numericValue(p, t, value).value : scanConstant(p, t)) + 0
}

export function checkRange(p: Parser, value: number, what: string, max: number, min = 0): number {
  if (value >= min && value <= max) return value
  const show = (n: number): string => (max > 255 && n > 9 ? `"${n.toString(16).toUpperCase()}` : String(n))
  p.fail('out-of-range', `The ${what} ${show(value)} is not between ${show(min)} and ${show(max)}`)
}

export const scanInRange = (p: Parser, what: string, max: number, min = 0): number =>
  checkRange(p, scanInteger(p), what, max, min)

export const scanCharacterCode = (p: Parser): number => scanInRange(p, 'character code', 0x10ffff)
export const scanFamily = (p: Parser): number => scanInRange(p, 'math family', 255)

export function checkInteger(p: Parser, value: number): number {
  if (!(Math.abs(value) <= MAX_INTEGER)) p.fail('out-of-range', 'Arithmetic overflow')
  return value + 0
}
