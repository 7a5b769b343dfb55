// Text that is left to the page's font, in the room that its stand-in takes.
import type { Font, Paint, TextStyle } from '@noad/core'
import type { TextNode } from './nodes.ts'
import { reserveRoom } from './unshaped-text.ts'

export function pageText(
  typed: string,
  page: NonNullable<Font['page']>,
  style: TextStyle,
  paint: Paint | undefined,
): TextNode {
  const { text, unknown, ...box } = page.measure(typed)
  const room = (part: string): TextNode => reserveRoom(part, page.size, { ...style, inherits: true }, paint)
  return { ...room(text), ...(!unknown && box), width: box.width + room(unknown).width }
}
