import type { Fraction, HorizontalItem, Noad, Paint, Style, VerticalItem } from '@noad/core'

/** A list under construction: one level of TeX's semantic nest. */
export class List {
  readonly mode: 'math' | 'text' | 'vertical'
  noads: Noad[] = []
  /** Text; in a vertical list, the paragraph that is open. */
  items: HorizontalItem[] = []
  stack: VerticalItem[] | undefined = undefined
  /** The style as `\mathstyle` knows it. */
  style: Style
  /** Whether a generalized fraction may make the true style smaller than `style`. */
  styleIsGuess: boolean
  /** The fraction whose denominator this list has become. */
  fraction: Omit<Fraction, 'denominator'> | undefined = undefined
  /** Whether `\\` ends it. */
  isCell = false
  /** Whether it is the formula itself. */
  isOutermost = false
  /** Whether it is a cell whose template closes with `$`, which `\dots` before `&` then sees. */
  endsInShift = false
  spaceFactor = 1000
  /** How many of the parser's `resizers` were there when it began. */
  readonly resizersBefore: number

  /** The paint in which it began, and in which a fraction made of it draws its rule. */
  readonly paint: Paint | undefined

  constructor(mode: List['mode'], style: Style, styleIsGuess: boolean, resizersBefore: number, paint?: Paint) {
    this.paint = paint
    this.mode = mode
    this.style = style
    this.styleIsGuess = styleIsGuess
    this.resizersBefore = resizersBefore
  }
}
