// TeX's characters and atoms are chosen for their look. This pass puts those that speech engines misread in the form
// that they know. Each replacement stands for what it replaces, so that plain text stays as it was written.
import type { Element, Text } from 'hast'
import { isGreek } from './characters.ts'
import type { Context } from './context.ts'
import { alike, element, isBlank, isLarge, isToken, isVoid, row, saidAs, textOf, token } from './element.ts'
import { enclosed } from './enclosure.ts'
import { pendingOf } from './marks.ts'
import { standingFor } from './plain-text.ts'

export function reword(node: Element, context: Context): Element {
  if (node.data === undefined) return rewordElement(node, context)
  const { marks, pieces } = pendingOf(node)
  if (marks === undefined && pieces === undefined) return rewordElement(node, context)
  const written = standingFor(row([]), node)
  delete node.data
  let result = pieces
    ? element(
        'mrow',
        pieces.map((piece) => reword(piece, context)),
      )
    : rewordElement(node, context)
  for (const names of marks ?? []) result = enclosed(result, names, context)
  return standingFor(result, written)
}

function rewordElement(node: Element, context: Context): Element {
  const { tagName } = node
  let children = node.children as Element[]
  const first = children[0]
  if (first === undefined || tagName === 'mphantom') return node
  if (first.type !== 'element') return rewordToken(node, context)
  if (
    children.length > 1 &&
    (tagName === 'mrow' || tagName === 'mstyle' || tagName === 'mtd') &&
    mayRegroup(children)
  ) {
    children = regroup(children, context)
    node.children = children
  }
  for (let index = 0; index < children.length; index++) children[index] = reword(children[index], context)
  if (tagName === 'msup' && isDegrees(node)) return asDegrees(node)
  // Space over an arrow is there to lengthen it.
  const lengthens = tagName === 'mover' && first.tagName === 'mo' && isBlank(children[1])
  return lengthens && !context.visible ? standingFor(element('mrow', [children[0]]), node) : node
}

// unicode-math's colon is the ratio sign, and its \setminus is read as a division.
const SIGN = /[∶∷⧵]/g
const SIGNS: Record<string, string> = { '∶': ':', '∷': '::', '⧵': '∖' }

// A combining slash is not spoken, which would turn a statement into its opposite.
const NEGATIONS: Record<string, string> = {
  '≦': '≰',
  '⩽': '≰',
  '≧': '≱',
  '⩾': '≱',
  '⫅': '⊈',
  '⫆': '⊉',
  '⪯': '⋠',
  '⪰': '⋡',
  '⟵': '↚',
  '⟶': '↛',
  '⟷': '↮',
  '⟸': '⇍',
  '⟹': '⇏',
  '⟺': '⇎',
}

const SLASH = '\u0338'

function rewordToken(node: Element, context: Context): Element {
  const { tagName, properties } = node
  const { visible } = context
  const text = textOf(node)
  if (!visible && properties.style !== undefined) {
    // Hidden markup has no styles, which a content security policy may refuse.
    delete properties.style
    properties.mathvariant = 'bold'
  }
  const code = text.charCodeAt(0)
  if (tagName === 'mtext' || (code < 0x80 && text.length === 1)) return node
  if (tagName === 'mn') return (text.length > 2 && asStyled([node], context)) || node
  if (text.length > 1 && text.endsWith(SLASH)) return standingFor(negated(node, context), node)
  // Upright is how a Greek capital is expected, and not worth a word.
  if (!visible && properties.mathvariant === 'normal' && isGreek(text)) return token(tagName, text, paintOf(node))
  // Alone, `∷` is the sign of proportion that it is read as.
  if ((text.length === 1 && code !== 0x2236 && code !== 0x29f5) || text.search(SIGN) < 0) return node
  if (visible && text !== '⧵' && properties.lspace === undefined) {
    const space = tagName === 'mo' ? '0.278em' : '0'
    Object.assign(properties, { lspace: space, rspace: space })
  }
  return standingFor(
    token(
      'mo',
      text.replace(SIGN, (char) => SIGNS[char]),
      properties,
    ),
    node,
  )
}

/** A token that ends in a combining slash. */
function negated(node: Element, context: Context): Element {
  const { tagName, properties } = node
  const text = textOf(node).slice(0, -1)
  if (text in NEGATIONS) return token('mo', NEGATIONS[text], properties)
  if (/^[\p{L}\p{N}]/u.test(text)) return enclosed(token(tagName, text, properties), ['upStrike'], context)
  return context.visible ? saidAs(node, `¬${text}`) : token('mo', `¬${text}`, properties)
}

/** A slash over more than a token. A sign may bring its own spaces, as `\implies` does. */
function struck(base: Element, context: Context): Element {
  const parts = base.tagName === 'mrow' ? (base.children as Element[]) : []
  const [sign, ...others] = parts.filter(({ tagName }) => tagName !== 'mspace')
  if (sign?.tagName !== 'mo' || others.length > 0) return enclosed(base, ['upStrike'], context)
  const through = token('mo', (textOf(sign) + SLASH).normalize(), sign.properties)
  return element(
    'mrow',
    parts.map((part) => (part === sign ? through : part)),
  )
}

function paintOf({ properties: { mathvariant: _, ...rest } }: Element): Element['properties'] {
  return rest
}

function isDegrees({ tagName, children }: Element): boolean {
  const [base, script] = children as Element[]
  return tagName === 'msup' && (base.tagName === 'mn' || isVoid(base)) && isToken(script) && textOf(script) === '∘'
}

/** `30^\circ` is not a power. */
function asDegrees(node: Element): Element {
  const [base, script] = node.children as Element[]
  return standingFor(element('mrow', [base, token('mi', '°', paintOf(script))]), node)
}

const is = (node: Element | undefined, text: string): boolean =>
  node?.tagName === 'mo' && node.data === undefined && textOf(node) === text

/** A quick look at a row, since few need more. */
function mayRegroup(nodes: Element[]): boolean {
  let stops = 0
  for (let index = 0; index < nodes.length; index++) {
    const first = nodes[index].children[0]
    if (first === undefined) continue
    if (first.type === 'element') {
      if (first.children.length === 0 || first.tagName === 'mpadded') return true
      continue
    }
    const code = (first as Text).value.charCodeAt(0)
    if (index === 0 && (code === 0xd835 || code === 0x338)) return true
    if ((code === 0x2e || code === 0x7c) && ++stops > 1) return true
  }
  return stops > 0 && nodes.some((node) => is(node, '|'))
}

/** Joins the neighbours in a row that are one thing to a listener. */
function regroup(nodes: Element[], context: Context): Element[] {
  if (nodes.length === 2 && is(nodes[0], SLASH) && nodes[0].properties.href === undefined)
    return [standingFor(struck(nodes[1], context), ...nodes)]
  const word = asStyled(nodes, context)
  if (word !== undefined) return [word]
  const result: Element[] = []
  for (let index = 0; index < nodes.length; ) {
    const [count, joined] = joinAt(nodes, index, context) ?? [1]
    result.push(joined ? standingFor(joined, ...nodes.slice(index, index + count)) : nodes[index])
    index += count
  }
  return withDoubleBars(result)
}

/** How many elements from `index` on make one, and that one. */
function joinAt(nodes: Element[], index: number, { visible }: Context): [number, Element] | undefined {
  const [node, next] = [nodes[index], nodes[index + 1]]
  if (
    is(node, '.') &&
    is(next, '.') &&
    is(nodes[index + 2], '.') &&
    alike(node, next) &&
    alike(node, nodes[index + 2])
  ) {
    const { lspace, rspace, stretchy, ...paint } = node.properties
    return [3, token('mi', '…', paint)]
  }
  if (!isScripted(node) || node.data !== undefined || !isVoid(coreOf(node)) || isDegrees(node)) return undefined
  if (isBlank(node)) return [1, visible ? element('mphantom', [node]) : row([])]
  return next === undefined || next.data !== undefined || isBlank(coreOf(next)) || isSign(next)
    ? undefined
    : [2, withPrescripts(node, next)]
}

const isScripted = ({ tagName }: Element): boolean => tagName === 'msub' || tagName === 'msup' || tagName === 'msubsup'
const coreOf = (node: Element): Element => (isScripted(node) ? (node.children[0] as Element) : node)
const isSign = (node: Element): boolean => coreOf(node).tagName === 'mo' && !isLarge(coreOf(node))

function scriptsOf({ tagName, children }: Element): Element[] {
  const [, first, second] = children as Element[]
  return tagName === 'msubsup' ? [first, second] : tagName === 'msub' ? [first, row([])] : [row([]), first]
}

function withPrescripts(before: Element, base: Element): Element {
  const after = isScripted(base) ? scriptsOf(base) : []
  return element('mmultiscripts', [coreOf(base), ...after, element('mprescripts', []), ...scriptsOf(before)])
}

/** `||x||` is a norm, but only if every bar of the row has such a partner: `|a||b|` is not. */
function withDoubleBars(nodes: Element[]): Element[] {
  const result: Element[] = []
  for (let index = 0; index < nodes.length; index++) {
    const [node, next] = [nodes[index], nodes[index + 1]]
    if (!is(coreOf(node), '|')) result.push(node)
    else if (isScripted(node) || next === undefined || !is(coreOf(next), '|')) return nodes
    else if (next.data !== undefined || !alike(node, coreOf(next))) return nodes
    else {
      const bar = token('mo', '‖', node.properties)
      result.push(
        standingFor(isScripted(next) ? element(next.tagName, [bar, ...next.children.slice(1)]) : bar, node, next),
      )
      index++
    }
  }
  return result
}

// Where each alphabet's letters and digits start. Those whose letters are seldom words have digits only.
const ALPHABETS = [
  { variant: 'bold', letters: 0x1d400, digits: 0x1d7ce },
  { variant: 'double-struck', letters: undefined, digits: 0x1d7d8 },
  { variant: 'sans-serif', letters: 0x1d5a0, digits: 0x1d7e2 },
  { variant: 'bold-sans-serif', letters: 0x1d5d4, digits: 0x1d7ec },
  { variant: 'monospace', letters: 0x1d670, digits: 0x1d7f6 },
]

/** Tokens that make one number or word in another alphabet, whose characters would be read one by one. */
function asStyled(nodes: Element[], { visible }: Context): Element | undefined {
  const [first] = nodes
  if (!isToken(first) || textOf(first).charCodeAt(0) !== 0xd835) return undefined
  if (
    first.properties.href !== undefined ||
    !nodes.every((node) => isToken(node) && node.data === undefined && alike(node, first))
  )
    return undefined
  const text = nodes.map(textOf).join('')
  const plain = text.normalize('NFKC')
  const number = /^\d+(?:[.,]\d+)*$/.test(plain)
  const codes = [...text.replace(/[.,]/g, '')].map((char) => char.codePointAt(0) as number)
  const within = (start: number | undefined, count: number): boolean =>
    start !== undefined && codes.every((code) => code >= start && code < start + count)
  const variant = ALPHABETS.find(({ letters, digits }) => (number ? within(digits, 10) : within(letters, 52)))?.variant
  // A few bold letters are more often a product of matrices and vectors than a word.
  const word = variant === 'monospace' ? /^[a-z]+$/i : variant === 'bold' ? /^[A-Za-z][a-z]{3,}$/ : /^[A-Za-z]{3,}$/
  if (variant === undefined || !(number || word.test(plain))) return undefined

  const said = token(number ? 'mn' : 'mi', plain, { ...first.properties, mathvariant: variant })
  // MathML Core has no such variants, so the characters stay for the eye.
  return standingFor(visible ? saidAs(row(nodes.slice()), said) : said, ...nodes)
}
