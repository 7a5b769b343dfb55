// How much a formula adds to its page, in the characters of `limits.pageOutput`.
import type { MathWarning } from '@noad/core'
import type { Markup } from '@noad/render-html'
import type { Element, Text } from 'hast'

/** An element takes memory and time beyond its characters, in every plugin that it passes. */
const ELEMENT = 100
/** A warning becomes a message, with a place and an excerpt. */
const WARNING = 2000

/** An attribute's name and quotes. */
const ATTRIBUTE = 10
const SPECIAL = /["&'<>`]/

/** A string may be all `&` and `<`, each written as six characters. A short one cannot add much. */
const escaped = (text: string): number => (text.length > 12 && SPECIAL.test(text) ? 6 : 1) * text.length

function sizeOfTree({ properties, children }: Element): number {
  let size = ELEMENT
  for (const name in properties) {
    const value = properties[name]
    size += ATTRIBUTE
    if (typeof value === 'string') size += name === 'd' || name === 'style' ? value.length : escaped(value)
  }
  for (const child of children) size += child.type === 'element' ? sizeOfTree(child) : escaped((child as Text).value)
  return size
}

/** `counted` holds the ids of the outlines that the page has already, and gains the new ones. */
export function sizeOfMarkup(
  { node, text, shapes }: Markup,
  warnings: readonly MathWarning[],
  counted: Set<string>,
): number {
  let size = node === undefined ? escaped(text()) : sizeOfTree(node)
  for (const { id, path } of shapes) {
    if (counted.has(id)) continue
    counted.add(id)
    size += ELEMENT + path.length
  }
  for (const { message } of warnings) size += WARNING + message.length
  return size
}
