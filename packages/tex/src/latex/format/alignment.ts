// Making an alignment of rows, and placing it in a formula.
import {
  type Alignment,
  AtomClass,
  type Column,
  type HorizontalItem,
  type Leading,
  type Noad,
  type Row,
} from '@noad/core'
import { delimiterOf } from '../../tex/fonts/codes.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { isOther } from '../../tex/kernel/tokens.ts'
import { leadingOf } from '../../tex/primitives/boxes.ts'
import { fenced, plainFence } from '../../tex/primitives/fences.ts'
import { leadingLength } from '../../tex/primitives/lengths.ts'
import { atomOf } from './build.ts'
import { lengthOf } from './lengths.ts'

export const LEFT: Column = { align: 'left', before: [], after: [] }
export const CENTER: Column = { align: 'center', before: [], after: [] }
export const RIGHT: Column = { align: 'right', before: [], after: [] }

export function alignment(p: Parser, rows: Alignment['rows'], options?: Partial<Alignment>): Alignment {
  return {
    type: 'alignment',
    rows,
    gaps: [0],
    baseline: 'bottom',
    leading: undefined,
    fill: undefined,
    offset: p.offset,
    ...options,
  }
}

export const singleCell = (...list: HorizontalItem[]): Row => ({
  type: 'row',
  cells: [{ list, column: CENTER, span: 1 }],
  height: 0,
  depth: 0,
  tag: undefined,
})

export const column = (
  p: Parser,
  rows: Alignment['rows'],
  baseline: Alignment['baseline'],
  leading?: Leading,
): Alignment => alignment(p, rows, { baseline, leading })

/** Opens the rows up by `\jot`, once however deeply such alignments nest. */
export function spreadRows(p: Parser): Leading {
  if (!p.state.value('spread')) {
    p.state.assign('spread', true, false)
    for (const name of ['baselineskip', 'lineskip', 'lineskiplimit'] as const) {
      p.state.assign(name, leadingLength(p, name) + lengthOf(p, 'jot'), false)
    }
  }
  return leadingOf(p)
}

/** A one-letter option in brackets. Other brackets are the start of the first cell. */
export function scanLetterOption(p: Parser, letters: string): string | undefined {
  const read = [p.nextNonSpace()]
  if (isOther(read[0], '[')) read.push(p.next(), p.next())
  const letter =
    read.length === 3 && isOther(read[2], ']') && read[1].name === '' ? String.fromCodePoint(read[1].code) : undefined
  if (letter && letters.includes(letter)) return letter
  for (const t of read.reverse()) p.back(t)
  return undefined
}

/** An alignment as an atom: centred on the axis, or with its top or bottom row on the baseline. */
export function positioned(p: Parser, box: Alignment, position: string | undefined): Noad {
  if (position === 't' || position === 'b') return atomOf(p, { ...box, baseline: position === 't' ? 'top' : 'bottom' })
  return atomOf(p, { type: 'vcenter', box })
}

export function between(p: Parser, [left, right]: string, noads: Noad[]): Noad {
  const fence = (sign: string) => plainFence(p, sign === '.' ? undefined : delimiterOf(p, sign.charCodeAt(0)))
  return atomOf(p, fenced([fence(left), fence(right)], [noads]), AtomClass.inner)
}
