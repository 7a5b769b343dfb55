import type {
  Box,
  Budget,
  Field,
  FontSet,
  HorizontalItem,
  Limits,
  MathEnvironment,
  MathErrorCode,
  Noad,
  Paint,
  Scaled,
  Style,
} from '@noad/core'
import type { Profile } from '../fonts/profile.ts'
import type { Library } from './library.ts'
import type { Parser } from './parser.ts'
import type { Token } from './tokens.ts'

/** What a command or environment of an extension can do. Reading methods take the next thing from the source. */
export interface CommandContext {
  /** Whether the command stands in math or in text. */
  readonly inMath: boolean
  /** The current style, as `\mathstyle` gives it. */
  readonly style: Style
  /** The colour and link in force, to give to what the command makes. */
  readonly paint: Paint | undefined
  /** Where in the source the parser is. */
  readonly offset: number
  /** Takes the next token if it is this character, such as the `*` of a starred form. */
  accept(character: string): boolean
  /** An argument as math, in the style that it will be set in. */
  mathArgument(style?: Style): Field
  /** An argument as text. */
  textArgument(): HorizontalItem[]
  /** An argument as plain characters, after expansion. */
  stringArgument(): string
  /** An argument in square brackets as plain characters, if there is one. */
  optionalString(): string | undefined
  /** An argument such as `{2em}`. */
  dimensionArgument(): Scaled
  /** In an environment: its body as rows of cells, up to and including its `\end`. */
  rows(style?: Style): Noad[][][]
  /** Adds to the current math list. */
  append(noad: Noad): void
  /** Adds a box, in math or in text. */
  appendBox(box: Box): void
  /** Has this TeX read next. */
  insert(tex: string): void
  fail(code: MathErrorCode, message: string): never
}

/** A change to a math parameter, for `\tracingassigns` and `\tracingrestores`. */
export interface TraceEvent {
  readonly type: 'assign' | 'restore'
  /** Such as `\Umathaxis\textstyle`. */
  readonly name: string
  /** The value now in force, as `\the` prints it. */
  readonly value: string
  /** The line that TeX would write to its log. */
  readonly message: string
}

export interface BoxSize {
  readonly width: Scaled
  readonly height: Scaled
  readonly depth: Scaled
  /** How many glyphs, rules and boxes it took, which counts against `limits.expansion`. */
  readonly nodes: number
}

/** Which displays get a number: those that amsmath numbers, all, or none. `\tag` always works. */
export type Numbering = 'ams' | 'all' | 'none'

/** Whether a link to an outside address is allowed. */
export type Trust = boolean | ((link: { command: string; url: string; protocol: string }) => boolean)

/** What the main loop leaves to the format that runs on it. */
export interface Format {
  /** Acts on a character beyond ASCII in math. False if it is just a glyph. */
  appendUnicode(parser: Parser, character: Token): boolean
  /** Reads the body of the innermost environment as rows of cells. */
  rows(parser: Parser, style: Style): Noad[][][]
}

/** What stays the same for all of a page's formulas. */
export interface Setup {
  readonly fonts: FontSet
  readonly profile: Profile
  readonly format: Format
  readonly library: Library
  readonly limits: Limits
  readonly numbering: Numbering
  readonly trust: Trust
  readonly trace: ((event: TraceEvent) => void) | undefined
  readonly measure: ((box: Box, environment: MathEnvironment, budget?: Budget) => BoxSize) | undefined
  /** That of the page being read. */
  readonly budget: Budget | undefined
}
