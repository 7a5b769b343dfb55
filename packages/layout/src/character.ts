// Math characters: their glyphs and italic corrections (Appendix G, rule 17).
import {
  type Atom,
  AtomClass,
  type Font,
  type Glyph,
  lazyPattern,
  type MathChar,
  MathError,
  type MathSize,
  type Noad,
  type Paint,
  type Scaled,
} from '@noad/core'
import type { Context } from './context.ts'
import { noteMirrored } from './math-direction.ts'
import { type BoxNode, boxNode, glyphNode, type Node } from './nodes.ts'
import { hpack } from './pack.ts'
import { addText } from './text.ts'

const SIZE_NAMES = ['text', 'script', 'scriptscript']
const LETTER = lazyPattern('^\\p{L}$')

export function familyFont(context: Context, family: number, size: MathSize): Font {
  const font = context.environment.family(family, size)
  if (font) return font
  throw new MathError('undefined-family', `\\${SIZE_NAMES[size]}font${family} is undefined`, context.offset)
}

/** The glyph of a character in its family's font, or else in a fallback math font. */
export function fetchGlyph(context: Context, char: MathChar, size: MathSize): Glyph | undefined {
  const font = familyFont(context, char.family, size)
  const glyph = font.glyph(char.code) ?? fallbackGlyph(context, char.unicode, font.size, size)
  context.lastFont = glyph ? glyph.font : font
  if (context.mirrored) noteMirrored(context.mirrored, glyph, char.unicode)
  return glyph
}

export function fallbackGlyph(context: Context, unicode: number, at: Scaled, size: MathSize): Glyph | undefined {
  return unicode === 0 ? undefined : context.environment.fallback(unicode, at, size)?.glyph(unicode)
}

/** A character's italic correction, of which `\mathoption nocharitalic` deprives letters. */
export function italicCorrection(context: Context, char: MathChar, glyph: Glyph): Scaled {
  return context.environment.settings.noCharItalic && LETTER().test(textOf(char)) ? 0 : glyph.italic
}

/** A glyph in a box. Only a classic font's italic correction counts as width. */
export function glyphBox(glyph: Glyph, paint: Paint | undefined, piece = false): BoxNode {
  const width = glyph.font.hasMathTable ? glyph.width : glyph.width + glyph.italic
  return boxNode('hlist', [glyphNode(glyph, paint, piece)], width, glyph.height, glyph.depth)
}

/** What a character means. One that means nothing by itself has no stand-in where its font lacks it. */
export function textOf({ unicode }: Pick<MathChar, 'unicode'>): string {
  if (unicode === 0) return ''
  return unicode > 0 && unicode <= 0x10ffff ? String.fromCodePoint(unicode) : '\ufffd'
}

/** Math characters that their family's font lacks, set as text. */
export function foreignBox(context: Context, text: string, font: Font, paint: Paint | undefined): BoxNode {
  const list: Node[] = []
  addText(context, list, text, undefined, font.size, undefined, paint)
  return hpack(list)
}

/** Whether a noad is an ordinary character that neither its own font nor a fallback math font has. */
export function isForeign(
  context: Context,
  noad: Noad | undefined,
  size: MathSize,
): noad is Atom & { nucleus: MathChar } {
  if (noad?.type !== 'atom' || noad.class !== AtomClass.ord || noad.nucleus?.type !== 'char') return false
  const { family, code, unicode } = noad.nucleus
  const font = familyFont(context, family, size)
  return !font.glyph(code) && !fallbackGlyph(context, unicode, font.size, size)?.font.hasMathTable
}
