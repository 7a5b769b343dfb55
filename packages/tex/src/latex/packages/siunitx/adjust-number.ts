// What the options do to a number before it is printed: its exponent, its rounding and its padding.

import { type Numeral, numeralOf, withoutLeadingZeros } from './read-number.ts'
import { fail, type Job, zeros } from './source.ts'

/** The same value, with zeros added so that it has at least this many places. */
function padded(job: Job, number: Numeral, places: number): Numeral {
  const count = places - number.places
  if (count <= 0) return number
  const pad = (digits: string): string => digits && digits + zeros(job, count)
  const uncertainties = number.uncertainties.map((pair) => pair.map(pad))
  return { ...number, digits: pad(number.digits ?? '1'), places, uncertainties }
}

export function withExponent(job: Job, number: Numeral, exponent: number): Numeral {
  if (exponent === number.exponent) return number
  const places = number.places + exponent - number.exponent
  return padded(job, { ...number, digits: number.digits ?? '1', places, exponent }, 0)
}

function withModeExponent(job: Job, number: Numeral): Numeral {
  const { 'exponent-mode': mode, 'fixed-exponent': fixed, 'exponent-thresholds': thresholds } = job.options
  if (mode === 'fixed') return withExponent(job, number, fixed)
  if (mode === 'input' || number.digits === '') return number
  const magnitude = number.exponent + (number.digits ?? '1').length - number.places - 1
  if (mode === 'threshold') {
    job.p.spend(thresholds.length)
    const [, low, high] = /^\s*(-?\d+)\s*:\s*\+?(-?\d+)\s*$/.exec(thresholds) ?? fail(job, 'needs thresholds like -3:3')
    if (magnitude > Number(low) && magnitude < Number(high)) return number
  }
  return withExponent(job, number, mode === 'engineering' ? 3 * Math.floor(magnitude / 3) : magnitude)
}

function incremented(digits: string): string {
  let at = digits.length - 1
  while (digits[at] === '9') at--
  return `${at < 0 ? 1 : digits.slice(0, at) + (Number(digits[at]) + 1)}${'0'.repeat(digits.length - 1 - at)}`
}

/** Rounds away the last `count` digits. */
function shortened({ options }: Job, digits: string, count: number): string {
  const cut = Math.max(0, digits.length - count)
  const [kept, rest] = [digits.slice(0, cut), digits.slice(cut)]
  const direction = options['round-direction']
  if (direction !== 'nearest') return direction === 'up' && /[1-9]/.test(rest) ? incremented(kept) : kept
  if (count > digits.length || rest < '5') return kept
  const staysEven = options['round-half'] === 'even' && /^50*$/.test(rest) && Number(kept.at(-1) ?? 0) % 2 === 0
  return staysEven ? kept : incremented(kept)
}

/** The places may be negative, until the number is padded again. */
function cutTo(job: Job, number: Numeral, places: number): Numeral {
  const count = number.places - places
  if (count <= 0) return number
  const cut = (digits: string): string => withoutLeadingZeros(shortened(job, digits, count))
  const uncertainties = number.uncertainties.map((pair) => pair.map(cut))
  return { ...number, digits: cut(number.digits as string), places, uncertainties }
}

/** Cuts a number so that some part of it has this many figures, even if a carry gives that part one more. */
function toFigures(job: Job, number: Numeral, figures: number, part: (number: Numeral) => string): Numeral {
  const cut = (from: Numeral): Numeral => cutTo(job, from, from.places - part(from).length + figures)
  return cut(cut(number))
}

/** A number that rounding has made zero. */
function vanished(job: Job, number: Numeral): Numeral {
  const text = job.options['round-minimum']
  job.p.spend(text.length)
  const least = numeralOf(job, text.replace(',', '.').replaceAll(' ', ''))
  if (!least?.digits) return number
  return { ...number, comparator: number.sign === '-' ? '>' : '<', digits: least.digits, places: least.places }
}

function rounded(job: Job, number: Numeral): Numeral {
  const { 'round-mode': mode, 'round-precision': precision, 'round-pad': pads } = job.options
  const isUncertain = number.uncertainties.length > 0
  if (mode === 'none' || number.digits === undefined || isUncertain !== (mode === 'uncertainty')) return number
  let result: Numeral
  if (mode === 'uncertainty') {
    result = precision > 0 ? toFigures(job, number, precision, ({ uncertainties }) => uncertainties[0][0]) : number
  } else if (mode === 'places') {
    result = cutTo(job, number, precision)
    if (pads) result = padded(job, result, precision)
    if (result.digits === '' && number.digits !== '') result = vanished(job, result)
  } else if (number.digits === '' || precision <= 0) result = { ...number, digits: '', places: 0 }
  else {
    result = toFigures(job, number, precision, ({ digits }) => digits as string)
    if (pads) result = padded(job, result, result.places + precision - (result.digits as string).length)
  }
  if (result.digits === '' && result.sign === '-' && job.options['round-zero-positive'])
    result = { ...result, sign: '' }
  return padded(job, result, 0)
}

function withoutZeroDecimal(number: Numeral): Numeral {
  const { digits, places, uncertainties } = number
  if (digits === undefined || places === 0 || uncertainties.length > 0 || /[1-9]/.test(digits.slice(-places))) {
    return number
  }
  return { ...number, digits: digits.slice(0, -places), places: 0 }
}

export function adjusted(job: Job, input: Numeral): Numeral {
  const { options } = job
  if (input.symbol) return input
  const uncertainties = input.uncertainties.filter(
    (pair) => !options['drop-uncertainty'] && (options['retain-zero-uncertainty'] || pair.some(Boolean)),
  )
  const losesSign = input.sign === '-' && input.digits === '' && !options['retain-negative-zero']
  let number = rounded(job, withModeExponent(job, { ...input, uncertainties, sign: losesSign ? '' : input.sign }))
  // A carry may have made 10.0 of 9.99.
  const carried = withModeExponent(job, number)
  if (carried !== number) number = rounded(job, carried)
  if (options['drop-exponent']) number = { ...number, exponent: 0 }
  if (options['drop-zero-decimal']) number = withoutZeroDecimal(number)
  return number.digits === undefined ? number : padded(job, number, options['minimum-decimal-digits'])
}
