// Negations, and the symbols that LaTeX puts together from others.

import { type Atom, AtomClass, cramped, mathChar, mathList, type Noad } from '@noad/core'
import { mathCodeOf } from '../../tex/fonts/codes.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, CLOSE, commandToken, END_OF_INPUT, OPEN, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { appendCode } from '../../tex/lists/characters.ts'
import { argumentNoads, fieldOf } from '../../tex/lists/math.ts'
import { unicodeMathSymbol } from '../../tex/symbols/unicode.ts'
import { accentOf } from './accents.ts'
import { atomOf } from './build.ts'

const NEGATIONS: Record<string, string> = {
  '=': '\\neq',
  '<': '\\nless',
  '>': '\\ngtr',
  '\\gets': '\\nleftarrow',
  '\\simeq': '\\nsime',
  '\\equal': '\\ne',
  '\\le': '\\nleq',
  '\\ge': '\\ngeq',
  '\\greater': '\\ngtr',
  '\\lt': '\\nless',
  '\\gt': '\\ngtr',
}

const asOrdinary = (atom: Atom): Atom => ({ ...atom, class: AtomClass.ord })

/** The character that Unicode has for another with a slash through it. */
function negationOf(code: number): number | undefined {
  const composed = `${String.fromCodePoint(code)}\u0338`.normalize('NFC')
  return composed.length === 1 ? composed.charCodeAt(0) : undefined
}

const isSymbol = (name: string): boolean => unicodeMathSymbol(name.slice(1)) !== undefined

/** Lays a slash over some noads. A relation stays one, with the spaces that `\iff` has around it. */
function appendSlashed(p: Parser, t: Token, noads: readonly Noad[]): void {
  const slashed = (base: readonly Noad[]) => accentOf(p, [0x338, 'overlay'], fieldOf(p, base))
  const [relation, other] = noads.filter((noad) => noad.type === 'atom')
  if (other || relation?.class !== AtomClass.rel) {
    p.appendAtom(AtomClass.ord, slashed(relation && noads.length === 1 ? [asOrdinary(relation)] : noads), t.offset)
    return
  }
  const { nucleus, sub, sup } = relation
  const composed = nucleus?.type === 'char' && !sub && !sup ? negationOf(nucleus.unicode) : undefined
  for (const noad of noads) {
    if (noad !== relation) p.append(noad)
    else if (composed) appendCode(p, { ...mathCodeOf(p, composed), class: AtomClass.rel }, t.offset)
    else p.appendAtom(AtomClass.rel, mathList([atomOf(p, slashed([asOrdinary(relation)]))]), t.offset)
  }
}

/** unicode-math's `\not`: the font's own negated symbol where one has the name for it, else a slash laid over. */
const not = mathCommand((p, t) => {
  if (p.setup.profile.classic) {
    p.appendAtom(AtomClass.rel, mathChar(2, 0x36, 0x338), t.offset)
    return
  }
  const next = p.nextNonSpace()
  const isLast = next === END_OF_INPUT || next.category === Category.endGroup
  if (next.category !== Category.beginGroup && isLast) p.back(next)
  const tokens = isLast ? [] : next.category === Category.beginGroup ? p.readBalanced() : [next]
  const only = tokens.length === 1 ? tokens[0] : undefined
  const key = only ? showToken(only) : ''
  const composed = only?.category === Category.other ? `${key}\u0338`.normalize('NFC') : ''
  const named = only?.name ? [`\\not${key.slice(1)}`, `\\n${key.slice(1)}`].find(isSymbol) : undefined
  const negated = Object.hasOwn(NEGATIONS, key) ? NEGATIONS[key] : named
  if (negated) p.back(commandToken(negated, t.offset))
  else if (composed.length === 1) p.insert(composed)
  else {
    p.pushTokens(next.category === Category.beginGroup || isLast ? [OPEN, ...tokens, CLOSE] : tokens)
    appendSlashed(p, t, argumentNoads(p, t, cramped(p.style)))
  }
})

export const relations: CommandSet = {
  commands: { not },
  macros: {
    iff: '\\DOTSB\\;\\Longleftrightarrow\\;',
    colon: '\\nobreak\\mskip2mu\\mathpunct{}\\nonscript\\mkern-\\thinmuskip{:}\\mskip6mu plus1mu\\relax',
    joinrel: '\\mathrel{\\mkern-3mu}',
    relbar: '\\mathrel{\\smash-}',
    Relbar: '\\mathrel=',
    '|': '\\Vert',
  },
}
