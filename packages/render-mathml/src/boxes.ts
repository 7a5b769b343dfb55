import {
  BASE_SIZE,
  type Box,
  BROWSER_BIDI,
  type Directed,
  type Figure,
  type Formula,
  type HBox,
  type HorizontalItem,
  type Paint,
  Style,
  type Text,
  type VBox,
} from '@noad/core'
import type { Element, Text as TextNode } from 'hast'
import { character } from './characters.ts'
import { type Context, em, inEms, lengthOf, sameStyle, sizeOf, styleProperties } from './context.ts'
import { directedRow, joinedText, keepingSpaces } from './directions.ts'
import { addStyle, alike, element, LEAST, movedBy, painted, row, saidAs, textOf, token } from './element.ts'
import { fromEnclosure, withMarks } from './enclosure.ts'
import { fromList, fromSpace } from './list.ts'
import { fromRule } from './rule.ts'
import { fromAlignment, stack } from './table.ts'

export function fromBox(box: Box, style: Style, context: Context): Element | undefined {
  if (box.type === 'alignment') return fromAlignment(box, context)
  if (box.type === 'enclosure') return fromEnclosure(box, fromBox(box.content, style, context), context)
  if (box.type === 'figure') return fromFigure(box, style, context)
  if (box.type === 'vbox') return fromVBox(box, style, context)
  if (box.phantom && !context.visible) return undefined
  const nodes = fromItems(box.list, style, context)
  if (nodes.length === 0) return undefined
  const content = box.phantom ? element('mphantom', nodes) : row(nodes)
  return context.visible ? packed(content, box, context) : content
}

function fromFigure({ boxes, meant, shown, css, marks }: Figure, style: Style, context: Context): Element {
  const from = (list: Figure['meant']): Element => {
    const node = row(list ? fromList(list, style, context) : fromItems(boxes, style, context))
    return marks ? withMarks(node, marks, context) : node
  }
  if (!context.visible) return from(meant)
  const node = shown ? saidAs(from(shown), element('mrow', [from(meant)])) : from(meant)
  return css ? element('mrow', [node], { style: css }) : node
}

function packed(content: Element, { to, height, depth, shift, list }: HBox, context: Context): Element {
  const properties: Record<string, string> = {}
  if (to !== undefined) properties.width = em(Math.max(LEAST, inEms(to, context)))
  if (height !== undefined) properties.height = em(Math.max(LEAST, inEms(height, context)))
  if (depth !== undefined) properties.depth = lengthOf(Math.max(0, depth), context)
  if (shift !== 0) properties.voffset = lengthOf(-shift, context)
  if (Object.keys(properties).length === 0) return content
  if (to === undefined || !isFill(list[0])) return element('mpadded', [content], properties)
  // Glue that gives on the left puts the content's end at the box's, or its middle if there is some on the right too.
  const share = isFill(list.at(-1)) ? 0.5 : 1
  if (to <= 0) return movedBy(-share, content, properties)
  return element('mpadded', [movedBy(-share, content)], { ...properties, lspace: lengthOf(to * share, context) })
}

const isFill = (item: HorizontalItem | undefined): boolean =>
  item?.type === 'space' && (item.glue.shrinkOrder > 0 || item.glue.stretchOrder > 0)

/** A horizontal list. Neighbouring words, and the spaces around them, make one `<mtext>`. */
export function fromItems(items: readonly HorizontalItem[], style: Style, context: Context): Element[] {
  // A listener needs only the order of reading.
  const directed = context.visible ? (context.environment.bidi ?? BROWSER_BIDI).directions(items) : undefined
  const hasText = directed !== undefined || items.some(({ type }) => type === 'text')
  const nodes = fromLevel(directed ?? items, false, hasText, style, context)
  return directed ? joinedText(nodes, false) : hasText ? keepingSpaces(nodes) : nodes
}

function fromLevel(items: Directed, rightToLeft: boolean, hasText: boolean, style: Style, context: Context): Element[] {
  const nodes: Element[] = []
  let open: Element | undefined
  const addText = (text: string, paint: Paint | undefined, font?: Text): void => {
    const node = painted(token('mtext', text), paint)
    if (paint?.embolden) context.found.unusual = true
    const css = context.visible && font ? textCss(font, style, context) : ''
    if (css !== '') node.properties.style = css
    if (open !== undefined && open === nodes.at(-1) && (text === ' ' || alike(open, node))) {
      ;(open.children[0] as TextNode).value += textOf(node)
    } else {
      open = node
      nodes.push(node)
    }
  }

  for (const item of items) {
    let node: Element | undefined
    if (!('type' in item)) nodes.push(directedRow(fromLevel(item, !rightToLeft, true, style, context), !rightToLeft))
    else if (item.type === 'text') addText(withLigatures(item), item.paint, item)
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
    else if (item.type === 'formula') node = fromFormula(item, style, context)
    else if (item.type !== 'penalty' && item.type !== 'italicCorrection') node = fromBox(item, style, context)
    if (node !== undefined) nodes.push(rightToLeft ? element('mrow', [node], { dir: 'ltr' }) : node)
  }
  return nodes
}

function fromFormula({ list, style: own, environment }: Formula, style: Style, context: Context): Element | undefined {
  const inner = own === 'inherit' ? style : own
  let nodes = fromList(list, inner, environment === context.environment ? context : { ...context, environment })
  if (nodes.length === 0) return undefined
  const { mathDirection } = environment.settings
  if (mathDirection !== context.environment.settings.mathDirection) {
    nodes = [element('mrow', nodes, { dir: mathDirection === 1 ? 'rtl' : 'ltr' })]
  }
  if (!context.visible) return row(nodes)
  const node = sameStyle(inner, style) ? row(nodes) : element('mstyle', nodes, styleProperties(inner))
  const size = fontSize(sizeOf(environment, Style.text) / sizeOf(context.environment, Style.text))
  return size === undefined ? node : addStyle(element('mrow', [node]), size)
}

const fontSize = (ratio: number): string | undefined =>
  Math.abs(ratio - 1) < 0.05 ? undefined : `font-size:${Math.round(ratio * 100)}%`

const LIGATURES: Record<string, string> = { '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘' }

/** Dashes and quotes as TeX's fonts set them. */
const withLigatures = ({ text, style }: Text): string =>
  style.family === 'mono' ? text : text.replace(/---?|``?|''/g, (match) => LIGATURES[match])

function textCss({ font, style: { family, bold, shape } }: Text, style: Style, { environment }: Context): string {
  const size = fontSize(font.size / sizeOf(environment, style))
  const declarations = size === undefined ? [] : [size]
  if (family !== 'roman') declarations.push(`font-family:${family === 'sans' ? 'sans-serif' : 'monospace'}`)
  if (bold) declarations.push('font-weight:bold')
  if (shape !== 'upright') declarations.push(shape === 'smallcaps' ? 'font-variant:small-caps' : 'font-style:italic')
  return declarations.join(';')
}

function fromVBox({ list }: VBox, style: Style, context: Context): Element | undefined {
  const lines = list.flatMap((item) =>
    item.type === 'space' || item.type === 'rule' ? [] : (fromBox(item, style, context) ?? []),
  )
  return lines.length < 2 ? lines[0] : stack(lines, style, context)
}
