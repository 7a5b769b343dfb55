import type { Element } from 'hast'
import type { Data, Parents, Root } from 'mdast'
import { createFileTypesetter, type FileOptions } from 'noad'
import type { Plugin, Processor } from 'unified'
import { findMath } from './find.ts'
import { readFrontMatter } from './front-matter.ts'
import type { AnyNode } from './nodes.ts'
import type { SyntaxOptions } from './options.ts'
import { addSyntax, reportUnclosed } from './setup.ts'

export interface Options extends FileOptions, SyntaxOptions {}

/** Reads the math in markdown and typesets it. The result rides on the nodes as hast data. */
const remarkNoad: Plugin<[(Readonly<Options> | null | undefined)?], Root> = function (this: Processor, options) {
  const { syntax, singleDollarTextMath, ...rest } = options ?? {}
  addSyntax(this, { syntax, singleDollarTextMath })
  const typeset = createFileTypesetter(rest, 'remark-noad')

  return (tree, file) => {
    const unclosed = reportUnclosed(tree, file)
    const found = findMath(tree)
    if (found.length > 0) readFrontMatter(tree, file)
    const { formulas, definitions } = typeset(file, found)
    if (rest.throwOnError && unclosed.length > 0) throw Object.assign(unclosed[0], { fatal: true })

    const removed = new Set<AnyNode>()
    const vacated = new Map<Parents, Parents | undefined>()
    found.forEach(({ node, parent, grandparent, heading, reference, linked }, index) => {
      const rendered = formulas[index]
      const element = rendered.node
      if (element === undefined) {
        node.data = undefined
        removed.add(node)
        vacated.set(parent, grandparent)
      } else if (reference && linked && element.tagName === 'a') {
        // A link cannot hold another.
        Object.assign(node, { type: 'text', value: rendered.text, data: undefined })
      } else if (heading) {
        // Plugins that make ids and tables of contents from mdast read `value`, and know how to escape text.
        Object.assign(node, { type: 'text', value: rendered.text, data: hastData(element) })
      } else {
        // As `code` it would be wrapped in <pre> and highlighted.
        Object.assign(node, { type: node.type === 'code' ? 'math' : node.type, data: hastData(element) })
      }
    })

    // Definitions alone leave no gap, so their paragraph goes too if it held nothing else.
    for (const parent of vacated.keys()) {
      parent.children = parent.children.filter((child) => !removed.has(child)) as never
      if (parent.type === 'paragraph' && parent.children.every(isBlank)) removed.add(parent)
    }
    for (const grandparent of new Set(vacated.values())) {
      if (grandparent) grandparent.children = grandparent.children.filter((child) => !removed.has(child)) as never
    }

    if (definitions) {
      const start = tree.children.findIndex(({ type }: { type: string }) => type !== 'yaml' && type !== 'toml')
      tree.children.splice(Math.max(start, 0), 0, { type: 'mathGlyphs', data: hastData(definitions) } as never)
    }
  }
}

export default remarkNoad

const hastData = ({ tagName, properties, children }: Element): Data =>
  ({ hName: tagName, hProperties: properties, hChildren: children }) as Data

const isBlank = (node: AnyNode): boolean => node.type === 'text' && node.value.trim() === ''
