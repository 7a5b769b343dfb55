import type { PageScanner } from '@noad/scan'
import type { Construct, ParseContext, State, TokenizeContext } from 'micromark-util-types'

const scanners = new WeakMap<ParseContext, PageScanner>()

/** The scanner of the page that is being parsed. */
export function scannerOf(context: TokenizeContext): PageScanner {
  const scanner = scanners.get(context.parser)
  if (!scanner) throw new Error('Math can only be read in a whole markdown document')
  return scanner
}

/**
 * A container that never matches. Only the tokenizer of containers sees the whole page, so on the first line this reads
 * to the end, hands the source to `create`, and backs out.
 */
export function readSource(create: (source: string, parser: ParseContext) => PageScanner): Construct {
  return {
    tokenize(effects, _, nok) {
      if (scanners.has(this.parser)) return nok
      effects.enter('noadSource')
      const read: State = (code) => {
        if (code !== null) {
          effects.consume(code)
          return read
        }
        const { start, end } = effects.exit('noadSource')
        // Another container may have taken the start of the line.
        const source = this.sliceSerialize({ start: { ...start, _index: 0, _bufferIndex: -1 }, end })
        scanners.set(this.parser, create(source, this.parser))
        return nok(code)
      }
      return read
    },
  }
}
