import { BASE_SIZE, type Piece } from '@noad/core'
import { toUnits } from '@noad/render-svg'
import type { Element } from 'hast'
import { element, em } from './hast.ts'
import { boundsOfRun, type Canvas, frameOf, mayOverflow, toPicture, toRuns } from './picture.ts'

// About as long as a long word.
const RUN_LENGTH = 7 * BASE_SIZE

/** Pieces as pictures in a line of text, which the browser may break between them. */
export function toInline(pieces: readonly Piece[], canvas: Canvas): Element[] {
  const { settings } = canvas
  const nodes: Element[] = []
  for (const run of toRuns(pieces, RUN_LENGTH / settings.size)) {
    const bounds = boundsOfRun(run)
    if (mayOverflow(bounds.right - bounds.left, settings)) {
      // A box that scrolls clips its ink and has its baseline at the bottom.
      const frame = frameOf(bounds, bounds.left, bounds.right)
      const style = `display:inline-block;max-width:100%;overflow:auto hidden;vertical-align:${em(-frame.bottom * settings.size)}`
      nodes.push(element('span', { tabIndex: 0, style }, [toPicture(run, frame, canvas, ';display:block')]))
    } else nodes.push(toPicture(run, frameOf(bounds, 0, toUnits(run.width)), canvas))
    if (run.breaks) nodes.push(element('br', {}, []))
  }
  return nodes
}
