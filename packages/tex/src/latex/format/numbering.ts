// Equation numbers and labels.

import { type HorizontalItem, hbox, Style, type Tag, type Text } from '@noad/core'
import { ROMAN } from '../../tex/fonts/profile.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, command } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { stringArgument } from '../../tex/lists/arguments.ts'
import { restOfList } from '../../tex/lists/text.ts'
import type { Numbered } from '../../tex/page/ledger.ts'
import { ownNumber } from './counters.ts'
import type { TagForm } from './tag-form.ts'

export const ALREADY_TAGGED = 'This equation already has a \\tag'

export function uprightText(p: Parser, text: string, bold = false): Text {
  const style = bold ? { ...ROMAN, bold } : ROMAN
  return { type: 'text', text, font: p.setup.fonts.text(style, p.attributes.size), style, paint: p.paint }
}

export function addLabels(
  p: Parser,
  { labels = [] }: Numbered,
  text: readonly HorizontalItem[] | undefined,
  isShown = true,
  knownId?: string,
): string | undefined {
  let id = knownId
  for (const { name, offset } of labels) {
    if (p.ledger.hasLabel(name)) {
      p.warnings.push({ code: 'duplicate-label', message: `The label "${name}" is already used on this page`, offset })
      continue
    }
    if (text && isShown) id ??= p.ledger.idFor(name)
    p.ledger.addLabel(name, { text, id })
  }
  return id
}

/** Reads a display environment. `read` is told whether it may give numbers. */
export function readDisplay(p: Parser, read: (numbered: boolean) => void): void {
  const { displays } = p.ledger
  const { heir } = displays
  const around = p.numbered
  const index = displays.begun++
  if (displays.yielding?.has(index)) displays.heir ??= around
  displays.last = undefined
  read(p.setup.numbering !== 'none' && displays.heir === undefined)
  displays.heir = heir
  around.display = { index, last: displays.last }
}

/** Hands an equation's labels to the one that its display gives way to. */
export function bequeath({ labels = [] }: Numbered, heir: Numbered): void {
  heir.labels ??= []
  for (const label of labels) heir.labels.push(label)
}

/** Gives out the next number, as `\theequation` shows it. */
export function automaticNumber(p: Parser): HorizontalItem[] {
  const { letters } = p.ledger
  const plain = p.ledger.nextNumber()
  return ownNumber(p, letters === undefined ? '' : plain.replace(/.*\d/, '')) ?? [uprightText(p, plain)]
}

/** Ends an equation or row: gives it its tag or number, if any, and records its labels. */
export function closeNumbered(p: Parser, numbered: Numbered): Tag | undefined {
  const { displays } = p.ledger
  const { tag, automatic, declined, display } = numbered
  if (display && (tag || declined) && !displays.heir && !displays.yielding) {
    displays.overruled ??= new Set()
    displays.overruled.add(display.index)
  }
  if (tag && display?.last && displays.yielding) p.fail('misplaced', ALREADY_TAGGED, tag.offset)
  if (displays.heir && !tag) {
    bequeath(numbered, displays.heir)
    return undefined
  }
  const text = tag?.text ?? (automatic ? automaticNumber(p) : undefined)
  if (text === undefined) {
    // A label beside a display is that of its last number.
    const last = display?.last
    const id = addLabels(p, numbered, last?.text, true, last?.tag.id)
    if (last) last.tag.id = id
    return undefined
  }
  const form = p.state.value<TagForm>('tag form')
  const content = hbox(tag?.bare ? text : (form?.(p, text) ?? [uprightText(p, '('), ...text, uprightText(p, ')')]))
  displays.last = { text, tag: { content, id: addLabels(p, numbered, text) } }
  return displays.last.tag
}

export const NO_NUMBER: Command = command((p) => {
  p.numbered.automatic = false
  p.numbered.declined = true
})

/** Plain TeX's `\eqno`: the rest of the formula is its tag. */
const equationNumber = command((p) => {
  const { offset } = p
  p.numbered.tag = { text: [restOfList(p, Style.text)], bare: true, offset }
})

export const numbering: CommandSet = {
  commands: {
    eqno: equationNumber,
    leqno: equationNumber,
    nonumber: NO_NUMBER,
    label: (p, t) => {
      const offset = p.offsetOf(t)
      p.numbered.labels ??= []
      p.numbered.labels.push({ name: stringArgument(p, t), offset })
    },
  },
}
