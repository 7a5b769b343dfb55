// `\overline` and `\underline` (Appendix G, rules 9 and 10).
import { type Bar, cramped, type Paint, Parameter, type Scaled, type Style } from '@noad/core'
import { layoutField } from './atom.ts'
import { type Context, parameter } from './context.ts'
import { type BoxNode, horizontalRule, kernNode } from './nodes.ts'
import { vpack, withHeight } from './pack.ts'

export function layoutBar(context: Context, { side, base }: Bar, style: Style, paint: Paint | undefined): BoxNode {
  if (side === 'over') {
    const box = layoutField(context, base, cramped(style), paint)
    const gap = parameter(context, Parameter.overbarVgap, style)
    const thickness = parameter(context, Parameter.overbarRule, style)
    return underRule(box, gap, thickness, parameter(context, Parameter.overbarKern, style), paint)
  }
  const box = layoutField(context, base, style, paint)
  const gap = kernNode(parameter(context, Parameter.underbarVgap, style))
  const rule = horizontalRule(parameter(context, Parameter.underbarRule, style), paint)
  const padding = kernNode(parameter(context, Parameter.underbarKern, style))
  return withHeight(vpack([box, gap, rule, padding]), box.height)
}

/** A box with a rule `gap` above it, and `padding` above that. */
export function underRule(
  box: BoxNode,
  gap: Scaled,
  thickness: Scaled,
  padding: Scaled,
  paint: Paint | undefined,
): BoxNode {
  return vpack([kernNode(padding), horizontalRule(thickness, paint), kernNode(gap), box])
}
