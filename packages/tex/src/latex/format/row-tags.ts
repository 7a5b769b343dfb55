// `\tag` in an alignment that is only part of an equation. One tag is the equation's; of several, each is its row's.
import type { Row } from '@noad/core'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Numbered } from '../../tex/page/ledger.ts'
import { closeNumbered } from './numbering.ts'
import type { Table } from './table.ts'

export interface TaggedRow {
  /** Its place among the table's rows. */
  readonly index: number
  readonly numbered: Numbered
}

/** Takes from the equation the tag that a row has given it, and the labels that came after the first `kept`. */
export function takeTag({ numbered }: Parser, index: number, kept: number): TaggedRow {
  const own = Object.assign(new Numbered(), { tag: numbered.tag, labels: numbered.labels?.splice(kept) })
  numbered.tag = undefined
  return { index, numbered: own }
}

export function placeTags(p: Parser, { rows }: Table, tagged: readonly TaggedRow[]): void {
  const whole = p.numbered
  if (tagged.length === 1) {
    const [{ numbered }] = tagged
    whole.tag = numbered.tag
    if (numbered.labels) whole.labels = numbered.labels.concat(whole.labels ?? [])
    return
  }
  whole.automatic = false
  for (const { index, numbered } of tagged) rows[index] = { ...(rows[index] as Row), tag: closeNumbered(p, numbered) }
}
