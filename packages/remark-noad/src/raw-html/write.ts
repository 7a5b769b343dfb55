// Typeset math stays inside its `html` node, and so shares the fate that a pipeline gives raw HTML.
import type { SyntaxOptions } from '@noad/scan'
import type { Nodes as HastNodes } from 'hast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import { change } from '../original.ts'
import type { HtmlBlock } from './read.ts'

/** Whether to look into raw HTML: not if the options forbid it, or remark-rehype is about to drop it. */
export function readsHtml({ attachers }: Processor, { mathInHtml, syntax }: SyntaxOptions): boolean {
  if (!(mathInHtml ?? syntax !== 'remark-math')) return false
  const bridge = attachers.find(([plugin]) => plugin.name === 'remarkRehype')
  const keeps = (options: {
    allowDangerousHtml?: unknown
    handlers?: { html?: unknown }
    passThrough?: string[]
  }): unknown => options?.allowDangerousHtml || options?.handlers?.html || options?.passThrough?.includes('html')
  return bridge === undefined || bridge.slice(1).some(keeps as never)
}

/** Puts a piece of HTML in the place of each of a block's formulas. */
export type HtmlWriter = (file: VFile, block: HtmlBlock, pieces: readonly string[]) => void

/**
 * A pipeline that neither parses raw HTML nor writes it shows it as text, which must be the author's and not our markup.
 * So a last step is added to the processor, and takes the markup out of what is still raw, unless `isWritten`.
 */
export function createHtmlWriter(processor: Processor, isWritten: () => boolean): HtmlWriter {
  const originals = new WeakMap<VFile, Map<string, string>>()

  function revert(node: HastNodes, known: ReadonlyMap<string, string>): void {
    if ('children' in node) for (const child of node.children) revert(child, known)
    else if ((node.type as string) === 'raw' && 'value' in node) node.value = known.get(node.value) ?? node.value
  }
  processor.use(() => (tree, file) => {
    const known = originals.get(file)
    if (known && !isWritten()) revert(tree as HastNodes, known)
  })

  return (file, { node, value, formulas }, pieces) => {
    const next = formulas.map(({ start }, index) => value.slice(formulas[index - 1]?.end ?? 0, start) + pieces[index])
    const replaced = formulas.map(({ position }, index) => ({ position, value: pieces[index] }))
    change(node, { value: next.join('') + value.slice(formulas.at(-1)?.end), data: { ...node.data, replaced } })
    originals.set(file, (originals.get(file) ?? new Map()).set(node.value, value))
  }
}
