// References to equations. Each keeps a box, which is filled once the page's labels are all known.
import { type HorizontalItem, hbox, type Paint } from '@noad/core'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, command } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import type { Token } from '../../tex/kernel/tokens.ts'
import { stringArgument } from '../../tex/lists/arguments.ts'
import { repaint } from '../../tex/lists/characters.ts'
import type { Reference } from '../../tex/page/ledger.ts'
import { SHARED } from '../../tex/page/material.ts'
import { uprightText } from './numbering.ts'

/** Tags may refer to tags, so copies could double at each step. No real tag has nearly this many parts. */
const MAX_PARTS = 300

/** What it takes to copy one, in the steps of `limits.pageWork`. */
const COPY_WORK = 8

/** The parts of some material, up to a few more than `MAX_PARTS`. */
function countParts(material: object): number {
  const queue = [material]
  for (const node of queue) {
    if (queue.length > MAX_PARTS || (Array.isArray(node) && node.length > MAX_PARTS)) return MAX_PARTS + 1
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === 'object' && key !== 'paint' && !SHARED.has(key)) queue.push(value)
    }
  }
  return queue.length
}

/** A copy of material in another paint; what has a colour of its own keeps it. */
function repainted<T>(node: T, paint: Paint): T {
  if (Array.isArray(node)) return node.map((item) => repainted(item, paint)) as T
  if (typeof node !== 'object' || node === null) return node
  const copy = Object.entries(node).map(([key, value]) => {
    if (key === 'paint')
      return [key, { ...paint, color: value?.color ?? paint.color, embolden: value?.embolden ?? false }]
    return [key, SHARED.has(key) ? value : repainted(value, paint)]
  })
  return Object.fromEntries(copy)
}

/** What a label turned out to be. */
export interface Target {
  /** Its number, or `??`. */
  readonly number: readonly HorizontalItem[]
  readonly known: boolean
  readonly link: Partial<Paint>
}

/** A run of a reference: words, and numbers that are known. All of it is a link to `target`, if it has one. */
export interface Phrase {
  readonly parts: readonly (string | Target)[]
  readonly target?: Target
}

/** Appends a reference to some labels, which `compose` puts into words when they are known. */
export function appendReference(
  p: Parser,
  t: Token,
  names: readonly string[],
  compose: (targets: readonly Target[]) => readonly Phrase[],
): void {
  const offset = p.offsetOf(t)
  const [upright, unknown] = [uprightText(p, ''), uprightText(p, '??', true)]
  const { paint, budget } = p
  const items: HorizontalItem[] = []
  const targets: Target[] = []
  const toItems = (part: string | Target): readonly HorizontalItem[] =>
    typeof part !== 'string' ? part.number : part ? [{ ...upright, text: part }] : []

  const fill: Reference['fill'] = (text, link) => {
    // The formula will fail when it is laid out.
    if (budget && budget.left < 0) return
    const found = typeof text === 'string' ? toItems(text) : text
    const parts = countParts(found ?? [unknown])
    if (budget) budget.left -= COPY_WORK * parts
    const known = found !== undefined && parts <= MAX_PARTS
    if (targets.push({ number: known ? found : [unknown], known, link }) < names.length) return
    for (const { parts, target } of compose(targets))
      for (const item of repainted(parts.flatMap(toItems), repaint(paint, target?.link ?? {}))) items.push(item)
  }
  for (const name of names) {
    p.spend(50)
    p.ledger.references.push({ name, offset, warnings: p.warnings, fill })
  }
  p.appendBox(hbox(items))
}

/** A reference to an equation, with text before and after its number. */
export function reference(before = '', after = ''): Command {
  return command((p, t) => {
    p.accept('*')
    appendReference(p, t, [stringArgument(p, t)], ([target]) => [{ parts: [before, target, after], target }])
  })
}

export const references: CommandSet = { commands: { ref: reference() } }
