// Other names for symbols, most of them Wikipedia's.

import { AtomClass } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { type SymbolTable, VARIABLE } from '../../../tex/symbols/table.ts'
import { symbolCommands } from '../../format/symbols.ts'
import { signCommand } from '../../format/text-symbols.ts'

const RELATIONS = ` isin:∈ notni:∌ sub:⊂ sube:⊆ supe:⊇ ratio:∶ coloncolon:∷ colonequals:≔ coloncolonequals:⩴
 equalscolon:≕ minuscolon:∹ darr:↓ dArr:⇓ Darr:⇓ uarr:↑ uArr:⇑ Uarr:⇑ larr:← lArr:⇐ Larr:⇐ rarr:→ rArr:⇒ Rarr:⇒
 harr:↔ hArr:⇔ Harr:⇔ lrarr:↔ lrArr:⇔ Lrarr:⇔`

const NAMES: SymbolTable = [
  [' thetasym:𝜗 varcoppa:ϙ alef:ℵ alefsym:ℵ image:ℑ real:ℜ weierp:℘', VARIABLE],
  [' empty:∅ infin:∞ exist:∃ clubs:♣ diamonds:♢ hearts:♡ spades:♠ varvdots:⋮', AtomClass.ord],
  [' bull:• sdot:⋅ plusmn:± Dagger:‡ minuso:⦵', AtomClass.bin],
  [RELATIONS, AtomClass.rel],
  [' lang:⟨ llbracket:⟦', AtomClass.open],
  [' rang:⟩ rrbracket:⟧', AtomClass.close],
]

const JOIN = '\\mathrel{\\mkern-1.2mu}'

export const symbols: CommandSet = {
  commands: { sect: signCommand('§', '\\mathsection') },
  macros: {
    N: '\\mathbb{N}',
    natnums: '\\mathbb{N}',
    Z: '\\mathbb{Z}',
    R: '\\mathbb{R}',
    reals: '\\mathbb{R}',
    Reals: '\\mathbb{R}',
    Complex: '\\mathbb{C}',
    cnums: '\\mathbb{C}',
    colonminus: `\\vcentcolon${JOIN}\\mathrel-`,
    coloncolonminus: `\\dblcolon${JOIN}\\mathrel-`,
    minuscoloncolon: '\\Eqcolon',
    equalscoloncolon: '\\Eqqcolon',
    coloncolonapprox: '\\Colonapprox',
    coloncolonsim: '\\Colonsim',
    simcoloncolon: `\\sim${JOIN}\\dblcolon`,
    approxcoloncolon: `\\approx${JOIN}\\dblcolon`,
    KaTeX: '\\text{K\\kern-.17em\\raise.205em\\hbox{$\\scriptstyle\\text{A}$}\\kern-.15em\\TeX}',
  },
  table: symbolCommands(NAMES),
}
