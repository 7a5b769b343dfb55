import {
  type Atom,
  AtomClass,
  atom,
  type Field,
  glue,
  mathChar,
  type Noad,
  points,
  skip,
  subscriptStyle,
  superscriptStyle,
} from '@noad/core'
import { classicCode, mathCode } from '../fonts/codes.ts'
import { familyFont } from '../fonts/environment.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, type Token } from '../kernel/tokens.ts'
import { characterAtom } from './characters.ts'
import { fieldOf, mathField, runArgument } from './math.ts'

/** The atom that takes a script: the last one, or a new empty one. */
function scriptBase(p: Parser, t: Token, side: 'sup' | 'sub'): Atom {
  const { noads } = p.list
  const last = noads.at(-1)
  if (last === undefined || last.type !== 'atom') {
    const empty = atom(AtomClass.ord, undefined, p.offset, p.paint)
    noads.push(empty)
    return empty
  }
  if ((side === 'sup' ? last.sup : last.sub) !== undefined) {
    p.fail('double-script', `Double ${side === 'sup' ? 'superscript' : 'subscript'}; use braces to group`, t.offset)
  }
  return last
}

/** A bare character is drawn in its atom's paint, so one of another paint needs an atom of its own. */
function inOwnPaint(p: Parser, field: Field, base: Atom): Field {
  if (base.paint === p.paint || field.type !== 'char') return field
  return { type: 'list', list: [atom(AtomClass.ord, field, p.offset, p.paint)] }
}

export function appendScript(p: Parser, t: Token, side: 'sup' | 'sub'): void {
  const base = scriptBase(p, t, side)
  if (side === 'sup') base.sup = inOwnPaint(p, mathField(p, t, superscriptStyle(p.style)), base)
  else base.sub = inOwnPaint(p, mathField(p, t, subscriptStyle(p.style)), base)
}

const PRIMES: Record<number, number> = {
  96: -1,
  39: 1,
  8217: 1,
  8242: 1,
  8243: 2,
  8244: 3,
  8279: 4,
  8245: -1,
  8246: -2,
  8247: -3,
}

/** How many primes a token is; negative for reversed ones. */
export const primeCount = (t: Token): number => (t.category === Category.other && PRIMES[t.code]) || 0

function primeNoads(p: Parser, count: number, offset: number): Noad[] {
  const size = Math.abs(count)
  const forms = count > 0 ? [0x2032, 0x2033, 0x2034, 0x2057] : [0x2035, 0x2036, 0x2037]
  const { classic } = p.setup.profile
  const prime = (code: number): Atom =>
    characterAtom(p, classic ? classicCode(count > 0 ? 0x230 : 0x438, code) : mathCode(0, mathChar(0, code)), offset)
  if (!classic && size <= forms.length && familyFont(p, 0, 0)?.glyph(forms[size - 1])) return [prime(forms[size - 1])]
  p.spend(10 * size)
  const noads: Noad[] = []
  for (let i = 0; i < size; i++) {
    if (i > 0 && !classic) noads.push(skip(glue(points(-1.5)), true))
    noads.push(prime(forms[0]))
  }
  return noads
}

/** A run of primes is one superscript, which a `^` after it continues. */
export function appendPrimes(p: Parser, first: Token): void {
  let count = primeCount(first)
  let t = p.nextNonSpace()
  for (; primeCount(t) * count > 0; t = p.nextNonSpace()) count += primeCount(t)
  // Pasted raised characters continue the superscript too, once they have been rewritten with a ^.
  if (t.category === Category.other && /[²³¹⁰ⁱ⁴-ⁿ]/.test(String.fromCodePoint(t.code))) {
    p.step(t)
    t = p.next()
  }
  const base = scriptBase(p, first, 'sup')
  const outer = p.open('math', superscriptStyle(p.style))
  const noads = primeNoads(p, count, first.offset)
  p.list.noads = noads
  if (t.category === Category.superscript) runArgument(p, t)
  else p.back(t)
  p.close(outer)
  base.sup = inOwnPaint(p, fieldOf(p, noads), base)
}
