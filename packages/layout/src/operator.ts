// Large operators and their limits (Appendix G, rules 13 and 13a).
import {
  type Atom,
  delimiter,
  type Glyph,
  half,
  type MathChar,
  Parameter,
  type Scaled,
  Style,
  scale,
  sizeOf,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import { asOneBox, layoutField, layoutNucleus } from './atom.ts'
import { fetchGlyph, glyphBox } from './character.ts'
import { axisHeight, type Context, checkBox, optionalParameter, parameter } from './context.ts'
import { centerOnAxis, findVariant } from './delimiter.ts'
import { type BoxNode, boxNode, kernNode, type Node } from './nodes.ts'
import { hpack, rebox } from './pack.ts'
import { addScripts } from './scripts.ts'

export function addOperator(context: Context, out: Node[], atom: Atom, style: Style): void {
  const { nucleus, paint } = atom
  const limits = atom.limits === 'limits' || (atom.limits === 'display' && style < Style.text)
  const glyph = nucleus?.type === 'char' ? fetchGlyph(context, nucleus, sizeOf(style)) : undefined
  const openType = glyph?.font.hasMathTable
  let box: BoxNode | undefined
  let italic = 0
  if (glyph) {
    ;({ box, italic } = operatorGlyph(context, atom, nucleus as MathChar, glyph, style))
    // A subscript beside a classic operator tucks in under its overhang.
    if (!openType && atom.sub && !limits) box.width -= italic
    if (openType && context.environment.settings.noItalicCompensation) italic = 0
  } else if (!limits && nucleus) box = layoutNucleus(context, nucleus, style, paint)

  if (limits) {
    const upper = atom.sup && layoutField(context, atom.sup, superscriptStyle(style), paint)
    const base = box ? asOneBox([box]) : layoutField(context, nucleus, style, paint)
    const lower = atom.sub && layoutField(context, atom.sub, subscriptStyle(style), paint)
    if (nucleus?.type === 'hbox') italic = italicOfBox(context, base, nucleus.shift !== 0)
    else if (context.fenceItalic > 0 && heedsFences(context, nucleus)) italic = context.fenceItalic
    out.push(checkBox(context, withLimits(context, base, upper, lower, italic, style)))
    return
  }
  if (box) out.push(checkBox(context, box))
  // An OpenType operator's width includes its overhang, but LuaTeX allows for that only after `\nolimits`.
  if (openType && atom.limits === 'nolimits') {
    const [sub, sup] = noLimitsFactors(context, style)
    addScripts(context, out, atom, box, style, 0, scale(italic, -sub, 1000), scale(italic, sup, 1000))
  } else addScripts(context, out, atom, box, style, italic, 0)
}

/** `\mathnolimitsmode`: by how many thousandths of the italic correction the subscript moves left, and the superscript right. */
function noLimitsFactors(context: Context, style: Style): [sub: number, sup: number] {
  const mode = context.environment.settings.mathNoLimitsMode
  if (mode === 0) return [1000, 0]
  if (mode === 3 || mode === 4) return [500, mode === 4 ? 500 : 0]
  if (mode !== 1) return [mode > 15 ? mode : 0, 0]
  const sub = optionalParameter(context, Parameter.nolimitSubFactor, style) ?? 0
  return [sub, optionalParameter(context, Parameter.nolimitSupFactor, style) ?? 0]
}

/** With an OpenType math font, limits on a list that starts with an atom allow for the slant of every fence set so far. */
function heedsFences({ environment, lastFont }: Context, nucleus: Atom['nucleus']): boolean {
  if (environment.settings.noItalicCompensation || !(lastFont ?? environment.family(0, 0))?.hasMathTable) return false
  return nucleus?.type === 'list' && nucleus.list[0]?.type === 'atom'
}

/** With an OpenType math font, limits on an `\hbox` allow for the italic correction of its last glyph. */
function italicOfBox({ environment, lastFont }: Context, base: BoxNode, wrapped: boolean): Scaled {
  if (environment.settings.noItalicCompensation || !(lastFont ?? environment.family(0, 0))?.hasMathTable) return 0
  const { list } = wrapped ? (base.list[0] as BoxNode) : base
  return list.findLast((node) => node.type === 'glyph')?.glyph.italic ?? 0
}

function operatorGlyph(
  context: Context,
  { paint }: Atom,
  { family, code, unicode }: MathChar,
  first: Glyph,
  style: Style,
): { box: BoxNode; italic: Scaled } {
  let glyph = first
  if (style < Style.text) {
    const least = optionalParameter(context, Parameter.operatorSize, style)
    if (least !== undefined) {
      const variant = findVariant(context, delimiter(family, code, 0, 0, unicode), 0, least, 'vertical', style, paint)
      centerOnAxis(context, variant.box, style, variant.assembled)
      return variant
    }
    // Note 6: without `\Umathoperatorsize`, the first variant that is any larger.
    while (glyph.next && glyph.height + glyph.depth <= first.height + first.depth) glyph = glyph.next
  }
  const natural = glyphBox(glyph, paint)
  const box = hpack(natural.list)
  box.width = natural.width
  box.shift = half(box.height - box.depth) - axisHeight(context, style)
  return { box, italic: glyph.italic }
}

/** Stacks limits on a base, centred but for half the italic correction each way. */
export function withLimits(
  context: Context,
  base: BoxNode,
  upper: BoxNode | undefined,
  lower: BoxNode | undefined,
  italic: Scaled,
  style: Style,
): BoxNode {
  const width = Math.max(base.width, upper?.width ?? 0, lower?.width ?? 0)
  const middle = rebox(base, width)
  const list: Node[] = []
  let { height, depth } = middle
  if (upper) {
    const box = rebox(upper, width)
    box.shift = half(italic)
    const rise = parameter(context, Parameter.limitAboveBgap, style) - box.depth
    const gap = Math.max(rise, parameter(context, Parameter.limitAboveVgap, style))
    const padding = parameter(context, Parameter.limitAboveKern, style)
    list.push(kernNode(padding), box, kernNode(gap))
    height += padding + box.height + box.depth + gap
  }
  list.push(middle)
  if (lower) {
    const box = rebox(lower, width)
    box.shift = 0 - half(italic)
    const drop = parameter(context, Parameter.limitBelowBgap, style) - box.height
    const gap = Math.max(drop, parameter(context, Parameter.limitBelowVgap, style))
    const padding = parameter(context, Parameter.limitBelowKern, style)
    list.push(kernNode(gap), box, kernNode(padding))
    depth += gap + box.height + box.depth + padding
  }
  return boxNode('vlist', list, width, height, depth)
}
