import {
  ATOM_CLASS_NAMES,
  type AtomClass,
  DEFAULT_SETTINGS,
  DEFAULT_SPACING,
  type MathSettings,
  PARAMETER_NAMES,
  Parameter,
  parameterIndex,
  type Spacing,
  STYLE_NAMES,
  type Style,
  spacingIndex,
} from '@noad/core'
import { parameterKey, parameterValue, settingKey, spacingKey } from '../fonts/environment.ts'
import type { CommandSet } from '../kernel/library.ts'
import { assignment, type Command, command, integer, type Value, type Variable } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, showToken } from '../kernel/tokens.ts'
import { scanCount } from '../scan/dimensions.ts'
import { scanEquals, scanInteger, scanOneOf } from '../scan/numbers.ts'
import { showValue, stored, variableCommand } from '../scan/values.ts'
import { converter } from './expansion.ts'
import { direction } from './math-direction.ts'

const styleName = (style: Style): string => `${STYLE_NAMES[style].toLowerCase()}style`

const STYLE_COMMANDS = STYLE_NAMES.map((_, index) => {
  const style = index as Style
  const run = (p: Parser): void => {
    if (!p.inMath) return
    p.append({ type: 'style', style })
    p.list.style = style
    p.list.styleIsGuess = false
  }
  return command(run, { value: () => integer(style) })
})

function scanStyle(p: Parser): Style {
  const t = p.significant()
  const style = t.category === Category.command ? STYLE_COMMANDS.indexOf(p.command) : -1
  if (style < 0) p.fail('invalid-argument', `Expected a style such as \\textstyle but found ${showToken(t)}`, t.offset)
  return style as Style
}

/** Assigns to a parameter, and reports that and its later restoring at the levels that the manual gives. */
function assignTraced(p: Parser, key: string, value: unknown, name: string, read: () => Value): void {
  const { trace } = p.setup
  if (!trace) {
    p.state.assign(key, value, p.global)
    return
  }
  const level = (parameter: string): number => p.state.value<number>(parameter) ?? 0
  const before = showValue(read())
  p.state.assign(key, value, p.global, (retained) => {
    if (level('tracingrestores') < 2) return
    const now = showValue(read())
    trace({ type: 'restore', name, value: now, message: `{${retained ? 'retaining' : 'restoring'} ${name}=${now}}` })
  })
  if (level('tracingassigns') < 2) return
  const now = showValue(read())
  const message = `{${p.global ? 'globally ' : ''}changing ${name}=${before}}{into ${name}=${now}}`
  trace({ type: 'assign', name, value: now, message })
}

/** These take a number. LuaTeX holds the two factors as lengths, and so wants `sp` after them. */
const COUNTED: readonly Parameter[] = [
  Parameter.radicalDegreeRaise,
  Parameter.nolimitSubFactor,
  Parameter.nolimitSupFactor,
]

function parameterCommand(name: string, parameter: Parameter): Command {
  const kind = parameter === Parameter.radicalDegreeRaise ? 'integer' : 'dimension'
  const locate = (p: Parser): Variable => {
    const style = scanStyle(p)
    const read = (): Value => ({ kind, value: parameterValue(p, parameter, style) })
    const key = parameterKey(parameterIndex(parameter, style), p.attributes.size)
    return { current: read(), assign: (value) => assignTraced(p, key, value, `\\${name}\\${styleName(style)}`, read) }
  }
  return variableCommand(locate, undefined, COUNTED.includes(parameter) ? scanCount : undefined)
}

export const settingOf = <Name extends keyof MathSettings>(p: Parser, name: Name): MathSettings[Name] =>
  p.state.value<MathSettings[Name]>(settingKey(name)) ?? DEFAULT_SETTINGS[name]

const SETTING_KINDS = {
  thinMuSkip: 'muGlue',
  medMuSkip: 'muGlue',
  thickMuSkip: 'muGlue',
  delimiterFactor: 'integer',
  delimiterShortfall: 'dimension',
  nullDelimiterSpace: 'dimension',
  scriptSpace: 'dimension',
  binOpPenalty: 'integer',
  relPenalty: 'integer',
  preBinOpPenalty: 'integer',
  preRelPenalty: 'integer',
  mathPenaltiesMode: 'integer',
  mathScriptsMode: 'integer',
  mathScriptBoxMode: 'integer',
  mathScriptCharMode: 'integer',
  mathItalicsMode: 'integer',
  mathNoLimitsMode: 'integer',
  mathDelimitersMode: 'integer',
  mathDefaultsMode: 'integer',
  mathFlattenMode: 'integer',
  mathRuleThicknessMode: 'integer',
  mathEqNoGapStep: 'integer',
  mathSurroundMode: 'integer',
  mathSurround: 'dimension',
  mathSurroundSkip: 'glue',
  mathDisplaySkipMode: 'integer',
  aboveDisplaySkip: 'glue',
  belowDisplaySkip: 'glue',
} as const

const SETTINGS = Object.keys(SETTING_KINDS) as (keyof typeof SETTING_KINDS)[]

function settingCommand(name: keyof typeof SETTING_KINDS): Command {
  const initial = { kind: SETTING_KINDS[name], value: DEFAULT_SETTINGS[name] } as Value
  return variableCommand((p) => stored(p, settingKey(name), initial))
}

/** The initial table follows the three mu skips. An assignment copies its value, in LuaTeX 1.15 also from those. */
function spacingCommand(name: string, left: AtomClass, right: AtomClass): Command {
  const locate = (p: Parser): Variable => {
    const style = scanStyle(p)
    const index = spacingIndex(left, right, style)
    const read = (): Value => {
      const spacing = p.state.value<Spacing>(spacingKey(index)) ?? DEFAULT_SPACING[index]
      return { kind: 'muGlue', value: typeof spacing === 'string' ? settingOf(p, spacing) : spacing }
    }
    return {
      current: read(),
      assign: (value) => assignTraced(p, spacingKey(index), value, `\\${name}\\${styleName(style)}`, read),
    }
  }
  return variableCommand(locate)
}

const OPTIONS = {
  noitaliccompensation: 'noItalicCompensation',
  nocharitalic: 'noCharItalic',
  useoldfractionscaling: 'useOldFractionScaling',
} as const

const mathOption = assignment((p) => {
  const names = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]
  const name = scanOneOf(p, names) ?? p.fail('invalid-argument', `\\mathoption takes one of ${names.join(', ')}`)
  scanEquals(p)
  p.state.assign(settingKey(OPTIONS[name]), scanInteger(p) !== 0, p.global)
})

function find(name: string): Command | undefined {
  const setting = SETTINGS.find((candidate) => candidate.length === name.length && candidate.toLowerCase() === name)
  if (setting) return settingCommand(setting)
  if (!name.startsWith('Umath')) return undefined
  const parameter = PARAMETER_NAMES.find((candidate) => candidate.toLowerCase() === name.slice(5))
  if (parameter) return parameterCommand(name, Parameter[parameter])
  const pair = spacingNames().indexOf(name)
  return pair < 0 ? undefined : spacingCommand(name, (pair >> 3) as AtomClass, (pair & 7) as AtomClass)
}

const spacingNames = (): string[] =>
  ATOM_CLASS_NAMES.flatMap((left) => ATOM_CLASS_NAMES.map((right) => `Umath${left}${right}spacing`))

export const mathParameters: CommandSet = {
  name: 'math parameters',
  commands: {
    ...Object.fromEntries(STYLE_COMMANDS.map((meaning, style) => [styleName(style as Style), meaning])),
    mathstyle: converter((p) => String(p.inMath ? p.style : -1)),
    mathoption: mathOption,
    ...direction,
  },
  table: {
    find,
    names: () => [
      ...SETTINGS.map((name) => name.toLowerCase()),
      ...PARAMETER_NAMES.map((name) => `Umath${name.toLowerCase()}`),
      ...spacingNames(),
    ],
  },
}
