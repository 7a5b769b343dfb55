// Turning, scaling and flipping what has been placed.
import type { Drawing, Matrix, PlacedGlyph, PlacedRule, PlacedStroke, PlacedText, Scaled } from '@noad/core'

export interface Canvas extends Drawing {
  readonly backgrounds: PlacedRule[]
  readonly glyphs: PlacedGlyph[]
  readonly rules: PlacedRule[]
  readonly strokes: PlacedStroke[]
  readonly texts: PlacedText[]
}

export const MIRROR: Matrix = [-1, 0, 0, 1]
const IDENTITY: Matrix = [1, 0, 0, 1]
/** Scales multiply as boxes nest. No length survives more than this. */
const LARGEST = 1e6

const bounded = (value: number, most: number): number => Math.max(Math.min(value, most), -most) + 0

/** Places `part` on a canvas: turned by a matrix about its origin, which then goes to (left, baseline). */
export function addTransformed(canvas: Canvas, part: Drawing, matrix: Matrix, left: Scaled, baseline: Scaled): void {
  const [a, b, c, d] = matrix
  const at = (x: Scaled, y: Scaled): { x: Scaled; y: Scaled } => ({
    x: left + bounded(Math.round(a * x + c * y), 2 ** 40),
    y: baseline + bounded(Math.round(b * x + d * y), 2 ** 40),
  })
  const after = ([e, f, g, h]: Matrix = IDENTITY): Matrix =>
    [a * e + c * f, b * e + d * f, a * g + c * h, b * g + d * h].map((value) => bounded(value, LARGEST)) as never
  const turned = <Item extends PlacedRule | PlacedText>(item: Item): Item => ({
    ...item,
    ...at(item.x, item.y),
    transform: after(item.transform),
  })
  // A rectangle whose sides stay level and upright needs no matrix.
  const rectangle = (rule: PlacedRule): PlacedRule => {
    if (rule.transform || ((b !== 0 || c !== 0) && (a !== 0 || d !== 0))) return turned(rule)
    const [from, to] = [at(rule.x, rule.y), at(rule.x + rule.width, rule.y + rule.height)]
    const [width, height] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)]
    return { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width, height, paint: rule.paint }
  }

  for (const rule of part.backgrounds) canvas.backgrounds.push(rectangle(rule))
  for (const rule of part.rules) canvas.rules.push(rectangle(rule))
  for (const text of part.texts) canvas.texts.push(turned(text))
  for (const { glyph, x, y, paint, piece, mirrored, transform: own } of part.glyphs) {
    const origin = at(mirrored ? x + glyph.width : x, y)
    const transform = after(mirrored ? MIRROR : own)
    const is = (other: Matrix): boolean => other.every((value, i) => value === transform[i])
    const placed = {
      glyph,
      x: origin.x - (is(MIRROR) ? glyph.width : 0),
      y: origin.y,
      paint,
      mirrored: is(MIRROR),
      piece,
    }
    canvas.glyphs.push(placed.mirrored || is(IDENTITY) ? placed : { ...placed, transform })
  }
  const scale = Math.sqrt(Math.abs(a * d - b * c))
  for (const original of part.strokes) {
    const stroke = original.shape === 'ellipse' && (b !== 0 || c !== 0) ? asCurve(original) : original
    const points = stroke.points.flatMap((x, i, all) => (i % 2 ? [] : Object.values(at(x, all[i + 1]))))
    const scaled = (length: Scaled): Scaled => bounded(Math.round(length * scale), 2 ** 40)
    const dash = stroke.dash && { dash: stroke.dash.map(scaled) }
    canvas.strokes.push({ ...stroke, points, thickness: scaled(stroke.thickness), ...dash })
  }
}

/** A circle of radius 1 as four cubic curves: the x of each point. Its y is that of the point three before. */
const CIRCLE = [1, 1, 0.552, 0, -0.552, -1, -1, -1, -0.552, 0, 0.552, 1, 1]

function asCurve(ellipse: PlacedStroke): PlacedStroke {
  const [x1, y1, x2, y2] = ellipse.points
  const points = CIRCLE.flatMap((x, i) => [x1 + x2 + x * (x2 - x1), y1 + y2 + CIRCLE[(i + 9) % 12] * (y2 - y1)])
  return { ...ellipse, shape: 'curve', points: points.map((value) => value / 2) }
}
