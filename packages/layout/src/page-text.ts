// Text that is left to the page's font, in the room that its stand-in takes.
import type { Font, Text } from '@noad/core'
import { type Context, countNodes } from './context.ts'
import type { TextNode } from './nodes.ts'
import { reserveRoom } from './unshaped-text.ts'

export function layoutPageText(context: Context, item: Text, page: NonNullable<Font['page']>): TextNode {
  countNodes(context, item.text.length)
  const { text, unknown, ...box } = page.measure(item.text)
  const room = (part: string): TextNode => reserveRoom(part, page.size, { ...item.style, inherits: true }, item.paint)
  return { ...room(text), ...(!unknown && box), width: box.width + room(unknown).width }
}
