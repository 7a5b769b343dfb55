import { MathError } from '@noad/core'
import { type Input, withoutOuterBraces } from './input.ts'
import { tokenize } from './lexer.ts'
import type { Macro } from './meanings.ts'
import { Category, END_OF_INPUT, sameToken, showToken, showTokens, type Token, token, withoutPlace } from './tokens.ts'

export const argumentToken = (number: number): Token => token(Category.argument, number)
export const plainPattern = (count: number): Token[] => Array.from({ length: count }, (_, i) => argumentToken(i + 1))

export function macro(
  pattern: readonly Token[],
  body: readonly Token[],
  optional?: readonly Token[],
  isProtected = false,
): Macro {
  return { type: 'macro', pattern, body, optional, protected: isProtected }
}

/** A definition's text as a macro body: `#1` becomes an argument and `##` a `#`. */
export function compileBody(tokens: readonly Token[], count: number, offset: number): Token[] {
  const body: Token[] = []
  for (let i = 0; i < tokens.length; i++) {
    const t = tokens[i]
    const after: Token | undefined = tokens[i + 1]
    if (t.category !== Category.parameter) body.push(withoutPlace(t))
    else if (after?.category === Category.parameter) body.push(withoutPlace(tokens[++i]))
    else if (after?.category === Category.other && after.code > 0x30 && after.code <= 0x30 + count) {
      body.push(argumentToken(tokens[++i].code - 0x30))
    } else if (tokens[i - 1]?.category === Category.beginGroup && isHexColor(tokens, i + 1)) {
      body.push(withoutPlace(t))
    } else {
      const message = `#${after ? showToken(after) : ''} names no argument: the macro takes ${count}`
      throw new MathError('invalid-definition', message, t.offset < 0 ? offset : t.offset)
    }
  }
  return body
}

const isHexColor = (tokens: readonly Token[], at: number): boolean =>
  /^([\da-f]{3}|[\da-f]{6})\}/i.test(showTokens(tokens.slice(at, at + 7)))

/** A macro from its text alone, as KaTeX reads its `macros`: it takes `#1`, `#2`… as far as they all occur. */
export function macroFromText(text: string, count?: number, optional?: string): Macro {
  const used = text.replace(/##|\\#/g, '')
  let found = 0
  while (found < 9 && used.includes(`#${found + 1}`)) found++
  const body = compileBody(tokenize(text), count ?? found, 0)
  return macro(plainPattern(count ?? found), body, optional === undefined ? undefined : tokenize(optional))
}

export function readDelimited(input: Input, name: Token, delimiter: readonly Token[]): Token[] {
  const tokens: Token[] = []
  const last = delimiter[delimiter.length - 1]
  for (let depth = 0; ; ) {
    const t = input.next()
    tokens.push(t)
    if (depth === 0 && sameToken(t, last) && tokens.length >= delimiter.length) {
      const start = tokens.length - delimiter.length
      input.spend(delimiter.length)
      if (delimiter.every((d, i) => sameToken(d, tokens[start + i]))) return withoutOuterBraces(tokens.slice(0, start))
    }
    if (t.category === Category.beginGroup) depth++
    if (t === END_OF_INPUT || (t.category === Category.endGroup && --depth < 0)) {
      const message = `${showToken(name)} needs ${showTokens(delimiter).trim() || 'a space'} to end its argument`
      input.fail('missing-argument', message, name.offset)
    }
  }
}

function readArguments(input: Input, name: Token, { pattern, optional }: Macro): (readonly Token[])[] {
  const values: (readonly Token[])[] = []
  input.spend(pattern.length)
  for (let i = 0; i < pattern.length; ) {
    if (pattern[i].category !== Category.argument) {
      if (!sameToken(input.next(), pattern[i++])) {
        input.fail('invalid-argument', `This use of ${showToken(name)} does not match its definition`, name.offset)
      }
      continue
    }
    const from = ++i
    while (i < pattern.length && pattern[i].category !== Category.argument) i++
    if (i > from) values.push(readDelimited(input, name, pattern.slice(from, i)))
    else if (optional && values.length === 0) values.push(input.readOptional() ?? optional)
    else values.push(input.readArgument(name))
  }
  return values
}

/** Reads a macro's arguments and puts its body in their place, followed by `closer` if one is given. */
export function callMacro(input: Input, name: Token, definition: Macro, closer?: Token): void {
  if (definition.pattern.length === 0) {
    if (closer) input.back(closer)
    input.pushTokens(definition.body)
    return
  }
  const { offset } = input
  const values = readArguments(input, name, definition)
  input.offset = offset
  if (closer) input.back(closer)
  const { body } = definition
  input.spend(body.length + 1)
  for (let i = body.length - 1; i >= 0; i--) {
    if (body[i].category === Category.argument) input.pushTokens(values[body[i].code - 1])
    else input.back(body[i])
  }
}
