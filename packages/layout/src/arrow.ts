// `\xrightarrow` and its kin. The labels are padded and placed as amsmath does it.
import {
  type Arrow,
  type Field,
  type Glyph,
  half,
  type Paint,
  Parameter,
  type Scaled,
  Style,
  sizeOf,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import { layoutField } from './atom.ts'
import { fallbackGlyph, textOf } from './character.ts'
import { axisHeight, type Context, countNodes, parameter } from './context.ts'
import { findVariant, fontSizeOf, growGlyph } from './delimiter.ts'
import { type BoxNode, glyphNode, kernNode, type Node } from './nodes.ts'
import { withLimits } from './operator.ts'
import { hpack } from './pack.ts'
import { mu } from './spacing.ts'

const LEFTWARDS = '←⇐↩↞↢↤↼↽⇚⇇⟵⟸⟻'
const RIGHTWARDS = '→⇒↪↠↣↦⇀⇁⇛⇉⟶⟹⟼'
/** Signs that are all shaft. */
const BARS = '=−-≡'

/** How much longer an arrow is than its label, and how far a label keeps from the head, in mu. */
const PADDING = 14
const HEAD_ROOM = 3

export function layoutArrow(context: Context, arrow: Arrow, style: Style, paint: Paint | undefined): BoxNode {
  const symbol = textOf(arrow.delimiter) || '\ufffd'
  const upper = arrow.over && layoutField(context, arrow.over, superscriptStyle(style), paint)
  const lower = arrow.under && layoutField(context, arrow.under, subscriptStyle(style), paint)
  const labels = Math.max(upper?.width ?? 0, lower?.width ?? 0)
  const width = Math.max(labels + mu(context, PADDING, Style.script), arrow.minWidth)
  const room = kernNode(mu(context, HEAD_ROOM, superscriptStyle(style)))
  const pad = (label: BoxNode | undefined, field: Field | undefined): BoxNode | undefined => {
    if (!label || (field?.type === 'list' && field.list.length === 0)) return undefined
    return hpack(LEFTWARDS.includes(symbol) ? [room, label] : RIGHTWARDS.includes(symbol) ? [label, room] : [label])
  }
  const sign = hpack([stretch(context, arrow, symbol, width, style, paint)])
  return withLimits(context, sign, pad(upper, arrow.over), pad(lower, arrow.under), 0, style)
}

function isExtensible(first: Glyph | undefined): boolean {
  let glyph = first
  while (glyph?.next && !glyph.horizontalParts) glyph = glyph.next
  return glyph?.horizontalParts !== undefined
}

/** The font's own arrow if it stretches, else the fallback font's, else one that is lengthened here. */
function stretch(
  context: Context,
  { delimiter }: Arrow,
  symbol: string,
  width: Scaled,
  style: Style,
  paint: Paint | undefined,
): BoxNode {
  const size = sizeOf(style)
  const own = findVariant(context, delimiter, size, width, 'horizontal', style, paint)
  if (own.assembled || own.box.width >= width) return own.box
  const only = own.box.list[0]
  if (only?.type === 'glyph' && BARS.includes(symbol)) return repeated(context, only.glyph, width, paint)
  const other = fallbackGlyph(context, delimiter.unicode, fontSizeOf(context, delimiter, size), size)
  if (isExtensible(other)) return growGlyph(context, other, undefined, width, 'horizontal', style, paint).box

  // A rule carries the shaft on, from within the glyph's side bearing.
  const thickness = parameter(context, Parameter.fractionRule, style)
  const height = axisHeight(context, style) + half(thickness)
  const overlap = Math.trunc(own.box.width / 5)
  const lack = width - own.box.width
  const after = LEFTWARDS.includes(symbol) ? lack : RIGHTWARDS.includes(symbol) ? 0 : half(lack)
  const shaft = (length: Scaled): Node => {
    return { type: 'rule', width: length + overlap, height, depth: thickness - height, dashed: false, paint }
  }
  const list: Node[] = [own.box]
  if (after < lack) list.unshift(shaft(lack - after), kernNode(-overlap))
  if (after > 0) list.push(kernNode(-overlap), shaft(after))
  return hpack(list)
}

/** Copies of a glyph that overlap by at least a third, so that their side bearings leave no gap. */
function repeated(context: Context, glyph: Glyph, width: Scaled, paint: Paint | undefined): BoxNode {
  const steps = Math.ceil(((width - glyph.width) * 3) / (2 * glyph.width))
  countNodes(context, steps)
  const back = kernNode(Math.round((width - glyph.width) / steps) - glyph.width)
  const list: Node[] = [glyphNode(glyph, paint, true)]
  for (let i = 0; i < steps; i++) list.push(back, list[0])
  return hpack(list)
}
