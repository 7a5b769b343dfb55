import { lineEnd } from '@noad/scan'
import { factorySpace } from 'micromark-factory-space'
import { markdownLineEnding } from 'micromark-util-character'
import { subtokenize } from 'micromark-util-subtokenize'
import type { Construct, Effects, Event, State, Token, TokenizeContext } from 'micromark-util-types'
import { scannerOf } from './source.ts'
import { consumeLineEnding, consumeSpan, indentation } from './tokens.ts'

/** A display that starts a line. Text after its closing delimiter starts a paragraph. */
export const mathBlock: Construct = {
  name: 'noadBlock',
  concrete: true,
  resolve: resolveParagraph,
  tokenize(effects, ok, nok) {
    const scanner = scannerOf(this)
    const { offset, line } = this.now()
    const span = scanner.block(offset)
    if (!span) return nok
    // An unindented one-line display under a list item belongs to the item, as any other line of text would.
    if (this.interrupt) return this.parser.lazy[line] && span.end <= lineEnd(scanner.source, offset) ? nok : ok

    const indent = indentation(this)
    effects.enter('noadBlock', { _noadSpan: span })
    const after: State = (code) => {
      effects.exit('noadBlock')
      return factorySpace(effects, rest, 'whitespace')(code)
    }
    const rest: State = (code) =>
      code === null || markdownLineEnding(code) ? ok(code) : consumeParagraph(this, effects, ok)(code)
    return consumeSpan(this, effects, span, indent, after, nok)
  },
}

/** A paragraph with a formula whose lines look like markdown: `- b` under `$$a` is a term, not a list. */
export const heldParagraph: Construct = {
  name: 'noadHeld',
  resolve: resolveParagraph,
  tokenize(effects, ok, nok) {
    if (scannerOf(this).holdUntil(this.now().offset) === undefined) return nok
    if (this.interrupt) return ok
    return consumeParagraph(this, effects, ok)
  },
}

// micromark opens no list or quote while the current construct is concrete.
const HELD: Construct = { ...heldParagraph, concrete: true }

function consumeParagraph(context: TokenizeContext, effects: Effects, ok: State): State {
  const scanner = scannerOf(context)
  let until = 0
  let chunk: Token | undefined

  /** Whether the enclosing list item or quote has another line that is not empty. `reach` is where that starts. */
  let reach = 0
  const anotherLine: Construct = {
    partial: true,
    tokenize: (effects, ok, nok) =>
      function skip(code): State | undefined {
        if (code === null) return nok(code)
        if (markdownLineEnding(code)) {
          effects.consume(code)
          return skip
        }
        reach = context.now().offset
        return ok(code)
      },
  }

  const lineStart: State = (code) => {
    if (!chunk) effects.enter('content')
    const previous = chunk
    chunk = effects.enter('chunkContent', { contentType: 'content', previous })
    if (previous) previous.next = chunk
    until = scanner.holdUntil(context.now().offset) ?? until
    return inside(code)
  }
  const inside: State = (code) => {
    if (code === null) return end(code)
    if (!markdownLineEnding(code)) {
      effects.consume(code)
      return inside
    }
    const held = context.now().offset < until
    context.currentConstruct = held ? HELD : heldParagraph
    if (held && context.now().offset < reach) return nextLine(code)
    return effects.check(held ? anotherLine : continuation, nextLine, end)(code)
  }
  const nextLine: State = (code) => {
    effects.consume(code)
    effects.exit('chunkContent')
    return lineStart
  }
  const end: State = (code) => {
    effects.exit('chunkContent')
    effects.exit('content')
    return ok(code)
  }
  return lineStart
}

/** Whether the next line continues a paragraph by CommonMark's rules. */
const continuation: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const indented: State = (code) => {
      if (code === null || markdownLineEnding(code)) return nok(code)
      const hasIndentedCode = !this.parser.constructs.disable.null?.includes('codeIndented')
      if (hasIndentedCode && indentation(this) >= 4) return ok(code)
      return effects.interrupt(this.parser.constructs.flow, nok, ok)(code)
    }
    return (ending) => {
      effects.exit('chunkContent')
      consumeLineEnding(effects, ending)
      return factorySpace(effects, indented, 'linePrefix')
    }
  },
}

function resolveParagraph(events: Event[]): Event[] {
  if (events.at(-1)?.[1].type === 'content') subtokenize(events)
  return events
}
