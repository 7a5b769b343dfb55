// Where classic LaTeX with amssymb finds each symbol, in hexadecimal.

/** Class, family and slot, as after `\mathchar`. */
export const CLASSIC_CHARACTERS: string = `
 Bbbk:057C Box:0403 Bumpeq:346D Cap:2465 Cup:2464 Delta:7001 Diamond:0406 Doteq:342B Finv:0560 Game:0561 Gamma:7000
 Im:023D Lambda:7003 Leftarrow:3228 Leftrightarrow:322C Lleftarrow:3457 Lsh:341E Omega:700A Phi:7008 Pi:7005 Psi:7009
 Re:023C Rightarrow:3229 Rrightarrow:3456 Rsh:341F Sigma:7006 Subset:3462 Supset:3463 Theta:7002 Upsilon:7007
 Vdash:340D Vvdash:340E Xi:7004 aleph:0240 alpha:010B amalg:2271 angle:045C approx:3219 approxeq:3575 ast:2203
 asymp:3210 backepsilon:357F backprime:0438 backsim:3476 backsimeq:3477 barwedge:245A because:342A beta:010C
 beth:0569 between:3447 bigcirc:220D bigstar:0446 bigtriangledown:2235 bigtriangleup:2234 blacklozenge:0407
 blacksquare:0404 blacktriangle:044E blacktriangledown:0448 blacktriangleleft:344A blacktriangleright:3449 bot:023F
 boxdot:2400 boxminus:240C boxplus:2401 boxtimes:2402 bullet:220F bumpeq:346C cap:225C cdot:2201 cdotp:6201
 centerdot:2405 chi:011F circ:220E circeq:3424 circlearrowleft:3409 circlearrowright:3408 circledS:0473
 circledast:247E circledcirc:247D circleddash:247F clubsuit:027C complement:047B cup:225B curlyeqprec:3432
 curlyeqsucc:3433 curlyvee:2467 curlywedge:2466 curvearrowleft:3578 curvearrowright:3579 dagger:2279 daleth:056B
 dashv:3261 ddagger:227A delta:010E diagdown:051F diagup:051E diamond:2205 diamondsuit:027D digamma:057A div:2204
 divideontimes:253E doteqdot:342B dotplus:2475 doublebarwedge:245B doublecap:2465 doublecup:2464 downdownarrows:3415
 downharpoonleft:3419 downharpoonright:3417 ell:0160 emptyset:023B epsilon:010F eqcirc:3450 eqsim:3568
 eqslantgtr:3431 eqslantless:3430 equiv:3211 eta:0111 eth:0567 exists:0239 fallingdotseq:343B flat:015B forall:0238
 frown:315F gamma:010D ge:3215 geq:3215 geqq:343D geqslant:343E gets:3220 gg:321D ggg:346F gggtr:346F gimel:056A
 gnapprox:351B gneq:350D gneqq:3509 gnsim:3513 gtrapprox:3427 gtrdot:256D gtreqless:3452 gtreqqless:3454 gtrless:343F
 gtrsim:3426 gvertneqq:3501 hbar:057E heartsuit:027E hslash:057D imath:017B in:3232 infty:0231 intercal:247C
 intop:1352 iota:0113 jmath:017C kappa:0114 lambda:0115 land:225E ldotp:613A le:3214 leadsto:3420 leftarrow:3220
 leftarrowtail:341B leftharpoondown:3129 leftharpoonup:3128 leftleftarrows:3412 leftrightarrow:3224
 leftrightarrows:341C leftrightharpoons:340B leftrightsquigarrow:3421 leftthreetimes:2468 leq:3214 leqq:3435
 leqslant:3436 lessapprox:342F lessdot:256C lesseqgtr:3451 lesseqqgtr:3453 lessgtr:3437 lesssim:342E lhd:2443 ll:321C
 lll:346E llless:346E lnapprox:351A lneq:350C lneqq:3508 lnot:023A lnsim:3512 looparrowleft:3422 looparrowright:3423
 lor:225F lozenge:0406 ltimes:256E lvertneqq:3500 mathdollar:0024 mathparagraph:027B mathsection:0278
 measuredangle:045D mho:0566 mid:326A mp:2207 mu:0116 multimap:3428 nLeftarrow:353A nLeftrightarrow:353C
 nRightarrow:353B nVDash:3533 nVdash:3531 nabla:0272 natural:015C ncong:351D nearrow:3225 neg:023A nexists:0540
 ngeq:3503 ngeqq:3515 ngeqslant:350B ngtr:3505 ni:3233 nleftarrow:3538 nleftrightarrow:353D nleq:3502 nleqq:3514
 nleqslant:350A nless:3504 nmid:352D nparallel:352C nprec:3506 npreceq:350E nrightarrow:3539 nshortmid:352E
 nshortparallel:352F nsim:351C nsubseteq:352A nsubseteqq:3522 nsucc:3507 nsucceq:350F nsupseteq:352B nsupseteqq:3523
 ntriangleleft:3536 ntrianglelefteq:3535 ntriangleright:3537 ntrianglerighteq:3534 nu:0117 nvDash:3532 nvdash:3530
 nwarrow:322D odot:220C ointop:1348 omega:0121 ominus:2209 oplus:2208 oslash:220B otimes:220A owns:3233 parallel:326B
 partial:0140 perp:323F phi:011E pi:0119 pitchfork:3474 pm:2206 prec:321E precapprox:3577 preccurlyeq:3434
 preceq:3216 precnapprox:3518 precneqq:3516 precnsim:3510 precsim:342D prime:0230 propto:322F psi:0120
 restriction:3416 rhd:2442 rho:011A rightarrow:3221 rightarrowtail:341A rightharpoondown:312B rightharpoonup:312A
 rightleftarrows:341D rightleftharpoons:340A rightrightarrows:3413 rightsquigarrow:3420 rightthreetimes:2469
 risingdotseq:343A rtimes:256F searrow:3226 setminus:226E sharp:015D shortmid:3570 shortparallel:3571 sigma:011B
 sim:3218 simeq:3227 smallfrown:3461 smallint:1273 smallsetminus:2572 smallsmile:3460 smile:315E spadesuit:027F
 sphericalangle:045E sqcap:2275 sqcup:2274 sqsubset:3440 sqsubseteq:3276 sqsupset:3441 sqsupseteq:3277 square:0403
 star:213F subset:321A subseteq:3212 subseteqq:346A subsetneq:3528 subsetneqq:3524 succ:321F succapprox:3576
 succcurlyeq:343C succeq:3217 succnapprox:3519 succneqq:3517 succnsim:3511 succsim:3425 supset:321B supseteq:3213
 supseteqq:346B supsetneq:3529 supsetneqq:3525 swarrow:322E tau:011C therefore:3429 theta:0112 thickapprox:3574
 thicksim:3573 times:2202 to:3221 top:023E triangle:0234 triangledown:044F triangleleft:212F trianglelefteq:3445
 triangleq:342C triangleright:212E trianglerighteq:3444 twoheadleftarrow:3411 twoheadrightarrow:3410 unlhd:2445
 unrhd:2444 upharpoonleft:3418 upharpoonright:3416 uplus:225D upsilon:011D upuparrows:3414 vDash:340F varDelta:0101
 varGamma:0100 varLambda:0103 varOmega:010A varPhi:0108 varPi:0105 varPsi:0109 varSigma:0106 varTheta:0102
 varUpsilon:0107 varXi:0104 varbigtriangledown:2235 varbigtriangleup:2234 varepsilon:0122 varkappa:057B
 varnothing:053F varphi:0127 varpi:0124 varpropto:345F varrho:0125 varsigma:0126 varsubsetneq:3520 varsubsetneqq:3526
 varsupsetneq:3521 varsupsetneqq:3527 vartheta:0123 vartriangle:344D vartriangleleft:3443 vartriangleright:3442
 vdash:3260 vee:225F veebar:2459 wedge:225E wp:017D wr:226F xi:0118 zeta:0110 sum:1350 prod:1351 coprod:1360
 bigcap:1354 bigcup:1353 bigodot:134A bigoplus:134C bigotimes:134E bigsqcup:1346 biguplus:1355 bigvee:1357
 bigwedge:1356 int:1352 oint:1348 checkmark:0458 circledR:0472 maltese:047A yen:0455 lt:313C gt:313E`

/** Class, then family and slot of the small and the large form, as after `\delimiter`. */
export const CLASSIC_DELIMITERS: string = `
 Arrowvert:026B33D Downarrow:322B37F Uparrow:322A37E Updownarrow:326D377 Vert:026B30D arrowvert:026A33C
 backslash:026E30F bracevert:033E33E downarrow:3223379 lVert:426B30D langle:426830A lbrace:4266308 lceil:4264306
 lfloor:4262304 lgroup:433A33A llcorner:4478478 lmoustache:437A340 lrcorner:5479479 lvert:426A30C rVert:526B30D
 rangle:526930B rbrace:5267309 rceil:5265307 rfloor:5263305 rgroup:533B33B rmoustache:537B341 rvert:526A30C
 ulcorner:4470470 uparrow:3222378 updownarrow:326C33F urcorner:5471471 vert:026A30C lbrack:405B302 rbrack:505D303`
