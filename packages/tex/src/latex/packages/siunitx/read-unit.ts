// Reading a unit: its commands are looked up here, and are never defined, so they hide nothing outside it.

import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { closestName } from '../../../tex/kernel/suggest.ts'
import { Category, commandToken, END_OF_INPUT, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { plainText } from '../../../tex/lists/arguments.ts'
import { fail, type Job, written } from './source.ts'
import { builtInNames, type Declared } from './unit-names.ts'

export type Part =
  | Exclude<Declared, { kind: 'unit' }>
  | { readonly kind: 'unit'; readonly parts: readonly Part[] }
  | { readonly kind: 'per' | 'cancel' }
  | { readonly kind: 'highlight'; readonly tex: string }
  | { readonly kind: 'literal'; readonly token: Token }

export const unitKey = (name: string): string => `siunitx name ${name}`

export const declaredAs = (p: Parser, name: string): Declared | undefined =>
  p.state.value<Declared>(unitKey(name)) ?? builtInNames().get(name)

const WITH_ARGUMENT = new Map<string, 'after' | 'before' | 'qualifier' | 'highlight'>([
  ['\\tothe', 'after'],
  ['\\raiseto', 'before'],
  ['\\of', 'qualifier'],
  ['\\highlight', 'highlight'],
])

export const isUnitCommand = (p: Parser, name: string): boolean =>
  name === '\\per' || WITH_ARGUMENT.has(name) || declaredAs(p, name) !== undefined

function unknownUnit(p: Parser, t: Token): never {
  const guess = closestName(t.name, [...builtInNames().keys()], p)
  const hint = guess ? `did you mean ${guess}?` : '\\DeclareSIUnit can define it'
  p.fail('undefined-command', `Undefined unit ${showToken(t).slice(0, 80)}; ${hint}`, t.offset)
}

/** Expands the author's macros, and replaces each unit by what it was declared as. */
export function readParts(p: Parser, tokens: readonly Token[]): Part[] {
  const end = commandToken('\\relax ')
  const parts: Part[] = []
  p.enter()
  p.back(end)
  p.pushTokens(tokens)
  for (let t = p.next(); t !== end; t = p.next()) {
    if (t === END_OF_INPUT) p.fail('missing-argument', 'A command at the end of this unit is missing an argument')
    if (t.category !== Category.command) {
      parts.push({ kind: 'literal', token: t })
      continue
    }
    const declared = declaredAs(p, t.name)
    const kind = WITH_ARGUMENT.get(t.name)
    const meaning = p.meaningOf(t.name)
    if (declared) {
      p.spend(declared.tex.length)
      parts.push(declared.kind === 'unit' ? { kind: 'unit', parts: readParts(p, tokenize(declared.tex)) } : declared)
    } else if (kind) {
      const value = p.readArgument(t)
      if (value[0] === end) p.missingArgument(t)
      parts.push({ kind, tex: kind === 'qualifier' ? written(p, value) : plainText(p, value) })
    } else if (t.name === '\\per') parts.push({ kind: 'per' })
    else if (t.name === '\\cancel' && p.peek().category !== Category.beginGroup) parts.push({ kind: 'cancel' })
    else if (!meaning) unknownUnit(p, t)
    else if (!(p.state.meaning(t.name) && meaning.type === 'macro' && p.expand(t, meaning))) {
      parts.push({ kind: 'literal', token: t })
    }
  }
  p.leave()
  return parts
}

const isSpace = (part: Part): boolean => part.kind === 'literal' && part.token.category === Category.space

/** Whether it is made of unit commands alone, so that the options can rearrange it. */
export const isSymbolic = (parts: readonly Part[]): boolean =>
  parts.some(({ kind }) => kind !== 'literal') && parts.every((part) => part.kind !== 'literal' || isSpace(part))

/** One unit of a product. */
export interface Factor {
  readonly prefix: Extract<Declared, { kind: 'prefix' }> | undefined
  readonly symbol: readonly Part[]
  readonly qualifier: string
  /** Without its sign. */
  readonly power: string
  readonly inverse: boolean
  readonly cancelled: boolean
  readonly color: string
}

const PLAIN: Factor = {
  prefix: undefined,
  symbol: [],
  qualifier: '',
  power: '1',
  inverse: false,
  cancelled: false,
  color: '',
}

export function raised({ p }: Job, factor: Factor, exponent: string): Factor {
  p.spend(factor.power.length + exponent.length)
  const inverse = factor.inverse !== /^[-−]/.test(exponent)
  const [own, other] = [factor.power, exponent.replace(/^[-−+]/, '')]
  if (own === '1' || other === '1') return { ...factor, inverse, power: own === '1' ? other : own }
  const product = Number((Number(own) * Number(other)).toPrecision(12))
  return { ...factor, inverse, power: Number.isFinite(product) ? String(product) : `${own}\\cdot ${other}` }
}

/** `\per` and powers act on all of a unit that was declared as a product: `\per\kWh` is kW⁻¹ h⁻¹. */
export function factorsOf(job: Job, parts: readonly Part[]): Factor[] {
  const factors: Factor[] = []
  let next = PLAIN
  let lastStart = 0
  let isWaiting = false
  for (const part of parts) {
    if (part.kind === 'literal') continue
    if (part.kind === 'unit') {
      const members = isSymbolic(part.parts) ? factorsOf(job, part.parts) : [{ ...PLAIN, symbol: part.parts }]
      lastStart = factors.length
      for (const member of members) {
        const prefix = factors.length === lastStart ? next.prefix : undefined
        if (prefix && member.prefix) fail(job, 'has two prefixes on one unit')
        factors.push({
          ...raised(job, member, (next.inverse ? '-' : '') + next.power),
          prefix: prefix ?? member.prefix,
          cancelled: next.cancelled || member.cancelled,
          color: next.color || member.color,
        })
      }
      next = { ...PLAIN, inverse: job.options['sticky-per'] && next.inverse }
    } else if (part.kind === 'after' || part.kind === 'qualifier') {
      if (factors.length === 0)
        fail(job, `has a ${part.kind === 'after' ? 'power' : 'qualifier'} with no unit before it`)
      if (part.kind === 'qualifier') factors.push({ ...(factors.pop() as Factor), qualifier: part.tex })
      else for (let i = lastStart; i < factors.length; i++) factors[i] = raised(job, factors[i], part.tex)
      continue
    } else if (part.kind === 'prefix') {
      if (next.prefix) fail(job, 'has two prefixes on one unit')
      next = { ...next, prefix: part }
    } else if (part.kind === 'before') next = raised(job, next, part.tex)
    else if (part.kind === 'highlight') next = { ...next, color: part.tex }
    else next = part.kind === 'per' ? { ...next, inverse: true } : { ...next, cancelled: true }
    isWaiting = part.kind !== 'unit'
  }
  // A prefix by itself is how its symbol is asked for.
  if (isWaiting && next.prefix) factors.push(next)
  else if (isWaiting) fail(job, 'has \\per or a power with no unit after it')
  return factors
}
