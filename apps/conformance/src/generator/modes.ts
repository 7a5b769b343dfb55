// LuaTeX's switches between ways of setting math.
import { length, type Random, words } from './source.ts'
import { STYLES } from './symbols.ts'
import type { Tree } from './tree.ts'

const set = (name: string, value: number | string): string => `\\${name}=${value}\\relax`
const upTo = (name: string, most: number) => (r: Random) => set(name, r.integer(-1, most))
const factor = (r: Random, side: string): string =>
  STYLES.map((style) => set(`Umathnolimit${side}factor${style}`, `${r.integer(-5, 15) * 100}sp`)).join('')

/** Those that move nothing in a box are there to be read. */
const UNSEEN = words`
  mathpenaltiesmode prebinoppenalty prerelpenalty matheqnogapstep matheqdirmode mathrulesmode mathrulesfam defaultskewchar
  predisplaygapfactor predisplaypenalty postdisplaypenalty displaywidowpenalty suppressmathparerror`

export const INTEGERS: readonly string[] = [
  ...UNSEEN,
  ...words`
    mathitalicsmode mathnolimitsmode mathdelimitersmode mathdefaultsmode mathflattenmode mathscriptboxmode mathscriptcharmode
    mathrulethicknessmode mathsurroundmode mathdirection`,
]

export const MODES: readonly ((random: Random) => Tree)[] = [
  upTo('mathitalicsmode', 2),
  (r) => set('mathitalicsmode', 1) + upTo('mathdelimitersmode', 31)(r),
  (r) => set('mathdelimitersmode', r.pick([1, 2, 4, 8, 16, 22])),
  (r) => set('mathnolimitsmode', r.pick([-1, 0, 1, 2, 3, 4, 5, 16, 750, 2000])),
  (r) => set('mathnolimitsmode', 1) + factor(r, 'sub') + factor(r, 'sup'),
  upTo('mathdefaultsmode', 1),
  upTo('mathscriptboxmode', 3),
  upTo('mathscriptcharmode', 1),
  (r) => upTo('mathrulethicknessmode', 2)(r) + set(`Umathradicalrule${r.pick(STYLES.slice(0, 3))}`, length(r, 0.1, 2)),
  (r) => set('mathflattenmode', r.integer(0, 15) * 2 + 1),
  (r) => set(r.pick(UNSEEN), r.integer(0, 3)),
]

/** These also reach the braces and formulas inside LaTeX's own macros, which Noad does not have. */
export const PRIMITIVE_MODES: readonly ((random: Random) => Tree)[] = [
  (r) => set('mathflattenmode', r.integer(0, 15) * 2),
  (r) =>
    set('mathsurround', length(r, 0, 4)) +
    set('mathsurroundskip', r.pick(['0pt', '3pt'])) +
    upTo('mathsurroundmode', 8)(r),
]

/** Stretched arrows and accents, whose pieces LuaTeX sets in the wrong order from right to left. */
const ASSEMBLED = /"(2[01][9DE].|33[02])\b/

export const direction = (r: Random, formula: string): string =>
  ASSEMBLED.test(formula) ? '' : r.pick(['\\mathdir TRT\\relax', set('mathdirection', 1)])
