// Assignments for a case's setup.
import { direction, MODES, PRIMITIVE_MODES } from './modes.ts'
import { length, type Random, words } from './source.ts'
import { CLASSES, STYLES } from './symbols.ts'
import { list, type Tree } from './tree.ts'

const THICKNESSES = words`overbarrule underbarrule radicalrule fractionrule connectoroverlapmin`
const SIZES = words`operatorsize fractiondelsize`
const DISTANCES = words`
  axis overbarkern overbarvgap underbarkern underbarvgap radicalkern radicalvgap radicaldegreebefore radicaldegreeafter
  stackvgap stacknumup stackdenomdown fractionnumvgap fractionnumup fractiondenomvgap fractiondenomdown
  skewedfractionhgap skewedfractionvgap limitabovevgap limitabovebgap limitabovekern limitbelowvgap limitbelowbgap
  limitbelowkern underdelimitervgap underdelimiterbgap overdelimitervgap overdelimiterbgap subshiftdrop supshiftdrop
  subshiftdown subsupshiftdown subtopmax supshiftup supbottommin supsubbottommax subsupvgap spaceafterscript`

/** A value for about half of the styles, so that a lookup by the wrong style shows. */
function perStyle(random: Random, name: string, value: () => string): Tree {
  return list(STYLES.filter(() => random.chance(0.5)).map((style) => `\\Umath${name}${style}=${value()}\\relax`))
}

const muGlue = (random: Random): string => `${random.integer(0, 12)}mu plus ${random.integer(0, 3)}mu`

const SETTINGS: readonly ((random: Random) => Tree)[] = [
  ...Array.from({ length: 8 }, () => (r: Random) => perStyle(r, r.pick(DISTANCES), () => length(r, -2, 9))),
  (r) => perStyle(r, r.pick(THICKNESSES), () => length(r, 0.1, 1.5)),
  (r) => perStyle(r, r.pick(SIZES), () => length(r, 4, 30)),
  (r) => perStyle(r, 'axis', () => length(r, 1, 9)),
  (r) => perStyle(r, 'radicaldegreeraise', () => `${r.integer(0, 100)}`),
  ...Array.from(
    { length: 3 },
    () => (r: Random) => perStyle(r, `${r.pick(CLASSES)}${r.pick(CLASSES)}spacing`, () => muGlue(r)),
  ),
  (r) => perStyle(r, `${r.pick(words`open close ord`)}${r.pick(words`open close ord`)}spacing`, () => muGlue(r)),
  (r) => `\\${r.pick(words`thin med thick`)}muskip=${muGlue(r)}\\relax`,
  (r) => `\\mathscriptsmode=${r.integer(0, 5)}\\relax`,
  (r) =>
    r.pick([
      `\\delimiterfactor=${r.integer(500, 1300)}\\relax`,
      `\\delimitershortfall=${length(r, -2, 9)}\\relax`,
      `\\nulldelimiterspace=${length(r, 0, 4)}\\relax`,
      `\\scriptspace=${length(r, 0, 4)}\\relax`,
      `\\mathsurround=${length(r, 0, 4)}\\relax`,
    ]),
]

/** With `sameQuad`, display and text style keep one quad: LaTeX's macros choose between the two by their inner braces. */
function quads(random: Random, sameQuad: boolean): Tree {
  const value = (): string => length(random, 4, 20)
  if (!sameQuad) return perStyle(random, 'quad', value)
  const quad = value()
  return STYLES.slice(0, 4)
    .map((style) => `\\Umathquad${style}=${quad}\\relax`)
    .join('')
}

export function settings(random: Random, withLatex: boolean, formula: string): Tree {
  const modes = withLatex ? MODES : [...MODES, ...PRIMITIVE_MODES]
  const one = (): Tree =>
    random.chance(0.05) ? quads(random, withLatex) : random.pick(random.chance(0.4) ? modes : SETTINGS)(random)
  const parts = Array.from({ length: random.integer(1, 8) }, one)
  return list(!withLatex && random.chance(0.2) ? [...parts, direction(random, formula)] : parts)
}
