// The math families and parameters that a document starts with.
import {
  createEnvironment,
  type Font,
  type FontSet,
  type MathEnvironment,
  type MathSize,
  Parameter,
  parameterIndex,
  roundAway,
  type Scaled,
  Style,
  type SymbolFontName,
  scale,
  type TextStyle,
} from '@noad/core'

/** The families of the math alphabets. They lie past the 256 that TeX input can name, which stay free for users. */
export const Family = {
  roman: 256,
  bold: 257,
  italic: 258,
  boldItalic: 259,
  sans: 260,
  boldSans: 261,
  mono: 262,
  unicode: 263,
  script: 264,
  fraktur: 265,
  boldFraktur: 266,
  boldLetters: 267,
  boldSymbols: 268,
} as const

export const ROMAN: TextStyle = { family: 'roman', bold: false, shape: 'upright' }

export const TEXT_FAMILIES: Record<number, TextStyle> = {
  [Family.roman]: ROMAN,
  [Family.bold]: { ...ROMAN, bold: true },
  [Family.italic]: { ...ROMAN, shape: 'italic' },
  [Family.boldItalic]: { ...ROMAN, bold: true, shape: 'italic' },
  [Family.sans]: { ...ROMAN, family: 'sans' },
  [Family.boldSans]: { ...ROMAN, family: 'sans', bold: true },
  [Family.mono]: { ...ROMAN, family: 'mono' },
}

const SYMBOL_FAMILIES: Record<number, SymbolFontName> = {
  1: 'letters',
  2: 'symbols',
  3: 'largeSymbols',
  4: 'amsA',
  5: 'amsB',
  [Family.script]: 'script',
  [Family.fraktur]: 'fraktur',
  [Family.boldFraktur]: 'boldFraktur',
  [Family.boldLetters]: 'boldLetters',
  [Family.boldSymbols]: 'boldSymbols',
}

function familyFont(fonts: FontSet, family: number, size: Scaled, level: MathSize): Font | undefined {
  const alphabet = fonts.alphabet ?? fonts.text
  if (family in TEXT_FAMILIES) return alphabet(TEXT_FAMILIES[family], size)
  if (family === Family.unicode) return fonts.unicodeMath(size, level)
  if (fonts.kind === 'tfm') {
    if (family === 0) return alphabet(ROMAN, size)
    return family in SYMBOL_FAMILIES ? fonts.symbolFont(SYMBOL_FAMILIES[family], size) : undefined
  }
  if (family === 0) return fonts.unicodeMath(size, level)
  // unicode-math leaves Computer Modern in family 1, and loads families 2 and 3 at a hair's difference in size.
  if (family === 1) return fonts.named(`cmmi${[10, 7, 5][level]}`, size)
  if (family === 2 || family === 3)
    return fonts.unicodeMath(roundAway((size * (family === 2 ? 65543 : 65529)) / 65536), level)
  return family === Family.script ? fonts.named(`rsfs${[10, 7, 5][level]}`, size) : undefined
}

export interface Profile {
  /** Classic LaTeX with TFM fonts, rather than unicode-math. */
  readonly classic: boolean
  /** The environment of math in text of a size, before any assignment. */
  environment(size: Scaled): MathEnvironment
}

/** What TFM fonts leave unset, LuaTeX fills in at a document's first formula, and never again (notes 2 and 4). */
function settleClassic({ parameters, settings }: MathEnvironment): void {
  for (const style of Object.values(Style)) {
    const at = (parameter: Parameter): number => parameterIndex(parameter, style)
    const quad = parameters[at(Parameter.quad)]
    parameters[at(Parameter.spaceAfterScript)] = settings.scriptSpace
    parameters[at(Parameter.radicalDegreeBefore)] = scale(quad, 5, 18)
    parameters[at(Parameter.radicalDegreeAfter)] = scale(quad, -10, 18)
    parameters[at(Parameter.radicalDegreeRaise)] = 60
  }
}

function startingEnvironment(fonts: FontSet, textSize: Scaled): MathEnvironment {
  const sizes = fonts.mathSizes(textSize)
  const loaded = new Map<number, Font | undefined>()
  const family = (number: number, level: MathSize): Font | undefined => {
    const key = number * 3 + level
    let font = loaded.get(key)
    if (font === undefined) {
      font = familyFont(fonts, number, sizes[level], level)
      loaded.set(key, font)
    }
    return font
  }
  const all = (number: number) => [family(number, 0), family(number, 1), family(number, 2)] as [Font, Font, Font]
  const setters = fonts.kind === 'tfm' ? [undefined, undefined, all(2), all(3)] : [all(0)]
  const environment = createEnvironment(setters)
  if (fonts.kind === 'tfm') settleClassic(environment)
  return {
    ...environment,
    family,
    bidi: fonts.bidi,
    fallback: (code, size, level) => fonts.fallback(code, size, level),
  }
}

const profiles = new WeakMap<FontSet, Profile>()
const CACHED_SIZES = 64

export function profileOf(fonts: FontSet): Profile {
  let profile = profiles.get(fonts)
  if (!profile) {
    const environments = new Map<Scaled, MathEnvironment>()
    const environment = (size: Scaled): MathEnvironment => {
      const found = environments.get(size) ?? startingEnvironment(fonts, size)
      if (environments.size >= CACHED_SIZES) environments.clear()
      environments.set(size, found)
      return found
    }
    profile = { classic: fonts.kind === 'tfm', environment }
    profiles.set(fonts, profile)
  }
  return profile
}
