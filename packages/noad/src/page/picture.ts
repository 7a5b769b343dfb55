// A run of pieces as one <svg>. Lengths are user units, thousandths of the math's em, unless typed Scaled.
import type { Drawing, Piece, Scaled } from '@noad/core'
import { type Bounds, boundsOf, type ContentOptions, toSvgContent, toUnits } from '@noad/render-svg'
import type { Element, Properties } from 'hast'
import { element, em } from './hast.ts'
import type { Settings } from './options.ts'

export interface Canvas extends ContentOptions {
  readonly settings: Settings
}

/** Pieces that stay on one line. */
export interface Run {
  readonly parts: { readonly drawing: Drawing; readonly x: Scaled }[]
  /** With the space after it. */
  width: Scaled
  /** Whether the line must break after it. */
  breaks: boolean
}

const FORCED = -10000
const FORBIDDEN = 10000

/**
 * Groups pieces into runs, between which a line may break. An element for every piece would weigh much and gain
 * little, so a run ends at the best break point in its first `length`.
 */
export function toRuns(pieces: readonly Piece[], length: Scaled): Run[] {
  const runs: Run[] = []
  for (let start = 0; start < pieces.length; ) {
    const end = runEnd(pieces, start, length)
    const run: Run = { parts: [], width: 0, breaks: pieces[end].penalty <= FORCED && end < pieces.length - 1 }
    for (; start <= end; start++) {
      const { drawing, space } = pieces[start]
      run.parts.push({ drawing, x: run.width })
      run.width += drawing.width + (run.breaks && start === end ? 0 : space)
    }
    runs.push(run)
  }
  return runs
}

function runEnd(pieces: readonly Piece[], start: number, length: Scaled): number {
  let best = -1
  let width = 0
  for (let index = start; index < pieces.length; index++) {
    const { drawing, space, penalty } = pieces[index]
    width += drawing.width
    if (width > length && best >= 0) return best
    if (penalty <= FORCED) return index
    if (penalty < FORBIDDEN && (best < 0 || penalty <= pieces[best].penalty)) best = index
    width += space
  }
  return pieces.length - 1
}

export function boundsOfRun({ parts, width }: Run): Bounds {
  let left = 0
  let top = 0
  let right = toUnits(width)
  let bottom = 0
  for (const { drawing, x } of parts) {
    const bounds = boundsOf(drawing)
    left = Math.min(left, toUnits(x) + bounds.left)
    right = Math.max(right, toUnits(x) + bounds.right)
    top = Math.min(top, bounds.top)
    bottom = Math.max(bottom, bounds.bottom)
  }
  return { left, top, right, bottom }
}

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

/** `style` goes last, and so wins. */
export function toPicture(run: Run, frame: Bounds, canvas: Canvas, style = ''): Element {
  const { size, glyphs } = canvas.settings
  const { parts } = run
  let content =
    parts.length === 1
      ? toSvgContent(parts[0].drawing, canvas, parts[0].x)
      : parts.flatMap(({ drawing, x }) => toSvgContent(drawing, canvas, x))
  const advance = frame.right - frame.left
  // A view box without width draws nothing, as for a lap; a margin gives the room back.
  const width = advance < 100 ? 1000 : advance
  const height = frame.bottom - frame.top
  const margin = width === advance ? '0' : `0 ${em(advance - width)} 0 0`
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
  // These undo the usual resets, and the view box gives the width.
  properties.style = `display:inline;overflow:visible;fill:currentColor;max-width:none;width:auto;margin:${margin};font-size:${size}em;height:${em(height)};vertical-align:${em(-frame.bottom)}${style}`
  properties.viewBox = `${frame.left} ${frame.top} ${width} ${height}`
  return element('svg', properties, content)
}

const isLink = (node: Element): boolean => node.tagName === 'a'

/** Whether a width may be more than a phone has for it, in a list or a quotation. */
export const mayOverflow = (width: number, { size }: Settings): boolean => width * size > 13_000
