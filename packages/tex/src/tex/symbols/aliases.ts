// The characters of the symbols that have a slot in the TFM fonts, where unicode-math's table has another name or none.
import { AtomClass } from '@noad/core'
import { type SymbolTable, VARIABLE } from './table.ts'

const LETTERS = ` alpha:𝛼 beta:𝛽 gamma:𝛾 delta:𝛿 epsilon:𝜖 varepsilon:𝜀 zeta:𝜁 eta:𝜂 theta:𝜃 vartheta:𝜗 iota:𝜄
 kappa:𝜅 lambda:𝜆 mu:𝜇 nu:𝜈 xi:𝜉 pi:𝜋 varpi:𝜛 rho:𝜌 varrho:𝜚 sigma:𝜎 varsigma:𝜍 tau:𝜏 upsilon:𝜐 phi:𝜙 varphi:𝜑
 chi:𝜒 psi:𝜓 omega:𝜔 Gamma:𝛤 Delta:𝛥 Theta:𝛩 Lambda:𝛬 Xi:𝛯 Pi:𝛱 Sigma:𝛴 Upsilon:𝛶 Phi:𝛷 Psi:𝛹 Omega:𝛺 hbar:ℏ`

export const LATEX_ALIASES: SymbolTable = [
  [LETTERS, VARIABLE],
  [' emptyset:∅ lnot:¬ triangle:△ arrowvert:| Arrowvert:‖ bracevert:⎪', AtomClass.ord],
  [' circ:∘ bullet:• diamond:⋄ bigcirc:○ land:∧ lor:∨ varbigtriangleup:△ varbigtriangledown:▽', AtomClass.bin],
  [' le:≤ ge:≥ neq:≠ lt:< gt:> to:→ gets:← owns:∋', AtomClass.rel],
  [' {:{', AtomClass.open],
  [' }:}', AtomClass.close],
  [' intop:∫ ointop:∮', AtomClass.op],
  [' ldotp:.', AtomClass.punct],
]

const AMS_ORD = ` square:□ Box:□ blacksquare:■ Diamond:◊ lozenge:◊ blacklozenge:⧫ circledR:® diagup:╱ diagdown:╲
 backepsilon:϶ yen:¥`

const AMS_REL = ` npreceq:⋠ nsucceq:⋡ ntriangleleft:⋪ ntriangleright:⋫ doteqdot:≑ smallsmile:⌣ smallfrown:⌢ thicksim:∼
 thickapprox:≈ shortmid:∣ shortparallel:∥ nshortmid:∤ nshortparallel:∦ varpropto:∝ llless:⋘ gggtr:⋙ dashrightarrow:⇢
 dasharrow:⇢ dashleftarrow:⇠ circlearrowleft:↺ circlearrowright:↻ leadsto:⇝ restriction:↾ gvertneqq:≩ lvertneqq:≨
 ngeqslant:≱ nleqslant:≰ varsubsetneq:⊊ varsubsetneqq:⫋ varsupsetneq:⊋ varsupsetneqq:⫌`

export const AMSSYMB_ALIASES: SymbolTable = [
  [' varkappa:𝜘 digamma:ϝ eth:ð', VARIABLE],
  [AMS_ORD, AtomClass.ord],
  [' lhd:⊲ rhd:⊳ unlhd:⊴ unrhd:⊵ doublecap:⋒ doublecup:⋓ centerdot:⬝', AtomClass.bin],
  [AMS_REL, AtomClass.rel],
]

const SLANTED_GREEK = ` varGamma:𝛤 varDelta:𝛥 varTheta:𝛩 varLambda:𝛬 varXi:𝛯 varPi:𝛱 varSigma:𝛴 varUpsilon:𝛶 varPhi:𝛷
 varPsi:𝛹 varOmega:𝛺`

export const AMSMATH_ALIASES: SymbolTable = [
  [SLANTED_GREEK, AtomClass.ord],
  [' lvert:| lVert:‖', AtomClass.open],
  [' rvert:| rVert:‖', AtomClass.close],
]
