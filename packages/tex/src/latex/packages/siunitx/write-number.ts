// A number as TeX.

import type { Numeral } from './read-number.ts'
import { apart, colored, type Job, joined, zeros } from './source.ts'

const COMMANDS: Record<string, string> = {
  '±': '\\pm ',
  '∓': '\\mp ',
  '≤': '\\le ',
  '≥': '\\ge ',
  '≪': '\\ll ',
  '≫': '\\gg ',
  '≈': '\\approx ',
  '∼': '\\sim ',
  π: '\\pi ',
  '…': '\\ldots ',
}

const spelled = (sign: string): string => COMMANDS[sign] ?? sign
const ordinary = (tex: string): string => tex && `\\mathord{${tex}}`

/** A comma inside a number is no punctuation. */
const inner = (separator: string): string => (separator === ',' ? ordinary(separator) : apart(separator))

export const operator = ({ options }: Job, tex: string): string =>
  options['tight-spacing'] ? ordinary(spelled(tex)) : apart(spelled(tex))

/** Groups are counted from the decimal marker. */
function grouped(job: Job, digits: string, side: 'integer' | 'decimal'): string {
  const { options } = job
  const [first, other] = [options['digit-group-first-size'], options['digit-group-other-size']]
  const applies = options['group-digits'] === 'all' || options['group-digits'] === side
  if (!applies || digits.length < options['group-minimum-digits'] || first < 1 || other < 1) return digits
  const groups: string[] = []
  for (let [from, to] = [0, first]; from < digits.length; [from, to] = [to, to + other]) {
    groups.push(side === 'decimal' ? digits.slice(from, to) : digits.slice(-to, digits.length - from))
  }
  return joined(job, side === 'decimal' ? groups : groups.reverse(), inner(options['group-separator']))
}

export const markerOf = ({ options }: Job): string => inner(options['output-decimal-marker'])

/** The digits before and after the marker. */
function sidesOf(job: Job, digits: string, places: number, leastInteger = 0): [string, string] {
  const all = zeros(job, places + Math.max(1, leastInteger) - digits.length) + digits
  const [integer, decimal] = [all.slice(0, all.length - places), all.slice(all.length - places)]
  const { options } = job
  return [
    integer === '0' && decimal && !options['print-zero-integer'] ? '' : grouped(job, integer, 'integer'),
    options['zero-decimal-as-symbol'] && /^0+$/.test(decimal)
      ? apart(options['zero-symbol'])
      : grouped(job, decimal, 'decimal'),
  ]
}

function decimalOf(job: Job, digits: string, places: number): string {
  const [integer, decimal] = sidesOf(job, digits, places)
  return decimal ? joined(job, [integer, decimal], markerOf(job)) : integer
}

function descriptorOf({ p, options }: Job, index: number): string {
  const { 'uncertainty-descriptor-mode': mode, 'uncertainty-descriptors': names } = options
  p.spend(names.length)
  const name = names.split(',')[index]?.trim()
  if (!name) return ''
  const text = `\\mathrm{${name}}`
  if (mode === 'subscript') return `_{${text}}`
  const separator = mode === 'bracket' ? '' : apart(options['uncertainty-descriptor-separator'])
  return separator + (mode === 'separator' ? text : `(${text})`)
}

/** The parts of a number, which commands put together in their own ways. */
export interface Written {
  /** The comparator and the sign. */
  readonly lead: string
  /** With an uncertainty that is written in brackets or as scripts. */
  readonly mantissa: string
  /** Those that are written after a ±, with it. */
  readonly uncertainties: readonly string[]
  /** With the sign that joins it to the mantissa. */
  readonly exponent: string
  readonly negative: boolean
}

function signOf(sign: string, implicitPlus: boolean, { options }: Job): string {
  if (sign === '' || sign === '+') return implicitPlus || (sign && options['retain-explicit-plus']) ? '+' : ''
  return spelled(sign)
}

export function exponentOf(job: Job, { exponent, exponentHasPlus }: Numeral, alone = false): string {
  const { options } = job
  if (exponent === 0 && !alone && !options['print-zero-exponent']) return ''
  const given = exponent < 0 ? '-' : exponentHasPlus ? '+' : ''
  const sign = signOf(given, options['print-exponent-implicit-plus'] && exponent !== 0, job)
  const digits = grouped(job, String(Math.abs(exponent)), 'integer')
  const marker = options['output-exponent-marker']
  if (marker) return apart(marker) + ordinary(sign) + digits
  return `${alone ? '' : operator(job, options['exponent-product'])}${options['exponent-base']}^{${sign}${digits}}`
}

function attachedUncertainty(job: Job, [upper, lower]: readonly string[], places: number): string {
  if (lower !== undefined) return `{}^{+${decimalOf(job, upper, places)}}_{-${decimalOf(job, lower, places)}}`
  const { options } = job
  const mode = options['uncertainty-mode']
  const isFull = mode === 'full' || (mode === 'compact-marker' && upper.length > places)
  const figure = isFull ? decimalOf(job, upper, places) : upper || '0'
  const parts = [options['uncertainty-separator'], options['output-open-uncertainty'], figure]
  return parts.map(apart).join('') + apart(options['output-close-uncertainty'])
}

/** `atMarker` stands in for the decimal marker. */
export function partsOf(job: Job, number: Numeral, atMarker: string = markerOf(job)): Written {
  const { options } = job
  const { digits, places, uncertainties, comparator, symbol } = number
  const negative = number.sign === '-'
  const given = negative && options['bracket-negative-numbers'] ? '' : number.sign
  const sign = signOf(given, options['print-mantissa-implicit-plus'] && !negative, job)
  const lead = comparator ? ordinary(spelled(comparator)) + ordinary(sign) : sign
  const isUnity = digits === '1' && places === 0 && uncertainties.length === 0 && !options['print-unity-mantissa']
  if (!symbol && (digits === undefined || (isUnity && (number.exponent !== 0 || options['print-zero-exponent'])))) {
    const isOne = number.exponent === 0 && !options['print-zero-exponent']
    return {
      lead,
      mantissa: isOne ? '1' : '',
      uncertainties: [],
      exponent: isOne ? '' : exponentOf(job, number, true),
      negative,
    }
  }
  const [integer, decimal] =
    digits === undefined ? ['', ''] : sidesOf(job, digits, places, options['minimum-integer-digits'])
  const hasMarker = decimal !== '' || (number.marked && options['retain-explicit-decimal-marker'])
  let mantissa = integer + (hasMarker ? atMarker : '') + decimal + spelled(symbol)
  const isSeparate = options['uncertainty-mode'] === 'separate' || uncertainties.length > 1
  const separate: string[] = []
  for (const [index, pair] of uncertainties.entries()) {
    const descriptor = uncertainties.length > 1 ? descriptorOf(job, index) : ''
    const isAttached = !isSeparate || pair.length > 1
    const text = isAttached
      ? attachedUncertainty(job, pair, places)
      : operator(job, '±') + decimalOf(job, pair[0], places)
    job.p.spend(text.length + descriptor.length)
    if (isAttached && separate.length === 0) mantissa += text + descriptor
    else separate.push(text + descriptor)
  }
  return { lead, mantissa, uncertainties: separate, exponent: exponentOf(job, number), negative }
}

/** `bracketed` keeps a separate uncertainty with its number even where there is no exponent. */
export function assembled({ options }: Job, parts: Written, bracketed = false): string {
  const { lead, mantissa, uncertainties, exponent, negative } = parts
  let tex = lead + mantissa + uncertainties.join('')
  if (uncertainties.length > 0 && (bracketed || (exponent && options['bracket-ambiguous-numbers']))) tex = `(${tex})`
  tex += exponent
  if (!negative) return tex
  return colored(options['negative-color'], options['bracket-negative-numbers'] ? `(${tex})` : tex)
}
