import { BASE_SIZE, type Paint, type Scaled } from '@noad/core'
import type { Element, ElementContent, Properties, Text } from 'hast'

export const element = (tagName: string, children: ElementContent[], properties: Properties = {}): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
})

// XML cannot hold most controls, lone surrogates or two non-characters, even as references.
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

export const xmlSafe = (text: string): string => text.replace(NOT_XML, '\ufffd')

export function token(tagName: string, text: string, properties?: Properties): Element {
  const code = text.charCodeAt(0)
  const plain = text.length === 1 && code >= 0x20 && code < 0xd800
  return element(tagName, [{ type: 'text', value: plain ? text : xmlSafe(text) }], properties)
}

export const isToken = ({ tagName }: Element): boolean =>
  tagName === 'mi' || tagName === 'mo' || tagName === 'mn' || tagName === 'mtext'

/** The text of a token. */
export const textOf = (node: Element): string => (node.children[0] as Text).value

/** One element for a list, as the children of a fraction or a script must be. */
export const row = (nodes: Element[]): Element => (nodes.length === 1 ? nodes[0] : element('mrow', nodes))

export const em = (length: Scaled): string => `${Math.round((length / BASE_SIZE) * 1000) / 1000}em`

export function painted(node: Element, paint: Paint | undefined): Element {
  if (paint === undefined) return node
  if (paint.color !== undefined) node.properties.mathcolor ??= paint.color
  if (paint.href !== undefined || paint.embolden) markTokens(node, paint)
  return node
}

function markTokens(node: Element, paint: Paint): void {
  if (!isToken(node)) {
    for (const child of node.children) markTokens(child as Element, paint)
    return
  }
  if (paint.href !== undefined) node.properties.href ??= xmlSafe(paint.href)
  if (paint.embolden) node.properties.style ??= 'font-weight:bold'
}

/** Whether two tokens look alike and lead to one place, so that they can be one. */
export const alike = ({ properties: a }: Element, { properties: b }: Element): boolean =>
  a.mathcolor === b.mathcolor && a.href === b.href && a.style === b.style

const escapeXml = (text: string): string => text.replace(/["&<>\r]/g, (char) => `&#${char.charCodeAt(0)};`)

export function serialize({ tagName, properties, children }: Element): string {
  const attributes = Object.entries(properties).map(([name, value]) => ` ${name}="${escapeXml(value as string)}"`)
  const content = children.map((child) =>
    child.type === 'element' ? serialize(child) : escapeXml((child as Text).value),
  )
  return `<${tagName}${attributes.join('')}>${content.join('')}</${tagName}>`
}
