import { BASE_SIZE, type Drawing, type Paint, type PlacedRule } from '@noad/core'

/** Present only where the formula asks for them. */
export interface LayoutPaint {
  readonly color?: string
  readonly href?: string
}

export interface LayoutGlyph extends LayoutPaint {
  /** The font's file name without its extension. */
  readonly font: string
  /** The glyph id (OpenType) or slot (TFM). */
  readonly id: number
  readonly size: number
  readonly x: number
  readonly y: number
}

/** A filled rectangle; `y` is its top. */
export interface LayoutRule extends LayoutPaint {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** A line through points (x, y, x, y…), or the ellipse within two corners. */
export interface LayoutStroke extends LayoutPaint {
  readonly shape: 'line' | 'ellipse'
  readonly points: number[]
  readonly thickness: number
}

/** Text that no font has, and the room kept for it. */
export interface LayoutText extends LayoutPaint {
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

const toRule = ({ x, y, width, height, paint }: PlacedRule): LayoutRule =>
  painted({ x: em(x), y: em(y), width: em(width), height: em(height) }, paint)

export function toLayout(drawing: Drawing): Layout {
  return {
    width: em(drawing.width),
    height: em(drawing.height),
    depth: em(drawing.depth),
    glyphs: drawing.glyphs.map(({ glyph: { font, id }, x, y, paint }) =>
      painted({ font: font.face.name, id, size: em(font.size), x: em(x), y: em(y) }, paint),
    ),
    rules: drawing.rules.map(toRule),
    backgrounds: drawing.backgrounds.map(toRule),
    strokes: drawing.strokes.map(({ shape, points, thickness, paint }) =>
      painted({ shape, points: points.map(em), thickness: em(thickness) }, paint),
    ),
    texts: drawing.texts.map(({ text, size, x, y, width, paint }) =>
      painted({ text, size: em(size), x: em(x), y: em(y), width: em(width) }, paint),
    ),
  }
}
