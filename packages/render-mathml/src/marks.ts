// In hidden markup, frames and strikes wait in `data` until a list is complete. The list then joins and names its
// tokens as if they had none, as plain text has them.
import type { Element } from 'hast'
import { textOf, token } from './element.ts'
import type { Mark } from './enclosure.ts'

interface Pending {
  /** From the innermost enclosure outwards. */
  readonly marks?: readonly (readonly Mark[])[]
  /** The tokens that were joined into this one, some of which have marks. */
  readonly pieces?: readonly Element[]
}

export const pendingOf = (node: Element): Pending => (node.data ?? {}) as Pending

export function markLater(node: Element, names: readonly Mark[]): Element {
  const pending: Pending = { ...node.data, marks: [...(pendingOf(node).marks ?? []), names] }
  node.data = pending as Element['data']
  return node
}

/** Call this before two tokens are joined in `target`, which is one of them. */
export function keepPieces(target: Element, first: Element, second: Element): void {
  if (first.data === undefined && second.data === undefined) return
  const pending: Pending = { pieces: [first, second].flatMap(piecesOf) }
  target.data = pending as Element['data']
}

function piecesOf(node: Element): readonly Element[] {
  const { marks, pieces } = pendingOf(node)
  if (marks === undefined && pieces !== undefined) return pieces
  return [{ ...token(node.tagName, textOf(node), { ...node.properties }), data: node.data }]
}
