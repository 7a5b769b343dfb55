// A unit as TeX.

import { Style } from '@noad/core'
import { Category, isOther } from '../../../tex/kernel/tokens.ts'
import type { Options } from './defaults.ts'
import { asText, isInText } from './print.ts'
import type { Factor, Part } from './read-unit.ts'
import { apart, colored, fail, type Job, joined, productOf, written } from './source.ts'
import { markerOf } from './write-number.ts'

/** The signs that `\mathrm` lacks or would slant: as unicode-math has them, and as TFM fonts do. */
const SIGNS: Record<string, readonly [string, string]> = {
  µ: ['\\text{µ}', '\\text{µ}'],
  '\u03bc': ['\\text{µ}', '\\text{µ}'],
  '\u03a9': ['\\text{$\\upOmega$}', '\\Omega '],
  '\u2126': ['\\text{$\\upOmega$}', '\\Omega '],
  '°': ['°', '{}^{\\circ}'],
  '′': ["{}'", "{}'"],
  '″': ["{}''", "{}''"],
  Å: ['Å', '\\text{Å}'],
}
const SIGN = /[µ\u03bc\u03a9\u2126°′″Å]/g

/** Letters in the font of units. Where a sign makes several pieces of them, MathML is told the one symbol. */
function inUnitFont(job: Job, tex: string): string {
  const { p, options } = job
  if (tex === '') return ''
  p.spend(tex.length + options['unit-font-command'].length)
  if (isInText(job, 'unit-mode')) return `{${tex}}`
  const spelled = tex.replace(SIGN, (sign) => SIGNS[sign][p.setup.profile.classic ? 1 : 0])
  const set = `${options['unit-font-command']}{${spelled}}`
  const isOneGlyph = /^(°|\\Omega )$/.test(spelled)
  return tex.search(SIGN) >= 0 && /^[\p{L}°′″]+$/u.test(tex) && !isOneGlyph ? `\\@sisymbol{${tex}}{${set}}` : set
}

/** Parts in the order in which they were written, without a font. */
function flattened(job: Job, parts: readonly Part[]): Flat[] {
  const flat: Flat[] = []
  let power: string | undefined
  for (const part of parts) {
    if (part.kind === 'literal') {
      const { token } = part
      const isProduct = isOther(token, '.') || isOther(token, '·') || token.name === '~'
      flat.push({ category: token.category, tex: written(job.p, [token]), isProduct })
    } else if (part.kind === 'before') power = part.tex
    else if (part.kind === 'per') flat.push(other('/'))
    else if (part.kind === 'prefix') flat.push(other(part.tex))
    else if (part.kind === 'after') flat.push(SUPERSCRIPT, other(`{${part.tex}}`))
    else if (part.kind === 'qualifier') flat.push(SUBSCRIPT, other(`{${part.tex}}`))
    else if (part.kind === 'unit') {
      const inner = flattened(job, part.parts)
      job.p.spend(inner.length)
      for (const item of inner) flat.push(item)
      if (power !== undefined) flat.push(SUPERSCRIPT, other(`{${power}}`))
      power = undefined
    } else fail(job, `takes \\${part.kind} only in a unit that is all commands, such as \\metre\\per\\second`)
  }
  return flat
}

interface Flat {
  readonly category: Category
  readonly tex: string
  readonly isProduct: boolean
}

const other = (tex: string): Flat => ({ category: Category.other, tex, isProduct: false })
const SUPERSCRIPT: Flat = { ...other('^'), category: Category.superscript }
const SUBSCRIPT: Flat = { ...other('_'), category: Category.subscript }

/** Joins each braced group, and each `$…$`, into one item, and drops the spaces between items. */
function itemsOf(flat: readonly Flat[]): Flat[] {
  const items: Flat[] = []
  let [depth, inMath, text] = [0, false, '']
  for (const item of flat) {
    const { category } = item
    if (category === Category.beginGroup) depth++
    else if (category === Category.endGroup) depth--
    else if (category === Category.mathShift && depth === 0) inMath = !inMath
    if (depth > 0 || inMath) text += item.tex
    else if (text) {
      items.push(other(category === Category.mathShift ? `\\text{${text}$}` : text + item.tex))
      text = ''
    } else if (category !== Category.space) items.push(item)
  }
  return text ? [...items, other(text)] : items
}

/** A unit as it was written: `.` and `~` are products, and only its letters and subscripts take the font. */
export function literalUnit(job: Job, parts: readonly Part[]): string {
  const items = itemsOf(flattened(job, parts))
  const done: string[] = []
  let letters = ''
  for (let i = 0; i < items.length; i++) {
    const { category, tex, isProduct } = items[i]
    const isScript = category === Category.superscript || category === Category.subscript
    if (!isScript && !isProduct && tex !== '/') {
      letters += tex
      continue
    }
    done.push(inUnitFont(job, letters))
    letters = ''
    if (!isScript) done.push(isProduct ? productOf(job.options['inter-unit-product']) : tex)
    else {
      let script = items[++i]?.tex ?? fail(job, `has nothing after its ${tex}`)
      // `s^-1` is meant whole.
      if (script === '-' && /^\d$/.test(items[i + 1]?.tex ?? '')) script += items[++i].tex
      const bare = script[0] === '{' ? script.slice(1, -1) : script
      done.push(`${tex}{${category === Category.subscript ? inUnitFont(job, bare) : bare}}`)
    }
  }
  return joined(job, [...done, inUnitFont(job, letters)], '')
}

/** A factor's symbol without its prefix, font or qualifier. */
export const symbolOf = (job: Job, { symbol }: Factor): string =>
  itemsOf(flattened(job, symbol))
    .map(({ tex }) => tex)
    .join('')

/** The argument of a math command, which text mode has to reach itself. */
const argument = (job: Job, tex: string): string =>
  isInText(job, 'unit-mode') ? `{\\text{${asText(tex)}}}` : `{${tex}}`

function factorText(job: Job, factor: Factor, signed: boolean): string {
  const { options } = job
  const { qualifier } = factor
  const mode = options['qualifier-mode']
  let tex = inUnitFont(job, (factor.prefix?.tex ?? '') + symbolOf(job, factor) + (mode === 'combine' ? qualifier : ''))
  if (qualifier && mode !== 'combine') {
    const set = inUnitFont(job, qualifier)
    tex +=
      mode === 'subscript' ? `_{${set}}` : mode === 'bracket' ? `(${set})` : apart(options['qualifier-phrase']) + set
  }
  const power = (signed && factor.inverse ? '-' : '') + factor.power
  if (power === '0.5' && options['power-half-as-sqrt']) tex = `\\ensuremath{\\sqrt${argument(job, tex)}}`
  else if (power !== '1') tex += `^{${power.replace(/(?<=\d)[.,](?=\d)/, () => markerOf(job))}}`
  job.p.spend(tex.length)
  return colored(factor.color, factor.cancelled ? `\\cancel{${tex}}` : tex)
}

/** After a number, a unit such as `/s` needs no 1 of its own. */
function inMode(job: Job, factors: readonly Factor[], mode: Options['inline-per-mode'], afterNumber: boolean): string {
  const { options } = job
  const product = (some: readonly Factor[], signed = false, sign = productOf(options['inter-unit-product'])): string =>
    joined(
      job,
      some.map((factor) => factorText(job, factor, signed)),
      sign,
    )
  const [above, below] = [false, true].map((side) => factors.filter(({ inverse }) => inverse === side))
  if (mode === 'power-positive-first') return product([...above, ...below], true)
  const isPowers = mode === 'power' || (mode === 'single-symbol' && (below.length > 1 || above.length === 0))
  if (isPowers || below.length === 0) return product(factors, true)
  if (mode === 'fraction') {
    const fraction = options['fraction-command'] + argument(job, product(above) || '1') + argument(job, product(below))
    return isInText(job, 'unit-mode') ? `\\ensuremath{${fraction}}` : fraction
  }
  const top = product(above) || (afterNumber ? '' : '1')
  const slash = apart(options['per-symbol'])
  if (mode === 'repeated-symbol') return top + slash + product(below, false, slash)
  const correction = (above.at(-1)?.power ?? '1') === '1' ? '' : apart(options['per-symbol-script-correction'])
  const isBracketed = below.length > 1 && options['bracket-unit-denominator']
  return top + correction + slash + (isBracketed ? `(${product(below)})` : product(below))
}

export function symbolicUnit(job: Job, factors: readonly Factor[], afterNumber: boolean): string {
  const { 'display-per-mode': display, 'inline-per-mode': inline } = job.options
  const small = inMode(job, factors, inline, afterNumber)
  if (display === inline || !job.p.inMath) return small
  const large = inMode(job, factors, display, afterNumber)
  if (isInText(job, 'unit-mode')) return job.p.style < Style.text ? large : small
  return `\\mathchoice{${large}}{${small}}{${small}}{${small}}`
}
