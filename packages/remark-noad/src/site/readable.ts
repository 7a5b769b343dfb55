// Titles and descriptions, which builders take as plain text, with their math made readable.
import type { Nodes } from 'mdast'
import type { VFile } from 'vfile'
import type { FrontMatter, Reader, Reading } from './source.ts'

export interface Readable {
  /** A field of the front matter. Everything but its math stays as it is, and so does a formula that is bad. */
  field(text: string, path: string, frontMatter: FrontMatter): string
  /** A page's opening heading and first paragraph as text, each only if it has math. */
  opening(body: string, path: string, frontMatter: FrontMatter): { title?: string; description?: string }
}

/** A quick test, which errs towards yes. */
export const mayHaveMath = (text: string): boolean => /[$\\]|\{(?:math|eq)\}|@[Ee]q|[`~] *math/.test(text)

/** Enough for imports, a title, definitions and a paragraph. */
const OPENING = 3000

const flatten = (node: Nodes): Nodes[] => ('children' in node ? [node, ...node.children.flatMap(flatten)] : [node])

function textOf(node: Nodes, texts: Reading['texts']): string {
  // The pages are not all known yet, so a reference to another one has no number.
  const math = texts.get(node)?.replaceAll('??', '…')
  if (math !== undefined) return math
  if (node.type === 'text' || node.type === 'inlineCode') return node.value
  if (node.type === 'image') return node.alt ?? ''
  if (node.type === 'break') return ' '
  const { name } = node as { name?: string }
  const start = (node.type as string) === 'textDirective' ? `:${name}` : ''
  return 'children' in node ? start + node.children.map((child) => textOf(child, texts)).join('') : ''
}

function withMath(node: Nodes | undefined, texts: Reading['texts']): string | undefined {
  if (!node || flatten(node).every((part) => !texts.has(part))) return undefined
  return textOf(node, texts)
    .replace(/\s*\{#[^{}]*\}\s*$/, '')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
}

function toOpening({ tree, texts }: Reading): ReturnType<Readable['opening']> {
  const isText = (node: Nodes): boolean =>
    node.type === 'paragraph' || node.type === 'heading' || (node.type as string) === 'math'
  const blocks = flatten(tree).filter((node) => isText(node) && textOf(node, texts).trim() !== '')
  const isTitle = (node: Nodes | undefined): boolean => node?.type === 'heading' && node.depth === 1
  const title = withMath(isTitle(blocks[0]) ? blocks[0] : undefined, texts)
  const description = withMath(
    blocks.find((node) => !isTitle(node)),
    texts,
  )
  return { ...(title && { title }), ...(description && { description }) }
}

/** `report` hears of the faults in a field. Those of the body are told when it is compiled. */
export function createReadable(read: Reader, report: (file: VFile) => void): Readable {
  return {
    field(text, path, frontMatter) {
      if (!mayHaveMath(text)) return text
      const { tree, file, texts } = read(text, path, frontMatter, false)
      report(file)
      let [result, from] = ['', 0]
      for (const node of flatten(tree)) {
        const [math, start, end] = [texts.get(node), node.position?.start.offset, node.position?.end.offset]
        if (math === undefined || start === undefined || end === undefined) continue
        result += text.slice(from, start) + math
        from = end
      }
      return result + text.slice(from)
    },
    opening(body, path, frontMatter) {
      const end = body.slice(OPENING).search(/\n[ \t]*\r?\n/)
      const head = end < 0 ? body : body.slice(0, OPENING + end)
      return mayHaveMath(head) ? toOpening(read(head, path, frontMatter)) : {}
    },
  }
}
