import type { Nodes, Paragraph, Parents, Root } from 'mdast'

type Position = NonNullable<Nodes['position']>

/** CommonMark never puts two of these on neighbouring lines. One with data is an extension's, such as a directive's label. */
const isPlainParagraph = (node: Nodes | undefined): node is Paragraph & { position: Position } =>
  node?.type === 'paragraph' && node.position !== undefined && node.data === undefined

/** A paragraph that is held open for a formula starts at the formula's line: join it to the lines before. */
export function joinParagraphs(tree: Root): undefined {
  const parents: Parents[] = [tree]
  for (let parent = parents.pop(); parent; parent = parents.pop()) {
    const kept: Nodes[] = []
    for (const child of parent.children) {
      const last = kept.at(-1)
      if (
        isPlainParagraph(last) &&
        isPlainParagraph(child) &&
        last.position.end.line + 1 === child.position.start.line
      ) {
        last.children.push({ type: 'text', value: '\n' })
        for (const phrase of child.children) last.children.push(phrase)
        last.position.end = child.position.end
        continue
      }
      kept.push(child)
      if ('children' in child && child.type !== 'paragraph' && child.type !== 'table') parents.push(child)
    }
    if (kept.length < parent.children.length) parent.children = kept as never
  }
}
