import type { Piece } from '@noad/core'
import { boundsOf, toUnits } from '@noad/render-svg'
import type { Element, Properties } from 'hast'
import { element } from './hast.ts'
import { toSource, toSources } from './hidden.ts'
import { addClass, type LookName, wear } from './looks.ts'
import { breaksAfter, type Canvas, descentOf, mayOverflow, scrollStop, toBreak, toPicture } from './picture.ts'
import type { Settings } from './settings.ts'

/** Pieces as pictures in a line of text, which the browser may break between them. */
export function toInline(pieces: readonly Piece[], source: string | undefined, canvas: Canvas): Element {
  const { settings } = canvas
  const sources =
    source === undefined
      ? []
      : pieces.length === 1
        ? [toSource(source, settings)]
        : toSources(source, pieces.length, settings)
  const nodes: Element[] = []
  for (const [index, { drawing, space }] of pieces.entries()) {
    const ink = boundsOf(drawing)
    const advance = toUnits(drawing.width + space)
    const children = sources.slice(index, index + 1)
    if (mayOverflow(ink.right - ink.left, settings)) {
      // A box that scrolls clips its ink. It may fill its line, so it does not hold on to its neighbours.
      const picture = toPicture(drawing, { ...ink, right: Math.max(ink.right, advance) }, canvas)
      nodes.push(
        element('span', wear(scrollStop(), settings, 'scroller', descentOf(ink, settings)), [...children, picture]),
      )
    } else {
      children.push(
        toPicture(
          drawing,
          {
            left: 0,
            right: pieces.length === 1 ? rounded(advance, settings) : advance,
            top: ink.top,
            bottom: ink.bottom,
          },
          canvas,
        ),
      )
      if (pieces.length === 1) return inlineBox(children, 'inline', settings)
      const properties = wear({}, settings, 'piece')
      if (index === 0) addClass(properties, 'noad-first')
      if (index === pieces.length - 1) addClass(properties, 'noad-last')
      nodes.push(element('span', properties, children))
    }
    if (breaksAfter(pieces, index)) nodes.push(toBreak(settings))
  }
  return inlineBox(nodes, 'long', settings)
}

// Browsers place a picture on whole pixels, which are three times as wide. Fewer different widths compress better.
const GRAIN = 20

const rounded = (width: number, { spell, size }: Settings): number =>
  spell ? (Math.round((width * size) / GRAIN) * GRAIN) / size : width

export function rootProperties(className: string[], { spell }: Settings): Properties {
  return spell ? { className } : { className, dir: 'ltr' }
}

export const inlineBox = (children: Element[], look: LookName, settings: Settings): Element =>
  element('span', wear(rootProperties(['noad'], settings), settings, look), children)
