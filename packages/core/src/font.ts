import type { Bidi } from './direction.ts'
import type { ParameterSetting } from './parameters.ts'
import type { Scaled } from './scaled.ts'
import type { MathSize } from './style.ts'

/** A glyph's shape in thousandths of an em, with y running down from the baseline. */
export interface Outline {
  /** Compact relative SVG path data; empty for a blank glyph. */
  readonly path: string
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

/** A font file, at no size. */
export interface Face {
  /** The file's name without its extension. */
  readonly name: string
  readonly kind: 'opentype' | 'tfm'
  /** The same object each time for an id, so that renderers can key their caches on it. */
  outline(id: number): Outline
}

/** One piece of an extensible glyph. */
export interface AssemblyPart {
  readonly glyph: Glyph
  readonly extender: boolean
  readonly startConnector: Scaled
  readonly endConnector: Scaled
  /** 0 in a TFM recipe, where a piece advances by its own size. */
  readonly advance: Scaled
}

/** A staircase of kerns beside a glyph's corner, as LuaTeX holds it: by rising height. */
export type KernSteps = readonly { readonly height: Scaled; readonly kern: Scaled }[]

export interface MathKerns {
  readonly topRight: KernSteps
  readonly topLeft: KernSteps
  readonly bottomRight: KernSteps
  readonly bottomLeft: KernSteps
}

/** A glyph of a font at its size, with the figures that LuaTeX has for it. */
export interface Glyph {
  readonly font: Font
  /** The glyph id (OpenType) or slot (TFM). */
  readonly id: number
  readonly width: Scaled
  readonly height: Scaled
  readonly depth: Scaled
  readonly italic: Scaled
  /** The italic correction of the vertical assembly. */
  readonly assemblyItalic: Scaled
  /** Where a top accent attaches, if the font says. */
  readonly topAccent: Scaled | undefined
  readonly mathKerns: MathKerns | undefined
  /** The next larger variant, in either direction. */
  readonly next: Glyph | undefined
  /** Pieces from bottom to top. As in LuaTeX, the last glyph of a `next` chain carries them. */
  readonly verticalParts: readonly AssemblyPart[] | undefined
  /** Pieces from left to right. */
  readonly horizontalParts: readonly AssemblyPart[] | undefined
}

/** A glyph as text in a web font. */
export interface Spelling {
  /** One UTF-16 code unit, which a browser neither reorders nor joins to its neighbours. */
  readonly character: string
  /** Selects the web font, and its usual size. */
  readonly className: string
  /** The font that has it, for where no class can say so. */
  readonly family: string
  /** In thousandths of an em, if it is not the usual one. */
  readonly size: number | undefined
  /** How far it moves the pen, and how far a space in its font does, in thousandths of an em. */
  readonly advance: number
  readonly space: number
  /** The letters of a ligature after its first, which draw nothing. */
  readonly rest: readonly Spelling[] | undefined
}

/** A glyph of shaped text, and the kern that follows it. */
export interface ShapedGlyph {
  readonly glyph: Glyph
  readonly kern: Scaled
  /** Where a mark stands from the pen; y runs up. */
  readonly xOffset: Scaled
  readonly yOffset: Scaled
}

/** What a ligature does with its pair, as in a TFM program: which of the two stay, and how many glyphs are passed over. */
export interface Ligature {
  readonly code: number
  readonly keepLeft: boolean
  readonly keepRight: boolean
  readonly skip: number
}

/** What the slots of a TFM font hold. */
export interface SlotEncoding {
  /** A slot's character, the letters of its ligature, or nothing. */
  textIn(slot: number): string
  /** The slot that shows just this character; for a combining mark, its accent. */
  slotHolding(character: string): number | undefined
}

/** A face at a size: all that parsing and layout know of a font. */
export interface Font {
  readonly face: Face
  readonly size: Scaled
  /** Whether the font has OpenType math constants, which selects LuaTeX's OpenType behaviour for its glyphs. */
  readonly hasMathTable: boolean
  /** The `AccentBaseHeight` constant; 0 without a MATH table. */
  readonly accentBaseHeight: Scaled
  /** The slot whose kerns skew accents, or -1. */
  readonly skewChar: number
  /** There if the page's font draws the text, and this one only measures it: its size, and the room to keep. */
  readonly page?: {
    readonly size: Scaled
    /** The characters to write, and their box less those that are `unknown` to this font. */
    measure(text: string): { text: string; unknown: string; width: Scaled; height: Scaled; depth: Scaled }
  }
  /** The kern between text and a space `before` or after it, if the font may have one. */
  spaceKern?(text: string, before: boolean): Scaled
  /** For a TFM font whose encoding is known, and is not one of Knuth's. */
  readonly encoding?: SlotEncoding
  /** `\fontdimen index`: 1 slant, 2 space, 3 stretch, 4 shrink, 5 x-height, 6 quad, 7 extra space… 0 if absent. */
  dimension(index: number): Scaled
  /** By code point (OpenType, with the font's script forms applied) or slot (TFM). The same object each time. */
  glyph(code: number): Glyph | undefined
  /** The kern between two characters that are neighbours in a math list. */
  kern(left: number, right: number): Scaled
  /** The ligature of two characters that are neighbours in a math list. */
  ligature(left: number, right: number): Ligature | undefined
  /** Whether `shape` can set this Unicode code point. */
  covers(code: number): boolean
  /** Unicode text that the font covers, with kerns and ligatures, from left to right. */
  shape(text: string): readonly ShapedGlyph[]
  /** The parameters that assigning this font to a family sets. For family 2 or 3, `partner` is the other one's font. */
  parameters(family: number, size: MathSize, partner?: Font): readonly ParameterSetting[]
}

export interface TextStyle {
  readonly family: 'roman' | 'sans' | 'mono'
  readonly bold: boolean
  readonly shape: 'upright' | 'italic' | 'slanted' | 'smallcaps'
  /** Set on text that is left to the page's font. */
  readonly inherits?: true
}

/** The TFM math fonts, by LaTeX's names for them. */
export type SymbolFontName =
  | 'letters'
  | 'symbols'
  | 'largeSymbols'
  | 'boldLetters'
  | 'boldSymbols'
  | 'amsA'
  | 'amsB'
  | 'fraktur'
  | 'boldFraktur'
  | 'script'

/** The fonts of one document. Every method returns the same object for the same arguments. */
export interface FontSet {
  /** Whether math is set as unicode-math does it, or as classic LaTeX does. */
  readonly kind: 'opentype' | 'tfm'
  /** The text, script and scriptscript sizes of math in text of a size. */
  mathSizes(size: Scaled): readonly [Scaled, Scaled, Scaled]
  /** The OpenType math font, with the script forms of a level. In a TFM set it serves what the TFM fonts lack. */
  unicodeMath(size: Scaled, level: MathSize): Font
  /** A TFM math font in the optical size that LaTeX picks; undefined in an OpenType set. */
  symbolFont(name: SymbolFontName, size: Scaled): Font | undefined
  /** A text face, for text and for alphabets such as `\mathrm`. */
  text(style: TextStyle, size: Scaled): Font
  /** The face of an alphabet such as `\mathrm`, where that is not always the text's. */
  alphabet?(style: TextStyle, size: Scaled): Font
  /** The font that `\font` knows by this name, at its design size unless one is given. */
  named(name: string, size?: Scaled): Font | undefined
  /** The first fallback font that covers a code point, for what a chosen font lacks. */
  fallback(code: number, size: Scaled, level: MathSize): Font | undefined
  /** Without it, right-to-left text is left to the browser. */
  readonly bidi?: Bidi | undefined
}
