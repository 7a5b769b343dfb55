// A horizontal list that holds right-to-left text, set in the order in which it shows.
import type { Bidi, Directed, HorizontalItem, Style } from '@noad/core'
import { addInOrder } from './box.ts'
import type { Context } from './context.ts'
import type { Node } from './nodes.ts'
import { hpack } from './pack.ts'
import { addStretches } from './text.ts'

const isList = (part: HorizontalItem | Directed): part is Directed => Array.isArray(part)

/** On a line that `wraps`, such text is a box: broken in the order shown, its lines would read from the bottom up. */
export function addDirected(
  context: Context,
  out: Node[],
  bidi: Bidi,
  list: Directed,
  rightToLeft: boolean,
  wraps: boolean,
  style: Style,
): void {
  for (const part of rightToLeft ? list.toReversed() : list) {
    if (isList(part)) {
      const inner = wraps ? [] : out
      addDirected(context, inner, bidi, part, !rightToLeft, false, style)
      if (wraps) out.push(hpack(inner))
    } else if (part.type === 'text') addStretches(context, out, bidi.stretches(part, rightToLeft), part)
    else addInOrder(context, out, [part], style, wraps)
  }
}
