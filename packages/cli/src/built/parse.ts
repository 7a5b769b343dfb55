// A page's tree, and where each character of its text is in the source.
import type { TreeRange } from '@noad/scan'
import type { Element, ElementContent, Root, Text } from 'hast'
import { fromParse5 } from 'hast-util-from-parse5'
import { type DefaultTreeAdapterTypes, parse, parseFragment } from 'parse5'
import type { VFile } from 'vfile'

export function parseHtml(file: VFile): Root {
  const text = String(file)
  // As the content of a template, a fragment keeps rows and cells that have no table around them.
  const read = /^\s*<(?:t[rdh]|tbody|thead|tfoot)[\s>]/i.test(text) ? parseFragment : parse
  return fromParse5(read(text, { sourceCodeLocationInfo: true }), { file, verbose: true }) as Root
}

export interface Offsets {
  readonly start: number
  readonly end: number
}

export function offsetsOf({ position }: ElementContent): Offsets | undefined {
  const [start, end] = [position?.start.offset, position?.end.offset]
  return start === undefined || end === undefined ? undefined : { start, end }
}

/** Where an element's end tag starts, if it has one. */
export const closingOf = (node: Element): number | undefined => node.data?.position?.closing?.start.offset

/** What reads otherwise than it is written: a reference, a line ending, or a stray tag that the parser drops. */
const SPECIAL = /&#?\w+;?|\r\n?|<[/!a-z][^<>]*>/iy

interface Alignment {
  readonly starts: Uint32Array
  readonly ends: Uint32Array
}

/** Makes a function that gives a range of the tree as offsets in the source, if it is one stretch there. */
export function createLocator(source: string): (range: TreeRange) => Offsets | undefined {
  const references = new Map<string, string>()
  const alignments = new Map<Text, Alignment | undefined>()

  function readingOf(written: string, hasTags: boolean): string {
    if (written[0] === '\r') return '\n'
    if (written[0] === '<') return hasTags ? '' : written
    if (!references.has(written))
      references.set(written, (parseFragment(written).childNodes[0] as DefaultTreeAdapterTypes.TextNode)?.value ?? '')
    return references.get(written) as string
  }

  function align(value: string, from: number, to: number, hasTags: boolean): Alignment | undefined {
    const [starts, ends] = [new Uint32Array(value.length), new Uint32Array(value.length)]
    let index = 0
    for (let at = from; at < to && index < value.length; ) {
      SPECIAL.lastIndex = at
      const special = (hasTags || source[at] !== '<') && SPECIAL.exec(source)?.[0]
      const reading = special ? readingOf(special, hasTags) : source[at]
      const end = at + (special ? special.length : 1)
      if (value.startsWith(reading, index)) {
        for (let left = reading.length; left > 0; left--, index++) {
          starts[index] = left === reading.length ? at : end - left
          ends[index] = end - left + 1
        }
      } else if (source[at] === '\0' && value[index] === '\ufffd') {
        starts[index] = at
        ends[index++] = end
      }
      at = end
    }
    return index === value.length ? { starts, ends } : undefined
  }

  function alignmentOf(node: Text, parent: Element): Alignment | undefined {
    const offsets = offsetsOf(node)
    if (offsets && !alignments.has(node)) {
      const { start, end } = offsets
      const attempt = (from: number): Alignment | undefined => align(node.value, from, end, parent.tagName !== 'title')
      // After space that it drops, the parser places a text too late if it starts with a reference or a `<`.
      const earlier = (): number => Math.max(source.lastIndexOf('&', start), source.lastIndexOf('<', start), 0)
      alignments.set(node, attempt(start) ?? attempt(earlier()))
    }
    return alignments.get(node)
  }

  return (range) => {
    const parent = range.parent as Element
    const { from, to } = range
    const [first, last] = [parent.children[from.index], parent.children[to.index]]
    const start = first.type === 'text' ? alignmentOf(first, parent)?.starts[from.offset] : offsetsOf(first)?.start
    const end = last.type === 'text' ? alignmentOf(last, parent)?.ends[to.offset - 1] : offsetsOf(last)?.end
    return start === undefined || end === undefined || end < start ? undefined : { start, end }
  }
}

/** Makes a function from an offset to its line and column. */
export function createPointFinder(
  source: string,
): (offset: number) => { line: number; column: number; offset: number } {
  const starts = [0, ...Array.from(source.matchAll(/\r\n?|\n/g), (ending) => ending.index + ending[0].length)]
  return (offset) => {
    let [low, high] = [0, starts.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (starts[middle] <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - starts[low] + 1, offset }
  }
}
