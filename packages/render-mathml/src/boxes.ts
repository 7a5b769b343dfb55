import {
  BASE_SIZE,
  type Box,
  type Enclosure,
  type HorizontalItem,
  type Notation,
  type Paint,
  type Rule,
  type Style,
  type Text,
  type VBox,
} from '@noad/core'
import type { Element, Text as TextNode } from 'hast'
import { character } from './characters.ts'
import { type Context, sameStyle, styleProperties } from './context.ts'
import { alike, element, em, painted, row, textOf, token } from './element.ts'
import { fromList, fromSpace } from './list.ts'
import { fromAlignment, stack } from './table.ts'

export function fromBox(box: Box, style: Style, context: Context): Element | undefined {
  if (box.type === 'alignment') return fromAlignment(box, context)
  if (box.type === 'enclosure') return fromEnclosure(box, style, context)
  if (box.type === 'vbox') return fromVBox(box, style, context)
  if (box.phantom && !context.visible) return undefined
  const nodes = fromItems(box.list, style, context)
  if (nodes.length === 0) return undefined
  const content = box.phantom ? element('mphantom', nodes) : row(nodes)
  if (!context.visible) return content

  const properties: Record<string, string> = {}
  if (box.to !== undefined) properties.width = em(Math.max(0, box.to))
  if (box.height !== undefined) properties.height = em(Math.max(0, box.height))
  if (box.depth !== undefined) properties.depth = em(Math.max(0, box.depth))
  if (box.shift !== 0) properties.voffset = em(-box.shift)
  if (Object.keys(properties).length === 0) return content
  // A lap: glue that gives on the left pushes the content out of the box, by half if there is some on the right too.
  if (box.to === 0 && isFill(box.list[0])) {
    const lap = `transform:translateX(${isFill(box.list.at(-1)) ? -50 : -100}%)`
    return element('mpadded', [element('mrow', [content], { style: lap })], properties)
  }
  return element('mpadded', [content], properties)
}

const isFill = (item: HorizontalItem | undefined): boolean => item?.type === 'space' && item.glue.shrinkOrder > 0

/** A horizontal list. Neighbouring words, and the spaces around them, make one `<mtext>`. */
export function fromItems(items: readonly HorizontalItem[], style: Style, context: Context): Element[] {
  const nodes: Element[] = []
  let open: Element | undefined
  const addText = (text: string, paint: Paint | undefined, font?: Text): void => {
    const node = painted(token('mtext', text), paint)
    const css = context.visible && font ? textCss(font) : ''
    if (css !== '') node.properties.style = css
    if (open !== undefined && open === nodes.at(-1) && (text === ' ' || alike(open, node))) {
      ;(open.children[0] as TextNode).value += textOf(node)
    } else {
      open = node
      nodes.push(node)
    }
  }
  const hasText = items.some(({ type }) => type === 'text')

  for (const item of items) {
    let node: Element | undefined
    if (item.type === 'text') addText(withLigatures(item), item.paint, item)
    else if (item.type === 'fontChar') {
      if (item.unicode !== 0) addText(character(item.unicode), item.paint)
    } else if (item.type === 'textAccent') {
      const mark = item.accent.unicode === 0 ? '' : character(item.accent.unicode)
      addText((item.base.text + mark).normalize(), item.base.paint, item.base)
    } else if (item.type === 'space') {
      const { width } = item.glue
      if (hasText && item.kind === 'glue' && width > 0 && width < BASE_SIZE * 0.6) addText(' ', undefined)
      else node = fromSpace(item, context)
    } else if (item.type === 'rule') node = fromRule(item, context)
    else if (item.type === 'formula') {
      const inner = item.style === 'inherit' ? style : item.style
      const list = fromList(item.list, inner, context)
      if (list.length === 0) continue
      node = context.visible && !sameStyle(inner, style) ? element('mstyle', list, styleProperties(inner)) : row(list)
    } else if (item.type !== 'penalty' && item.type !== 'italicCorrection') node = fromBox(item, style, context)
    if (node !== undefined) nodes.push(node)
  }
  // A browser drops ordinary spaces at the ends of a token.
  for (const node of hasText ? nodes : []) {
    if (node.tagName === 'mtext') (node.children[0] as TextNode).value = textOf(node).replace(/^ | $/g, '\u00a0')
  }
  return nodes
}

const LIGATURES: Record<string, string> = { '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘' }

/** Dashes and quotes as TeX's fonts set them. */
const withLigatures = ({ text, style }: Text): string =>
  style.family === 'mono' ? text : text.replace(/---?|``?|''/g, (match) => LIGATURES[match])

function textCss({ style: { family, bold, shape } }: Text): string {
  const declarations: string[] = []
  if (family !== 'roman') declarations.push(`font-family:${family === 'sans' ? 'sans-serif' : 'monospace'}`)
  if (bold) declarations.push('font-weight:bold')
  if (shape !== 'upright') declarations.push(shape === 'smallcaps' ? 'font-variant:small-caps' : 'font-style:italic')
  return declarations.join(';')
}

export function fromRule({ width = 0, height = 0, depth = 0, paint }: Rule, context: Context): Element | undefined {
  if (!context.visible || height + depth <= 0) return undefined
  const properties = { width: em(Math.max(0, width)), height: em(Math.max(0, height)), depth: em(Math.max(0, depth)) }
  const fill = width > 0 ? { mathbackground: paint?.color ?? 'currentColor' } : {}
  return element('mspace', [], { ...properties, ...fill })
}

function fromVBox({ list }: VBox, style: Style, context: Context): Element | undefined {
  const lines = list.flatMap((item) =>
    item.type === 'space' || item.type === 'rule' ? [] : (fromBox(item, style, context) ?? []),
  )
  return lines.length < 2 ? lines[0] : stack(lines, style, context)
}

const strike = (direction: string): string =>
  `linear-gradient(to ${direction},transparent calc(50% - 0.04em),currentColor 50%,transparent calc(50% + 0.04em))`

// MathML Core has no <menclose>; it leaves these to CSS.
const STRIKES: Partial<Record<Notation, string>> = {
  upStrike: strike('top left'),
  upArrow: strike('top left'),
  downStrike: strike('top right'),
  horizontalStrike: strike('top'),
}
const FRAMES: Partial<Record<Notation, string>> = {
  box: 'border:0.05em solid',
  circle: 'border:0.05em solid;border-radius:50%',
  actuarial: 'border-top:0.05em solid;border-right:0.05em solid',
  phasor: 'border-bottom:0.05em solid;border-left:0.05em solid',
  mirror: 'transform:scaleX(-1)',
}

function fromEnclosure(enclosure: Enclosure, style: Style, context: Context): Element | undefined {
  const { notations, padding, background, paint } = enclosure
  const content = fromBox(enclosure.content, style, context)
  if (!context.visible) return content
  const declarations = notations.flatMap((notation) => FRAMES[notation] ?? [])
  const strikes = notations.flatMap((notation) => STRIKES[notation] ?? [])
  if (strikes.length > 0) declarations.push(`background-image:${strikes.join(',')}`)
  else if (padding > 0) declarations.push(`padding:${em(padding)}`)
  if (paint?.color !== undefined) declarations.push(`border-color:${paint.color}`)
  const node = element('mrow', content ? [content] : [])
  if (declarations.length > 0) node.properties.style = declarations.join(';')
  if (background !== undefined) node.properties.mathbackground = background
  return node
}
