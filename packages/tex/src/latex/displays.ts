// The environments that are a whole display, and number it or its rows.
import { type Alignment, points, type Scaled, Style } from '@noad/core'
import type { CommandSet, Environment } from '../tex/kernel/library.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { END_OF_INPUT, type Token } from '../tex/kernel/tokens.ts'
import { closeFormula, openFormula } from '../tex/lists/text.ts'
import { Numbered } from '../tex/page/ledger.ts'
import { lengthOf } from '../tex/primitives/registers.ts'
import { appendPenalty } from '../tex/primitives/spaces.ts'
import { LINE, pairs, skipPairCount, spreadRows, stagger } from './aligned.ts'
import { positioned } from './arrays.ts'
import { checkEnd } from './definitions.ts'
import { alignment, BETWEEN_ROWS, CELL_START, CENTER, type Grid, LEFT, RIGHT, readRows, type Template } from './rows.ts'
import { strutSize } from './spacing.ts'
import { addLabels, closeNumbered, uprightText } from './tags.ts'

type Display = (p: Parser, opener: Token, numbered: boolean) => void

/** Appends a display's rows. A display after another in the same formula starts a new line. */
function appendDisplay(p: Parser, box: Alignment): void {
  const { noads } = p.list
  if (p.lastDisplay !== undefined && noads.at(-1) === p.lastDisplay.atom) appendPenalty(p, -10000)
  const atom = positioned(p, box, 'c')
  noads.push(atom)
  p.lastDisplay = { atom, box }
  p.numbered.automatic = false
}

/** Reads a body that is one equation, whatever its number of lines. */
function readAsOne(p: Parser, numbered: boolean, read: () => void): Numbered {
  const around = p.numbered
  const own = Object.assign(new Numbered(), { automatic: numbered })
  p.numbered = own
  read()
  p.numbered = around
  return own
}

const equation: Display = (p, opener, numbered) => {
  const outer = openFormula(p, Style.display)
  p.list.isOutermost = outer.isOutermost
  const own = readAsOne(p, numbered, () => void p.run())
  checkEnd(p, opener)
  const formula = closeFormula(p, outer, Style.display, false)
  const next = p.expandedNonSpace()
  p.back(next)
  // When it is the whole formula, it stays a plain list, which a page can wrap.
  if (p.display && outer.isOutermost && outer.noads.length === 0 && next === END_OF_INPUT && !p.numbered.tag) {
    outer.noads = [...formula.list]
    own.labels = [...(p.numbered.labels ?? []), ...(own.labels ?? [])]
    p.numbered = own
    return
  }
  const cells = [{ list: [formula], column: CENTER, span: 1 }]
  appendDisplay(p, alignment(p, [{ type: 'row', cells, ...strutSize(p), tag: closeNumbered(p, own) }]))
}

function rowsDisplay(
  template: Grid['template'],
  gaps: (p: Parser) => Scaled[],
  hasCount = false,
  fill?: Alignment['fill'],
): Display {
  return (p, opener, numbered) => {
    if (hasCount) skipPairCount(p, opener)
    const leading = spreadRows(p)
    const { rows } = readRows(p, opener, { template, strut: strutSize(p), numbered })
    appendDisplay(p, alignment(p, rows, { leading, gaps: gaps(p), fill }))
  }
}

const multline: Display = (p, opener, numbered) => {
  const leading = spreadRows(p)
  let rows: Alignment['rows'] = []
  const own = readAsOne(p, numbered, () => {
    rows = stagger(readRows(p, opener, { template: () => LINE, strut: strutSize(p) }).rows)
  })
  const last = rows.findLast((row) => row.type === 'row')
  const tagged = rows.map((row) => (row === last ? { ...row, tag: closeNumbered(p, own) } : row))
  appendDisplay(p, alignment(p, tagged, { leading, fill: 'lines' }))
}

const GATHERED: Template = { column: CENTER, style: Style.display }
const EQNARRAY: readonly Template[] = [
  { column: RIGHT, style: Style.display, grouped: true },
  { column: CENTER, style: Style.text, grouped: true },
  { column: LEFT, style: Style.display, grouped: true },
]

/** LaTeX shares the page's spare width between column pairs; where that is unknown, they stand two ems apart. */
const pairGaps = (): Scaled[] => [0, points(20)]

const DISPLAYS: Record<string, Display> = {
  equation,
  align: rowsDisplay(pairs, pairGaps),
  alignat: rowsDisplay(pairs, () => [0], true),
  xalignat: rowsDisplay(pairs, pairGaps, true),
  flalign: rowsDisplay(pairs, pairGaps, false, 'pairs'),
  gather: rowsDisplay(
    () => GATHERED,
    () => [0],
  ),
  multline,
  eqnarray: rowsDisplay(
    (index) => EQNARRAY[Math.min(index, 2)],
    (p) => [2 * lengthOf(p, 'arraycolsep')],
  ),
}

const environments: Record<string, Environment> = {
  displaymath: (p, opener) => equation(p, opener, false),
  math: (p, opener) => {
    if (!p.inMath) {
      const outer = openFormula(p, Style.text)
      p.run()
      outer.items.push(closeFormula(p, outer, Style.text, true))
    } else p.run()
    checkEnd(p, opener)
  },
  subequations: (p, opener) => {
    const { ledger } = p
    const { letters } = ledger
    const isNumbered = p.setup.numbering !== 'none'
    const parent = isNumbered ? [uprightText(p, ledger.nextNumber())] : undefined
    ledger.letters = 0
    const own = readAsOne(p, false, () => void p.run())
    checkEnd(p, opener)
    addLabels(p, own, parent, false)
    ledger.letters = letters
    p.numbered.automatic = false
  },
}
for (const [name, display] of Object.entries(DISPLAYS)) {
  environments[name] = (p, opener) => display(p, opener, p.setup.numbering !== 'none')
  environments[`${name}*`] = (p, opener) => display(p, opener, false)
}

export const displays: CommandSet = {
  name: 'amsmath',
  environments,
  commands: { intertext: BETWEEN_ROWS, shortintertext: BETWEEN_ROWS, shoveleft: CELL_START, shoveright: CELL_START },
  macros: { MoveEqLeft: '\\kern2em&\\kern-2em' },
}
