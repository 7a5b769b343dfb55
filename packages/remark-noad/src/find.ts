import { createHtmlScanner, type SyntaxOptions, texOfCode, textAt } from '@noad/scan'
import type { Image, ImageReference, Parents, Root } from 'mdast'
import type { FileFormula } from 'noad'
import type { VFile } from 'vfile'
import type { PlacedDoubt } from './doubts.ts'
import { type AnyNode, type InlineMathNode, isDisplay } from './nodes.ts'
import { altPartsOf } from './original.ts'
import { type HtmlBlock, readHtml } from './raw-html/read.ts'

export interface Formula extends FileFormula {
  /** In a link, which cannot hold another. */
  readonly linked?: boolean
}

/** A node that is a formula, or whose text holds some. */
export type Holder = { readonly formulas: readonly Formula[] } & (
  | {
      readonly type: 'node'
      readonly node: AnyNode
      readonly parent: Parents
      readonly grandparent: Parents | undefined
    }
  | { readonly type: 'html'; readonly block: HtmlBlock }
  | { readonly type: 'alt'; readonly node: Image | ImageReference; readonly texts: readonly string[] }
)

interface Surroundings {
  readonly heading: boolean
  readonly transient: boolean
  readonly naming: boolean
  readonly linked: boolean
}

// What always shows its children. JSX, a directive or a footnote may drop them, move them or leave them unmounted.
const LASTING = new Set('paragraph blockquote list listItem table tableRow tableCell emphasis strong delete'.split(' '))

/** The math of a tree in document order: math nodes and code blocks, alternative texts, and raw HTML if `inHtml`. */
export function findMath(
  tree: Root,
  file: VFile,
  options: SyntaxOptions,
  inHtml: boolean,
): { holders: Holder[]; doubts: PlacedDoubt[] } {
  const holders: Holder[] = []
  const doubts: PlacedDoubt[] = []
  const scanHtml = inHtml ? createHtmlScanner(options) : undefined
  let content: string | undefined
  // Parsers count offsets from after a byte-order mark.
  const source = (): string => (content ??= String(file).replace(/^\ufeff/, ''))

  function visit(parent: Parents, grandparent: Parents | undefined, around: Surroundings): void {
    const { heading, naming, transient, linked } = around
    for (let index = 0; index < parent.children.length; index++) {
      const node = parent.children[index] as AnyNode
      if (node.type === 'text') continue
      const { position } = node
      if (node.type === 'math' || node.type === 'inlineMath') {
        const { value: tex, label } = node as InlineMathNode
        const reference = node.type === 'inlineMath' && (node as InlineMathNode).data?.reference
        const formula = {
          tex,
          display: isDisplay(node),
          label,
          reference,
          heading,
          naming,
          transient,
          linked,
          spaceBefore: textAt(parent, index - 1).endsWith(' '),
          spaceAfter: textAt(parent, index + 1).startsWith(' '),
          position,
        }
        holders.push({ type: 'node', node, parent, grandparent, formulas: [formula] })
      } else if (node.type === 'code') {
        const math = texOfCode(node, options)
        if (math)
          holders.push({
            type: 'node',
            node,
            parent,
            grandparent,
            formulas: [{ ...math, display: true, ...around, position }],
          })
      } else if (node.type === 'html' && scanHtml) {
        const block = readHtml(node, scanHtml, source, doubts)
        if (block.formulas.length > 0) holders.push(inRawHtml(block))
      } else if (node.type === 'image' || node.type === 'imageReference') holders.push(...inAlt(node))
      else if ('children' in node) visit(node, parent, inside(node, parent, around))
    }
  }

  visit(tree, undefined, { heading: false, transient: false, naming: false, linked: false })
  return { holders, doubts }
}

function inRawHtml(block: HtmlBlock): Holder {
  const formulas = block.formulas.map(({ kind, tex, label, heading, naming, linked, position }) => {
    const [display, reference] = [kind === 'display', kind === 'reference']
    return { tex, display, label, reference, heading, naming, transient: true, linked, position }
  })
  return { type: 'html', block, formulas }
}

function inAlt(node: Image | ImageReference): Holder[] {
  const altParts = altPartsOf(node)
  if (!altParts) return []
  const formulas = altParts.flatMap((part) =>
    typeof part === 'string' ? [] : { tex: part.value, textOnly: true, position: part.position },
  )
  return [{ type: 'alt', node, texts: altParts.filter((part) => typeof part === 'string'), formulas }]
}

function inside(node: Parents, parent: Parents, around: Surroundings): Surroundings {
  if (parent.type === 'table' && parent.children[0] === node) return { ...around, naming: true }
  if (LASTING.has(node.type)) return around
  if (node.type === 'heading') return { ...around, heading: true }
  if (node.type === 'link' || node.type === 'linkReference') return { ...around, linked: true, naming: true }
  const name = String((node as { name?: unknown }).name)
  return {
    heading: around.heading || /^h[1-6]$/.test(name),
    transient: true,
    naming: around.naming || name === 'a' || name === 'th',
    linked: around.linked || name === 'a',
  }
}
