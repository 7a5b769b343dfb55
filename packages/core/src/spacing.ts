import { type Glue, ZERO_GLUE } from './glue.ts'
import type { Style } from './style.ts'

/** The eight classes of atom, numbered as in a math code. */
export type AtomClass = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7

export const AtomClass = { ord: 0, op: 1, bin: 2, rel: 3, open: 4, close: 5, punct: 6, inner: 7 } as const

export type AtomClassName = keyof typeof AtomClass
export const ATOM_CLASS_NAMES = Object.keys(AtomClass) as readonly AtomClassName[]

/** The space between two atoms: math glue, or a live link to one of the three mu skips. */
export type Spacing = Glue | 'thinMuSkip' | 'medMuSkip' | 'thickMuSkip'

/** Where the spacing between two classes in a style stands in a spacing table. */
export const spacingIndex = (left: AtomClass, right: AtomClass, style: Style): number => (left * 8 + right) * 8 + style

// The TeXbook, chapter 18. A row per left atom; `t`hin, `m`edium and thic`k` vanish in scripts, `T`hin never does.
const TABLE = ['.Tmk...t', 'TT.k...t', 'mm..m..m', 'kk..k..k', '........', '.Tmk...t', 'tt.ttttt', 'tTmkt.tt']

export const DEFAULT_SPACING: readonly Spacing[] = Array.from({ length: 512 }, (_, index): Spacing => {
  const entry = TABLE[index >> 6][(index >> 3) & 7]
  if (entry === 'T') return 'thinMuSkip'
  if (entry === '.' || (index & 7) >= 4) return ZERO_GLUE
  return entry === 't' ? 'thinMuSkip' : entry === 'm' ? 'medMuSkip' : 'thickMuSkip'
})
