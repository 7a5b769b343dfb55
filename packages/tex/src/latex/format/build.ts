// Small makers that LaTeX's commands share.

import {
  type Atom,
  AtomClass,
  atom,
  type Box,
  type Choice,
  type HBox,
  hbox,
  type MathEnvironment,
  type MathSettings,
  mathList,
  type Noad,
  type Nucleus,
  POINT,
  roundAway,
  type Scaled,
  Style,
  scale,
} from '@noad/core'
import { settingKey } from '../../tex/fonts/environment.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import type { Attributes } from '../../tex/kernel/state.ts'
import type { Token } from '../../tex/kernel/tokens.ts'
import { argumentNoads, innerFormula } from '../../tex/lists/math.ts'
import { textArgument } from '../../tex/lists/text.ts'
import { settingOf } from '../../tex/primitives/math-parameters.ts'

/** An ordinary atom here. It counts as work, since a command may build many. */
export function atomOf(p: Parser, nucleus: Nucleus | undefined, atomClass: AtomClass = AtomClass.ord): Atom {
  p.spend(3)
  return atom(atomClass, nucleus, p.offset, p.paint)
}

/** `1.2\dimen` as TeX computes it, with the factor rounded to 65536ths. */
export function times(factor: number, length: Scaled): Scaled {
  const whole = Math.trunc(factor)
  return whole * length + scale(length, roundAway((factor - whole) * POINT), POINT)
}

export const CHOICE_STYLES: readonly Style[] = [Style.display, Style.text, Style.script, Style.scriptScript]

export const choice = (build: (style: Style) => readonly Noad[]): Choice => ({
  type: 'choice',
  lists: CHOICE_STYLES.map(build) as unknown as Choice['lists'],
})

/** `\hbox{$…$}` in the surrounding style, as `\mathpalette` makes it. */
export const styledBox = (p: Parser, noads: readonly Noad[]): HBox => hbox([innerFormula(p, noads, 'inherit')])

/** LaTeX's `\m@th`, which its boxes start with: formulas within them get no `\mathsurround` either. */
export function withoutSurround<T>(p: Parser, read: () => T): T {
  if (settingOf(p, 'mathSurround') === 0) return read()
  p.state.beginGroup()
  p.state.assign(settingKey('mathSurround'), 0, false)
  const result = read()
  p.state.endGroup()
  return result
}

export const boxedNoads = (p: Parser, owner: Token, style: Style, changes?: Partial<Attributes>): Noad[] =>
  withoutSurround(p, () => argumentNoads(p, owner, style, changes))

/** An argument in a box: math in the surrounding style, or text in text. */
export function boxedArgument(p: Parser, owner: Token, changes?: Partial<Attributes>): HBox {
  return p.inMath ? styledBox(p, boxedNoads(p, owner, p.style, changes)) : hbox(textArgument(p, owner, changes))
}

/** Draws one thing and tells MathML another. */
export const alias = (drawn: Box | readonly Noad[], meant: readonly Noad[]): Nucleus => ({
  type: 'alias',
  drawn: 'type' in drawn ? drawn : mathList(drawn),
  meant,
})

/** An environment with some settings changed; each set of changes is made once per environment. */
export function environmentWith(changes: Partial<MathSettings>): (environment: MathEnvironment) => MathEnvironment {
  const made = new WeakMap<MathEnvironment, MathEnvironment>()
  return (environment) => {
    let changed = made.get(environment)
    if (!changed) {
      changed = { ...environment, settings: { ...environment.settings, ...changes } }
      made.set(environment, changed)
    }
    return changed
  }
}
