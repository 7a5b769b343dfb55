import type { HorizontalItem, Scaled, Space } from '@noad/core'

/** To a font's kerns, glue that is as wide as its space at least is a space. */
export function kernedSpace(left: HorizontalItem | undefined, space: Space, right: HorizontalItem | undefined): Space {
  const { width } = space.glue
  const kernOf = (item: HorizontalItem | undefined): Scaled =>
    (item?.type === 'text' &&
      item.font.spaceKern &&
      width >= item.font.dimension(2) - 1 &&
      item.font.spaceKern(item.text, item === right)) ||
    0
  const kern = space.kind === 'glue' ? kernOf(left) + kernOf(right) : 0
  return kern === 0 ? space : { ...space, glue: { ...space.glue, width: width + kern } }
}
