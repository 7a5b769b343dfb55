/** One file of outlines for a whole site. */
export interface GlyphFile {
  /** Where to write it, such as `public/glyphs.svg`. */
  readonly file: string | URL
  /** Where pages find it, such as `/glyphs.svg`. Browsers require the page's own origin. */
  readonly url: string
}

/** Web fonts, with which math is text. */
export interface GlyphFonts {
  /** Where to write `noad.css` and the fonts, such as `public/noad`. */
  readonly directory: string | URL
  /** Where the site serves that folder, such as `/noad/`. */
  readonly url: string
  /** Whether each page with math links the stylesheet itself, from its first formula. Default: false. */
  readonly link?: boolean | undefined
}

/** How formulas appear on a page. */
export interface OutputOptions {
  /**
   * A drawing with hidden MathML (the default), a drawing with hidden plain text, or MathML alone. KaTeX's
   * `htmlAndMathml` and `html` mean the first two.
   */
  readonly output?: 'svgAndMathml' | 'svg' | 'mathml' | 'htmlAndMathml' | 'html' | undefined
  /** Where outlines go: once in each page (the default), in every formula, in one file for the site, or in web fonts. */
  readonly glyphs?: 'page' | 'formula' | GlyphFile | GlyphFonts | undefined
  /** Multiplies the size of math, which by default has the x-height of usual text fonts. Default: 1. */
  readonly scale?: number | undefined
  /** Tags on the left. */
  readonly leqno?: boolean | undefined
  /** Displays flush left. */
  readonly fleqn?: boolean | undefined
  /** The CSS colour of a bad formula's source. */
  readonly errorColor?: string | undefined
  /** Whether to reuse the markup of repeated formulas. The output is the same. Default: true. */
  readonly cache?: boolean | undefined
}

export interface PageFormula {
  readonly tex: string
  readonly display?: boolean | undefined
  /** In a heading: the node's text content is then the readable text alone, for slugs and tables of contents. */
  readonly heading?: boolean | undefined
  /** In a link or a table header, whose accessible name the readable text is then part of. */
  readonly naming?: boolean | undefined
  /** May be dropped or left unmounted, as in a tab. It then holds no outlines that other formulas need. */
  readonly transient?: boolean | undefined
  /** A space stands before it, or after it. It then needs nothing there to keep it with the text that it touches. */
  readonly spaceBefore?: boolean | undefined
  readonly spaceAfter?: boolean | undefined
  /** A bare `\ref` or `\eqref` in prose, to be set as a link in the text's own font. */
  readonly reference?: boolean | undefined
  /** A display that has one number as a whole, whatever its environments are. */
  readonly numbered?: boolean | undefined
  /** Only its readable text is wanted, as for an attribute. It then has no node. */
  readonly textOnly?: boolean | undefined
}
