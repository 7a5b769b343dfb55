// Argument specifications such as `s O{1} m`, and reading the arguments that they describe.
import { withoutOuterBraces } from '../../../tex/kernel/input.ts'
import { compileBody, readDelimited } from '../../../tex/kernel/macros.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import {
  Category,
  commandToken,
  END_OF_INPUT,
  OPEN,
  sameToken,
  showToken,
  showTokens,
  type Token,
  textTokens,
} from '../../../tex/kernel/tokens.ts'
import { argumentsIn, trimmed } from '../../format/macro-tools.ts'
import { processed } from './processors.ts'
import { booleanOf, NO_VALUE } from './values.ts'

type Tokens = readonly Token[]

/** Stands for the mark of an embellishment that has been given. */
const USED = commandToken('no token')

export interface Parameter {
  /** xparse's letter for it, in lower case, with `o` as `d` and `s` as `t`. */
  readonly type: string
  /** Its delimiters, or the token that it tests for. Embellishments have all those of their group. */
  readonly marks: Tokens
  readonly fallback: Tokens | undefined
  readonly processors: readonly Tokens[]
  /** Whether a space before it means that it is absent. */
  readonly isTight: boolean
}

export function parseSpecification(p: Parser, owner: Token, tokens: Tokens): Parameter[] {
  const items = argumentsIn(tokens).reverse()
  const fail = (reason: string): never => p.fail('invalid-definition', `${showToken(owner)} ${reason}`, owner.offset)
  const take = (): Token[] => items.pop() ?? fail('has an argument type that lacks its details')
  const one = (): Token => take()[0] ?? fail('has an empty delimiter')
  const parameters: Parameter[] = []
  let processors: Tokens[] = []
  let isTight = false
  while (items.length > 0) {
    const letter = showTokens(take())
    const add = (type: string, marks: Tokens, fallback?: Tokens): void =>
      void parameters.push({ type, marks, fallback, processors, isTight })
    const defaulted = (): Tokens | undefined => (letter < 'a' ? take() : undefined)
    if (letter === '>') processors.unshift(take())
    else if (letter === '=') take()
    else if (letter === '!') isTight = true
    if (/^[>=!+]$/.test(letter)) continue
    if (/^[mlvb]$/.test(letter)) add(letter, [])
    else if (/^[oO]$/.test(letter)) add('d', textTokens('[]'), defaulted())
    else if (/^[dDrR]$/.test(letter)) add(letter.toLowerCase(), [one(), one()], defaulted())
    else if (/^[gG]$/.test(letter)) add('g', [OPEN], defaulted())
    else if (letter === 's' || letter === 't') add('t', letter === 's' ? textTokens('*') : [one()])
    else if (letter === 'u') add('u', items.at(-1)?.length ? take() : [one()])
    else if (/^[eE]$/.test(letter)) {
      const marks = argumentsIn(take()).flat()
      const fallbacks = argumentsIn(defaulted() ?? [])
      for (const index of marks.keys()) add('e', marks, fallbacks[index])
    } else fail(`has the unknown argument type ${letter}`)
    processors = []
    isTight = false
  }
  if (parameters.length > 9) fail('takes at most 9 arguments')
  return parameters
}

/** Takes the next token if it is this one. Otherwise a space before it stays. */
function acceptMark(p: Parser, marks: Tokens, isTight: boolean): number {
  const first = p.next()
  const t = first.category === Category.space && !isTight ? p.nextNonSpace() : first
  const index = marks.findIndex((mark) => sameToken(mark, t))
  if (index >= 0) return index
  p.back(t)
  if (t !== first) p.back(first)
  return index
}

/** Unlike LaTeX's brackets, these nest. */
function readNested(p: Parser, owner: Token, [open, close]: Tokens): Token[] {
  const tokens: Token[] = []
  for (let depth = 1, braces = 0; ; ) {
    const t = p.next()
    if (t.category === Category.beginGroup) braces++
    if (t === END_OF_INPUT || (t.category === Category.endGroup && --braces < 0)) {
      p.fail('missing-argument', `${showToken(owner)} needs ${showToken(close)} to end its argument`, owner.offset)
    }
    if (braces === 0 && sameToken(t, close)) depth--
    else if (braces === 0 && sameToken(t, open)) depth++
    if (depth === 0) return withoutOuterBraces(tokens)
    tokens.push(t)
  }
}

/** An environment's body. Its `\end` is left to be read. */
function readBody(p: Parser, owner: Token): Token[] {
  const tokens: Token[] = []
  for (let depth = 1; ; ) {
    const t = p.next()
    if (t === END_OF_INPUT) p.fail('unbalanced-group', `This ${showToken(owner)} is never closed`, owner.offset)
    if (t.name === '\\begin') depth++
    if (t.name === '\\end' && --depth === 0) {
      p.back(t)
      return trimmed(tokens)
    }
    tokens.push(t)
  }
}

function readOne(p: Parser, owner: Token, { type, marks, isTight }: Parameter): Tokens | undefined {
  if (type === 'm') return p.readArgument(owner)
  if (type === 'b') return readBody(p, owner)
  if (type === 'u') return readDelimited(p, owner, marks)
  if (type === 'l') {
    const tokens = readDelimited(p, owner, [OPEN])
    p.back(OPEN)
    return tokens
  }
  if (type === 'v') {
    const open = p.argumentStart(owner)
    const tokens = open.category === Category.beginGroup ? p.readBalanced() : readDelimited(p, owner, [open])
    return textTokens(tokens.map(showToken).join(''))
  }
  const isThere = acceptMark(p, marks.slice(0, 1), isTight) === 0
  if (type === 't') return booleanOf(isThere)
  if (!isThere && type === 'r')
    p.fail('missing-argument', `${showToken(owner)} needs ${showToken(marks[0])} here`, owner.offset)
  if (!isThere) return undefined
  return type === 'g' ? p.readBalanced() : readNested(p, owner, marks)
}

/** A body with arguments in their places. */
export function substitute(p: Parser, body: Tokens, values: readonly Tokens[]): Token[] {
  return body.flatMap((t) => {
    const tokens = t.category === Category.argument ? (values[t.code - 1] ?? NO_VALUE) : [t]
    p.spend(tokens.length)
    return tokens
  })
}

export function readArguments(p: Parser, owner: Token, parameters: readonly Parameter[]): Tokens[] {
  const { offset } = p
  const given: (Tokens | undefined)[] = []
  while (given.length < parameters.length) {
    const parameter = parameters[given.length]
    if (parameter.type !== 'e') {
      given.push(readOne(p, owner, parameter))
      continue
    }
    // Embellishments come in any order, each at most once.
    const found: (Tokens | undefined)[] = parameter.marks.map(() => undefined)
    for (;;) {
      const open = parameter.marks.map((mark, index) => (found[index] ? USED : mark))
      const index = acceptMark(p, open, parameter.isTight)
      if (index < 0) break
      found[index] = p.readArgument(owner)
    }
    given.push(...found)
  }
  p.offset = offset
  // A default may name other arguments.
  const values = parameters.map(
    ({ fallback }, index) => given[index] ?? (fallback ? compileBody(fallback, 9, offset) : NO_VALUE),
  )
  for (let round = 1; round < parameters.length; round++) {
    for (const index of values.keys()) if (!given[index]) values[index] = substitute(p, values[index], values)
  }
  return values.map((value, index) =>
    value.some(({ category }) => category === Category.argument)
      ? p.fail('invalid-definition', `The defaults of ${showToken(owner)} name one another`, owner.offset)
      : parameters[index].processors.reduce((result, processor) => processed(p, owner, processor, result), value),
  )
}
