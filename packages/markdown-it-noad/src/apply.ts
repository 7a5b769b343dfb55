// Puts typeset math into a page's tokens, so that rendering them is only joining strings.
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { StateCore, Token } from 'markdown-it'
import { holdsLink, type RenderedFormula, type RenderedPage } from 'noad'
import type { Formula, Found } from './find.ts'
import { BLOCK, INLINE, isMath, type MathMeta } from './tokens.ts'
import { toTemplate } from './vue.ts'

/** One line, with nothing that a template engine after markdown-it would take for its own. */
function write(node: Element, vue: boolean, formula?: Formula): string {
  const html = vue ? toTemplate(node, formula) : toHtml(node)
  return html.replace(/\n/g, '&#10;').replace(/(?<=\{)\{/g, '&#123;')
}

export function htmlOf(formula: Formula, { node, text }: RenderedFormula, vue: boolean): string {
  if (!node) return ''
  // A link cannot hold another.
  if (formula.reference && formula.linked && holdsLink(node)) return toHtml({ type: 'text', value: text })
  return write(node, vue, formula)
}

export function applyMath(state: StateCore, found: readonly Found[], page: RenderedPage, vue: boolean): void {
  const readings = new Map<Token, string>()
  const blocks = new Map<Token, { html: string; end: number }>()

  found.forEach(({ formula, token, span }, index) => {
    const rendered = page.formulas[index]
    const html = htmlOf(formula, rendered, vue)
    if (span) {
      const before = blocks.get(token) ?? { html: '', end: 0 }
      blocks.set(token, { html: before.html + token.content.slice(before.end, span.start) + html, end: span.end })
    } else if (formula.textOnly) Object.assign(token, { type: 'text', content: rendered.text, meta: null })
    else {
      const { tex, display, reference, label } = formula
      Object.assign(token, { content: '', meta: { tex, display, reference, label, html } satisfies MathMeta })
      // A table of contents puts this text into the template as it is.
      if (formula.heading || state.inlineMode)
        readings.set(token, vue ? rendered.text.replace(/\{(?=\{)/g, '{ ') : rendered.text)
    }
  })
  for (const [token, { html, end }] of blocks) token.content = html + token.content.slice(end)

  const create = (type: string, fields: Partial<Token>): Token => Object.assign(new state.Token(type, '', 0), fields)
  state.tokens.forEach((token, index, tokens) => {
    if (token.type !== 'inline' || !token.children?.some(isMath)) return
    const { children } = token
    // Definitions alone leave no gap, so their paragraph goes too if it held nothing else.
    if (tokens[index - 1]?.type === 'paragraph_open' && children.every(showsNothing)) {
      tokens[index - 1].hidden = tokens[index + 1].hidden = true
      token.children = []
      return
    }
    token.children = children.flatMap((child, at) => {
      // With `breaks`, it would be an empty line beside a display.
      if (child.type === 'softbreak' && (isDisplay(children[at - 1]) || isDisplay(children[at + 1]))) {
        return create('text', { content: '\n', level: child.level })
      }
      const content = readings.get(child)
      return content === undefined ? child : [child, create('text', { content, info: INLINE, level: child.level })]
    })
  })

  if (!page.definitions) return
  const meta: MathMeta = { tex: '', html: write(page.definitions, vue) }
  if (state.inlineMode) state.tokens[0].children?.unshift(create(INLINE, { meta }))
  else state.tokens.splice(state.tokens[0].type === 'front_matter' ? 1 : 0, 0, create(BLOCK, { meta, block: true }))
}

const isDisplay = (token: Token | undefined): boolean => token !== undefined && isMath(token) && token.meta.display

const showsNothing = (token: Token): boolean =>
  isMath(token) ? token.meta.html === '' : /^(?:text|softbreak)$/.test(token.type) && token.content.trim() === ''
