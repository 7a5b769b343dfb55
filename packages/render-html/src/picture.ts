// A drawing as one <svg> of a page. Lengths are user units: thousandths of the math's em.
import type { Drawing, Piece } from '@noad/core'
import { type Bounds, type ContentOptions, toSvgContent } from '@noad/render-svg'
import type { Element, Properties } from 'hast'
import { element, em } from './hast.ts'
import type { Settings } from './settings.ts'

export interface Canvas extends ContentOptions {
  readonly settings: Settings
}

/** Whether the line must end after the piece at an index. */
export const breaksAfter = (pieces: readonly Piece[], index: number): boolean =>
  pieces[index].penalty <= -10000 && index < pieces.length - 1

/**
 * The box of a picture: its top and bottom are rounded out, first to what a line of text takes anyway. Most formulas
 * then have the same box, which compresses well and rounds to pixels alike.
 */
export function frameOf({ top, bottom }: Bounds, left: number, right: number): Bounds {
  return {
    left,
    right,
    top: Math.min(-750, Math.floor(top / 50) * 50),
    bottom: Math.max(250, Math.ceil(bottom / 50) * 50),
  }
}

/** How a picture differs from one in a line of text. */
export interface Placement {
  /** The margin above and below. */
  readonly leading?: number
  /** How far it moves left, over what is before it, and down. */
  readonly back?: number
  readonly down?: number
  /** More declarations, each after a semicolon. */
  readonly style?: string
}

export function toPicture(drawing: Drawing, frame: Bounds, canvas: Canvas, placement: Placement = {}): Element {
  const { leading = 0, back = 0, down = 0, style = '' } = placement
  const { size, glyphs } = canvas.settings
  let content = toSvgContent(drawing, canvas)
  const advance = frame.right - frame.left
  // A view box without width draws nothing, as for a lap; a margin gives the room back.
  const width = advance < 100 ? 1000 : advance
  const height = frame.bottom - frame.top
  const spaced = width !== advance || back !== 0 || leading !== 0
  const margin = spaced ? `;margin:${em(leading)} ${em(advance - width)} ${em(leading)} ${em(-back)}` : ''
  const properties: Properties = {}

  // A link takes the keyboard's focus, so it cannot be hidden with the rest.
  if (content.some(isLink)) {
    properties.role = 'none'
    content = content.map((node) => (isLink(node) ? node : element('g', { ariaHidden: 'true' }, [node])))
  } else properties.ariaHidden = 'true'
  if (glyphs === 'formula') {
    // Feed readers drop styles.
    properties.xmlns = 'http://www.w3.org/2000/svg'
    properties.fill = 'currentColor'
    properties.width = em(width * size)
    properties.height = em(height * size)
  }
  // Unsetting undoes every reset of a site's, and leaves the picture inline, unclipped and as wide as its view box says.
  properties.style = `all:unset;fill:currentColor;font-size:${size}em${margin}${style};height:${em(height)};vertical-align:${em(-frame.bottom - down)}`
  properties.viewBox = `${frame.left} ${frame.top} ${width} ${height}`
  return element('svg', properties, content)
}

const isLink = (node: Element): boolean => node.tagName === 'a'

/** The room that a phone is sure to have for math, in a list or a quotation too, in ems of the text. */
export const NARROW = 14

export const mayOverflow = (width: number, { size }: Settings): boolean => width * size > NARROW * 1000
