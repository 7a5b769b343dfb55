// Numbers with units.

import { Style } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { Category, type Token } from '../../../tex/kernel/tokens.ts'
import { adjusted } from './adjust-number.ts'
import type { Options } from './defaults.ts'
import { withOptions } from './options.ts'
import { asNumber, asUnit } from './print.ts'
import type { Numeral } from './read-number.ts'
import { declaredAs, type Factor, factorsOf, isSymbolic, type Part, raised, readParts } from './read-unit.ts'
import { fail, type Job, joined, productOf } from './source.ts'
import { builtInNames } from './unit-names.ts'
import { assembled, partsOf } from './write-number.ts'
import { literalUnit, symbolicUnit, symbolOf } from './write-unit.ts'

/** Only a unit that is all commands has factors. */
export interface Unit {
  readonly parts: readonly Part[]
  readonly factors: readonly Factor[] | undefined
}

/** The options that a unit was declared with hold where it stands alone. */
export function withUnitOptions({ p, options }: Job, unit: readonly Token[]): Options {
  const solid = unit.filter(({ category }) => category !== Category.space)
  const declared = solid.length === 1 ? declaredAs(p, solid[0].name) : undefined
  return declared?.kind === 'unit' && declared.options ? withOptions(p, options, tokenize(declared.options)) : options
}

export function readUnit(job: Job, tokens: readonly Token[]): Unit {
  const parts = readParts(job.p, tokens)
  if (job.options['parse-units'] && isSymbolic(parts)) return { parts, factors: factorsOf(job, parts) }
  if (job.options['forbid-literal-units'] && job.options['parse-units'] && parts.length > 0) {
    fail(job, 'has a literal unit, and forbid-literal-units is set')
  }
  return { parts, factors: undefined }
}

export const writeUnit = (job: Job, { parts, factors }: Unit, afterNumber = false): string =>
  asUnit(job, factors ? symbolicUnit(job, factors, afterNumber) : literalUnit(job, parts))

/** A unit with the space that parts it from its number. */
export function trailing(job: Job, unit: Unit | undefined): string {
  const tex = unit && writeUnit(job, unit, true)
  const { 'inline-per-mode': inline, 'display-per-mode': display, 'quantity-product': product } = job.options
  // The slash of `5/s` stands close to the number.
  const startsWithSlash = /^(repeated-)?symbol$/.test(job.p.style < Style.text ? display : inline)
  if (startsWithSlash && unit?.factors?.every(({ inverse }) => inverse)) return tex as string
  return tex ? productOf(product) + tex : ''
}

/** The unit of a product of `count` lengths. */
export function toThe(job: Job, unit: Unit, count: number): Unit {
  if (unit.factors) return { ...unit, factors: unit.factors.map((factor) => raised(job, factor, String(count))) }
  return count === 1 ? unit : { ...unit, parts: [...unit.parts, { kind: 'after', tex: String(count) }] }
}

const signedPower = ({ inverse, power }: Factor): number => (inverse ? -1 : 1) * Number(power)

function prefixOf(power: number): Factor['prefix'] {
  for (const declared of builtInNames().values()) {
    if (declared.kind === 'prefix' && declared.power === power) return declared
  }
  return undefined
}

/** `prefix-mode`: moves powers of ten between a number and the prefixes of its unit, where whole ones can be moved. */
function rescaled(job: Job, number: Numeral, unit: Unit): [Numeral, Unit] {
  const { 'prefix-mode': mode, 'extract-mass-in-kilograms': inKilograms } = job.options
  if (mode === 'input' || !unit.factors) return [number, unit]
  let { exponent } = number
  const factors = unit.factors.map((factor, index) => {
    const own = factor.prefix ? factor.prefix.power : 0
    if (own === undefined || (mode === 'combine-exponent' && index > 0)) return factor
    const base = inKilograms && symbolOf(job, factor) === 'g' ? 3 : 0
    const wanted = mode === 'combine-exponent' ? own + exponent / signedPower(factor) : base
    const [prefix, gain] = [prefixOf(wanted), (own - wanted) * signedPower(factor)]
    if ((wanted !== 0 && !prefix) || !Number.isSafeInteger(gain)) return factor
    exponent += gain
    return { ...factor, prefix }
  })
  return [
    { ...number, exponent },
    { ...unit, factors },
  ]
}

/** An adjusted number, and a unit that `trailing` has written. */
function withUnit(job: Job, number: Numeral, unit: string): string {
  const parts = partsOf(job, number)
  const mode = job.options['separate-uncertainty-units']
  job.p.spend(unit.length)
  if (!unit || mode !== 'repeat' || parts.uncertainties.length === 0) {
    return asNumber(job, assembled(job, parts, unit !== '' && mode === 'bracket')) + unit
  }
  const terms = [parts.lead + parts.mantissa, ...parts.uncertainties.map((term) => `{}${term}`)]
  return joined(job, [...terms.map((term) => asNumber(job, term + parts.exponent)), ''], unit)
}

export function quantity(job: Job, input: Numeral, given: Unit | undefined): string {
  if (!given) return withUnit(job, adjusted(job, input), '')
  // An exponent that the options make can become a prefix, and one that a prefix makes is subject to them.
  const combines = job.options['prefix-mode'] === 'combine-exponent'
  const [number, unit] = rescaled(job, combines ? adjusted(job, input) : input, given)
  return withUnit(job, combines ? number : adjusted(job, number), trailing(job, unit))
}
