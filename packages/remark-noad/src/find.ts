import type { Parents, Root } from 'mdast'
import type { FileFormula } from 'noad'
import { type AnyNode, type InlineMathNode, isDisplay } from './nodes.ts'

export interface FoundFormula extends FileFormula {
  readonly node: AnyNode
  readonly parent: Parents
  readonly grandparent: Parents | undefined
  readonly linked: boolean
}

interface Surroundings {
  readonly heading: boolean
  readonly transient: boolean
  readonly naming: boolean
  readonly linked: boolean
}

// What always shows its children. JSX, a directive or a footnote may drop them, move them or leave them unmounted.
const LASTING = new Set('paragraph blockquote list listItem table tableRow tableCell emphasis strong delete'.split(' '))

/** The formulas of a tree in document order: math nodes, and code blocks in the language `math`. */
export function findMath(tree: Root): FoundFormula[] {
  const found: FoundFormula[] = []

  function visit(parent: Parents, grandparent: Parents | undefined, around: Surroundings): void {
    const { heading, naming, transient, linked } = around
    for (const node of parent.children as AnyNode[]) {
      if (node.type === 'math' || node.type === 'inlineMath' || (node.type === 'code' && node.lang === 'math')) {
        const { value: tex, position } = node
        const display = node.type === 'code' || isDisplay(node)
        const reference = node.type === 'inlineMath' && (node as InlineMathNode).data?.reference
        found.push({ tex, display, reference, heading, naming, transient, linked, position, node, parent, grandparent })
      } else if ('children' in node) visit(node, parent, inside(node, parent, around))
    }
  }

  visit(tree, undefined, { heading: false, transient: false, naming: false, linked: false })
  return found
}

function inside(node: Parents, parent: Parents, around: Surroundings): Surroundings {
  if (parent.type === 'table' && parent.children[0] === node) return { ...around, naming: true }
  if (LASTING.has(node.type)) return around
  if (node.type === 'heading') return { ...around, heading: true }
  if (node.type === 'link' || node.type === 'linkReference') return { ...around, linked: true, naming: true }
  const name = String((node as { name?: unknown }).name)
  return {
    heading: around.heading || /^h[1-6]$/.test(name),
    transient: true,
    naming: around.naming || name === 'a' || name === 'th',
    linked: around.linked || name === 'a',
  }
}
