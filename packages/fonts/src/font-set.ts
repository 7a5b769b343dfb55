import { BASE_SIZE, type Font, type FontSet, MathError, type MathSize, type Scaled } from '@noad/core'
import { createBidi } from './bidi/index.ts'
import { atSizes, Cache } from './cache.ts'
import { computerModern, computerModernNames, computerModernSymbols, computerModernText } from './computer-modern.ts'
import { guard, invalidFont } from './errors.ts'
import { createNamer, ownName } from './face-names.ts'
import { MATH_FACE, newComputerModernNames, ROMAN } from './faces.ts'
import { latexMathSizes, type ScriptScheme, scriptScheme } from './math-sizes.ts'
import { newComputerModern, newComputerModernText } from './new-computer-modern.ts'
import { checkChoices, withChoices } from './opentype/choices.ts'
import { type OpenTypeFamily, openTypeFamily } from './opentype/family.ts'
import { type FontFiles, type FontSetOptions, type NamedFile, openFiles } from './options.ts'
import type { FontFile } from './source.ts'
import type { TextFace } from './text-family.ts'
import { createTextFamilies, type TextFamilies } from './text-fonts.ts'
import { userOpenType, userTfm } from './user-fonts.ts'

/** A font set, with the faces that web fonts are made from. */
export interface OpenedSet {
  readonly files: FontFiles
  readonly set: FontSet
  /** The math font, with its chosen features. */
  math(): OpenTypeFamily
  /** An OpenType file's face, under the name that it has in this set. */
  familyOf(file: FontFile): OpenTypeFamily
  readonly textFaces: readonly TextFace[]
}

const sets = new Cache<string, OpenedSet>(8)

export function openFontSet(options: FontSetOptions): OpenedSet {
  const files = openFiles(options)
  const key = JSON.stringify(files, (_, value) => (value?.bytes ? value.serial : value))
  return sets.get(key) ?? sets.set(key, createFontSet(files))
}

/** The fonts that the options name. While their files stay the same, so does the object. */
export const loadFontSet = (options: FontSetOptions = {}): FontSet => openFontSet(options).set

const MATH_ITALIC_X = 0x1d465
const PARENTHESIS = 0x28

type NamedFont = (size?: Scaled) => Font

function createFontSet(files: FontFiles): OpenedSet {
  const { font, fallbacks, named, features } = files
  const classic = font === 'computer-modern'
  const nameOf = createNamer(files)
  const familyOf = familiesOf(nameOf)
  const chosen = chosenMath(files, familyOf)

  // A TFM set opens New Computer Modern only for a character that its own fonts lack.
  const math = (): OpenTypeFamily => chosen ?? newComputerModern(MATH_FACE)
  let scheme: ScriptScheme | undefined = classic ? undefined : schemeOf(math())
  const unicodeMath = atSizes((size) => {
    scheme ??= schemeOf(math())
    return math().with({ script: 'math', level: scheme.levelAt(size) })(size)
  })

  const isPlain = !files.page && Object.keys({ ...files.text, ...features }).every((role) => role === 'math')
  const { faces, ...text }: TextFamilies = isPlain
    ? { text: classic ? computerModernText : newComputerModernText, faces: [] }
    : createTextFamilies(files, unicodeMath, nameOf)

  const userFont = (entry: NamedFile): NamedFont =>
    entry.outlines ? userTfm(entry, entry.outlines, ownName(entry), nameOf(entry)) : plainFont(familyOf(entry.file), 0)
  const fallbackFamilies = fallbacks.map(familyOf)
  const userFonts = new Map(named.map((entry) => [entry.name, userFont(entry)]))

  const set: FontSet = {
    kind: classic ? 'tfm' : 'opentype',
    mathSizes: scheme?.mathSizes ?? latexMathSizes,
    unicodeMath,
    symbolFont: (name, size) => (classic ? computerModernSymbols(name, size) : undefined),
    ...text,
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
    bidi: createBidi((code, size, level) => set.fallback(code, size, level)),
  }
  return { files, set, math, familyOf, textFaces: faces }
}

function familiesOf(nameOf: (file: FontFile) => string): OpenedSet['familyOf'] {
  const families = new Map<FontFile, OpenTypeFamily>()
  return (file) => {
    const [plain, name] = [userOpenType(file), nameOf(file)]
    const family =
      families.get(file) ?? (name === plain.face.name ? plain : openTypeFamily(name, plain.label, plain.data))
    families.set(file, family)
    return family
  }
}

/** The math font, unless it is the built-in one as it comes. */
function chosenMath({ font, features }: FontFiles, familyOf: OpenedSet['familyOf']): OpenTypeFamily | undefined {
  if (!features.math) return typeof font === 'string' ? undefined : familyOf(font)
  if (font === 'computer-modern')
    throw new MathError('invalid-option', "The option `fontFeatures` needs an OpenType font, not 'computer-modern'")
  const family = typeof font === 'string' ? newComputerModern(MATH_FACE) : familyOf(font)
  const { face, label, data } = family
  checkChoices(features.math, [family], 'math', `the math font ${face.name}`)
  return openTypeFamily(face.name, label, { ...data, rules: withChoices(data.rules, features.math) }, face)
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

function builtInFont(name: string): NamedFont | undefined {
  if (newComputerModernNames().includes(name)) return plainFont(newComputerModern(name), 0)
  return computerModernNames().includes(name) ? computerModern(name) : undefined
}
