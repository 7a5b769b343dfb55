// Reading a number. Its digits stay text, so none is lost to floating point.

import { Category, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { expandFully } from '../../../tex/primitives/expansion.ts'
import { entryOf, fail, type Job, zeros } from './source.ts'

export interface Numeral {
  /** One of `<>≤≥≪≫≈∼=`, or empty. */
  readonly comparator: string
  /** One of `+-±∓`, or empty. */
  readonly sign: string
  /** Without the decimal marker and leading zeros, so empty for zero. Undefined for a bare power of ten. */
  readonly digits: string | undefined
  /** How many decimal places the digits have. */
  readonly places: number
  /** Whether it ends in its decimal marker. */
  readonly marked: boolean
  /** In units of the last place: one figure, or an upper and a lower one. */
  readonly uncertainties: readonly (readonly string[])[]
  /** π or dots after the digits. */
  readonly symbol: string
  readonly exponent: number
  readonly exponentHasPlus: boolean
}

const SIGNS: Record<string, string> = {
  '\\pm': '±',
  '\\mp': '∓',
  '\\le': '≤',
  '\\leq': '≤',
  '\\leqslant': '≤',
  '\\ge': '≥',
  '\\geq': '≥',
  '\\geqslant': '≥',
  '\\ll': '≪',
  '\\gg': '≫',
  '\\lt': '<',
  '\\gt': '>',
  '\\approx': '≈',
  '\\sim': '∼',
  '\\times': 'x',
  '\\pi': 'π',
  '\\dots': '…',
  '\\ldots': '…',
  '\\,': '',
  '~': '',
  '×': 'x',
  '−': '-',
  '\u00a0': '',
  '\u2009': '',
  '\u202f': '',
}

const PAIRS: Record<string, string> = { '+-': '±', '-+': '∓', '<=': '≤', '>=': '≥', '<<': '≪', '>>': '≫' }

/** An argument as characters, with `.` for any decimal marker and `e` for any exponent marker. */
export function numberText({ p, options }: Job, tokens: readonly Token[]): string {
  const [ignored, points, exponents] = (['ignore', 'decimal-markers', 'exponent-markers'] as const).map((name) => {
    p.spend(options[`input-${name}`].length)
    return new Set(options[`input-${name}`])
  })
  // The signs are taken before expansion, since they may be macros.
  const signed = tokens.flatMap((t) => {
    const sign = entryOf(SIGNS, t.name)
    return sign === undefined ? t : sign ? { ...t, category: Category.other, code: sign.charCodeAt(0), name: '' } : []
  })
  let text = ''
  for (const t of signed.some(({ name }) => name) ? expandFully(p, signed, true) : signed) {
    if (t.category === Category.space || t.category === Category.beginGroup || t.category === Category.endGroup)
      continue
    const shown = showToken(t)
    p.spend(t.name.length)
    if (ignored.has(shown)) continue
    text += points.has(shown) ? '.' : exponents.has(shown) ? 'e' : (entryOf(SIGNS, shown) ?? shown)
  }
  return text.replace(/\+-|-\+|<[=<]|>[=>]/g, (pair) => PAIRS[pair])
}

const NUMBER = /^([<>≤≥≪≫≈∼=]?)([-+±∓]?)(\d*)(\.\d*)?([π…]?)([(±][\d.:()±]*)?(?:e([-+]?)(\d+))?$/
const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?$/
const LONGEST_EXPONENT = 15

export const withoutLeadingZeros = (digits: string): string => digits.replace(/^0+/, '')

interface Figure {
  readonly digits: string
  readonly places: number
}

/** In brackets, a figure without a decimal marker counts in the number's last place. */
function uncertaintiesOf(text: string, places: number): Figure[][] | undefined {
  const found: Figure[][] = []
  const next = /\(([\d.]+)(?::([\d.]+))?\)|±([\d.]+)/y
  while (next.lastIndex < text.length) {
    const match = next.exec(text)
    if (!match) return undefined
    const figures: Figure[] = []
    for (const figure of match.slice(1).filter(Boolean)) {
      const [whole, integer, decimal] = DECIMAL.exec(figure) ?? []
      if (whole === undefined) return undefined
      figures.push({ digits: integer + (decimal ?? ''), places: decimal?.length ?? (match[3] ? 0 : places) })
    }
    found.push(figures)
  }
  return found
}

export function numeralOf(job: Job, text: string): Numeral | undefined {
  const match = NUMBER.exec(text)
  if (!match) return undefined
  const [, comparator, sign, integer, fraction = '', symbol, doubts = '', exponentSign, exponent] = match
  const decimal = fraction.slice(1)
  const hasDigits = integer !== '' || decimal !== ''
  const figures = uncertaintiesOf(doubts, decimal.length)
  if (!figures || (!hasDigits && (fraction || doubts || !(exponent || symbol)))) return undefined
  if (withoutLeadingZeros(exponent ?? '').length > LONGEST_EXPONENT) {
    fail(job, `takes an exponent of at most ${LONGEST_EXPONENT} digits`)
  }
  const places = figures.flat().reduce((most, figure) => Math.max(most, figure.places), decimal.length)
  const aligned = (figure: Figure): string => withoutLeadingZeros(figure.digits + zeros(job, places - figure.places))
  return {
    comparator,
    sign,
    digits: hasDigits ? aligned({ digits: integer + decimal, places: decimal.length }) : undefined,
    places,
    marked: fraction === '.',
    uncertainties: figures.map((pair) => pair.map(aligned)),
    symbol,
    exponent: exponent ? Number(exponentSign + exponent) + 0 : 0,
    exponentHasPlus: exponentSign === '+',
  }
}

export function readNumeral(job: Job, text: string): Numeral {
  if (text === '') fail(job, 'needs a number, and has none')
  const problem = `cannot read "${text.slice(0, 40)}" as a number; the option parse-numbers=false sets it as it stands`
  return numeralOf(job, text) ?? fail(job, problem)
}

/** For the conversions of angles and complex numbers, which need arithmetic. */
export const toFloat = ({ sign, digits = '1', places, exponent }: Numeral): number =>
  Number(`${sign === '-' ? '-' : ''}${digits || 0}e${exponent - places}`)

/** Sixteen figures, as LaTeX computes with. What lies below them is rounding error, as in the cosine of 90°. */
export function fromFloat(job: Job, value: number, places = 15): Numeral {
  if (!(Math.abs(value) < 1e21)) fail(job, 'cannot convert a number this large')
  const decimals = Math.min(places, Math.max(0, 16 - String(Math.trunc(Math.abs(value))).length))
  const text = value.toFixed(decimals)
  return readNumeral(job, decimals > 0 ? text.replace(/\.?0+$/, '') : text)
}
