// esint's integrals, from the math font. The names that it shares with unicode-math are in that package's table.

import { AtomClass, hbox, kern, mathChar, rule, Style } from '@noad/core'
import { unicodeFamily } from '../../../tex/fonts/codes.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { mathCommand } from '../../../tex/kernel/meanings.ts'
import { innerFormula } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { settingOf } from '../../../tex/primitives/math-parameters.ts'
import { alias, atomOf, choice, times } from '../../format/build.ts'
import type { Package } from '../../package.ts'

const [DOUBLE, SURFACE] = [0x222c, 0x222f]

/** No font has a double integral in a frame. The frame has no width, so the sign itself takes the scripts. */
const framedIntegral = mathCommand((p, t) => {
  const sign = mathChar(unicodeFamily(p), DOUBLE, SURFACE)
  const frame = choice((style) => {
    const { width, height, depth } = measure(p, hbox([innerFormula(p, [atomOf(p, sign, AtomClass.op)], style)]))
    const [axis, reach] = [Math.round((height - depth) / 2), times(style < Style.text ? 0.13 : 0.17, height + depth)]
    const [line, length] = [times(0.04, p.attributes.size), times(0.8, width)]
    const upright = rule(line, axis + reach, reach - axis, p.paint)
    const level = (top: number) => [rule(length, top, line - top, p.paint), kern(-length)]
    const sides = [...level(axis + reach), ...level(axis - reach + line), upright, kern(length - 2 * line), upright]
    return [atomOf(p, hbox([kern(times(0.1, width)), ...sides], { to: 0 }))]
  })
  // As an operator, the frame stands where the sign would; the kern takes back the space between the two.
  p.append(atomOf(p, alias([frame], []), AtomClass.op))
  p.append(kern(-settingOf(p, 'thinMuSkip').width, true))
  p.appendAtom(AtomClass.op, sign, t.offset)
})

/** Each has a form ending in `op`, whose limits may stand above and below. */
const NAMES = `iint iiint iiiint dotsint oiint sqint ointctrclockwise ointclockwise varointclockwise varointctrclockwise
 fint varoiint landupint landdownint`.split(/\s+/)

const set: CommandSet = {
  commands: { sqiintop: framedIntegral },
  symbols: {
    ointclockwise: ['∲', 'op'],
    varointctrclockwise: ['∳', 'op'],
    varoiint: ['∯', 'op'],
    landupint: ['⨙', 'op'],
    landdownint: ['⨚', 'op'],
  },
  macros: {
    dotsint: '\\idotsint',
    sqiint: '\\sqiintop\\nolimits',
    ...Object.fromEntries(NAMES.map((name) => [`${name}op`, `\\${name}\\displaylimits`])),
  },
}

export const esint: Package = { name: 'esint', sets: () => [set] }
