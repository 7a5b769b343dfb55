import { type SyntaxOptions, splitSyntaxOptions } from '@noad/scan'
import type { Root } from 'mdast'
import { createFileTypesetter, type FileOptions, writesRawHtml } from 'noad'
import type { Plugin, Processor } from 'unified'
import { applyMath } from './apply.ts'
import { reportDoubts } from './doubts.ts'
import { findMath } from './find.ts'
import { readFrontMatter } from './front-matter.ts'
import { createHtmlWriter, readsHtml } from './raw-html/write.ts'
import { addSyntax } from './setup.ts'

export interface Options extends FileOptions, Omit<SyntaxOptions, 'findLabel'> {}

/** Reads the math in markdown and typesets it. */
const remarkNoad: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (this: Processor, options) {
  const [syntaxOptions, rest] = splitSyntaxOptions<Options>(options ?? {})
  addSyntax(this, syntaxOptions)
  const typeset = createFileTypesetter(rest, 'remark-noad')
  const inHtml = readsHtml(this, syntaxOptions)
  const writeHtml = createHtmlWriter(this, () => writesRawHtml(this))

  return (tree, file) => {
    const { holders, doubts } = findMath(tree, file, syntaxOptions, inHtml)
    const unclosed = reportDoubts(tree, file, doubts)
    if (holders.length > 0) readFrontMatter(tree, file)
    const page = typeset(
      file,
      holders.flatMap(({ formulas }) => formulas),
    )
    if (rest.throwOnError && unclosed.length > 0) throw Object.assign(unclosed[0], { fatal: true })
    applyMath(tree, holders, page, (block, pieces) => writeHtml(file, block, pieces))
  }
}

export default remarkNoad
