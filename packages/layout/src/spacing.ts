// Math units, and the glue between atoms (Appendix G, rules 2 and 20).
import {
  type AtomClass,
  type Glue,
  glue,
  Parameter,
  POINT,
  type Rule,
  type Scaled,
  type Space,
  type Style,
  scale,
  sizeOf,
  spacingIndex,
  ZERO_GLUE,
} from '@noad/core'
import { type Context, checkLength, parameter, styleOfSize } from './context.ts'
import { glueNode, kernNode, type Node, type RuleNode } from './nodes.ts'

/** One mu by the quad of a style. */
export const mathUnit = (context: Context, style: Style): Scaled =>
  scale(parameter(context, Parameter.quad, style), 1, 18)

/** The style whose quad gives the mu at the start of a list. After a style command it is that very style. */
export const initialUnitStyle = (style: Style): Style => styleOfSize(sizeOf(style))

/** A whole number of mu, as `\mkern` gives it at the start of a list. */
export const mu = (context: Context, count: number, style: Style): Scaled =>
  count * mathUnit(context, initialUnitStyle(style))

function inPoints({ width, stretch, stretchOrder, shrink, shrinkOrder }: Glue, unit: Scaled): Glue {
  return glue(
    scale(width, unit, POINT),
    stretchOrder === 0 ? scale(stretch, unit, POINT) : stretch,
    shrinkOrder === 0 ? scale(shrink, unit, POINT) : shrink,
    stretchOrder,
    shrinkOrder,
  )
}

export function addAtomSpacing(
  context: Context,
  out: Node[],
  left: AtomClass,
  right: AtomClass,
  style: Style,
  unitStyle: Style,
): void {
  const { spacing, settings } = context.environment
  const entry = spacing[spacingIndex(left, right, style)]
  if (entry === ZERO_GLUE) return
  const amount = inPoints(typeof entry === 'string' ? settings[entry] : entry, mathUnit(context, unitStyle))
  out.push(glueNode(amount, undefined, true))
}

export function layoutSpace(context: Context, space: Space, unitStyle: Style): Node {
  const amount = space.mu ? inPoints(space.glue, mathUnit(context, unitStyle)) : space.glue
  checkLength(context, amount.width)
  if (space.kind === 'kern') return kernNode(amount.width)
  return glueNode(amount, space.leader && layoutRule(context, space.leader))
}

/** A rule needs no measuring: it serves as its own node. */
export function layoutRule(context: Context, rule: Rule): RuleNode {
  checkLength(context, rule.width ?? 0)
  checkLength(context, rule.height ?? 0)
  checkLength(context, rule.depth ?? 0)
  return rule
}
