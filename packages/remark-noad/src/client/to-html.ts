// Stands for hast-util-to-html in the client entry, which writes only Noad's own markup, into raw HTML. The library's
// tables of all attributes and entities would be a twentieth of the bundle.
import type { ElementContent, Text } from 'hast'

const VOID = /^(?:br|wbr|link)$/
/** The properties whose capitals stand for no hyphen. Those of SVG in this list keep them. */
const CAMEL = /^(?:viewBox|textLength|lengthAdjust|preserveAspectRatio)$/
const JOINED = /(?<=^tab|Line|Dash)[A-Z]/

function attributeOf(property: string): string {
  if (property === 'className') return 'class'
  if (CAMEL.test(property)) return property
  return property
    .replace(JOINED, (letter) => letter.toLowerCase())
    .replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

const escapeHtml = (text: string): string => text.replace(/["&<]/g, (sign) => `&#${sign.charCodeAt(0)};`)

export function toHtml(node: ElementContent): string {
  if (node.type !== 'element') return escapeHtml((node as Text).value)
  const { tagName, properties, children } = node
  let html = `<${tagName}`
  for (const [name, value] of Object.entries(properties)) {
    if (value == null || value === false) continue
    html += ` ${attributeOf(name)}="${value === true ? '' : escapeHtml([value].flat().join(' '))}"`
  }
  return VOID.test(tagName) ? `${html}>` : `${html}>${children.map(toHtml).join('')}</${tagName}>`
}
