import type { Matrix, PlacedRule, PlacedText } from '@noad/core'
import type { Element } from 'hast'
import { toUnits } from './bounds.ts'

/** A matrix, with the place in user units that the origin goes to. */
export const matrixOf = (matrix: Matrix, x: number, y: number, scale = 1): string =>
  `matrix(${matrix.map((value) => +(value * scale).toFixed(4)).join(' ')} ${x} ${y})`

/** Turns an element that has been written at its place, about that place. */
export function transformed(node: Element, { x, y, transform }: PlacedRule | PlacedText): Element {
  if (transform)
    Object.assign(node.properties, { x: '0', y: '0', transform: matrixOf(transform, toUnits(x), toUnits(y)) })
  return node
}
