import { fencedCode, textAt } from '@noad/scan'
import type { Element, Root, RootContent, Text } from 'hast'
import { type FileFormula, splitReferences } from 'noad'
import { toParts, toPosition } from './marks.ts'

export interface Parent {
  children: RootContent[]
}

export interface FoundFormula extends FileFormula {
  readonly parent: Parent
  readonly grandparent: Parent | undefined
  readonly index: number
  readonly linked: boolean
  /** On the formulas of an image's alternative text: the text before, between and after them. */
  readonly texts?: readonly string[]
}

interface Surroundings {
  readonly heading: boolean
  readonly naming: boolean
  readonly transient: boolean
  readonly linked: boolean
  readonly prose: boolean
}

// What markdown itself makes, and a document's frame. Anything else may be a component that drops its children.
const LASTING = new Set(
  'html body main article section div p blockquote ul ol li dl dt dd table thead tbody tr th td span a em strong del'.split(
    ' ',
  ),
)
const NAMED = new Set('a th summary button label'.split(' '))
const VERBATIM = new Set('code pre kbd samp var tt script style textarea title option svg math'.split(' '))

/**
 * The formulas of a tree in document order. Text is cut so that each reference in it is a node of its own, but for
 * the text in elements that `skips` picks.
 */
export function findMath(tree: Root, skips?: (node: Element) => boolean): FoundFormula[] {
  const found: FoundFormula[] = []

  function visit(parent: Parent, grandparent: Parent | undefined, around: Surroundings): void {
    const { heading, naming, transient, linked, prose } = around
    const references = prose ? cutReferences(parent) : undefined
    parent.children.forEach((node, index) => {
      if (node.type === 'text' && references?.has(node)) {
        const position = references.get(node)
        found.push({ tex: node.value, reference: true, position, parent, grandparent, index, linked })
        return
      }
      const math = node.type === 'element' ? mathOf(node) : undefined
      if (math) {
        const { tex, display, marker } = math
        const { dataLabel, dataPosition } = marker.properties
        const position = toPosition(dataPosition) ?? node.position ?? marker.position
        const label = typeof dataLabel === 'string' ? dataLabel : undefined
        const reference = hasClass(marker, 'math-reference')
        // What was raw HTML may be anywhere.
        const mayGo = transient || dataPosition !== undefined
        found.push({
          tex,
          display,
          label,
          reference,
          heading,
          naming,
          transient: mayGo,
          spaceBefore: textAt(parent, index - 1).endsWith(' '),
          spaceAfter: textAt(parent, index + 1).startsWith(' '),
          position,
          parent,
          grandparent,
          index,
          linked,
        })
      } else if (node.type === 'element' && node.properties.dataMathAlt !== undefined) {
        const parts = toParts(node.properties.dataMathAlt)
        const texts = parts.filter((_, at) => at % 2 === 0)
        for (const tex of parts.filter((_, at) => at % 2 === 1)) {
          found.push({ tex, textOnly: true, texts, position: node.position, parent, grandparent, index, linked })
        }
      } else if ('children' in node) {
        const within = inside(node, around)
        visit(node, parent, node.type === 'element' && skips?.(node) ? { ...within, prose: false } : within)
      }
    })
  }

  visit(tree, undefined, { heading: false, naming: false, transient: false, linked: false, prose: true })
  return found
}

function inside(node: RootContent, around: Surroundings): Surroundings {
  // MDX elements have a name in place of a tag name.
  const name = node.type === 'element' ? node.tagName : String((node as { name?: string }).name)
  const naming = NAMED.has(name)
  if (!naming && LASTING.has(name)) return around
  return {
    heading: around.heading || /^h[1-6]$/.test(name),
    naming: around.naming || naming,
    transient: around.transient || !LASTING.has(name),
    linked: around.linked || name === 'a',
    prose: around.prose && !VERBATIM.has(name),
  }
}

function hasClass({ properties: { className } }: Element, name: string): boolean {
  if (className === undefined) return false
  return (Array.isArray(className) ? className : String(className).split(/\s+/)).includes(name)
}

function mathOf(node: Element): { tex: string; display: boolean; marker: Element } | undefined {
  // Fenced math is a display, and its <pre> goes with it.
  const code = fencedCode(node) as Element | undefined
  if (code && !hasClass(code, 'math-inline') && (hasClass(code, 'language-math') || hasClass(code, 'math-display'))) {
    return { tex: textOf(code).replace(/\r?\n$/, ''), display: true, marker: code }
  }
  const display = hasClass(node, 'math-display')
  if (display || hasClass(node, 'math-inline') || hasClass(node, 'language-math'))
    return { tex: textOf(node), display, marker: node }
  return undefined
}

function textOf(node: RootContent): string {
  if (node.type === 'text') return node.value
  if (node.type === 'element' && node.tagName === 'br') return '\n'
  return 'children' in node ? node.children.map(textOf).join('') : ''
}

/** Gives the new nodes that are references, with the position of the text that they were cut from. */
function cutReferences(parent: Parent): Map<Text, Text['position']> | undefined {
  if (!parent.children.some((node) => node.type === 'text' && /ref(?:range)?\{/.test(node.value))) return undefined
  const references = new Map<Text, Text['position']>()
  parent.children = parent.children.flatMap((node): RootContent | RootContent[] => {
    const parts = node.type === 'text' ? splitReferences(node.value) : undefined
    if (parts === undefined) return node
    return parts.map((part) => {
      const text: Text = { type: 'text', value: typeof part === 'string' ? part : part.tex }
      if (typeof part !== 'string') references.set(text, node.position)
      return text
    })
  })
  return references
}
