import type { Data, Literal, Nodes } from 'mdast'

/** A display that is a block: remark-math's `math` node. */
export interface MathNode extends Literal {
  type: 'math'
  meta?: string | null | undefined
  data?: Data | undefined
}

/** A formula in running text: remark-math's `inlineMath` node. A display there has the class `math-display`. */
export interface InlineMathNode extends Literal {
  type: 'inlineMath'
  data?: (Data & { /** A bare `\ref{…}` or `\eqref{…}`. */ reference?: boolean }) | undefined
}

// mdast's own node maps are left alone: mdast-util-math adds these two names, and two declarations would clash.
export type AnyNode = Nodes | MathNode | InlineMathNode

export function isDisplay(node: MathNode | InlineMathNode): boolean {
  const classes = (node.data as { hProperties?: { className?: unknown } } | undefined)?.hProperties?.className
  return node.type === 'math' || (Array.isArray(classes) && classes.includes('math-display'))
}
