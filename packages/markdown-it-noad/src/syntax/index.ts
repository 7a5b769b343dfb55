import { texOfCode } from '@noad/scan'
import type { MarkdownIt, StateBlock, Token } from 'markdown-it'
import { endOf, lineOf, type Reader, type Source } from '../source.ts'
import { BLOCK, isMath, type MathMeta } from '../tokens.ts'
import { createBlockRules } from './block.ts'
import { createInlineRule } from './inline.ts'
import { inLines, type Stretch, stretchesOf, whole } from './stretch.ts'
import { adaptTables } from './table.ts'

/** Teaches a parser the math syntax. */
export function addSyntax(md: MarkdownIt, reader: Reader): void {
  // A state's `src` is not always its source: the rule for tables sees another.
  const sources = new WeakMap<StateBlock, Source>()
  const sourceOf = (state: StateBlock): Source => {
    if (!sources.has(state)) sources.set(state, reader.sourceOf(state.src))
    return sources.get(state) as Source
  }
  const { display, paragraph } = createBlockRules(reader, sourceOf)
  md.block.ruler.before('table', 'noad_display', display, { alt: ['paragraph', 'reference', 'blockquote', 'list'] })
  md.block.ruler.before('lheading', 'noad_paragraph', paragraph)
  adaptTables(md, (state) => (reader.syntax.syntax === 'remark-math' ? undefined : sourceOf(state)))

  const stretches = new WeakMap<Token[], Stretch>()
  md.inline.ruler.before('escape', 'noad_inline', createInlineRule(reader, stretches))

  md.core.ruler.before('inline', 'noad_places', ({ src, tokens, inlineMode, env }) => {
    const source = reader.sourceOf(src)
    for (const [{ children }, stretch] of inlineMode
      ? [[tokens[0], whole(source)] as const]
      : stretchesOf(tokens, source)) {
      if (children) stretches.set(children, stretch)
    }
    for (const token of tokens) {
      if (token.type === 'fence') readFence(token, source, reader)
      else if (/^container_.*_open$/.test(token.type)) readTitle(token, source, env)
    }
  })

  /** A container's title is rendered later, as a text of its own. Read here too, its formulas are the page's. */
  function readTitle(token: Token, source: Source, { references }: { references?: unknown }): void {
    const stretch = token.map && inLines(source, token.info, [token.map[0], token.map[0] + 1])
    if (!stretch) return
    const noadTitle: Token[] = []
    stretches.set(noadTitle, stretch)
    md.inline.parse(token.info, md, { references }, noadTitle)
    token.meta = { ...token.meta, noadTitle }
    // markdown-it-attrs would take the braces of a closing `\eqref{a}` for attributes.
    if (noadTitle.slice(-1).some(isMath)) token.info += ' '
  }
}

/** Makes a display of a code block that is one, before a highlighter or a plugin for attributes takes its language. */
function readFence(token: Token, source: Source, { syntax }: Reader): void {
  const { map, markup, content } = token
  const info = token.info.trim()
  const [lang] = info.split(/\s/, 1)
  const math = texOfCode({ lang, meta: info.slice(lang.length).trim(), value: content.replace(/\n$/, '') }, syntax)
  if (!math) return
  const column = map ? lineOf(source, map[0]).indexOf(markup) : -1
  const place =
    map && column >= 0 ? { source, start: source.starts[map[0]] + column, end: endOf(source, map[1] - 1) } : undefined
  const meta: MathMeta = { ...math, display: true, place }
  Object.assign(token, { type: BLOCK, tag: '', content: '', info: '', meta })
}
