// The chapter's parameters and families as options, for programs that would rather not write TeX.
import {
  AtomClass,
  type AtomClassName,
  DEFAULT_SETTINGS,
  type Glue,
  MAX_DIMENSION,
  MathError,
  type MathSettings,
  type MathSize,
  Parameter,
  type ParameterName,
  parameterIndex,
  type Spacing,
  STYLE_NAMES,
  Style,
  type StyleName,
  spacingIndex,
} from '@noad/core'
import { assignFamily, parameterKey, settingKey, spacingKey } from './tex/fonts/environment.ts'
import type { Setup } from './tex/kernel/context.ts'
import type { State } from './tex/kernel/state.ts'

/** One value for all eight styles, or values for some of them. */
export type ByStyle<T> = T | Readonly<Partial<Record<StyleName, T>>>

/** Lengths are scaled points; `points(1.5)` makes one. */
export interface MathOptions {
  /** The `\Umath…` parameters. */
  readonly parameters?: Readonly<Partial<Record<ParameterName, ByStyle<number>>>>
  /** The `\Umath…spacing` parameters, by left and right class. */
  readonly spacing?: Readonly<
    Partial<Record<AtomClassName, Readonly<Partial<Record<AtomClassName, ByStyle<Spacing>>>>>>
  >
  /** `\thinmuskip`, `\mathscriptsmode`, the `\mathoption`s and the rest. */
  readonly settings?: Partial<MathSettings>
  /** Fonts for families 0 to 255 by name: one for all three sizes, or one each. */
  readonly families?: Readonly<Record<number, string | readonly [string, string, string]>>
}

function wrong(path: string, expected: string): never {
  throw new MathError('invalid-option', `The option ${path} must be ${expected}`)
}

function entries(path: string, value: unknown, known?: object): [string, unknown][] {
  if (value === undefined) return []
  if (typeof value !== 'object' || value === null) wrong(path, 'an object')
  const found = Object.entries(value).filter(([, item]) => item !== undefined)
  const unknown = known && found.find(([key]) => !Object.hasOwn(known, key))
  if (unknown)
    throw new MathError(
      'invalid-option',
      `There is no option ${path}.${unknown[0]}; there are ${Object.keys(known).join(', ')}`,
    )
  return found
}

const isLength = (value: unknown): value is number =>
  Number.isInteger(value) && Math.abs(value as number) <= MAX_DIMENSION

function isGlue(value: unknown): value is Glue {
  const { width, stretch, shrink, stretchOrder, shrinkOrder } = Object(value)
  return (
    [width, stretch, shrink].every(isLength) &&
    [stretchOrder, shrinkOrder].every((order) => [0, 1, 2, 3, 4].includes(order))
  )
}

const isSpacing = (value: unknown): boolean =>
  isGlue(value) || ['thinMuSkip', 'medMuSkip', 'thickMuSkip'].includes(value as string)

function eachStyle(
  path: string,
  value: unknown,
  accepts: (value: unknown) => boolean,
  expected: string,
): [Style, unknown][] {
  if (accepts(value)) return STYLE_NAMES.map((name) => [Style[name], value])
  if (typeof value !== 'object') wrong(path, expected)
  return entries(path, value, Style).map(([name, item]) => [
    Style[name as StyleName],
    accepts(item) ? item : wrong(`${path}.${name}`, expected),
  ])
}

function applyFamilies(state: State, setup: Setup, families: unknown): void {
  const sizes = setup.fonts.mathSizes(state.attributes.size)
  for (const [key, value] of entries('families', families)) {
    if (!/^\d+$/.test(key) || Number(key) > 255) wrong('families', 'keyed by numbers from 0 to 255')
    for (const level of [0, 1, 2] as MathSize[]) {
      const name = Array.isArray(value) ? value[level] : value
      const font = typeof name === 'string' ? setup.fonts.named(name, sizes[level]) : undefined
      assignFamily(
        state,
        setup.profile,
        Number(key),
        level,
        font ?? wrong(`families.${key}`, 'the name of a built-in face or of an entry of fonts'),
        true,
      )
    }
  }
}

export function applyMathOptions(
  state: State,
  setup: Setup,
  { parameters, spacing, settings, families }: MathOptions,
): void {
  applyFamilies(state, setup, families)
  for (const [name, value] of entries('parameters', parameters, Parameter)) {
    for (const [style, amount] of eachStyle(`parameters.${name}`, value, isLength, 'a whole number of scaled points')) {
      state.assign(
        parameterKey(parameterIndex(Parameter[name as ParameterName], style), state.attributes.size),
        amount,
        true,
      )
    }
  }
  for (const [left, row] of entries('spacing', spacing, AtomClass)) {
    for (const [right, value] of entries(`spacing.${left}`, row, AtomClass)) {
      for (const [style, amount] of eachStyle(
        `spacing.${left}.${right}`,
        value,
        isSpacing,
        'glue or the name of a mu skip',
      )) {
        state.assign(
          spacingKey(spacingIndex(AtomClass[left as AtomClassName], AtomClass[right as AtomClassName], style)),
          amount,
          true,
        )
      }
    }
  }
  for (const [name, value] of entries('settings', settings, DEFAULT_SETTINGS)) {
    const kind = typeof DEFAULT_SETTINGS[name as keyof MathSettings]
    const fits = kind === 'object' ? isGlue(value) : kind === 'number' ? isLength(value) : typeof value === kind
    if (!fits)
      wrong(`settings.${name}`, kind === 'object' ? 'glue' : kind === 'number' ? 'a whole number' : 'true or false')
    state.assign(settingKey(name as keyof MathSettings), value, true)
  }
}
