// \ang: degrees, or degrees, minutes and seconds.

import { type HBox, hbox, kern, Style } from '@noad/core'
import { mathEnvironment } from '../../../tex/fonts/environment.ts'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import { argumentNoads, innerFormula } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { alias, atomOf } from '../../format/build.ts'
import { adjusted } from './adjust-number.ts'
import { asNumber, isInText } from './print.ts'
import { readUnit, writeUnit } from './quantities.ts'
import { fromFloat, type Numeral, readNumeral, toFloat } from './read-number.ts'
import { apart, fail, type Job, joined } from './source.ts'
import { assembled, markerOf, partsOf } from './write-number.ts'

const FIELDS = ['degree', 'minute', 'second'] as const

type Fields = (Numeral | undefined)[]

/** `\@siover{.}{°}`: the two centred on each other, as astronomers write an angle. */
export const OVER_MARKER: Command = mathCommand((p, t) => {
  const lists = [argumentNoads(p, t, p.style), argumentNoads(p, t, p.style)]
  const [marker, symbol] = lists.map(
    (list): HBox => hbox([innerFormula(p, list, p.style < Style.script ? Style.text : p.style)]),
  )
  const { scriptSpace } = mathEnvironment(p).settings
  const [own, other] = [measure(p, marker).width, measure(p, symbol).width - scriptSpace]
  const [width, half] = [Math.max(own, other), (length: number): number => Math.round(length / 2)]
  const drawn = [kern(half(width - own)), marker, kern(-half(own + other)), symbol, kern(half(width - other))]
  p.append(atomOf(p, alias(hbox(drawn), [...lists[1], ...lists[0]])))
})

function converted(job: Job, fields: Fields): Fields {
  const mode = job.options['angle-mode']
  if (mode === 'input' || (mode === 'arc') === fields.length > 1) return fields
  const sizes = fields.map((field) => (field ? Math.abs(toFloat(field)) : 0))
  const sign = fields.find((field) => field?.sign)?.sign ?? ''
  const degrees = sizes.reduce((sum, size, index) => sum + size / 60 ** index, 0)
  if (mode === 'decimal') return [{ ...fromFloat(job, degrees), sign }]
  const seconds = Number((degrees * 3600).toPrecision(13))
  const values = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
  return values.map((value, index) => ({ ...fromFloat(job, value, 7), sign: index === 0 ? sign : '' }))
}

const symbolOf = (job: Job, index: number): string =>
  writeUnit(job, readUnit(job, tokenize(job.options[`angle-symbol-${FIELDS[index]}`])))

function checkCount(job: Job, texts: readonly string[]): void {
  if (texts.length > FIELDS.length) fail(job, 'takes at most degrees, minutes and seconds, as in {1;2;3}')
}

const inOrder = (job: Job, fields: readonly string[]): string =>
  joined(job, fields.filter(Boolean), job.options['angle-separator'])

export function unparsedAngle(job: Job, texts: readonly string[]): string {
  checkCount(job, texts)
  const product = apart(job.options['number-angle-product'])
  return inOrder(
    job,
    texts.map((tex, index) => tex.trim() && asNumber(job, tex) + product + symbolOf(job, index)),
  )
}

export function angle(job: Job, texts: readonly string[]): string {
  const { options } = job
  checkCount(job, texts)
  let fields = converted(
    job,
    texts.map((text) => (text || texts.length === 1 ? readNumeral(job, text) : undefined)),
  )
  if (fields.length > 1) {
    const zero = readNumeral(job, '0')
    fields = FIELDS.map((name, index) => fields[index] ?? (options[`fill-angle-${name}s`] ? zero : undefined))
  }
  // The sign is that of the whole angle, so it stands first, even before zero degrees.
  const sign = fields.find((field) => field?.sign)?.sign ?? ''
  const first = fields.findIndex(Boolean)
  return inOrder(
    job,
    fields.map((field, index) => {
      if (!field) return ''
      const number =
        fields.length > 1 ? { ...adjusted(job, field), sign: index === first ? sign : '' } : adjusted(job, field)
      const symbol = symbolOf(job, index)
      if (options['angle-symbol-over-decimal'] && number.places > 0) {
        const marker = isInText(job, 'number-mode') ? `\\text{${markerOf(job)}}` : markerOf(job)
        return asNumber(job, assembled(job, partsOf(job, number, `\\ensuremath{\\@siover{${marker}}{${symbol}}}`)))
      }
      return asNumber(job, assembled(job, partsOf(job, number), true)) + apart(options['number-angle-product']) + symbol
    }),
  )
}
