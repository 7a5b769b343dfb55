/** TeX's category codes, and four kinds of token that have none. */
export const Category = {
  escape: 0,
  beginGroup: 1,
  endGroup: 2,
  mathShift: 3,
  alignment: 4,
  endOfLine: 5,
  parameter: 6,
  superscript: 7,
  subscript: 8,
  ignored: 9,
  space: 10,
  letter: 11,
  other: 12,
  active: 13,
  comment: 14,
  invalid: 15,
  /** A control sequence or an active character. */
  command: 16,
  /** `#1` in a macro's pattern or body; the code is the number. */
  argument: 17,
  /** `\end{…}`; the name is the environment's. */
  endEnvironment: 18,
  endOfInput: 19,
} as const

export type Category = (typeof Category)[keyof typeof Category]

export interface Token {
  readonly category: Category
  /** The code point of a character. */
  readonly code: number
  /** A control sequence with its backslash, or an active character. */
  readonly name: string
  /** Where it starts in the source; -1 if it comes from a definition. */
  readonly offset: number
}

export const token = (category: Category, code: number, name = '', offset = -1): Token => ({
  category,
  code,
  name,
  offset,
})

export const commandToken = (name: string, offset = -1): Token => token(Category.command, 0, name, offset)

export const OPEN: Token = token(Category.beginGroup, 0x7b)
export const CLOSE: Token = token(Category.endGroup, 0x7d)
const SPACE: Token = token(Category.space, 0x20)
export const END_OF_INPUT: Token = token(Category.endOfInput, 0)
/** A `\relax` that no one can redefine. */
export const RELAX: Token = commandToken('\\relax ')

export const isOther = (t: Token, character: string): boolean =>
  t.category === Category.other && t.code === character.charCodeAt(0)

export const sameToken = (a: Token, b: Token): boolean =>
  a.category === b.category && a.code === b.code && a.name === b.name

export const withoutPlace = (t: Token): Token => (t.offset < 0 ? t : token(t.category, t.code, t.name))

/** Text as `\string` and `\the` give it: spaces, and other characters. */
export const textTokens = (text: string): Token[] =>
  Array.from(text, (c) => (c === ' ' ? SPACE : token(Category.other, c.codePointAt(0) as number)))

export function showToken(t: Token): string {
  if (t.category === Category.command) return t.name.trimEnd() === '\\' ? t.name : t.name.trimEnd()
  if (t.category === Category.argument) return `#${t.code}`
  if (t.category === Category.endEnvironment) return `\\end{${t.name}}`
  if (t.category === Category.endOfInput) return 'the end of the formula'
  return String.fromCodePoint(t.code)
}

/** Tokens as TeX source, with a space after each control word. */
export function showTokens(tokens: readonly Token[]): string {
  let text = ''
  for (const t of tokens) text += /^\\[a-zA-Z@]+$/.test(t.name) ? `${t.name} ` : showToken(t)
  return text
}

/** The lexer gives the controls of direction as spaces, each with its own code. */
export const isDirectionCode = (spaceCode: number): boolean => spaceCode > 0x600
