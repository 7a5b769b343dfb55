// Dots that shrink in scripts. An OpenType font has glyphs for them, which do that by themselves.

import { AtomClass, type HorizontalItem, hbox, kern, mathChar, points, type Style, sizeOf } from '@noad/core'
import { ROMAN } from '../../../tex/fonts/profile.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type Command, type Meaning, mathCommand } from '../../../tex/kernel/meanings.ts'
import { innerFormula } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { alias, atomOf, choice, times } from '../../format/build.ts'
import type { Package } from '../../package.ts'

/** The room above the highest dot. Like their heights, it is in tenths of an em. */
const [COLUMN_ROOM, SLOPE_ROOM] = [6, 7]

/** Three full stops at these heights. `gaps` are in mu, before each and after the last; without them they make a column. */
const dots = (character: string, heights: readonly number[], gaps?: readonly number[]): Command =>
  mathCommand((p) => {
    const set = (style: Style) => {
      const size = p.setup.fonts.mathSizes(p.attributes.size)[sizeOf(style)]
      const unit = times(0.1, p.setup.fonts.text(ROMAN, size).dimension(6))
      const dot = hbox([innerFormula(p, [atomOf(p, mathChar(1, 0x3a))], style)])
      const { width, height } = measure(p, dot)
      const gap = (index: number): HorizontalItem =>
        gaps ? innerFormula(p, [kern(points(gaps[index] ?? 0), true)], style) : kern(index % 3 === 0 ? 0 : -width)
      const items = heights.flatMap((level, index) => [gap(index), { ...dot, shift: -level * unit }])
      const top = (Math.max(...heights) + (gaps ? SLOPE_ROOM : COLUMN_ROOM)) * unit + height
      return [atomOf(p, hbox([...items, gap(3)], { height: top }))]
    }
    const meant = [atomOf(p, mathChar(0, character.charCodeAt(0)))]
    p.append(atomOf(p, alias([choice(set)], meant), AtomClass.inner))
  })

/** The built-in command, whatever its name has come to mean. */
const builtIn = (name: string): Command =>
  mathCommand((p, t) => {
    const meaning = p.setup.library.meaning(`\\${name}`) as Meaning
    if (meaning.type === 'command') meaning.run(p, t)
    else p.expand(t, meaning)
  })

const KEPT = `fixedddots fixedvdots fixediddots originalddots originalvdots originaliddots originaldddot originalddddot`

const set: CommandSet = {
  commands: Object.fromEntries(KEPT.split(' ').map((name) => [name, builtIn(name.replace(/^(fixed|original)/, ''))])),
  macros: { iddots: '\\adots' },
}

const classic: CommandSet = {
  commands: {
    iddots: dots('⋰', [1, 4, 7], [1, 2, 2]),
    '@scaledddots': dots('⋱', [7, 4, 1], [1, 2, 2, 1]),
    '@scaledvdots': dots('⋮', [0, 4, 8]),
  },
  // LaTeX's own dots keep their size in scripts, until the package is asked for.
  macros: {
    '@load@mathdots': '\\@firstoftwo{\\global\\let\\ddots\\@scaledddots\\global\\let\\vdots\\@scaledvdots}{#1}',
  },
}

export const mathdots: Package = { name: 'mathdots', sets: () => [set], classic }
