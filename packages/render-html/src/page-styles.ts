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
  const nodeAt = (index: number): Element => markups[index].node as Element
  const isLasting = (index: number): boolean => !formulas[index].transient && !formulas[index].heading
  // A reference in prose needs no styles, and inside a link only its text is kept.
  const hosts = [...markups.keys()].filter((index) => markups[index].node && !isReference(nodeAt(index)))
  if (link !== undefined) {
    const host = hosts.find(isLasting) ?? hosts[0]
    if (host !== undefined) nodeAt(host).children.unshift(element('link', { rel: ['stylesheet'], href: link }, []))
    return host !== undefined
  }

  // Tools that take a paragraph's text, as for a description, take the CSS too. So a display is best, and the end next.
  const possible = hosts.filter((index) => !formulas[index].heading && isFormula(nodeAt(index)))
  const lasting = possible.filter(isLasting)
  const host = lasting.findLast((index) => formulas[index].display) ?? lasting.at(-1) ?? possible.at(-1)
  if (host === undefined) return false
  // Inside a picture it is valid anywhere, and a host that escapes its quotes does no harm.
  const parent = firstPicture(nodeAt(host)) ?? nodeAt(host)
  parent.children.push(
    element('style', {}, [text(settings.output === 'mathml' ? PAGE_CSS + MATH_FONTS_CSS : PAGE_CSS)]),
  )
  return true
}

const classOf = ({ properties }: Element): string => (properties.className as string[])[0]
const isFormula = (node: Element): boolean => classOf(node) === 'noad'
const isReference = (node: Element): boolean => classOf(node) === 'noad-ref'
