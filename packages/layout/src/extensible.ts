// `\Uoverdelimiter`, `\Uunderdelimiter`, `\Udelimiterover`, `\Udelimiterunder` and `\Uhextensible`.
import {
  type Extensible,
  extensibleBaseStyle,
  half,
  type MathSize,
  type Paint,
  Parameter,
  type Style,
  sizeOf,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import { layoutField } from './atom.ts'
import { type Context, parameter } from './context.ts'
import { findVariant } from './delimiter.ts'
import { type BoxNode, kernNode } from './nodes.ts'
import { hpack, stack } from './pack.ts'

export function layoutExtensible(context: Context, noad: Extensible, style: Style, paint: Paint | undefined): BoxNode {
  const { kind, width } = noad
  if (kind === 'alone') return alone(context, noad, style, paint)
  const usual = context.environment.settings.mathDefaultsMode > 0
  const base = layoutField(context, noad.base, (usual ? extensibleBaseStyle : earlyBaseStyle)(kind, style), paint)
  // A delimiter that serves as a script comes from the next smaller font.
  const isScript = kind === 'delimiterOver' || kind === 'delimiterUnder'
  const size = Math.min(sizeOf(style) + (isScript ? 1 : 0), 2) as MathSize
  const variant = findVariant(context, noad.delimiter, size, width || base.width, 'horizontal', style, paint)
  let sign = variant.box
  if (noad.align && !variant.assembled && width !== 0 && width !== sign.width && sign.width >= base.width) {
    // The keyword names the side on which the difference in width is made up.
    const excess = width - sign.width
    sign = hpack([kernNode(noad.align === 'left' ? excess : noad.align === 'middle' ? half(excess) : 0), sign])
    sign.width = width
  }
  // The narrower of the two is centred only if a width was asked for.
  const [narrow, wide] = sign.width < base.width ? [sign, base] : [base, sign]
  if (width !== 0) narrow.shift += half(wide.width - narrow.width)
  narrow.width = wide.width

  const over = kind === 'overDelimiter' || kind === 'delimiterOver'
  const distance = parameter(context, over ? Parameter.overDelimiterBgap : Parameter.underDelimiterBgap, style)
  const gap = parameter(context, over ? Parameter.overDelimiterVgap : Parameter.underDelimiterVgap, style)
  switch (kind) {
    case 'overDelimiter':
      return stack(base, Math.max(distance, sign.height + gap + base.depth), sign, 0)
    case 'underDelimiter':
      return stack(sign, 0, base, Math.max(distance, sign.depth + gap + base.height))
    case 'delimiterOver':
      return stack(sign, Math.max(distance - sign.height - sign.depth, base.height + gap), base, 0)
    case 'delimiterUnder':
      return stack(base, 0, sign, Math.max(distance - sign.height - sign.depth, base.depth + gap))
  }
}

/** `\mathdefaultsmode` 0 keeps the styles of early LuaTeX, which has those of the two scripts the wrong way round. */
function earlyBaseStyle(kind: Extensible['kind'], style: Style): Style {
  return kind === 'overDelimiter' ? subscriptStyle(style) : kind === 'underDelimiter' ? superscriptStyle(style) : style
}

function alone(context: Context, noad: Extensible, style: Style, paint: Paint | undefined): BoxNode {
  const { delimiter, width, align } = noad
  const { box: sign, assembled } = findVariant(context, delimiter, sizeOf(style), width, 'horizontal', style, paint)
  if (assembled || width === 0 || !align) return hpack([sign])
  const box = hpack(align === 'middle' ? [kernNode(half(width - sign.width)), sign] : [sign])
  box.width = width
  return box
}
