// Negations, and the symbols that LaTeX puts together from others.

import { AtomClass, mathChar } from '@noad/core'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { mathCommand } from '../../tex/kernel/meanings.ts'
import { Category, CLOSE, commandToken, END_OF_INPUT, OPEN, showToken } from '../../tex/kernel/tokens.ts'
import { unicodeMathSymbol } from '../../tex/symbols/unicode.ts'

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

const isSymbol = (name: string): boolean => unicodeMathSymbol(name.slice(1)) !== undefined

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
  else p.pushTokens([commandToken('\\notaccent', t.offset), ...(tokens.length > 0 ? tokens : [OPEN, CLOSE])])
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
