import type { PageScanner } from '@noad/scan'
import type { Construct, ParseContext, State, Token, TokenizeContext } from 'micromark-util-types'

const scanners = new WeakMap<ParseContext, PageScanner>()

/** The scanner of the page that is being parsed. */
export function scannerOf(context: TokenizeContext): PageScanner {
  const scanner = scanners.get(context.parser)
  if (!scanner) throw new Error('Math can only be read in a whole markdown document')
  return scanner
}

/** micromark keeps its input as chunks. This selects those before an index, as `slice` does. */
const chunksUpTo = (end: number): Pick<Token, 'start' | 'end'> => {
  const start = { line: 1, column: 1, offset: 0, _index: 0, _bufferIndex: -1 }
  return { start, end: { ...start, _index: end } }
}

/**
 * A container that never matches. Only the tokenizer of containers sees the whole page, so on the first line this hands
 * the source to `create`, and backs out for good. A stream must first be read to its end.
 */
export function readSource(create: (source: string, parser: ParseContext) => PageScanner): Construct {
  const construct: Construct = {
    tokenize(effects, _, nok) {
      const { parser } = this
      if (scanners.has(parser)) return nok
      const finish: State = (code) => {
        // The last chunk is the end of the file.
        scanners.set(parser, create(this.sliceSerialize(chunksUpTo(-1)), parser))
        const { document } = parser.constructs
        document.null = [document.null ?? []].flat().filter((other) => other !== construct)
        return nok(code)
      }
      if (this.sliceStream(chunksUpTo(Number.POSITIVE_INFINITY)).at(-1) === null) return finish
      effects.enter('noadSource')
      return function read(code): State | undefined {
        if (code === null) return finish(code)
        effects.consume(code)
        return read
      }
    },
  }
  return construct
}
