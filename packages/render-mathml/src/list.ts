import {
  type Atom,
  AtomClass,
  type Field,
  lazyPattern,
  type Noad,
  POINT,
  type Space,
  type Style,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import type { Element, Text } from 'hast'
import { isLatin } from './characters.ts'
import { type Context, em, inEms, sameStyle, styleProperties } from './context.ts'
import {
  addStyle,
  alike,
  element,
  isBlank,
  isToken,
  isUnseen,
  isVoid,
  painted,
  row,
  seenOf,
  textOf,
  token,
} from './element.ts'
import { keepPieces } from './marks.ts'
import { fromNucleus } from './nucleus.ts'
import { fromRule } from './rule.ts'

const OF_UNKNOWN_SPACING = lazyPattern('[:|\\p{L}]')

const LETTER = lazyPattern('^\\p{L}')

const { ord, op, bin, rel, open, close, punct } = AtomClass
const APPLY_FUNCTION = '\u2061'

export function fromList(list: readonly Noad[], initial: Style, context: Context): Element[] {
  const result: Element[] = []
  let nodes = result
  let style = initial
  let previous: AtomClass | undefined
  const noads = list.some(isChoice) ? chosen(list, style, []) : list

  for (let index = 0; index < noads.length; index++) {
    const noad = noads[index]
    if (noad.type === 'atom') {
      const next = noads[index + 1]
      // Appendix G, rules 5 and 6: a binary operator with nothing to join is ordinary.
      const first = previous === undefined || (previous !== ord && previous < close) || previous === punct
      const unary = noad.class === bin && (first || next === undefined)
      const touches = index > 0 && noads[index - 1].type === 'atom'
      addAtom(nodes, noad, next?.type === 'atom' ? next : undefined, unary, previous, touches, style, context)
      previous = unary ? ord : noad.class
    } else if (noad.type === 'space') {
      const after = style >= 4 && index > 0 && noads[index - 1].type === 'nonscript'
      const space = after ? undefined : fromSpace(noad, context)
      if (space !== undefined) nodes.push(space)
    } else if (noad.type === 'style') {
      if (context.visible && !sameStyle(style, noad.style)) {
        // Side by side rather than nested, however many switches a list has.
        nodes = []
        result.push(element('mstyle', nodes, styleProperties(noad.style)))
      }
      style = noad.style
    } else if (noad.type === 'rule') {
      const rule = fromRule(noad, context)
      if (rule !== undefined) nodes.push(rule)
    }
  }
  return result
}

const isChoice = (noad: Noad): boolean => noad.type === 'choice'

/** The list with each `\mathchoice` replaced by its branch. */
function chosen(list: readonly Noad[], initial: Style, result: Noad[]): Noad[] {
  let style = initial
  for (const noad of list) {
    if (noad.type === 'style') style = noad.style
    if (noad.type === 'choice') chosen(noad.lists[style >> 1], style, result)
    else result.push(noad)
  }
  return result
}

export function fromSpace({ glue, mu }: Space, context: Context): Element | undefined {
  const width = mu ? glue.width / POINT / 18 : inEms(glue.width, context)
  // A thin space says nothing to a listener. From half an em on it parts what it joins, as it must before `(mod n)`.
  if (width > (context.visible ? 0 : 0.2)) {
    return element('mspace', [], { width: em(mu && width > 0.44 ? Math.max(width, 0.5) : width) })
  }
  // MathML Core has no negative widths.
  return width < 0 && context.visible ? element('mspace', [], { style: `margin-left:${em(width)}` }) : undefined
}

function addAtom(
  nodes: Element[],
  atom: Atom,
  next: Atom | undefined,
  unary: boolean,
  previous: AtomClass | undefined,
  touches: boolean,
  style: Style,
  context: Context,
): void {
  let base = atom.nucleus && fromNucleus(atom.nucleus, atom.class, style, context)
  const scripted = atom.sup !== undefined || atom.sub !== undefined
  if (base === undefined && !scripted) {
    // An empty group is how authors give an operator something to join.
    if (context.visible && next !== undefined && next.class === bin) nodes.push(element('mrow', []))
    return
  }
  if (atom.paint?.embolden || (scripted && (base === undefined || isVoid(base)))) context.found.unusual = true
  if (scripted && touches && continuesLast(nodes, atom, base, next, previous)) {
    nodes.push(withScripts(nodes.pop() as Element, atom, style, context))
    return
  }
  base = painted(base ?? element('mrow', []), atom.paint)

  const named = atom.class === op && (base.tagName !== 'mo' || LETTER().test(textOf(base)))
  if (named) {
    if (base.tagName === 'mo') base.tagName = 'mi'
    if (context.visible && (previous === ord || (previous !== undefined && previous >= close && previous !== punct))) {
      nodes.push(element('mspace', [], { width: THIN }))
    }
  } else if (atom.class === ord) base = joinToken(nodes, base, next, scripted)
  else if (atom.class <= punct) {
    if (atom.class === rel && previous === rel) joinRelation(nodes, base)
    base = asOperator(base, atom.class, unary, style, context)
  } else if (context.visible && style < 4 && base.tagName === 'mi' && !scripted) {
    // An ellipsis is an inner atom, which stands a thin space from letters.
    const [left, right] = [previous === ord || previous === close, next?.class === ord || next?.class === open]
    if (left || right) addStyle(base, `padding:0 ${right ? THIN : 0} 0 ${left ? THIN : 0}`)
  }

  nodes.push(scripted ? withScripts(base, atom, style, context) : base)
  if (
    named &&
    next !== undefined &&
    !isBrace(base) &&
    (next.class <= op || next.class === open || next.class > punct)
  ) {
    const spacing = context.visible ? { lspace: '0', rspace: next.class === open ? '0' : THIN } : undefined
    nodes.push(token('mo', APPLY_FUNCTION, spacing))
  }
}

/** Whether scripts on nothing belong to what they follow, as in mhchem's H₂O and a tensor's second index. */
function continuesLast(
  nodes: readonly Element[],
  atom: Atom,
  base: Element | undefined,
  next: Atom | undefined,
  previous: AtomClass | undefined,
): boolean {
  if (atom.class !== ord || (base !== undefined && !isVoid(base))) return false
  const last = nodes.at(-1)
  if (last === undefined || isBlank(last) || (previous !== ord && previous !== close)) return false
  const [first] = atom.nucleus?.type === 'list' ? atom.nucleus.list : []
  const onStrut = atom.nucleus?.type === 'hbox' || first !== undefined
  return onStrut || next?.class !== ord || last.tagName.startsWith('msu')
}

const THIN = '0.167em'

const isBrace = ({ tagName, children }: Element): boolean =>
  (tagName === 'mover' || tagName === 'munder') && !isUnseen(children[1] as Element)

function asOperator(base: Element, atomClass: AtomClass, unary: boolean, style: Style, context: Context): Element {
  const word = isToken(base) && base.tagName !== 'mo'
  if (word && base.tagName !== 'mtext') {
    base.tagName = 'mo'
    delete base.properties.mathvariant
  }
  if (!context.visible || (atomClass !== bin && atomClass !== rel)) return base
  const space = unary || style >= 4 ? '0' : atomClass === bin ? '0.222em' : '0.278em'
  if (base.tagName === 'mo') {
    // The dictionary has TeX's spaces for the usual signs, but keeps them in scripts and knows no words.
    const known = !word && base.properties.lspace === undefined && !OF_UNKNOWN_SPACING().test(textOf(base))
    if (space === '0' || !known) Object.assign(base.properties, { lspace: space, rspace: space })
    return base
  }
  const core = coreOf(base)
  if (core !== undefined) Object.assign(core.properties, { lspace: space, rspace: space })
  if (space === '0' || core !== undefined) return base
  return element('mrow', [element('mspace', [], { width: space }), base, element('mspace', [], { width: space })])
}

/** The operator by whose spaces MathML sets an element, if it has one. */
function coreOf(node: Element): Element | undefined {
  if (node.tagName === 'mo') return node
  const inner = /^m(su|over|under)/.test(node.tagName) ? (node.children[0] as Element) : seenOf(node)
  return inner && coreOf(inner)
}

// Each join reads the token again, so a run without end would take quadratic time.
const LONGEST_TOKEN = 500

const canJoin = (last: Element, next: Element): boolean =>
  last.tagName === next.tagName && alike(last, next) && textOf(last).length < LONGEST_TOKEN

/** TeX puts no space between two relations, which make one sign such as `:=`. Classic `\not` comes before its sign. */
function joinRelation(nodes: Element[], base: Element): void {
  const last = nodes.at(-1)
  if (base.tagName !== 'mo' || last === undefined || !canJoin(last, base)) return
  nodes.pop()
  keepPieces(base, last, base)
  const [first, second] = [textOf(last), textOf(base)]
  ;(base.children[0] as Text).value = first === '\u0338' ? (second + first).normalize() : first + second
}

const isUpright = (node: Element): boolean =>
  node.tagName === 'mi' &&
  isLatin(textOf(node).charCodeAt(0)) &&
  (node.properties.mathvariant === 'normal' || textOf(node).length > 1)

/** Takes the digits or upright letters before a token into it: TeX has an atom for each, but they are one number or name. */
function joinToken(nodes: Element[], base: Element, next: Atom | undefined, scripted: boolean): Element {
  const last = nodes.at(-1)
  if (!isToken(base)) return base
  if (base.tagName === 'mo' && !scripted && isDigit(next)) {
    // A decimal point, or a comma that braces have made ordinary.
    const text = textOf(base)
    if (text === '.' || (text === ',' && last?.tagName === 'mn')) {
      base.tagName = 'mn'
      for (const name of ['lspace', 'rspace', 'stretchy']) delete base.properties[name]
    }
  }
  if (last === undefined || !canJoin(last, base)) return base
  const primes = base.tagName === 'mo' && textOf(base) === '′' && textOf(last)[0] === '′'
  if (base.tagName !== 'mn' && !primes && !(isUpright(base) && isUpright(last))) return base
  nodes.pop()
  keepPieces(last, last, base)
  ;(last.children[0] as Text).value += textOf(base)
  // A name of several letters is upright by itself.
  if (last.properties.mathvariant !== undefined) delete last.properties.mathvariant
  return last
}

const isDigit = (atom: Atom | undefined): boolean =>
  atom?.nucleus?.type === 'char' && atom.nucleus.unicode >= 0x30 && atom.nucleus.unicode <= 0x39

function fromScript(script: Field, { paint }: Atom, style: Style, context: Context): Element {
  const node = fromNucleus(script, ord, style, context) ?? row([])
  // A lone character has no atom, and so no paint, of its own.
  return script.type === 'char' ? painted(node, paint) : node
}

function withScripts(base: Element, atom: Atom, style: Style, context: Context): Element {
  const limits = atom.class === op && (atom.limits === 'limits' || (atom.limits === 'display' && style < 2))
  if (limits && style >= 2 && context.visible && base.tagName === 'mo') base.properties.movablelimits = 'false'
  const children = [base]
  const script = (field: Field, usual: Style, keepsStyle: boolean | undefined): Element =>
    keepsStyle && !limits && context.visible
      ? element('mstyle', [fromScript(field, atom, style, context)], styleProperties(style))
      : fromScript(field, atom, usual, context)
  if (atom.sub) children.push(script(atom.sub, subscriptStyle(style), atom.subKeepsStyle))
  if (atom.sup) children.push(script(atom.sup, superscriptStyle(style), atom.supKeepsStyle))
  if (!atom.sup) return element(limits ? 'munder' : 'msub', children)
  if (!atom.sub) return element(limits ? 'mover' : 'msup', children)
  return element(limits ? 'munderover' : 'msubsup', children)
}
