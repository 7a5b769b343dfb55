// Function names such as \sin and \lim.
import { type Atom, AtomClass, kern, mathChar, mathList, type Space } from '@noad/core'
import { ALPHABETS } from '../../tex/fonts/alphabets.ts'
import { mathCode } from '../../tex/fonts/codes.ts'
import { tokenize } from '../../tex/kernel/lexer.ts'
import type { CommandSet, CommandTable } from '../../tex/kernel/library.ts'
import { readDelimited } from '../../tex/kernel/macros.ts'
import { type Command, mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, CLOSE, commandToken, type Token } from '../../tex/kernel/tokens.ts'
import { tokenNoads } from '../../tex/lists/math.ts'

/** In an operator's name these are text: class, family and slot. */
const NAME_CODES: Record<string, readonly [number, number, number]> = {
  "'": [0, 0, 0x27],
  '*': [0, 0, 0x2a],
  '.': [6, 1, 0x3a],
  '-': [0, 0, 0x2d],
  '/': [0, 0, 0x2f],
  ':': [6, 0, 0x3a],
}

export const NO_CENTERING: Space = kern(0)

export function appendOperator(p: Parser, t: Token, name: readonly Token[], takesLimits: boolean): void {
  p.state.beginGroup()
  p.change({ alphabet: ALPHABETS.textRoman, family: -1 })
  if (name.some(({ category }) => category !== Category.letter)) {
    for (const [character, [mathClass, family, slot]] of Object.entries(NAME_CODES)) {
      const code = character.charCodeAt(0)
      p.state.assign(`mathcode ${code}`, mathCode(mathClass, mathChar(family, slot, code)), false)
    }
  }
  const noads = tokenNoads(p, name, p.style)
  p.state.endGroup()
  noads.unshift(NO_CENTERING)
  p.appendAtom(AtomClass.op, mathList(noads), t.offset)
  if (takesLimits) return
  ;(p.list.noads.at(-1) as Atom).limits = 'nolimits'
  // amsmath lets no \limits move the scripts of a function name.
  const next = p.nextNonSpace()
  if (next.name !== '\\limits') p.back(next)
}

function namedOperator(spelling: string, takesLimits: boolean): Command {
  const tokens = tokenize(spelling)
  return mathCommand((p, t) => appendOperator(p, t, tokens, takesLimits))
}

/** Functions that are spelt as they are named, and the spellings of those that take limits. */
export function operatorTable(
  functions: readonly string[],
  withLimits: Readonly<Record<string, string>>,
): CommandTable {
  return {
    find(name) {
      if (Object.hasOwn(withLimits, name)) return namedOperator(withLimits[name], true)
      return functions.includes(name) ? namedOperator(name, false) : undefined
    },
    names: () => [...functions, ...Object.keys(withLimits)],
  }
}

const FUNCTIONS =
  'arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg ln log sec sin sinh tan tanh'.split(' ')

const WITH_LIMITS: Record<string, string> = {
  det: 'det',
  gcd: 'gcd',
  inf: 'inf',
  lim: 'lim',
  max: 'max',
  min: 'min',
  Pr: 'Pr',
  sup: 'sup',
  liminf: 'lim\\,inf',
  limsup: 'lim\\,sup',
}

export const operators: CommandSet = {
  commands: {
    buildrel: mathCommand((p, t) => {
      const over = readDelimited(p, t, [commandToken('\\over')])
      p.pushTokens([...tokenize('\\@buildrel{'), ...over, CLOSE])
    }),
  },
  macros: {
    stackrel: '\\relax\\mathrel{\\mathop{#2}\\limits^{#1}}',
    '@buildrel': '\\mathrel{\\mathop{\\kern0pt#2}\\limits^{#1}}',
    bmod: '\\nonscript\\mskip-\\medmuskip\\mkern5mu\\mathbin{\\mathrm{mod}}\\penalty900\\mkern5mu\\nonscript\\mskip-\\medmuskip',
    pmod: '\\pod{\\mathrm{mod}\\mkern6mu#1}',
    smallint: '\\mathop{\\textstyle\\int}\\limits',
  },
  table: operatorTable(FUNCTIONS, WITH_LIMITS),
}
