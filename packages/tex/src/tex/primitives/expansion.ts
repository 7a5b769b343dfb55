import { SHIELDED } from '../kernel/expander.ts'
import type { CommandSet } from '../kernel/library.ts'
import { command, type Expandable, expandable, type Meaning, RELAX_COMMAND } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import {
  Category,
  CLOSE,
  END_OF_INPUT,
  showToken,
  showTokens,
  type Token,
  textTokens,
  token,
} from '../kernel/tokens.ts'
import { internalValue, scanInteger } from '../scan/numbers.ts'
import { scanGeneralText, scanOpenBrace, showValue } from '../scan/values.ts'

function theTokens(p: Parser): readonly Token[] {
  const t = p.expanded()
  const value = internalValue(p, t)
  if (!value) p.fail('invalid-argument', `\\the cannot be used with ${showToken(t)}`, t.offset)
  return value.kind === 'tokens' ? value.value : textTokens(showValue(value))
}

const the = expandable((p) => p.pushTokens(theTokens(p)))
const unexpanded = expandable((p, t) => p.pushTokens(scanGeneralText(p, t)))

/**
 * Reads the rest of a group as `\edef` does. A name that has no meaning yet is kept, as in KaTeX.
 * Protected macros stay, unless `all`.
 */
export function readExpanded(p: Parser, all = false): Token[] {
  const start = p.offset
  const tokens: Token[] = []
  for (let depth = 1; ; ) {
    const t = p.next()
    const meaning = t.category === Category.command && t.code !== SHIELDED ? p.meaningOf(t.name) : undefined
    if (meaning === the || meaning === unexpanded) {
      const literal = meaning === the ? theTokens(p) : scanGeneralText(p, t)
      p.spend(literal.length)
      for (const item of literal) tokens.push(item)
    } else if ((meaning?.type === 'macro' || meaning?.type === 'expandable') && (all || !meaning.protected)) {
      p.expand(t, meaning)
    } else {
      if (t === END_OF_INPUT) p.fail('unbalanced-group', 'This { is never closed', start)
      if (t.category === Category.beginGroup) depth++
      if (t.category === Category.endGroup && --depth === 0) return tokens
      tokens.push(t.category === Category.command && t.code === SHIELDED ? token(t.category, 0, t.name, t.offset) : t)
    }
  }
}

export function expandFully(p: Parser, tokens: readonly Token[], all = false): Token[] {
  p.back(CLOSE)
  p.pushTokens(tokens)
  p.enter()
  const result = readExpanded(p, all)
  p.leave()
  return result
}

const endCsname = command((p, t) => p.fail('misplaced', '\\endcsname has no \\csname', t.offset))

export function scanCsname(p: Parser, owner: Token): string {
  let name = '\\'
  for (let t = p.expanded(); t.category !== Category.command || p.command !== endCsname; t = p.expanded()) {
    if (t.category >= Category.command) {
      p.fail('invalid-argument', `${showToken(owner)} needs \\endcsname before ${showToken(t)}`, t.offset)
    }
    name += String.fromCodePoint(t.code)
  }
  return name
}

const CHARACTER_KINDS: Record<number, string> = {
  [Category.beginGroup]: 'begin-group character',
  [Category.endGroup]: 'end-group character',
  [Category.mathShift]: 'math shift character',
  [Category.alignment]: 'alignment tab character',
  [Category.parameter]: 'macro parameter character',
  [Category.superscript]: 'superscript character',
  [Category.subscript]: 'subscript character',
  [Category.space]: 'blank space',
  [Category.letter]: 'the letter',
}

export const meaningOfToken = (p: Parser, t: Token): Meaning | undefined =>
  t.category === Category.command ? p.meaningOf(t.name) : { type: 'character', token: t }

function showMeaning(t: Token, meaning: Meaning | undefined): string {
  if (!meaning) return 'undefined'
  if (meaning.type === 'macro') return `macro:${showTokens(meaning.pattern)}->${showTokens(meaning.body)}`
  if (meaning.type !== 'character') return (meaning.type === 'command' && meaning.description) || showToken(t)
  return `${CHARACTER_KINDS[meaning.token.category] ?? 'the character'} ${showToken(meaning.token)}`
}

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
})

export function romanNumeral(p: Parser, number: number): string {
  let rest = Math.max(number, 0)
  let text = ''
  p.spend(Math.ceil(rest / 1000))
  for (const [numeral, worth] of NUMERALS) {
    text += numeral.repeat(Math.floor(rest / worth))
    rest %= worth
  }
  return text
}

/** An expandable that gives characters. */
export const converter = (text: (p: Parser, t: Token) => string): Expandable =>
  expandable((p, t) => {
    const characters = text(p, t)
    // Paid for before they are made: a token may print as many.
    p.spend(characters.length + 1)
    for (const character of textTokens(characters).reverse()) p.back(character)
  })

/** The next token, which must be there. */
export function nextToken(p: Parser, owner: Token): Token {
  const t = p.next()
  return t === END_OF_INPUT ? p.missingArgument(owner) : t
}

export const expansion: CommandSet = {
  name: 'expansion',
  commands: {
    relax: RELAX_COMMAND,
    the,
    unexpanded,
    endcsname: endCsname,
    expandafter: expandable((p, t) => {
      const first = nextToken(p, t)
      const second = p.next()
      const meaning =
        second.category === Category.command ? (p.meaningOf(second.name) ?? p.undefinedCommand(second)) : undefined
      if (!meaning || !p.expand(second, meaning)) p.back(second)
      p.back(first)
    }),
    noexpand: expandable((p) => {
      const t = p.next()
      p.back(t.category === Category.command ? token(t.category, SHIELDED, t.name, t.offset) : t)
    }),
    csname: expandable((p, t) => {
      const name = scanCsname(p, t)
      if (!p.meaningOf(name)) p.state.define(name, RELAX_COMMAND, false)
      p.back(token(Category.command, 0, name, t.offset))
    }),
    expanded: expandable((p, t) => {
      scanOpenBrace(p, t)
      p.pushTokens(readExpanded(p))
    }),
    string: converter((p, t) => showToken(nextToken(p, t))),
    number: converter((p) => String(scanInteger(p))),
    romannumeral: converter((p) => romanNumeral(p, scanInteger(p))),
    detokenize: converter((p, t) => showTokens(scanGeneralText(p, t))),
    meaning: converter((p, owner) => {
      const t = nextToken(p, owner)
      return showMeaning(t, meaningOfToken(p, t))
    }),
  },
}
