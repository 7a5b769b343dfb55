import type { Element, Text } from 'hast'

// The properties used in this package whose attributes are spelled otherwise.
const ATTRIBUTES = new Map([
  ['ariaHidden', 'aria-hidden'],
  ['ariaLabel', 'aria-label'],
  ['fontFamily', 'font-family'],
  ['fontSize', 'font-size'],
  ['fontStyle', 'font-style'],
  ['fontWeight', 'font-weight'],
  ['pointerEvents', 'pointer-events'],
  ['strokeLineJoin', 'stroke-linejoin'],
  ['strokeWidth', 'stroke-width'],
])

const escapeXml = (text: string): string => text.replace(/["&<>\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`)

/** An element made by this package, as XML that is HTML too. */
export function serializeSvg({ tagName, properties, children }: Element): string {
  let markup = `<${tagName}`
  for (const name in properties) {
    const value = properties[name] as string
    // Paths and transforms are most of the output, and hold only numbers and commands.
    if (name === 'd' || name === 'transform') markup += ` ${name}="${value}"`
    else markup += ` ${ATTRIBUTES.get(name) ?? name}="${escapeXml(value)}"`
  }
  if (children.length === 0 && tagName !== 'svg') return `${markup}/>`
  markup += '>'
  for (const child of children)
    markup += child.type === 'element' ? serializeSvg(child) : escapeXml((child as Text).value)
  return `${markup}</${tagName}>`
}
