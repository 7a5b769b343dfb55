import type { Style } from './style.ts'

/** LuaTeX's per-style math parameters. The primitive of each is `\Umath` and the name in lower case. */
export const Parameter = {
  quad: 0,
  axis: 1,
  operatorSize: 2,
  overbarKern: 3,
  overbarRule: 4,
  overbarVgap: 5,
  underbarKern: 6,
  underbarRule: 7,
  underbarVgap: 8,
  radicalKern: 9,
  radicalRule: 10,
  radicalVgap: 11,
  radicalDegreeBefore: 12,
  radicalDegreeAfter: 13,
  radicalDegreeRaise: 14,
  stackVgap: 15,
  stackNumUp: 16,
  stackDenomDown: 17,
  fractionRule: 18,
  fractionNumVgap: 19,
  fractionNumUp: 20,
  fractionDenomVgap: 21,
  fractionDenomDown: 22,
  fractionDelSize: 23,
  skewedFractionHgap: 24,
  skewedFractionVgap: 25,
  limitAboveVgap: 26,
  limitAboveBgap: 27,
  limitAboveKern: 28,
  limitBelowVgap: 29,
  limitBelowBgap: 30,
  limitBelowKern: 31,
  nolimitSubFactor: 32,
  nolimitSupFactor: 33,
  underDelimiterVgap: 34,
  underDelimiterBgap: 35,
  overDelimiterVgap: 36,
  overDelimiterBgap: 37,
  subShiftDrop: 38,
  supShiftDrop: 39,
  subShiftDown: 40,
  subSupShiftDown: 41,
  subTopMax: 42,
  supShiftUp: 43,
  supBottomMin: 44,
  supSubBottomMax: 45,
  subSupVgap: 46,
  spaceAfterScript: 47,
  connectorOverlapMin: 48,
} as const

export type ParameterName = keyof typeof Parameter
export type Parameter = (typeof Parameter)[ParameterName]
export const PARAMETER_NAMES = Object.keys(Parameter) as readonly ParameterName[]

/** The value of a parameter that nothing has set. `\the` shows it as 16383.99998pt. */
export const UNSET = 0x3fffffff

/** Where a parameter's value for a style stands in a parameter table. */
export const parameterIndex = (parameter: Parameter, style: Style): number => parameter * 8 + style

/** A value that loading a font into a family gives to a parameter. */
export interface ParameterSetting {
  readonly parameter: Parameter
  readonly style: Style
  readonly value: number
}
