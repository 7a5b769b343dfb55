// Hebrew, Arabic and their kin in math mode. One letter is a symbol, and keeps its place; a word is set as text.
import {
  AtomClass,
  kern,
  RIGHT_TO_LEFT_LETTER as LETTER,
  lazyPattern,
  mathChar,
  type Noad,
  RIGHT_TO_LEFT,
} from '@noad/core'
import { Family, TEXT_FAMILIES } from '../../tex/fonts/profile.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { appendTextInMath } from './text.ts'

/** Marks, joiners, and the signs of Hebrew's abbreviations and compounds. */
const ATTACHED = lazyPattern('^[\\p{M}\\u200c\\u200d"׳״־]')
const IN_PHRASE = lazyPattern(`^(?:[\\d\\p{M}\\u200c\\u200d]|${RIGHT_TO_LEFT.source})`)
const BETWEEN_WORDS = /^([ ."~]|\\[ ,:;])$/
const NOT_IN_NAME = /^([{}$&^_=+<>]|..)/u

/** The atoms of letters that another follows. The word starts only with that one, since `\frac אב` takes them singly. */
const firstLetters = new WeakMap<Noad, Token>()

/** Acts on a character of such a script, unless it is just a glyph. */
export function appendRightToLeft(p: Parser, t: Token): boolean {
  const { noads } = p.list
  const last = noads[noads.length - 1]
  const first = firstLetters.get(last)
  if (first) {
    noads.pop()
    appendPhrase(p, [first, t])
    return true
  }
  const character = showToken(t)
  // Layout would shape a letter together with its neighbour from the same font.
  const before = last?.type === 'atom' && last.nucleus?.type === 'char' ? String.fromCharCode(last.nucleus.unicode) : ''
  if (RIGHT_TO_LEFT.test(before) && LETTER().test(before + character)) noads.push(kern(0))
  if (!LETTER().test(character)) return false
  const next = p.peek()
  if (ATTACHED().test(showToken(next))) appendPhrase(p, [t])
  else if (LETTER().test(showToken(next))) {
    p.appendAtom(AtomClass.ord, mathChar(familyOf(p), t.code), t.offset)
    firstLetters.set(noads[noads.length - 1], t)
  } else return false
  return true
}

const familyOf = ({ attributes: { alphabet, bold } }: Parser): number =>
  alphabet?.families?.[+bold] ?? (bold || alphabet?.variants[0] === 'bold' ? Family.bold : Family.roman)

/** A word takes the words and numbers after it. One that starts a name, as in `\mathrm`, takes all of that. */
function appendPhrase(p: Parser, tokens: Token[]): void {
  const startsName = p.attributes.alphabet?.families && p.list.noads.length === 0
  let [phrase, name] = [tokens.length, tokens.length]
  let isPhrase = true
  for (;;) {
    const t = p.next()
    const text = showToken(t)
    const count = tokens.push(t)
    if (startsName && t.category === Category.endGroup) phrase = name
    if (t.category !== Category.space && !BETWEEN_WORDS.test(text)) {
      isPhrase &&= IN_PHRASE().test(text)
      if (isPhrase) phrase = count
      else if (!startsName || NOT_IN_NAME.test(text)) break
    }
    if (t.category !== Category.space) name = count
  }
  p.pushTokens(tokens.splice(phrase))
  appendTextInMath(p, tokens, TEXT_FAMILIES[familyOf(p)], tokens[0].offset)
}
