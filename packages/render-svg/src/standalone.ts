import type { Drawing } from '@noad/core'
import type { Element, Properties } from 'hast'
import { boundsOf, toUnits } from './bounds.ts'
import { type ContentOptions, toSvgContent } from './content.ts'
import { element, xmlSafe } from './element.ts'
import { isPlain, writePlain } from './plain.ts'
import { escapeXml, serializeSvg, Writer } from './serialize.ts'
import { defineShape, type Shape } from './shapes.ts'

export interface SvgOptions {
  /** The size of the math's em, in ems of the surrounding text. Default: 1. */
  readonly scale?: number | undefined
  /** The picture's accessible name, such as its TeX. */
  readonly label?: string | undefined
}

// A large formula repeats its glyphs so often that defining each once makes it many times smaller.
const MANY_GLYPHS = 100

/** Shares shapes by adding them to a `<defs>`. */
function definingIn(defs: Element): ContentOptions {
  const defined = new Set<string>()
  const addresses = new Map<string, string>()
  const define = (shape: Shape): string => {
    defs.children.push(...defineShape(shape, defined))
    addresses.set(shape.id, `#${shape.id}`)
    return `#${shape.id}`
  }
  return { share: (shape) => addresses.get(shape.id) ?? define(shape) }
}

/** What follows the whole ems of a length, by its thousandths. Printing a fraction is slow. */
const endings: (string | undefined)[] = new Array(1000)

function em(units: number, scale: number): string {
  const length = Math.round(units * scale)
  const thousandths = Math.abs(length) % 1000
  endings[thousandths] ??= `${String(thousandths / 1000).slice(1)}em`
  return `${length < 0 ? '-' : ''}${Math.floor(Math.abs(length) / 1000)}${endings[thousandths]}`
}

function frameOf(drawing: Drawing, scale: number): Record<'width' | 'height' | 'viewBox' | 'style', string> {
  const { left, top, right, bottom } = boundsOf(drawing)
  const width = em(right - left, scale)
  const height = em(bottom - top, scale)
  // A file is clipped to its view box, so that holds all the ink. Margins give back what is outside TeX's box.
  const margin = `0 ${em(toUnits(drawing.width) - right, scale)} 0 ${em(left, scale)}`
  return {
    width,
    height,
    viewBox: `${left} ${top} ${right - left} ${bottom - top}`,
    style: `display:inline;overflow:visible;max-width:none;width:${width};height:${height};margin:${margin};vertical-align:${em(-bottom, scale)}`,
  }
}

/** A drawing as a self-contained `<svg>`, which serves as a file and in a line of HTML. */
export function toSvgElement(drawing: Drawing, { scale = 1, label }: SvgOptions = {}): Element {
  const { width, height, viewBox, style } = frameOf(drawing, scale)
  const defs = drawing.glyphs.length > MANY_GLYPHS ? element('defs', {}) : undefined
  const content = defs ? [defs, ...toSvgContent(drawing, definingIn(defs))] : toSvgContent(drawing)
  const xmlns = 'http://www.w3.org/2000/svg'
  const properties: Properties = { xmlns, width, height, viewBox, fill: 'currentColor', style }
  // A program that shows a file may not know the calc() in a rule's style.
  if (defs) properties.strokeWidth = '0'
  if (label !== undefined) {
    // An image has no parts, so it would hide its links.
    properties.role = content.some(({ tagName }) => tagName === 'a') ? 'group' : 'img'
    properties.ariaLabel = xmlSafe(label)
  }
  return element('svg', properties, content)
}

/** `toSvgElement` as a string. */
export function toSvgString(drawing: Drawing, options: SvgOptions = {}): string {
  if (!isPlain(drawing)) return serializeSvg(toSvgElement(drawing, options))
  const { scale = 1, label } = options
  const { width, height, viewBox, style } = frameOf(drawing, scale)
  const start = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBox}" fill="currentColor" style="${style}`
  const name = label === undefined ? '' : `" role="img" aria-label="${escapeXml(xmlSafe(label))}`
  const out = new Writer()
  if (drawing.glyphs.length <= MANY_GLYPHS) {
    out.add(start, name, '">')
    writePlain(out, drawing, {})
    return out.finish('</svg>')
  }
  const defs = element('defs', {})
  writePlain(out, drawing, definingIn(defs))
  return `${start}" stroke-width="0${name}">${serializeSvg(defs)}${out.finish('</svg>')}`
}
