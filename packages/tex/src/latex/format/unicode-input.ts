// Characters that stand for more than a glyph: primes, raised and lowered characters, fractions, accented letters.

import { AtomClass, lazyPattern, limitError, mathChar, mathList, type Noad, RIGHT_TO_LEFT } from '@noad/core'
import { isGreek, isLatin } from '../../tex/fonts/letters.ts'
import { Family } from '../../tex/fonts/profile.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, CLOSE, commandToken, OPEN, type Token, token } from '../../tex/kernel/tokens.ts'
import { appendPrimes, primeCount } from '../../tex/lists/scripts.ts'
import { accentOf } from './accents.ts'
import { MARKS } from './marks.ts'
import { appendRightToLeft } from './right-to-left.ts'

const EMOJI = lazyPattern('[\\p{Emoji_Presentation}♀♂❤]|\\ufe0f')

const RAISED = /[²³¹ʰʲʳʷʸˡˢˣᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵃᵇ-ᵉᵍᵏᵐᵒᵖ-ᵘᵛᵝ-ᵡᶜᶠᶻᶿ⁰ⁱ⁴-ⁿⱽ]/
const LOWERED = /[ᵢ-ᵪ₀-₎ₐ-ₓₕ-ₜⱼ]/
const FRACTION = /[¼-¾⅐-⅞↉]/
const FULL_WIDTH = /[０-９Ａ-Ｚａ-ｚ]/
/** Joiners and variation selectors. Naming them by their properties would load Unicode's tables at start-up. */
const JOINER = /\u200c|\u200d|[\u180b-\u180d\u180f\ufe00-\ufe0f\u{e0100}-\u{e01ef}]/u
const ROOTS: Record<string, string> = { '√': '\\surd', '∛': '\\cuberoot', '∜': '\\fourthroot' }

const characters = (text: string, offset: number): Token[] =>
  Array.from(text, (c) => token(Category.other, c.codePointAt(0) as number, '', offset))

function pushScript(p: Parser, first: Token, kind: RegExp): void {
  let text = ''
  let t = first
  for (; t.category === Category.other && kind.test(String.fromCodePoint(t.code)); t = p.next()) {
    text += String.fromCodePoint(t.code)
  }
  const primes: Token[] = []
  for (; kind === RAISED && primeCount(t) === 1; t = p.next()) primes.push(commandToken('\\prime', t.offset))
  p.back(t)
  const sign =
    kind === RAISED
      ? token(Category.superscript, 0x5e, '', first.offset)
      : token(Category.subscript, 0x5f, '', first.offset)
  p.pushTokens([sign, OPEN, ...characters(text.normalize('NFKC'), first.offset), ...primes, CLOSE])
}

/** How many marks an atom has: each nests it one deeper. */
const markCounts = new WeakMap<Noad, number>()

/** Puts a combining mark on the atom before it. */
function applyMark(p: Parser, t: Token, mark: string): boolean {
  const { noads } = p.list
  const last = noads[noads.length - 1]
  const shape = MARKS[mark]
  if (shape === undefined || last?.type !== 'atom' || last.sub || last.sup) return false
  const depth = (markCounts.get(last) ?? 0) + 1
  if (depth > p.limits.nesting / 10) throw limitError('nesting', p.limits, p.offset)
  const { nucleus } = last
  const base = nucleus?.type === 'char' ? nucleus : mathList([{ ...last, class: AtomClass.ord }])
  noads.pop()
  const accent = accentOf(p, shape, base)
  p.appendAtom(AtomClass.ord, accent, t.offset)
  if (last.class !== AtomClass.ord) p.appendAtom(last.class, mathList(noads.splice(-1)), t.offset)
  markCounts.set(noads[noads.length - 1], depth)
  return true
}

/** Whether a joiner or variation selector is part of an emoji or a word that the browser will shape. */
function joinsText(p: Parser): boolean {
  const last = p.list.noads.at(-1)
  if (last?.type !== 'atom' || last.nucleus?.type !== 'char') return false
  const { unicode, family } = last.nucleus
  return family === Family.roman ? unicode > 0x58f : EMOJI().test(String.fromCodePoint(unicode))
}

/** Acts on a character beyond ASCII, unless it is just a glyph. */
export function appendUnicode(p: Parser, t: Token): boolean {
  const character = String.fromCodePoint(t.code)
  if (RIGHT_TO_LEFT.test(character)) return appendRightToLeft(p, t)
  if (primeCount(t) !== 0) appendPrimes(p, t)
  else if (RAISED.test(character)) pushScript(p, t, RAISED)
  else if (LOWERED.test(character)) pushScript(p, t, LOWERED)
  else if (FULL_WIDTH.test(character)) p.pushTokens(characters(character.normalize('NFKC'), t.offset))
  else if (FRACTION.test(character)) p.insert(`\\tfrac{${character.normalize('NFKC').replace('⁄', '}{')}}`)
  else if (character in ROOTS) p.back(commandToken(ROOTS[character], t.offset))
  else if (character === '…' || character === '⋯')
    p.back(commandToken(character === '…' ? '\\ldots' : '\\@cdots', t.offset))
  else if (JOINER.test(character)) {
    if (joinsText(p)) p.appendAtom(AtomClass.ord, mathChar(Family.roman, t.code), t.offset)
  } else if (/\p{M}/u.test(character)) return applyMark(p, t, character)
  else return appendAccented(p, t, character)
  return true
}

/** Sets é as `\acute e`, unless a text face is in force and has the letter whole. */
function appendAccented(p: Parser, t: Token, character: string): boolean {
  const [base, ...marks] = character.normalize('NFD')
  const letter = base.codePointAt(0) as number
  if (marks.length === 0 || !(isLatin(letter) || isGreek(letter))) return false
  if (p.attributes.alphabet?.families && !p.setup.profile.classic) return false
  if (!marks.every((mark) => mark in MARKS)) return false
  const dotless = base === 'i' ? 'ı' : base === 'j' ? 'ȷ' : base
  p.pushTokens(characters(dotless + marks.join(''), t.offset))
  return true
}
