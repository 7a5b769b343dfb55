/** Names by topic, between white space. Those of environments stand in braces. */
export type Topics = Readonly<Record<string, string>>

/**
 * The groups of `listCommands`, which cut across packages. Programs pick a group by its name, and of equally close
 * names the first here is suggested for a mistyped one. A name needs no place here: it then comes last in the group of
 * its set or package, which is how the empty groups are filled.
 */
export const TOPICS: Topics = {
  'fractions and roots': `frac dfrac tfrac binom dbinom tbinom genfrac cfrac sqrt root cuberootsign fourthrootsign
    longdivision longdivisionsign cuberoot fourthroot splitfrac splitdfrac nicefrac sfrac`,
  accents: `skew underbar underline grave acute hat tilde bar breve dot ddot mathring check vec ocirc overbar ovhook
    candra oturnedcomma ocommatopright droang leftharpoonaccent rightharpoonaccent vertoverlay dddot ddddot annuity
    widebridgeabove asteraccent widehat widetilde wideoverbar widebreve widecheck overleftharpoon overrightharpoon
    overleftarrow overrightarrow overleftrightarrow overgroup wideparen threeunderdot wideutilde utilde mathunderbar
    underleftrightarrow underrightharpoondown underleftharpoondown underleftarrow underrightarrow undergroup
    notaccent`,
  extpfeil: `overbrace underbrace overbracket underbracket overparen underparen Overrightarrow overlinesegment
    underlinesegment Newextarrow xrightarrow xleftarrow xleftrightarrow xRightarrow xLeftarrow xLeftrightarrow
    xhookleftarrow xhookrightarrow xmapsto xrightharpoondown xrightharpoonup xleftharpoondown xleftharpoonup
    xrightleftharpoons xleftrightharpoons xlongequal xtwoheadrightarrow xtwoheadleftarrow xtofrom xrightleftarrows
    xleftrightarrows xlongrightarrow xlongleftarrow xlongleftrightarrow xLongrightarrow xLongleftarrow
    xLongleftrightarrow`,
  amsopn: `operatorname overset underset overunderset sideset prescript buildrel operatornamewithlimits stackrel
    stackbin varlimsup varliminf varinjlim varprojlim bmod pod pmod mod smallint idotsint arccos arcsin arctan arctg
    arcctg arg ch cos cosec cosh cot cotg coth csc ctg cth deg dim exp hom ker lg ln log sec sh sin sinh tan tanh tg
    th det gcd inf lim max min Pr sup plim liminf limsup injlim projlim argmax argmin`,
  'math alphabets': `mathrm mathup mathbf mathit mathsf mathtt boldsymbol bm pmb boldmath unboldmath rm bf it sl sc
    sf tt cal scr mit Bbb bold frak mathds mathbbm N natnums Z R reals Reals Complex cnums symup symit symbf mathbfup
    symbfup mathbfit symbfit mathcal symcal mathscr symscr mathbfcal symbfcal mathfrak symfrak mathbffrak symbffrak
    mathbb symbb mathbbit symbbit mathsfup symsfup mathsfit symsfit mathbfsf symbfsf mathbfsfup symbfsfup mathbfsfit
    symbfsfit symtt symrm symsf mathbfscr symbfscr mathnormal symnormal`,
  'sized delimiters': `big bigl bigm bigr Big Bigl Bigm Bigr bigg biggl biggm biggr Bigg Biggl Biggm Biggr
    DeclarePairedDelimiter DeclarePairedDelimiters DeclarePairedDelimiterX DeclarePairedDelimiterXPP`,
  dots: `dots ldots mathellipsis textellipsis hdots cdots dotsb dotsm dotsc dotso DOTSB DOTSI DOTSX dotsi dotsx
    iddots`,
  'composed symbols': `not iff implies impliedby And colon circledS joinrel relbar Relbar centernot ordinarycolon
    vcentcolon colonminus coloncolonminus Eqcolon minuscoloncolon Eqqcolon equalscoloncolon colonapprox Colonapprox
    coloncolonapprox colonsim Colonsim coloncolonsim simcolon simcoloncolon approxcolon approxcoloncolon nleqq ngeqq
    nsubseteqq nsupseteqq |`,
  spacing: `, thinspace : > medspace ; thickspace ! negthinspace negmedspace negthickspace enskip enspace quad qquad
    hspace mspace strut nobreak allowbreak \\ newline cr nobreakspace space * break linebreak nolinebreak crcr
    tabularnewline tmspace mathstrut hrulefill - @`,
  amstext: `text mbox ensuremath verb textrm rmfamily textsf sffamily texttt ttfamily textbf bfseries textmd mdseries
    textit itshape textsl slshape textsc scshape textup upshape textnormal normalfont emph em textsuperscript
    textsubscript TeX LaTeX KaTeX tiny Tiny sixptsize scriptsize footnotesize small normalsize large Large LARGE huge
    Huge`,
  textcomp: `_ textunderscore mathunderscore textquotesingle textquotedbl i j ss ae AE oe OE o O aa AA l L textdollar
    textbraceleft textbraceright textless textgreater textbar textbardbl textasciitilde textasciicircum textbackslash
    textendash textemdash textquoteleft textquoteright textquotedblleft textquotedblright textdegree textsterling
    textdagger textdaggerdbl textsection textparagraph textcopyright copyright textregistered texttrademark
    textbullet textperiodcentered texteuro textyen textcent textmu textperthousand texttimes textpm textminus
    textvisiblespace guillemotleft guillemotright \` ' ^ ~ = u . " r H v d c k b t # % & $ S sect P pounds dag ddag
    lq rq`,
  'phantoms and frames': `phantom hphantom vphantom smash llap rlap clap mathllap mathrlap mathclap makebox
    mathmakebox mathmbox fbox framebox boxed raisebox rule cramped crampedclap crampedllap crampedrlap mathpalette
    Rule Space`,
  cancel: 'cancel bcancel xcancel sout phase angl textcircled reflectbox mathreflectbox cancelto enclose angln',
  color: `color textcolor mathcolor normalcolor colorbox fcolorbox definecolor colorlet bbox blue orange pink red
    green gray purple blueA blueB blueC blueD blueE tealA tealB tealC tealD tealE greenA greenB greenC greenD greenE
    goldA goldB goldC goldD goldE redA redB redC redD redE maroonA maroonB maroonC maroonD maroonE purpleA purpleB
    purpleC purpleD purpleE mintA mintB mintC grayA grayB grayC grayD grayE grayF grayG grayH grayI kaBlue kaGreen`,
  hyperref: '',
  braket: '',
  mhchem: '',
  array: `hline hdashline cline toprule midrule bottomrule noalign multicolumn matrix array pmatrix cases vline
    hdotsfor {array} {darray} {tabular} {cases} {matrix} {smallmatrix} {matrix*} {smallmatrix*} {pmatrix}
    {psmallmatrix} {pmatrix*} {psmallmatrix*} {bmatrix} {bsmallmatrix} {bmatrix*} {bsmallmatrix*} {Bmatrix}
    {Bsmallmatrix} {Bmatrix*} {Bsmallmatrix*} {vmatrix} {vsmallmatrix} {vmatrix*} {vsmallmatrix*} {Vmatrix}
    {Vsmallmatrix} {Vmatrix*} {Vsmallmatrix*}`,
  mathtools: `substack eqalign eqalignno leqalignno displaylines {aligned} {alignedat} {split} {gathered} {lgathered}
    {rgathered} {multlined} {dcases} {dcases*} {cases*} {rcases} {rcases*} {drcases} {drcases*} {subarray}`,
  amsmath: `intertext shortintertext shoveleft shoveright MoveEqLeft {displaymath} {math} {subequations} {equation}
    {equation*} {align} {align*} {alignat} {alignat*} {xalignat} {xalignat*} {flalign} {flalign*} {gather} {gather*}
    {multline} {multline*} {eqnarray} {eqnarray*}`,
  amscd: '',
  'tikz-cd': '',
  xy: '',
  graphicx: '',
  'tags and references': `tag eqno leqno notag nonumber label ref eqref setcounter addtocounter stepcounter
    theequation value allowdisplaybreaks displaybreak qedhere refeq`,
  newcommand: `newcommand renewcommand DeclareRobustCommand providecommand newenvironment renewenvironment
    DeclareMathOperator begin end newlength setlength addtolength TextOrMath arraystretch`,
  packages: `require usepackage RequirePackage class cssId style mathtip texttip unicode celsius ohm micro
    perthousand`,
  'math atoms': `mathord mathop mathbin mathrel mathopen mathclose mathpunct mathinner limits nolimits displaylimits
    nonscript mathchoice mathaccent Umathaccent radical Uradical Uroot Uoverdelimiter Uunderdelimiter Udelimiterover
    Udelimiterunder Uhextensible overline Usuperscript Usubscript Ustartmath Ustopmath Ustartdisplaymath
    Ustopdisplaymath ( )`,
  'generalized fractions': `over atop above overwithdelims atopwithdelims abovewithdelims Uskewed Uskewedwithdelims
    Ustack choose brace brack`,
  fences: '',
  'math codes': '',
  'math parameters': '',
  'fonts and families': `font textfont scriptfont scriptscriptfont fam mathgroup symoperators newfam fontname
    fontdimen skewchar fontcharwd fontcharht fontchardp fontcharic char chardef`,
  'glue, kerns and rules': '',
  boxes: '',
  definitions: `def gdef edef xdef global protected long outer let futurelet begingroup endgroup bgroup egroup sp sb
    catcode makeatletter makeatother lccode uccode lowercase uppercase ignorespaces message errmessage show protect`,
  expansion: '',
  conditionals: '',
  registers: `count countdef newcount dimen dimendef newdimen skip skipdef newskip muskip muskipdef newmuskip toks
    toksdef newtoks advance multiply divide numexpr dimexpr glueexpr muexpr maxdimen everymath everydisplay
    tracingassigns tracingrestores tracingonline abovedisplayshortskip belowdisplayshortskip arraycolsep
    arrayrulewidth doublerulesep tabcolsep fboxsep fboxrule jot lineskiplimit lineskip baselineskip minCDarrowwidth
    multlinegap textwidth linewidth hsize`,
  upgreek: '',
  amssymb: `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa varkappa lambda mu nu xi
    omicron pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Alpha Beta Gamma Delta Epsilon
    Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho Sigma Tau Upsilon Phi Chi Psi Omega thetasym digamma
    Digamma varcoppa hbar eth alef alefsym image real weierp emptyset empty lnot infin exist triangle square Box
    blacksquare Diamond lozenge blacklozenge circledR diagup diagdown backepsilon clubs diamonds hearts spades yen
    mathyen mathsterling degree varvdots arrowvert Arrowvert bracevert varGamma varDelta varTheta varLambda varXi
    varPi varSigma varUpsilon varPhi varPsi varOmega mathbacktick mathstraightquote circ bullet bull diamond bigcirc
    land lor lhd rhd unlhd unrhd doublecap doublecup centerdot sdot plusmn Dagger minuso varbigtriangleup
    varbigtriangledown le ge neq lt gt to gets owns isin notni sub sube supe npreceq nsucceq ntriangleleft
    ntriangleright doteqdot smallsmile smallfrown thicksim thickapprox shortmid shortparallel nshortmid
    nshortparallel varpropto llless gggtr dashrightarrow dasharrow dashleftarrow circlearrowleft circlearrowright
    leadsto restriction gvertneqq lvertneqq ngeqslant nleqslant varsubsetneq varsubsetneqq varsupsetneq varsupsetneqq
    ratio coloneqq Coloneqq eqqcolon dblcolon coloncolon colonequals coloncolonequals equalscolon minuscolon darr
    dArr Darr uarr uArr Uarr larr lArr Larr rarr rArr Rarr harr hArr Harr lrarr lrArr Lrarr dbkarow drbkarow hksearow
    hkswarow lvert lVert lang llbracket rvert rVert rang rrbracket intop ointop ldotp`,
  'unicode-math': '',
}
