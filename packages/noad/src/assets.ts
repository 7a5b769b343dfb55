// The files that a typesetter keeps for a site.
import { type FontSetOptions, loadWebFonts } from '@noad/fonts'
import { type FontSettings, type GlyphFonts, type Markup, type OutputOptions, toSiteCss } from '@noad/render-html'
import { createFontFolder, createGlyphFile } from '@noad/site/glyph-file'

export interface Assets {
  readonly fonts?: FontSettings
  /** Makes sure that the files have what a page needs. */
  keep(markups: readonly Markup[]): void
}

export function createAssets(options: OutputOptions & FontSetOptions): Assets | undefined {
  const { glyphs } = options
  if (typeof glyphs !== 'object') return undefined
  if ('directory' in glyphs) return createFontAssets(glyphs, options)
  const add = createGlyphFile(glyphs.file)
  return { keep: (markups) => add(markups.flatMap(({ shapes }) => shapes)) }
}

function createFontAssets({ directory, url, link }: GlyphFonts, options: OutputOptions & FontSetOptions): Assets {
  const { errorColor } = options
  const { spell, rules, files } = loadWebFonts(options)
  const folder = url.replace(/\/?$/, '/')
  // A relative address is relative to a page, and the stylesheet is beside its fonts.
  const base = /^(?:[a-z][a-z\d+.-]*:|\/)/i.test(folder) ? folder.replace(/["\\\s]/g, encodeURIComponent) : ''
  const keep = createFontFolder(directory, toSiteCss(errorColor) + rules(base), files)
  // A site links the stylesheet from pages without math too, and may copy the folder before it renders any.
  keep()
  return { fonts: { spell, link: link ? `${folder}noad.css` : undefined }, keep }
}
