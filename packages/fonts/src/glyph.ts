import type { AssemblyPart, Font, Glyph, MathKerns, Scaled } from '@noad/core'

/** The glyphs that a glyph leads to. */
export interface GlyphLinks {
  readonly next: Glyph | undefined
  readonly verticalParts: readonly AssemblyPart[] | undefined
  readonly horizontalParts: readonly AssemblyPart[] | undefined
}

const NO_LINKS: GlyphLinks = { next: undefined, verticalParts: undefined, horizontalParts: undefined }

/** The one shape of glyph, for both kinds of font. Its variants and parts are read when layout first asks for them. */
export class SizedGlyph implements Glyph {
  readonly font: Font
  readonly id: number
  width: Scaled = 0
  height: Scaled = 0
  depth: Scaled = 0
  italic: Scaled = 0
  assemblyItalic: Scaled = 0
  topAccent: Scaled | undefined = undefined
  mathKerns: MathKerns | undefined = undefined
  private links: GlyphLinks | (() => GlyphLinks)

  constructor(font: Font, id: number, links: (() => GlyphLinks) | undefined) {
    this.font = font
    this.id = id
    this.links = links ?? NO_LINKS
  }

  get next(): Glyph | undefined {
    return this.linked().next
  }

  get verticalParts(): readonly AssemblyPart[] | undefined {
    return this.linked().verticalParts
  }

  get horizontalParts(): readonly AssemblyPart[] | undefined {
    return this.linked().horizontalParts
  }

  private linked(): GlyphLinks {
    if (typeof this.links === 'function') this.links = this.links()
    return this.links
  }
}
