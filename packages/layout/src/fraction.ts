// Generalized and skewed fractions (Appendix G, rule 15).
import {
  type Delimiter,
  denominatorStyle,
  type Fraction,
  half,
  numeratorStyle,
  type Paint,
  Parameter,
  roundAway,
  type Scaled,
  Style,
  sizeOf,
} from '@noad/core'
import { layoutField } from './atom.ts'
import { axisHeight, type Context, optionalParameter, parameter } from './context.ts'
import { centerOnAxis, delimiterBox, delimiterSize } from './delimiter.ts'
import { type BoxNode, boxNode, emptyBox, horizontalRule, kernNode, shifted } from './nodes.ts'
import { hpack, rebox, stack } from './pack.ts'

export function layoutFraction(context: Context, fraction: Fraction, style: Style, paint: Paint | undefined): BoxNode {
  let upper = layoutField(context, fraction.numerator, numeratorStyle(style), paint)
  let lower = layoutField(context, fraction.denominator, denominatorStyle(style), paint)
  let body: BoxNode
  if (fraction.skew) {
    body = skewed(context, fraction, upper, delimiterBox(context, fraction.skew, 0, style, paint), lower, style)
  } else {
    if (upper.width < lower.width) upper = rebox(upper, lower.width)
    else lower = rebox(lower, upper.width)
    const thickness = fraction.thickness ?? parameter(context, Parameter.fractionRule, style)
    body =
      thickness === 0
        ? withoutRule(context, upper, lower, style)
        : withRule(context, upper, lower, thickness, fraction, style, paint)
  }
  const size = fraction.left || fraction.right ? sizeOfDelimiters(context, body, style) : 0
  const left = side(context, fraction.left, size, style, paint)
  return hpack([left, body, side(context, fraction.right, size, style, paint)])
}

/** Rule 15c. */
function withoutRule(context: Context, upper: BoxNode, lower: BoxNode, style: Style): BoxNode {
  const up = parameter(context, Parameter.stackNumUp, style)
  const down = parameter(context, Parameter.stackDenomDown, style)
  const gap = up - upper.depth - (lower.height - down)
  const extra = Math.max(half(parameter(context, Parameter.stackVgap, style) - gap), 0)
  return stack(upper, up + extra, lower, down + extra)
}

/** Rule 15d. */
function withRule(
  context: Context,
  upper: BoxNode,
  lower: BoxNode,
  thickness: Scaled,
  { exact, noRule }: Fraction,
  style: Style,
  paint: Paint | undefined,
): BoxNode {
  let above = parameter(context, Parameter.fractionNumVgap, style)
  let below = parameter(context, Parameter.fractionDenomVgap, style)
  const usual = parameter(context, Parameter.fractionRule, style)
  if (!exact && thickness !== usual && usual !== 0) {
    // The gaps grow with the rule.
    above = roundAway((above * thickness) / usual)
    below = roundAway((below * thickness) / usual)
  }
  const axis = axisHeight(context, style)
  const top = axis + half(thickness)
  const bottom = axis - half(thickness)
  const up = Math.max(parameter(context, Parameter.fractionNumUp, style), top + above + upper.depth)
  const down = Math.max(parameter(context, Parameter.fractionDenomDown, style), lower.height + below - bottom)
  const list = [
    upper,
    kernNode(up - upper.depth - top),
    noRule ? kernNode(thickness) : horizontalRule(thickness, paint),
    kernNode(bottom - (lower.height - down)),
    lower,
  ]
  return boxNode('vlist', list, upper.width, up + upper.height, lower.depth + down)
}

function skewed(
  context: Context,
  { exact, noAxis }: Fraction,
  upper: BoxNode,
  slash: BoxNode,
  lower: BoxNode,
  style: Style,
): BoxNode {
  const shift =
    (noAxis ? 0 : half(axisHeight(context, style))) + parameter(context, Parameter.skewedFractionVgap, style)
  const gap = parameter(context, Parameter.skewedFractionHgap, style)
  // `exact` keeps the slash's width and lets both parts overlap it. Otherwise the slash stands in the middle of the gap.
  const before = exact ? 0 - half(gap) : half(gap - slash.width)
  const after = exact ? before : half(gap + slash.width)
  const width = upper.width + lower.width + (exact ? 2 * before + slash.width : gap)
  if (!exact) slash.width = 0
  // Each part counts as shifted only on the side to which it moves, and the slash as not shifted at all.
  const height = Math.max(upper.height + shift, lower.height, slash.height)
  const depth = Math.max(upper.depth, lower.depth + shift, slash.depth)
  const list = [shifted(upper, 0 - shift), kernNode(before), slash, kernNode(after), shifted(lower, shift)]
  return boxNode('hlist', list, width, height, depth)
}

/** `delim1` and `delim2` of Computer Modern's symbol font, in quads. */
const CLASSIC_DISPLAY_SIZE = 2.39
const CLASSIC_SIZE = 1.01

/** Rule 15e, and note 9 for a font that gives no size. */
function sizeOfDelimiters(context: Context, body: BoxNode, style: Style): Scaled {
  const { environment } = context
  if (environment.settings.useOldFractionScaling) {
    const display = style < Style.text
    const symbols = environment.family(2, sizeOf(style))
    const own = symbols?.face.kind === 'tfm' ? symbols.dimension(display ? 20 : 21) : 0
    return own || roundAway((display ? CLASSIC_DISPLAY_SIZE : CLASSIC_SIZE) * parameter(context, Parameter.quad, style))
  }
  return (
    optionalParameter(context, Parameter.fractionDelSize, style) ??
    delimiterSize(context, body.height, body.depth, axisHeight(context, style))
  )
}

function side(
  context: Context,
  delimiter: Delimiter | undefined,
  size: Scaled,
  style: Style,
  paint: Paint | undefined,
): BoxNode {
  if (delimiter) return delimiterBox(context, delimiter, size, style, paint)
  return centerOnAxis(context, emptyBox(context.environment.settings.nullDelimiterSpace), style)
}
