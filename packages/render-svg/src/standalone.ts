import type { Drawing } from '@noad/core'
import type { Element, Properties } from 'hast'
import { boundsOf, toUnits } from './bounds.ts'
import { toSvgContent } from './content.ts'
import { element, xmlSafe } from './element.ts'
import { serializeSvg } from './serialize.ts'
import { defineShape, type Shape } from './shapes.ts'

export interface SvgOptions {
  /** The size of the math's em, in ems of the surrounding text. Default: 1. */
  readonly scale?: number | undefined
  /** The picture's accessible name, such as its TeX. */
  readonly label?: string | undefined
}

// A large formula repeats its glyphs so often that defining each once makes it many times smaller.
const MANY_GLYPHS = 100

function withDefinitions(drawing: Drawing): Element[] {
  const defs = element('defs', {})
  const defined = new Set<string>()
  const share = (shape: Shape): string => {
    if (!defined.has(shape.id)) defs.children.push(...defineShape(shape, defined))
    return `#${shape.id}`
  }
  return [defs, ...toSvgContent(drawing, { share })]
}

/** A drawing as a self-contained `<svg>`, which serves as a file and in a line of HTML. */
export function toSvgElement(drawing: Drawing, { scale = 1, label }: SvgOptions = {}): Element {
  const { left, top, right, bottom } = boundsOf(drawing)
  const em = (units: number): string => `${Math.round(units * scale) / 1000}em`
  const width = em(right - left)
  const height = em(bottom - top)
  // A file is clipped to its view box, so that holds all the ink. Margins give back what is outside TeX's box.
  const margin = `0 ${em(toUnits(drawing.width) - right)} 0 ${em(left)}`
  const large = drawing.glyphs.length > MANY_GLYPHS
  const content = large ? withDefinitions(drawing) : toSvgContent(drawing)
  const properties: Properties = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${left} ${top} ${right - left} ${bottom - top}`,
    fill: 'currentColor',
    style: `display:inline;overflow:visible;max-width:none;width:${width};height:${height};margin:${margin};vertical-align:${em(-bottom)}`,
  }
  // A program that shows a file may not know the calc() in a rule's style.
  if (large) properties.strokeWidth = '0'
  if (label !== undefined) {
    // An image has no parts, so it would hide its links.
    properties.role = content.some(({ tagName }) => tagName === 'a') ? 'group' : 'img'
    properties.ariaLabel = xmlSafe(label)
  }
  return element('svg', properties, content)
}

/** `toSvgElement` as a string. */
export const toSvgString = (drawing: Drawing, options?: SvgOptions): string =>
  serializeSvg(toSvgElement(drawing, options))
