import type { SyntaxOptions } from '@noad/scan'
import type { Root } from 'mdast'
import type { Plugin, Processor } from 'unified'
import { reportDoubts } from './doubts.ts'
import { findMath } from './find.ts'
import { markMath } from './mark.ts'
import { createHtmlWriter, readsHtml } from './raw-html/write.ts'
import { addSyntax } from './setup.ts'

export { mathFromMarkdown } from './from-markdown.ts'
export { math } from './micromark/index.ts'
export type { InlineMathNode, MathNode } from './nodes.ts'
export { mathToMarkdown } from './to-markdown.ts'
export type { SyntaxOptions }

/** Reads and writes math without typesetting it: a replacement for remark-math, to pair with rehype-noad. */
const remarkNoadSyntax: Plugin<[(SyntaxOptions | null | undefined)?], Root> = function (this: Processor, options) {
  const settings = options ?? {}
  addSyntax(this, settings)
  const inHtml = readsHtml(this, settings)
  // A mark that no later plugin took up is of no use to the reader.
  const writeHtml = createHtmlWriter(this, () => false)

  return (tree, file) => {
    const { holders, doubts } = findMath(tree, file, settings, inHtml)
    reportDoubts(tree, file, doubts)
    markMath(holders, (block, pieces) => writeHtml(file, block, pieces))
  }
}

export default remarkNoadSyntax
