import type { Enclosure, FigureMark, Notation } from '@noad/core'
import type { Element } from 'hast'
import { type Context, lengthOf } from './context.ts'
import { addStyle, element, isToken, movedBy, row, saidAs, token } from './element.ts'
import { markLater } from './marks.ts'
import { standingFor } from './plain-text.ts'

export type Mark = Exclude<Notation, 'mirror'> | 'longDivision'

const strike = (direction: string): string =>
  `linear-gradient(to ${direction},transparent calc(50% - 0.04em),currentColor 50%,transparent calc(50% + 0.04em))`

const OUTLINE = 'outline:0.05em solid;outline-offset:-0.05em'

/**
 * `<menclose>` is what speech knows, but MathML Core leaves it out, and Chromium draws nothing for it. So CSS draws
 * each mark too, along the edges and diagonals where WebKit draws its own.
 */
const MARKS: Record<Mark, FigureMark> = {
  box: { notation: 'box', frame: OUTLINE },
  circle: { notation: 'circle', frame: `${OUTLINE};border-radius:50%` },
  actuarial: { notation: 'actuarial', frame: 'box-shadow:inset -0.05em 0.05em' },
  phasor: { notation: 'phasorangle' },
  longDivision: { notation: 'longdiv' },
  upStrike: { notation: 'updiagonalstrike', strike: strike('top left') },
  upArrow: { notation: 'updiagonalstrike', strike: strike('top left') },
  downStrike: { notation: 'downdiagonalstrike', strike: strike('top right') },
  horizontalStrike: { notation: 'horizontalstrike', strike: strike('top') },
}

export function enclosed(content: Element, names: readonly Mark[], context: Context, padding = '0.12em'): Element {
  if (context.visible && (names.includes('phasor') || names.includes('longDivision')))
    return withSign(content, names, context, padding)
  const marks = names.map((name) => MARKS[name])
  return withMarks(content, marks, context, padding)
}

export function withMarks(
  content: Element,
  marks: readonly FigureMark[],
  context: Context,
  padding = '0.12em',
): Element {
  // Speech says "crossed out" for one stroke, and spells out the names of two.
  const spoken = marks.includes(MARKS.upStrike) ? marks.filter((mark) => mark !== MARKS.downStrike) : marks
  const node = element('menclose', [content], { notation: spoken.map(({ notation }) => notation).join(' ') })
  if (!context.visible) return node
  const frames = marks.flatMap(({ frame }) => frame ?? [])
  const strikes = marks.flatMap(({ strike }) => strike ?? [])
  // Firefox's own lines, which some fonts make very thick, have the colour of this property.
  const inner = element('mrow', [content], { style: '-webkit-text-fill-color:currentColor' })
  node.children = [frames.length > 0 ? addStyle(inner, `padding:${padding}`) : inner]
  const background = strikes.length === 0 ? [] : [`background-image:${strikes.join(',')}`]
  return addStyle(
    node,
    [...frames, ...background, 'print-color-adjust:exact;-webkit-text-fill-color:transparent'].join(';'),
  )
}

/** Engines give these two marks shapes of their own, which CSS cannot follow. So each is a sign and a line. */
function withSign(content: Element, names: readonly Mark[], context: Context, padding: string): Element {
  const phasor = names.includes('phasor')
  const mark = token('mo', phasor ? '∠' : ')', { stretchy: 'false', lspace: '0', rspace: '0' })
  const sign = standingFor(phasor ? mark : saidAs(mark, '⟌'))
  const node = element('mrow', [sign, content], { style: `border-${phasor ? 'bottom' : 'top'}:0.05em solid` })
  const others = names.filter((name) => name !== (phasor ? 'phasor' : 'longDivision'))
  return others.length === 0 ? node : enclosed(node, others, context, padding)
}

const hasOwnColor = (node: Element): boolean =>
  node.properties.mathcolor !== undefined || (!isToken(node) && (node.children as Element[]).every(hasOwnColor))

// WebKit takes the percentages of a transform from a box of no size, so this turns about the edge and is moved back.
const MIRROR = 'transform-origin:0 0;transform:scaleX(-1)'

export function fromEnclosure(
  enclosure: Enclosure,
  content: Element | undefined,
  context: Context,
): Element | undefined {
  const { notations, background, paint } = enclosure
  const marks = notations.filter((notation) => notation !== 'mirror')
  context.found.unusual = true
  if (!context.visible) return content && marks.length > 0 ? markLater(content, marks) : content
  const padding = lengthOf(Math.max(0, enclosure.padding), context)
  let node = content ?? row([])
  if (marks.length < notations.length) node = movedBy(1, element('mrow', [node], { style: MIRROR }))
  if (marks.length > 0) node = enclosed(node, marks, context, padding)
  else if (enclosure.padding > 0 && notations.length === 0)
    node = element('mrow', [node], { style: `padding:${padding}` })
  else node = element('mrow', [node])
  if (paint?.color !== undefined && marks.length > 0) {
    if (hasOwnColor(node)) node.properties.mathcolor = paint.color
    // An engine's own frame would have the colour of the text.
    else addStyle(node, `outline-color:${paint.color}`).tagName = 'mrow'
    if (node.tagName === 'mrow') delete node.properties.notation
  }
  if (background !== undefined) node.properties.mathbackground = background
  return node
}
