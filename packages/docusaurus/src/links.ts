import { readFileSync } from 'node:fs'
import type { Element, Nodes, Root } from 'hast'
import type { VFile } from 'vfile'

/**
 * Keeps the links in math as plain `<a>`. Docusaurus would make each its router's link, which cannot see the ids of
 * equations and calls them broken. In an excerpt, references lead to the post, whose metadata file `metadataOf` names.
 */
export function plainLinks(metadataOf: (file: VFile) => string | undefined): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    let permalink: string | undefined
    function resolve(href: string): string {
      if (!href.startsWith('#')) return href
      if (permalink === undefined) {
        const metadata = metadataOf(file)
        permalink = metadata ? String(JSON.parse(readFileSync(metadata, 'utf8')).permalink ?? '') : ''
      }
      return permalink + href
    }

    function visit(node: Nodes, inMath: boolean): void {
      if (!('children' in node)) return
      const inside = inMath || (node.type === 'element' && isMath(node))
      for (const child of node.children) visit(child, inside)
      if (!inside || node.type !== 'element' || node.tagName !== 'a') return
      const attributes = Object.entries(node.properties).map(([property, value]) => ({
        type: 'mdxJsxAttribute',
        name: property.replace(/^aria([A-Z])/, (_, letter: string) => `aria-${letter.toLowerCase()}`),
        value: property === 'href' ? resolve(String(value)) : [value].flat().join(' '),
      }))
      // MDX swaps no component in for an element that is marked as written in JSX.
      Object.assign(node, { type: 'mdxJsxTextElement', name: 'a', attributes, data: { _mdxExplicitJsx: true } })
    }
    visit(tree, false)
  }
}

const isMath = ({ properties: { className } }: Element): boolean =>
  Array.isArray(className) && (className.includes('noad') || className.includes('noad-ref'))
