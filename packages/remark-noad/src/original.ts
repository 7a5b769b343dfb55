// Typesetting changes a tree. These keep what it was, so that it can be written as markdown again.
import type { Image, Parents } from 'mdast'
import { joinAlt } from './alt.ts'
import { type AnyNode, dataOf, type OwnData } from './nodes.ts'

/** Sets fields of a node, `data` among them. */
export function change(
  node: AnyNode,
  fields: { readonly data?: object | undefined; readonly [name: string]: unknown },
): void {
  const original: Record<string, unknown> = { data: node.data }
  for (const name in fields) original[name] = node[name as keyof AnyNode]
  const data: OwnData = Object.assign({}, fields.data)
  data.original = Object.assign(original, dataOf(node).original)
  Object.assign(node, fields).data = data
}

export const originalOf = <Node extends AnyNode>(node: Node): Node => ({ ...node, ...dataOf(node).original })

/** An image's text cut at its formulas, unless another plugin has given it a new one. */
export function altPartsOf(node: AnyNode): OwnData['altParts'] {
  const { altParts } = dataOf(node)
  return altParts && (originalOf(node) as Image).alt === joinAlt(altParts) ? altParts : undefined
}

export function omit(parent: Parents, nodes: ReadonlySet<AnyNode>): void {
  const omitted = parent.children.filter((child) => nodes.has(child))
  if (omitted.length === 0) return
  parent.children = parent.children.filter((child) => !nodes.has(child)) as never
  parent.data = { ...parent.data, omitted: [...(dataOf(parent).omitted ?? []), ...omitted] } as never
}

const startOf = (node: AnyNode): number => node.position?.start.offset ?? -1

/** A copy of a tree as it was read. An image with formulas becomes an `imageWithMath` around a link that holds them. */
export function restore(changed: AnyNode): AnyNode {
  const node = originalOf(changed)
  const altParts = altPartsOf(node)
  if (altParts) {
    const children = altParts.map((part) => (typeof part === 'string' ? { type: 'text', value: part } : part))
    const link = { ...node, type: node.type === 'image' ? 'link' : 'linkReference', children }
    return { type: 'imageWithMath', children: [link] } as never
  }
  if (!('children' in node)) return node

  const waiting = (dataOf(changed).omitted ?? []).toSorted((a, b) => startOf(b) - startOf(a))
  const children: AnyNode[] = []
  for (const child of node.children as AnyNode[]) {
    while (waiting.length > 0 && startOf(waiting[waiting.length - 1]) < startOf(child))
      children.push(waiting.pop() as AnyNode)
    if ((child.type as string) !== 'mathGlyphs') children.push(child)
  }
  return { ...node, children: [...children, ...waiting.reverse()].map(restore) } as never
}
