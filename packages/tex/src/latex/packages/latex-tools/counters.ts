// Making counters, tying them together, and showing them.

import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { macro } from '../../../tex/kernel/macros.ts'
import { assignment, type Command, type Expandable, expandable } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { commandToken, type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { optionalString, scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { romanNumeral } from '../../../tex/primitives/expansion.ts'
import { scanInteger } from '../../../tex/scan/numbers.ts'
import {
  counterArgument,
  counterRegister,
  countersWithin,
  counterValue,
  SECTIONS,
  valueKey,
  withinKey,
} from '../../format/counters.ts'
import { template } from '../../format/macro-tools.ts'

const ARABIC = [commandToken('\\arabic')]

function tie(p: Parser, inner: string, outer: string, isTied: boolean): void {
  const others = countersWithin(p, outer).filter((name) => name !== inner)
  p.spend(others.length)
  p.state.assign(withinKey(outer), isTied ? [...others, inner] : others, true)
}

/** Defines `\the…`, as the counter in a style after that of the counter that it is within. */
function show(p: Parser, name: string, style: readonly Token[], outer?: string): void {
  const head = outer === undefined ? [] : [commandToken(`\\the${outer}`), ...textTokens('.')]
  if (outer !== undefined && !p.meaningOf(`\\the${outer}`)) show(p, outer, ARABIC)
  p.state.define(`\\the${name}`, macro([], template(p, '#1#2{#3}', head, style, textTokens(name))), true)
}

function declare(p: Parser, name: string, outer: string | undefined): void {
  p.state.assign(withinKey(name), countersWithin(p, name), true)
  p.state.define(
    `\\c@${name}`,
    counterRegister(() => name),
    true,
  )
  if (outer) tie(p, name, outer, true)
}

/** With a star, the way that the counter is shown stays as it is. */
const numbering = (isWithin: boolean): Command =>
  assignment((p, t) => {
    const keepsLook = p.accept('*') || t.name.startsWith('\\@')
    const style = p.readOptional() ?? ARABIC
    const [inner, outer] = [counterArgument(p, t), counterArgument(p, t)]
    tie(p, inner, outer, isWithin)
    if (!keepsLook) show(p, inner, style, isWithin ? outer : undefined)
  })

type Style = (p: Parser, value: number) => string

const nth =
  (signs: string): Style =>
  (p, value) =>
    value <= 0
      ? ''
      : (signs[value - 1] ?? p.fail('out-of-range', `The counter is ${value}, and this style ends at ${signs.length}`))

const STYLES: Readonly<Record<string, Style>> = {
  arabic: (_, value) => String(value),
  roman: romanNumeral,
  Roman: (p, value) => romanNumeral(p, value).toUpperCase(),
  alph: nth('abcdefghijklmnopqrstuvwxyz'),
  Alph: nth('ABCDEFGHIJKLMNOPQRSTUVWXYZ'),
  fnsymbol: nth('*†‡§¶‖'),
}

/** Letters come as letters, as a preamble that builds the names of commands from them expects. */
const shown = (style: Style, read: (p: Parser, t: Token) => number): Expandable =>
  expandable((p, t) => p.pushTokens(tokenize(style(p, read(p, t)))))

/** A section's number starts with its chapter's only where there are chapters. */
const theSection = expandable((p) =>
  p.insert(p.state.value(valueKey('chapter')) === undefined ? '\\arabic{section}' : '\\thechapter.\\arabic{section}'),
)

export const counters: CommandSet = {
  commands: {
    newcounter: assignment((p, t) => {
      const name = stringArgument(p, t)
      declare(p, name, optionalString(p))
      if (name !== 'equation' && !SECTIONS.includes(name)) show(p, name, ARABIC)
    }),
    // A theorem is no part of a formula, but equations may be numbered within it.
    newtheorem: assignment((p, t) => {
      p.accept('*')
      const name = stringArgument(p, t)
      const shared = p.readOptional()
      p.readArgument(t)
      const outer = optionalString(p)
      if (p.preamble) p.preamble.isLenient = true
      if (shared || name === 'equation') return
      declare(p, name, outer)
      show(p, name, ARABIC, outer)
    }),
    numberwithin: numbering(true),
    counterwithin: numbering(true),
    counterwithout: numbering(false),
    '@addtoreset': numbering(true),
    '@removefromreset': numbering(false),
    thesection: theSection,
    ...Object.fromEntries(
      Object.entries(STYLES).flatMap(([name, style]) => [
        [name, shown(style, (p, t) => counterValue(p, counterArgument(p, t)))],
        [`@${name}`, shown(style, (p, t) => scanWhole(p, t, p.readArgument(t), scanInteger))],
      ]),
    ),
    ...Object.fromEntries(
      ['equation', 'MaxMatrixCols', 'secnumdepth', 'tocdepth', 'page', ...SECTIONS].map((name) => [
        `c@${name}`,
        counterRegister(() => name),
      ]),
    ),
  },
  macros: {
    thepart: '\\Roman{part}',
    thechapter: '\\arabic{chapter}',
    thesubsection: '\\thesection.\\arabic{subsection}',
    thesubsubsection: '\\thesubsection.\\arabic{subsubsection}',
  },
}
