import type { Element, Text } from 'hast'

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

export function escapeXml(text: string): string {
  let escaped = ''
  let from = 0
  for (; SPECIAL.test(text); from = SPECIAL.lastIndex) {
    const at = SPECIAL.lastIndex - 1
    escaped += `${text.slice(from, at)}&#${text.charCodeAt(at)};`
  }
  return from === 0 ? text : escaped + text.slice(from)
}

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

/** Parts are joined in batches, so that the collector need not carry all of a large formula's along. */
const BATCH = 1500

/** Collects markup, and copies it once into a string. */
export class Writer {
  private parts: string[] = []
  private batches = ''

  /** Adds text that needs no escaping. */
  add(start: string, middle: string, end: string): void {
    if (this.parts.push(start, middle, end) < BATCH) return
    this.batches += this.parts.join('')
    this.parts = []
  }

  element({ tagName, properties, children }: Element): void {
    let attributes = ''
    for (const name in properties) {
      const value = properties[name] as string
      attributes += `${attributeStart(name)}${name === 'd' ? value : escapeXml(value)}"`
    }
    const isEmpty = children.length === 0 && tagName !== 'svg'
    this.add(`<${tagName}`, attributes, isEmpty ? '/>' : '>')
    if (isEmpty) return
    for (const child of children) {
      if (child.type === 'element') this.element(child)
      else this.add('', escapeXml((child as Text).value), '')
    }
    this.add('</', tagName, '>')
  }

  finish(end = ''): string {
    this.parts.push(end)
    return this.batches + this.parts.join('')
  }
}

/** An element made by this package, as XML that is HTML too. */
export function serializeSvg(node: Element): string {
  const out = new Writer()
  out.element(node)
  return out.finish()
}
