import { formatScaled, type Scaled } from './scaled.ts'

/** How infinite a stretch or shrink is: finite, fi, fil, fill, filll. */
export type GlueOrder = 0 | 1 | 2 | 3 | 4

/** A length that can give. In math glue the finite parts count mu (65536 to the mu) instead of points. */
export interface Glue {
  readonly width: Scaled
  readonly stretch: Scaled
  readonly stretchOrder: GlueOrder
  readonly shrink: Scaled
  readonly shrinkOrder: GlueOrder
}

export function glue(
  width: Scaled,
  stretch: Scaled = 0,
  shrink: Scaled = 0,
  stretchOrder: GlueOrder = 0,
  shrinkOrder: GlueOrder = 0,
): Glue {
  return { width, stretch, stretchOrder, shrink, shrinkOrder }
}

export const ZERO_GLUE: Glue = glue(0)

export const isZeroGlue = ({ width, stretch, shrink }: Glue): boolean => width === 0 && stretch === 0 && shrink === 0

/** Glue as `\the` prints it, such as `4.0mu plus 2.0mu minus 4.0mu`. */
export function formatGlue({ width, stretch, stretchOrder, shrink, shrinkOrder }: Glue, unit: string): string {
  const part = (word: string, amount: Scaled, order: GlueOrder): string =>
    amount === 0 ? '' : ` ${word} ${formatScaled(amount)}${order === 0 ? unit : `fi${'l'.repeat(order - 1)}`}`
  return formatScaled(width) + unit + part('plus', stretch, stretchOrder) + part('minus', shrink, shrinkOrder)
}
