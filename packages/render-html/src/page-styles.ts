import type { Element } from 'hast'
import type { Markup } from './formula.ts'
import { element, firstPicture, text } from './hast.ts'
import type { Settings } from './settings.ts'
import { MATH_FONTS_CSS, PAGE_CSS } from './stylesheets.ts'
import type { PageFormula } from './types.ts'

/**
 * Puts a page's `<style>`, or its link to the web fonts' stylesheet, into one of its formulas, and tells whether one
 * took it. A formula that may be left out is the last resort, and a heading never takes text.
 */
export function placeStyles(formulas: readonly PageFormula[], markups: readonly Markup[], settings: Settings): boolean {
  const { spell, link } = settings
  if (spell && link === undefined) return true
  const isLasting = (index: number): boolean => !formulas[index].transient && !formulas[index].heading
  if (link !== undefined) {
    // A reference in prose needs no styles, and inside a link only its text is kept.
    const isHost = ({ node }: Markup): boolean => node !== undefined && classOf(node) !== 'noad-ref'
    const host = (markups.find((markup, index) => isLasting(index) && isHost(markup)) ?? markups.find(isHost))?.node
    host?.children.unshift(element('link', { rel: ['stylesheet'], href: link }, []))
    return host !== undefined
  }

  // Tools that take a paragraph's text, as for a description, take the CSS too. So a display is best, and the end next.
  const last = (suits: (index: number) => boolean | undefined): Element | undefined =>
    markups.findLast(({ node }, index) => node !== undefined && suits(index) && classOf(node) === 'noad')?.node
  const host =
    last((index) => formulas[index].display && isLasting(index)) ??
    last(isLasting) ??
    last((index) => !formulas[index].heading)
  if (host === undefined) return false
  // Inside a picture it is valid anywhere, and a host that escapes its quotes does no harm.
  const parent = firstPicture(host) ?? host
  parent.children.push(
    element('style', {}, [text(settings.output === 'mathml' ? PAGE_CSS + MATH_FONTS_CSS : PAGE_CSS)]),
  )
  return true
}

const classOf = ({ properties }: Element): string => (properties.className as string[])[0]
