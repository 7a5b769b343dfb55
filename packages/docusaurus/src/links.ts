import type { Element, Nodes, Root } from 'hast'

/**
 * Keeps the links in math as plain `<a>`. Docusaurus would make each its router's link, which is not for SVG or MathML.
 * A reference in prose to another page is left to the router.
 */
export function plainLinks(): (tree: Root) => void {
  function visit(node: Nodes, inMath: boolean): void {
    if (!('children' in node)) return
    const inside = inMath || (node.type === 'element' && hasClass(node, 'noad'))
    for (const child of node.children) visit(child, inside)
    if (node.type !== 'element' || node.tagName !== 'a') return
    if (!inside && !(hasClass(node, 'noad-ref') && String(node.properties.href).startsWith('#'))) return
    const attributes = Object.entries(node.properties).map(([property, value]) => ({
      type: 'mdxJsxAttribute',
      name: property.replace(/^aria([A-Z])/, (_, letter: string) => `aria-${letter.toLowerCase()}`),
      value: [value].flat().join(' '),
    }))
    // MDX swaps no component in for an element that is marked as written in JSX.
    Object.assign(node, { type: 'mdxJsxTextElement', name: 'a', attributes, data: { _mdxExplicitJsx: true } })
  }
  return (tree) => visit(tree, false)
}

const hasClass = ({ properties: { className } }: Element, name: string): boolean =>
  Array.isArray(className) && className.includes(name)
