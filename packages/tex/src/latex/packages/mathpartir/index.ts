// Inference rules, and paragraphs of formulas.
import { type HBox, points } from '@noad/core'
import type { CommandSet, Environment } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import { command, terminator } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole } from '../../../tex/lists/arguments.ts'
import { scanSum } from '../../../tex/scan/calc.ts'
import { isBlank, readCell } from '../../diagram/cells.ts'
import { column, positioned } from '../../format/alignment.ts'
import { checkEnd } from '../../format/environments.ts'
import { ignoreOption, keyValues } from '../../format/key-values.ts'
import { scanRowSpace } from '../../format/spacing.ts'
import type { Package } from '../../package.ts'
import { lineWidth, rowsOf } from './lines.ts'
import { type Rule, ruleBox } from './rule.ts'

const LENGTHS = new Map<string, 'width' | 'gap' | 'leftSkip' | 'rightSkip'>([
  ['width', 'width'],
  ['sep', 'gap'],
  ['leftskip', 'leftSkip'],
  ['rightskip', 'rightSkip'],
])

function applyOptions(p: Parser, t: Token, rule: Rule, options: readonly Token[] | undefined): void {
  for (const { key, value: tokens = [] } of keyValues(options)) {
    const word = key.toLowerCase()
    const length = LENGTHS.get(key)
    if (word === 'left' || word === 'right')
      rule[word] = { tokens, hangs: key === word[0].toUpperCase() + word.slice(1) }
    else if (word === 'lab') rule.above = tokens
    else if (length) rule[length] = scanWhole(p, t, tokens, scanSum)
    else ignoreOption(p, t, key)
  }
}

const inferRule = command((p, t) => {
  const stands = p.accept('*')
  const options = p.readOptional()
  const rule: Rule = { premises: p.readArgument(t), conclusion: p.readArgument(t), stands }
  if (stands) applyOptions(p, t, rule, options)
  else rule.above = options
  p.enter()
  p.appendBox(ruleBox(p, rule))
  p.leave()
})

/** `\and` separates formulas, and `\\` ends a line. */
const paragraph: Environment = (p, opener) => {
  p.readOptional()
  for (const name of ['\\and', '\\par']) p.state.define(name, terminator('cell'), false)
  const lists: HBox[][] = [[]]
  for (;;) {
    p.insert('\\displaystyle ')
    const [box, ends] = readCell(p)
    if (!isBlank(box)) lists[lists.length - 1].push(box)
    if (ends === 'row') {
      scanRowSpace(p, p.ending as Token)
      lists.push([])
    } else if (ends !== 'cell') break
  }
  checkEnd(p, opener)
  const em = p.textFont.dimension(6)
  const leading = { baselineSkip: points(12), lineSkip: Math.round(1.2 * em), lineSkipLimit: Math.round(1.2 * em) }
  p.append(positioned(p, column(p, rowsOf(p, lists, 2 * em, lineWidth(p)), 'bottom', leading), 'c'))
}

const set: CommandSet = {
  commands: {
    inferrule: inferRule,
    mprset: (p, t) => {
      for (const { key } of keyValues(p.readArgument(t))) ignoreOption(p, t, key)
    },
    // The short name is free for other packages until this one is asked for.
    '@load@mathpartir': (p, t) => {
      p.readArgument(t)
      if (!p.meaningOf('\\infer')) p.state.define('\\infer', macroFromText('\\inferrule'), true)
    },
  },
  macros: {
    TirNameStyle: '\\small\\textsc{#1}',
    TirName: '\\hbox{\\TirNameStyle{#1}}',
    LabTirName: '\\TirName{#1}',
    LeftTirName: '\\TirName{#1}',
    RightTirName: '\\TirName{#1}',
  },
  environments: { mathpar: paragraph, mathparpagebreakable: paragraph },
}

export const mathpartir: Package = { name: 'mathpartir', sets: () => [set] }
