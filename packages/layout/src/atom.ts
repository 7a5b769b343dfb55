// One atom: its nucleus, by kind, and then its scripts.
import {
  type Atom,
  AtomClass,
  type Field,
  type Glyph,
  half,
  type MathChar,
  type Nucleus,
  type Paint,
  type Style,
  sizeOf,
} from '@noad/core'
import { addAccent } from './accent.ts'
import { layoutArrow } from './arrow.ts'
import { layoutBar } from './bar.ts'
import { layoutBox } from './box.ts'
import { familyFont, fetchGlyph, foreignBox, glyphBox, italicCorrection, textOf } from './character.ts'
import { axisHeight, type Context, checkBox } from './context.ts'
import { layoutExtensible } from './extensible.ts'
import { layoutFenced } from './fenced.ts'
import { layoutFraction } from './fraction.ts'
import { layoutList } from './list.ts'
import { type BoxNode, emptyBox, glyphNode, isBox, kernNode, type Node } from './nodes.ts'
import { addOperator } from './operator.ts'
import { hpack, vpack, withHeight } from './pack.ts'
import { layoutRadical } from './radical.ts'
import { addScripts } from './scripts.ts'

/** `followed` says whether anything comes after the atom in its list. */
export function addAtom(context: Context, out: Node[], atom: Atom, style: Style, followed: boolean): void {
  const { nucleus } = atom
  if (atom.class === AtomClass.op) addOperator(context, out, atom, style)
  else if (!nucleus) addScripts(context, out, atom, undefined, style, 0, 0)
  else if (nucleus.type === 'char') addCharacter(context, out, atom, nucleus, style)
  else if (nucleus.type === 'accent') addAccent(context, out, atom, nucleus, style, followed)
  else addBoxWithScripts(context, out, atom, layoutNucleus(context, nucleus, style, atom.paint), style)
}

export function addCharacter(context: Context, out: Node[], atom: Atom, char: MathChar, style: Style): void {
  const glyph = fetchGlyph(context, char, sizeOf(style))
  if (glyph) addGlyphWithScripts(context, out, atom, char, glyph, style)
  else addBoxWithScripts(context, out, atom, layoutField(context, char, style, atom.paint), style)
}

export function addGlyphWithScripts(
  context: Context,
  out: Node[],
  atom: Atom,
  char: MathChar,
  glyph: Glyph,
  style: Style,
): void {
  out.push(glyphNode(glyph, atom.paint))
  // In an OpenType math font a character without scripts has no italic correction of its own.
  if (!atom.sup && !atom.sub && glyph.font.hasMathTable) return
  const italic = italicCorrection(context, char, glyph)
  if (!atom.sub && italic !== 0) out.push(kernNode(italic))
  addScripts(context, out, atom, glyph, style, atom.sub ? italic : 0, 0)
}

export function addBoxWithScripts(context: Context, out: Node[], atom: Atom, box: BoxNode, style: Style): void {
  out.push(checkBox(context, box))
  addScripts(context, out, atom, box, style, 0, 0)
}

/** A nucleus as the box that stands in the list. */
export function layoutNucleus(context: Context, nucleus: Nucleus, style: Style, paint: Paint | undefined): BoxNode {
  switch (nucleus.type) {
    case 'list':
      return hpack(layoutList(context, nucleus.list, style))
    case 'char':
      return layoutCharacter(context, nucleus, style, paint)
    case 'fraction':
      return layoutFraction(context, nucleus, style, paint)
    case 'fenced':
      return layoutFenced(context, nucleus, style)
    case 'radical':
      return layoutRadical(context, nucleus, style, paint)
    case 'bar':
      return layoutBar(context, nucleus, style, paint)
    case 'extensible':
      return layoutExtensible(context, nucleus, style, paint)
    case 'arrow':
      return layoutArrow(context, nucleus, style, paint)
    case 'alias':
      return layoutNucleus(context, nucleus.drawn, style, paint)
    case 'accent': {
      const out: Node[] = []
      addAccent(context, out, { paint, sup: undefined, sub: undefined }, nucleus, style, false)
      return hpack(out)
    }
    case 'vcenter': {
      // Rule 8.
      const content = layoutBox(context, nucleus.box, style)
      const box = content.type === 'vlist' ? content : vpack([content])
      return withHeight(box, axisHeight(context, style) + half(box.height + box.depth))
    }
    default:
      return layoutBox(context, nucleus, style)
  }
}

/** A script, numerator or the like as one unshifted box. */
export function layoutField(
  context: Context,
  field: Nucleus | Field | undefined,
  style: Style,
  paint: Paint | undefined,
): BoxNode {
  if (!field) return emptyBox(0)
  if (field.type === 'char') return layoutCharacter(context, field, style, paint)
  if (field.type === 'alias') return layoutField(context, field.drawn, style, paint)
  const list =
    field.type === 'list' ? layoutList(context, field.list, style) : [layoutNucleus(context, field, style, paint)]
  return checkBox(context, asOneBox(list))
}

/** A list that is one unshifted box is not boxed again. */
export function asOneBox(list: readonly Node[]): BoxNode {
  if (list.length !== 1) return hpack(list)
  const only = list[0]
  return isBox(only) && only.shift === 0 ? only : hpack(list)
}

function layoutCharacter(context: Context, char: MathChar, style: Style, paint: Paint | undefined): BoxNode {
  const size = sizeOf(style)
  const glyph = fetchGlyph(context, char, size)
  if (!glyph) return foreignBox(context, textOf(char), familyFont(context, char.family, size), paint)
  const box = glyphBox(glyph, paint)
  if (!glyph.font.hasMathTable) box.width = glyph.width + italicCorrection(context, char, glyph)
  box.height = Math.max(box.height, 0)
  box.depth = Math.max(box.depth, 0)
  return box
}
