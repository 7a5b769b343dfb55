import { lazyPattern } from '@noad/core'
import type { Element, ElementContent, Text } from 'hast'
import { combiningAccent } from './characters.ts'

/** MathML made by this package as one line that people can read, such as `O(n^2 log n)`. */
export function toPlainText(math: Element): string {
  const text = linear(math)
  if (!/[\s\u2061]/.test(text)) return text
  return text
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .replace(/([([{/]) | ?\u2061 ?(?=[([])| (?=[)\]},])/g, '$1')
    .replace(/ ?\u2061 ?/g, ' ')
    .trim()
}

// Signs that read better with a space on each side.
const RELATION = lazyPattern('^[=<>←-⇿∈-∍∝∼-⊋⟵-⟿⩽⩾]|^\\p{L}{2}')
const SINGLE = lazyPattern('^(?:[\\p{L}\\p{N}.]\\p{M}*|[\\d.]+|[^\\s]|\\([^()]*\\))$')

interface Data {
  readonly plainText?: string
}

/**
 * Makes `node` read in plain text as `written` would. Headings take their ids from that text, so it must not follow
 * a change that is made for speech or for a browser.
 */
export function standingFor(node: Element, ...written: Element[]): Element {
  const data: Data = { plainText: written.map(linear).join('') }
  node.data = data as Element['data']
  return node
}

function linear(node: ElementContent): string {
  if (node.type !== 'element') return (node as Text).value
  const fixed = (node.data as Data | undefined)?.plainText
  if (fixed !== undefined) return fixed
  const { children } = node
  switch (node.tagName) {
    case 'mi':
    case 'mn': {
      const text = linear(children[0])
      // Bold and script letters are read as the plain ones; number sets such as ℝ stay.
      if (text.charCodeAt(0) === 0xd835) return text.normalize('NFKC')
      return node.tagName === 'mi' && text.length > 1 ? ` ${text}` : text
    }
    case 'mo': {
      const text = linear(children[0])
      return text === ',' ? ', ' : RELATION().test(text) ? ` ${text} ` : text
    }
    case 'semantics':
      return linear(children[0])
    case 'mspace':
      return ' '
    case 'mphantom':
      return ''
    case 'mfrac':
      return node.properties.linethickness === '0'
        ? `${linear(children[0])} ${linear(children[1])}`
        : `${operand(children[0])}/${operand(children[1])}`
    case 'msqrt':
      return `√${operand(children[0])}`
    case 'mroot':
      return `${operand(children[0])}^(1/${operand(children[1])})`
    case 'msub':
    case 'munder':
      return scripted(node, '_')
    case 'msup':
    case 'mover':
      return scripted(node, '^')
    case 'msubsup':
    case 'munderover':
      return `${baseOf(children[0])}_${operand(children[1])}${script(children[2], '^')}`
    case 'mtable':
      return children.map((line) => linear(line).trim()).join('; ')
    case 'mtr':
      return children.map(linear).join(' ')
    default:
      return inRow(children)
  }
}

function isFraction(node: ElementContent): boolean {
  if (node.type !== 'element') return false
  if (node.tagName === 'mfrac') return node.properties.linethickness !== '0'
  return node.children.length === 1 && /^m(?:row|style|padded)$/.test(node.tagName) && isFraction(node.children[0])
}

const OPERAND_END = lazyPattern('[\\p{L}\\p{N}\\p{M}/)]$')
const OPERAND_START = lazyPattern('^[\\p{L}\\p{N}([{/!√∏-∑∫-∳]')

/** A fraction that touches an operand gets brackets, or two and a half would read `21/2`. */
function inRow(nodes: readonly ElementContent[]): string {
  let text = ''
  let last = ''
  let isBare = false
  for (let index = 0; index < nodes.length; index++) {
    const part = linear(nodes[index])
    if (part === '') continue
    const fraction = isFraction(nodes[index])
    const touches: boolean = fraction && OPERAND_END().test(last.slice(-2))
    text += isBare && (fraction || OPERAND_START().test(part)) ? `(${last})` : last
    last = touches ? `(${part})` : part
    isBare = fraction && !touches
  }
  return text + last
}

const baseOf = (node: ElementContent): string => (isFraction(node) ? `(${linear(node)})` : linear(node))

function operand(node: ElementContent): string {
  const text = linear(node).trim()
  return text.length < 2 || SINGLE().test(text) ? text : `(${text.replace(/ +/g, ' ')})`
}

function script(node: ElementContent, sign: string): string {
  const text = operand(node)
  return /^\(?[′″‴⁗]+\)?$|^$/.test(text) ? text.replace(/[()]/g, '') : sign + text
}

function scripted({ children: [base, mark], properties }: Element, sign: string): string {
  if (properties.accent === undefined && properties.accentunder === undefined) return baseOf(base) + script(mark, sign)
  const text = linear(base)
  return text.length === 1 ? text + (combiningAccent(linear(mark).trim()) ?? '') : text
}

/** The text of each link in MathML made by this package, by address. */
export function linkTexts(math: Element): Map<string, string> {
  const texts = new Map<string, string>()
  const closed = new Set<string>()
  let current: string | undefined
  const visit = (node: ElementContent, href: string | undefined): void => {
    if (node.type === 'element') {
      for (const child of node.children) visit(child, (node.properties.href as string | undefined) ?? href)
      return
    }
    // A second link to one address says the same again.
    if (current !== undefined && href !== current) closed.add(current)
    current = href
    if (href !== undefined && !closed.has(href)) texts.set(href, (texts.get(href) ?? '') + (node as Text).value)
  }
  visit(math, undefined)
  return texts
}
