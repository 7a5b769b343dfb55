import { expect, test } from 'vitest'
import { createEnvironment, DEFAULT_SETTINGS, Parameter, parameterIndex, Style, UNSET } from '../src/index.ts'

/** A family whose text font sets the axis in text style. */
function family(value) {
  const font = {
    parameters: (_, size) => (size === 0 ? [{ parameter: Parameter.axis, style: Style.text, value }] : []),
  }
  return [font, { ...font }, { ...font }]
}

test('a later family overrides the parameters of an earlier one, and the rest stay unset', () => {
  const { parameters } = createEnvironment([family(1), undefined, family(2)])
  expect(parameters[parameterIndex(Parameter.axis, Style.text)]).toBe(2)
  expect(parameters.filter((value) => value !== UNSET)).toHaveLength(1)
})

test('a family gives its font of each size, and one that is missing none', () => {
  const fonts = family(1)
  const environment = createEnvironment([undefined, fonts])
  expect(environment.family(1, 2)).toBe(fonts[2])
  expect([environment.family(0, 0), environment.family(9, 0)]).toEqual([undefined, undefined])
})

test("settings that are given replace LaTeX's in that environment alone", () => {
  expect(createEnvironment([], { relPenalty: 1 }).settings).toEqual({ ...DEFAULT_SETTINGS, relPenalty: 1 })
  expect(createEnvironment([]).settings.relPenalty).toBe(500)
})
