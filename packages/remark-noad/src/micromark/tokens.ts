import type { Doubt, Span } from '@noad/scan'
import { factorySpace } from 'micromark-factory-space'
import { markdownLineEnding } from 'micromark-util-character'
import type { Code, Effects, State, TokenizeContext } from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    /** A display that is a block, with TeX allowed on the lines of its delimiters. */
    noadBlock: 'noadBlock'
    /** A display between fences, as remark-math reads it. */
    noadFenced: 'noadFenced'
    noadInline: 'noadInline'
    /** A display in running text. */
    noadDisplay: 'noadDisplay'
    noadReference: 'noadReference'
    /** Any of those three, on one line and without tabs. It has no tokens inside. */
    noadLine: 'noadLine'
    /** A delimiter that stays text, of which the author is told. */
    noadDoubt: 'noadDoubt'
    noadMarker: 'noadMarker'
    noadMeta: 'noadMeta'
    noadValue: 'noadValue'
    noadSource: 'noadSource'
  }

  interface Token {
    /** What the scanner found, on a token of a whole formula or of a doubt. */
    _noadSpan?: Span
    _noadDoubt?: Doubt
    /** On a `noadLine`: the text between its delimiters. */
    _noadBody?: string
  }
}

export const DOLLAR = 36
export const COLON = 58
export const AT_SIGN = 64
export const LEFT_BRACKET = 91
export const BACKSLASH = 92
export const LEFT_BRACE = 123
/** What micromark pads a tab with. It has no place in the source. */
const VIRTUAL_SPACE = -1

export function consumeLineEnding(effects: Effects, code: Code): void {
  effects.enter('lineEnding')
  effects.consume(code)
  effects.exit('lineEnding')
}

/** How many columns the current line of a block is indented by. */
export function indentation(context: TokenizeContext): number {
  const tail = context.events.at(-1)
  return tail?.[1].type === 'linePrefix' ? tail[2].sliceSerialize(tail[1], true).length : 0
}

/**
 * Consumes a span as markers, values and line endings, and drops up to `indent` columns of each later line.
 * Goes to `nok` when the enclosing block ends first.
 */
export function consumeSpan(
  context: TokenizeContext,
  effects: Effects,
  span: Span,
  indent: number,
  ok: State,
  nok: State,
): State {
  let offset = span.start
  let limit = offset
  let type: 'noadMarker' | 'noadValue'

  const between: State = (code) => {
    offset = context.now().offset
    if (offset >= span.end) return ok(code)
    if (code === null) return nok(code)
    if (markdownLineEnding(code)) {
      consumeLineEnding(effects, code)
      return indent > 0 ? factorySpace(effects, between, 'linePrefix', indent + 1) : between
    }
    // What is left of a tab after the indentation is not part of a delimiter. Inline, it is space in the formula.
    const padding = code === VIRTUAL_SPACE && offset >= span.bodyEnd
    if (padding && span.kind !== 'inline') return factorySpace(effects, between, 'linePrefix')(code)
    const inBody = padding || (offset >= span.bodyStart && offset < span.bodyEnd)
    limit = inBody ? span.bodyEnd : offset < span.bodyStart ? span.bodyStart : span.end
    type = inBody ? 'noadValue' : 'noadMarker'
    effects.enter(type)
    return inside(code)
  }

  const inside: State = (code) => {
    if (code === null || markdownLineEnding(code) || (offset >= limit && code !== VIRTUAL_SPACE)) {
      effects.exit(type)
      return between(code)
    }
    if (code !== VIRTUAL_SPACE) offset++
    effects.consume(code)
    return inside
  }

  return between
}
