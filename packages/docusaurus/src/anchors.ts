import type { Root } from 'hast'
import type { VFile } from 'vfile'

/**
 * Docusaurus knows only the anchors that components tell it of while they render, and calls a link to any other broken.
 * This adds `{["eq-a"].forEach(require('@docusaurus/useBrokenLinks').default().collectAnchor)}` to a page with labels.
 */
export function declareAnchors(): (tree: Root, file: VFile) => void {
  return (tree, { data }) => {
    const labels = data.mathLabels as ReadonlyMap<string, { id: string }> | undefined
    if (!labels?.size) return
    const ids = [...new Set(Array.from(labels.values(), ({ id }) => id))]
    const hook = member(call(identifier('require'), literal('@docusaurus/useBrokenLinks')), 'default')
    const list = { type: 'ArrayExpression', elements: ids.map(literal) }
    const expression = call(member(list, 'forEach'), member(call(hook), 'collectAnchor'))
    const estree = { type: 'Program', sourceType: 'module', body: [{ type: 'ExpressionStatement', expression }] }
    tree.children.push({ type: 'mdxFlowExpression', value: '', data: { estree } } as never)
  }
}

const identifier = (name: string): object => ({ type: 'Identifier', name })
const literal = (value: string): object => ({ type: 'Literal', value })
const call = (callee: object, ...args: object[]): object => ({
  type: 'CallExpression',
  callee,
  arguments: args,
  optional: false,
})
const member = (object: object, name: string): object => ({
  type: 'MemberExpression',
  object,
  property: identifier(name),
  computed: false,
  optional: false,
})
