import type { MathEnvironment } from './environment.ts'
import type { Budget } from './limits.ts'
import type { Alignment, Box, Penalty, Rule, Space, Tag } from './material.ts'
import type { Paint } from './paint.ts'
import type { Scaled } from './scaled.ts'
import type { AtomClass } from './spacing.ts'
import type { Style } from './style.ts'

/** An item of a math list. */
export type Noad = Atom | StyleChange | Choice | Space | Penalty | Rule | NonScript

/** A nucleus with its scripts. TeX's fraction, radical, accent and fence noads are atoms with such a nucleus. */
export interface Atom {
  readonly type: 'atom'
  class: AtomClass
  nucleus: Nucleus | undefined
  sup: Field | undefined
  sub: Field | undefined
  /** `\Unosuperscript` and `\Unosubscript`: beside its nucleus, the script keeps the atom's style. */
  supKeepsStyle?: boolean | undefined
  subKeepsStyle?: boolean | undefined
  /** Where an operator's scripts go; `display` is above and below in display style only. */
  limits: 'display' | 'limits' | 'nolimits'
  /** For all that the atom itself draws: its character, rules, delimiters and accents. Nested atoms have their own. */
  paint: Paint | undefined
  /** Where the atom starts in the source. */
  readonly offset: number
}

export type Field = MathChar | MathList | Box
export type Nucleus = Field | Fraction | Radical | Accent | Bar | Fenced | Extensible | Arrow | VCenter | Alias

export interface MathChar {
  readonly type: 'char'
  readonly family: number
  /** A code point or slot of the family's font. */
  readonly code: number
  /** What the character means, for MathML and for fallback; 0 for a piece of a symbol that another piece names. */
  readonly unicode: number
}

export interface MathList {
  readonly type: 'list'
  readonly list: readonly Noad[]
}

/** A small and a large start for the search for a variant. Family and code both 0 mean none. */
export interface Delimiter {
  readonly family: number
  readonly code: number
  readonly largeFamily: number
  readonly largeCode: number
  readonly unicode: number
}

export interface StyleChange {
  readonly type: 'style'
  readonly style: Style
}

/** `\mathchoice`: lists for display, text, script and scriptscript style. */
export interface Choice {
  readonly type: 'choice'
  readonly lists: readonly [readonly Noad[], readonly Noad[], readonly Noad[], readonly Noad[]]
}

/** `\nonscript`: in script styles, cancels the space that follows. */
export interface NonScript {
  readonly type: 'nonscript'
}

/** The generalized fractions. As in TeX its atom is inner, and alone in its list or between fences. */
export interface Fraction {
  readonly type: 'fraction'
  readonly numerator: MathList
  readonly denominator: MathList
  /** Undefined for the font's rule. */
  readonly thickness: Scaled | undefined
  readonly left: Delimiter | undefined
  readonly right: Delimiter | undefined
  /** The slash of `\Uskewed`. */
  readonly skew: Delimiter | undefined
  readonly exact: boolean
  readonly noAxis: boolean
  /** The rule takes its room but is not drawn. */
  readonly noRule?: boolean | undefined
}

export interface Radical {
  readonly type: 'radical'
  readonly delimiter: Delimiter
  readonly radicand: Field
  readonly degree: Field | undefined
  /** Set for classic LaTeX's `\root`, which places the degree by its own rule: `\leftroot` and `\uproot` in mu. */
  readonly classic: { readonly left: number; readonly up: number } | undefined
}

export interface AccentMark {
  readonly char: MathChar
  /** Never replaced by a wider variant. */
  readonly fixed: boolean
}

export interface Accent {
  readonly type: 'accent'
  readonly base: Field
  readonly top: AccentMark | undefined
  readonly bottom: AccentMark | undefined
  readonly overlay: AccentMark | undefined
  /** The `fraction` keyword, in thousandths; 0 if not given. */
  readonly fraction: number
}

/** `\overline` and `\underline`. */
export interface Bar {
  readonly type: 'bar'
  readonly side: 'over' | 'under'
  readonly base: Field
}

/** `\left`, `\middle` or `\right`, with the options of their `\U` forms. */
export interface Fence {
  readonly delimiter: Delimiter | undefined
  readonly height: Scaled
  readonly depth: Scaled
  readonly axis: boolean
  readonly noAxis: boolean
  readonly exact: boolean
  readonly class: AtomClass | undefined
  readonly paint: Paint | undefined
}

/** `\left … \middle … \right`: one more fence than there are lists between them. `\Uvextensible` is one fence alone. */
export interface Fenced {
  readonly type: 'fenced'
  readonly fences: readonly Fence[]
  readonly lists: readonly (readonly Noad[])[]
}

/** `\Uoverdelimiter`, `\Uunderdelimiter`, `\Udelimiterover`, `\Udelimiterunder` and `\Uhextensible`. */
export interface Extensible {
  readonly type: 'extensible'
  readonly kind: 'overDelimiter' | 'underDelimiter' | 'delimiterOver' | 'delimiterUnder' | 'alone'
  readonly delimiter: Delimiter
  readonly base: Field | undefined
  /** 0 if not given. */
  readonly width: Scaled
  readonly align: 'left' | 'middle' | 'right' | undefined
}

/**
 * `\xrightarrow` and its kin: a glyph stretched to the wider of its labels, which stand as an operator's limits do.
 * A glyph that the font cannot stretch is lengthened with a shaft.
 */
export interface Arrow {
  readonly type: 'arrow'
  readonly delimiter: Delimiter
  readonly over: Field | undefined
  readonly under: Field | undefined
  readonly minWidth: Scaled
}

export interface VCenter {
  readonly type: 'vcenter'
  readonly box: Box
}

/** Something built from boxes and kerns, with what it means: layout sets `drawn`, MathML is made of `meant`. */
export interface Alias {
  readonly type: 'alias'
  readonly drawn: MathList | Box
  readonly meant: readonly Noad[]
}

/** A math list with all that is needed to lay it out: `$…$`. */
export interface Formula {
  readonly type: 'formula'
  readonly list: readonly Noad[]
  /** `inherit` is the style around the enclosing box, uncramped, as `\mathpalette` passes it on. */
  readonly style: Style | 'inherit'
  readonly environment: MathEnvironment
  /** Whether `\mathsurround` applies; LaTeX's own boxes turn it off. */
  readonly surround: boolean
  /** On an outermost formula of a page: what its layout is charged to. */
  readonly budget?: Budget | undefined
}

/** One formula of a page. */
export interface Equation {
  readonly formula: Formula
  readonly display: boolean
  /** The tag of the whole; those of single rows are on the rows. */
  readonly tag: Tag | undefined
  /** The alignment that is the whole display, when its rows span the text's width or are parted by text. */
  readonly lines: Alignment | undefined
}
