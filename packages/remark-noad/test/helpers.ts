import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { VFile } from 'vfile'
import remarkNoadSyntax from '../src/syntax.ts'

export const reader = (options?) =>
  unified().use(remarkParse).use(remarkGfm).use(remarkNoadSyntax, options).use(remarkStringify)
export const markdown = reader()
export const mdx = reader().use(remarkMdx)

/** A tree on one line: `B«…»` is a math block, `D«…»` a display in text, `I«…»` inline math, `R«…»` a reference. */
export function outline(node): string {
  if (node.type === 'text') return node.value
  if (node.type === 'math') return `B«${node.value}»`
  if (node.type === 'inlineMath') {
    const kind = node.data.reference ? 'R' : node.data.hProperties.className.includes('math-display') ? 'D' : 'I'
    return `${kind}«${node.value}»`
  }
  const inside = node.children?.map(outline).join('') ?? node.value ?? ''
  return node.type === 'root' ? inside : `${node.type === 'paragraph' ? 'p' : node.type}(${inside})`
}

export function read(source: string, processor = markdown) {
  const file = new VFile(source)
  const tree = processor.runSync(processor.parse(file), file)
  return { tree, outline: outline(tree), messages: file.messages.map((it) => `${it.line}:${it.column} ${it.ruleId}`) }
}
