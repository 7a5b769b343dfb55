import { defineShape } from '@noad/render-svg'
import type { Element } from 'hast'
import type { Markup } from './formula.ts'
import { element, firstPicture } from './hast.ts'
import { wear } from './looks.ts'
import type { Settings } from './settings.ts'
import type { PageFormula } from './types.ts'

/**
 * Defines each shape that is not in `defined` yet in the first formula that uses it, so that a page cut short keeps its
 * glyphs. A formula that may be left out, or a heading, which themes lift out and copy, leaves that to the formula
 * before it. Returns an element with the shapes for which there is none.
 */
export function placeDefinitions(
  formulas: readonly PageFormula[],
  markups: readonly Markup[],
  defined: Set<string>,
  settings: Settings,
): Element | undefined {
  // With web fonts, most pages have no shapes.
  if (markups.every(({ shapes }) => shapes.length === 0)) return undefined
  const properties = wear(
    { className: ['noad-glyphs'], ariaHidden: 'true', width: '0', height: '0' },
    settings,
    'glyphs',
  )
  const start = element('svg', properties, [])
  let host = start
  let defs: Element | undefined
  markups.forEach(({ node, shapes }, index) => {
    const { transient, heading } = formulas[index]
    if (node !== undefined && !transient && !heading && (settings.spell ? firstPicture(node) : shapes.length > 0)) {
      host = node
      defs = undefined
    }
    for (let at = 0; at < shapes.length; at++) {
      const shape = shapes[at]
      if (defined.has(shape.id)) continue
      if (defs === undefined) {
        defs = element('defs', {}, [])
        firstPicture(host)?.children.unshift(defs)
      }
      defs.children.push(...defineShape(shape, defined))
    }
  })
  return start.children.length > 0 ? start : undefined
}
