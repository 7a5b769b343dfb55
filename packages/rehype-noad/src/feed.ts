// Typeset HTML for feeds and e-mail, whose readers have no stylesheet, web font or glyph file, and may drop SVG.
import type { Element, ElementContent, Nodes } from 'hast'
import { fromHtml } from 'hast-util-from-html'
import { toHtml } from 'hast-util-to-html'

export interface FeedOptions {
  /** MathML (the default), or one readable line such as `(a+b)/2`. Formulas that have no MathML are always a line. */
  readonly output?: 'mathml' | 'text' | undefined
}

/** Replaces each formula that Noad has typeset in some HTML. All other bytes stay as they are. */
export function toFeed(html: string, { output = 'mathml' }: FeedOptions = {}): string {
  if (typeof html !== 'string') throw new TypeError(`toFeed takes HTML as a string, not ${typeof html}`)
  if (output !== 'mathml' && output !== 'text') throw new TypeError("The option output must be 'mathml' or 'text'")
  if (!html.includes('noad')) return html

  const changes: { from: number; to: number; nodes: ElementContent[] }[] = []
  const visit = (node: Nodes, parent: Nodes): void => {
    const [from, to] = [node.position?.start.offset, node.position?.end.offset]
    if (node.type === 'element' && from !== undefined && to !== undefined && isOurs(node)) {
      changes.push({ from, to, nodes: hasClass(node, 'noad') ? convert(node, parent, output) : [] })
    } else if ('children' in node) for (const child of node.children) visit(child, node)
  }
  const tree = fromHtml(html, { fragment: true })
  visit(tree, tree)

  let result = ''
  let at = 0
  // A parser moves what is misplaced in a table, and its place in the text with it.
  for (const { from, to, nodes } of changes.sort((a, b) => a.from - b.from)) {
    result += html.slice(at, from) + toHtml(nodes)
    at = to
  }
  return result + html.slice(at)
}

const hasClass = ({ properties: { className } }: Element, name: string): boolean =>
  Array.isArray(className) && className.includes(name)

const isOurs = (node: Element): boolean => hasClass(node, 'noad') || hasClass(node, 'noad-glyphs')

const element = (tagName: string, children: ElementContent[] = [], properties = {}): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
})

/** An element and all that are in it. */
const within = (node: ElementContent): Element[] =>
  node.type === 'element' ? [node, ...node.children.flatMap(within)] : []

const textOf = (node: ElementContent): string =>
  node.type === 'element' ? node.children.map(textOf).join('') : node.type === 'text' ? node.value : ''

const BLOCKS = /^(?:div|li|dd|blockquote|section|article|aside|main|figure|details|td)$/

function convert(formula: Element, parent: Nodes, output: 'mathml' | 'text'): ElementContent[] {
  const all = within(formula)
  const math = all.find(({ tagName }) => tagName === 'math')
  const annotation = all.find(({ tagName }) => tagName === 'annotation')
  // References lead to these.
  const anchors = all.flatMap(({ tagName, properties: { id } }) =>
    tagName === 'span' && id !== undefined ? [element('span', [], { id })] : [],
  )
  if (output === 'mathml' && math && annotation) return [...anchors, toFeedMathml(math, annotation)]

  const readable = all.find(({ properties }) => properties.hidden) ?? annotation
  const line = readable ? textOf(readable) : String(math?.properties.ariaLabel ?? textOf(math ?? firstSpan(formula)))
  const content: ElementContent[] = [...anchors, { type: 'text', value: line }]
  if (!hasClass(formula, 'noad-display')) return content
  const isBlock = parent.type !== 'element' || BLOCKS.test(parent.tagName)
  return isBlock ? [element('p', content)] : [element('br'), ...content, element('br')]
}

const firstSpan = (formula: Element): Element =>
  within(formula).find((node) => node !== formula && node.tagName === 'span') ?? formula

/** A reader that knows no MathML shows all its text, so the TeX moves from the annotation to an attribute. */
function toFeedMathml(math: Element, annotation: Element): Element {
  const [semantics] = math.children as Element[]
  const [content] = semantics.children as Element[]
  delete content.properties.dataPagefindIgnore
  const { display } = math.properties
  return element('math', [content], {
    xmlns: 'http://www.w3.org/1998/Math/MathML',
    display,
    alttext: textOf(annotation),
  })
}
