import type { Drawing, PlacedGlyph } from '@noad/core'
import type { Element } from 'hast'
import { boundsOf, EMPTY_DRAWING, toUnits } from './bounds.ts'
import { element, xmlSafe } from './element.ts'

/** The runs of neighbouring glyphs that lead to each address. Other things may stand between two of them. */
export function linkedRuns({ glyphs }: Drawing): Map<string, PlacedGlyph[][]> {
  const byAddress = new Map<string, PlacedGlyph[][]>()
  glyphs.forEach((placed, index) => {
    const href = placed.paint?.href
    if (href === undefined) return
    const runs = byAddress.get(href) ?? []
    byAddress.set(href, runs)
    if (glyphs[index - 1]?.paint?.href === href) runs[runs.length - 1].push(placed)
    else runs.push([placed])
  })
  return byAddress
}

/** A link, with an unpainted rectangle over each run so that the gaps between its glyphs take a click too. */
export const toLink = (href: string, name: string | undefined, runs: readonly PlacedGlyph[][]): Element =>
  element('a', { href: xmlSafe(href), ariaLabel: xmlSafe(name || href) }, runs.map(toArea))

function toArea(run: readonly PlacedGlyph[]): Element {
  const { x, y } = run[0]
  const glyphs = run.map((placed) => ({ ...placed, x: placed.x - x, y: placed.y - y }))
  const { left, top, right, bottom } = boundsOf({ ...EMPTY_DRAWING, glyphs })
  return element('rect', {
    x: `${left + toUnits(x)}`,
    width: `${right - left}`,
    y: `${top + toUnits(y)}`,
    height: `${bottom - top}`,
    fill: 'none',
    pointerEvents: 'all',
  })
}
