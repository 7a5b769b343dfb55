import type { Element, ElementContent, Properties, Text } from 'hast'

export const element = (tagName: string, properties: Properties, children: ElementContent[]): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
})

export const text = (value: string): Text => ({ type: 'text', value })

/** A copy that shares nothing with a tree made here, so that later plugins may change either. */
export function clone({ tagName, properties, children }: Element): Element {
  // Spreading is several times slower where objects have many shapes.
  const copy = Object.assign({}, properties)
  if (copy.className !== undefined) copy.className = (copy.className as string[]).slice()
  const copies = children.slice()
  for (let index = 0; index < copies.length; index++) {
    const child = copies[index]
    copies[index] = child.type === 'element' ? clone(child) : text((child as Text).value)
  }
  return element(tagName, copy, copies)
}

/** A formula's first `<svg>`. Its MathML, which comes before that, holds none. */
export function firstPicture(node: Element): Element | undefined {
  if (node.tagName === 'svg') return node
  for (let index = 0; index < node.children.length; index++) {
    const child = node.children[index]
    const found = child.type === 'element' && child.tagName !== 'math' ? firstPicture(child) : undefined
    if (found !== undefined) return found
  }
  return undefined
}

/** A CSS length for a number of thousandths of an em. */
export const em = (units: number): string => `${Math.round(units) / 1000}em`
