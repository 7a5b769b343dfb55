// markdown-it cuts a row into cells before it reads their text, so it is shown rows without the bars of their formulas.
import type { MarkdownIt, StateBlock } from 'markdown-it'
import { lineOf, type Source } from '../source.ts'
import type { BlockRule } from './block.ts'

/** markdown-it has replaced every one that the page had. */
const MASK = '\0'
const DELIMITER_ROW = /^[ \t>]*[-:|][-:| \t]*$/
const CONTAINER_MARKS = /^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t]){0,400}/

/** `sourceOf` gives nothing where tables are to be left as they are. */
export function adaptTables(md: MarkdownIt, sourceOf: (state: StateBlock) => Source | undefined): void {
  const { ruler } = md.block
  const { __rules__: rules } = ruler as unknown as { __rules__: { name: string; fn: BlockRule; alt: string[] }[] }
  const { fn: table, alt } = rules.find(({ name }) => name === 'table') as (typeof rules)[number]
  const masked = new WeakMap<Source, string>()

  const blindToBars: BlockRule = (state, line, endLine, silent) => {
    const source = sourceOf(state)
    if (!source) return table(state, line, endLine, silent)
    if (!masked.has(source)) masked.set(source, maskBars(source))
    const { src, tokens } = state
    const count = tokens.length
    state.src = masked.get(source) as string
    const found = table(state, line, endLine, silent)
    state.src = src
    for (let at = count; at < tokens.length; at++) tokens[at].content = tokens[at].content.replaceAll(MASK, '|')
    return found
  }
  ruler.at('table', blindToBars, { alt })
}

/** Masks the lines that could be rows: from the one above a row of dashes to the next blank line. */
function maskBars(source: Source): string {
  const { text, starts, scanner } = source
  const pieces: string[] = []
  let end = 0
  let inTable = false
  for (let line = text.includes('|') ? 0 : starts.length; line < starts.length; line++) {
    const row = lineOf(source, line)
    inTable = /[^ \t>]/.test(row) && (inTable || DELIMITER_ROW.test(lineOf(source, line + 1)))
    if (!inTable) continue
    for (const bar of scanner.barsInMath(starts[line] + (CONTAINER_MARKS.exec(row)?.[0].length ?? 0)) ?? []) {
      pieces.push(text.slice(end, bar))
      end = bar + 1
    }
  }
  return [...pieces, text.slice(end)].join(MASK)
}
