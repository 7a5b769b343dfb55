import type { Element, Properties } from 'hast'
import type { Data, Literal, Nodes } from 'mdast'

interface Labelled {
  /** The name that MyST's or Quarto's syntax gives a display, which then has a number. */
  label?: string | undefined
}

/** A display that is a block: remark-math's `math` node. */
export interface MathNode extends Literal, Labelled {
  type: 'math'
  meta?: string | null | undefined
  data?: Data | undefined
}

/** A formula in running text: remark-math's `inlineMath` node. A display there has the class `math-display`. */
export interface InlineMathNode extends Literal, Labelled {
  type: 'inlineMath'
  data?: (Data & { /** A bare `\ref{…}` or `\eqref{…}`. */ reference?: boolean }) | undefined
}

// mdast's own node maps are left alone: mdast-util-math adds these two names, and two declarations would clash.
export type AnyNode = Nodes | MathNode | InlineMathNode

/** What this package keeps in the `data` of nodes. It is plain data, so that a tree may be cloned or stored. */
export interface OwnData {
  hName?: string
  hProperties?: Properties
  hChildren?: Element['children']
  /** On a reference in another tool's syntax, or a display with Quarto's label: that syntax as it was written. */
  written?: string
  /** On an image: its alternative text, cut at the formulas in it. */
  altParts?: (string | InlineMathNode)[]
  /** On a node that typesetting changed: the fields as they were. */
  original?: object
  /** On raw HTML or an image, for a host that parses the page again: each formula's place, and what stands there now. */
  replaced?: { position: Nodes['position']; value: string }[]
  /** On a parent: the children that show nothing and were taken out. */
  omitted?: AnyNode[]
}

export const dataOf = (node: AnyNode): OwnData => (node.data ?? {}) as OwnData

export function isDisplay(node: MathNode | InlineMathNode): boolean {
  const classes = dataOf(node).hProperties?.className
  return node.type === 'math' || (Array.isArray(classes) && classes.includes('math-display'))
}

/** The properties of the `<code>` that marks math in hast. */
export const markerProperties = (kind: 'inline' | 'display' | 'reference', label?: string): Properties => ({
  className: ['language-math', `math-${kind}`],
  ...(label !== undefined && { dataLabel: label }),
})
