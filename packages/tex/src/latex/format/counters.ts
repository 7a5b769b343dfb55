// Counters. `equation` is the page's own; the others are values of the state, and have none until they are set.

import type { HorizontalItem } from '@noad/core'
import { ROMAN } from '../../tex/fonts/profile.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { assignment, type Command, integer } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { commandToken, showToken, type Token, textTokens } from '../../tex/kernel/tokens.ts'
import { scanWhole, stringArgument } from '../../tex/lists/arguments.ts'
import { tokenItems } from '../../tex/lists/text.ts'
import { converter, expandFully } from '../../tex/primitives/expansion.ts'
import { checkInteger, scanInteger } from '../../tex/scan/numbers.ts'
import { variableCommand } from '../../tex/scan/values.ts'

/** Each of these starts again when the one before it is stepped. */
export const SECTIONS: readonly string[] = ['chapter', 'section', 'subsection', 'subsubsection', 'paragraph']
const OTHERS = ['equation', 'part', 'page', 'figure', 'table', 'footnote', 'enumi', 'enumii', 'MaxMatrixCols']

export const valueKey = (name: string): string => `counter ${name}`

/** The key of the counters that start again when this one is stepped. A counter of the author's own always has it. */
export const withinKey = (name: string): string => `counters within ${name}`

export function countersWithin(p: Parser, name: string): readonly string[] {
  const at = SECTIONS.indexOf(name)
  return p.state.value<readonly string[]>(withinKey(name)) ?? (at < 0 ? [] : SECTIONS.slice(at + 1, at + 2))
}

/** The parsers that have read a counter of a section that has not begun, since `ownNumber` last asked. */
const readUnset = new WeakSet<Parser>()

export function counterValue(p: Parser, name: string): number {
  if (name === 'equation') return p.ledger.counter
  const value = p.state.value<number>(valueKey(name))
  if (value === undefined || value < 0) readUnset.add(p)
  return value ?? 0
}

function setCounter(p: Parser, name: string, value: number | undefined): void {
  if (name === 'equation') p.ledger.counter = value ?? 0
  else p.state.assign(valueKey(name), value, true)
}

/** A counter as a register, which is what `\value` and `\c@…` are. */
export const counterRegister = (nameOf: (p: Parser) => string): Command =>
  variableCommand((p) => {
    const name = nameOf(p)
    return { current: integer(counterValue(p, name)), assign: (value) => setCounter(p, name, value as number) }
  })

/** In a preamble any name will do, since a class or package that is not here may have made it. */
export function counterArgument(p: Parser, t: Token): string {
  const name = stringArgument(p, t)
  if (SECTIONS.includes(name) || OTHERS.includes(name) || p.state.value(withinKey(name))) return name
  if (!p.preamble) p.fail('invalid-argument', `There is no counter "${name}"; \\newcounter makes one`, t.offset)
  p.state.assign(withinKey(name), [], true)
  return name
}

function counterChange(change: (current: number, amount: number) => number): Command {
  return assignment((p, t) => {
    const name = counterArgument(p, t)
    const amount = scanWhole(p, t, p.readArgument(t), scanInteger)
    setCounter(p, name, checkInteger(p, change(counterValue(p, name), amount)))
  })
}

const step = assignment((p, t) => {
  const name = counterArgument(p, t)
  setCounter(p, name, checkInteger(p, counterValue(p, name) + 1))
  const reached = new Set([name])
  for (const outer of reached) {
    const inner = countersWithin(p, outer)
    p.spend(inner.length)
    for (const one of inner) reached.add(one)
    if (outer !== name) setCounter(p, outer, undefined)
  }
})

const THE_EQUATION = commandToken('\\theequation')
const VALUE = commandToken('\\value')

/**
 * The number that a redefined `\theequation` gives, with the letter of a subequation. A page's prefix wins over it. A page
 * has no `\section`, so what would start with the 0 of a counter that nobody set loses that part.
 */
export function ownNumber(p: Parser, letter: string): HorizontalItem[] | undefined {
  if (p.ledger.page.numberPrefix || !p.state.meaning(THE_EQUATION.name)) return undefined
  readUnset.delete(p)
  const tokens = expandFully(p, [THE_EQUATION])
  const start = tokens.slice(0, 40).map((t) => showToken(t)[0])
  const unset = readUnset.has(p) ? (/^((0|-\d)?(\.|--?))*/.exec(start.join(''))?.[0].length ?? 0) : 0
  return tokenItems(p, [...tokens.slice(unset), ...textTokens(letter)], { textStyle: ROMAN, font: undefined })
}

export const counters: CommandSet = {
  commands: {
    setcounter: counterChange((_, amount) => amount),
    addtocounter: counterChange((current, amount) => current + amount),
    stepcounter: step,
    refstepcounter: step,
    theequation: converter((p) => p.ledger.page.numberPrefix + p.ledger.counter),
    value: counterRegister((p) => counterArgument(p, VALUE)),
  },
}
