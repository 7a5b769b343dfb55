import type { MathSize, ParameterSetting, Scaled } from '@noad/core'
import { settingsFor } from '../settings.ts'
import { type ConstantName, constantOf } from './constants.ts'

/** The parameters that a font with a MATH table sets, in whichever family. */
export function openTypeParameters(
  constants: readonly number[],
  fontSize: Scaled,
  scale: (units: number) => Scaled,
  size: MathSize,
): ParameterSetting[] {
  const get = (name: ConstantName): Scaled => scale(constantOf(constants, name))
  return settingsFor(size, (display, cramped) => ({
    quad: fontSize,
    axis: get('AxisHeight'),
    operatorSize: display ? get('DisplayOperatorMinHeight') : undefined,
    overbarKern: get('OverbarExtraAscender'),
    overbarRule: get('OverbarRuleThickness'),
    overbarVgap: get('OverbarVerticalGap'),
    underbarKern: get('UnderbarExtraDescender'),
    underbarRule: get('UnderbarRuleThickness'),
    underbarVgap: get('UnderbarVerticalGap'),
    radicalKern: get('RadicalExtraAscender'),
    radicalRule: get('RadicalRuleThickness'),
    radicalVgap: get(display ? 'RadicalDisplayStyleVerticalGap' : 'RadicalVerticalGap'),
    radicalDegreeBefore: get('RadicalKernBeforeDegree'),
    radicalDegreeAfter: get('RadicalKernAfterDegree'),
    radicalDegreeRaise: constantOf(constants, 'RadicalDegreeBottomRaisePercent'),
    stackVgap: get(display ? 'StackDisplayStyleGapMin' : 'StackGapMin'),
    stackNumUp: get(display ? 'StackTopDisplayStyleShiftUp' : 'StackTopShiftUp'),
    stackDenomDown: get(display ? 'StackBottomDisplayStyleShiftDown' : 'StackBottomShiftDown'),
    fractionRule: get('FractionRuleThickness'),
    fractionNumVgap: get(display ? 'FractionNumDisplayStyleGapMin' : 'FractionNumeratorGapMin'),
    fractionNumUp: get(display ? 'FractionNumeratorDisplayStyleShiftUp' : 'FractionNumeratorShiftUp'),
    fractionDenomVgap: get(display ? 'FractionDenomDisplayStyleGapMin' : 'FractionDenominatorGapMin'),
    fractionDenomDown: get(display ? 'FractionDenominatorDisplayStyleShiftDown' : 'FractionDenominatorShiftDown'),
    // The MATH table has no such constant. LuaLaTeX supplies these multiples of the size, close to Computer Modern's.
    fractionDelSize: Math.round(fontSize * (display ? 2.4 : 1.01)),
    skewedFractionHgap: get('SkewedFractionHorizontalGap'),
    skewedFractionVgap: get('SkewedFractionVerticalGap'),
    limitAboveVgap: get('UpperLimitGapMin'),
    limitAboveBgap: get('UpperLimitBaselineRiseMin'),
    limitAboveKern: 0,
    limitBelowVgap: get('LowerLimitGapMin'),
    limitBelowBgap: get('LowerLimitBaselineDropMin'),
    limitBelowKern: 0,
    underDelimiterVgap: get('StretchStackGapAboveMin'),
    underDelimiterBgap: get('StretchStackBottomShiftDown'),
    overDelimiterVgap: get('StretchStackGapBelowMin'),
    overDelimiterBgap: get('StretchStackTopShiftUp'),
    subShiftDrop: get('SubscriptBaselineDropMin'),
    supShiftDrop: get('SuperscriptBaselineDropMax'),
    subShiftDown: get('SubscriptShiftDown'),
    subSupShiftDown: get('SubscriptShiftDown'),
    subTopMax: get('SubscriptTopMax'),
    supShiftUp: get(cramped ? 'SuperscriptShiftUpCramped' : 'SuperscriptShiftUp'),
    supBottomMin: get('SuperscriptBottomMin'),
    supSubBottomMax: get('SuperscriptBottomMaxWithSubscript'),
    subSupVgap: get('SubSuperscriptGapMin'),
    spaceAfterScript: get('SpaceAfterScript'),
    connectorOverlapMin: get('MinConnectorOverlap'),
  }))
}
