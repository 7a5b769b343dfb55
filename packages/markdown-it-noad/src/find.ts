import { createHtmlScanner, type HtmlSpan, texOfHtml } from '@noad/scan'
import type { StateCore, Token } from 'markdown-it'
import type { FileFormula } from 'noad'
import { type Place, positionOf, type Reader } from './source.ts'
import { inLines, whole } from './syntax/stretch.ts'
import { isMath, type MathMeta } from './tokens.ts'
import { hideExpressions, isConditional } from './vue.ts'

export interface Formula extends FileFormula {
  /** In a link, which cannot hold another. */
  readonly linked?: boolean
}

/** A formula, and the token that is it or whose raw HTML holds it. */
export interface Found {
  readonly formula: Formula
  readonly token: Token
  readonly span?: HtmlSpan
}

type Surroundings = Pick<Formula, 'heading' | 'transient' | 'naming' | 'linked' | 'textOnly'>

// What always shows its content. A container or a footnote may drop it, move it or leave it unmounted.
const LASTING = /^(?:paragraph|blockquote|(?:bullet|ordered)_list|list_item|table|thead|tbody|tr|td|em|strong|s)_open$/

function inside({ type }: Token, around: Surroundings): Surroundings {
  if (LASTING.test(type)) return around
  if (type === 'th_open') return { ...around, naming: true }
  if (type === 'heading_open') return { ...around, heading: true }
  if (type === 'link_open') return { ...around, linked: true, naming: true }
  return { ...around, transient: true }
}

const textOf = (token: Token | undefined): string => (token?.type === 'text' ? token.content : '')

/** The math of a page, in the order in which it was written. */
export function findMath({ tokens, src, md }: StateCore, reader: Reader): Found[] {
  const { syntax } = reader
  const page = reader.sourceOf(src)
  const scanHtml = (syntax.mathInHtml ?? syntax.syntax !== 'remark-math') ? createHtmlScanner(syntax) : undefined
  const all: (Found & { order: number })[] = []
  let conditional = false

  function add(token: Token, formula: Formula, place: Place | undefined, span?: HtmlSpan): void {
    const position = place?.source === page ? positionOf(place) : undefined
    const order = position?.start.offset ?? all.at(-1)?.order ?? 0
    all.push({ token, span, order, formula: { ...formula, display: formula.display && !formula.heading, position } })
  }

  function readHtml(token: Token): void {
    const { content, map } = token
    conditional ||= reader.vue && isConditional(content)
    const { spans = [], doubts = [] } = scanHtml?.(reader.vue ? hideExpressions(content) : content) ?? {}
    if (spans.length + doubts.length === 0) return
    const { source, toSource } = (map && inLines(page, content, map)) ?? whole(reader.sourceOf(content))
    const place = ({ start, end }: Pick<Place, 'start' | 'end'>): Place => ({
      source,
      start: toSource(start),
      end: toSource(end - 1) + 1,
    })
    for (const doubt of doubts) reader.doubt({ code: doubt.code, message: doubt.message, place: place(doubt) })
    for (const span of spans) {
      const { kind, label, heading, naming, linked } = span
      const tex = span.tex ?? texOfHtml(content.slice(span.bodyStart, span.bodyEnd), md.utils.unescapeAll)
      const [display, reference] = [kind === 'display', kind === 'reference']
      add(token, { tex, display, reference, label, heading, naming, linked, transient: true }, place(span), span)
    }
  }

  function visit(list: readonly Token[], outermost: Surroundings): void {
    const stack = [outermost]
    list.forEach((token, index) => {
      const around = stack[stack.length - 1]
      if (token.nesting > 0) stack.push(inside(token, around))
      else if (token.nesting < 0 && stack.length > 1) stack.pop()

      if (isMath(token)) {
        const { place, tex, display, reference, label } = token.meta as MathMeta
        if (around.textOnly && syntax.syntax === 'remark-math') Object.assign(token, { type: 'text', content: tex })
        else if (around.textOnly) add(token, { tex, textOnly: true }, place)
        else {
          const [spaceBefore, spaceAfter] = [textOf(list[index - 1]).endsWith(' '), textOf(list[index + 1])[0] === ' ']
          const transient = around.transient || conditional
          add(token, { tex, display, reference, label, ...around, transient, spaceBefore, spaceAfter }, place)
        }
      } else if (token.type === 'html_block' || token.type === 'html_inline') readHtml(token)
      else if (token.meta?.noadTitle) visit(token.meta.noadTitle, { ...around, transient: true })
      else if (token.children) visit(token.children, token.type === 'image' ? { textOnly: true } : around)
    })
  }

  visit(tokens, {})
  // Footnotes have been moved to the end.
  return all.sort((a, b) => a.order - b.order)
}
