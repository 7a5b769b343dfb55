import type { Element, ElementContent, Text } from 'hast'

// The properties used in this package whose attributes are spelled otherwise.
const ATTRIBUTES = new Map([
  ['ariaHidden', 'aria-hidden'],
  ['ariaLabel', 'aria-label'],
  ['fontFamily', 'font-family'],
  ['fontSize', 'font-size'],
  ['fontStyle', 'font-style'],
  ['fontVariant', 'font-variant'],
  ['fontWeight', 'font-weight'],
  ['pointerEvents', 'pointer-events'],
  ['strokeDashArray', 'stroke-dasharray'],
  ['strokeLineCap', 'stroke-linecap'],
  ['strokeLineJoin', 'stroke-linejoin'],
  ['strokeWidth', 'stroke-width'],
])

const SPECIAL = /["&<>\t\n\r]/g

const escapeXml = (text: string): string =>
  text.search(SPECIAL) < 0 ? text : text.replace(SPECIAL, (char) => `&#${char.charCodeAt(0)};`)

const starts = new Map<string, string>()

/** What comes before an attribute's value, as one piece: a string is a tree of its pieces until it is written. */
function attributeStart(name: string): string {
  let start = starts.get(name)
  if (start === undefined) {
    start = [' ', ATTRIBUTES.get(name) ?? name, '="'].join('')
    starts.set(name, start)
  }
  return start
}

/** An element made by this package, as XML that is HTML too. */
export function serializeSvg({ tagName, properties, children }: Element): string {
  // Glyphs are most of the output, and hold only numbers and commands.
  if (tagName === 'path' && properties.transform)
    return `<path transform="${properties.transform}" d="${properties.d}"/>`
  let markup = `<${tagName}`
  for (const name in properties) {
    const value = properties[name] as string
    markup += `${attributeStart(name)}${name === 'd' ? value : escapeXml(value)}"`
  }
  if (children.length === 0 && tagName !== 'svg') return `${markup}/>`
  return `${markup}>${serializeAll(children)}</${tagName}>`
}

const BATCH = 64

/** Joining makes one piece of many, so that the collector need not carry a large formula's pieces along. */
function serializeAll(children: readonly ElementContent[]): string {
  let markup = ''
  for (let start = 0; start < children.length; start += BATCH) {
    markup += children
      .slice(start, start + BATCH)
      .map((child) => (child.type === 'element' ? serializeSvg(child) : escapeXml((child as Text).value)))
      .join('')
  }
  return markup
}
