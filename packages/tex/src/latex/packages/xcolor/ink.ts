import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Attributes } from '../../../tex/kernel/state.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { parseCss } from './css.ts'

const [DARK, LIGHT] = ['#000', '#fff']
/** Below this luminance, black has less than the contrast of 4.5 that WCAG asks for. */
const DIM = 0.175

const linear = (share: number): number => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4)

/**
 * The attributes for what stands on a background. The page's own colour may be light or dark, so unless the author has
 * chosen one it is black, or white where that could not be read. A faint background shows the page's through.
 */
export function inkOn({ paint }: Parser, background: string | undefined): Partial<Attributes> {
  const [red, green, blue, alpha] = parseCss(background ?? '') ?? [0, 0, 0, 0]
  const isChosen = paint?.color !== undefined && ![DARK, LIGHT, 'currentColor'].includes(paint.color)
  if (isChosen || alpha < 0.5) return { paint }
  const luminance = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
  return { paint: repaint(paint, { color: luminance < DIM ? LIGHT : DARK }) }
}
