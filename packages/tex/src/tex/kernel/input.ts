import { type Budget, type Limits, limitError, MathError, type MathErrorCode } from '@noad/core'
import { Lexer, tokenize } from './lexer.ts'
import type { State } from './state.ts'
import { Category, END_OF_INPUT, isOther, showToken, type Token } from './tokens.ts'

/** A longer name is not compared or printed in the time of one token. */
const LONG_NAME = 64
const LONGEST_MESSAGE = 400

/** A message may quote a name that macros have made huge. A slice would keep the whole, so the ends are copied. */
function shortened(message: string): string {
  if (message.length <= LONGEST_MESSAGE) return message
  const half = LONGEST_MESSAGE / 2
  return [...message.slice(0, half), '…', ...message.slice(-half)].join('')
}

/** Tokens in order. Reading them changes no link, so a place among them can be returned to. */
interface Backlog {
  readonly first: Token
  readonly rest: Backlog | undefined
}

/** The stream of unexpanded tokens: the source, with what has been put back in front of it. */
export class Input {
  readonly state: State
  readonly limits: Limits
  readonly budget: Budget | undefined
  /** The place of the last token that came from the source, which is where an error is reported. */
  offset = 0
  lexer: Lexer
  /** Tokens to read before the source goes on, last first. */
  private readonly pending: Token[] = []
  /** What `mark` found pending. It comes after what has been put back since. */
  private backlog: Backlog | undefined = undefined
  private spent = 0
  private depth = 0

  constructor(source: string, state: State, limits: Limits, budget: Budget | undefined) {
    this.state = state
    this.budget = budget
    this.limits = limits
    this.lexer = new Lexer(source, true, state)
  }

  /** Where a token stands in the source. One that a macro gave stands where the reading does. */
  offsetOf(t: Token): number {
    return t.offset < 0 ? this.offset : t.offset
  }

  fail(code: MathErrorCode, message: string, offset: number = this.offset): never {
    throw new MathError(code, shortened(message), offset < 0 ? this.offset : offset)
  }

  /** Counts work against `limits.expansion`. A fraction here would change the parser's shape, and undo its compiled code. */
  spend(tokens: number): void {
    this.spent += tokens
    if (this.spent > this.limits.expansion) {
      // What lies beyond the limit is never done.
      if (this.budget) this.budget.left -= tokens - (this.spent - this.limits.expansion)
      throw limitError('expansion', this.limits, this.offset)
    }
    this.charge(tokens)
  }

  /** Counts work against the page alone: what other limits bound in one formula, but many formulas can repeat. */
  charge(work: number): void {
    const { budget } = this
    if (budget === undefined) return
    budget.left -= work
    if (budget.left < 0) throw limitError('pageWork', this.limits, this.offset)
  }

  /** Counts a recursion against `limits.nesting`, until `leave`. */
  enter(): void {
    if (++this.depth > this.limits.nesting) throw limitError('nesting', this.limits, this.offset)
  }

  leave(): void {
    this.depth--
  }

  /** How many tokens come before the source goes on. */
  get pendingCount(): number {
    return this.pending.length
  }

  /** Gives the way back to this point of the input. */
  mark(): () => void {
    for (const first of this.pending.splice(0)) this.backlog = { first, rest: this.backlog }
    const { lexer, backlog, offset, depth } = this
    const rewind = lexer.mark()
    return () => {
      rewind()
      this.pending.length = 0
      Object.assign(this, { lexer, backlog, offset, depth })
    }
  }

  /** Reads from another lexer, until the function that it gives is called. */
  divert(lexer: Lexer): () => void {
    const resume = this.mark()
    this.lexer = lexer
    this.backlog = undefined
    return resume
  }

  private nextBehind(): Token {
    const { backlog } = this
    if (backlog === undefined) return this.lexer.next()
    this.backlog = backlog.rest
    return backlog.first
  }

  next(): Token {
    const t = this.pending.length > 0 ? (this.pending.pop() as Token) : this.nextBehind()
    if (t.offset >= 0) this.offset = t.offset
    if (t.name.length > LONG_NAME) this.spend(t.name.length)
    return t
  }

  nextNonSpace(): Token {
    let t = this.next()
    while (t.category === Category.space) t = this.next()
    return t
  }

  back(t: Token): void {
    this.pending.push(t)
  }

  peek(): Token {
    const { offset } = this
    const t = this.next()
    this.back(t)
    this.offset = offset
    return t
  }

  pushTokens(tokens: readonly Token[]): void {
    this.spend(tokens.length + 1)
    for (let i = tokens.length - 1; i >= 0; i--) this.pending.push(tokens[i])
  }

  insert(tex: string): void {
    this.pushTokens(tokenize(tex))
  }

  /** Takes the next token, after spaces, if it is this character. */
  accept(character: string): boolean {
    const t = this.nextNonSpace()
    if (isOther(t, character)) return true
    this.back(t)
    return false
  }

  /** The tokens up to the brace that closes the one just read. */
  readBalanced(): Token[] {
    const start = this.offset
    const tokens: Token[] = []
    for (let depth = 1; ; ) {
      const t = this.next()
      if (t === END_OF_INPUT) this.fail('unbalanced-group', 'This { is never closed', start)
      if (t.category === Category.beginGroup && ++depth > this.limits.nesting) {
        throw limitError('nesting', this.limits, this.offset)
      }
      if (t.category === Category.endGroup && --depth === 0) return tokens
      tokens.push(t)
    }
  }

  /** The first token of an argument of `owner`, which must be there. */
  argumentStart(owner: Token): Token {
    const t = this.nextNonSpace()
    if (t === END_OF_INPUT || t.category === Category.endGroup) this.missingArgument(owner)
    return t
  }

  missingArgument(owner: Token): never {
    this.fail('missing-argument', `${showToken(owner)} is missing an argument`, owner.offset)
  }

  /** A macro argument: one token, or a group without its braces. */
  readArgument(owner: Token): Token[] {
    const t = this.argumentStart(owner)
    return t.category === Category.beginGroup ? this.readBalanced() : [t]
  }

  /** LaTeX's `[…]`, if it is next. */
  readOptional(): Token[] | undefined {
    if (!this.accept('[')) return undefined
    const start = this.offset
    const tokens: Token[] = []
    for (let depth = 0; ; ) {
      const t = this.next()
      if (depth === 0 && isOther(t, ']')) return withoutOuterBraces(tokens)
      if (t.category === Category.beginGroup) depth++
      if (t === END_OF_INPUT || (t.category === Category.endGroup && --depth < 0)) {
        this.fail('missing-argument', 'This [ is never closed', start)
      }
      tokens.push(t)
    }
  }
}

/** TeX strips the braces of a delimited argument that is one group. */
export function withoutOuterBraces(tokens: Token[]): Token[] {
  if (tokens[0]?.category !== Category.beginGroup) return tokens
  let depth = 0
  const close = tokens.findIndex(({ category }) => {
    if (category === Category.beginGroup) depth++
    return category === Category.endGroup && --depth === 0
  })
  return close === tokens.length - 1 ? tokens.slice(1, -1) : tokens
}
