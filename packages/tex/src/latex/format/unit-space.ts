import { glue, hbox, kern, points, Style, skip } from '@noad/core'
import { type Command, command } from '../../tex/kernel/meanings.ts'
import { innerFormula } from '../../tex/lists/math.ts'
import { settingOf } from '../../tex/primitives/math-parameters.ts'
import { alias, atomOf, times } from './build.ts'

/** Just wide enough for plain text and speech to keep it. */
const HEARD = [skip(glue(points(3.7)), true)]

/** The thin space before a unit. Plain text and speech drop a mere `\,`, and would make milliseconds of `m\,s`. */
export const UNIT_SPACE: Command = command((p) => {
  if (p.inMath) p.append(atomOf(p, alias([skip(settingOf(p, 'thinMuSkip'), true)], HEARD)))
  else {
    const space = hbox([kern(times(1 / 6, p.textFont.dimension(6)))])
    p.appendBox(hbox([innerFormula(p, [atomOf(p, alias(space, HEARD))], Style.text)]))
  }
})
