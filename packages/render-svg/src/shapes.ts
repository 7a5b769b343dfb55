import { BASE_SIZE, type Glyph, type Spelling } from '@noad/core'
import type { Element } from 'hast'
import { element } from './element.ts'
import { toLetter } from './text.ts'

/** An outline at a size, which many formulas can draw by reference. */
export interface Shape {
  /** Means the same on every page. */
  readonly id: string
  readonly path: string
  readonly scale: number
  /** The id of the same path unscaled. */
  readonly outlineId: string
  /** A character of a web font, which stands for the path. */
  readonly text?: Pick<Spelling, 'character' | 'family'>
}

/** A shape with the extent of its ink, in user units. */
export interface GlyphShape {
  readonly path: string
  readonly scale: number
  /** The start of a transform that scales it; printing a fraction is slow. */
  readonly matrix: string
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
  /** Made when first shared: self-contained output never pays for the hash. */
  shared: Shape | undefined
  compact: Shape | undefined
  /** Its `<path>` as text, before and after its place. */
  markup: readonly [string, string] | undefined
}

const shapes = new WeakMap<Glyph, GlyphShape>()

export function shapeOf(glyph: Glyph): GlyphShape {
  let shape = shapes.get(glyph)
  if (shape === undefined) {
    const { path, left, top, right, bottom } = glyph.font.face.outline(glyph.id)
    const scale = Math.round((glyph.font.size / BASE_SIZE) * 1000) / 1000
    shape = {
      path,
      scale,
      matrix: ['matrix(', scale, ' 0 0 ', scale, ' '].join(''),
      left: Math.floor(left * scale) | 0,
      top: Math.floor(top * scale) | 0,
      right: Math.ceil(right * scale) | 0,
      bottom: Math.ceil(bottom * scale) | 0,
      shared: undefined,
      compact: undefined,
      markup: undefined,
    }
    shapes.set(glyph, shape)
  }
  return shape
}

/**
 * A glyph's shape, named by its path or, if `compact`, by its font's name and its number. Such names
 * start alike and so compress better, but two glyphs with one outline have two of them.
 */
export function sharedShape(glyph: Glyph, compact: boolean | undefined): Shape {
  const shape = shapeOf(glyph)
  const { path, scale } = shape
  if (compact) {
    shape.compact ??= nameShape(path, scale, hash(glyph.font.face.name).slice(0, 4) + digits(glyph.id, 3))
    return shape.compact
  }
  shape.shared ??= nameShape(path, scale)
  return shape.shared
}

export function nameShape(path: string, scale: number, name: string = hash(path)): Shape {
  const outlineId = `n-${name}`
  return { id: scale === 1 ? outlineId : `${outlineId}-${Math.round(scale * 1000)}`, path, scale, outlineId }
}

export function textShape(text: Spelling, scale: number): Shape {
  return { ...nameShape('', scale, hash(text.family + text.character)), text }
}

/**
 * The elements for a `<defs>` that make a shape available, leaving out those whose ids are in `defined`, and adding
 * the new ids to it. A further size of an outline refers to the first, so that its path is written once.
 */
export function defineShape({ id, path, scale, outlineId, text }: Shape, defined: Set<string>): Element[] {
  const elements: Element[] = []
  if (!defined.has(outlineId))
    elements.push(text ? toLetter(outlineId, text) : element('path', { id: outlineId, d: path }))
  defined.add(outlineId)
  if (!defined.has(id)) elements.push(element('use', { id, href: `#${outlineId}`, transform: `scale(${scale})` }))
  defined.add(id)
  return elements
}

const DIGITS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'

// Two multiplicative hashes give three digits each: 36 bits, so a thousand outlines collide once in 100,000 sites.
function hash(text: string): string {
  let first = 0x811c9dc5
  let second = 0x2545f491
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    first = Math.imul(first ^ code, 0x01000193)
    second = Math.imul(second ^ code, 0x9e3779b1)
    second ^= second >>> 15
  }
  return digits(first >>> 0, 3) + digits(second >>> 0, 3)
}

/** The last digits of a number in base 62. */
const digits = (value: number, count: number): string =>
  count === 0 ? '' : digits(Math.floor(value / DIGITS.length), count - 1) + DIGITS[value % DIGITS.length]
