import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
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

/** A page in the notation of the manual's examples: `«…»` is math, `⏎` a line ending, and `⚠` a message. */
export function marked(source) {
  const { tree, messages } = read(source)
  const places = []
  visit(tree, (node) => {
    if (node.type === 'math' || node.type === 'inlineMath' || node.lang === '{math}') places.push(node.position)
    else for (const { position } of node.data?.replaced ?? []) places.push(position)
  })
  const text = places.reduceRight(
    (page, { start, end }) =>
      `${page.slice(0, start.offset)}«${page.slice(start.offset, end.offset)}»${page.slice(end.offset)}`,
    source,
  )
  return text.replace(/\r?\n/g, '⏎') + (messages.length > 0 ? ' ⚠' : '')
}

export const unmarked = (example, ending = '\n') => example.replace(/[«»]| ⚠$/g, '').replaceAll('⏎', ending)
