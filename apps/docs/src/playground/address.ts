// The playground's state, after the # of its address, where no server sees it. Anyone may have written it.
import { FONTS } from './choices.ts'
import type { Request } from './messages.ts'

export interface Shared extends Pick<Request, 'mode' | 'text' | 'display' | 'boxes'> {
  /** As the menu has it. */
  readonly font: string
}

const [DEFAULT_FONT] = Object.keys(FONTS)

export function toAddress({ mode, text, display, boxes, font }: Shared): string {
  const fields = new URLSearchParams({ [mode]: text })
  // A font from a file stays with its owner.
  if (font !== DEFAULT_FONT && Object.hasOwn(FONTS, font)) fields.set('font', font)
  if (!display) fields.set('inline', '1')
  if (boxes) fields.set('boxes', '1')
  return `#${fields}`
}

export function readAddress(hash: string): Shared | undefined {
  const fields = new URLSearchParams(hash.slice(1))
  const mode = fields.has('markdown') ? 'markdown' : 'tex'
  const text = fields.get(mode)
  if (text === null) return undefined
  const font = fields.get('font') ?? ''
  return {
    mode,
    text,
    display: !fields.has('inline'),
    boxes: fields.has('boxes'),
    font: Object.hasOwn(FONTS, font) ? font : DEFAULT_FONT,
  }
}
