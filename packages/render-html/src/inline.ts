import type { Piece } from '@noad/core'
import { boundsOf, toUnits } from '@noad/render-svg'
import type { Element, ElementContent } from 'hast'
import { element, text } from './hast.ts'
import { toSources } from './hidden.ts'
import { wear } from './looks.ts'
import { breaksAfter, type Canvas, descentOf, mayOverflow, scrollStop, toPicture } from './picture.ts'
import { toRoot } from './root.ts'
import type { Settings } from './settings.ts'
import type { PageFormula } from './types.ts'

/** Pieces as pictures in a line of text, which the browser may break between them. */
export function toInline(pieces: readonly Piece[], formula: PageFormula, canvas: Canvas): Element {
  const { settings } = canvas
  const sources = toSources(formula, pieces.length, settings)
  const nodes: Element[] = []
  for (let index = 0; index < pieces.length; index++) {
    const { drawing, space } = pieces[index]
    const ink = boundsOf(drawing)
    const advance = toUnits(drawing.width + space)
    const children: ElementContent[] = sources.slice(index, index + 1)
    const isLast = index === pieces.length - 1
    if (mayOverflow(ink.right - ink.left, settings)) {
      // A box that scrolls clips its ink. It may fill its line, so it does not hold on to its neighbours.
      children.push(toPicture(drawing, { ...ink, right: Math.max(ink.right, advance) }, canvas))
      nodes.push(element('span', wear(scrollStop(), settings, 'scroller', descentOf(ink, settings)), children))
    } else {
      const right = pieces.length === 1 ? rounded(advance, settings) : advance
      const picture = toPicture(drawing, { left: 0, right, top: ink.top, bottom: ink.bottom }, canvas)
      children.push(...joined(picture, formula, index === 0, isLast))
      if (pieces.length === 1) return toRoot(children, 'inline', settings)
      nodes.push(element('span', wear({}, settings, 'piece'), children))
    }
    // Firefox needs to be told that it may break between two spans that do not wrap.
    if (!isLast) nodes.push(element(breaksAfter(pieces, index) ? 'br' : 'wbr', {}, []))
  }
  return toRoot(nodes, 'long', settings)
}

const WORD_JOINER = '\u2060'

/**
 * Keeps the line from breaking between a formula and the text that it touches, as in `$n$th`. WebKit needs the joiner
 * as text of the very span that does not wrap. A heading goes without, since its text makes its id.
 */
export function joined(node: Element, formula: PageFormula, isFirst: boolean, isLast: boolean): ElementContent[] {
  if (formula.heading) return [node]
  const nodes = isFirst && !formula.spaceBefore ? [text(WORD_JOINER), node] : [node]
  if (isLast && !formula.spaceAfter) nodes.push(text(WORD_JOINER))
  return nodes
}

// Browsers place a picture on whole pixels, which are three times as wide. Fewer different widths compress better.
const GRAIN = 20

const rounded = (width: number, { spell, size }: Settings): number =>
  spell ? (Math.round((width * size) / GRAIN) * GRAIN) / size : width
