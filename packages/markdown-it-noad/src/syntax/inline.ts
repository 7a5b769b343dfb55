import { runLength, type Span, texOfInline } from '@noad/scan'
import type { StateInline, Token } from 'markdown-it'
import type { Reader } from '../source.ts'
import { INLINE, type MathMeta } from '../tokens.ts'
import { partOf, type Stretch, whole } from './stretch.ts'

const OPENERS = '$\\{@['
/** The length of `![` and `^[`, after which stands a text that gets a parse of its own. */
const LABEL = 2

/** The rule for running text. `stretches` says where the text is in the page, by the list that its tokens go into. */
export function createInlineRule(
  reader: Reader,
  stretches: WeakMap<Token[], Stretch>,
): (state: StateInline, silent: boolean) => boolean {
  const known = new WeakMap<StateInline, Stretch>()
  const doubted = new WeakSet<StateInline>()
  let label: { outer: Stretch; from: number } | undefined

  function stretchOf(state: StateInline): Stretch {
    let stretch = known.get(state)
    if (stretch) return stretch
    const { src, tokens } = state
    stretch = stretches.get(tokens)
    if (!stretch && label?.outer.content.startsWith(src, label.from)) stretch = partOf(label.outer, src, label.from)
    if (stretch?.content !== src) stretch = whole(reader.sourceOf(src))
    known.set(state, stretch)
    label = undefined
    return stretch
  }

  return (state, silent) => {
    const { src, pos } = state
    const first = src[pos]
    if (!silent && src[pos + 1] === '[' && (first === '!' || first === '^')) {
      label = { outer: stretchOf(state), from: pos + LABEL }
    }
    // While the end of a link is sought, a token at `[` counts as a link inside it.
    if (!OPENERS.includes(first) || (silent && first === '[')) return false
    const stretch = stretchOf(state)
    const { source } = stretch
    const at = stretch.toSource(pos)

    const span = source.scanner.inText(at)
    const end = span ? stretch.toContent(span.end) : pos
    if (span && end > pos && end <= state.posMax) {
      if (!silent) pushFormula(state, stretch, span)
      state.pos = end
      return true
    }

    // Vue would run the `{{` of TeX that has stayed text.
    if (reader.vue && doubted.has(state) && src.startsWith('{{', pos) && /\S/.test(src[pos - 1])) {
      if (!silent) state.push('html_inline', '', 0).content = '&#123;'
      state.pos++
      return true
    }

    // A run of dollars that opened nothing is text as a whole: its second dollar gets no try of its own.
    let size = first === '$' ? runLength(src, pos) : 0
    const doubt = source.scanner.doubt(at)
    if (doubt && (first !== '\\' || doubt.code === 'unclosed-math')) size = Math.max(size, doubt.end - at)
    if (doubt && !silent) {
      reader.doubt({ code: doubt.code, message: doubt.message, place: { source, start: doubt.start, end: doubt.end } })
      doubted.add(state)
    }
    if (size === 0) return false
    state.pos = Math.min(pos + size, state.posMax)
    if (!silent) state.pending += src.slice(pos, state.pos)
    return true
  }
}

function pushFormula(state: StateInline, { source, content, toContent }: Stretch, span: Span): void {
  const { kind, start, bodyStart, bodyEnd, end, label } = span
  // The source has the `\|` of a table's cell, and the content lacks the marks of a quote.
  const written = source.text.slice(bodyStart, bodyEnd)
  const body = written.includes('\n') ? content.slice(toContent(bodyStart), toContent(bodyEnd)) : written
  const token = state.push(INLINE, '', 0)
  // The typographer sets the quotation marks beside a formula as it would beside a word.
  token.content = 'x'
  token.meta = {
    tex: span.tex ?? texOfInline(body),
    display: kind === 'display',
    reference: kind === 'reference',
    label,
    place: { source, start, end },
  } satisfies MathMeta
}
