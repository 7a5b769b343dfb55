import {
  BASE_SIZE,
  type Drawing,
  type Matrix,
  type Paint,
  type PlacedGlyph,
  type PlacedRule,
  type PlacedStroke,
} from '@noad/core'

/** Present only where the formula asks for them. */
export interface LayoutPaint {
  readonly color?: string
  readonly href?: string
}

/** Present only on what is turned, flipped or stretched. */
export interface LayoutTransform {
  /** The first four numbers of an SVG matrix, which applies about (x, y). */
  readonly transform?: number[]
}

export interface LayoutGlyph extends LayoutPaint, LayoutTransform {
  /** The font's file name without its extension. */
  readonly font: string
  /** The glyph id (OpenType) or slot (TFM). */
  readonly id: number
  readonly size: number
  readonly x: number
  readonly y: number
  /** Flipped left to right within its own width. */
  readonly mirrored?: boolean
}

/** A filled rectangle; `y` is its top. */
export interface LayoutRule extends LayoutPaint, LayoutTransform {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** A line through points (x, y, x, y…), the ellipse within two corners, or cubic Bézier curves from a start. */
export interface LayoutStroke extends LayoutPaint {
  readonly shape: 'line' | 'ellipse' | 'curve'
  readonly points: number[]
  readonly thickness: number
  /** Its ends are round, and those of its dashes. */
  readonly round?: boolean
  readonly filled?: boolean
  /** The lengths of dashes and gaps in turn. */
  readonly dash?: number[]
}

/** Text that no font has, and the room kept for it. */
export interface LayoutText extends LayoutPaint, LayoutTransform {
  readonly text: string
  readonly size: number
  readonly x: number
  readonly y: number
  readonly width: number
}

/** A formula as plain data. Lengths are in em; x runs right, and y runs down from the baseline. */
export interface Layout {
  readonly width: number
  readonly height: number
  readonly depth: number
  readonly glyphs: LayoutGlyph[]
  readonly rules: LayoutRule[]
  readonly backgrounds: LayoutRule[]
  readonly strokes: LayoutStroke[]
  readonly texts: LayoutText[]
}

const em = (length: number): number => length / BASE_SIZE + 0

function painted<T extends object>(item: T, paint: Paint | undefined): T & LayoutPaint {
  if (paint === undefined) return item
  return { ...item, ...(paint.color && { color: paint.color }), ...(paint.href && { href: paint.href }) }
}

const turned = <T extends object>(item: T, transform: Matrix | undefined): T & LayoutTransform =>
  transform ? { ...item, transform: [...transform] } : item

const toRule = ({ x, y, width, height, paint, transform }: PlacedRule): LayoutRule =>
  turned(painted({ x: em(x), y: em(y), width: em(width), height: em(height) }, paint), transform)

function toGlyph({ glyph: { font, id }, x, y, paint, mirrored, transform }: PlacedGlyph): LayoutGlyph {
  const glyph = painted({ font: font.face.name, id, size: em(font.size), x: em(x), y: em(y) }, paint)
  if (transform === undefined) return mirrored ? { ...glyph, mirrored } : glyph
  // The size takes the scale, so that a glyph which is only scaled needs no matrix.
  const [a, b, c, d] = transform
  const scale = Math.sqrt(Math.abs(a * d - b * c)) || 1
  const rest: Matrix = [a / scale, b / scale, c / scale, d / scale]
  return turned({ ...glyph, size: glyph.size * scale }, a === d && a > 0 && b === 0 && c === 0 ? undefined : rest)
}

function toStroke({ shape, points, thickness, paint, round, filled, dash }: PlacedStroke): LayoutStroke {
  const look = { ...(round && { round }), ...(filled && { filled }), ...(dash && { dash: dash.map(em) }) }
  return painted({ shape, points: points.map(em), thickness: em(thickness), ...look }, paint)
}

export function toLayout(drawing: Drawing): Layout {
  return {
    width: em(drawing.width),
    height: em(drawing.height),
    depth: em(drawing.depth),
    glyphs: drawing.glyphs.map(toGlyph),
    rules: drawing.rules.map(toRule),
    backgrounds: drawing.backgrounds.map(toRule),
    strokes: drawing.strokes.map(toStroke),
    texts: drawing.texts.map(({ text, size, x, y, width, paint, transform }) =>
      turned(painted({ text, size: em(size), x: em(x), y: em(y), width: em(width) }, paint), transform),
    ),
  }
}
