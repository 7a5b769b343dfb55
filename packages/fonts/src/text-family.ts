// A text family from OpenType faces: a user's, or the built-in ones with features.
import { BASE_SIZE, type Font, type Scaled, type TextStyle } from '@noad/core'
import { atSizes } from './cache.ts'
import { newComputerModernNames, textFaceOf, textFeatures } from './faces.ts'
import type { Choices } from './features.ts'
import { newComputerModern } from './new-computer-modern.ts'
import { withChoices } from './opentype/choices.ts'
import type { FaceData } from './opentype/data.ts'
import { type OpenTypeFamily, openTypeFamily } from './opentype/family.ts'
import { isOpenType } from './opentype/fontkit.ts'
import { asTextFace } from './opentype/text-shaper.ts'
import type { TextData } from './opentype/variant.ts'
import { type FamilyFiles, SHAPES } from './options.ts'
import type { FontFile } from './source.ts'
import { shapeIn } from './text-shapes.ts'
import { userOpenType } from './user-fonts.ts'

export type Sizes = (size: Scaled) => Font

/** A text face that differs from the built-in ones, in its file or in its features. */
export interface TextFace {
  readonly family: OpenTypeFamily
  /** The face as it comes. */
  readonly plain: OpenTypeFamily
  /** Undefined for a built-in face. */
  readonly file: FontFile | undefined
  readonly hasChoices: boolean
}

export interface TextFamily {
  readonly faces: readonly TextFace[]
  fontsOf(style: TextStyle): Sizes
}

const textData = (data: FaceData, choices: Choices | undefined): TextData =>
  asTextFace({ ...data, rules: withChoices(data.rules, choices) })

export function builtInFamily(name: TextStyle['family'], choices: Choices): TextFamily {
  const faces = new Map<string, TextFace>()
  for (const faceName of newComputerModernNames(name)) {
    const plain = newComputerModern(faceName)
    const { data, label, face } = plain
    const family = openTypeFamily(faceName, label, textData(data, choices), face)
    faces.set(faceName, { family, plain, file: undefined, hasChoices: true })
  }
  return {
    faces: [...faces.values()],
    fontsOf: (style) => (faces.get(textFaceOf(style)) as TextFace).family.with(textFeatures(style)),
  }
}

/** `model` is the font that a scale matches. */
export function userFamily(
  files: FamilyFiles,
  choices: Choices | undefined,
  nameOf: (file: FontFile) => string,
  model: () => Font,
): TextFamily {
  const faces = new Map<FontFile, TextFace>()
  for (const file of new Set(SHAPES.flatMap((shape) => files[shape] ?? []))) {
    // A set has a dozen faces, and most pages use two. But what is no font at all is refused at once.
    if (!isOpenType(file.bytes)) userOpenType(file)
    const name = nameOf(file)
    let family: OpenTypeFamily | undefined
    faces.set(file, {
      get family() {
        family ??= openTypeFamily(name, file.label, textData(userOpenType(file).data, choices))
        return family
      },
      get plain() {
        return userOpenType(file)
      },
      file,
      hasChoices: choices !== undefined,
    })
  }
  return {
    faces: [...faces.values()],
    fontsOf(style) {
      const shape = shapeIn(files, style)
      const { family } = faces.get(files[shape] as FontFile) as TextFace
      const sizes = family.with(textFeatures(shape === 'smallCaps' ? { ...style, shape: 'upright' } : style))
      const scale = scaleOf(files, sizes, model)
      return atSizes((size) => withSpaceKerns(sizes(Math.max(Math.round(size * scale), 1))))
    },
  }
}

/** As in fontspec, each face is matched by itself. */
function scaleOf({ scale = 1 }: FamilyFiles, sizes: Sizes, model: () => Font): number {
  if (typeof scale === 'number') return scale
  const heightIn = (font: Font): Scaled =>
    font.dimension(scale === 'lowercase' ? 5 : 8) || (font.glyph(0x48)?.height ?? 0)
  const [own, wanted] = [sizes(BASE_SIZE), model()].map(heightIn)
  return own > 0 && wanted > 0 ? wanted / own : 1
}

/** Enough of a word's end for the ligature that it may be. */
const EDGE = 4

/** LuaLaTeX applies the kerns that a font has for its space to the glue between words. */
function withSpaceKerns(font: Font): Font {
  if (!font.covers(0x20)) return font
  const kernOf = (text: string, at: number): Scaled => font.shape(text).at(at)?.kern ?? 0
  font.spaceKern = (text, before) => {
    const edge = Array.from(before ? text.slice(0, EDGE) : text.slice(-EDGE))
    const isLacking = (character: string): boolean => !font.covers(character.codePointAt(0) as number)
    const stop = before ? edge.findIndex(isLacking) : edge.findLastIndex(isLacking)
    const word = (stop < 0 ? edge : before ? edge.slice(0, stop) : edge.slice(stop + 1)).join('')
    if (!word) return 0
    return before ? kernOf(` ${word}`, 0) : kernOf(`${word} `, -2) - kernOf(word, -1)
  }
  return font
}
