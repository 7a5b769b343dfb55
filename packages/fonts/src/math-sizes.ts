import { BASE_SIZE, type MathSize, POINT, type Scaled } from '@noad/core'
import { atSizes } from './cache.ts'
import { constantOf } from './opentype/constants.ts'

export type MathSizes = readonly [Scaled, Scaled, Scaled]

/** LaTeX's `\DeclareMathSizes`, in points. */
const DECLARED = [
  [5, 5, 5],
  [6, 5, 5],
  [7, 5, 5],
  [8, 6, 5],
  [9, 6, 5],
  [10, 7, 5],
  [10.95, 8, 6],
  [12, 8, 6],
  [14.4, 10, 7],
  [17.28, 12, 10],
  [20.74, 14.4, 12],
  [24.88, 20.74, 17.28],
]

/** TeX reads the 0.7 of LaTeX's `\defaultscriptratio` as this many 65536ths. */
const SCRIPT_RATIO = 45875

export const latexMathSizes: (size: Scaled) => MathSizes = atSizes((size): MathSizes => {
  const row = DECLARED.find(([text]) => Math.round(text * POINT) === size)
  if (row) return [size, Math.round(row[1] * POINT), Math.round(row[2] * POINT)]
  return [size, Math.max(Math.floor((size * SCRIPT_RATIO) / POINT), 1), Math.max(Math.floor(size / 2), 1)]
})

export interface ScriptScheme {
  mathSizes(size: Scaled): MathSizes
  /** Which script forms the math font has at a size. */
  levelAt(size: Scaled): MathSize
}

/** unicode-math loads families 2 and 3 a ten-thousandth off their size, with the forms of the size itself. */
const FAMILY_TOLERANCE = 1.00015

/**
 * unicode-math takes the script sizes of the base size from the font and leaves the others to LaTeX. It picks script
 * forms by size alone, changing halfway between the three sizes.
 */
export function scriptScheme(constants: readonly number[]): ScriptScheme {
  const percent = constantOf(constants, 'ScriptPercentScaleDown')
  const smaller = constantOf(constants, 'ScriptScriptPercentScaleDown')
  const sizeAt = (value: number, otherwise: number): Scaled =>
    Math.round((BASE_SIZE * (value > 0 ? value : otherwise)) / 100)
  const base: MathSizes = [BASE_SIZE, sizeAt(percent, 70), sizeAt(smaller, 50)]
  const leastText = (base[0] + base[1]) / 2 / FAMILY_TOLERANCE
  const leastScript = (base[1] + base[2]) / 2 / FAMILY_TOLERANCE
  return {
    mathSizes: (size) => (size === BASE_SIZE ? base : latexMathSizes(size)),
    levelAt: (size) => (size >= leastText ? 0 : size >= leastScript ? 1 : 2),
  }
}
