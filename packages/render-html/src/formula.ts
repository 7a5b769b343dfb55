import type { Arrangement, Equation, MathError } from '@noad/core'
import { arrange } from '@noad/layout'
import { linkTexts, toMathmlElement, toPlainText } from '@noad/render-mathml'
import { type Shape, toUnits } from '@noad/render-svg'
import type { Element, ElementContent } from 'hast'
import { displayBox, toDisplay } from './display.ts'
import { element, text } from './hast.ts'
import { inlineBox, toInline } from './inline.ts'
import { type Canvas, mayOverflow, NARROW } from './picture.ts'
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

// Out of sight but not out of the accessibility tree. Its parent is positioned, so it cannot widen the page.
const HIDDEN = 'position:absolute;width:1px;height:1px;overflow:hidden;opacity:0'

export function toMarkup(equation: Equation, formula: PageFormula, settings: Settings): Markup {
  const { leqno, fleqn, glyphs, output } = settings
  // An annotation would be a second copy of the formula in a heading's text.
  const annotation = formula.heading ? undefined : formula.tex
  const math = toMathmlElement(equation, annotation, { hidden: true, leqno })
  let known: string | undefined
  const plain = (): string => (known ??= toPlainText(math))

  if (formula.textOnly) return { node: undefined, text: plain, shapes: [] }
  if (formula.reference) {
    const [href] = linkTexts(math).keys()
    const node = element(href === undefined ? 'span' : 'a', { className: ['noad-ref'] }, [text(plain())])
    if (href !== undefined) node.properties.href = href
    return { node, text: plain, shapes: [] }
  }

  // What fits any screen stays whole. A line of text is filled better by short pieces, a display by long ones.
  const { display } = equation
  const [wrapWidth, pieceWidth] = display ? [NARROW, NARROW] : [12, 9]
  const arrangement = arrange(equation, {
    wrapWidth: wrapWidth / settings.size,
    pieceWidth: pieceWidth / settings.size,
  })
  // MathML gives no name to the heading or link around it.
  const label = formula.heading || formula.naming ? plain() : undefined
  if (output === 'mathml') {
    const visible = toMathmlElement(equation, annotation, { leqno, fleqn })
    if (label !== undefined) visible.properties.ariaLabel = label
    return { node: mathmlBox(visible, equation, arrangement, settings), text: plain, shapes: [] }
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
  }
  const [first] = arrangement.blocks
  const inline = !display && first.tags.length === 0
  const node = inline ? inlineBox(toInline(first.pieces, canvas)) : toDisplay(arrangement, canvas)

  let spoken: ElementContent = math
  if (output === 'svg') spoken = text(plain())
  else if (formula.heading) spoken = element('math', { alttext: formula.tex }, [element('mtext', {}, [text(plain())])])
  if (spoken.type === 'element' && label !== undefined) spoken.properties.ariaLabel = label
  node.children.unshift(element('span', { style: HIDDEN }, [spoken]))
  return { node, text: plain, shapes }
}

/** Browsers do not break MathML, so what may be too wide scrolls. Our own layout tells how wide it is, roughly. */
function mathmlBox(math: Element, equation: Equation, arrangement: Arrangement, settings: Settings): Element {
  const { fleqn, size } = settings
  const wide = arrangement.blocks.some(({ pieces, tags }) => {
    const width = pieces.reduce((sum, { drawing, space }) => sum + drawing.width + space, tags[0]?.drawing.width ?? 0)
    return mayOverflow(toUnits(width), settings)
  })
  const styles = size === 1 ? [] : [`font-size:${size}em`]
  // Ink that leaves the box would be clipped by the one that scrolls.
  if (wide || equation.display) styles.push('padding:0.15em 0.1em')
  if (math.properties.style !== undefined) styles.push(math.properties.style as string, 'box-sizing:border-box')
  else if (equation.display && fleqn) styles.push('width:max-content;margin-left:2em')
  if (styles.length > 0) math.properties.style = styles.join(';')
  if (equation.display) return displayBox([math], arrangement.above, arrangement.below, wide, settings)
  const style = 'display:inline-flex;max-width:100%;overflow:auto hidden'
  return inlineBox([wide ? element('span', { tabIndex: 0, style }, [element('span', {}, [math])]) : math])
}

/** The source of a bad formula, marked by more than its colour. */
export function toErrorMarkup({ tex, display }: PageFormula, error: MathError, { errorColor }: Settings): Markup {
  // No one red can be read on both white and black, so the default leans towards the text's own colour.
  const color = errorColor ?? 'color-mix(in srgb,#f00 70%,currentColor)'
  const block = display ? 'display:block;margin:1em 0;' : ''
  const style = `${block}color:${color};font-family:monospace;text-decoration:underline dotted;white-space:pre-wrap;overflow-wrap:anywhere`
  const node = element('span', { className: ['noad-error'], dir: 'ltr', title: error.message, style }, [text(tex)])
  return { node, text: () => tex, shapes: [] }
}
