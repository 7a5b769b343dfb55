import {
  BASE_SIZE,
  type Drawing,
  type Matrix,
  type PlacedGlyph,
  type PlacedRule,
  type PlacedStroke,
  type PlacedText,
  type Scaled,
} from '@noad/core'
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

type Extent = { -readonly [Side in keyof Bounds]: number }

function include(extent: Extent, left: number, top: number, right: number, bottom: number, margin = 0): void {
  if (left - margin < extent.left) extent.left = left - margin
  if (top - margin < extent.top) extent.top = top - margin
  if (right + margin > extent.right) extent.right = right + margin
  if (bottom + margin > extent.bottom) extent.bottom = bottom + margin
}

/** A rectangle from (x, y), about which it is transformed. */
function includeAt(extent: Extent, x: number, y: number, sides: number[], [a, b, c, d]: Matrix, margin = 0): void {
  for (let corner = 0; corner < 4; corner++) {
    const [across, down] = [sides[corner & 2], sides[1 + 2 * (corner & 1)]]
    const [cornerX, cornerY] = [x + Math.round(a * across + c * down), y + Math.round(b * across + d * down)]
    include(extent, cornerX, cornerY, cornerX, cornerY, margin)
  }
}

function includeGlyph(extent: Extent, placed: PlacedGlyph): void {
  const { path, scale, left, top, right, bottom } = shapeOf(placed.glyph)
  if (path === '') return
  const x = toUnits(placed.mirrored ? placed.x + placed.glyph.width : placed.x)
  const y = toUnits(placed.y)
  const margin = placed.paint?.embolden ? Math.ceil(EMBOLDEN * scale) : 0
  if (placed.transform) includeAt(extent, x, y, [left, top, right, bottom], placed.transform, margin)
  else if (placed.mirrored) include(extent, x - right, y + top, x - left, y + bottom, margin)
  else include(extent, x + left, y + top, x + right, y + bottom, margin)
}

function includeRule(extent: Extent, rule: PlacedRule): void {
  const x = toUnits(rule.x)
  const y = toUnits(rule.y)
  if (rule.transform) includeAt(extent, x, y, [0, 0, toUnits(rule.width), toUnits(rule.height)], rule.transform)
  else include(extent, x, y, x + toUnits(rule.width), y + toUnits(rule.height))
}

function includeStroke(extent: Extent, { points, thickness }: PlacedStroke): void {
  for (let index = 0; index < points.length; index += 2) {
    const x = toUnits(points[index])
    const y = toUnits(points[index + 1])
    include(extent, x, y, x, y, Math.ceil(toUnits(thickness) / 2))
  }
}

function includeText(extent: Extent, { x, y, width, size, transform }: PlacedText): void {
  const [above, below] = [size * TEXT_ASCENT, size * TEXT_DESCENT]
  if (transform) includeAt(extent, toUnits(x), toUnits(y), [0, -above, width, below].map(toUnits), transform)
  else include(extent, toUnits(x), toUnits(y - above), toUnits(x + width), toUnits(y + below))
}

/** The smallest rectangle around both a drawing's box and its ink, which may reach outside the box. */
export function boundsOf({ width, height, depth, backgrounds, glyphs, rules, strokes, texts }: Drawing): Bounds {
  const extent = { left: 0, top: 0, right: 0, bottom: 0 }
  include(extent, toUnits(width), toUnits(-height), toUnits(width), toUnits(depth))
  for (let index = 0; index < glyphs.length; index++) includeGlyph(extent, glyphs[index])
  for (let index = 0; index < backgrounds.length; index++) includeRule(extent, backgrounds[index])
  for (let index = 0; index < rules.length; index++) includeRule(extent, rules[index])
  for (let index = 0; index < strokes.length; index++) includeStroke(extent, strokes[index])
  for (let index = 0; index < texts.length; index++) includeText(extent, texts[index])
  return extent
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
