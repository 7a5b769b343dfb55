// Displays that are blocks, and paragraphs that are held open for a formula.
import { runLength, type Span, texOfBlock } from '@noad/scan'
import type { StateBlock } from 'markdown-it'
import { lastUpTo, type Reader, type Source } from '../source.ts'
import { BLOCK, type MathMeta } from '../tokens.ts'

export type BlockRule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean

const CONTAINER = /^(?:>|(?:[-+*]|\d{1,9}[.)])(?:[ \t]|$))/
const UNDERLINE = /^(?:=+|-+)[ \t]*$/

const startOf = (state: StateBlock, line: number): number => state.bMarks[line] + state.tShift[line]
const textOf = (state: StateBlock, line: number): string => state.src.slice(startOf(state, line), state.eMarks[line])
const isIndented = (state: StateBlock, line: number): boolean => state.sCount[line] - state.blkIndent > 3
const isLazy = (state: StateBlock, line: number): boolean => state.sCount[line] < state.blkIndent

/** Whether the lines up to `last` are in the list item or quote of `first`. They need no indent or mark, as in a paragraph. */
function staysInside(state: StateBlock, first: number, last: number, endLine: number): boolean {
  if (last >= endLine) return false
  // It has left them already.
  if (isLazy(state, first)) return true
  for (let line = first + 1; line <= last; line++) {
    if (isLazy(state, line) && CONTAINER.test(textOf(state, line))) return false
  }
  return true
}

export function createBlockRules(
  reader: Reader,
  sourceOf: (state: StateBlock) => Source,
): { display: BlockRule; paragraph: BlockRule } {
  /** The last line that has been found to go on with a paragraph. The scanner cannot be asked about it twice. */
  const continued = new WeakMap<StateBlock, number>()

  /** Reads a paragraph's lines as markdown-it does, but for those inside a formula. */
  function measure(state: StateBlock, from: number, first: number, endLine: number): Paragraph {
    const { scanner, starts } = sourceOf(state)
    const enders = state.md.block.ruler.getRules('paragraph')
    const { parentType } = state
    state.parentType = 'paragraph'
    let [end, held, underline] = [first, false, '']
    for (let heldTo = -1; ; ) {
      const until = state.isEmpty(end) ? undefined : scanner.holdUntil(end === first ? from : startOf(state, end))
      if (until !== undefined && staysInside(state, end, lastUpTo(starts, until - 1), endLine)) {
        heldTo = lastUpTo(starts, until - 1)
        held = true
      }
      continued.set(state, end++)
      if (end <= heldTo) continue
      if (end >= endLine || state.isEmpty(end)) break
      if (isIndented(state, end) || state.sCount[end] < 0) continue
      if (!isLazy(state, end) && UNDERLINE.test(textOf(state, end))) underline = textOf(state, end)[0]
      if (underline || enders.some((rule) => rule(state, end, endLine, true))) break
    }
    state.parentType = parentType
    return { from, first, end, held, underline }
  }

  const paragraph: BlockRule = (state, line, endLine) => {
    if (reader.syntax.syntax === 'remark-math') return false
    const found = measure(state, startOf(state, line), line, endLine)
    if (found.held) pushParagraph(state, found)
    return found.held
  }

  const display: BlockRule = (state, line, endLine, silent) => {
    const start = startOf(state, line)
    if (!'$\\:'.includes(state.src[start]) || isIndented(state, line)) return false
    const source = sourceOf(state)
    if (reader.syntax.syntax === 'remark-math') return fenced(state, source, line, endLine, silent)
    const span = silent && line <= (continued.get(state) ?? -1) ? undefined : source.scanner.block(start)
    const last = span ? lastUpTo(source.starts, span.end - 1) : endLine
    if (!span || !staysInside(state, line, last, endLine)) return false
    // An unindented one-line display under a list item or a quote belongs to it, as any other line of text would.
    if (silent) return last > line || !(isLazy(state, line) || state.parentType === 'blockquote')

    const tex = texOfBlock(bodyOf(state, source, span, state.sCount[line]))
    pushDisplay(state, line, last + 1, { tex, label: span.label, place: { source, start, end: span.end } })
    const rest = state.skipSpaces(span.end)
    if (rest < state.eMarks[last]) pushParagraph(state, measure(state, rest, last, endLine))
    return true
  }

  return { display, paragraph }
}

interface Paragraph {
  /** The offset at which it starts, on its first line. */
  readonly from: number
  readonly first: number
  readonly end: number
  /** Whether markdown-it would have ended it inside a formula. */
  readonly held: boolean
  /** The character of the line that makes it a heading, if any. */
  readonly underline: string
}

function pushParagraph(state: StateBlock, { from, first, end, underline }: Paragraph): void {
  const [type, tag] = underline ? ['heading', underline === '=' ? 'h1' : 'h2'] : ['paragraph', 'p']
  const rest = state.getLines(first + 1, end, state.blkIndent, false)
  const content = `${state.src.slice(from, state.eMarks[first])}\n${rest}`.trim()
  state.line = underline ? end + 1 : end
  Object.assign(state.push(`${type}_open`, tag, 1), { map: [first, state.line], markup: underline })
  Object.assign(state.push('inline', '', 0), { map: [first, end], content, children: [] })
  state.push(`${type}_close`, tag, -1).markup = underline
}

function pushDisplay(state: StateBlock, line: number, end: number, meta: MathMeta): void {
  Object.assign(state.push(BLOCK, '', 0), { map: [line, end], meta: { ...meta, display: true } })
  state.line = end
}

/** A span's body, less what lists and quotes take from its lines, and up to `indent` columns. */
function bodyOf(state: StateBlock, { starts }: Source, { start, bodyStart, bodyEnd }: Span, indent: number): string {
  const lines: string[] = []
  for (let line = lastUpTo(starts, start); starts[line] <= bodyEnd; line++) {
    const text = state.getLines(line, line + 1, indent, false)
    const shift = text.length - state.eMarks[line]
    lines.push(text.slice(Math.max(0, bodyStart + shift), Math.max(0, bodyEnd + shift)))
  }
  return lines.join('\n')
}

/** remark-math's display: a fenced code block with dollars for backticks, which runs on when it is never closed. */
function fenced(state: StateBlock, source: Source, line: number, endLine: number, silent: boolean): boolean {
  const head = textOf(state, line)
  const size = runLength(head, 0)
  if (head[0] !== '$' || size < 2 || head.includes('$', size)) return false
  if (silent) return true
  const isInside = (at: number): boolean => at < endLine && (state.isEmpty(at) || !isLazy(state, at))
  const isFence = (at: number): boolean =>
    !isIndented(state, at) && (/^(\$+)[ \t]*$/.exec(textOf(state, at))?.[1].length ?? 0) >= size
  let foot = line + 1
  while (isInside(foot) && !isFence(foot)) foot++
  const end = isInside(foot) ? foot + 1 : foot
  const lines = state.getLines(line + 1, foot, state.sCount[line], false)
  const tex = end > foot ? lines : lines.replace(/\n$/, '')
  pushDisplay(state, line, end, { tex, place: { source, start: startOf(state, line), end: state.eMarks[end - 1] } })
  return true
}
