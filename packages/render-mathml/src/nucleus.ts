import {
  type Arrow,
  AtomClass,
  type Delimiter,
  denominatorStyle,
  type Extensible,
  type Fence,
  type Fenced,
  type Field,
  type Fraction,
  type Noad,
  type Nucleus,
  numeratorStyle,
  type Radical,
  Style,
  superscriptStyle,
} from '@noad/core'
import type { Element, Properties } from 'hast'
import { fromAccent, withBar, withStretchy } from './accent.ts'
import { fromBox } from './boxes.ts'
import { character, fromCharacter } from './characters.ts'
import { type Context, em, inEms, lengthOf } from './context.ts'
import { element, isBlank, isLarge, isToken, painted, row, saidAs, token } from './element.ts'
import { enclosed } from './enclosure.ts'
import { fromList } from './list.ts'
import { standingFor, toPlainText } from './plain-text.ts'

/** Undefined where there is nothing to say. */
export function fromNucleus(
  nucleus: Nucleus,
  atomClass: AtomClass,
  style: Style,
  context: Context,
): Element | undefined {
  switch (nucleus.type) {
    case 'char':
      return nucleus.unicode === 0 ? undefined : fromCharacter(nucleus.unicode, atomClass, context)
    case 'list':
      return fromGroup(nucleus.list, atomClass, style, context)
    case 'alias':
      return fromGroup(nucleus.meant, atomClass, style, context)
    case 'fraction':
      return fromFraction(nucleus, style, context)
    case 'radical':
      return fromRadical(nucleus, style, context)
    case 'accent':
      if (nucleus.overlay !== undefined) context.found.unusual = true
      return fromAccent(nucleus, field(nucleus.base, style, context), context)
    case 'bar':
      return withBar(field(nucleus.base, style, context), nucleus.side === 'over', context)
    case 'fenced':
      return fromFenced(nucleus, style, context)
    case 'extensible':
      return fromExtensible(nucleus, style, context)
    case 'arrow':
      context.found.unusual = true
      return fromArrow(nucleus, style, context)
    case 'vcenter':
      return fromBox(nucleus.box, style, context)
    default:
      return fromBox(nucleus, style, context)
  }
}

const field = (value: Field, style: Style, context: Context): Element =>
  fromNucleus(value, AtomClass.ord, style, context) ?? row([])

function fromGroup(list: readonly Noad[], atomClass: AtomClass, style: Style, context: Context): Element | undefined {
  const nodes = fromList(list, style, context)
  if (nodes.length === 0) return undefined
  const first = nodes[0]
  // Braces around a sign take its spaces away.
  if (context.visible && atomClass === AtomClass.ord && nodes.length === 1 && first.tagName === 'mo') {
    Object.assign(first.properties, { lspace: '0', rspace: '0' })
  }
  return row(nodes)
}

const stretchy = ({ unicode }: Delimiter, { visible }: Context): Element =>
  token('mo', unicode ? character(unicode) : '', visible ? { stretchy: 'true' } : undefined)

const DEGREES: Record<number, string> = { 8731: '3', 8732: '4' }
const LONG_DIVISION = 0x27cc

function fromRadical({ delimiter: { unicode }, radicand, degree }: Radical, style: Style, context: Context): Element {
  const base = field(radicand, style, context)
  const index = degree && fromNucleus(degree, AtomClass.ord, Style.scriptScript, context)
  if (index) return element('mroot', [base, index])
  const root = element('msqrt', [base])
  if (unicode === LONG_DIVISION) return standingFor(enclosed(base, ['longDivision'], context), root)
  return unicode in DEGREES ? standingFor(element('mroot', [base, token('mn', DEGREES[unicode])]), root) : root
}

// The size of a script, in ems of its base.
const SCRIPT = 0.7

function fromArrow({ delimiter, under, over, minWidth }: Arrow, style: Style, context: Context): Element {
  const arrow = stretchy(delimiter, context)
  const least = inEms(minWidth, context)
  const labels = [under, over].map(
    (label) => label && fromNucleus(label, AtomClass.ord, superscriptStyle(style), context),
  )
  // A label of mere space is there to lengthen the arrow.
  const [below, above] = labels.map((label) => {
    if (label === undefined || !context.visible) return label
    if (isBlank(label)) return undefined
    // Only a wide label stretches an arrow. Its own width is guessed, at a script's size.
    const padding = Math.max(0.4, (least / SCRIPT - toPlainText(label).length / 2) / 2)
    return element('mrow', [label], { style: `padding:0 ${em(padding)}` })
  })
  if (below && above) return element('munderover', [arrow, below, above])
  if (below || above) return element(below ? 'munder' : 'mover', [arrow, (below ?? above) as Element])
  return lengthened(arrow, Math.max(least, labels.some(Boolean) ? 1.7 : 0), delimiter, context)
}

/** No engine reads `minsize` along the line, but each stretches a sign to a space above it. */
function lengthened(sign: Element, width: number, { unicode }: Delimiter, context: Context): Element {
  if (!context.visible || width <= 1) return sign
  return standingFor(
    saidAs(element('mover', [sign, element('mspace', [], { width: em(width / SCRIPT) })]), character(unicode)),
    sign,
  )
}

function fromFraction(fraction: Fraction, style: Style, context: Context): Element {
  const numerator = field(fraction.numerator, numeratorStyle(style), context)
  const denominator = field(fraction.denominator, denominatorStyle(style), context)
  const { left, right, skew } = fraction
  const thickness = fraction.noRule ? 0 : fraction.thickness
  const properties =
    thickness === undefined ? {} : { linethickness: thickness > 0 ? lengthOf(thickness, context) : '0' }
  const body = skew
    ? element('mrow', [numerator, token('mo', character(skew.unicode || 0x2f)), denominator])
    : element('mfrac', [numerator, denominator], properties)
  return row([...fence(left, 'prefix', context), body, ...fence(right, 'postfix', context)])
}

function fence(delimiter: Delimiter | undefined, form: string, context: Context, size?: Fence): Element[] {
  if (!delimiter?.unicode) return []
  const text = character(delimiter.unicode)
  const properties: Properties = {}
  if (context.visible) {
    // Brackets at the ends of a row are fences by the dictionary; others must be told.
    if (!(form === 'prefix' ? '([{' : form === 'postfix' ? ')]}' : '').includes(text)) {
      Object.assign(properties, { fence: 'true', stretchy: 'true', symmetric: 'true', lspace: '0', rspace: '0' })
    }
    if (size && size.height + size.depth > 0) {
      properties.minsize = lengthOf(size.height + size.depth, context)
      properties.maxsize = properties.minsize
    }
  }
  if (size?.paint?.embolden) context.found.unusual = true
  return [painted(token('mo', text, properties), size?.paint)]
}

/** Whether an element is no taller than a parenthesis. */
function isLow(node: Element): boolean {
  if (node.tagName === 'mspace') return node.properties.height === undefined
  if (isToken(node))
    return node.properties.minsize === undefined && node.properties.style === undefined && !isLarge(node)
  const holds = node.tagName === 'msub' || (node.tagName === 'mrow' && node.properties.style === undefined)
  return holds && (node.children as Element[]).every(isLow)
}

function fromFenced({ fences, lists }: Fenced, style: Style, context: Context): Element | undefined {
  const contents = lists.map((list) => fromList(list, style, context))
  // Around mere letters a fence keeps its size. Told to stretch, it is padded in Chromium and raised in WebKit.
  const rigid = context.visible && contents.every((nodes) => nodes.every(isLow))
  const nodes: Element[] = []
  for (const [index, item] of fences.entries()) {
    const form = index === 0 ? 'prefix' : index === lists.length ? 'postfix' : 'infix'
    for (const mark of fence(item.delimiter, form, context, item)) {
      if (rigid && mark.properties.minsize === undefined) mark.properties.stretchy = 'false'
      nodes.push(mark)
    }
    for (const node of contents[index] ?? []) nodes.push(node)
  }
  if (nodes.length === 0) return undefined
  if (!context.visible) return row(nodes)
  // WebKit centres a fence of a given size on its neighbours, so one that stands alone gets a strut.
  const [{ height, depth }] = fences
  if (nodes.length === 1 && height + depth > 0) {
    const size = { height: lengthOf(height, context), depth: lengthOf(Math.max(0, depth), context) }
    nodes.push(standingFor(element('mspace', [], size)))
  }
  return element('mrow', nodes)
}

function fromExtensible({ kind, delimiter, base, width }: Extensible, style: Style, context: Context): Element {
  const mark = stretchy(delimiter, context)
  if (base === undefined) return lengthened(mark, inEms(width, context), delimiter, context)
  if (kind === 'delimiterOver' || kind === 'delimiterUnder') {
    return withStretchy(field(base, style, context), mark, kind === 'delimiterOver', context)
  }
  return element(kind === 'underDelimiter' ? 'munder' : 'mover', [mark, field(base, superscriptStyle(style), context)])
}
