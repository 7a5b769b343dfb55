import { type Span, type SyntaxOptions, texOfBlock, texOfInline } from '@noad/scan'
import type { Root } from 'mdast'
import type { CompileContext, Extension, Handle, Token } from 'mdast-util-from-markdown'
import { restoreAlts, setAsideInAlt } from './alt.ts'
import { addDoubt } from './doubts.ts'
import { joinParagraphs } from './join-paragraphs.ts'
import { type InlineMathNode, type MathNode, markerProperties } from './nodes.ts'

/** The mdast-util-from-markdown extension that makes remark-math's nodes from the tokens of `math()`. */
export function mathFromMarkdown(options: SyntaxOptions = {}): Extension {
  const finishText = (context: CompileContext, token: Token, body: string): undefined => {
    const { stack } = context
    const node = exitInline(context, token, body)
    if (options.syntax !== 'remark-math') setAsideInAlt(stack, node)
  }
  const exitText: Handle = function (token) {
    finishText(this, token, this.resume())
  }
  return {
    enter: {
      noadBlock: enterBlock,
      noadFenced: enterBlock,
      noadInline: enterInline,
      noadDisplay: enterInline,
      noadReference: enterInline,
      noadLine(token) {
        this.enter({ type: 'inlineMath', value: '' } as never, token)
        finishText(this, token, token._noadBody as string)
      },
      noadDoubt: enterDoubt,
      noadMeta() {
        this.buffer()
      },
    },
    exit: {
      noadBlock: exitBlock(texOfBlock),
      noadFenced: exitBlock((value) => value.replace(/^(?:\r\n?|\n)|(?:\r\n?|\n)$/g, '')),
      noadInline: exitText,
      noadDisplay: exitText,
      noadReference: exitText,
      noadMeta() {
        const meta = this.resume()
        ;(this.stack.at(-2) as unknown as MathNode).meta = meta
      },
      noadValue(token) {
        this.config.enter.data?.call(this, token)
        this.config.exit.data?.call(this, token)
      },
    },
    transforms: [joinParagraphs, restoreAlts],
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
      properties: markerProperties('display', token._noadSpan?.label),
      children: [{ type: 'text', value }],
    }
    const node = this.stack.at(-1) as unknown as MathNode
    Object.assign(node, { value, data: { hName: 'pre', hChildren: [code] } })
    addLabel(this, token, node)
    this.exit(token)
  }
}

function enterInline(this: CompileContext, token: Token): undefined {
  this.enter({ type: 'inlineMath', value: '' } as never, token)
  this.buffer()
}

function exitInline(context: CompileContext, token: Token, body: string): InlineMathNode {
  const { stack } = context
  const { kind, tex, label } = token._noadSpan as Span
  const value = texOfInline(body)
  const node = stack.at(-1) as unknown as InlineMathNode
  if (kind === 'reference') {
    // With no hast data a reference becomes text, which is where rehype-noad looks for it.
    Object.assign(node, { value: tex ?? value, data: { reference: true, ...(tex && { written: value }) } })
  } else {
    const display = kind === 'display' && !stack.some((parent) => parent.type === 'heading')
    const hProperties = markerProperties(display ? 'display' : 'inline', label)
    node.value = value
    node.data = { hName: 'code', hProperties, hChildren: [{ type: 'text', value }] } as InlineMathNode['data']
    addLabel(context, token, node)
  }
  context.exit(token)
  return node
}

function enterDoubt(this: CompileContext, { _noadDoubt: doubt, start: { line, column, offset } }: Token): undefined {
  if (!doubt) return
  const size = doubt.end - doubt.start
  const position = { start: { line, column, offset }, end: { line, column: column + size, offset: offset + size } }
  addDoubt(this.stack[0] as Root, { code: doubt.code, message: doubt.message, position })
}

/** Gives a display the label that the scanner found with it. */
function addLabel(context: CompileContext, token: Token, node: MathNode | InlineMathNode): void {
  const label = token._noadSpan?.label
  if (label === undefined) return
  node.label = label
  const written = /\{ ?#[^{}]*\}$/.exec(context.sliceSerialize(token).slice(-500))?.[0]
  if (written) Object.assign(node.data as object, { written })
}
