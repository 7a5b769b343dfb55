import type { HorizontalItem, Scaled, Space } from '@noad/core'

const kernOf = (item: HorizontalItem | undefined, before: boolean): Scaled =>
  (item?.type === 'text' && item.font.spaceKern?.(item.text, before)) || 0

/** To a font's kerns, any glue that takes room is a space. */
export function kernedSpace(left: HorizontalItem | undefined, space: Space, right: HorizontalItem | undefined): Space {
  const { width } = space.glue
  const kern = space.kind === 'glue' && width > 0 ? kernOf(left, false) + kernOf(right, true) : 0
  return kern === 0 ? space : { ...space, glue: { ...space.glue, width: width + kern } }
}
