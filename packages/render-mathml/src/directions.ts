// Text in both directions. It stays in the order of reading, and `dir` tells the browser how to show it.
import type { Element, Text } from 'hast'
import { alike, element, textOf, token } from './element.ts'

/** A browser drops ordinary spaces at the ends of a token. */
export function keepingSpaces(nodes: Element[]): Element[] {
  for (const node of nodes) {
    if (node.tagName === 'mtext') (node.children[0] as Text).value = textOf(node).replace(/^ | $/g, '\u00a0')
  }
  return nodes
}

/**
 * Texts that look alike become one, which a browser orders by itself and a search can find. Spaces that stand around
 * the outermost phrase stay outside it, or they would change sides.
 */
export function joinedText(nodes: Element[], isInner: boolean): Element[] {
  const joins =
    nodes.every((node) => node.tagName === 'mtext' && alike(node, nodes[0])) &&
    (isInner || nodes.some((node) => !node.properties.dir && textOf(node).trim()))
  if (!joins) return keepingSpaces(nodes)
  const { dir: _, ...properties } = nodes[0].properties
  return keepingSpaces([token('mtext', nodes.map(textOf).join('').replaceAll('\u00a0', ' '), properties)])
}

export function directedRow(nodes: Element[], rightToLeft: boolean): Element {
  const joined = joinedText(nodes, true)
  const node = joined.length === 1 && joined[0].tagName === 'mtext' ? joined[0] : element('mrow', joined)
  node.properties.dir = rightToLeft ? 'rtl' : 'ltr'
  return node
}
