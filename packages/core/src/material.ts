// What horizontal and vertical lists hold before layout has measured them.
import type { Figure } from './figure.ts'
import type { Font, TextStyle } from './font.ts'
import type { Glue } from './glue.ts'
import type { Formula } from './noads.ts'
import type { Paint } from './paint.ts'
import type { Scaled } from './scaled.ts'

export type Box = HBox | VBox | Alignment | Enclosure | Figure
export type HorizontalItem = Box | Text | FontChar | TextAccent | ItalicCorrection | Space | Penalty | Rule | Formula
export type VerticalItem = Box | Space | Rule

/** A run of characters in one font. */
export interface Text {
  readonly type: 'text'
  readonly text: string
  readonly font: Font
  readonly style: TextStyle
  readonly paint: Paint | undefined
}

/** A glyph by its code in a font, such as a `\mathchar` in text. */
export interface FontChar {
  readonly type: 'fontChar'
  readonly font: Font
  readonly code: number
  readonly unicode: number
  readonly paint: Paint | undefined
}

/** `\accent`: the accent of a font that has no accented letters, over one character. */
export interface TextAccent {
  readonly type: 'textAccent'
  readonly accent: FontChar
  readonly base: Text
}

/** `\/`: the italic correction of the glyph before it. */
export interface ItalicCorrection {
  readonly type: 'italicCorrection'
}

/** Glue or a kern. */
export interface Space {
  readonly type: 'space'
  readonly kind: 'glue' | 'kern'
  readonly glue: Glue
  /** Whether its lengths count mu; only in a math list. */
  readonly mu: boolean
  /** A rule that fills the space. */
  readonly leader: Rule | undefined
}

export interface Penalty {
  readonly type: 'penalty'
  /** -10000 or less forces a break. */
  readonly penalty: number
  /** Space under the line that a forced break ends, as `\\[1ex]` asks for. */
  readonly below?: Scaled | undefined
}

/** An undefined dimension runs to the edge of the enclosing box, or row or alignment. */
export interface Rule {
  readonly type: 'rule'
  readonly width: Scaled | undefined
  readonly height: Scaled | undefined
  readonly depth: Scaled | undefined
  readonly dashed: boolean
  readonly paint: Paint | undefined
}

export interface HBox {
  readonly type: 'hbox'
  readonly list: readonly HorizontalItem[]
  /** The width to pack to; undefined for the natural width plus `spread`. */
  readonly to: Scaled | undefined
  readonly spread: Scaled
  /** Down in a horizontal list, right in a vertical one. */
  readonly shift: Scaled
  /** Set after packing, as `\smash` does. */
  readonly height: Scaled | undefined
  readonly depth: Scaled | undefined
  /** Takes its room but draws nothing. */
  readonly phantom: boolean
}

/** How far apart TeX stacks boxes: `\baselineskip`, `\lineskip` and `\lineskiplimit`. */
export interface Leading {
  readonly baselineSkip: Scaled
  readonly lineSkip: Scaled
  readonly lineSkipLimit: Scaled
}

export interface VBox {
  readonly type: 'vbox'
  readonly list: readonly VerticalItem[]
  /** `top` is `\vtop`. */
  readonly baseline: 'top' | 'bottom'
  readonly to: Scaled | undefined
  readonly spread: Scaled
  readonly shift: Scaled
  /** Undefined for no glue between boxes. */
  readonly leading: Leading | undefined
}

/** A column's template: what stands outside the glue that aligns the cell. */
export interface Column {
  readonly align: 'left' | 'center' | 'right'
  readonly before: readonly (Space | Rule | HBox)[]
  readonly after: readonly (Space | Rule | HBox)[]
}

export interface Cell {
  readonly list: readonly HorizontalItem[]
  readonly column: Column
  readonly span: number
  /** A checked colour, which fills the cell with the space around it. */
  readonly background?: string | undefined
}

export interface Row {
  readonly type: 'row'
  readonly cells: readonly Cell[]
  /** The row's strut. */
  readonly height: Scaled
  readonly depth: Scaled
  readonly tag: Tag | undefined
}

/** `\cline`: a rule under columns `from` to `to`, counted from 0, which takes no room. */
export interface PartialRule {
  readonly type: 'partialRule'
  readonly from: number
  readonly to: number
  readonly rule: Rule
  /** How much shorter it is at its left and right end. */
  readonly trim?: readonly [Scaled, Scaled]
}

/** `\intertext`: running text between rows. */
export interface Intertext {
  readonly type: 'intertext'
  readonly list: readonly HorizontalItem[]
}

/** `\halign` in a `\vbox` or `\vtop`. */
export interface Alignment {
  readonly type: 'alignment'
  readonly rows: readonly (Row | Rule | PartialRule | Space | Intertext)[]
  /** The space after each column that has a next one, repeated as needed. */
  readonly gaps: readonly Scaled[]
  readonly baseline: 'top' | 'bottom'
  /** Undefined for no glue between rows. */
  readonly leading: Leading | undefined
  /** On a page, `lines` aligns each row by itself across the text (multline); `pairs` spreads column pairs (flalign). */
  readonly fill: 'lines' | 'pairs' | undefined
  /** Where the alignment starts in the source. */
  readonly offset: number
}

export type Notation =
  'box' | 'upStrike' | 'downStrike' | 'horizontalStrike' | 'upArrow' | 'actuarial' | 'phasor' | 'circle' | 'mirror'

/** A box with something drawn around or through it. `box` is `\fbox`; strikes and `mirror` keep the content's size. */
export interface Enclosure {
  readonly type: 'enclosure'
  readonly content: HBox
  readonly notations: readonly Notation[]
  /** Between the content and a frame or the edge of the background. */
  readonly padding: Scaled
  readonly thickness: Scaled
  readonly paint: Paint | undefined
  readonly background: string | undefined
}

/** An equation number, with its parentheses. */
export interface Tag {
  readonly content: HBox
  /** The element id that references link to. */
  readonly id: string | undefined
}
