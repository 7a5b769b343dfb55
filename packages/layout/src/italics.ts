// `\mathitalicsmode`: a character's italic correction before anything but a simple atom.
import { type Atom, AtomClass, type Noad, Style, sizeOf } from '@noad/core'
import { fetchGlyph, italicCorrection } from './character.ts'
import type { Context } from './context.ts'
import { DelimiterFlag, hasFlag } from './delimiter.ts'
import type { Run } from './list.ts'
import { kernNode } from './nodes.ts'

/** The nuclei that in TeX are noads of their own kind. */
const COMPLEX = ['radical', 'accent', 'extensible', 'bar', 'vcenter']

function isComplex(context: Context, noad: Noad): boolean {
  if (noad.type !== 'atom' || noad.class === AtomClass.op) return true
  if (noad.class === AtomClass.inner) return hasFlag(context, DelimiterFlag.italics)
  return COMPLEX.includes(noad.nucleus?.type ?? '')
}

/** Comes after the atom that `run` has just passed, and on top of any correction that rule 14 gave it. */
export function addForcedItalic(context: Context, run: Run, atom: Atom, style: Style): void {
  const { nucleus, limits } = atom
  const next = run.list[run.next]
  if (nucleus?.type !== 'char' || atom.sup || atom.sub || !(next ? isComplex(context, next) : run.fenced)) return
  const glyph = fetchGlyph(context, nucleus, sizeOf(style))
  const applies = atom.class === AtomClass.op ? limits === 'display' && style >= Style.text : glyph?.font.hasMathTable
  const italic = glyph && applies ? italicCorrection(context, nucleus, glyph) : 0
  if (italic !== 0) run.out.push(kernNode(italic))
}
