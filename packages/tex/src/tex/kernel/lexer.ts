import { MathError, RIGHT_TO_LEFT } from '@noad/core'
import type { PercentReader } from './percent.ts'
import { Category, END_OF_INPUT, type Token, token } from './tokens.ts'

const ASCII = new Uint8Array(128).fill(Category.other).fill(Category.invalid, 0, 32)
ASCII.fill(Category.letter, 0x41, 0x5b).fill(Category.letter, 0x61, 0x7b).fill(Category.space, 9, 14)
ASCII[0x7f] = Category.invalid
for (const [category, character] of [...'\\{}$&\n#^_'].entries()) ASCII[character.charCodeAt(0)] = category
ASCII[0x0d] = Category.endOfLine
ASCII[0x20] = Category.space
ASCII[0x25] = Category.comment
ASCII[0x7e] = Category.active

// What comes along when text is pasted: every kind of space is a space, and invisible marks are nothing.
const PASTED_SPACE = /[\p{Zs}\u0085\u2028\u2029]/u
const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/
const DIRECTION_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/
const NOT_TEXT = /[\p{Cc}\p{Cs}\ufffe\uffff]/u
const CLUSTER = /[\u1100-\u11ff]{2,3}|.\p{M}{0,30}/suy

export function defaultCategory(code: number): Category {
  if (code < 128) return ASCII[code] as Category
  const character = String.fromCodePoint(code)
  if (PASTED_SPACE.test(character)) return Category.space
  if (INVISIBLE.test(character)) return Category.ignored
  return NOT_TEXT.test(character) ? Category.invalid : Category.other
}

/** Where the lexer learns of `\catcode` assignments, which act on the text not yet read. */
export interface Categories {
  categoryOf(code: number): Category | undefined
}

/** Turns source into tokens, one at a time. */
export class Lexer {
  source: string
  position = 0
  /** Given for a formula, in which a `%` may be the sign. */
  readPercent: PercentReader | undefined = undefined
  /** The offsets of the comments that may not be meant as such. */
  doubtfulComments: number[] | undefined = undefined
  /** A token to give at the end of the source. */
  closing: Token | undefined = undefined
  private readonly categories: Categories | undefined
  /** Whether tokens carry offsets: only those of the formula's own source do. */
  private readonly placed: boolean
  private skipSpaces = false
  private hasRightToLeft: boolean | undefined
  /** Tokens already made of the source before `position`, last first. */
  private queue: Token[] | undefined

  constructor(source: string, placed: boolean, categories?: Categories) {
    this.source = source
    this.placed = placed
    this.categories = categories
  }

  /** Gives the way back to this point. */
  mark(): () => void {
    const { position, skipSpaces } = this
    const queue = this.queue?.slice()
    return () => Object.assign(this, { position, skipSpaces, queue })
  }

  private category(code: number): Category {
    return this.categories?.categoryOf(code) ?? defaultCategory(code)
  }

  next(): Token {
    if (this.queue !== undefined && this.queue.length > 0) return this.queue.pop() as Token
    const { source } = this
    while (this.position < source.length) {
      const start = this.position
      const offset = this.placed ? start : -1
      let code = source.charCodeAt(start)
      if (code >= 0xd800) code = source.codePointAt(start) as number
      let category = this.category(code)
      this.position += code > 0xffff ? 2 : 1
      switch (category) {
        case Category.escape:
          return this.controlSequence(start)
        case Category.space:
        case Category.endOfLine:
          if (this.skipSpaces) continue
          this.skipSpaces = true
          return token(Category.space, 0x20, '', offset)
        case Category.comment:
          if (this.skipComment(start)) continue
          this.skipSpaces = false
          return token(Category.command, 0, '\\%', offset)
        case Category.ignored:
          if (!DIRECTION_CONTROL.test(source[start])) continue
          this.hasRightToLeft ??= RIGHT_TO_LEFT.test(source)
          if (!this.hasRightToLeft) continue
          // As a space it is passed over in math and before arguments. In text it is itself.
          return token(Category.space, code, '', offset)
        case Category.invalid:
          throw invalidCharacter(code, offset)
      }
      this.skipSpaces = false
      const mayCompose = code >= 0x300 || (this.position < source.length && source.charCodeAt(this.position) >= 0x300)
      if (mayCompose && category >= Category.letter) {
        code = this.compose(start, offset)
        category = this.category(code)
      }
      if (category === Category.active) return token(Category.command, 0, String.fromCodePoint(code), offset)
      return token(category, code, '', offset)
    }
    const last = this.closing ?? END_OF_INPUT
    this.closing = undefined
    return last
  }

  /** Passes the comment that starts at an offset, unless that is a percent sign. */
  private skipComment(start: number): boolean {
    const { source } = this
    const reading = source[start] === '%' ? this.readPercent?.(start) : undefined
    if (reading === 'sign') return false
    if (reading === 'doubtful') {
      this.doubtfulComments ??= []
      this.doubtfulComments.push(start)
    }
    while (this.position < source.length && !'\n\r'.includes(source[this.position])) this.position++
    this.skipSpaces = true
    return true
  }

  /** Reads a character with its combining marks in composed form, so that both spellings give the same tokens. */
  private compose(start: number, offset: number): number {
    CLUSTER.lastIndex = start
    const cluster = (CLUSTER.exec(this.source) as RegExpExecArray)[0]
    this.position = start + cluster.length
    const [first, ...rest] = Array.from(cluster.normalize('NFC'), (c) => c.codePointAt(0) as number)
    this.queue = rest.reverse().map((code) => token(Category.other, code, '', offset))
    return first
  }

  private controlSequence(start: number): Token {
    const { source } = this
    const offset = this.placed ? start : -1
    let end = this.position
    if (end >= source.length) return token(Category.command, 0, '\\ ', offset)
    // A name that starts with @ may hold more of them, as LaTeX's internal names do.
    const internal = source.charCodeAt(end) === 0x40 && /[a-zA-Z]/.test(source[end + 1] ?? '')
    while (end < source.length) {
      const code = source.charCodeAt(end)
      if (this.category(code) !== Category.letter && !(internal && code === 0x40)) break
      end++
    }
    this.skipSpaces = true
    if (end === this.position) {
      const code = source.codePointAt(end) as number
      const category = defaultCategory(code)
      if (category === Category.invalid) throw invalidCharacter(code, offset)
      this.position = end + (code > 0xffff ? 2 : 1)
      if (category === Category.space || category === Category.endOfLine)
        return token(Category.command, 0, '\\ ', offset)
      this.skipSpaces = false
      return token(Category.command, 0, `\\${source.slice(end, this.position)}`, offset)
    }
    const name = source.charCodeAt(start) === 0x5c ? source.slice(start, end) : `\\${source.slice(this.position, end)}`
    this.position = end
    if (name === '\\verb') this.verbatim(offset)
    return token(Category.command, 0, name, offset)
  }

  /** Makes `\verb|…|` into `\verb{…}` with harmless characters, so that it also works inside arguments. */
  private verbatim(offset: number): void {
    const star = this.source[this.position] === '*'
    let from = this.position + (star ? 2 : 1)
    while (this.source[from - 1] === ' ') from++
    const to = from > this.source.length ? -1 : this.source.indexOf(this.source[from - 1], from)
    if (to < 0) throw new MathError('missing-argument', '\\verb has no closing delimiter', Math.max(offset, 0))
    const text = this.source.slice(from, to).replace(/\s/g, star ? '␣' : ' ')
    const tokens = Array.from(text, (c) => {
      const code = c.codePointAt(0) as number
      if (defaultCategory(code) === Category.invalid) throw invalidCharacter(code, offset)
      return token(Category.other, code, '', offset)
    })
    this.queue = [token(Category.endGroup, 0x7d), ...tokens.reverse(), token(Category.beginGroup, 0x7b)]
    this.position = to + 1
    this.skipSpaces = false
  }
}

function invalidCharacter(code: number, offset: number): MathError {
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
  return new MathError('invalid-character', `The character ${name} is not text`, Math.max(offset, 0))
}

/** The tokens of a definition's text, under the standard categories. */
export function tokenize(source: string): Token[] {
  const lexer = new Lexer(source, false)
  const tokens: Token[] = []
  for (let t = lexer.next(); t !== END_OF_INPUT; t = lexer.next()) tokens.push(t)
  return tokens
}
