import { kern, points, type Scaled } from '@noad/core'
import type { Environment } from '../../../tex/kernel/library.ts'
import { isOther } from '../../../tex/kernel/tokens.ts'
import { plainText, scanWhole } from '../../../tex/lists/arguments.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { alignment, LEFT, positioned, RIGHT, spreadRows } from '../../format/alignment.ts'
import { verticalSpace } from '../../format/between-rows.ts'
import { alignedBox } from '../../format/boxes.ts'
import { readRows } from '../../format/rows.ts'
import { strutSize } from '../../format/spacing.ts'
import { amsLength, LINE, stagger } from '../amsmath/displays.ts'

/** `multline` inside a formula. Its position and its width may come in either order. */
export const multlined: Environment = (p, opener) => {
  let position = p.state.value<string>('multlined-pos')
  let width = p.state.value<Scaled>('multlined-width')
  for (let count = 0; count < 2 && isOther(p.peek(), '['); count++) {
    const option = p.readOptional() ?? []
    const written = plainText(p, option)
    if (/^[tcb]?$/.test(written)) position = written || position
    else width = scanWhole(p, opener, option, scanDimension)
  }
  const gap = (key: string) => kern(p.state.value(key) ?? p.state.value('multlined-gap') ?? amsLength(p, 'multlinegap'))
  const leading = spreadRows(p)
  const rows = stagger(readRows(p, opener, { template: () => LINE, strut: strutSize(p) }).rows).map((row) => {
    if (row.type !== 'row') return row
    const cells = row.cells.map((cell) => {
      const { column } = cell
      const list = [
        ...(column === RIGHT ? [gap('lastline-preskip')] : column.before),
        ...cell.list,
        ...(column === LEFT ? [gap('firstline-afterskip')] : column.after),
      ]
      const { align } = column
      return {
        ...cell,
        list: width === undefined ? list : [alignedBox(list, width, align[0])],
        column: { ...LEFT, align },
      }
    })
    return { ...row, cells }
  })
  // mathtools has the first two lines a point closer than the rest.
  const spaced = rows.length > 1 ? rows.toSpliced(1, 0, verticalSpace(-points(1))) : rows
  p.append(positioned(p, alignment(p, spaced, { leading }), position))
}
