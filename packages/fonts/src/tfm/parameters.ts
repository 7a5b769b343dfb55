import { type Font, type MathSize, type ParameterSetting, scale } from '@noad/core'
import { settingsFor } from '../settings.ts'

const SYMBOL_DIMENSIONS = 22
const EXTENSION_DIMENSIONS = 13

/** The parameters that a TFM font with `count` dimensions sets. `partner` is the other of families 2 and 3. */
export function tfmParameters(
  font: Font,
  count: number,
  family: number,
  size: MathSize,
  partner: Font | undefined,
): ParameterSetting[] {
  if (family === 2 && count >= SYMBOL_DIMENSIONS) return symbolParameters(font, size, partner)
  if (family === 3 && count >= EXTENSION_DIMENSIONS) return extensionParameters(font, size, partner)
  return []
}

/** Appendix G, rule 11: the one parameter that takes a dimension from each family. */
const displayRadicalGap = (symbols: Font | undefined, extension: Font | undefined): number =>
  (extension?.dimension(8) ?? 0) + scale(Math.abs(symbols?.dimension(5) ?? 0), 1, 4)

function symbolParameters(font: Font, size: MathSize, extension: Font | undefined): ParameterSetting[] {
  const sigma = (index: number): number => font.dimension(index)
  const xHeight = Math.abs(sigma(5))
  // Rule 18a reads the drops from the font of the script, so a size sets them for the styles above it.
  const dropSizes: readonly MathSize[] = size === 0 ? [] : size === 1 ? [0] : [1, 2]
  return [
    ...settingsFor(size, (display, cramped) => ({
      quad: sigma(6),
      axis: sigma(22),
      radicalVgap: display ? displayRadicalGap(font, extension) : undefined,
      radicalDegreeBefore: scale(sigma(6), 5, 18),
      radicalDegreeAfter: scale(sigma(6), -10, 18),
      radicalDegreeRaise: 60,
      stackNumUp: sigma(display ? 8 : 10),
      stackDenomDown: sigma(display ? 11 : 12),
      fractionNumUp: sigma(display ? 8 : 9),
      fractionDenomDown: sigma(display ? 11 : 12),
      fractionDelSize: sigma(display ? 20 : 21),
      skewedFractionHgap: 0,
      skewedFractionVgap: 0,
      subShiftDown: sigma(16),
      subSupShiftDown: sigma(17),
      subTopMax: scale(xHeight, 4, 5),
      supShiftUp: sigma(cramped ? 15 : display ? 13 : 14),
      supBottomMin: scale(xHeight, 1, 4),
      supSubBottomMax: scale(xHeight, 4, 5),
    })),
    ...dropSizes.flatMap((above) => settingsFor(above, () => ({ supShiftDrop: sigma(18), subShiftDrop: sigma(19) }))),
  ]
}

function extensionParameters(font: Font, size: MathSize, symbols: Font | undefined): ParameterSetting[] {
  const xi = (index: number): number => font.dimension(index)
  const rule = xi(8)
  return settingsFor(size, (display) => ({
    overbarKern: rule,
    overbarRule: rule,
    overbarVgap: 3 * rule,
    underbarKern: rule,
    underbarRule: rule,
    underbarVgap: 3 * rule,
    radicalKern: rule,
    radicalVgap: display ? displayRadicalGap(symbols, font) : rule + scale(Math.abs(rule), 1, 4),
    stackVgap: (display ? 7 : 3) * rule,
    fractionRule: rule,
    fractionNumVgap: (display ? 3 : 1) * rule,
    fractionDenomVgap: (display ? 3 : 1) * rule,
    limitAboveVgap: xi(9),
    limitAboveBgap: xi(11),
    limitAboveKern: xi(13),
    limitBelowVgap: xi(10),
    limitBelowBgap: xi(12),
    limitBelowKern: xi(13),
    underDelimiterVgap: xi(10),
    underDelimiterBgap: xi(12),
    overDelimiterVgap: xi(9),
    overDelimiterBgap: xi(11),
    subSupVgap: 4 * rule,
    connectorOverlapMin: 0,
  }))
}
