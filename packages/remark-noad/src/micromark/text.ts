import { displayOpener, endsLine, runLength, type Span, startsLine } from '@noad/scan'
import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, Effects, State, TokenizeContext, TokenType } from 'micromark-util-types'
import { scannerOf } from './source.ts'
import { consumeLineEnding, consumeSpan, DOLLAR } from './tokens.ts'

const TYPES: Record<Span['kind'], TokenType> = {
  inline: 'noadInline',
  display: 'noadDisplay',
  reference: 'noadReference',
}
const LEFT_BRACE = 123

/** A formula in running text. */
export const mathInText: Construct = {
  name: 'noadText',
  tokenize(effects, ok, nok) {
    const span = scannerOf(this).inText(this.now().offset)
    if (!span) return nok
    effects.enter(TYPES[span.kind])
    const after: State = (code) => {
      effects.exit(TYPES[span.kind])
      return ok(code)
    }
    return consumeSpan(this, effects, span, 0, after, nok)
  },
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

/** The delimiter of a display that never ends. It stays text, and is reported. */
export const unclosedDisplay: Construct = {
  name: 'noadUnclosed',
  tokenize(effects, ok, nok) {
    const { source, inCode } = scannerOf(this)
    const start = this.now().offset
    const opener = displayOpener(source, start)
    if (!opener || inCode(start)) return nok
    const head = startsLine(source, start)
    if (
      opener[0] === '$' ? runLength(source, start) !== 2 : !head || (opener === '\\[' && !endsLine(source, start + 2))
    )
      return nok
    // MDX would run the braces of the TeX that follows as JavaScript.
    const mdx = this.parser.constructs.text[LEFT_BRACE] !== undefined
    return consumeUnclosed(
      this,
      effects,
      mdx && (head || /^ ?\\[a-zA-Z]/.test(source.slice(start + 2, start + 5))) ? source.length : start + opener.length,
      ok,
    )
  },
}

function consumeUnclosed(context: TokenizeContext, effects: Effects, end: number, ok: State): State {
  effects.enter('noadUnclosed')
  const between: State = (code) => {
    if (code === null || context.now().offset >= end) {
      effects.exit('noadUnclosed')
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
