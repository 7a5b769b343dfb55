import type { Nodes, Paragraph, Parents, Root } from 'mdast'
import type { CompileContext, Extension, Handle, Token } from 'mdast-util-from-markdown'
import type { InlineMathNode, MathNode } from './nodes.ts'

type Position = NonNullable<Nodes['position']>

/** A delimiter that opens a display which never ends. */
export interface Unclosed {
  readonly delimiter: string
  readonly position: Position
}

const unclosedByTree = new WeakMap<object, Unclosed[]>()

/** The unclosed displays that were met while the tree was parsed. */
export function unclosedDisplays(tree: Root): readonly Unclosed[] {
  return unclosedByTree.get(tree) ?? []
}

/** The mdast-util-from-markdown extension that makes remark-math's nodes from the tokens of `math()`. */
export function mathFromMarkdown(): Extension {
  return {
    enter: {
      noadBlock: enterBlock,
      noadFenced: enterBlock,
      noadInline: enterInline,
      noadDisplay: enterInline,
      noadReference: enterInline,
      noadUnclosed: enterUnclosed,
      noadMeta() {
        this.buffer()
      },
    },
    exit: {
      noadBlock: exitBlock(trimBlock),
      noadFenced: exitBlock((value) => value.replace(/^(?:\r\n?|\n)|(?:\r\n?|\n)$/g, '')),
      noadInline: exitInline,
      noadDisplay: exitInline,
      noadReference: exitInline,
      noadMeta() {
        const meta = this.resume()
        ;(this.stack.at(-2) as unknown as MathNode).meta = meta
      },
      noadValue(token) {
        this.config.enter.data?.call(this, token)
        this.config.exit.data?.call(this, token)
      },
    },
    transforms: [joinParagraphs],
  }
}

function enterBlock(this: CompileContext, token: Token): undefined {
  this.enter({ type: 'math', meta: null, value: '' } as never, token)
  this.buffer()
}

function exitBlock(trim: (value: string) => string): Handle {
  return function (token) {
    const value = trim(this.resume())
    const code = {
      type: 'element',
      tagName: 'code',
      properties: { className: ['language-math', 'math-display'] },
      children: [{ type: 'text', value }],
    }
    Object.assign(this.stack.at(-1) as object, { value, data: { hName: 'pre', hChildren: [code] } })
    this.exit(token)
  }
}

/** Drops the space between the TeX and its delimiters, but not the space of a closing `\ `. */
function trimBlock(value: string): string {
  const start = /^[ \t]*(?:\r\n?|\n)?/.exec(value)?.[0].length ?? 0
  let end = value.length
  while (end > start && (value[end - 1] === ' ' || value[end - 1] === '\t')) end--
  if (value[end - 1] === '\n') end -= value[end - 2] === '\r' ? 2 : 1
  else if (value[end - 1] === '\r') end--
  else if (value[end - 1] === '\\') end++
  return value.slice(start, end)
}

function enterInline(this: CompileContext, token: Token): undefined {
  this.enter({ type: 'inlineMath', value: '' } as never, token)
  this.buffer()
}

function exitInline(this: CompileContext, token: Token): undefined {
  const padded = this.resume()
  // As in a code span, one space or line ending on both sides is padding.
  const isPadded = /^[ \r\n]/.test(padded) && /[ \r\n]/.test(padded.at(-1) ?? '') && /[^ \r\n]/.test(padded)
  const value = isPadded ? padded.replace(/^(?:\r\n|[ \r\n])|(?:\r\n|[ \r\n])$/g, '') : padded
  const node = this.stack.at(-1) as unknown as InlineMathNode
  const inHeading = this.stack.some((parent) => parent.type === 'heading')
  const className = ['language-math', token.type === 'noadDisplay' && !inHeading ? 'math-display' : 'math-inline']
  const data = { hName: 'code', hProperties: { className }, hChildren: [{ type: 'text', value }] }
  // With no hast data a reference becomes text, which is where rehype-noad looks for it.
  Object.assign(node, { value, data: token.type === 'noadReference' ? { reference: true } : data })
  this.exit(token)
}

function enterUnclosed(this: CompileContext, token: Token): undefined {
  const delimiter = /^(?:\$\$|\\\[|[^}]*\})/.exec(this.sliceSerialize(token))?.[0] ?? '$$'
  const { line, column, offset } = token.start
  const end = { line, column: column + delimiter.length, offset: offset + delimiter.length }
  const list = unclosedByTree.get(this.stack[0]) ?? []
  list.push({ delimiter, position: { start: { line, column, offset }, end } })
  unclosedByTree.set(this.stack[0], list)
}

/** CommonMark never puts two of these on neighbouring lines. One with data is an extension's, such as a directive's label. */
const isPlainParagraph = (node: Nodes | undefined): node is Paragraph & { position: Position } =>
  node?.type === 'paragraph' && node.position !== undefined && node.data === undefined

/** A paragraph that is held open for a formula starts at the formula's line: join it to the lines before. */
function joinParagraphs(tree: Root): undefined {
  const parents: Parents[] = [tree]
  for (let parent = parents.pop(); parent; parent = parents.pop()) {
    const kept: Nodes[] = []
    for (const child of parent.children) {
      const last = kept.at(-1)
      if (
        isPlainParagraph(last) &&
        isPlainParagraph(child) &&
        last.position.end.line + 1 === child.position.start.line
      ) {
        last.children.push({ type: 'text', value: '\n' })
        for (const phrase of child.children) last.children.push(phrase)
        last.position.end = child.position.end
        continue
      }
      kept.push(child)
      if ('children' in child && child.type !== 'paragraph' && child.type !== 'table') parents.push(child)
    }
    if (kept.length < parent.children.length) parent.children = kept as never
  }
}
