// Marks the math that is not a node of its own, so that a rehype plugin finds it.
import type { Holder } from './find.ts'
import { dataOf, markerProperties } from './nodes.ts'
import type { HtmlBlock, HtmlFormula } from './raw-html/read.ts'

const escapeHtml = (text: string): string => text.replace(/[&<>"\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** rehype-noad knows this very form, to take it out of HTML that is still raw. */
function toMarker({ kind, tex, label, position }: HtmlFormula): string {
  // The positions that rehype-raw gives are not the file's once the HTML has changed.
  const points = position
    ? [position.start, position.end].map(({ line, column, offset }) => `${line} ${column} ${offset}`)
    : []
  const named = label === undefined ? '' : ` data-label="${escapeHtml(label)}"`
  return `<code class="language-math math-${kind}" data-position="${points.join(' ')}"${named}>${escapeHtml(tex)}</code>`
}

export function markMath(holders: readonly Holder[], writeHtml: (block: HtmlBlock, pieces: string[]) => void): void {
  for (const holder of holders) {
    const { formulas } = holder
    if (holder.type === 'html') writeHtml(holder.block, holder.block.formulas.map(toMarker))
    else if (holder.type === 'alt') {
      const parts = holder.texts.flatMap((text, index) =>
        index < formulas.length ? [text, formulas[index].tex] : text,
      )
      const data = dataOf(holder.node)
      data.hProperties = { ...data.hProperties, dataMathAlt: JSON.stringify(parts) }
    } else if (holder.node.type === 'code' && holder.node.lang !== 'math') {
      const [{ tex: value, label }] = formulas
      const data = { hProperties: markerProperties('display', label), hChildren: [{ type: 'text', value }] }
      holder.node.data = { ...holder.node.data, ...data } as never
    }
  }
}
