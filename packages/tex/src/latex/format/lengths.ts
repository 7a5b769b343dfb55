import type { Glue, Scaled } from '@noad/core'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { assignment, type Value } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { commandToken, type Token } from '../../tex/kernel/tokens.ts'
import { scanWhole } from '../../tex/lists/arguments.ts'
import { type LengthReader, lengthReader, lengthTable } from '../../tex/primitives/lengths.ts'
import { allocate, scanVariable } from '../../tex/primitives/registers.ts'
import { scanSum } from '../../tex/scan/calc.ts'
import { scanValue } from '../../tex/scan/values.ts'
import { nameArgument } from './definitions.ts'

/** In points, in a 10pt article. */
const LENGTHS = {
  arraycolsep: 5,
  arrayrulewidth: 0.4,
  doublerulesep: 2,
  tabcolsep: 6,
  fboxsep: 3,
  fboxrule: 0.4,
  jot: 3,
  textwidth: 345,
  linewidth: 345,
} as const

export const lengthOf: LengthReader<keyof typeof LENGTHS> = lengthReader(LENGTHS)

function scanAmount(p: Parser, kind: Value['kind']): Value['value'] {
  const value = scanValue(p, kind)
  if (kind === 'dimension') return scanSum(p, value as Scaled)
  return kind === 'glue' ? { ...(value as Glue), width: scanSum(p, (value as Glue).width) } : value
}

function changeLength(p: Parser, t: Token, adds: boolean): void {
  const target = p.readArgument(t)
  const amount = p.readArgument(t)
  if (adds) p.pushTokens([commandToken('\\advance'), ...target, ...amount, commandToken('\\relax ')])
  else {
    const variable = scanWhole(p, t, target, (q) => scanVariable(q, t))
    variable.assign(scanWhole(p, t, amount, (q) => scanAmount(q, variable.current.kind)))
  }
}

export const lengths: CommandSet = {
  commands: {
    newlength: assignment((p, t) => allocate(p, 'skip', nameArgument(p, t))),
    setlength: assignment((p, t) => changeLength(p, t, false)),
    addtolength: assignment((p, t) => changeLength(p, t, true)),
  },
  table: lengthTable(LENGTHS),
}
