// VitePress compiles a page's HTML as a template of Vue's.
import type { Element, ElementContent } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { FileFormula } from 'noad'

/** Takes from the scanner the dollars of Vue's own names, as in `{{ $frontmatter.title }}`. Offsets stay as they are. */
export const hideExpressions = (text: string): string =>
  text.replace(/(?<![\w\\^{}])\{\{[^{}\n\\]{1,200}\}\}/g, (expression) => expression.replace(/\$(?=[a-z])/g, 'S'))

/** Whether HTML opens something whose content Vue may leave unmounted. */
export const isConditional = (html: string): boolean =>
  /<(?:[A-Z]|[a-z]+-|template|component)|\sv-(?:if|for)=/.test(html)

const is = (node: ElementContent, name: string): node is Element => node.type === 'element' && node.tagName === name

/** The compiler would make an import of the address. */
const isOutsideUse = (node: ElementContent): boolean => is(node, 'use') && !String(node.properties.href).startsWith('#')

/** The compiler would make a MathML element of it. */
const isHtmlInMathml = (node: ElementContent): boolean =>
  node.type === 'element' && String(node.properties.xmlns).endsWith('/xhtml')

const wouldBeCondensed = (node: ElementContent): boolean =>
  node.type === 'text' && /^ $| {2}|[\t\n\f\r]/.test(node.value)

/** The copies that are not drawn. VitePress's search indexes all text between tags, and needs only the readable line. */
const isCopy = ({ tagName, properties }: Element, drawn: boolean): boolean =>
  tagName === 'annotation' ||
  (tagName === 'span' && Boolean(properties.ariaHidden)) ||
  (tagName === 'semantics' && drawn)

const isPicture = (node: ElementContent): boolean =>
  node.type === 'element' && (node.tagName === 'svg' || node.children.some(isPicture))

/** Vue hands the value of `v-html` to the browser unread. */
const sealed = (node: Element, space: 'html' | 'svg'): Element => ({
  ...node,
  properties: { ...node.properties, 'v-html': JSON.stringify(toHtml(node.children, { space })) },
  children: [],
})

/** A formula's markup as a template that compiles to that very markup. */
export function toTemplate(node: Element, { heading, transient, position }: Partial<FileFormula> = {}): string {
  // VitePress leaves static markup out of the first page's script, even what `v-if` mounts later. A key keeps it in.
  const key = `noad-${position?.start.offset ?? ''}`
  const root = transient ? { ...node, properties: { ...node.properties, key } } : node
  const drawn = isPicture(root)

  function protect(node: Element, outer: 'html' | 'svg'): Element {
    const space = node.tagName === 'svg' ? 'svg' : outer
    if (node.children.some((child) => isOutsideUse(child) || isHtmlInMathml(child))) return sealed(node, space)
    // The text of a heading must stay where the search finds it.
    if (!heading && (isCopy(node, drawn) || node.children.some(wouldBeCondensed))) return sealed(node, space)
    const children = node.children.map((child) => {
      if (child.type !== 'element') return child
      if (child.tagName !== 'style') return protect(child, space)
      // The compiler refuses it.
      return sealed(
        { type: 'element', tagName: space === 'svg' ? 'g' : 'span', properties: {}, children: [child] },
        space,
      )
    })
    return { ...node, children }
  }

  // The search takes the first `>` for the end of a tag.
  return toHtml(protect(root, 'html')).replace(
    /<[a-z][^">]*(?:"[^"]*"[^">]*)*>/g,
    (tag) => `<${tag.slice(1, -1).replaceAll('<', '&lt;').replaceAll('>', '&gt;')}>`,
  )
}
