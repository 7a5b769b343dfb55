import type { Element } from 'hast'

/** A `\ref{…}`, `\eqref{…}`, `\cref{…}` or the like in prose, and where it starts in its text. */
export interface BareReference {
  readonly tex: string
  readonly index: number
}

const REFERENCE = /\\(?:(?:eq|auto|[cC]|labelc)?ref|[cC]refrange\{[^{}\n\\]+\})\{[^{}\n\\]+\}/g

/** Cuts prose at its references; undefined if it has none. */
export function splitReferences(prose: string): (string | BareReference)[] | undefined {
  if (!/ref(?:range)?\{/.test(prose)) return undefined
  const parts: (string | BareReference)[] = []
  let end = 0
  for (const { 0: tex, index } of prose.matchAll(REFERENCE)) {
    if (index > end) parts.push(prose.slice(end, index))
    parts.push({ tex, index })
    end = index + tex.length
  }
  if (end === 0) return undefined
  if (end < prose.length) parts.push(prose.slice(end))
  return parts
}

/** Whether the node of a bare reference is a link or a list of them. Inside another link, only its text may stand. */
export const holdsLink = (node: Element | undefined): boolean =>
  node?.tagName === 'a' || node?.children[0]?.type === 'element'
