import type { Root } from 'mdast'
import type { Plugin, Processor } from 'unified'
import type { SyntaxOptions } from './options.ts'
import { addSyntax, reportUnclosed } from './setup.ts'

export { mathFromMarkdown } from './from-markdown.ts'
export { math } from './micromark/index.ts'
export type { InlineMathNode, MathNode } from './nodes.ts'
export { mathToMarkdown } from './to-markdown.ts'
export type { SyntaxOptions }

/** Reads and writes math without typesetting it: a replacement for remark-math, to pair with rehype-noad. */
const remarkNoadSyntax: Plugin<[(SyntaxOptions | null | undefined)?], Root> = function (this: Processor, options) {
  addSyntax(this, options ?? {})
  return (tree, file) => {
    reportUnclosed(tree, file)
  }
}

export default remarkNoadSyntax
