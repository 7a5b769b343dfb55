import type { Delimiter, Font, Glue } from '@noad/core'
import type { MathCode } from '../fonts/codes.ts'
import type { Parser } from './parser.ts'
import type { Token } from './tokens.ts'

/** What a control sequence or active character stands for. */
export type Meaning = Macro | Expandable | Command | CharacterAlias

export interface Macro {
  readonly type: 'macro'
  /** TeX's parameter text: argument tokens, and the tokens that delimit them. */
  readonly pattern: readonly Token[]
  readonly body: readonly Token[]
  /** The default of LaTeX's optional first argument. */
  readonly optional: readonly Token[] | undefined
  /** Left alone by `\edef`. */
  readonly protected: boolean
}

export interface Expandable {
  readonly type: 'expandable'
  readonly expand: (parser: Parser, token: Token) => void
  readonly protected: boolean
  /** Its part in a conditional, which matters while one is being skipped. */
  readonly branch: 'if' | 'else' | 'or' | 'fi' | undefined
}

/** `\let\a=b`. */
export interface CharacterAlias {
  readonly type: 'character'
  readonly token: Token
}

export type Value =
  | { readonly kind: 'integer' | 'dimension'; readonly value: number }
  | { readonly kind: 'glue' | 'muGlue'; readonly value: Glue }
  | { readonly kind: 'tokens'; readonly value: readonly Token[] }

/** A register or parameter, with its index already read. */
export interface Variable {
  readonly current: Value
  readonly assign: (value: Value['value']) => void
}

/** What ends a list. */
export type Terminator =
  | 'brace'
  | 'shift'
  | 'cell'
  | 'row'
  | 'right'
  | 'middle'
  | 'endgroup'
  | 'stopMath'
  | 'stopDisplay'
  | 'environment'
  | 'input'

/** Which dots amsmath's `\dots` becomes before a command. */
export type DotsContext = 'binary' | 'integral' | 'closing' | 'plain'

export type Handler = (parser: Parser, token: Token) => void

/** An unexpandable command. The optional parts serve the places where TeX reads it as something else. */
export interface Command {
  readonly type: 'command'
  readonly run: Handler
  /** In text, a math command is set as a formula of its own. */
  readonly mode: 'math' | 'any'
  /** Whether `\global` may stand before it. */
  readonly assigns: boolean
  readonly ends: Terminator | undefined
  /** Its value after `\the`, or as a number or dimension. */
  readonly value: ((parser: Parser) => Value) | undefined
  readonly variable: ((parser: Parser) => Variable) | undefined
  readonly font: ((parser: Parser) => Font | undefined) | undefined
  /** The single math character that it is. */
  readonly character: ((parser: Parser) => MathCode) | undefined
  readonly delimiter: ((parser: Parser) => Delimiter | undefined) | undefined
  readonly dots: DotsContext | undefined
  /** What `\meaning` shows, and `\ifx` compares, if not the command's identity. */
  readonly description: string | undefined
}

export type CommandParts = Partial<Omit<Command, 'type' | 'run'>>

export function command(run: Handler, parts: CommandParts = {}): Command {
  return {
    type: 'command',
    run,
    mode: parts.mode ?? 'any',
    assigns: parts.assigns ?? false,
    ends: parts.ends,
    value: parts.value,
    variable: parts.variable,
    font: parts.font,
    character: parts.character,
    delimiter: parts.delimiter,
    dots: parts.dots,
    description: parts.description,
  }
}

export const mathCommand = (run: Handler, parts?: CommandParts): Command => command(run, { ...parts, mode: 'math' })
export const assignment = (run: Handler, parts?: CommandParts): Command => command(run, { ...parts, assigns: true })
export const nothing = (): void => {}
export const terminator = (ends: Terminator, dots?: DotsContext): Command => command(nothing, { ends, dots })

export function expandable(expand: Handler, branch?: Expandable['branch'], isProtected = false): Expandable {
  return { type: 'expandable', expand, protected: isProtected, branch }
}

export const RELAX_COMMAND: Command = command(nothing, { description: '\\relax' })

export const integer = (value: number): Value => ({ kind: 'integer', value })
export const dimension = (value: number): Value => ({ kind: 'dimension', value })
