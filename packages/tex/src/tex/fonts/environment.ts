// The math environment is the profile's, with the assignments that the state holds laid over it.
import {
  type Font,
  type MathEnvironment,
  type MathSettings,
  type MathSize,
  type Parameter,
  parameterIndex,
  type Scaled,
  type Spacing,
  type Style,
} from '@noad/core'
import type { Parser } from '../kernel/parser.ts'
import { MATH_KEY, type State } from '../kernel/state.ts'
import type { Profile } from './profile.ts'

/** A parameter belongs to a text size, since LaTeX loads other fonts, and so other parameters, at each. */
export const parameterKey = (index: number, size: Scaled): string => `${MATH_KEY}parameter ${index} ${size}`
export const spacingKey = (index: number): string => `${MATH_KEY}spacing ${index}`
export const settingKey = (name: keyof MathSettings): string => `${MATH_KEY}setting ${name}`
export const SKEW_KEY: string = `${MATH_KEY}skew`
const familyKey = (family: number, level: MathSize): string => `${MATH_KEY}family ${family * 3 + level}`

/** What it takes to make an environment from a state. */
export const derivingCost = (state: State): number => state.mathValueCount + (state.valueCount >> 4)

function derive(p: Parser, size: Scaled): MathEnvironment {
  const base = p.setup.profile.environment(size)
  const settings: Record<string, unknown> = {}
  const families = new Map<number, Font>()
  let { parameters, spacing } = base
  let count = 0
  for (const [key, value] of p.state.mathValues()) {
    const [, kind, name, forSize] = key.split(' ')
    count++
    if (kind === 'setting') settings[name] = value
    else if (key === SKEW_KEY) continue
    else if (kind === 'family') families.set(Number(name), value as Font)
    else if (kind === 'spacing') {
      if (spacing === base.spacing) spacing = [...spacing]
      ;(spacing as Spacing[])[Number(name)] = value as Spacing
    } else if (Number(forSize) === size) {
      if (parameters === base.parameters) parameters = parameters.slice()
      parameters[Number(name)] = value as number
    }
  }
  return {
    settings: count === 0 ? base.settings : { ...base.settings, ...settings },
    parameters,
    spacing,
    family: families.size === 0 ? base.family : (n, level) => families.get(n * 3 + level) ?? base.family(n, level),
    skewChars: p.state.value(SKEW_KEY),
    fallback: base.fallback,
    bidi: base.bidi,
    limits: p.limits,
  }
}

/** The environment that a formula would get if it ended here. */
export function mathEnvironment(p: Parser): MathEnvironment {
  const { environments, attributes } = p.state
  let environment = environments.get(attributes.size)
  if (environment === undefined) {
    environment = derive(p, attributes.size)
    environments.set(attributes.size, environment)
  }
  // Whether another formula has derived it already must make no difference to what this one costs.
  const isUsual = environments === p.usual.environments && attributes.size === p.usual.size
  if (!isUsual && p.state.hasValues && !p.paidEnvironments?.has(environment)) {
    p.paidEnvironments ??= new Set()
    p.paidEnvironments.add(environment)
    p.spend(derivingCost(p.state))
  }
  return environment
}

export function parameterValue(p: Parser, parameter: Parameter, style: Style): number {
  const { size } = p.attributes
  const index = parameterIndex(parameter, style)
  return p.state.value<number>(parameterKey(index, size)) ?? p.setup.profile.environment(size).parameters[index]
}

function fontIn(state: State, profile: Profile, family: number, level: MathSize): Font | undefined {
  const assigned = state.hasValues ? state.value<Font>(familyKey(family, level)) : undefined
  return assigned ?? profile.environment(state.attributes.size).family(family, level)
}

export const familyFont = (p: Parser, family: number, level: MathSize): Font | undefined =>
  fontIn(p.state, p.setup.profile, family, level)

export const skewCharOf = (p: Parser, font: Font): number =>
  p.state.value<Map<Font, number>>(SKEW_KEY)?.get(font) ?? font.skewChar

/** Puts a font in a family, which also sets the parameters that the font has values for. */
export function assignFamily(
  state: State,
  profile: Profile,
  family: number,
  level: MathSize,
  font: Font,
  global: boolean,
): void {
  const partner = family === 2 || family === 3 ? fontIn(state, profile, 5 - family, level) : undefined
  state.assign(familyKey(family, level), font, global)
  for (const { parameter, style, value } of font.parameters(family, level, partner)) {
    state.assign(parameterKey(parameterIndex(parameter, style), state.attributes.size), value, global)
  }
}
