import type { Paint } from '@noad/core'
import type { Element, ElementContent, Properties, Text } from 'hast'

export const element = (tagName: string, children: ElementContent[], properties: Properties = {}): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
})

// XML cannot hold most controls, lone surrogates or two non-characters, even as references.
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

// Quicker, and true of whatever the other finds.
const MAYBE_NOT_XML = /[^\n -\ud7ff]/

export const xmlSafe = (text: string): string => (MAYBE_NOT_XML.test(text) ? text.replace(NOT_XML, '\ufffd') : text)

export function token(tagName: string, text: string, properties?: Properties): Element {
  const code = text.charCodeAt(0)
  const plain = text.length === 1 && code >= 0x20 && code < 0xd800
  // Until it has optimized a function, V8 is slow to make a literal that holds another.
  const content: Text = { type: 'text', value: plain ? text : xmlSafe(text) }
  return element(tagName, [content], properties)
}

export const isToken = ({ tagName }: Element): boolean =>
  tagName === 'mi' || tagName === 'mo' || tagName === 'mn' || tagName === 'mtext'

/** The text of a token. */
export const textOf = (node: Element): string => (node.children[0] as Text).value

/** Whether a token is a large operator, such as a sum or an integral. */
export const isLarge = (node: Element): boolean => /^[∏-∑∫-∳⋀-⋃⨀-⨜]/.test(textOf(node))

/** One element for a list, as the children of a fraction or a script must be. */
export const row = (nodes: Element[]): Element => (nodes.length === 1 ? nodes[0] : element('mrow', nodes))

export function addStyle(node: Element, declarations: string): Element {
  const { style } = node.properties
  node.properties.style = style === undefined ? declarations : `${style};${declarations}`
  return node
}

/** Whether an element has no characters to show or to say. */
export const isBlank = (node: Element): boolean =>
  node.tagName === 'mphantom' || (!isToken(node) && (node.children as Element[]).every(isBlank))

/** In ems, for a box that should have no width or height: WebKit paints nothing of one that has no area. */
export const LEAST = 0.01

/** Whether an element is nothing, or a strut: what authors hang scripts on. */
export const isVoid = (node: Element): boolean =>
  node.tagName === 'mrow' ? node.children.length === 0 : node.properties.width === `${LEAST}em` && isBlank(node)

/** Moves content along the line by a share of its own width. Firefox reads only the attribute, and the others the style. */
export function movedBy(share: number, content: Element, properties?: Properties): Element {
  const moved = element('mrow', [content], { style: `position:relative;left:${share * 100}%` })
  return element('mpadded', [element('mrow', [moved])], { ...properties, lspace: `${share}width` })
}

const [UNSEEN, UNSPOKEN] = ['font-size:0', 'visibility:inherit']

export const isUnseen = (node: Element): boolean => node.properties.style === UNSEEN

/** What is seen of an element that `saidAs` made. */
export function seenOf({ tagName, children }: Element): Element | undefined {
  const first = tagName === 'mrow' ? (children[0] as Element | undefined) : undefined
  return first?.properties.style === UNSPOKEN ? (first.children[0] as Element) : undefined
}

/** A token of no size, which names to a listener what is drawn otherwise. Where styles are stripped, it is seen. */
export function unseen(said: Element | string): Element {
  const node = typeof said === 'string' ? token('mo', said, { lspace: '0', rspace: '0' }) : said
  return addStyle(node, UNSEEN)
}

/** Shows one thing and says another: speech passes over a phantom, even one that a style has made visible. */
export const saidAs = (seen: Element, said: Element | string): Element =>
  element('mrow', [element('mphantom', [seen], { style: UNSPOKEN }), unseen(said)])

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
