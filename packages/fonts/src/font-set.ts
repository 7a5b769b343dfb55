import { BASE_SIZE, type Font, type FontSet, type MathSize, type Scaled, type TextStyle } from '@noad/core'
import { atSizes, Cache } from './cache.ts'
import { computerModern, computerModernNames, computerModernSymbols, computerModernText } from './computer-modern.ts'
import { guard, invalidFont } from './errors.ts'
import { MATH_FACE, newComputerModernNames } from './faces.ts'
import { latexMathSizes, type ScriptScheme, scriptScheme } from './math-sizes.ts'
import { newComputerModern, newComputerModernText } from './new-computer-modern.ts'
import type { OpenTypeFamily } from './opentype/family.ts'
import { type FontFiles, type FontSetOptions, type NamedFile, openFiles } from './options.ts'
import { userOpenType, userTfm } from './user-fonts.ts'

const sets = new Cache<string, FontSet>(8)

/** The fonts that the options name. While their files stay the same, so does the object. */
export function loadFontSet(options: FontSetOptions = {}): FontSet {
  const files = openFiles(options)
  const key = JSON.stringify([
    typeof files.font === 'string' ? files.font : files.font.serial,
    files.fallbacks.map(({ serial }) => serial),
    files.named.map(({ name, file, outlines, skewChar }) => [name, file.serial, outlines?.serial, skewChar]),
  ])
  return sets.get(key) ?? sets.set(key, createFontSet(files))
}

const ROMAN: TextStyle = { family: 'roman', bold: false, shape: 'upright' }
const MATH_ITALIC_X = 0x1d465
const PARENTHESIS = 0x28

type NamedFont = (size?: Scaled) => Font

function createFontSet({ font, fallbacks, named }: FontFiles): FontSet {
  const classic = font === 'computer-modern'
  const chosen = typeof font === 'string' ? undefined : userOpenType(font)
  const fallbackFamilies = fallbacks.map(userOpenType)
  const userFonts = new Map(named.map((entry) => [entry.name, userFont(entry)]))

  // A TFM set opens New Computer Modern only for a character that its own fonts lack.
  const math = (): OpenTypeFamily => chosen ?? newComputerModern(MATH_FACE)
  let scheme: ScriptScheme | undefined = classic ? undefined : schemeOf(math())
  const unicodeMath = atSizes((size) => {
    scheme ??= schemeOf(math())
    return math().with({ script: 'math', level: scheme.levelAt(size) })(size)
  })

  return {
    kind: classic ? 'tfm' : 'opentype',
    mathSizes: scheme?.mathSizes ?? latexMathSizes,
    unicodeMath,
    symbolFont: (name, size) => (classic ? computerModernSymbols(name, size) : undefined),
    text: classic ? computerModernText : newComputerModernText,
    named: (name, size) => (userFonts.get(name) ?? builtInFont(name))?.(size),
    fallback(code, size, level) {
      const covering = (font: Font): Font | undefined => (font.covers(code) ? font : undefined)
      for (const family of fallbackFamilies) {
        const font = covering(plainFont(family, level)(size))
        if (font) return font
      }
      return (
        covering(plainFont(newComputerModern(MATH_FACE), level)(size)) ?? covering(newComputerModernText(ROMAN, size))
      )
    },
  }
}

/** Font editors leave a MATH table in text faces, so a math font must also have math letters or growing delimiters. */
export const isMathFont = ({ data, label }: OpenTypeFamily): boolean =>
  data.info.constants !== undefined &&
  (data.glyphId(MATH_ITALIC_X) !== 0 || guard(label, () => data.glyph(data.glyphId(PARENTHESIS)).next !== 0))

function schemeOf(family: OpenTypeFamily): ScriptScheme {
  const { constants } = family.data.info
  if (constants && isMathFont(family)) return scriptScheme(constants)
  const lack = constants ? 'no math letters and no growing delimiters' : 'no MATH table'
  throw invalidFont(family.label, `it has ${lack}, so it is not a math font; it can serve in \`fallbackFonts\``)
}

/** A font that nobody has given a role: a math font as in a family, any other as plain text. */
function plainFont(family: OpenTypeFamily, level: MathSize): NamedFont {
  const at = family.with(isMathFont(family) ? { script: 'math', level } : { script: 'latn' })
  return (size = BASE_SIZE) => at(size)
}

const userFont = ({ name, file, outlines, skewChar }: NamedFile): NamedFont =>
  outlines ? userTfm(file, outlines, name, skewChar) : plainFont(userOpenType(file), 0)

function builtInFont(name: string): NamedFont | undefined {
  if (newComputerModernNames().includes(name)) return plainFont(newComputerModern(name), 0)
  return computerModernNames().includes(name) ? computerModern(name) : undefined
}
