// The search for a variant of a glyph that is large enough.
import {
  BASE_SIZE,
  type Delimiter,
  type Glyph,
  half,
  type MathSize,
  type Paint,
  type Scaled,
  type Style,
  sizeOf,
} from '@noad/core'
import { assemble, type Direction, partsOf } from './assembly.ts'
import { fallbackGlyph, glyphBox, textOf } from './character.ts'
import { axisHeight, type Context, checkBox, countNodes } from './context.ts'
import { noteMirrored } from './math-direction.ts'
import { type BoxNode, emptyBox, type Node } from './nodes.ts'
import { hpack } from './pack.ts'
import { addText } from './text.ts'

export interface Variant {
  readonly box: BoxNode
  readonly italic: Scaled
  /** Whether it is built from pieces. */
  readonly assembled: boolean
}

/** `.` as a delimiter. */
export const isNullDelimiter = ({ family, code, largeFamily, largeCode }: Delimiter): boolean =>
  family === 0 && code === 0 && largeFamily === 0 && largeCode === 0

function startGlyph(context: Context, family: number, code: number, size: MathSize): Glyph | undefined {
  return family === 0 && code === 0 ? undefined : context.environment.family(family, size)?.glyph(code)
}

/** The size of the font in which a delimiter would be set. */
export function fontSizeOf(context: Context, { family }: Delimiter, size: MathSize): Scaled {
  return (context.environment.family(family, size) ?? context.environment.family(0, size))?.size ?? BASE_SIZE
}

/** The first variant that reaches `target`, or else an assembly, or else the largest there is. Its box is unshifted. */
export function findVariant(
  context: Context,
  delimiter: Delimiter,
  size: MathSize,
  target: Scaled,
  direction: Direction,
  style: Style,
  paint: Paint | undefined,
): Variant {
  if (isNullDelimiter(delimiter)) return blank(context, direction)
  const large = startGlyph(context, delimiter.largeFamily, delimiter.largeCode, size)
  let small = startGlyph(context, delimiter.family, delimiter.code, size)
  if (!small && !large && delimiter.unicode !== 0) {
    const fontSize = fontSizeOf(context, delimiter, size)
    small = fallbackGlyph(context, delimiter.unicode, fontSize, size)
    if (!small) {
      const list: Node[] = []
      addText(context, list, textOf(delimiter), undefined, fontSize, undefined, paint)
      return { box: hpack(list), italic: 0, assembled: false }
    }
  }
  if (context.mirrored) for (const glyph of [small, large]) noteMirrored(context.mirrored, glyph, delimiter.unicode)
  return growGlyph(context, small, large, target, direction, style, paint)
}

export function growGlyph(
  context: Context,
  small: Glyph | undefined,
  large: Glyph | undefined,
  target: Scaled,
  direction: Direction,
  style: Style,
  paint: Paint | undefined,
): Variant {
  let best: Glyph | undefined
  let reach = 0
  search: for (let attempt = 0; attempt < 2; attempt++) {
    const start = attempt === 0 ? small : large
    for (let glyph = start; glyph; glyph = glyph.next) {
      countNodes(context, 1)
      const extent = direction === 'vertical' ? glyph.height + glyph.depth : glyph.width
      if (extent > reach) {
        best = glyph
        reach = extent
        if (extent >= target) break search
      }
      if (!glyph.verticalParts && !glyph.horizontalParts) continue
      // A recipe ends the search even if it runs the other way.
      best = glyph
      const parts = partsOf(glyph, direction)
      if (!parts) break search
      const box = checkBox(context, assemble(context, parts, target, direction, style, paint))
      const first = start as Glyph
      return { box, italic: first.font.hasMathTable ? first.assemblyItalic : first.italic, assembled: true }
    }
  }
  return best ? { box: glyphBox(best, paint), italic: best.italic, assembled: false } : blank(context, direction)
}

function blank(context: Context, direction: Direction): Variant {
  const width = direction === 'vertical' ? context.environment.settings.nullDelimiterSpace : 0
  return { box: emptyBox(width), italic: 0, assembled: false }
}

/** The flags of `\mathdelimitersmode`. */
export const DelimiterFlag = { noShift: 1, italics: 2, ordinary: 4, noFenceShift: 8, shiftAssemblies: 16 } as const

export const hasFlag = (context: Context, flag: number): boolean =>
  (context.environment.settings.mathDelimitersMode & flag) !== 0

/** Whether a delimiter stays where its font draws it. */
export const isUnshifted = (context: Context, assembled: boolean): boolean =>
  hasFlag(context, assembled ? DelimiterFlag.noShift : DelimiterFlag.noShift | DelimiterFlag.shiftAssemblies)

export function centerOnAxis(context: Context, box: BoxNode, style: Style, assembled = false): BoxNode {
  if (!isUnshifted(context, assembled)) box.shift = half(box.height - box.depth) - axisHeight(context, style)
  return box
}

/** A delimiter of a total size, centred on the axis. LuaTeX leaves the space of `.` on the baseline. */
export function delimiterBox(
  context: Context,
  delimiter: Delimiter,
  target: Scaled,
  style: Style,
  paint: Paint | undefined,
): BoxNode {
  const { box, assembled } = findVariant(context, delimiter, sizeOf(style), target, 'vertical', style, paint)
  return isNullDelimiter(delimiter) ? box : centerOnAxis(context, box, style, assembled)
}

/** Rule 19: the size of a delimiter around material that reaches so far above and below `center`. */
export function delimiterSize(context: Context, height: Scaled, depth: Scaled, center: Scaled): Scaled {
  const { delimiterFactor, delimiterShortfall } = context.environment.settings
  const reach = Math.max(height - center, depth + center)
  return Math.max(Math.trunc(reach / 500) * delimiterFactor, 2 * reach - delimiterShortfall)
}
