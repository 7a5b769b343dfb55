// The commands that print: each reads its arguments, and says what TeX they come to.

import { type Command, command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, isOther, type Token } from '../../../tex/kernel/tokens.ts'
import { splitTokens } from '../../format/token-lists.ts'
import { angle, unparsedAngle } from './angles.ts'
import { complex, hasRoot } from './complex.ts'
import { type Compound, compound, type Member } from './compounds.ts'
import { currentOptions, withOptions } from './options.ts'
import { asNumber, print } from './print.ts'
import { quantity, readUnit, trailing, type Unit, withUnitOptions, writeUnit } from './quantities.ts'
import { numberText, readNumeral } from './read-number.ts'
import { type Job, written } from './source.ts'

type Argument = readonly Token[]
type Writer = (job: Job, numbers: readonly Argument[], unit: Unit | undefined) => string

/** A command's own options come last, after those of \sisetup and of its unit. */
export function run(
  p: Parser,
  owner: Token,
  own: Argument,
  numbers: readonly Argument[],
  unit: Argument | undefined,
  write: Writer,
): void {
  const base = withUnitOptions({ p, owner, options: currentOptions(p) }, unit ?? [])
  print({ p, owner, options: withOptions(p, base, own) }, (job) => write(job, numbers, unit && readUnit(job, unit)))
}

export const printer = (count: number, hasUnit: boolean, write: Writer): Command =>
  command((p, t) => {
    const own = p.readOptional() ?? []
    const numbers = Array.from({ length: count }, () => p.readArgument(t))
    run(p, t, own, numbers, hasUnit ? p.readArgument(t) : undefined, write)
  })

/** It is math in any mode. */
function unparsed({ p }: Job, tokens: Argument): string {
  const tex = written(p, tokens)
  return tex.trim() && `\\ensuremath{${tex}}`
}

/** The members that a sign parts. A macro may hold several of them. */
function membersOf(job: Job, tokens: Argument, sign: string): Member[] {
  if (job.options['parse-numbers']) {
    return numberText(job, tokens)
      .split(sign)
      .map((text) => readNumeral(job, text))
  }
  return splitTokens(tokens, (t) => t.code === sign.charCodeAt(0)).map((member) => unparsed(job, member))
}

const isBlank = (tokens: Argument): boolean => tokens.every(({ category }) => category === Category.space)

export const unitAlone: Writer = (job, _, unit) => writeUnit(job, unit as Unit)

export const single: Writer = (job, [tokens], unit) => {
  if (isBlank(tokens)) return unit ? writeUnit(job, unit) : ''
  if (!job.options['parse-numbers']) return asNumber(job, unparsed(job, tokens)) + trailing(job, unit)
  const text = numberText(job, tokens)
  // Version 2 took products, quotients and complex numbers here too.
  if (/^[\d.e+-]+(x[\d.e+-]+)+$/.test(text)) return compound(job, 'product', membersOf(job, tokens, 'x'), unit)
  if (/^[\d.e+-]+\/[\d.e+-]+$/.test(text)) {
    const [top, bottom] = text.split('/').map((part) => quantity(job, readNumeral(job, part), undefined))
    return top + asNumber(job, '/') + bottom + trailing(job, unit)
  }
  if (!/[a-df-z]{2}|\\/i.test(text) && hasRoot(job, text)) return complex(job, text, unit)
  return quantity(job, readNumeral(job, text), unit)
}

export const several =
  (kind: Compound, sign: string): Writer =>
  (job, numbers, unit) => {
    const members = numbers.flatMap((tokens) =>
      isBlank(tokens) && kind === 'list' ? [] : membersOf(job, tokens, sign),
    )
    return members.length > 0 ? compound(job, kind, members, unit) : ''
  }

export const complexNumber: Writer = (job, numbers, unit) =>
  job.options['parse-numbers'] ? complex(job, numberText(job, numbers[0]), unit) : single(job, numbers, unit)

export const anAngle: Writer = (job, [tokens]) => {
  if (job.options['parse-numbers']) return angle(job, numberText(job, tokens).split(';'))
  const fields = splitTokens(tokens, (t) => isOther(t, ';'))
  return unparsedAngle(
    job,
    fields.map((field) => unparsed(job, field)),
  )
}

/** `\SI{10}[\$]{\per\kg}` has a unit before its number too. */
export const OLD_QUANTITY: Command = command((p, t) => {
  const [own, number, before] = [p.readOptional() ?? [], p.readArgument(t), p.readOptional() ?? []]
  run(p, t, own, [number], p.readArgument(t), (job, numbers, unit) => {
    return writeUnit(job, readUnit(job, before)) + single(job, numbers, unit)
  })
})
