import { AtomClass } from '@noad/core'

// The names of LaTeX, amssymb and the web that unicode-math's table has under another name, or not at all.

const LETTERS = ` alpha:𝛼 beta:𝛽 gamma:𝛾 delta:𝛿 epsilon:𝜖 varepsilon:𝜀 zeta:𝜁 eta:𝜂 theta:𝜃 vartheta:𝜗 iota:𝜄
 kappa:𝜅 varkappa:𝜘 lambda:𝜆 mu:𝜇 nu:𝜈 xi:𝜉 omicron:𝜊 pi:𝜋 varpi:𝜛 rho:𝜌 varrho:𝜚 sigma:𝜎 varsigma:𝜍 tau:𝜏
 upsilon:𝜐 phi:𝜙 varphi:𝜑 chi:𝜒 psi:𝜓 omega:𝜔 Alpha:𝛢 Beta:𝛣 Gamma:𝛤 Delta:𝛥 Epsilon:𝛦 Zeta:𝛧 Eta:𝛨 Theta:𝛩
 Iota:𝛪 Kappa:𝛫 Lambda:𝛬 Mu:𝛭 Nu:𝛮 Xi:𝛯 Omicron:𝛰 Pi:𝛱 Rho:𝛲 Sigma:𝛴 Tau:𝛵 Upsilon:𝛶 Phi:𝛷 Chi:𝛸 Psi:𝛹 Omega:𝛺
 thetasym:𝜗 digamma:ϝ Digamma:Ϝ varcoppa:ϙ hbar:ℏ eth:ð alef:ℵ alefsym:ℵ image:ℑ real:ℜ weierp:℘`

const ORD = ` emptyset:∅ empty:∅ lnot:¬ infin:∞ exist:∃ triangle:△ square:□ Box:□ blacksquare:■ Diamond:◊ lozenge:◊
 blacklozenge:⧫ circledR:® diagup:╱ diagdown:╲ backepsilon:϶ clubs:♣ diamonds:♢ hearts:♡ spades:♠
 yen:¥ mathyen:¥ mathsterling:£ degree:° varvdots:⋮ arrowvert:| Arrowvert:‖ bracevert:⎪ varGamma:𝛤 varDelta:𝛥
 varTheta:𝛩 varLambda:𝛬 varXi:𝛯 varPi:𝛱 varSigma:𝛴 varUpsilon:𝛶 varPhi:𝛷 varPsi:𝛹 varOmega:𝛺 mathbacktick:\`
 mathstraightquote:'`

const BIN = ` circ:∘ bullet:• bull:• diamond:⋄ bigcirc:○ land:∧ lor:∨ lhd:⊲ rhd:⊳ unlhd:⊴ unrhd:⊵ doublecap:⋒
 doublecup:⋓ centerdot:⬝ sdot:⋅ plusmn:± Dagger:‡ minuso:⦵ varbigtriangleup:△ varbigtriangledown:▽`

const REL = ` le:≤ ge:≥ neq:≠ lt:< gt:> to:→ gets:← owns:∋ isin:∈ notni:∌ sub:⊂ sube:⊆ supe:⊇ npreceq:⋠ nsucceq:⋡
 ntriangleleft:⋪ ntriangleright:⋫ doteqdot:≑ smallsmile:⌣ smallfrown:⌢ thicksim:∼ thickapprox:≈ shortmid:∣
 shortparallel:∥ nshortmid:∤ nshortparallel:∦ varpropto:∝ llless:⋘ gggtr:⋙ dashrightarrow:⇢ dasharrow:⇢
 dashleftarrow:⇠ circlearrowleft:↺ circlearrowright:↻ leadsto:⇝ restriction:↾ gvertneqq:≩ lvertneqq:≨
 ngeqslant:≱ nleqslant:≰ varsubsetneq:⊊ varsubsetneqq:⫋ varsupsetneq:⊋ varsupsetneqq:⫌ ratio:∶ coloneqq:≔
 Coloneqq:⩴ eqqcolon:≕ dblcolon:∷ coloncolon:∷ colonequals:≔ coloncolonequals:⩴ equalscolon:≕ minuscolon:∹
 darr:↓ dArr:⇓ Darr:⇓ uarr:↑ uArr:⇑ Uarr:⇑ larr:← lArr:⇐ Larr:⇐ rarr:→ rArr:⇒ Rarr:⇒ harr:↔ hArr:⇔ Harr:⇔
 lrarr:↔ lrArr:⇔ Lrarr:⇔ dbkarow:⤏ drbkarow:⤐ hksearow:⤥ hkswarow:⤦`

export const ALIASES: readonly (readonly [string, number])[] = [
  [LETTERS, 7],
  [ORD, AtomClass.ord],
  [BIN, AtomClass.bin],
  [REL, AtomClass.rel],
  [' lvert:| lVert:‖ lang:⟨ llbracket:⟦ {:{', AtomClass.open],
  [' rvert:| rVert:‖ rang:⟩ rrbracket:⟧ }:}', AtomClass.close],
  [' intop:∫ ointop:∮', AtomClass.op],
  [' ldotp:.', AtomClass.punct],
]
