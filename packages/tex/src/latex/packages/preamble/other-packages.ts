// Packages that Noad lacks, and naming the one that an undefined command comes from.
import { MISSING_PACKAGES, type MissingPackages } from '../../../tex/kernel/expander.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Preamble } from '../../../tex/kernel/preamble.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { loadedKey } from '../../format/loading.ts'
import { readWithOptions } from './classes.ts'
import { findFile } from './files.ts'
import { isHarmless } from './passed-over.ts'

/** The commands and `{environments}` that formulas most often take from each package. */
const COMMANDS: Readonly<Record<string, string>> = {
  accents: 'accentset underaccent ring undertilde',
  blkarray: '{blockarray} {block}',
  breqn: '{dmath} {dmath*} {dgroup} {dseries}',
  chemfig: 'chemfig',
  chemformula: 'ch chcpd',
  commath: 'dif Dif od dod tod pd dpd tpd md dmd eval abs norm del sbr cbr envert enVert intoo intcc intco intoc',
  derivative: 'odv pdv mdv fdv adv jdv odif pdif',
  diffcoeff: 'diff diffp dl',
  ebproof: '{prooftree} hypo infer',
  esdiff: 'diff diffp',
  forest: '{forest}',
  gauss: '{gmatrix} rowops colops',
  IEEEtrantools: '{IEEEeqnarray} {IEEEeqnarray*} IEEEyesnumber IEEEnonumber IEEEeqnarraymulticol',
  interval: 'interval ointerval linterval rinterval',
  kbordermatrix: 'kbordermatrix',
  leftidx: 'leftidx ltrans',
  marvosym: 'Lightning EUR Letter',
  mathabx: 'widebar bigtimes divides notdivides lefttorightarrow righttoleftarrow vvvert',
  MnSymbol: 'llangle rrangle lsem rsem bigtimes cupdot bigcupdot',
  natbib: 'citeauthor citeyear',
  nccmath: 'medmath medop mfrac medint {fleqn} {ceqn}',
  nicematrix:
    '{NiceMatrix} {pNiceMatrix} {bNiceMatrix} {vNiceMatrix} {NiceArray} {pNiceArray} {bNiceArray} Cdots Vdots Ddots Block',
  pgfplots: '{axis} addplot',
  pifont: 'ding',
  quantikz: '{quantikz} gate qw ctrl targ meter',
  scalerel: 'scalerel stretchrel scaleto stretchto scaleobj ThisStyle SavedStyle',
  simplewick: 'contraction bcontraction',
  soul: 'hl ul st so',
  stackengine: 'stackon stackunder stackinset stackanchor Shortstack Longstack ensurestackMath',
  systeme: 'systeme sysdelim',
  tikz: 'tikz {tikzpicture} draw node path tikzmark',
  todonotes: 'todo',
  ulem: 'uline uuline uwave xout dashuline dotuline',
  witharrows: '{WithArrows} {DispWithArrows} Arrow',
  xstring: 'IfStrEq IfSubStr IfEq IfEqCase StrLen StrLeft StrRight StrSubstitute',
  yhmath: 'widering widetriangle adots',
  youngtab: 'yng young',
  ytableau: 'ydiagram ytableaushort {ytableau}',
}

const MOST_NAMED = 12

/** More than any real preamble lacks. */
const MOST_KEPT = 300

function missingPackages(names: readonly string[]): MissingPackages {
  return {
    names,
    explain(name, suggestion) {
      const word = name.replace(/^\\/, '')
      const home = names.find((one) => Object.hasOwn(COMMANDS, one) && COMMANDS[one].split(' ').includes(word))
      if (home) return `; it belongs to the package ${home}, which Noad lacks`
      const isAlike = (one: string): boolean => word.toLowerCase().includes(one.slice(0, 4).toLowerCase())
      const rank = (one: string): number => (isAlike(one) ? 0 : Object.hasOwn(COMMANDS, one) ? 2 : 1)
      const suspects = names.filter((one) => !isHarmless(one) || isAlike(one)).sort((a, b) => rank(a) - rank(b))
      if (suspects.length === 0) return suggestion
      const list = suspects.slice(0, MOST_NAMED).join(', ') + (suspects.length > MOST_NAMED ? '…' : '')
      return `; it may belong to a package that Noad lacks (${list})${suggestion}`
    },
  }
}

/** `\usepackage` for one that is not built in: `{options}{name}`. */
export function otherPackage(p: Parser, preamble: Preamble, t: Token): void {
  const offset = p.offsetOf(t)
  const options = p.readArgument(t)
  const name = stringArgument(p, t).slice(0, 200)
  const before = p.state.value<MissingPackages>(MISSING_PACKAGES)?.names ?? []
  preamble.isLenient = true
  if (p.state.value(loadedKey(name)) || before.includes(name)) return
  const file = isHarmless(name) ? undefined : findFile(p, `${name}.sty`)
  // One that is missing counts as not loaded, so that a preamble takes its way of doing without.
  if (file || isHarmless(name)) p.state.assign(loadedKey(name), options, true)
  if (file) {
    readWithOptions(p, preamble, file, options)
    return
  }
  if (before.length < MOST_KEPT) p.state.assign(MISSING_PACKAGES, missingPackages([...before, name]), true)
  if (isHarmless(name)) return
  preamble.warn('unknown-package', `There is no package "${name}" here; its commands fail where they are used`, offset)
}
