// Math accents above, below and across their base (Appendix G, rule 12).
import {
  type Accent,
  type AccentMark,
  AtomClass,
  atom,
  cramped,
  type Field,
  type Glyph,
  half,
  type MathChar,
  type Paint,
  type Scaled,
  type Style,
  scale,
  sizeOf,
} from '@noad/core'
import { assemble } from './assembly.ts'
import { addCharacter, asOneBox, layoutField } from './atom.ts'
import { familyFont, fetchGlyph, foreignBox, glyphBox, textOf } from './character.ts'
import { type Context, checkBox, countNodes } from './context.ts'
import { type BoxNode, kernNode, type Node } from './nodes.ts'
import { vpack } from './pack.ts'
import { addScripts, type Scripts } from './scripts.ts'

const PLACES = ['top', 'bottom', 'overlay'] as const
type Place = (typeof PLACES)[number]

/** Where on its base an accent attaches, or else how far it moves from the middle. */
interface Anchor {
  readonly attachment: Scaled | undefined
  readonly skew: Scaled
}

const NO_ANCHOR: Anchor = { attachment: undefined, skew: 0 }

export function addAccent(
  context: Context,
  out: Node[],
  scripts: Scripts,
  accent: Accent,
  style: Style,
  followed: boolean,
): void {
  const { base } = accent
  const scripted = scripts.sup !== undefined || scripts.sub !== undefined
  let box: BoxNode | undefined
  for (const place of PLACES) {
    const mark = accent[place]
    if (!mark) continue
    // A second accent sees only the box that the first has made.
    const char: MathChar | undefined = !box && base.type === 'char' ? base : undefined
    const glyph = fetchGlyph(context, mark.char, sizeOf(style))
    const anchor = box ? NO_ANCHOR : anchorOf(context, base, place, style)
    const bare: BoxNode = box ? asOneBox([box]) : layoutField(context, base, cramped(style), scripts.paint)
    const attachment = anchor.attachment ?? (context.lastFont?.hasMathTable ? half(bare.width) : undefined)
    const sign = chooseSign(context, mark, glyph, place, bare, accent.fraction, style, scripts.paint)
    // From right to left a shift counts from the right edges.
    const backwards = context.mirrored !== undefined
    if (attachment === undefined) sign.box.shift = anchor.skew + classicShift(sign.box, bare, backwards)
    else sign.box.shift = attachment - (backwards ? sign.box.width - sign.attachment : sign.attachment)
    // The scripts of an accented character belong to the character, so that the accent does not push them up.
    const body = char && scripted ? withScripts(context, char, scripts, style) : bare
    box = combine(sign, place, bare, body)
    if (char && !scripted && followed) {
      const accented = familyFont(context, char.family, sizeOf(style)).glyph(char.code)
      if (accented?.font.hasMathTable) box.width += accented.italic
    }
  }
  const scriptsTaken = box && base.type === 'char'
  box ??= layoutField(context, base, style, scripts.paint)
  out.push(checkBox(context, box))
  if (!scriptsTaken) addScripts(context, out, scripts, box, style, 0, 0)
}

/** A character says where its accent goes, and so does a character that has other accents already. */
function anchorOf(context: Context, start: Field, place: Place, style: Style): Anchor {
  let base = start
  while (base.type === 'list') {
    const only = base.list.length === 1 ? base.list[0] : undefined
    if (only?.type !== 'atom' || only.nucleus?.type !== 'accent') return NO_ANCHOR
    base = only.nucleus.base
  }
  if (base.type !== 'char') return NO_ANCHOR
  const glyph = fetchGlyph(context, base, sizeOf(style))
  if (!glyph) return NO_ANCHOR
  const { font } = glyph
  if (font.hasMathTable) return { attachment: glyph.topAccent, skew: 0 }
  const own = familyFont(context, base.family, sizeOf(style))
  const skewChar = context.environment.skewChars?.get(own) ?? own.skewChar
  return { attachment: undefined, skew: place !== 'top' || skewChar < 0 ? 0 : font.kern(base.code, skewChar) }
}

interface Sign {
  readonly box: BoxNode
  /** The point of the box that goes over the base's attachment. */
  readonly attachment: Scaled
  /** The height of the bases that it was drawn for. */
  readonly baseHeight: Scaled
}

function chooseSign(
  context: Context,
  mark: AccentMark,
  first: Glyph | undefined,
  place: Place,
  base: BoxNode,
  fraction: number,
  style: Style,
  paint: Paint | undefined,
): Sign {
  if (!first) {
    const font = familyFont(context, mark.char.family, sizeOf(style))
    const box = foreignBox(context, textOf(mark.char), font, paint)
    return { box, attachment: half(box.width), baseHeight: font.accentBaseHeight || font.dimension(5) }
  }
  const { font } = first
  const baseHeight = font.hasMathTable ? font.accentBaseHeight : font.dimension(5)
  const extent = place === 'overlay' ? base.height : base.width
  const target = fraction > 0 ? scale(extent, fraction, 1000) : extent
  let glyph = first
  // An overlay grows even if it is `fixed`.
  if ((!mark.fixed || place === 'overlay') && first.width < base.width) {
    // The last variant that is no larger than the target.
    for (;;) {
      countNodes(context, 1)
      if (glyph.horizontalParts) {
        const box = assemble(context, glyph.horizontalParts, base.width, 'horizontal', style, paint)
        return { box, attachment: half(box.width), baseHeight }
      }
      const { next } = glyph
      if (!next || (place === 'overlay' ? next.height : next.width) > target) break
      glyph = next
    }
  }
  const box = glyphBox(glyph, paint)
  return { box, attachment: glyph.topAccent ?? half(box.width), baseHeight }
}

/** An accent without width is a combining mark, drawn to the left of its origin. */
const classicShift = (sign: BoxNode, base: BoxNode, backwards: boolean): Scaled =>
  sign.width === 0 ? base.width : backwards ? sign.width : half(base.width - sign.width)

function withScripts(context: Context, char: MathChar, scripts: Scripts, style: Style): BoxNode {
  const scripted = atom(AtomClass.ord, char, context.offset, scripts.paint)
  scripted.sup = scripts.sup
  scripted.sub = scripts.sub
  if (scripts.supKeepsStyle) scripted.supKeepsStyle = true
  if (scripts.subKeepsStyle) scripted.subKeepsStyle = true
  const list: Node[] = []
  addCharacter(context, list, scripted, char, style)
  return asOneBox(list)
}

/** `bare` is the base alone, and `body` the base with any scripts that it has taken. */
function combine({ box: sign, baseHeight }: Sign, place: Place, bare: BoxNode, body: BoxNode): BoxNode {
  sign.width = 0
  let box: BoxNode
  if (place === 'bottom') {
    box = vpack([body, sign])
    box.shift = box.height - body.height
  } else {
    const overlap =
      place === 'top' ? Math.min(bare.height, baseHeight) : half(sign.height + sign.depth + bare.height + bare.depth)
    const list = [sign, kernNode(bare.height - body.height - overlap), body]
    box = vpack(list)
    if (box.height < body.height) box = vpack([kernNode(body.height - box.height), ...list])
  }
  box.width = body.width
  return box
}
