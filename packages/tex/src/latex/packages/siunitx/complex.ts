// Complex numbers, as `1+2i` or as `1:30`.

import { tokenize } from '../../../tex/kernel/lexer.ts'
import { adjusted } from './adjust-number.ts'
import { asNumber } from './print.ts'
import { quantity, readUnit, trailing, type Unit, writeUnit } from './quantities.ts'
import { fromFloat, type Numeral, numeralOf, readNumeral, toFloat } from './read-number.ts'
import { apart, fail, type Job } from './source.ts'
import { assembled, exponentOf, operator, partsOf } from './write-number.ts'

/** Both parts have the exponent. */
interface Cartesian {
  readonly real: Numeral | undefined
  readonly imaginary: Numeral | undefined
}

export function hasRoot({ p, options }: Job, text: string): boolean {
  const roots = options['input-complex-root']
  p.spend(roots.length + text.length)
  const letters = new Set(roots)
  return [...text].some((character) => letters.has(character))
}

function readCartesian(job: Job, text: string): Cartesian {
  if (!hasRoot(job, text)) return { real: readNumeral(job, text), imaginary: undefined }
  const roots = new Set(job.options['input-complex-root'])
  const plain = [...text].map((character) => (roots.has(character) ? 'i' : character)).join('')
  const [, real, sign, before, after, exponent = ''] =
    /^(?:([-+]?[\d.()]+)(?=[-+±∓]))?([-+±∓]?)([\d.()]*)i([\d.()]*)(e[-+]?\d+)?$/.exec(plain) ?? []
  const imaginary =
    sign === undefined || (before && after) ? undefined : numeralOf(job, sign + (before || after || 1) + exponent)
  if (!imaginary) fail(job, `cannot read "${text.slice(0, 40)}" as a complex number, such as 1+2i or 1:30`)
  return { real: real ? readNumeral(job, real + exponent) : undefined, imaginary }
}

function cartesian(job: Job, { real, imaginary }: Cartesian, unit: Unit | undefined): string {
  const { options } = job
  if (!imaginary) return quantity(job, real as Numeral, unit)
  const first = adjusted(job, real ?? imaginary)
  const shared: Job = { ...job, options: { ...options, 'exponent-mode': 'fixed', 'fixed-exponent': first.exponent } }
  const bare = (number: Numeral): string =>
    assembled(job, { ...partsOf(job, { ...number, exponent: 0 }), exponent: '' }, true)
  const second = adjusted(shared, imaginary)
  const size = bare({ ...second, sign: '' })
  const [digits, root] = [
    size === '1' && !options['print-complex-unity'] ? '' : size,
    apart(options['output-complex-root']),
  ]
  const term = options['complex-root-position'] === 'after-number' ? digits + root : root + digits
  const sign = real ? operator(job, second.sign || '+') : second.sign.replace('+', '')
  const exponent = exponentOf(job, first)
  const after = trailing(job, unit)
  const sum = (real ? bare(first) : '') + sign + term
  const isBracketed = (exponent || (real && after)) && options['bracket-ambiguous-numbers']
  return asNumber(job, (isBracketed ? `(${sum})` : sum) + exponent) + after
}

function polar(job: Job, size: Numeral, phase: Numeral, unit: Unit | undefined): string {
  const { options } = job
  const [first, second] = [size, phase].map((number) => assembled(job, partsOf(job, adjusted(job, number)), true))
  const inDegrees = options['complex-angle-unit'] === 'degrees'
  const degree = inDegrees ? writeUnit(job, readUnit(job, tokenize(options['complex-symbol-degree']))) : ''
  const sign = apart(options['complex-symbol-angle'])
  return asNumber(job, first + sign + second.replace(/^[-+]/, '\\mathord{$&}')) + degree + trailing(job, unit)
}

export function complex(job: Job, text: string, unit: Unit | undefined): string {
  const mode = job.options['complex-mode']
  const radian = job.options['complex-angle-unit'] === 'degrees' ? 180 / Math.PI : 1
  const colon = text.indexOf(':')
  if (colon >= 0) {
    const [size, phase] = [text.slice(0, colon), text.slice(colon + 1)].map((part) => readNumeral(job, part))
    if (mode !== 'cartesian') return polar(job, size, phase, unit)
    const [real, imaginary] = [Math.cos, Math.sin].map((part) => ({
      ...fromFloat(job, toFloat({ ...size, exponent: 0 }) * Number(part(toFloat(phase) / radian).toFixed(15))),
      exponent: size.exponent,
    }))
    const hasImaginary = imaginary.digits !== ''
    return cartesian(
      job,
      { real: real.digits || !hasImaginary ? real : undefined, imaginary: hasImaginary ? imaginary : undefined },
      unit,
    )
  }
  const number = readCartesian(job, text)
  if (mode !== 'polar') return cartesian(job, number, unit)
  const [x, y] = [number.real, number.imaginary].map((part) => (part ? toFloat({ ...part, exponent: 0 }) : 0))
  const { exponent } = (number.real ?? number.imaginary) as Numeral
  return polar(job, { ...fromFloat(job, Math.hypot(x, y)), exponent }, fromFloat(job, Math.atan2(y, x) * radian), unit)
}
