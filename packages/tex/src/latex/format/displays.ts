// The environments that are a whole display, and number it or its rows.

import { type Alignment, type Scaled, Style } from '@noad/core'
import type { CommandSet, Environment } from '../../tex/kernel/library.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { END_OF_INPUT, type Token } from '../../tex/kernel/tokens.ts'
import { closeFormula, openFormula } from '../../tex/lists/text.ts'
import { Numbered } from '../../tex/page/ledger.ts'
import { appendPenalty } from '../../tex/primitives/spaces.ts'
import { alignment, CENTER, LEFT, positioned, RIGHT, spreadRows } from './alignment.ts'
import { checkEnd } from './environments.ts'
import { lengthOf } from './lengths.ts'
import { closeNumbered, readDisplay } from './numbering.ts'
import { type Grid, readRows, type Template } from './rows.ts'
import { strutSize } from './spacing.ts'

export type Display = (p: Parser, opener: Token, numbered: boolean) => void

/** Appends a display's rows. A display after another in the same formula starts a new line. */
export function appendDisplay(p: Parser, box: Alignment): void {
  const { noads } = p.list
  if (p.lastDisplay !== undefined && noads.at(-1) === p.lastDisplay.atom) appendPenalty(p, -10000)
  const atom = positioned(p, box, 'c')
  noads.push(atom)
  p.lastDisplay = { atom, box }
  p.numbered.automatic = false
}

/** Reads a body that is one equation, whatever its number of lines. */
export function readAsOne(p: Parser, numbered: boolean, read: () => void): Numbered {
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
  const isFirst = p.display && outer.isOutermost && outer.noads.length === 0
  if (isFirst && p.ledger.displays.heir && !own.tag) {
    outer.noads = [...formula.list]
    p.numbered.automatic = false
    closeNumbered(p, own)
    return
  }
  if (isFirst && next === END_OF_INPUT && !p.numbered.tag && !p.numbered.declined) {
    outer.noads = [...formula.list]
    own.labels = [...(p.numbered.labels ?? []), ...(own.labels ?? [])]
    p.numbered = own
    return
  }
  const cells = [{ list: [formula], column: CENTER, span: 1 }]
  appendDisplay(p, alignment(p, [{ type: 'row', cells, ...strutSize(p), tag: closeNumbered(p, own) }]))
}

export function rowsDisplay(
  template: Grid['template'],
  gaps: (p: Parser) => Scaled[],
  fill?: Alignment['fill'],
): Display {
  return (p, opener, numbered) => {
    const leading = spreadRows(p)
    const { rows } = readRows(p, opener, { template, strut: strutSize(p), numbered })
    appendDisplay(p, alignment(p, rows, { leading, gaps: gaps(p), fill }))
  }
}

/** Each display as an environment that is numbered, and as a starred one that is not. */
export function withStarredForms(displays: Readonly<Record<string, Display>>): Record<string, Environment> {
  const environments: Record<string, Environment> = {}
  for (const [name, display] of Object.entries(displays)) {
    environments[name] = (p, opener) => readDisplay(p, (numbered) => display(p, opener, numbered))
    environments[`${name}*`] = (p, opener) => readDisplay(p, () => display(p, opener, false))
  }
  return environments
}

const EQNARRAY: readonly Template[] = [
  { column: RIGHT, style: Style.display, grouped: true },
  { column: CENTER, style: Style.text, grouped: true },
  { column: LEFT, style: Style.display, grouped: true },
]

const eqnarray = rowsDisplay(
  (index) => EQNARRAY[Math.min(index, 2)],
  (p) => [2 * lengthOf(p, 'arraycolsep')],
)

export const displays: CommandSet = {
  environments: {
    ...withStarredForms({ equation, eqnarray }),
    displaymath: (p, opener) => readDisplay(p, () => equation(p, opener, false)),
    math: (p, opener) => {
      if (!p.inMath) {
        const outer = openFormula(p, Style.text)
        p.run()
        outer.items.push(closeFormula(p, outer, Style.text, true))
      } else p.run()
      checkEnd(p, opener)
    },
  },
}
