// Lists, ranges and products.

import { adjusted, withExponent } from './adjust-number.ts'
import { asNumber, asPhrase } from './print.ts'
import { quantity, toThe, trailing, type Unit } from './quantities.ts'
import type { Numeral } from './read-number.ts'
import { apart, type Job } from './source.ts'
import { assembled, exponentOf, operator, partsOf } from './write-number.ts'

export type Compound = 'list' | 'range' | 'product'

/** A number, or the TeX of one that is not parsed. */
export type Member = Numeral | string

function separator(job: Job, kind: Compound, index: number, count: number): string {
  const { options } = job
  if (index === 0) return kind === 'range' ? asPhrase(job, options['range-open-phrase']) : ''
  if (kind === 'range') return asPhrase(job, options['range-phrase'])
  if (kind === 'list') {
    const place = count === 2 ? 'pair-' : index === count - 1 ? 'final-' : ''
    return asPhrase(job, options[`list-${place}separator`])
  }
  if (options['product-mode'] === 'phrase') return asPhrase(job, options['product-phrase'])
  const sign = operator(job, options['product-symbol'])
  return asNumber(job, job.p.inMath ? sign : `{}${sign}{}`)
}

/** The members without their exponents, and that of the first, which they then share. */
function shareExponent(job: Job, numbers: readonly Numeral[]): [Numeral[], string] {
  const first = adjusted(job, numbers[0])
  const asInput: Job = { ...job, options: { ...job.options, 'exponent-mode': 'input' } }
  const shifted = numbers.map((number) => adjusted(asInput, withExponent(job, number, first.exponent)))
  return [shifted, exponentOf(job, first)]
}

export function compound(job: Job, kind: Compound, members: readonly Member[], unit: Unit | undefined): string {
  const { options } = job
  const [units, exponents] = [options[`${kind}-units`], options[`${kind}-exponents`]]
  const between = (texts: readonly string[]): string =>
    texts.map((tex, index) => separator(job, kind, index, texts.length) + tex).join('')
  if ((unit && units === 'repeat') || members.length === 1) {
    return between(
      members.map((one) =>
        typeof one === 'string' ? asNumber(job, one) + trailing(job, unit) : quantity(job, one, unit),
      ),
    )
  }
  const numbers = members.filter((one) => typeof one !== 'string')
  const shares = exponents !== 'individual' && numbers.length > 0
  const [shifted, exponent] = shares ? shareExponent(job, numbers) : [numbers.map((one) => adjusted(job, one)), '']
  const texts = shifted.map((number) => {
    const parts = partsOf(job, shares ? { ...number, digits: number.digits ?? '1', exponent: 0 } : number)
    return assembled(job, shares ? { ...parts, exponent: '' } : parts, unit !== undefined || exponent !== '')
  })
  let tex = between((numbers.length > 0 ? texts : (members as string[])).map((one) => asNumber(job, one)))
  if ((unit && units.startsWith('bracket')) || (exponent && exponents === 'combine-bracket')) {
    const [open, close] = [options[`${kind}-open-bracket`], options[`${kind}-close-bracket`]].map(apart)
    tex = asNumber(job, open) + tex + asNumber(job, close)
  }
  tex += asNumber(job, exponent && !job.p.inMath ? `{}${exponent}` : exponent)
  return tex + trailing(job, unit && units.endsWith('power') ? toThe(job, unit, members.length) : unit)
}
