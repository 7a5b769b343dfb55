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
      nodes.push(element('span', { tabIndex: 0, style }, [toPicture(drawing, frame, canvas, { block: true })]))
    } else nodes.push(toPicture(drawing, frameOf(bounds, 0, advance), canvas))
    if (breaksAfter(pieces, index)) nodes.push(element('br', {}, []))
  })
  return nodes
}
