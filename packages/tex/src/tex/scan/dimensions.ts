import { type Glue, type GlueOrder, glue, limitError, POINT, type Scaled, scale } from '@noad/core'
import type { Parser } from '../kernel/parser.ts'
import { isOther, showToken, type Token } from '../kernel/tokens.ts'
import {
  digitOf,
  internalValue,
  numericValue,
  scanConstant,
  scanKeyword,
  scanOneOf,
  scanOptionalSpace,
  scanSigns,
} from './numbers.ts'

/** Each unit in points, as the fraction that TeX uses. */
const UNITS = {
  pt: [1, 1],
  cm: [7227, 254],
  mm: [7227, 2540],
  in: [7227, 100],
  bp: [7227, 7200],
  px: [7227, 7200],
  pc: [12, 1],
  dd: [1238, 1157],
  cc: [14856, 1157],
  nd: [685, 642],
  nc: [1370, 107],
} as const

const UNIT_NAMES = ['mu', 'em', 'ex', ...(Object.keys(UNITS) as (keyof typeof UNITS)[]), 'sp', 'rem'] as const

/** Whether `fil` and its kin are allowed, or the unit may be left out. */
type Units = 'finite' | 'infinite' | 'optional'

interface Length {
  readonly amount: Scaled
  readonly mu: boolean
  readonly order: GlueOrder
}

export function checkDimension(p: Parser, length: Scaled): Scaled {
  if (!(Math.abs(length) <= p.limits.dimension * POINT)) throw limitError('dimension', p.limits, p.offset)
  return length + 0
}

const isPoint = (t: Token): boolean => isOther(t, '.') || isOther(t, ',')

/** The digits after a decimal point, in 65536ths. */
function scanFraction(p: Parser): number {
  let digits = ''
  let t = p.expanded()
  for (; digitOf(t, 10) >= 0; t = p.expanded()) if (digits.length < 17) digits += digitOf(t, 10)
  p.back(t)
  const power = 10n ** BigInt(digits.length)
  return Number((BigInt(digits) * 131072n + power) / (2n * power))
}

/** Reads a unit and multiplies it by `factor`, which counts 65536ths. */
function scanUnit(p: Parser, factor: number, units: Units): Length {
  const times = (unit: Scaled): Scaled => Math.floor(factor / POINT) * unit + scale(unit, factor % POINT, POINT)
  if (units === 'infinite' && scanKeyword(p, 'fi')) {
    let order = 1
    while (order < 4 && scanKeyword(p, 'l')) order++
    return { amount: factor, mu: false, order: order as GlueOrder }
  }
  const t = p.expandedNonSpace()
  const internal = units === 'optional' ? undefined : internalValue(p, t)
  if (internal) return { amount: times(numericValue(p, t, internal).value), mu: internal.kind === 'muGlue', order: 0 }
  p.back(t)
  const unit = scanOneOf(p, UNIT_NAMES) ?? (scanKeyword(p, 'true') ? scanOneOf(p, UNIT_NAMES) : undefined)
  if (!unit && units === 'optional') return { amount: Math.floor(factor / POINT), mu: false, order: 0 }
  if (!unit) p.fail('invalid-number', `Expected a unit such as pt, em or mu but found ${showToken(t)}`, t.offset)
  scanOptionalSpace(p)
  let amount: Scaled
  if (unit === 'mu') amount = factor
  else if (unit === 'sp') amount = Math.floor(factor / POINT)
  else if (unit === 'em' || unit === 'rem') amount = times(p.textFont.dimension(6))
  else if (unit === 'ex') amount = times(p.textFont.dimension(5))
  else amount = scale(factor, UNITS[unit][0], UNITS[unit][1])
  return { amount, mu: unit === 'mu', order: 0 }
}

/** A length, or the whole of an internal glue. */
function scanLengthOrGlue(p: Parser, units: Units): Length & { readonly glue?: Glue } {
  let [sign, t] = scanSigns(p)
  const internal = internalValue(p, t)
  let factor = 0
  if (internal?.kind === 'glue' || internal?.kind === 'muGlue') {
    const whole = scaleGlue(internal.value, (part) => sign * part + 0)
    return { amount: whole.width, mu: internal.kind === 'muGlue', order: 0, glue: whole }
  }
  if (internal) {
    const { kind, value } = numericValue(p, t, internal)
    if (kind === 'dimension') return { amount: sign * value + 0, mu: false, order: 0 }
    sign *= Math.sign(value)
    factor = Math.abs(value) * POINT
  } else {
    if (!isPoint(t)) {
      factor = scanConstant(p, t, true) * POINT
      t = p.expanded()
    }
    if (isPoint(t)) factor += scanFraction(p)
    else p.back(t)
  }
  const { amount, mu, order } = scanUnit(p, factor, units)
  return { amount: checkDimension(p, sign * amount), mu, order }
}

export const scaleGlue = (g: Glue, by: (part: Scaled) => Scaled): Glue =>
  glue(by(g.width), by(g.stretch), by(g.shrink), g.stretchOrder, g.shrinkOrder)

/** Where no math style gives a mu its size, it is an eighteenth of the text font's em. */
export const muToPoints = (p: Parser, amount: Scaled): Scaled => scale(amount, p.textFont.dimension(6), 18 * POINT)

/** A length in any unit, mu included. */
export function scanLength(p: Parser): { amount: Scaled; mu: boolean } {
  return scanLengthOrGlue(p, 'finite')
}

export function scanDimension(p: Parser): Scaled {
  const { amount, mu } = scanLength(p)
  return mu ? muToPoints(p, amount) : amount
}

/** A number that the chapter writes bare, and LuaTeX wants in `sp`. */
export const scanCount = (p: Parser): number => scanLengthOrGlue(p, 'optional').amount

/** Glue in any unit; the natural width decides whether it counts mu. */
export function scanAnyGlue(p: Parser): { glue: Glue; mu: boolean } {
  const width = scanLengthOrGlue(p, 'finite')
  if (width.glue) return { glue: width.glue, mu: width.mu }
  const stretch = scanKeyword(p, 'plus') ? scanLengthOrGlue(p, 'infinite') : undefined
  const shrink = scanKeyword(p, 'minus') ? scanLengthOrGlue(p, 'infinite') : undefined
  return { glue: glue(width.amount, stretch?.amount, shrink?.amount, stretch?.order, shrink?.order), mu: width.mu }
}

export function scanGlue(p: Parser, mu: boolean): Glue {
  const found = scanAnyGlue(p)
  if (found.mu !== mu) p.fail('invalid-number', mu ? 'Math glue is measured in mu' : 'Only math glue is measured in mu')
  return found.glue
}
