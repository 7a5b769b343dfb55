import { AtomClass, hbox, kern, points, type Row, type Scaled, Style } from '@noad/core'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { innerFormula } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { alignment, between, CENTER, LEFT } from '../../format/alignment.ts'
import { alias, atomOf } from '../../format/build.ts'
import { readRowsArgument } from '../../format/rows.ts'
import { strutSize } from '../../format/spacing.ts'

/** Between a parenthesis and what is beside it. */
const GAP = points(2)

/** A matrix whose first row and first column stand outside its parentheses. */
export const borderMatrix: Command = mathCommand((p, t) => {
  const template = (index: number) => ({ column: index === 0 ? LEFT : CENTER, style: Style.text })
  const { rows, columns } = readRowsArgument(p, t, { template, strut: strutSize(p) })
  const quad = p.textFont.dimension(6)
  const lines = rows.filter((row): row is Row => row.type === 'row')
  const size = (part: typeof rows) => measure(p, alignment(p, part))
  const labels = size(lines.map((row) => ({ ...row, cells: row.cells.slice(0, 1) }))).width
  const body = size(rows.slice(rows.indexOf(lines[0]) + 1))
  const tall: Scaled = body.height + body.depth
  const strut = atomOf(p, { type: 'vcenter', box: hbox([], { height: tall }) })
  const fence = (signs: string) => hbox([innerFormula(p, [between(p, signs, [strut])], Style.text)])
  const [left, right] = [fence('(.'), fence('.)')]
  const opening = measure(p, left).width
  const gaps = Array.from({ length: columns }, (_, index) => (index === 0 ? opening + 2 * GAP : quad))
  const table = alignment(p, rows, { gaps })
  const whole = measure(p, table)
  // The table is lowered until its bottom is that of the parentheses' strut.
  const shift = measure(p, hbox([innerFormula(p, [strut], Style.text)])).depth - whole.depth
  const drawn = hbox([kern(labels + GAP), left, kern(-labels - GAP - opening), hbox([table], { shift }), right])
  p.appendAtom(
    AtomClass.inner,
    alias(drawn, [between(p, '()', [atomOf(p, alignment(p, rows, { gaps: [quad] }))])]),
    t.offset,
  )
})
