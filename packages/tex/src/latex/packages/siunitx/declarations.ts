// \DeclareSIUnit and its family. Like \newcommand's, what they declare lasts for the page.

import { assignment, type Command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { nameArgument } from '../../format/definitions.ts'
import { currentOptions, withOptions } from './options.ts'
import { unitKey } from './read-unit.ts'
import { written } from './source.ts'
import type { Declared } from './unit-names.ts'

const declare = (p: Parser, name: string, declared: Declared): void => p.state.assign(unitKey(name), declared, true)
const texArgument = (p: Parser, t: Token): string => written(p, p.readArgument(t))

const simple = (kind: 'before' | 'after' | 'qualifier'): Command =>
  assignment((p, t) => declare(p, nameArgument(p, t), { kind, tex: texArgument(p, t).trim() }))

const prefix = (isDecimal: boolean): Command =>
  assignment((p, t) => {
    const [name, tex, power] = [nameArgument(p, t), texArgument(p, t), stringArgument(p, t)]
    if (!/^[-+]?\d{1,9}$/.test(power)) {
      p.fail('invalid-definition', `${showToken(t)} needs a whole power last, not "${power.slice(0, 40)}"`, t.offset)
    }
    declare(p, name, { kind: 'prefix', tex, power: isDecimal ? Number(power) : undefined })
  })

export const declarations: Readonly<Record<string, Command>> = {
  DeclareSIUnit: assignment((p, t) => {
    const options = p.readOptional() ?? []
    // A mistake in them is reported here, where it is written.
    withOptions(p, currentOptions(p), options)
    declare(p, nameArgument(p, t), { kind: 'unit', tex: texArgument(p, t), options: written(p, options) })
  }),
  DeclareSIPrefix: prefix(true),
  DeclareBinaryPrefix: prefix(false),
  DeclareSIPower: assignment((p, t) => {
    const [before, after, tex] = [nameArgument(p, t), nameArgument(p, t), stringArgument(p, t)]
    declare(p, before, { kind: 'before', tex })
    declare(p, after, { kind: 'after', tex })
  }),
  DeclareSIPrePower: simple('before'),
  DeclareSIPostPower: simple('after'),
  DeclareSIQualifier: simple('qualifier'),
}
