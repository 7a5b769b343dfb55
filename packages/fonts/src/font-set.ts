import { BASE_SIZE, type Font, type FontSet, type MathSize, type Scaled, type TextStyle } from '@noad/core'
import { invalidFont } from './errors.ts'
import { scriptScheme } from './math-sizes.ts'
import { MATH_FACE, newComputerModern, newComputerModernText } from './new-computer-modern.ts'
import { type FontSource, openSource } from './source.ts'
import { userOpenType } from './user-fonts.ts'

export interface FontSetOptions {
  readonly font?: 'new-computer-modern' | 'computer-modern' | FontSource
  readonly fallbackFonts?: readonly FontSource[]
  readonly fonts?: Readonly<Record<string, FontSource | { tfm: FontSource; outlines: FontSource; skewChar?: number }>>
}

export function loadFontSet({ font = 'new-computer-modern' }: FontSetOptions = {}): FontSet {
  const math =
    font === 'new-computer-modern' || font === 'computer-modern'
      ? newComputerModern(MATH_FACE)
      : userOpenType(openSource(font, 'font'))
  const { constants } = math.data.info
  if (!constants) throw invalidFont(math.label, 'it has no MATH table')
  const { mathSizes, levelAt } = scriptScheme(constants)
  const text = (style: TextStyle, size: Scaled): Font => newComputerModernText(style)(size)
  return {
    kind: 'opentype',
    mathSizes,
    unicodeMath: (size) => math.with({ script: 'math', level: levelAt(size) })(size),
    symbolFont: () => undefined,
    text,
    named: (name, size = BASE_SIZE) =>
      name === MATH_FACE ? newComputerModern(name).with({ script: 'math' })(size) : undefined,
    fallback: (code: number, size: Scaled, level: MathSize) =>
      [
        newComputerModern(MATH_FACE).with({ script: 'math', level })(size),
        text({ family: 'roman', bold: false, shape: 'upright' }, size),
      ].find((f) => f.covers(code)),
  }
}
