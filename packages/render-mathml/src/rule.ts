import { POINT, type Rule } from '@noad/core'
import type { Element } from 'hast'
import { type Context, lengthOf } from './context.ts'
import { element } from './element.ts'

// A rule that runs to the edges of its box, as `\vline` does, is as tall as a strut.
const [STRUT_HEIGHT, STRUT_DEPTH] = [8.4 * POINT, 3.6 * POINT]

/** A rule is a border: unlike a background, that is printed, survives forced colours and is never under a pixel thick. */
export function fromRule(rule: Rule, context: Context): Element | undefined {
  if (!context.visible) return undefined
  const runs = rule.height === undefined && rule.depth === undefined
  const { width = 0, height = runs ? STRUT_HEIGHT : 0, depth = runs ? STRUT_DEPTH : 0, paint } = rule
  if (height + depth <= 0) return undefined
  const length = (value: number): string => lengthOf(Math.max(0, value), context)
  const size = { height: length(height), depth: length(depth) }
  if (width <= 0) return element('mspace', [], size)
  const line = `solid${paint?.color === undefined ? '' : ` ${paint.color}`}`
  const bar =
    width < height + depth
      ? { height: length(height + depth), style: `border-left:${length(width)} ${line}` }
      : { width: length(width), style: `border-top:${length(height + depth)} ${line}` }
  return element('mpadded', [element('mspace', [], bar)], { ...size, voffset: lengthOf(-depth, context) })
}
