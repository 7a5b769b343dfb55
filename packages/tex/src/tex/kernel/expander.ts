import type { Setup } from './context.ts'
import { Input } from './input.ts'
import { callMacro } from './macros.ts'
import { type Command, command, type Meaning, RELAX_COMMAND } from './meanings.ts'
import type { Parser } from './parser.ts'
import type { Preamble } from './preamble.ts'
import type { State } from './state.ts'
import { closestName } from './suggest.ts'
import { Category, RELAX, showToken, type Token, token } from './tokens.ts'

/** The code of a command token that `\noexpand` has shielded. */
export const SHIELDED = 1

export interface Condition {
  /** What may come next: nothing while the test is being read, then `\else` (or `\or`), then only `\fi`. */
  awaits: 'test' | 'else' | 'or' | 'fi'
  readonly offset: number
}

/** The key of what a preamble passed over that would have defined a name: the rest of a sentence about that name. */
export const originKey = (name: string): string => `origin ${name}`

/** The key of the packages that were asked for in vain. */
export const MISSING_PACKAGES = 'missing packages'

export interface MissingPackages {
  readonly names: readonly string[]
  /** What to say of an undefined `\command` or `{environment}`, with the suggestion of a similar name if there is one. */
  explain(name: string, suggestion: string): string
}

/** In a preamble, an undefined name fails only when it is run: a number before it may have looked ahead to it. */
const UNDEFINED: Command = command((p, t) => p.undefinedCommand(t))

/** Expands macros and expandable primitives until something is left that acts. */
export class Expander extends Input {
  readonly setup: Setup
  /** The meaning of the command token that `expanded` last gave. */
  command: Command = RELAX_COMMAND
  readonly conditions: Condition[] = []
  /** Given while a preamble is read. */
  preamble: Preamble | undefined = undefined

  constructor(source: string, state: State, setup: Setup) {
    super(source, state, setup.limits, setup.budget)
    this.setup = setup
  }

  meaningOf(name: string): Meaning | undefined {
    const own = this.state.meaning(name)
    if (own !== undefined) return own ?? undefined
    return this.setup.library.meaning(name) ?? (name === RELAX.name ? RELAX_COMMAND : undefined)
  }

  /** A question that suggests a name for a mistyped command, or nothing. */
  suggestionFor(t: Token): string {
    const own = [...this.state.names()].map((name) => name.slice(1))
    this.charge(own.length)
    const guess = closestName(t.name.slice(1), own.concat(this.setup.library.commandNames()), this)
    return guess ? `; did you mean \\${guess}?` : ''
  }

  /** How the message about an undefined `\command` or `{environment}` goes on. */
  explainUndefined(name: string, suggestion: string): string {
    const origin = this.state.value<string>(originKey(name))
    if (origin) return `; ${origin}`
    const home = this.setup.library.optionalHome(name)
    if (home) return `; it needs \\require{${home}}${suggestion}`
    return this.state.value<MissingPackages>(MISSING_PACKAGES)?.explain(name, suggestion) ?? suggestion
  }

  undefinedCommand(t: Token): never {
    if (this.preamble) this.preamble.missing = t
    const hint = this.preamble ? '' : this.explainUndefined(t.name, this.suggestionFor(t))
    this.fail('undefined-command', `Undefined command ${showToken(t).slice(0, 80)}${hint}`, t.offset)
  }

  /** Expands a command once, if it is expandable. */
  expand(t: Token, meaning: Meaning): boolean {
    if (meaning.type === 'macro') callMacro(this, t, meaning)
    else if (meaning.type === 'expandable') {
      this.spend(1)
      this.enter()
      meaning.expand(this as Expander as Parser, t)
      this.leave()
    } else return false
    return true
  }

  /** The next unexpandable token. A command that was `\let` to a character comes as that character. */
  expanded(): Token {
    for (;;) {
      const t = this.next()
      if (t.category !== Category.command) return t
      const meaning = this.meaningOf(t.name)
      if (meaning?.type === 'command') {
        this.command = meaning
        return t
      }
      if (meaning?.type === 'character') return token(meaning.token.category, meaning.token.code, '', t.offset)
      if (t.code === SHIELDED) {
        this.command = RELAX_COMMAND
        return t
      }
      if (meaning === undefined && this.preamble !== undefined) {
        this.preamble.missing = t
        this.command = UNDEFINED
        return t
      }
      this.expand(t, meaning ?? this.undefinedCommand(t))
    }
  }

  expandedNonSpace(): Token {
    let t = this.expanded()
    while (t.category === Category.space) t = this.expanded()
    return t
  }

  /** The next unexpandable token that is neither a space nor `\relax`. */
  significant(): Token {
    let t = this.expandedNonSpace()
    while (t.category === Category.command && this.command === RELAX_COMMAND) t = this.expandedNonSpace()
    return t
  }
}
