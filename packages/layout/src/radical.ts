// Radicals and roots (Appendix G, rule 11).
import {
  AtomClass,
  cramped,
  half,
  type Paint,
  Parameter,
  POINT,
  points,
  type Radical,
  type Scaled,
  Style,
  scale,
  sizeOf,
  uncramped,
} from '@noad/core'
import { layoutField } from './atom.ts'
import { underRule } from './bar.ts'
import { type Context, optionalParameter, parameter } from './context.ts'
import { findVariant } from './delimiter.ts'
import { type BoxNode, isBox, kernNode, type Node, shifted } from './nodes.ts'
import { hpack } from './pack.ts'
import { addAtomSpacing, mathUnit, mu } from './spacing.ts'

export function layoutRadical(context: Context, radical: Radical, outer: Style, paint: Paint | undefined): BoxNode {
  // amsmath's `\root` sets the radical in a formula of its own, which forgets that the style is cramped.
  const boxed = radical.classic && !context.environment.family(radical.delimiter.family, 0)?.hasMathTable
  const style = boxed ? uncramped(outer) : outer
  const radicand = layoutField(context, radical.radicand, cramped(style), paint)
  const inner = radicand.height + radicand.depth
  const ownThickness =
    fontThickness(context, radical, style) ?? optionalParameter(context, Parameter.radicalRule, style)
  const usual = ownThickness ?? parameter(context, Parameter.fractionRule, style)
  let gap = optionalParameter(context, Parameter.radicalVgap, style) ?? classicGap(context, style)
  const sign = findVariant(context, radical.delimiter, sizeOf(style), inner + gap + usual, 'vertical', style, paint).box
  // Note 2: in a classic font the rule is as thick as the sign, or its top piece, is high.
  const top = sign.list[0]
  const thickness = ownThickness ?? (top && isBox(top) ? top.height : sign.height)
  gap += Math.max(half(sign.height + sign.depth - thickness - inner - gap), 0)
  sign.shift = sign.height - thickness - radicand.height - gap
  const covered = underRule(radicand, gap, thickness, parameter(context, Parameter.radicalKern, style), paint)

  if (!radical.degree && !radical.classic) return hpack([sign, covered])
  let degree = layoutField(context, radical.degree, Style.scriptScript, paint)
  if (radical.classic) {
    const { left, up } = radical.classic
    const lift = up * mathUnit(context, uncramped(style))
    if (boxed) return classicRoot(context, hpack([sign, covered]), hpack([degree]), left, lift, outer)
    // unicode-math moves the degree within its box, and leaves the rest to `\Uroot`.
    const aside = mu(context, left, Style.text)
    degree = hpack([shifted(hpack([kernNode(-aside), degree, kernNode(aside)]), 0 - lift)])
  }
  if (degree.width === 0) return hpack([sign, covered])
  const quad = parameter(context, Parameter.quad, style)
  const before = optionalParameter(context, Parameter.radicalDegreeBefore, style) ?? scale(quad, 5, 18)
  const after = optionalParameter(context, Parameter.radicalDegreeAfter, style) ?? scale(quad, -10, 18)
  const percent = optionalParameter(context, Parameter.radicalDegreeRaise, style) ?? 60
  degree.shift = sign.depth + sign.shift - scale(sign.height + sign.depth, percent, 100)
  // The sign never starts left of where the root does.
  return hpack([kernNode(before), degree, kernNode(Math.max(after, -degree.width - before)), sign, covered])
}

/** With `\mathrulethicknessmode`, the rule is as thick as the OpenType font of the sign says. */
function fontThickness({ environment }: Context, { delimiter }: Radical, style: Style): Scaled | undefined {
  if (environment.settings.mathRuleThicknessMode <= 0) return undefined
  const settings = environment.family(delimiter.family, sizeOf(style))?.parameters(0, sizeOf(style))
  return settings?.find((setting) => setting.parameter === Parameter.radicalRule)?.value
}

/** Note 3: the gap that TeX derives from families 2 and 3. */
function classicGap(context: Context, style: Style): Scaled {
  const thickness = parameter(context, Parameter.fractionRule, style)
  const xHeight = context.environment.family(2, sizeOf(style))?.dimension(5) ?? 0
  return thickness + scale(Math.abs(style < Style.text ? xHeight : thickness), 1, 4)
}

/** amsmath's `\root`: the degree is raised by 0.6 of the radical's height less its depth. */
function classicRoot(
  context: Context,
  radical: BoxNode,
  degree: BoxNode,
  left: number,
  lift: Scaled,
  style: Style,
): BoxNode {
  const raise = radical.height - radical.depth + scale(lift, points(1.667), POINT)
  const list: Node[] = [
    kernNode(mu(context, 5 - left, style)),
    shifted(degree, 0 - scale(raise, points(0.6), POINT)),
    kernNode(mu(context, left - 10, style)),
  ]
  addAtomSpacing(context, list, AtomClass.ord, AtomClass.ord, style, style)
  list.push(radical)
  return hpack(list)
}
