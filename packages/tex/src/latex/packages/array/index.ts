// Columns of a fixed width, and column types of one's own. `>`, `<` and `!` are read with LaTeX's own columns.
import { type HorizontalItem, hbox, rule } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, command, nothing } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, END_OF_INPUT, type Token } from '../../../tex/kernel/tokens.ts'
import { dimensionArgument, stringArgument } from '../../../tex/lists/arguments.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { lengthTable } from '../../../tex/primitives/lengths.ts'
import { horizontalLine } from '../../format/between-rows.ts'
import { alignedBox } from '../../format/boxes.ts'
import { type ColumnType, columnName } from '../../format/columns.ts'
import { scanMacro } from '../../format/definitions.ts'
import { asRunningText, paragraph, startParagraph } from '../../format/paragraph.ts'
import { strutSize } from '../../format/spacing.ts'
import { tableAround } from '../../format/table.ts'
import { nestingOf } from '../../format/token-lists.ts'
import type { Package } from '../../package.ts'

const columnType = (readBox: ColumnType['readBox']): ColumnType => ({ ...command(nothing), readBox })

/** Whether the cell ahead has a script outside `$…$`. LaTeX would stop there, and its author means math. */
function hasBareScript(p: Parser): boolean {
  const { offset } = p
  const read: Token[] = []
  let [depth, inMath, found] = [0, false, false]
  while (!found) {
    const t = p.next()
    read.push(t)
    depth += nestingOf(t)
    if (t === END_OF_INPUT || depth < 0 || (depth === 0 && (t.category === Category.alignment || t.name === '\\\\')))
      break
    if (t.category === Category.mathShift || t.name === '\\(' || t.name === '\\)') inMath = !inMath
    found = depth === 0 && !inMath && (t.category === Category.superscript || t.category === Category.subscript)
  }
  p.pushTokens(read)
  p.offset = offset
  return found
}

/** `p`, `m` and `b`: a paragraph whose top line, middle or bottom line stands on the row's baseline. */
const paragraphColumn = (position: 'top' | 'middle' | 'bottom'): ColumnType =>
  columnType((p, owner) => {
    const width = dimensionArgument(p, owner)
    return {
      start(_, flips) {
        startParagraph(p, width)
        return flips || !hasBareScript(p)
      },
      pack(_, items) {
        const { height, depth } = tableAround(p, owner).strut
        const strutted: HorizontalItem[] = [rule(0, height, 0), ...items, rule(0, 0, depth)]
        const box = paragraph(p, strutted, width, position === 'top' ? 'top' : 'bottom')
        const tall = position === 'middle' ? measure(p, box).height : 0
        const shift = tall > strutSize(p).height ? (tall - height) >> 1 : 0
        return [asRunningText(p, hbox([{ ...box, shift }]), items)]
      },
    }
  })

/** `w{c}{1cm}`: one line in a box of that width. */
const boxColumn = columnType((p, owner) => {
  const side = stringArgument(p, owner)
  if (!/^[lcrs]$/.test(side)) p.fail('invalid-argument', 'A w column needs l, c or r first, as in w{c}{1cm}')
  const width = dimensionArgument(p, owner)
  return { start: () => false, pack: (_, items) => [alignedBox(items, width, side)] }
})

const set: CommandSet = {
  commands: {
    [columnName('p')]: paragraphColumn('top'),
    [columnName('m')]: paragraphColumn('middle'),
    [columnName('b')]: paragraphColumn('bottom'),
    [columnName('w')]: boxColumn,
    [columnName('W')]: boxColumn,
    newcolumntype: assignment((p, t) => {
      const letter = stringArgument(p, t)
      if ([...letter].length !== 1) p.fail('invalid-definition', '\\newcolumntype needs one character first', t.offset)
      p.state.define(`\\${columnName(letter)}`, scanMacro(p, t), p.global)
    }),
    // It gives `\\` back the meaning that LaTeX's \centering takes from it, and this one leaves.
    arraybackslash: nothing,
    firsthline: horizontalLine(false),
    lasthline: horizontalLine(false),
  },
  table: lengthTable({ extrarowheight: 0 }),
}

export const array: Package = { name: 'array', sets: () => [set] }
