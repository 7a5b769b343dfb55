import type { Equation } from '@noad/core'
import { arrange } from '@noad/layout'
import { linkTexts, toMathmlElement, toPlainText } from '@noad/render-mathml'
import type { Shape } from '@noad/render-svg'
import type { Element, ElementContent } from 'hast'
import { toDisplay } from './display.ts'
import { element, text } from './hast.ts'
import { toIndexed, toSources, toSpoken } from './hidden.ts'
import { toInline } from './inline.ts'
import { wear } from './looks.ts'
import { mathmlBox } from './mathml.ts'
import { type Canvas, NARROW, toPageContent } from './picture.ts'
import { toReference } from './reference.ts'
import type { Settings } from './settings.ts'
import type { PageFormula } from './types.ts'

/** A formula's markup, and the shapes that must be defined for it. */
export interface Markup {
  readonly node: Element | undefined
  /** Made on demand: only headings, links and the like ask for it. */
  readonly text: () => string
  readonly shapes: readonly Shape[]
}

export const NO_MARKUP: Markup = { node: undefined, text: () => '', shapes: [] }

export function toMarkup(equation: Equation, formula: PageFormula, settings: Settings): Markup {
  const { leqno, fleqn, glyphs, output } = settings
  // An annotation would be a second copy of the formula in a heading's text.
  const annotation = formula.heading ? undefined : formula.tex
  const math = toMathmlElement(equation, annotation, { hidden: true, leqno })
  let known: string | undefined
  const plain = (): string => (known ??= toPlainText(math))

  if (formula.textOnly) return { node: undefined, text: plain, shapes: [] }
  if (formula.reference) return { node: toReference(plain(), linkTexts(math)), text: plain, shapes: [] }

  // What fits any screen stays whole. A line of text is filled better by short pieces, a display by long ones.
  const { display } = equation
  const arrangement = arrange(equation, {
    wrapWidth: (display ? NARROW : 12) / settings.size,
    pieceWidth: (display ? NARROW : 9) / settings.size,
  })
  // MathML gives no name to the heading or link around it.
  const label = formula.heading || formula.naming ? plain() : undefined
  if (output === 'mathml') {
    const visible = toMathmlElement(equation, annotation, { leqno, fleqn })
    if (label !== undefined) visible.properties.ariaLabel = label
    const node = mathmlBox(visible, formula, arrangement, settings)
    const indexed = formula.heading ? undefined : toIndexed(visible, formula.tex, plain, settings)
    if (indexed) node.children.unshift(indexed, ...toSources(formula, 1, settings))
    else wear(visible.properties, settings, 'selectable')
    return { node, text: plain, shapes: [] }
  }

  const shapes: Shape[] = []
  const base = typeof glyphs === 'string' ? '#' : `${glyphs.url}#`
  const share = (shape: Shape): string => {
    shapes.push(shape)
    return base + shape.id
  }
  let links: Map<string, string> | undefined
  const linkText = (href: string): string | undefined => {
    links ??= linkTexts(math)
    return links.get(href)
  }
  const canvas: Canvas = {
    settings,
    share: glyphs === 'formula' ? undefined : share,
    compactIds: typeof glyphs === 'object',
    linkText,
    spell: settings.spell,
    // Letters in a picture would be part of a heading's text, and so of its id.
    shareText: formula.heading,
    page: toPageContent(settings),
  }
  const first = arrangement.blocks[0]
  const inline = !display && first.tags.length === 0
  const node = inline ? toInline(first.pieces, formula, canvas) : toDisplay(arrangement, canvas)
  if (!inline) node.children.unshift(...toSources(formula, 1, settings))

  let spoken: ElementContent = math
  if (output === 'svg') spoken = text(plain())
  else if (formula.heading) spoken = element('math', { alttext: formula.tex }, [element('mtext', {}, [text(plain())])])
  if (spoken.type === 'element' && label !== undefined) spoken.properties.ariaLabel = label
  const hidden = toSpoken(spoken, formula, settings)
  const indexed = output === 'svg' || formula.heading ? undefined : toIndexed(hidden, formula.tex, plain, settings)
  node.children = indexed ? [hidden, indexed, ...node.children] : [hidden, ...node.children]
  return { node, text: plain, shapes }
}
