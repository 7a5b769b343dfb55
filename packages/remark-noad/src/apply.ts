// Puts typeset math into a tree. It rides on the nodes as hast data.
import type { Element } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { Parents, Root } from 'mdast'
import { holdsLink, type RenderedFormula, type RenderedPage } from 'noad'
import type { Formula, Holder } from './find.ts'
import { type AnyNode, dataOf, type OwnData } from './nodes.ts'
import { change, omit } from './original.ts'
import type { HtmlBlock } from './raw-html/read.ts'

const hastData = ({ tagName, properties, children }: Element): OwnData => ({
  hName: tagName,
  hProperties: properties,
  hChildren: children,
})

const isBlank = (node: AnyNode): boolean => node.type === 'text' && node.value.trim() === ''

/** As `code` a formula would be wrapped in <pre> and highlighted, and a host would take it for one that was not read. */
const typeOf = ({ type }: AnyNode): AnyNode['type'] => (type === 'code' ? 'math' : type)

/** A link cannot hold another. */
const isTextAlone = ({ reference, linked }: Formula, { node }: RenderedFormula): boolean =>
  Boolean(reference && linked) && holdsLink(node)

function typesetNode(node: AnyNode, formula: Formula, rendered: RenderedFormula, element: Element): void {
  if (isTextAlone(formula, rendered)) change(node, { type: 'text', value: rendered.text })
  // Plugins that make ids and tables of contents from mdast read `value`, and know how to escape text.
  else if (formula.heading) change(node, { type: 'text', value: rendered.text, data: hastData(element) })
  else change(node, { type: typeOf(node), data: hastData(element) })
}

function toPiece(formula: Formula, rendered: RenderedFormula): string {
  const node = isTextAlone(formula, rendered) ? ({ type: 'text', value: rendered.text } as const) : rendered.node
  // A blank line would end the block, if the page is parsed again.
  return node ? toHtml(node).replace(/\r\n?|\n/g, '&#10;') : ''
}

export function applyMath(
  tree: Root,
  holders: readonly Holder[],
  page: RenderedPage,
  writeHtml: (block: HtmlBlock, pieces: string[]) => void,
): void {
  const removed = new Set<AnyNode>()
  const vacated = new Map<Parents, Parents | undefined>()
  // If only raw HTML needs the outlines, they come and go with it.
  const inHtml = holders.every(({ type }) => type !== 'node')
  let { definitions } = page
  let count = 0

  for (const holder of holders) {
    const { formulas } = holder
    const results = page.formulas.slice(count, count + formulas.length)
    count += formulas.length
    if (holder.type === 'html') {
      const pieces = results.map((rendered, index) => toPiece(formulas[index], rendered))
      if (inHtml && definitions) pieces[0] = toHtml(definitions) + pieces[0]
      if (inHtml) definitions = undefined
      writeHtml(holder.block, pieces)
    } else if (holder.type === 'alt') {
      const { node, texts } = holder
      const { dataMathAlt: _, ...hProperties } = dataOf(node).hProperties ?? {}
      const alt = texts.map((text, index) => text + (results[index]?.text ?? '')).join('')
      const replaced = formulas.map(({ position }, index) => ({ position, value: results[index].text }))
      change(node, { alt, data: { ...node.data, hProperties, replaced } })
    } else if (results[0].node) typesetNode(holder.node, formulas[0], results[0], results[0].node)
    else {
      change(holder.node, { type: typeOf(holder.node) })
      removed.add(holder.node)
      vacated.set(holder.parent, holder.grandparent)
    }
  }

  // Definitions alone leave no gap, so their paragraph goes too if it held nothing else.
  for (const parent of vacated.keys()) {
    omit(parent, removed)
    if (parent.type === 'paragraph' && parent.children.every(isBlank)) removed.add(parent)
  }
  for (const grandparent of new Set(vacated.values())) if (grandparent) omit(grandparent, removed)

  if (definitions) {
    const start = tree.children.findIndex(({ type }: { type: string }) => type !== 'yaml' && type !== 'toml')
    tree.children.splice(Math.max(start, 0), 0, { type: 'mathGlyphs', data: hastData(definitions) } as never)
  }
}
