import type { Nodes, Root } from 'hast'

/**
 * An admonition's title becomes an element once it holds math. In a page of the format `md`, Docusaurus then runs
 * rehype-raw, which lowercases that element's name, and the theme no longer knows it for the title.
 */
export function restoreTitles(): (tree: Root) => void {
  function visit(node: Nodes): void {
    if (node.type === 'element' && node.tagName === 'mdxadmonitiontitle') node.tagName = 'mdxAdmonitionTitle'
    if ('children' in node) node.children.forEach(visit)
  }
  return visit
}
