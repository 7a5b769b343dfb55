// The environments that are a whole display, and their tags.
import { type Alignment, points, type Scaled, Style } from '@noad/core'
import { ROMAN } from '../../../tex/fonts/profile.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { textArgument } from '../../../tex/lists/text.ts'
import { type LengthReader, lengthReader, lengthTable } from '../../../tex/primitives/lengths.ts'
import { alignment, CENTER, LEFT, RIGHT, spreadRows } from '../../format/alignment.ts'
import { INTERTEXT } from '../../format/between-rows.ts'
import { shove } from '../../format/cells.ts'
import { appendDisplay, type Display, readAsOne, rowsDisplay, withStarredForms } from '../../format/displays.ts'
import { checkEnd } from '../../format/environments.ts'
import {
  ALREADY_TAGGED,
  addLabels,
  automaticNumber,
  bequeath,
  closeNumbered,
  NO_NUMBER,
  readDisplay,
} from '../../format/numbering.ts'
import { reference } from '../../format/references.ts'
import { readRows, type Template } from '../../format/rows.ts'
import { strutSize } from '../../format/spacing.ts'
import { pairs, skipPairCount } from './aligned.ts'

/** The first line to the left and the last to the right, unless a line was shoved. */
export function stagger(rows: Alignment['rows']): Alignment['rows'] {
  const lines = rows.filter((row) => row.type === 'row')
  return rows.map((row) => {
    if (row.type !== 'row' || lines.length < 2 || row.cells[0].column !== CENTER) return row
    const column = row === lines[0] ? LEFT : row === lines.at(-1) ? RIGHT : CENTER
    return { ...row, cells: row.cells.map((cell) => ({ ...cell, column })) }
  })
}

export const LINE: Template = { column: CENTER, style: Style.display, continues: true }

const LENGTHS = { multlinegap: 10 }

export const amsLength: LengthReader<'multlinegap'> = lengthReader(LENGTHS)

const multline: Display = (p, opener, numbered) => {
  const leading = spreadRows(p)
  let rows: Alignment['rows'] = []
  const own = readAsOne(p, numbered, () => {
    rows = stagger(readRows(p, opener, { template: () => LINE, strut: strutSize(p) }).rows)
  })
  const last = rows.findLast((row) => row.type === 'row')
  const tagged = rows.map((row) => (row === last ? { ...row, tag: closeNumbered(p, own) ?? row.tag } : row))
  appendDisplay(p, alignment(p, tagged, { leading, fill: 'lines' }))
}

const GATHERED: Template = { column: CENTER, style: Style.display }

/** LaTeX shares the page's spare width between column pairs; where that is unknown, they stand two ems apart. */
const pairGaps = (): Scaled[] => [0, points(20)]

function withPairCount(display: Display): Display {
  return (p, opener, numbered) => {
    skipPairCount(p, opener)
    display(p, opener, numbered)
  }
}

const DISPLAYS: Record<string, Display> = {
  align: rowsDisplay(pairs, pairGaps),
  alignat: withPairCount(rowsDisplay(pairs, () => [0])),
  xalignat: withPairCount(rowsDisplay(pairs, pairGaps)),
  flalign: rowsDisplay(pairs, pairGaps, 'pairs'),
  gather: rowsDisplay(
    () => GATHERED,
    () => [0],
  ),
  multline,
}

const subequations: Display = (p, opener, numbered) => {
  const { ledger } = p
  const { letters } = ledger
  const parent = numbered ? automaticNumber(p) : undefined
  ledger.letters = 0
  const own = readAsOne(p, false, () => void p.run())
  checkEnd(p, opener)
  if (ledger.displays.heir) bequeath(own, ledger.displays.heir)
  else addLabels(p, own, parent, false)
  ledger.letters = letters
  // It has no line of its own to show a tag on.
  const around = p.numbered
  if (own.tag && around.tag) p.fail('misplaced', ALREADY_TAGGED, own.tag.offset)
  around.tag ??= own.tag
  around.declined ||= own.declined
  around.automatic = false
}

export const displays: CommandSet = {
  environments: {
    ...withStarredForms(DISPLAYS),
    xxalignat: (p, opener) => readDisplay(p, () => withPairCount(DISPLAYS.flalign)(p, opener, false)),
    subequations: (p, opener) => readDisplay(p, (numbered) => subequations(p, opener, numbered)),
  },
  commands: {
    intertext: INTERTEXT,
    shoveleft: shove(LEFT),
    shoveright: shove(RIGHT),
    tag: (p, t) => {
      const { numbered } = p
      const bare = p.accept('*')
      const text = textArgument(p, t, { textStyle: ROMAN, font: undefined })
      if (numbered.tag) p.fail('misplaced', ALREADY_TAGGED, t.offset)
      numbered.tag = { text, bare, offset: p.offsetOf(t) }
    },
    notag: NO_NUMBER,
    eqref: reference('(', ')'),
    allowdisplaybreaks: (p) => void p.readOptional(),
    displaybreak: (p) => void p.readOptional(),
  },
  table: lengthTable(LENGTHS),
}
