import type { Piece } from '@noad/core'
import { boundsOf, toUnits } from '@noad/render-svg'
import type { Element } from 'hast'
import { element, em } from './hast.ts'
import { breaksAfter, type Canvas, frameOf, mayOverflow, toPicture } from './picture.ts'

/** Pieces as pictures in a line of text, which the browser may break between them. */
export function toInline(pieces: readonly Piece[], canvas: Canvas): Element[] {
  const { settings } = canvas
  const nodes: Element[] = []
  pieces.forEach(({ drawing, space }, index) => {
    const bounds = boundsOf(drawing)
    const advance = toUnits(drawing.width + space)
    if (mayOverflow(bounds.right - bounds.left, settings)) {
      // A box that scrolls clips its ink and has its baseline at the bottom.
      const frame = frameOf(bounds, bounds.left, Math.max(bounds.right, advance))
      const style = `display:inline-block;max-width:100%;overflow:auto hidden;vertical-align:${em(-frame.bottom * settings.size)}`
      nodes.push(
        element('span', { tabIndex: 0, style }, [toPicture(drawing, frame, canvas, { style: ';display:block' })]),
      )
    } else nodes.push(toPicture(drawing, frameOf(bounds, 0, advance), canvas))
    if (breaksAfter(pieces, index)) nodes.push(element('br', {}, []))
  })
  return nodes
}

/**
 * A browser would break the line between a picture and the comma after it, unless the last one is told not to wrap.
 * A box that scrolls may fill its line, and must let go.
 */
export function inlineBox(children: Element[]): Element {
  const last = children.length - 1
  const holds = children[last]?.tagName === 'svg'
  if (holds && last > 0) children[last] = element('span', { style: 'white-space:nowrap' }, [children[last]])
  const style = holds && last === 0 ? 'white-space:nowrap;position:relative' : 'position:relative'
  return element('span', { className: ['noad'], dir: 'ltr', style }, children)
}
