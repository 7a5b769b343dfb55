import type { Font, Scaled, TextStyle } from '@noad/core'
import { openBuiltIn } from '#platform'
import { readCompiledOpenType } from './compiled/opentype.ts'
import { guard } from './errors.ts'
import { type OpenTypeFamily, openTypeFamily } from './opentype/family.ts'

export const MATH_FACE = 'NewCMMath-Book'
export const ROMAN_FACE = 'NewCM10-Book'

/** Regular, italic, bold and bold italic. A style without a face of its own has the nearest. */
const TEXT_FACES: Record<TextStyle['family'], readonly string[]> = {
  roman: [ROMAN_FACE, 'NewCM10-BookItalic', 'NewCM10-Bold', 'NewCM10-BoldItalic'],
  sans: ['NewCMSans10-Book', 'NewCMSans10-BookOblique', 'NewCMSans10-Bold', 'NewCMSans10-Bold'],
  mono: ['NewCMMono10-Book', 'NewCMMono10-Book', 'NewCMMono10-Book', 'NewCMMono10-Book'],
}

export const newComputerModernNames = (): string[] => [MATH_FACE, ...new Set(Object.values(TEXT_FACES).flat())]

const opened = new Map<string, OpenTypeFamily>()

export function newComputerModern(name: string): OpenTypeFamily {
  let family = opened.get(name)
  if (!family) {
    const label = `${name} of @noad/font-new-computer-modern`
    family = openTypeFamily(
      name,
      label,
      guard(label, () => readCompiledOpenType(openBuiltIn('new-computer-modern', name))),
    )
    opened.set(name, family)
  }
  return family
}

const textFonts: Record<TextStyle['family'], ((size: Scaled) => Font)[]> = { roman: [], sans: [], mono: [] }

export function newComputerModernText({ family, bold, shape }: TextStyle, size: Scaled): Font {
  const face = (bold ? 2 : 0) + (shape === 'italic' || shape === 'slanted' ? 1 : 0)
  const smallCaps = shape === 'smallcaps'
  const index = smallCaps ? 4 + face : face
  const typewriter = family === 'mono'
  textFonts[family][index] ??= newComputerModern(TEXT_FACES[family][face]).with({
    script: 'latn',
    smallCaps,
    texLigatures: !typewriter,
    fixedSpace: typewriter,
  })
  return textFonts[family][index](size)
}
