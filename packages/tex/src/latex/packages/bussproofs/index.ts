import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, command, nothing } from '../../../tex/kernel/meanings.ts'
import { dimensionArgument } from '../../../tex/lists/arguments.ts'
import type { Package } from '../../package.ts'
import { boxedText, DISPLAY_PROOF, forNext, inference, proofTree, setting } from './stack.ts'
import { readSequent, readText } from './statements.ts'
import type { Line } from './tree.ts'

/** By the number of premises: the name and its abbreviation. A `C` after either takes text instead of a sequent. */
const INFERENCES = ['Axiom AX', 'UnaryInf UI', 'BinaryInf BI', 'TrinaryInf TI', 'QuaternaryInf QI', 'QuinaryInf QuI']

const LINES: Record<string, Partial<Line>> = {
  No: { count: 0 },
  Single: { count: 1 },
  Double: { count: 2 },
  Solid: { filler: 'solid' },
  Dashed: { filler: 'dashed' },
  Dotted: { filler: 'dotted' },
}

function commands(): Record<string, Command> {
  const [left, right] = [
    forNext((p, t) => ({ left: boxedText(p, t) })),
    forNext((p, t) => ({ right: boxedText(p, t) })),
  ]
  const all: Record<string, Command> = {
    LeftLabel: left,
    LL: left,
    RightLabel: right,
    RL: right,
    DisplayProof: DISPLAY_PROOF,
    DP: DISPLAY_PROOF,
    insertBetweenHyps: forNext((p, t) => ({ premiseGap: boxedText(p, t).width })),
    kernHyps: forNext((p, t) => ({ premiseKern: dimensionArgument(p, t) })),
    rootAtTop: setting({ rootAtTop: true }, false),
    rootAtBottom: setting({ rootAtTop: false }, false),
    alwaysRootAtTop: setting({ rootAtTop: true }, true),
    alwaysRootAtBottom: setting({ rootAtTop: false }, true),
    normalAlignProof: setting({ alignment: 'normal' }, false),
    centerAlignProof: setting({ alignment: 'center' }, false),
    bottomAlignProof: setting({ alignment: 'bottom' }, false),
    EnableBpAbbreviations: command(nothing),
    fCenter: command(nothing),
  }
  for (const [count, names] of INFERENCES.entries()) {
    for (const name of names.split(' ')) {
      all[name] = inference(count, readSequent)
      all[`${name}C`] = inference(count, readText)
    }
  }
  for (const [name, line] of Object.entries(LINES)) {
    all[`${name.toLowerCase()}Line`] = forNext(() => line)
    all[`always${name}Line`] = setting(line, true)
  }
  return all
}

const set: CommandSet = {
  commands: commands(),
  macros: {
    ScoreOverhang: '4pt',
    ScoreOverhangLeft: '\\ScoreOverhang',
    ScoreOverhangRight: '\\ScoreOverhang',
    extraVskip: '2pt',
    labelSpacing: '3pt',
    defaultHypSeparation: '\\hskip.2in',
    proofSkipAmount: '',
  },
  environments: { prooftree: proofTree },
}

export const bussproofs: Package = { name: 'bussproofs', sets: () => [set] }
