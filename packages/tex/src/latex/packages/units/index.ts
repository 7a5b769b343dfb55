// The units package. MathJax calls its \unit \units; siunitx's \unit hands on to it when it is given a value.

import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, type Command, command } from '../../../tex/kernel/meanings.ts'
import { CLOSE, OPEN } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { runArgument } from '../../../tex/lists/math.ts'
import { UNIT_SPACE } from '../../format/unit-space.ts'
import type { Package } from '../../package.ts'

const LOOSE = 'units loose'

/** An optional value, and then a command of math or of text with its arguments. */
const withValue = (count: number, inMath: string, inText: string): Command =>
  command((p, t) => {
    const value = p.readOptional() ?? []
    const parts = Array.from({ length: count }, () => [OPEN, ...p.readArgument(t), CLOSE]).flat()
    const space = value.length === 0 ? '' : p.state.value(LOOSE) ? '~' : '\\@unitspace'
    p.pushTokens([OPEN, ...value, ...tokenize(space + (p.inMath ? inMath : inText)), ...parts, CLOSE])
    runArgument(p, t)
  })

const unit = withValue(1, '\\mathrm', '')

const set: CommandSet = {
  commands: {
    units: unit,
    unitfrac: withValue(2, '\\nicefrac[\\mathrm]', '\\nicefrac'),
    '@units': unit,
    '@unitspace': UNIT_SPACE,
    '@load@units': assignment((p, t) => {
      const options = stringArgument(p, t)
      if (/\bloose\b/.test(options)) p.state.assign(LOOSE, true, true)
      if (/\bugly\b/.test(options)) p.insert('\\@load@nicefrac{ugly}')
    }),
  },
}

export const units: Package = { name: 'units', sets: () => [set] }
