import type { Font, FontSet } from './font.ts'
import { type Glue, glue, ZERO_GLUE } from './glue.ts'
import { DEFAULT_LIMITS, type Limits } from './limits.ts'
import { PARAMETER_NAMES, parameterIndex, UNSET } from './parameters.ts'
import { points, type Scaled } from './scaled.ts'
import { DEFAULT_SPACING, type Spacing } from './spacing.ts'
import type { MathSize } from './style.ts'

/** The settings that do not vary with the style. Each is the primitive of the same name. */
export interface MathSettings {
  readonly thinMuSkip: Glue
  readonly medMuSkip: Glue
  readonly thickMuSkip: Glue
  readonly delimiterFactor: number
  readonly delimiterShortfall: Scaled
  readonly nullDelimiterSpace: Scaled
  readonly scriptSpace: Scaled
  readonly binOpPenalty: number
  readonly relPenalty: number
  readonly preBinOpPenalty: number
  readonly preRelPenalty: number
  readonly mathPenaltiesMode: number
  readonly mathScriptsMode: number
  readonly mathScriptBoxMode: number
  readonly mathScriptCharMode: number
  readonly mathItalicsMode: number
  readonly mathNoLimitsMode: number
  readonly mathDelimitersMode: number
  readonly mathDefaultsMode: number
  readonly mathFlattenMode: number
  readonly mathRuleThicknessMode: number
  /** 1 is right to left. */
  readonly mathDirection: number
  readonly mathEqNoGapStep: number
  readonly mathSurroundMode: number
  readonly mathSurround: Scaled
  readonly mathSurroundSkip: Glue
  readonly mathDisplaySkipMode: number
  readonly aboveDisplaySkip: Glue
  readonly belowDisplaySkip: Glue
  /** The three `\mathoption`s. */
  readonly noItalicCompensation: boolean
  readonly noCharItalic: boolean
  readonly useOldFractionScaling: boolean
}

/** LaTeX's values in a 10pt article. */
export const DEFAULT_SETTINGS: MathSettings = {
  thinMuSkip: glue(points(3)),
  medMuSkip: glue(points(4), points(2), points(4)),
  thickMuSkip: glue(points(5), points(5)),
  delimiterFactor: 901,
  delimiterShortfall: points(5),
  nullDelimiterSpace: points(1.2),
  scriptSpace: points(0.5),
  binOpPenalty: 700,
  relPenalty: 500,
  preBinOpPenalty: 10000,
  preRelPenalty: 10000,
  mathPenaltiesMode: 0,
  mathScriptsMode: 0,
  mathScriptBoxMode: 1,
  mathScriptCharMode: 1,
  mathItalicsMode: 0,
  mathNoLimitsMode: 0,
  mathDelimitersMode: 0,
  mathDefaultsMode: 1,
  mathFlattenMode: 1,
  mathRuleThicknessMode: 0,
  mathDirection: 0,
  mathEqNoGapStep: 1000,
  mathSurroundMode: 0,
  mathSurround: 0,
  mathSurroundSkip: ZERO_GLUE,
  mathDisplaySkipMode: 0,
  aboveDisplaySkip: glue(points(10), points(2), points(5)),
  belowDisplaySkip: glue(points(10), points(2), points(5)),
  noItalicCompensation: false,
  noCharItalic: false,
  useOldFractionScaling: false,
}

/** What is in force when a formula ends, which is when TeX lays it out. Never changed once made. */
export interface MathEnvironment {
  readonly settings: MathSettings
  /** By `parameterIndex`; `UNSET` where neither a font nor an assignment gave a value. */
  readonly parameters: Int32Array
  /** By `spacingIndex`. */
  readonly spacing: readonly Spacing[]
  /** The font of one of the 256 families. */
  readonly family: (family: number, size: MathSize) => Font | undefined
  /** What `\skewchar` has assigned, in place of the fonts' own. */
  readonly skewChars?: ReadonlyMap<Font, number> | undefined
  readonly fallback: FontSet['fallback']
  readonly bidi?: FontSet['bidi']
  readonly limits: Limits
}

/**
 * An environment for noads built by hand. `families[n]` holds the text, script and scriptscript fonts of family n,
 * which set the parameters in that order, as assigning them in TeX would.
 */
export function createEnvironment(
  families: readonly (readonly [Font, Font, Font] | undefined)[],
  settings: Partial<MathSettings> = {},
): MathEnvironment {
  const parameters = new Int32Array(PARAMETER_NAMES.length * 8).fill(UNSET)
  families.forEach((fonts, family) => {
    fonts?.forEach((font, size) => {
      for (const { parameter, style, value } of font.parameters(
        family,
        size as MathSize,
        families[5 - family]?.[size],
      )) {
        parameters[parameterIndex(parameter, style)] = value
      }
    })
  })
  return {
    settings: { ...DEFAULT_SETTINGS, ...settings },
    parameters,
    spacing: DEFAULT_SPACING,
    family: (family, size) => families[family]?.[size],
    fallback: () => undefined,
    limits: DEFAULT_LIMITS,
  }
}
