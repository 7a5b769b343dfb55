import { lineEnd, runLength } from '@noad/scan'
import { factorySpace } from 'micromark-factory-space'
import { markdownLineEnding, markdownSpace } from 'micromark-util-character'
import type { Construct, State } from 'micromark-util-types'
import { scannerOf } from './source.ts'
import { consumeLineEnding, DOLLAR, indentation } from './tokens.ts'

/** remark-math's display: a fenced code block with dollars for backticks, which runs on when it is never closed. */
export const fencedMath: Construct = {
  name: 'noadFenced',
  concrete: true,
  tokenize(effects, ok, nok) {
    const { source } = scannerOf(this)
    const start = this.now().offset
    const size = runLength(source, start)
    if (size < 2 || source.slice(start + size, lineEnd(source, start)).includes('$')) return nok
    if (this.interrupt) return ok
    const indent = indentation(this)
    const fence = closingFence(size)

    const restOfLine = (type: 'noadMeta' | 'noadValue'): State => {
      const inside: State = (code) => {
        if (code !== null && !markdownLineEnding(code)) {
          effects.consume(code)
          return inside
        }
        if (type === 'noadMeta') effects.exit('chunkString')
        effects.exit(type)
        return atLineEnd(code)
      }
      return (code) => {
        if (code === null || markdownLineEnding(code)) return atLineEnd(code)
        effects.enter(type)
        if (type === 'noadMeta') effects.enter('chunkString', { contentType: 'string' })
        return inside(code)
      }
    }
    const value = restOfLine('noadValue')
    const opening: State = (code) => {
      if (code === DOLLAR) {
        effects.consume(code)
        return opening
      }
      effects.exit('noadMarker')
      return factorySpace(effects, restOfLine('noadMeta'), 'whitespace')(code)
    }
    const atLineEnd: State = (code) =>
      code === null ? end(code) : effects.attempt(sameContainer, lineStart, end)(code)
    const lineStart: State = (code) =>
      effects.attempt(fence, end, indent > 0 ? factorySpace(effects, value, 'linePrefix', indent + 1) : value)(code)
    const end: State = (code) => {
      effects.exit('noadFenced')
      return ok(code)
    }

    effects.enter('noadFenced')
    effects.enter('noadMarker')
    return opening
  },
}

const sameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (ending) => {
      consumeLineEnding(effects, ending)
      return (code) => (this.parser.lazy[this.now().line] ? nok(code) : ok(code))
    }
  },
}

function closingFence(size: number): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const deepest = this.parser.constructs.disable.null?.includes('codeIndented') ? Number.POSITIVE_INFINITY : 3
      let before = 0
      let dollars = 0
      let after = false
      const inside: State = (code) => {
        if (code === null || markdownLineEnding(code)) {
          if (dollars < size || before > deepest) return nok(code)
          effects.exit('noadMarker')
          return ok(code)
        }
        if (code === DOLLAR && !after) dollars++
        else if (!markdownSpace(code)) return nok(code)
        else if (dollars > 0) after = true
        else before++
        effects.consume(code)
        return inside
      }
      effects.enter('noadMarker')
      return inside
    },
  }
}
