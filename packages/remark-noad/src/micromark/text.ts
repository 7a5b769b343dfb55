import { type Span, startsLine } from '@noad/scan'
import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, Effects, State, TokenizeContext, TokenType } from 'micromark-util-types'
import { scannerOf } from './source.ts'
import { consumeLineEnding, consumeSpan, DOLLAR, LEFT_BRACE } from './tokens.ts'

const TYPES: Record<Span['kind'], TokenType> = {
  inline: 'noadInline',
  display: 'noadDisplay',
  reference: 'noadReference',
}

/** A formula in running text. */
export const mathInText: Construct = {
  name: 'noadText',
  tokenize(effects, ok, nok) {
    const { source, inText } = scannerOf(this)
    const span = inText(this.now().offset)
    if (!span) return nok
    if (!/[\t\r\n]/.test(source.slice(span.start, span.end))) return consumeLine(effects, source, span, ok, nok)
    effects.enter(TYPES[span.kind], { _noadSpan: span })
    const after: State = (code) => {
      effects.exit(TYPES[span.kind])
      return ok(code)
    }
    return consumeSpan(this, effects, span, 0, after, nok)
  },
}

/** Most formulas are just their source. One token will do for them, and every token costs each later pass. */
function consumeLine(effects: Effects, source: string, span: Span, ok: State, nok: State): State {
  let left = span.end - span.start
  effects.enter('noadLine', { _noadSpan: span, _noadBody: source.slice(span.bodyStart, span.bodyEnd) })
  return function inside(code): State | undefined {
    // A heading or a cell may end first.
    if (code === null) return nok(code)
    effects.consume(code)
    if (--left > 0) return inside
    effects.exit('noadLine')
    return ok
  }
}

/** A run of dollars that opened nothing is text as a whole: its second dollar does not get a try of its own. */
export const dollarRun: Construct = {
  name: 'noadDollars',
  tokenize(effects, ok) {
    effects.enter('data')
    const inside: State = (code) => {
      if (code === DOLLAR) {
        effects.consume(code)
        return inside
      }
      effects.exit('data')
      return ok(code)
    }
    return inside
  },
}

/** A delimiter that opens no formula although it may be meant to. It reads as it would without us, and is reported. */
export const doubtfulDelimiter: Construct = {
  name: 'noadDoubt',
  tokenize(effects, ok, nok) {
    const scanner = scannerOf(this)
    const { source } = scanner
    const doubt = scanner.doubt(this.now().offset)
    if (!doubt) return nok
    const { code, start } = doubt
    effects.enter('noadDoubt', { _noadDoubt: doubt })
    if (code === 'possible-math' && source[start] === '\\') {
      return (backslash) => {
        effects.enter('noadMarker')
        effects.consume(backslash)
        effects.exit('noadMarker')
        return consumeText(this, effects, start + 2, ok)
      }
    }
    // MDX would run the braces of the TeX that follows as JavaScript.
    const mdx = [this.parser.constructs.text[LEFT_BRACE]].flat().some((item) => item?.name === 'mdxTextExpression')
    const isTex = startsLine(source, start) || /^ ?\\[a-zA-Z]/.test(source.slice(start + 2, start + 5))
    return consumeText(this, effects, mdx && code === 'unclosed-math' && isTex ? source.length : doubt.end, ok)
  },
}

function consumeText(context: TokenizeContext, effects: Effects, end: number, ok: State): State {
  const between: State = (code) => {
    if (code === null || context.now().offset >= end) {
      effects.exit('noadDoubt')
      return ok(code)
    }
    if (markdownLineEnding(code)) {
      consumeLineEnding(effects, code)
      return between
    }
    effects.enter('noadValue')
    return inside(code)
  }
  const inside: State = (code) => {
    if (code === null || markdownLineEnding(code) || context.now().offset >= end) {
      effects.exit('noadValue')
      return between(code)
    }
    effects.consume(code)
    return inside
  }
  return between
}
