// Written by scripts/unicode-math.ts. The names and classes are those of the unicode-math package
// (Will Robertson and others), which has them from Barbara Beeton's STIX table.

export const ORD: string = `
 mathoctothorpe:# mathdollar:$ mathpercent:% mathampersand:& mathperiod:. mathslash:/ mathquestion:? mathatsign:@
 backslash:\\ mathsterling:£ mathyen:¥ mathsection:§ neg:¬ mathparagraph:¶ Zbar:Ƶ upbackepsilon:϶ horizbar:―
 twolowline:‗ enleadertwodots:‥ unicodeellipsis:… prime:′ dprime:″ trprime:‴ backprime:‵ backdprime:‶ backtrprime:‷
 caretinsert:‸ Exclam:‼ hyphenbullet:⁃ Question:⁇ qprime:⁗ euro:€ enclosecircle:⃝ enclosesquare:⃞ enclosediamond:⃟
 enclosetriangle:⃤ Eulerconst:ℇ Planckconst:ℎ mho:℧ Finv:Ⅎ Bbbpi:ℼ Game:⅁ sansLturned:⅂ sansLmirrored:⅃ Yup:⅄
 mitBbbD:ⅅ mitBbbd:ⅆ mitBbbe:ⅇ mitBbbi:ⅈ mitBbbj:ⅉ PropertyLine:⅊ updownarrowbar:↨ linefeed:↴ carriagereturn:↵
 barovernorthwestarrow:↸ barleftarrowrightarrowbar:↹ acwopencirclearrow:↺ cwopencirclearrow:↻ nHuparrow:⇞
 nHdownarrow:⇟ leftdasharrow:⇠ updasharrow:⇡ rightdasharrow:⇢ downdasharrow:⇣ leftwhitearrow:⇦ upwhitearrow:⇧
 rightwhitearrow:⇨ downwhitearrow:⇩ whitearrowupfrombar:⇪ forall:∀ complement:∁ exists:∃ nexists:∄ varnothing:∅
 increment:∆ QED:∎ surd:√ infty:∞ rightangle:∟ angle:∠ measuredangle:∡ sphericalangle:∢ therefore:∴ because:∵
 sinewave:∿ top:⊤ bot:⊥ hermitmatrix:⊹ measuredrightangle:⊾ varlrtriangle:⊿ unicodecdots:⋯ diameter:⌀ house:⌂ invnot:⌐
 sqlozenge:⌑ profline:⌒ profsurf:⌓ viewdata:⌗ turnednot:⌙ inttop:⌠ intbottom:⌡ varhexagonlrbonds:⌬ conictaper:⌲
 topbot:⌶ APLnotbackslash:⍀ APLboxupcaret:⍓ APLboxquestion:⍰ rangledownzigzagarrow:⍼ hexagon:⎔ lparenuend:⎛
 lparenextender:⎜ lparenlend:⎝ rparenuend:⎞ rparenextender:⎟ rparenlend:⎠ lbrackuend:⎡ lbrackextender:⎢ lbracklend:⎣
 rbrackuend:⎤ rbrackextender:⎥ rbracklend:⎦ lbraceuend:⎧ lbracemid:⎨ lbracelend:⎩ vbraceextender:⎪ rbraceuend:⎫
 rbracemid:⎬ rbracelend:⎭ intextender:⎮ harrowextender:⎯ sumtop:⎲ sumbottom:⎳ bbrktbrk:⎶ sqrtbottom:⎷ lvboxline:⎸
 rvboxline:⎹ varcarriagereturn:⏎ obrbrak:⏠ ubrbrak:⏡ trapezium:⏢ benzenr:⏣ strns:⏤ fltns:⏥ accurrent:⏦ elinters:⏧
 blanksymbol:␢ mathvisiblespace:␣ bdtriplevdash:┆ blockuphalf:▀ blocklowhalf:▄ blockfull:█ blocklefthalf:▌
 blockrighthalf:▐ blockqtrshaded:░ blockhalfshaded:▒ blockthreeqtrshaded:▓ mdlgblksquare:■ mdlgwhtsquare:□ squoval:▢
 blackinwhitesquare:▣ squarehfill:▤ squarevfill:▥ squarehvfill:▦ squarenwsefill:▧ squareneswfill:▨ squarecrossfill:▩
 smblksquare:▪ smwhtsquare:▫ hrectangleblack:▬ hrectangle:▭ vrectangleblack:▮ vrectangle:▯ parallelogramblack:▰
 parallelogram:▱ bigblacktriangleup:▲ blacktriangle:▴ blacktriangleright:▶ smallblacktriangleright:▸
 smalltriangleright:▹ blackpointerright:► whitepointerright:▻ bigblacktriangledown:▼ bigtriangledown:▽
 blacktriangledown:▾ triangledown:▿ blacktriangleleft:◀ smallblacktriangleleft:◂ smalltriangleleft:◃
 blackpointerleft:◄ whitepointerleft:◅ mdlgblkdiamond:◆ mdlgwhtdiamond:◇ blackinwhitediamond:◈ fisheye:◉
 mdlgwhtlozenge:◊ dottedcircle:◌ circlevertfill:◍ bullseye:◎ mdlgblkcircle:● circlelefthalfblack:◐
 circlerighthalfblack:◑ circlebottomhalfblack:◒ circletophalfblack:◓ circleurquadblack:◔ blackcircleulquadwhite:◕
 blacklefthalfcircle:◖ blackrighthalfcircle:◗ inversebullet:◘ inversewhitecircle:◙ invwhiteupperhalfcircle:◚
 invwhitelowerhalfcircle:◛ ularc:◜ urarc:◝ lrarc:◞ llarc:◟ topsemicircle:◠ botsemicircle:◡ lrblacktriangle:◢
 llblacktriangle:◣ ulblacktriangle:◤ urblacktriangle:◥ smwhtcircle:◦ squareleftblack:◧ squarerightblack:◨
 squareulblack:◩ squarelrblack:◪ trianglecdot:◬ triangleleftblack:◭ trianglerightblack:◮ lgwhtcircle:◯ squareulquad:◰
 squarellquad:◱ squarelrquad:◲ squareurquad:◳ circleulquad:◴ circlellquad:◵ circlelrquad:◶ circleurquad:◷ ultriangle:◸
 urtriangle:◹ lltriangle:◺ mdwhtsquare:◻ mdblksquare:◼ mdsmwhtsquare:◽ mdsmblksquare:◾ lrtriangle:◿ bigstar:★
 bigwhitestar:☆ astrosun:☉ danger:☡ blacksmiley:☻ sun:☼ rightmoon:☽ leftmoon:☾ female:♀ male:♂ spadesuit:♠ heartsuit:♡
 diamondsuit:♢ clubsuit:♣ varspadesuit:♤ varheartsuit:♥ vardiamondsuit:♦ varclubsuit:♧ quarternote:♩ eighthnote:♪
 twonotes:♫ flat:♭ natural:♮ sharp:♯ acidfree:♾ dicei:⚀ diceii:⚁ diceiii:⚂ diceiv:⚃ dicev:⚄ dicevi:⚅ circledrightdot:⚆
 circledtwodots:⚇ blackcircledrightdot:⚈ blackcircledtwodots:⚉ Hermaphrodite:⚥ mdwhtcircle:⚪ mdblkcircle:⚫
 mdsmwhtcircle:⚬ neuter:⚲ checkmark:✓ maltese:✠ circledstar:✪ varstar:✶ dingasterisk:✽ draftingarrow:➛ threedangle:⟀
 whiteinwhitetriangle:⟁ subsetcirc:⟃ supsetcirc:⟄ diamondcdot:⟐ rdiagovfdiag:⤫ fdiagovrdiag:⤬ seovnearrow:⤭
 neovsearrow:⤮ fdiagovnearrow:⤯ rdiagovsearrow:⤰ neovnwarrow:⤱ nwovnearrow:⤲ uprightcurvearrow:⤴
 downrightcurvedarrow:⤵ mdsmblkcircle:⦁ fourvdots:⦙ vzigzag:⦚ measuredangleleft:⦛ rightanglesqr:⦜ rightanglemdot:⦝
 angles:⦞ angdnr:⦟ gtlpar:⦠ sphericalangleup:⦡ turnangle:⦢ revangle:⦣ angleubar:⦤ revangleubar:⦥ wideangledown:⦦
 wideangleup:⦧ measanglerutone:⦨ measanglelutonw:⦩ measanglerdtose:⦪ measangleldtosw:⦫ measangleurtone:⦬
 measangleultonw:⦭ measangledrtose:⦮ measangledltosw:⦯ revemptyset:⦰ emptysetobar:⦱ emptysetocirc:⦲ emptysetoarr:⦳
 emptysetoarrl:⦴ obot:⦺ olcross:⦻ odotslashdot:⦼ uparrowoncircle:⦽ circledwhitebullet:⦾ circledbullet:⦿ cirscir:⧂
 cirE:⧃ boxonbox:⧉ triangleodot:⧊ triangleubar:⧋ triangles:⧌ iinfin:⧜ tieinfty:⧝ nvinfty:⧞ laplac:⧠ thermod:⧧
 downtriangleleftblack:⧨ downtrianglerightblack:⧩ blackdiamonddownarrow:⧪ circledownarrow:⧬ blackcircledownarrow:⧭
 errbarsquare:⧮ errbarblacksquare:⧯ errbardiamond:⧰ errbarblackdiamond:⧱ errbarcircle:⧲ errbarblackcircle:⧳ perps:⫡
 topcir:⫱ squaretopblack:⬒ squarebotblack:⬓ squareurblack:⬔ squarellblack:⬕ diamondleftblack:⬖ diamondrightblack:⬗
 diamondtopblack:⬘ diamondbotblack:⬙ dottedsquare:⬚ lgblksquare:⬛ lgwhtsquare:⬜ vysmblksquare:⬝ vysmwhtsquare:⬞
 pentagonblack:⬟ pentagon:⬠ varhexagon:⬡ varhexagonblack:⬢ hexagonblack:⬣ lgblkcircle:⬤ mdblkdiamond:⬥ mdwhtdiamond:⬦
 mdblklozenge:⬧ mdwhtlozenge:⬨ smblkdiamond:⬩ smblklozenge:⬪ smwhtlozenge:⬫ blkhorzoval:⬬ whthorzoval:⬭ blkvertoval:⬮
 whtvertoval:⬯ medwhitestar:⭐ medblackstar:⭑ smwhitestar:⭒ rightpentagonblack:⭓ rightpentagon:⭔ postalmark:〒 hzigzag:〰
 mbfzero:𝟎 mbfone:𝟏 mbftwo:𝟐 mbfthree:𝟑 mbffour:𝟒 mbffive:𝟓 mbfsix:𝟔 mbfseven:𝟕 mbfeight:𝟖 mbfnine:𝟗
 Bbbzero:𝟘 Bbbone:𝟙 Bbbtwo:𝟚 Bbbthree:𝟛 Bbbfour:𝟜 Bbbfive:𝟝 Bbbsix:𝟞 Bbbseven:𝟟 Bbbeight:𝟠 Bbbnine:𝟡
 msanszero:𝟢 msansone:𝟣 msanstwo:𝟤 msansthree:𝟥 msansfour:𝟦 msansfive:𝟧 msanssix:𝟨 msansseven:𝟩 msanseight:𝟪
 msansnine:𝟫 mbfsanszero:𝟬 mbfsansone:𝟭 mbfsanstwo:𝟮 mbfsansthree:𝟯 mbfsansfour:𝟰 mbfsansfive:𝟱 mbfsanssix:𝟲
 mbfsansseven:𝟳 mbfsanseight:𝟴 mbfsansnine:𝟵 mttzero:𝟶 mttone:𝟷 mtttwo:𝟸 mttthree:𝟹 mttfour:𝟺 mttfive:𝟻
 mttsix:𝟼 mttseven:𝟽 mtteight:𝟾 mttnine:𝟿`

export const OP: string = `
 Bbbsum:⅀ prod:∏ coprod:∐ sum:∑ int:∫ iint:∬ iiint:∭ oint:∮ oiint:∯ oiiint:∰ intclockwise:∱ varointclockwise:∲
 ointctrclockwise:∳ bigwedge:⋀ bigvee:⋁ bigcap:⋂ bigcup:⋃ leftouterjoin:⟕ rightouterjoin:⟖ fullouterjoin:⟗ bigbot:⟘
 bigtop:⟙ xsol:⧸ xbsol:⧹ bigodot:⨀ bigoplus:⨁ bigotimes:⨂ bigcupdot:⨃ biguplus:⨄ bigsqcap:⨅ bigsqcup:⨆ conjquant:⨇
 disjquant:⨈ bigtimes:⨉ modtwosum:⨊ sumint:⨋ iiiint:⨌ intbar:⨍ intBar:⨎ fint:⨏ cirfnint:⨐ awint:⨑ rppolint:⨒
 scpolint:⨓ npolint:⨔ pointint:⨕ sqint:⨖ intlarhk:⨗ intx:⨘ intcap:⨙ intcup:⨚ upint:⨛ lowint:⨜ Join:⨝ bigtriangleleft:⨞
 zcmp:⨟ zpipe:⨠ zproject:⨡ biginterleave:⫼ bigtalloblong:⫿ arabicmaj:𞻰 arabichad:𞻱`

export const BIN: string = `
 mathplus:+ pm:± cdotp:· times:× div:÷ dagger:† ddagger:‡ smblkcircle:• tieconcat:⁀ fracslash:⁄ upand:⅋ minus:− mp:∓
 dotplus:∔ divslash:∕ smallsetminus:∖ ast:∗ vysmwhtcircle:∘ vysmblkcircle:∙ wedge:∧ vee:∨ cap:∩ cup:∪ dotminus:∸
 invlazys:∾ wr:≀ cupleftarrow:⊌ cupdot:⊍ uplus:⊎ sqcap:⊓ sqcup:⊔ oplus:⊕ ominus:⊖ otimes:⊗ oslash:⊘ odot:⊙
 circledcirc:⊚ circledast:⊛ circledequal:⊜ circleddash:⊝ boxplus:⊞ boxminus:⊟ boxtimes:⊠ boxdot:⊡ intercal:⊺ veebar:⊻
 barwedge:⊼ barvee:⊽ smwhtdiamond:⋄ cdot:⋅ star:⋆ divideontimes:⋇ ltimes:⋉ rtimes:⋊ leftthreetimes:⋋ rightthreetimes:⋌
 curlyvee:⋎ curlywedge:⋏ Cap:⋒ Cup:⋓ varbarwedge:⌅ vardoublebarwedge:⌆ obar:⌽ bigtriangleup:△ triangleright:▷
 triangleleft:◁ mdlgwhtcircle:○ boxbar:◫ veedot:⟇ wedgedot:⟑ lozengeminus:⟠ concavediamond:⟡ concavediamondtickleft:⟢
 concavediamondtickright:⟣ whitesquaretickleft:⟤ whitesquaretickright:⟥ circlehbar:⦵ circledvert:⦶ circledparallel:⦷
 obslash:⦸ operp:⦹ olessthan:⧀ ogreaterthan:⧁ boxdiag:⧄ boxbslash:⧅ boxast:⧆ boxcircle:⧇ boxbox:⧈ triangleserifs:⧍
 hourglass:⧖ blackhourglass:⧗ shuffle:⧢ mdlgblklozenge:⧫ setminus:⧵ dsol:⧶ rsolbar:⧷ doubleplus:⧺ tripleplus:⧻ tplus:⧾
 tminus:⧿ ringplus:⨢ plushat:⨣ simplus:⨤ plusdot:⨥ plussim:⨦ plussubtwo:⨧ plustrif:⨨ commaminus:⨩ minusdot:⨪
 minusfdots:⨫ minusrdots:⨬ opluslhrim:⨭ oplusrhrim:⨮ vectimes:⨯ dottimes:⨰ timesbar:⨱ btimes:⨲ smashtimes:⨳
 otimeslhrim:⨴ otimesrhrim:⨵ otimeshat:⨶ Otimes:⨷ odiv:⨸ triangleplus:⨹ triangleminus:⨺ triangletimes:⨻ intprod:⨼
 intprodr:⨽ fcmp:⨾ amalg:⨿ capdot:⩀ uminus:⩁ barcup:⩂ barcap:⩃ capwedge:⩄ cupvee:⩅ cupovercap:⩆ capovercup:⩇
 cupbarcap:⩈ capbarcup:⩉ twocups:⩊ twocaps:⩋ closedvarcup:⩌ closedvarcap:⩍ Sqcap:⩎ Sqcup:⩏ closedvarcupsmashprod:⩐
 wedgeodot:⩑ veeodot:⩒ Wedge:⩓ Vee:⩔ wedgeonwedge:⩕ veeonvee:⩖ bigslopedvee:⩗ bigslopedwedge:⩘ wedgemidvert:⩚
 veemidvert:⩛ midbarwedge:⩜ midbarvee:⩝ doublebarwedge:⩞ wedgebar:⩟ wedgedoublebar:⩠ varveebar:⩡ doublebarvee:⩢
 veedoublebar:⩣ dsub:⩤ rsub:⩥ eqqplus:⩱ pluseqq:⩲ interleave:⫴ nhVvert:⫵ threedotcolon:⫶ trslash:⫻ sslash:⫽
 talloblong:⫾`

export const REL: string = `
 less:< equal:= greater:> closure:⁐ leftarrow:← uparrow:↑ rightarrow:→ downarrow:↓ leftrightarrow:↔ updownarrow:↕
 nwarrow:↖ nearrow:↗ searrow:↘ swarrow:↙ nleftarrow:↚ nrightarrow:↛ leftwavearrow:↜ rightwavearrow:↝
 twoheadleftarrow:↞ twoheaduparrow:↟ twoheadrightarrow:↠ twoheaddownarrow:↡ leftarrowtail:↢ rightarrowtail:↣
 mapsfrom:↤ mapsup:↥ mapsto:↦ mapsdown:↧ hookleftarrow:↩ hookrightarrow:↪ looparrowleft:↫ looparrowright:↬
 leftrightsquigarrow:↭ nleftrightarrow:↮ downzigzagarrow:↯ Lsh:↰ Rsh:↱ Ldsh:↲ Rdsh:↳ curvearrowleft:↶
 curvearrowright:↷ leftharpoonup:↼ leftharpoondown:↽ upharpoonright:↾ upharpoonleft:↿ rightharpoonup:⇀
 rightharpoondown:⇁ downharpoonright:⇂ downharpoonleft:⇃ rightleftarrows:⇄ updownarrows:⇅ leftrightarrows:⇆
 leftleftarrows:⇇ upuparrows:⇈ rightrightarrows:⇉ downdownarrows:⇊ leftrightharpoons:⇋ rightleftharpoons:⇌
 nLeftarrow:⇍ nLeftrightarrow:⇎ nRightarrow:⇏ Leftarrow:⇐ Uparrow:⇑ Rightarrow:⇒ Downarrow:⇓ Leftrightarrow:⇔
 Updownarrow:⇕ Nwarrow:⇖ Nearrow:⇗ Searrow:⇘ Swarrow:⇙ Lleftarrow:⇚ Rrightarrow:⇛ leftsquigarrow:⇜ rightsquigarrow:⇝
 barleftarrow:⇤ rightarrowbar:⇥ circleonrightarrow:⇴ downuparrows:⇵ rightthreearrows:⇶ nvleftarrow:⇷ nvrightarrow:⇸
 nvleftrightarrow:⇹ nVleftarrow:⇺ nVrightarrow:⇻ nVleftrightarrow:⇼ leftarrowtriangle:⇽ rightarrowtriangle:⇾
 leftrightarrowtriangle:⇿ in:∈ notin:∉ smallin:∊ ni:∋ nni:∌ smallni:∍ propto:∝ mid:∣ nmid:∤ parallel:∥ nparallel:∦
 mathratio:∶ Colon:∷ dashcolon:∹ dotsminusdots:∺ kernelcontraction:∻ sim:∼ backsim:∽ nsim:≁ eqsim:≂ simeq:≃ nsime:≄
 sime:≃ nsimeq:≄ cong:≅ simneqq:≆ ncong:≇ approx:≈ napprox:≉ approxeq:≊ approxident:≋ backcong:≌ asymp:≍ Bumpeq:≎
 bumpeq:≏ doteq:≐ Doteq:≑ fallingdotseq:≒ risingdotseq:≓ coloneq:≔ eqcolon:≕ eqcirc:≖ circeq:≗ arceq:≘ wedgeq:≙
 veeeq:≚ stareq:≛ triangleq:≜ eqdef:≝ measeq:≞ questeq:≟ ne:≠ equiv:≡ nequiv:≢ Equiv:≣ leq:≤ geq:≥ leqq:≦ geqq:≧
 lneqq:≨ gneqq:≩ ll:≪ gg:≫ between:≬ nasymp:≭ nless:≮ ngtr:≯ nleq:≰ ngeq:≱ lesssim:≲ gtrsim:≳ nlesssim:≴ ngtrsim:≵
 lessgtr:≶ gtrless:≷ nlessgtr:≸ ngtrless:≹ prec:≺ succ:≻ preccurlyeq:≼ succcurlyeq:≽ precsim:≾ succsim:≿ nprec:⊀
 nsucc:⊁ subset:⊂ supset:⊃ nsubset:⊄ nsupset:⊅ subseteq:⊆ supseteq:⊇ nsubseteq:⊈ nsupseteq:⊉ subsetneq:⊊ supsetneq:⊋
 sqsubset:⊏ sqsupset:⊐ sqsubseteq:⊑ sqsupseteq:⊒ vdash:⊢ dashv:⊣ assert:⊦ models:⊧ vDash:⊨ Vdash:⊩ Vvdash:⊪ VDash:⊫
 nvdash:⊬ nvDash:⊭ nVdash:⊮ nVDash:⊯ prurel:⊰ scurel:⊱ vartriangleleft:⊲ vartriangleright:⊳ trianglelefteq:⊴
 trianglerighteq:⊵ origof:⊶ imageof:⊷ multimap:⊸ bowtie:⋈ backsimeq:⋍ Subset:⋐ Supset:⋑ pitchfork:⋔ equalparallel:⋕
 lessdot:⋖ gtrdot:⋗ lll:⋘ ggg:⋙ lesseqgtr:⋚ gtreqless:⋛ eqless:⋜ eqgtr:⋝ curlyeqprec:⋞ curlyeqsucc:⋟ npreccurlyeq:⋠
 nsucccurlyeq:⋡ nsqsubseteq:⋢ nsqsupseteq:⋣ sqsubsetneq:⋤ sqsupsetneq:⋥ lnsim:⋦ gnsim:⋧ precnsim:⋨ succnsim:⋩
 nvartriangleleft:⋪ nvartriangleright:⋫ ntrianglelefteq:⋬ ntrianglerighteq:⋭ vdots:⋮ adots:⋰ ddots:⋱ disin:⋲
 varisins:⋳ isins:⋴ isindot:⋵ varisinobar:⋶ isinobar:⋷ isinvb:⋸ isinE:⋹ nisd:⋺ varnis:⋻ nis:⋼ varniobar:⋽ niobar:⋾
 bagmember:⋿ frown:⌢ smile:⌣ APLnotslash:⌿ vartriangle:▵ perp:⟂ bsolhsub:⟈ suphsol:⟉ upin:⟒ pullback:⟓ pushout:⟔
 DashVDash:⟚ dashVdash:⟛ multimapinv:⟜ vlongdash:⟝ longdashv:⟞ cirbot:⟟ UUparrow:⟰ DDownarrow:⟱ acwgapcirclearrow:⟲
 cwgapcirclearrow:⟳ rightarrowonoplus:⟴ longleftarrow:⟵ longrightarrow:⟶ longleftrightarrow:⟷ Longleftarrow:⟸
 Longrightarrow:⟹ Longleftrightarrow:⟺ longmapsfrom:⟻ longmapsto:⟼ Longmapsfrom:⟽ Longmapsto:⟾ longrightsquigarrow:⟿
 nvtwoheadrightarrow:⤀ nVtwoheadrightarrow:⤁ nvLeftarrow:⤂ nvRightarrow:⤃ nvLeftrightarrow:⤄ twoheadmapsto:⤅
 Mapsfrom:⤆ Mapsto:⤇ downarrowbarred:⤈ uparrowbarred:⤉ Uuparrow:⤊ Ddownarrow:⤋ leftbkarrow:⤌ rightbkarrow:⤍
 leftdbkarrow:⤎ dbkarrow:⤏ drbkarrow:⤐ rightdotarrow:⤑ baruparrow:⤒ downarrowbar:⤓ nvrightarrowtail:⤔
 nVrightarrowtail:⤕ twoheadrightarrowtail:⤖ nvtwoheadrightarrowtail:⤗ nVtwoheadrightarrowtail:⤘ lefttail:⤙ righttail:⤚
 leftdbltail:⤛ rightdbltail:⤜ diamondleftarrow:⤝ rightarrowdiamond:⤞ diamondleftarrowbar:⤟ barrightarrowdiamond:⤠
 nwsearrow:⤡ neswarrow:⤢ hknwarrow:⤣ hknearrow:⤤ hksearrow:⤥ hkswarrow:⤦ tona:⤧ toea:⤨ tosa:⤩ towa:⤪
 rightcurvedarrow:⤳ leftdowncurvedarrow:⤶ rightdowncurvedarrow:⤷ cwrightarcarrow:⤸ acwleftarcarrow:⤹ acwoverarcarrow:⤺
 acwunderarcarrow:⤻ curvearrowrightminus:⤼ curvearrowleftplus:⤽ cwundercurvearrow:⤾ ccwundercurvearrow:⤿
 acwcirclearrow:⥀ cwcirclearrow:⥁ rightarrowshortleftarrow:⥂ leftarrowshortrightarrow:⥃ shortrightarrowleftarrow:⥄
 rightarrowplus:⥅ leftarrowplus:⥆ rightarrowx:⥇ leftrightarrowcircle:⥈ twoheaduparrowcircle:⥉ leftrightharpoonupdown:⥊
 leftrightharpoondownup:⥋ updownharpoonrightleft:⥌ updownharpoonleftright:⥍ leftrightharpoonupup:⥎
 updownharpoonrightright:⥏ leftrightharpoondowndown:⥐ updownharpoonleftleft:⥑ barleftharpoonup:⥒ rightharpoonupbar:⥓
 barupharpoonright:⥔ downharpoonrightbar:⥕ barleftharpoondown:⥖ rightharpoondownbar:⥗ barupharpoonleft:⥘
 downharpoonleftbar:⥙ leftharpoonupbar:⥚ barrightharpoonup:⥛ upharpoonrightbar:⥜ bardownharpoonright:⥝
 leftharpoondownbar:⥞ barrightharpoondown:⥟ upharpoonleftbar:⥠ bardownharpoonleft:⥡ leftharpoonsupdown:⥢
 upharpoonsleftright:⥣ rightharpoonsupdown:⥤ downharpoonsleftright:⥥ leftrightharpoonsup:⥦ leftrightharpoonsdown:⥧
 rightleftharpoonsup:⥨ rightleftharpoonsdown:⥩ leftharpoonupdash:⥪ dashleftharpoondown:⥫ rightharpoonupdash:⥬
 dashrightharpoondown:⥭ updownharpoonsleftright:⥮ downupharpoonsleftright:⥯ rightimply:⥰ equalrightarrow:⥱
 similarrightarrow:⥲ leftarrowsimilar:⥳ rightarrowsimilar:⥴ rightarrowapprox:⥵ ltlarr:⥶ leftarrowless:⥷ gtrarr:⥸
 subrarr:⥹ leftarrowsubset:⥺ suplarr:⥻ leftfishtail:⥼ rightfishtail:⥽ upfishtail:⥾ downfishtail:⥿ typecolon:⦂
 rtriltri:⧎ ltrivb:⧏ vbrtri:⧐ lfbowtie:⧑ rfbowtie:⧒ fbowtie:⧓ lftimes:⧔ rftimes:⧕ dualmap:⧟ lrtriangleeq:⧡ eparsl:⧣
 smeparsl:⧤ eqvparsl:⧥ gleichstark:⧦ ruledelayed:⧴ veeonwedge:⩙ eqdot:⩦ dotequiv:⩧ equivVert:⩨ equivVvert:⩩ dotsim:⩪
 simrdots:⩫ simminussim:⩬ congdot:⩭ asteq:⩮ hatapprox:⩯ approxeqq:⩰ eqqsim:⩳ Coloneq:⩴ eqeq:⩵ eqeqeq:⩶ ddotseq:⩷
 equivDD:⩸ ltcir:⩹ gtcir:⩺ ltquest:⩻ gtquest:⩼ leqslant:⩽ geqslant:⩾ lesdot:⩿ gesdot:⪀ lesdoto:⪁ gesdoto:⪂ lesdotor:⪃
 gesdotol:⪄ lessapprox:⪅ gtrapprox:⪆ lneq:⪇ gneq:⪈ lnapprox:⪉ gnapprox:⪊ lesseqqgtr:⪋ gtreqqless:⪌ lsime:⪍ gsime:⪎
 lsimg:⪏ gsiml:⪐ lgE:⪑ glE:⪒ lesges:⪓ gesles:⪔ eqslantless:⪕ eqslantgtr:⪖ elsdot:⪗ egsdot:⪘ eqqless:⪙ eqqgtr:⪚
 eqqslantless:⪛ eqqslantgtr:⪜ simless:⪝ simgtr:⪞ simlE:⪟ simgE:⪠ Lt:⪡ Gt:⪢ partialmeetcontraction:⪣ glj:⪤ gla:⪥ ltcc:⪦
 gtcc:⪧ lescc:⪨ gescc:⪩ smt:⪪ lat:⪫ smte:⪬ late:⪭ bumpeqq:⪮ preceq:⪯ succeq:⪰ precneq:⪱ succneq:⪲ preceqq:⪳ succeqq:⪴
 precneqq:⪵ succneqq:⪶ precapprox:⪷ succapprox:⪸ precnapprox:⪹ succnapprox:⪺ Prec:⪻ Succ:⪼ subsetdot:⪽ supsetdot:⪾
 subsetplus:⪿ supsetplus:⫀ submult:⫁ supmult:⫂ subedot:⫃ supedot:⫄ subseteqq:⫅ supseteqq:⫆ subsim:⫇ supsim:⫈
 subsetapprox:⫉ supsetapprox:⫊ subsetneqq:⫋ supsetneqq:⫌ lsqhook:⫍ rsqhook:⫎ csub:⫏ csup:⫐ csube:⫑ csupe:⫒ subsup:⫓
 supsub:⫔ subsub:⫕ supsup:⫖ suphsub:⫗ supdsub:⫘ forkv:⫙ topfork:⫚ mlcp:⫛ forks:⫝̸ forksnot:⫝ shortlefttack:⫞
 shortdowntack:⫟ shortuptack:⫠ vDdash:⫢ dashV:⫣ Dashv:⫤ DashV:⫥ varVdash:⫦ Barv:⫧ vBar:⫨ vBarv:⫩ barV:⫪ Vbar:⫫ Not:⫬
 bNot:⫭ revnmid:⫮ cirmid:⫯ midcir:⫰ nhpar:⫲ parsim:⫳ lllnest:⫷ gggnest:⫸ leqqslant:⫹ geqqslant:⫺ circleonleftarrow:⬰
 leftthreearrows:⬱ leftarrowonoplus:⬲ longleftsquigarrow:⬳ nvtwoheadleftarrow:⬴ nVtwoheadleftarrow:⬵ twoheadmapsfrom:⬶
 twoheadleftdbkarrow:⬷ leftdotarrow:⬸ nvleftarrowtail:⬹ nVleftarrowtail:⬺ twoheadleftarrowtail:⬻
 nvtwoheadleftarrowtail:⬼ nVtwoheadleftarrowtail:⬽ leftarrowx:⬾ leftcurvedarrow:⬿ equalleftarrow:⭀ bsimilarleftarrow:⭁
 leftarrowbackapprox:⭂ rightarrowgtr:⭃ rightarrowsupset:⭄ LLeftarrow:⭅ RRightarrow:⭆ bsimilarrightarrow:⭇
 rightarrowbackapprox:⭈ similarleftarrow:⭉ leftarrowapprox:⭊ leftarrowbsimilar:⭋ rightarrowbsimilar:⭌`

export const OPEN: string = `
 lparen:( lbrack:[ lbrace:{ sqrt:√ cuberoot:∛ fourthroot:∜ lceil:⌈ lfloor:⌊ ulcorner:⌜ llcorner:⌞ lmoustache:⎰
 lbrbrak:❲ lbag:⟅ longdivision:⟌ lBrack:⟦ langle:⟨ lAngle:⟪ Lbrbrak:⟬ lgroup:⟮ lBrace:⦃ lParen:⦅ llparenthesis:⦇
 llangle:⦉ lbrackubar:⦋ lbrackultick:⦍ lbracklltick:⦏ langledot:⦑ lparenless:⦓ Lparengtr:⦕ lblkbrbrak:⦗ lvzigzag:⧘
 Lvzigzag:⧚ lcurvyangle:⧼`

export const CLOSE: string = `
 mathexclam:! rparen:) rbrack:] rbrace:} rceil:⌉ rfloor:⌋ urcorner:⌝ lrcorner:⌟ rmoustache:⎱ rbrbrak:❳ rbag:⟆ rBrack:⟧
 rangle:⟩ rAngle:⟫ Rbrbrak:⟭ rgroup:⟯ rBrace:⦄ rParen:⦆ rrparenthesis:⦈ rrangle:⦊ rbrackubar:⦌ rbracklrtick:⦎
 rbrackurtick:⦐ rangledot:⦒ rparengtr:⦔ Rparenless:⦖ rblkbrbrak:⦘ rvzigzag:⧙ Rvzigzag:⧛ rcurvyangle:⧽`

export const PUNCT: string = `
 mathcomma:, mathcolon:: mathsemicolon:;`

export const FENCE: string = `
 vert:| Vert:‖ Vvert:⦀`
