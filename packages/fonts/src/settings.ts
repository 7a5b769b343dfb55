import { type MathSize, Parameter, type ParameterName, type ParameterSetting, type Style } from '@noad/core'

const STYLES: readonly (readonly Style[])[] = [
  [0, 1, 2, 3],
  [4, 5],
  [6, 7],
]

/** Spreads values over the styles that use a font size. A style without a value is left as it was. */
export function settingsFor(
  size: MathSize,
  valuesIn: (display: boolean, cramped: boolean) => Partial<Record<ParameterName, number>>,
): ParameterSetting[] {
  const settings: ParameterSetting[] = []
  for (const style of STYLES[size]) {
    const values = valuesIn(style < 2, style % 2 === 1)
    for (const name in values) {
      const value = values[name as ParameterName]
      if (value !== undefined) settings.push({ parameter: Parameter[name as ParameterName], style, value })
    }
  }
  return settings
}
