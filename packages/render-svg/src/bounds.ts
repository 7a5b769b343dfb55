import { BASE_SIZE, type Drawing, type Matrix, type Scaled } from '@noad/core'
import { shapeOf } from './shapes.ts'

/** A rectangle in SVG user units, which are thousandths of an em; y runs down from the baseline. */
export interface Bounds {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

export const UNITS: number = 1000 / BASE_SIZE

/** A length in whole user units. */
export const toUnits = (length: Scaled): number => Math.round(length * UNITS) | 0

/** How far emboldening spreads an outline on each side, in user units. */
export const EMBOLDEN = 12

// A browser sets missing text in a font that we never see. These cover tall scripts and emoji.
const TEXT_ASCENT = 0.95
const TEXT_DESCENT = 0.3

/** The smallest rectangle around both a drawing's box and its ink, which may reach outside the box. */
export function boundsOf(drawing: Drawing): Bounds {
  const width = toUnits(drawing.width)
  let left = Math.min(0, width)
  let right = Math.max(0, width)
  let top = Math.min(0, toUnits(-drawing.height))
  let bottom = Math.max(0, toUnits(drawing.depth))
  const include = (x1: number, y1: number, x2: number, y2: number, margin: number): void => {
    left = Math.min(left, x1 - margin)
    top = Math.min(top, y1 - margin)
    right = Math.max(right, x2 + margin)
    bottom = Math.max(bottom, y2 + margin)
  }
  /** A rectangle from (x, y), about which it may be transformed. */
  const includeAt = (x: number, y: number, sides: number[], margin: number, [a, b, c, d]: Matrix): void => {
    for (let corner = 0; corner < 4; corner++) {
      const [across, down] = [sides[corner & 2], sides[1 + 2 * (corner & 1)]]
      const [cornerX, cornerY] = [x + Math.round(a * across + c * down), y + Math.round(b * across + d * down)]
      include(cornerX, cornerY, cornerX, cornerY, margin)
    }
  }

  for (const placed of drawing.glyphs) {
    const ink = shapeOf(placed.glyph)
    if (ink.path === '') continue
    const x = toUnits(placed.mirrored ? placed.x + placed.glyph.width : placed.x)
    const y = toUnits(placed.y)
    const margin = placed.paint?.embolden ? Math.ceil(EMBOLDEN * ink.scale) : 0
    if (placed.transform) includeAt(x, y, [ink.left, ink.top, ink.right, ink.bottom], margin, placed.transform)
    else if (placed.mirrored) include(x - ink.right, y + ink.top, x - ink.left, y + ink.bottom, margin)
    else include(x + ink.left, y + ink.top, x + ink.right, y + ink.bottom, margin)
  }
  for (const rules of [drawing.backgrounds, drawing.rules]) {
    for (const rule of rules) {
      const x = toUnits(rule.x)
      const y = toUnits(rule.y)
      if (rule.transform) includeAt(x, y, [0, 0, toUnits(rule.width), toUnits(rule.height)], 0, rule.transform)
      else include(x, y, x + toUnits(rule.width), y + toUnits(rule.height), 0)
    }
  }
  for (const { points, thickness } of drawing.strokes) {
    for (let index = 0; index < points.length; index += 2) {
      const x = toUnits(points[index])
      const y = toUnits(points[index + 1])
      include(x, y, x, y, Math.ceil(toUnits(thickness) / 2))
    }
  }
  for (const { x, y, width, size, transform } of drawing.texts) {
    const sides = [0, -size * TEXT_ASCENT, width, size * TEXT_DESCENT]
    if (transform) includeAt(toUnits(x), toUnits(y), sides.map(toUnits), 0, transform)
    else include(toUnits(x), toUnits(y - size * TEXT_ASCENT), toUnits(x + width), toUnits(y + size * TEXT_DESCENT), 0)
  }
  return { left, top, right, bottom }
}

export const EMPTY_DRAWING: Drawing = {
  width: 0,
  height: 0,
  depth: 0,
  backgrounds: [],
  glyphs: [],
  rules: [],
  strokes: [],
  texts: [],
}
