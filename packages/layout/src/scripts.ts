// Superscripts and subscripts (Appendix G, rule 18).
import {
  type Atom,
  type Glyph,
  half,
  Parameter,
  type Scaled,
  type Style,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import { layoutField } from './atom.ts'
import { type Context, checkBox, optionalParameter, parameter } from './context.ts'
import { firstGlyph, subscriptKern, superscriptKern } from './math-kern.ts'
import { type BoxNode, kernNode, type Node, shifted } from './nodes.ts'
import { vpack } from './pack.ts'

export type Scripts = Pick<Atom, 'sup' | 'sub' | 'paint' | 'supKeepsStyle' | 'subKeepsStyle'>

/**
 * Adds the scripts of a nucleus that is already in `out`. With both scripts, the superscript moves right by `italic`.
 * Alone or together, the scripts move by `subOffset` and `supOffset`.
 */
export function addScripts(
  context: Context,
  out: Node[],
  scripts: Scripts,
  nucleus: Glyph | BoxNode | undefined,
  style: Style,
  italic: Scaled,
  subOffset: Scaled,
  supOffset = 0,
): void {
  const { sup, sub, paint } = scripts
  if (!sup && !sub) return
  const base = nucleus && 'font' in nucleus ? nucleus : undefined
  let up = 0
  let down = 0
  if (!base) {
    // Rule 18a: the scripts of a box hang from its corners.
    const box = nucleus as BoxNode | undefined
    up = (box ? Math.max(box.height - box.shift, 0) : 0) - parameter(context, Parameter.supShiftDrop, style)
    down = (box ? Math.max(box.depth + box.shift, 0) : 0) + parameter(context, Parameter.subShiftDrop, style)
  }
  const mode = context.environment.settings.mathScriptsMode
  const fixed = mode >= 1 && mode <= 5
  const space =
    optionalParameter(context, Parameter.spaceAfterScript, style) ?? context.environment.settings.scriptSpace

  const supGlyph = base && sup && firstGlyph(context, sup, style)
  const upper = sup && layoutField(context, sup, scripts.supKeepsStyle ? style : superscriptStyle(style), paint)
  const subGlyph = base && sub && firstGlyph(context, sub, style)
  const lower = sub && layoutField(context, sub, scripts.subKeepsStyle ? style : subscriptStyle(style), paint)

  if (upper) {
    // Rule 18c.
    upper.width += space
    const least = upper.depth + parameter(context, Parameter.supBottomMin, style)
    up = fixed ? fixedUp(context, mode, style) : Math.max(up, parameter(context, Parameter.supShiftUp, style), least)
  }
  if (lower) {
    lower.width += space
    if (fixed) down = fixedDown(context, mode, style)
    else if (upper) {
      // Rules 18d and 18e.
      down = Math.max(down, parameter(context, Parameter.subSupShiftDown, style))
      const lack = parameter(context, Parameter.subSupVgap, style) - (up - upper.depth - (lower.height - down))
      if (lack > 0) {
        const rise = Math.max(parameter(context, Parameter.supSubBottomMax, style) - (up - upper.depth), 0)
        up += rise
        down += lack - rise
      }
    } else {
      // Rule 18b.
      const least = lower.height - parameter(context, Parameter.subTopMax, style)
      down = Math.max(down, parameter(context, Parameter.subShiftDown, style), least)
    }
  }

  const supKern = supOffset + (base && supGlyph ? superscriptKern(base, supGlyph, up) : 0)
  const subKern = subOffset + (base && subGlyph ? subscriptKern(base, subGlyph, down) : 0)
  const kern = lower ? subKern : supKern
  if (kern !== 0) out.push(kernNode(kern))
  if (upper && lower) {
    // Rule 18f.
    upper.shift = italic + supKern - subKern
    const between = kernNode(up - upper.depth - (lower.height - down))
    out.push(shifted(checkBox(context, vpack([upper, between, lower])), down))
  } else if (upper) out.push(shifted(upper, 0 - up))
  else if (lower) out.push(shifted(lower, down))
}

/** How much lower a subscript stands when it has a superscript above it. */
const extraDrop = (context: Context, style: Style): Scaled =>
  parameter(context, Parameter.subSupShiftDown, style) - parameter(context, Parameter.subShiftDown, style)

/** The shifts of `\mathscriptsmode` 1 to 5, which take no account of what is shifted. */
function fixedUp(context: Context, mode: number, style: Style): Scaled {
  const up = parameter(context, Parameter.supShiftUp, style)
  if (mode <= 2) return up
  return up + (mode === 4 ? half(extraDrop(context, style)) : extraDrop(context, style))
}

function fixedDown(context: Context, mode: number, style: Style): Scaled {
  const down = parameter(context, Parameter.subShiftDown, style)
  if (mode === 1 || mode === 5) return down
  return down + (mode === 4 ? half(extraDrop(context, style)) : extraDrop(context, style))
}
