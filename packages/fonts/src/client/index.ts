// New Computer Modern for a browser's bundle: the metrics of everyday characters, which web fonts draw.
import { BASE_SIZE, type Face, type Font, type FontSet, MathError, type Scaled } from '@noad/core'
import { atSizes } from '../cache.ts'
import { MATH_FACE, ROMAN, ROMAN_FACE, textFaceOf, textFontsOf } from '../faces.ts'
import { scriptScheme } from '../math-sizes.ts'
import { type OpenTypeFamily, openTypeFamily } from '../opentype/family.ts'
import { type Seating, type Speller, spellerOf } from '../web/spelling.ts'
import { FACES, SCRIPTS } from './everyday.ts'
import { IMPORT_NAMES } from './names.ts'
import { scriptFonts } from './script.ts'
import type { WholeFace } from './types.ts'
import { unpackFace } from './unpack.ts'

export type { WholeFace }

export interface ClientFonts {
  readonly fonts: FontSet
  readonly spell: Speller
}

/** Hears what was asked for and is not there, such as `Ж`, and the name of the whole face that has it. */
export type OnOmitted = (what: string, importName: string) => void

/** Computer Modern and the AMS's fonts, which family 1 and a few pieces of arrows come from. */
const TFM_NAME = /^(?:cm[a-z]+|ms[ab]m|euf[mb])\d+$/

/** An omitted character is treated as one that the face lacks. */
export function createClientFonts(wholeFaces: readonly WholeFace[], onOmitted: OnOmitted): ClientFonts {
  const seatings = new Map<Face, Seating>()
  const wholeOf = (name: string): WholeFace | undefined => wholeFaces.find(({ face }) => face === name)

  const families: Record<string, OpenTypeFamily> = {}
  const open = (name: string): OpenTypeFamily => {
    if (!families[name]) {
      const { data, seating } =
        wholeOf(name)?.open() ??
        unpackFace(FACES[name], (code) => onOmitted(String.fromCodePoint(code), IMPORT_NAMES[name]))
      families[name] = openTypeFamily(name, name, data)
      seatings.set(families[name].face, seating)
    }
    return families[name]
  }

  const scripts: Record<string, (size?: Scaled) => Font> = {}
  const script = (name: string): ((size?: Scaled) => Font) => {
    if (!scripts[name]) {
      scripts[name] = scriptFonts(name, SCRIPTS[name])
      seatings.set(scripts[name]().face, SCRIPTS[name].seating)
    }
    return scripts[name]
  }

  const { mathSizes, levelAt } = scriptScheme(FACES[MATH_FACE].info.constants as number[])
  const text = textFontsOf(open)
  const fonts: FontSet = {
    kind: 'opentype',
    mathSizes,
    unicodeMath: atSizes((size) => open(MATH_FACE).with({ script: 'math', level: levelAt(size) })(size)),
    symbolFont: () => undefined,
    text(style, size) {
      if (style.shape === 'smallcaps') {
        const name = textFaceOf(style)
        if (name !== ROMAN_FACE && !wholeOf(name)) onOmitted('small capitals', IMPORT_NAMES[name])
      }
      return text(style, size)
    },
    named(name, size) {
      if (Object.hasOwn(SCRIPTS, name)) return script(name)(size)
      if (TFM_NAME.test(name)) throw new MathError('invalid-font', `The font ${name} is only in the full entry`)
      if (!Object.hasOwn(FACES, name)) return undefined
      return open(name).with({ script: name === MATH_FACE ? 'math' : 'latn' })(size ?? BASE_SIZE)
    },
    fallback(code, size, level) {
      const math = open(MATH_FACE).with({ script: 'math', level })(size)
      if (math.covers(code)) return math
      const roman = text(ROMAN, size)
      return roman.covers(code) ? roman : undefined
    },
  }
  return { fonts, spell: spellerOf((face) => seatings.get(face)) }
}
