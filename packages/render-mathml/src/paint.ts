import type { Element } from 'hast'
import { slanted } from './characters.ts'
import { addStyle, element, isToken, isUnseen, textOf, token } from './element.ts'
import { standingFor } from './plain-text.ts'

const XHTML = 'http://www.w3.org/1999/xhtml'

// Firefox reads the colour attributes by HTML's old rule, which makes some colour of any text but these.
const SIMPLE_COLOR = /^(?:#[\da-f]{3}|#[\da-f]{6}|(?!currentcolor|transparent)[a-z]+)$/i
const COLORS = [
  ['mathcolor', 'color'],
  ['mathbackground', 'background-color'],
]

/** Puts colours and links, which are attributes while tokens are being joined, in a form that browsers follow. */
export function applyPaint(node: Element, linkable = true): void {
  const { properties } = node
  for (const [attribute, property] of COLORS) {
    const color = properties[attribute] as string | undefined
    if (color === undefined || SIMPLE_COLOR.test(color)) continue
    delete properties[attribute]
    addStyle(node, `${property}:${color}`)
  }
  if (!isToken(node)) {
    // An accent is no link of its own: its underline would cross the letter.
    const accented = properties.accent !== undefined || properties.accentunder !== undefined
    for (const [index, child] of node.children.entries())
      applyPaint(child as Element, linkable && !(accented && index > 0))
  } else if (properties.href !== undefined) {
    if (linkable && !isUnseen(node)) addLink(node)
    else delete properties.href
  }
}

// MathML Core has no links of its own, but a token may hold HTML.
function addLink(node: Element): void {
  const { href, mathvariant } = node.properties
  delete node.properties.href
  const text = textOf(node)
  // Only Chromium slants a letter that is inside an element.
  const italic = node.tagName === 'mi' && text.length === 1 && mathvariant === undefined
  const link = token('a', italic ? slanted(text) : text, { xmlns: XHTML, href })
  // speech-rule-engine takes a token's only element for a picture, and says nothing.
  const rest = node.tagName === 'mtext' ? [] : [element('span', [], { xmlns: XHTML })]
  standingFor(node, node).children = [link, ...rest]
}
