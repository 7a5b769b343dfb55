// The faces of New Computer Modern, wherever their data comes from.
import type { Font, FontSet, Scaled, TextStyle } from '@noad/core'
import type { OpenTypeFamily } from './opentype/family.ts'
import type { Features } from './opentype/variant.ts'

export const MATH_FACE = 'NewCMMath-Book'
export const ROMAN_FACE = 'NewCM10-Book'
export const ROMAN: TextStyle = { family: 'roman', bold: false, shape: 'upright' }

/** Regular, italic, bold and bold italic. A style without a face of its own has the nearest. */
const TEXT_FACES: Record<TextStyle['family'], readonly string[]> = {
  roman: [ROMAN_FACE, 'NewCM10-BookItalic', 'NewCM10-Bold', 'NewCM10-BoldItalic'],
  sans: ['NewCMSans10-Book', 'NewCMSans10-BookOblique', 'NewCMSans10-Bold', 'NewCMSans10-Bold'],
  mono: ['NewCMMono10-Book', 'NewCMMono10-Book', 'NewCMMono10-Book', 'NewCMMono10-Book'],
}

/** Every face, or those of one text family. */
export const newComputerModernNames = (family?: TextStyle['family']): string[] => [
  ...new Set(family ? TEXT_FACES[family] : [MATH_FACE, ...Object.values(TEXT_FACES).flat()]),
]

export const textFaceOf = ({ family, bold, shape }: TextStyle): string =>
  TEXT_FACES[family][(bold ? 2 : 0) + (shape === 'italic' || shape === 'slanted' ? 1 : 0)]

export const textFeatures = ({ family, shape }: TextStyle): Features => ({
  script: 'latn',
  smallCaps: shape === 'smallcaps',
  texLigatures: family !== 'mono',
  fixedSpace: family === 'mono',
})

export function textFontsOf(open: (name: string) => OpenTypeFamily): FontSet['text'] {
  const known: Record<string, ((size: Scaled) => Font)[]> = {}
  return (style, size) => {
    const name = textFaceOf(style)
    const smallCaps = style.shape === 'smallcaps'
    known[name] ??= []
    known[name][+smallCaps] ??= open(name).with(textFeatures(style))
    return known[name][+smallCaps](size)
  }
}
