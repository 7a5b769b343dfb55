import {
  type Accent,
  type AccentMark,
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
  Style,
  superscriptStyle,
} from '@noad/core'
import type { Element, Properties } from 'hast'
import { fromBox } from './boxes.ts'
import { character, fromCharacter, spacingAccent } from './characters.ts'
import type { Context } from './context.ts'
import { element, em, isToken, painted, row, textOf, token } from './element.ts'
import { fromList } from './list.ts'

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
    case 'radical': {
      const radicand = field(nucleus.radicand, style, context)
      const degree = nucleus.degree && fromNucleus(nucleus.degree, AtomClass.ord, Style.scriptScript, context)
      return degree ? element('mroot', [radicand, degree]) : element('msqrt', [radicand])
    }
    case 'accent':
      return fromAccent(nucleus, style, context)
    case 'bar': {
      const base = field(nucleus.base, style, context)
      // Math fonts seldom have a bar that stretches, so one that is seen is a border.
      if (context.visible) {
        const side = nucleus.side === 'over' ? 'top' : 'bottom'
        return element('mrow', [base], { style: `border-${side}:0.05em solid;padding-${side}:0.12em` })
      }
      return marked(base, token('mo', nucleus.side === 'over' ? '‾' : '_'), nucleus.side === 'over')
    }
    case 'fenced':
      return fromFenced(nucleus, style, context)
    case 'extensible':
      return fromExtensible(nucleus, style, context)
    case 'arrow': {
      const [under, over] = [nucleus.under, nucleus.over].map((label) => {
        const node = label && fromNucleus(label, AtomClass.ord, superscriptStyle(style), context)
        return node && context.visible ? element('mrow', [node], { style: 'padding:0 0.4em' }) : node
      })
      const arrow = stretchy(nucleus.delimiter)
      if (under && over) return element('munderover', [arrow, under, over])
      return under ? element('munder', [arrow, under]) : over ? element('mover', [arrow, over]) : arrow
    }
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
  const [first] = nodes
  // Braces around a sign take its spaces away.
  if (context.visible && atomClass === AtomClass.ord && nodes.length === 1 && first.tagName === 'mo') {
    Object.assign(first.properties, { lspace: '0', rspace: '0' })
  }
  return row(nodes)
}

const stretchy = ({ unicode }: Delimiter): Element =>
  token('mo', unicode ? character(unicode) : '', { stretchy: 'true' })

const marked = (base: Element, mark: Element, over: boolean): Element =>
  over ? element('mover', [base, mark], { accent: 'true' }) : element('munder', [base, mark], { accentunder: 'true' })

function fromFraction(fraction: Fraction, style: Style, context: Context): Element {
  const numerator = field(fraction.numerator, numeratorStyle(style), context)
  const denominator = field(fraction.denominator, denominatorStyle(style), context)
  const { thickness, left, right, skew } = fraction
  const properties = thickness === undefined ? {} : { linethickness: thickness > 0 ? em(thickness) : '0' }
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
      properties.minsize = em(size.height + size.depth)
      properties.maxsize = properties.minsize
    }
  }
  return [painted(token('mo', text, properties), size?.paint)]
}

function fromFenced({ fences, lists }: Fenced, style: Style, context: Context): Element | undefined {
  const nodes = fences.flatMap((item, index) => {
    const form = index === 0 ? 'prefix' : index === lists.length ? 'postfix' : 'infix'
    const mark = fence(item.delimiter, form, context, item)
    return index < lists.length ? mark.concat(fromList(lists[index], style, context)) : mark
  })
  return nodes.length === 0 ? undefined : context.visible ? element('mrow', nodes) : row(nodes)
}

function fromAccent({ base, top, bottom, overlay }: Accent, style: Style, context: Context): Element {
  const single = base.type === 'char'
  const mark = ({ char: { unicode }, fixed }: AccentMark): Element => {
    if (!context.visible) return token('mo', spacingAccent(unicode))
    const text = spacingAccent(unicode)
    const arrow = text >= '←' && text <= '⇿'
    // Of hats and tildes, fonts have wider forms for the combining characters alone.
    if (!fixed && !single) return token('mo', arrow ? text : character(unicode), { stretchy: 'true' })
    return token('mo', text, arrow ? { stretchy: 'false', style: 'font-size:70%' } : { stretchy: 'false' })
  }
  let node = field(base, style, context)
  if (overlay?.char.unicode) {
    const stroke = character(overlay.char.unicode)
    node = isToken(node)
      ? token(node.tagName, (textOf(node) + stroke).normalize(), node.properties)
      : element('mrow', [token('mo', stroke), node])
  }
  if (bottom?.char.unicode) node = marked(node, mark(bottom), false)
  return top?.char.unicode ? marked(node, mark(top), true) : node
}

function fromExtensible({ kind, delimiter, base, width }: Extensible, style: Style, context: Context): Element {
  const mark = stretchy(delimiter)
  if (width > 0 && context.visible) mark.properties.minsize = em(width)
  if (base === undefined) return mark
  if (kind === 'delimiterOver' || kind === 'delimiterUnder') {
    return marked(field(base, style, context), mark, kind === 'delimiterOver')
  }
  return element(kind === 'underDelimiter' ? 'munder' : 'mover', [mark, field(base, superscriptStyle(style), context)])
}
