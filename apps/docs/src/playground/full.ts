// What needs the full entry, with its megabytes: other fonts, SVG files and the boxes.
import { createTypesetter, type FontSource, type Typesetter } from 'noad'
import type { Request, Typeset } from './messages.ts'
import { drawOutlines } from './outlines.ts'

export { default as rehypeNoad } from 'rehype-noad'

const downloads = new Map<string, ArrayBuffer>()

export async function openFont(font: Request['font']): Promise<FontSource> {
  if (typeof font !== 'string') return font.arrayBuffer()
  if (!font.endsWith('.otf')) return font
  let bytes = downloads.get(font)
  if (!bytes) {
    const response = await fetch(font)
    if (!response.ok) throw new Error(`${font} could not be loaded (status ${response.status})`)
    bytes = await response.arrayBuffer()
    downloads.set(font, bytes)
  }
  return bytes
}

export const typesetterOf = (font: FontSource): Typesetter => createTypesetter({ font, glyphs: 'formula' })

export function extrasOf(font: FontSource, { text, display, svg, boxes }: Request): Pick<Typeset, 'svg' | 'inside'> {
  const math = typesetterOf(font)
  return {
    svg: svg ? math.toSvg(text, { display }) : undefined,
    inside: boxes ? { ...math.show(text, { display }), outlines: drawOutlines(font, text, display) } : undefined,
  }
}
