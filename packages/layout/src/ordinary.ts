// An ordinary character and its neighbour: ligatures, kerns and italic corrections (Appendix G, rule 14).
import {
  type Atom,
  AtomClass,
  atom,
  type Ligature,
  lazyPattern,
  type MathChar,
  type Noad,
  type Style,
  sizeOf,
} from '@noad/core'
import { addBoxWithScripts, addGlyphWithScripts } from './atom.ts'
import { familyFont, foreignBox, isForeign, italicCorrection, textOf } from './character.ts'
import { type Context, countNodes } from './context.ts'
import type { Run } from './list.ts'
import { noteMirrored } from './math-direction.ts'
import { glyphNode, kernNode } from './nodes.ts'

type CharacterAtom = Atom & { readonly nucleus: MathChar }

/** Sets the atom that `run` has just passed, and passes those that merge with it. */
export function addOrdinaryCharacter(context: Context, run: Run, first: Atom, firstChar: MathChar, style: Style): void {
  const { out } = run
  const size = sizeOf(style)
  const font = familyFont(context, firstChar.family, size)
  let current = first
  let char = firstChar
  let settled = false
  for (;;) {
    const glyph = font.glyph(char.code)
    if (!glyph) {
      addLackingCharacter(context, run, current, char, style)
      return
    }
    if (context.mirrored) noteMirrored(context.mirrored, glyph, char.unicode)
    const neighbour = current.sup || current.sub ? undefined : neighbourOf(run, char.family)
    if (!neighbour) {
      context.lastFont = font
      addGlyphWithScripts(context, out, current, char, glyph, style)
      return
    }
    const italic = italicCorrection(context, char, glyph)
    // In an OpenType math font the italic correction takes the place of any kern or ligature.
    const corrected = font.hasMathTable && italic !== 0
    const ligature: Ligature | undefined =
      corrected || settled ? undefined : font.ligature(char.code, neighbour.nucleus.code)
    if (ligature) {
      countNodes(context, 1)
      current = applyLigature(run, current as CharacterAtom, neighbour, ligature)
      char = current.nucleus as MathChar
      settled = ligature.skip > 0
      continue
    }
    context.lastFont = font
    out.push(glyphNode(glyph, current.paint))
    // A font with an interword space is a text font, and has no italic corrections within a word.
    if (corrected || (italic !== 0 && font.dimension(2) === 0)) out.push(kernNode(italic))
    const kern = corrected || settled ? 0 : font.kern(char.code, neighbour.nucleus.code)
    if (kern !== 0) out.push(kernNode(kern))
    return
  }
}

function neighbourOf({ list, next }: Run, family: number): CharacterAtom | undefined {
  if (next === list.length) return undefined
  const noad = list[next]
  if (noad.type !== 'atom' || noad.class === AtomClass.inner) return undefined
  return noad.nucleus?.type === 'char' && noad.nucleus.family === family ? (noad as CharacterAtom) : undefined
}

/** Returns what becomes of the left atom, and leaves in the run what comes after it. */
function applyLigature(run: Run, left: CharacterAtom, right: CharacterAtom, ligature: Ligature): Atom {
  const nucleus: MathChar = { ...left.nucleus, code: ligature.code }
  if (!ligature.keepLeft) {
    if (ligature.keepRight) return { ...left, nucleus }
    run.next++
    return { ...right, class: left.class, nucleus, paint: left.paint, offset: left.offset }
  }
  if (!run.copied) run.list = run.list.slice()
  run.copied = true
  const list = run.list as Noad[]
  if (ligature.keepRight) list.splice(run.next, 0, atom(AtomClass.ord, nucleus, left.offset, left.paint))
  else list[run.next] = { ...right, nucleus }
  return left
}

/** Neighbours that only a text font or the browser can set become one run, so that they join and keep their order. */
function addLackingCharacter(context: Context, run: Run, first: Atom, char: MathChar, style: Style): void {
  const size = sizeOf(style)
  const font = familyFont(context, char.family, size)
  const fallback = char.unicode === 0 ? undefined : context.environment.fallback(char.unicode, font.size, size)
  const glyph = fallback?.hasMathTable ? fallback.glyph(char.unicode) : undefined
  context.lastFont = glyph ? glyph.font : font
  if (glyph) {
    addGlyphWithScripts(context, run.out, first, char, glyph, style)
    return
  }
  let last = first
  let text = textOf(char)
  while (!last.sup && !last.sub) {
    const noad = run.list[run.next]
    if (!(isForeign(context, noad, size) || continuesCluster(noad)) || noad.paint !== first.paint) break
    text += textOf(noad.nucleus)
    last = noad
    run.next++
  }
  addBoxWithScripts(context, run.out, last, foreignBox(context, text, font, first.paint), style)
}

const JOINER = lazyPattern('^[\\p{M}\\u200c\\u200d]$')

const continuesCluster = (noad: Noad | undefined): noad is CharacterAtom =>
  noad?.type === 'atom' && noad.nucleus?.type === 'char' && JOINER().test(textOf(noad.nucleus))
