// The cut-ins of OpenType math fonts, which tuck a script into the corner of its base.
import { type Field, type Glyph, type HBox, type KernSteps, type Scaled, type Style, sizeOf } from '@noad/core'
import { fetchGlyph } from './character.ts'
import type { Context } from './context.ts'

/**
 * The character with which a script starts, spaces and bars aside. LuaTeX takes its measures from the font of the base's size,
 * not from the font in which it is set.
 */
export function firstGlyph(context: Context, script: Field, style: Style): Glyph | undefined {
  const { mathScriptCharMode, mathScriptBoxMode } = context.environment.settings
  if (script.type === 'char') return mathScriptCharMode > 0 ? fetchGlyph(context, script, sizeOf(style)) : undefined
  if (script.type === 'hbox' && mathScriptBoxMode === 2) return firstOfBox(script)
  if (script.type !== 'list' || mathScriptBoxMode <= 0) return undefined
  for (const noad of script.list) {
    if (noad.type === 'space' || noad.type === 'nonscript') continue
    if (noad.type !== 'atom') return undefined
    const first = noad.nucleus?.type === 'bar' ? noad.nucleus.base : noad.nucleus
    return first?.type === 'char' ? fetchGlyph(context, first, sizeOf(style)) : undefined
  }
  return undefined
}

function firstOfBox({ list }: HBox): Glyph | undefined {
  const first = list.find((item) => item.type !== 'space')
  if (first?.type === 'fontChar') return first.font.glyph(first.code)
  return first?.type === 'text' ? first.font.glyph(first.text.codePointAt(0) ?? 0) : undefined
}

function kernAt(steps: KernSteps | undefined, height: Scaled): Scaled {
  if (!steps || steps.length === 0) return 0
  for (const step of steps) if (step.height > height) return step.kern
  return steps[steps.length - 1].kern
}

/** The smaller of the two glyphs' joint kerns at two heights. */
function tighter(base: KernSteps | undefined, script: KernSteps | undefined, top: Scaled, bottom: Scaled): Scaled {
  return Math.min(kernAt(base, top) + kernAt(script, top), kernAt(base, bottom) + kernAt(script, bottom))
}

const areKerned = (base: Glyph, script: Glyph): boolean =>
  (base.mathKerns !== undefined || script.mathKerns !== undefined) && base.font.hasMathTable && script.font.hasMathTable

export function superscriptKern(base: Glyph, script: Glyph, up: Scaled): Scaled {
  if (!areKerned(base, script)) return 0
  return tighter(base.mathKerns?.topRight, script.mathKerns?.bottomLeft, base.height, up - script.depth)
}

export function subscriptKern(base: Glyph, script: Glyph, down: Scaled): Scaled {
  if (!areKerned(base, script)) return 0
  return tighter(base.mathKerns?.bottomRight, script.mathKerns?.topLeft, script.height - down, -base.depth)
}
