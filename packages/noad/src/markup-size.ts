// How much a formula adds to its page, in the characters of `limits.pageOutput`.
import type { MathWarning } from '@noad/core'
import type { Markup } from '@noad/render-html'
import type { Element, Properties, Text } from 'hast'

/** An element takes memory and time beyond its characters, in every plugin that it passes. */
const ELEMENT = 100
/** A warning becomes a message, with a place and an excerpt. */
const WARNING = 2000

/** An attribute's name and quotes. */
const ATTRIBUTE = 10
/** The attributes of a glyph: its place, and the address of its outline. */
const USE = 45
/** A font has few outlines, but each height of a tall delimiter has its own, and those are longer than this. */
const SHORT_OUTLINE = 1000
const SPECIAL = /["&'<>`]/

/** A string may be all `&` and `<`, each written as six characters. A short one cannot add much. */
const escaped = (text: string): number => (text.length > 12 && SPECIAL.test(text) ? 6 : 1) * text.length

function sizeOfAttributes(properties: Properties): number {
  let size = 0
  for (const name in properties) {
    const value = properties[name]
    size += ATTRIBUTE
    if (typeof value === 'string') size += name === 'd' || name === 'style' ? value.length : escaped(value)
  }
  return size
}

/** Going through attributes is slow, and most elements have none that an author can make long but an address. */
function sizeOfTree({ tagName, properties, children }: Element, inMathml: boolean): number {
  let size = ELEMENT
  if (!inMathml || tagName === 'a' || tagName === 'mtd') size += sizeOfAttributes(properties)
  else if (properties.href !== undefined) size += escaped(properties.href as string)
  const holdsMathml = inMathml || tagName === 'math'
  for (let index = 0; index < children.length; index++) {
    const child = children[index]
    if (child.type !== 'element') size += escaped((child as Text).value)
    else if (child.tagName !== 'use') size += sizeOfTree(child, holdsMathml)
    else size += ELEMENT + USE + ((child.properties.transform as string | undefined)?.length ?? 0)
  }
  return size
}

export const sizeOfMarkup = ({ node, text }: Markup): number =>
  node === undefined ? escaped(text()) : sizeOfTree(node, false)

/** `counted` holds the ids of the long outlines that the page has already, and gains the new ones. */
export function sizeBeside({ shapes }: Markup, warnings: readonly MathWarning[], counted: Set<string>): number {
  let size = 0
  for (let index = 0; index < shapes.length; index++) {
    const { id, path } = shapes[index]
    if (path.length <= SHORT_OUTLINE || counted.has(id)) continue
    counted.add(id)
    size += ELEMENT + path.length
  }
  for (let index = 0; index < warnings.length; index++) size += WARNING + warnings[index].message.length
  return size
}
