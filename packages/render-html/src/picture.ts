// A drawing as one <svg> of a page. Its user units are thousandths of the math's em.
import type { Drawing, Piece } from '@noad/core'
import { type Bounds, type ContentOptions, type PageContent, toSvgContent } from '@noad/render-svg'
import type { Element, Properties } from 'hast'
import { element, em } from './hast.ts'
import { addClass, addStyle, STEP, thinRuleCss, wear } from './looks.ts'
import type { Settings } from './settings.ts'

export interface Canvas extends ContentOptions {
  readonly settings: Settings
}

export const toPageContent = (settings: Settings): PageContent => ({
  thinRule(properties, thickness) {
    const upright = Number(properties.height) > thickness
    if (!settings.spell) properties.style = thinRuleCss(em(thickness * settings.size), upright)
    else (upright ? addClass(properties, 'noad-upright') : properties).fontSize = em(thickness * settings.size)
  },
  keepColor: (properties) => void wear(properties, settings, 'backed'),
})

/** Whether the line must end after the piece at an index. */
export const breaksAfter = (pieces: readonly Piece[], index: number): boolean =>
  pieces[index].penalty <= -10000 && index < pieces.length - 1

/** A length in user units as one of the page's, rounded up to a step. */
export const toSteps = (units: number, { size }: Settings): number => Math.ceil((units * size) / STEP - 1e-6) * STEP

/** How far below the baseline the picture of some ink reaches, in thousandths of the text's em. */
export const descentOf = (ink: Bounds, settings: Settings): number =>
  toSteps(Math.max(ink.bottom, LINE_DESCENT), settings)

// What a line of math takes anyway. Most formulas then have the same box, which compresses well.
const LINE_ASCENT = 750
const LINE_DESCENT = 250

/** A picture on the baseline, from `frame`'s left to its right, and at least as high. `down` lowers the drawing. */
export function toPicture(drawing: Drawing, frame: Bounds, canvas: Canvas, down = 0): Element {
  const { settings } = canvas
  const above = toSteps(Math.max(-frame.top - down, LINE_ASCENT), settings)
  const below = descentOf(down === 0 ? frame : { ...frame, bottom: frame.bottom + down }, settings)
  const top = -Math.round(above / settings.size) - down
  const bottom = Math.round(below / settings.size) - down
  const picture = toSvg(drawing, frame.left, frame.right, top, bottom, canvas)
  wear(picture.properties, settings, 'picture', above, below)
  return picture
}

/** A picture of exactly `frame`, which stands at the top of its line, so that such lines join up. */
export function toRowPicture(drawing: Drawing, { left, right, top, bottom }: Bounds, canvas: Canvas): Element {
  const { settings } = canvas
  const picture = toSvg(drawing, left, right, top, bottom, canvas)
  const { properties } = picture
  properties.height = em((bottom - top) * settings.size)
  if (settings.spell === undefined) addStyle(properties, `height:${properties.height}`)
  wear(properties, settings, 'row')
  return picture
}

// The width sets the scale, so it must be many times what a browser rounds it by. A margin gives the room back.
const LEAST_WIDTH = 200

function toSvg(drawing: Drawing, left: number, right: number, top: number, bottom: number, canvas: Canvas): Element {
  const { settings } = canvas
  const { size, glyphs, spell } = settings
  let content = toSvgContent(drawing, canvas)
  const advance = right - left
  const spare = advance < LEAST_WIDTH ? toSteps(1000 - advance, settings) : 0
  const width = advance + Math.round(spare / size)
  const properties: Properties = {}

  // A link takes the keyboard's focus, so it cannot be hidden with the rest.
  if (content.some(isLink)) {
    properties.role = 'none'
    content = content.map((node) => (isLink(node) ? node : element('g', { ariaHidden: 'true' }, [node])))
  } else properties.ariaHidden = 'true'
  if (glyphs === 'formula') {
    properties.xmlns = 'http://www.w3.org/2000/svg'
    properties.fill = 'currentColor'
  }
  // Where styles are dropped, the width and the view box still give the size.
  properties.width = em(width * size)
  if (glyphs === 'formula') properties.height = em((bottom - top) * size)
  properties.viewBox = `${left} ${top} ${Math.round(width)} ${bottom - top}`
  // Unsetting undoes every reset of a site's, and leaves the picture inline and unclipped.
  if (spell === undefined) properties.style = `all:unset;fill:currentColor;width:${properties.width}`
  const picture = element('svg', properties, content)
  if (spare > 0) wear(properties, settings, 'lap', -spare)
  return picture
}

const isLink = (node: Element): boolean => node.tagName === 'a'

/** The room that a phone is sure to have for math, in a list or a quotation too, in ems of the text. */
export const NARROW = 14

export const mayOverflow = (width: number, { size }: Settings): boolean => width * size > NARROW * 1000

/** What makes a box that scrolls a stop for the keyboard, with a name to announce. */
export const scrollStop = (): Properties => ({ tabIndex: 0, role: 'group', ariaLabel: 'Formula' })
