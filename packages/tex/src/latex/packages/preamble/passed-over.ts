// Statements and packages that cannot affect math. These names are not commands: they count only where nothing has
// defined them, so a package's command or the author's own always wins.

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/))

/** Statements that take no argument, so that a group or a command after one is not part of it. */
const BARE = words(`makeindex makeglossary makeglossaries makenoidxglossaries makenomenclature sloppy fussy raggedbottom
  flushbottom frenchspacing nonfrenchspacing reversemarginpar normalmarginpar singlespacing onehalfspacing doublespacing
  onecolumn swapnumbers nofiles listfiles batchmode nonstopmode scrollmode errorstopmode linenumbers nolinenumbers
  maketitle tableofcontents frontmatter mainmatter newpage clearpage cleardoublepage raggedright centering
  UseAllTwocells UseTwocells UseHalfTwocells UseCompositeMaps SelectTips CompileMatrices NoCompileMatrices
  UseRawInputEncoding IEEEoverridecommandlockouts checkandfixthelayout nopagecolor VerbatimFootnotes @ehc @eha`)

const STATEMENTS = words(`title subtitle author date thanks address email affiliation affil institute keywords subjclass
  dedicatory urladdr curraddr titlerunning authorrunning journal logo titlegraphic shorttitle runningtitle
  theoremstyle newtheoremstyle declaretheorem declaretheoremstyle spnewtheorem newaliascnt aliascntresetthe theorembodyfont theoremheaderfont theoremseparator theoremsymbol
  pagestyle thispagestyle pagenumbering markboth markright geometry newgeometry linespread setstretch twocolumn
  lehead cehead rehead lohead cohead rohead lefoot cefoot refoot lofoot cofoot rofoot lhead chead rhead lfoot cfoot rfoot ihead ohead ifoot ofoot automark clearpairofpagestyles pagecolor
  titleformat titlespacing titlelabel titlecontents dottedcontents titleclass allsectionsfont sectionfont subsectionfont
  setkomafont addtokomafont KOMAoptions KOMAoption RedeclareSectionCommand chapterstyle
  setlist newlist setlistdepth setenumerate setitemize setdescription SetLabelAlign floatstyle floatname newfloat
  restylefloat floatplacement DeclareFloatingEnvironment graphicspath DeclareGraphicsExtensions DeclareGraphicsRule
  bibliographystyle bibliography addbibresource bibpunct setcitestyle citestyle ExecuteBibliographyOptions defbibheading
  DeclareFieldFormat DeclareNameAlias DeclareCiteCommand AtEveryBibitem renewbibmacro newbibmacro DefineBibliographyStrings
  externaldocument includeonly urlstyle pdfstringdefDisableCommands pdfinfo pdfbookmark pdfmapfile hyphenation
  crefname Crefname crefformat Crefformat creflabelformat crefalias crefrangeformat crefmultiformat
  Crefrangeformat Crefmultiformat crefrangemultiformat Crefrangemultiformat crefdefaultlabelformat
  DeclareLabelalphaTemplate mtcsetfont mtcsetdepth mtcsettitle doparttoc dominitoc Newassociation
  selectlanguage setdefaultlanguage setmainlanguage setotherlanguage setotherlanguages babelprovide babelfont addto
  setmainfont setsansfont setmonofont setromanfont newfontfamily newfontface defaultfontfeatures setCJKmainfont
  setCJKsansfont setCJKmonofont inputencoding
  DisableLigatures UseMicrotypeSet DeclareFontFamily DeclareFontShape DeclareFontEncoding DeclareFontSubstitution
  DeclareMathSizes DeclareMathVersion SetSymbolFont DeclareOldFontCommand DeclareUnicodeCharacter @setfontsize
  usetikzlibrary usepgflibrary usepgfplotslibrary tikzstyle tikzexternalize tikzfading tcbuselibrary xyoption newdir
  newtcolorbox newtcbox newtcbtheorem newtcblisting tcolorboxenvironment DeclareTColorBox NewTColorBox
  newmdenv newmdtheoremenv mdfdefinestyle surroundwithmdframed newminted newmintinline usemintedstyle setminted
  DefineVerbatimEnvironment RecustomVerbatimEnvironment newacronym newglossaryentry newindex
  usetheme usecolortheme usefonttheme useinnertheme useoutertheme mode AtBeginSection AtBeginSubsection
  AtEndDocument AtBeginEnvironment AtEndEnvironment BeforeBeginEnvironment AfterEndEnvironment AtBeginShipout AtBeginDvi
  typeout wlog PackageInfo PackageWarning PackageWarningNoLine ClassInfo ClassWarning ClassWarningNoLine WarningFilter
  PassOptionsToClass OptionNotUsed CheckCommand @onlypreamble MakeRobust robustify newwrite newread setkeys define@key
  excludecomment includecomment specialcomment MakeOuterQuote MakeShortVerb DocumentMetadata RedeclareSectionCommands languageattribute deffootnote
  hypersetup captionsetup floatsetup indexsetup microtypesetup mdfsetup tcbset tikzset tikzcdset ctexset fvset
  forestset psset ctikzset bookmarksetup frenchsetup frenchbsetup defbeamertemplate vspace addvspace`)

/** Families of statements. */
const FAMILIES = /^\\(pgf|fancy|lst|setbeamer|algnew|algrenew|algdef|SetKw|SetAlg|DeclareCaption|ps@)/

/** The lengths and numbers of pages and paragraphs, which are registers so that a preamble can compute with them. */
const LENGTHS = words(`parskip textheight paperwidth paperheight oddsidemargin evensidemargin topmargin headheight
  headsep headwidth footskip topskip hoffset voffset vsize marginparwidth marginparsep marginparpush columnsep
  columnseprule footnotesep maxdepth emergencystretch overfullrule hfuzz vfuzz itemsep parsep topsep partopsep
  itemindent listparindent labelsep labelwidth leftmargin rightmargin leftmargini leftmarginii leftmarginiii leftmarginiv
  leftmarginv leftmarginvi floatsep textfloatsep intextsep dblfloatsep dbltextfloatsep abovecaptionskip belowcaptionskip
  leftskip rightskip parfillskip normallineskip mathindent
  pdfpagewidth pdfpageheight pagewidth pageheight bibsep bibhang tabbingsep @fptop @fpsep @fpbot @dblfptop @dblfpsep @dblfpbot`)

const NUMBERS =
  words(`tolerance pretolerance hbadness vbadness clubpenalty widowpenalty displaywidowpenalty brokenpenalty
  hyphenpenalty exhyphenpenalty predisplaypenalty postdisplaypenalty interlinepenalty interdisplaylinepenalty
  interfootnotelinepenalty lefthyphenmin righthyphenmin errorcontextlines pdfoutput pdfminorversion pdfcompresslevel
  pdfobjcompresslevel pdfgentounicode pdfsuppresswarningpagegroup synctex @lowpenalty @medpenalty @highpenalty
  endlinechar newlinechar escapechar year month day time mag @beginparpenalty @endparpenalty @itempenalty`)

/** Conditionals of the engine and of the standard classes that hold here. Those that do not are in `FALSE`. */
const TRUE = words('ifpdf ifluatex ifLuaTeX iftutex ifTUTeX ifetex ifeTeX if@mainmatter')
const FALSE = words(`ifxetex ifXeTeX ifpdftex ifPDFTeX ifvtex ifptex ifuptex ifluahbtex ifdraft if@twoside if@twocolumn
  if@titlepage if@openright if@compatibility if@filesw if@draft if@nobreak`)

const PACKAGES = words(`inputenc fontenc fontspec babel polyglossia csquotes microtype lmodern cmap fix-cm fixltx2e etex
  ae aecompl times helvet courier palatino charter libertine inconsolata tgtermes tgpagella beramono anyfontsize
  ctex xeCJK CJK CJKutf8 luatexja kotex luatextra xltxtra xunicode iftex ifpdf ifxetex ifluatex ifdraft nag silence
  geometry fullpage a4wide a4 anysize vmargin typearea layout setspace parskip indentfirst fancyhdr scrlayer-scrpage
  lastpage titlesec titletoc titling sectsty tocloft tocbibind minitoc appendix abstract authblk fncychap emptypage
  changepage afterpage pdflscape lscape multicol balance needspace ragged2e hyphenat lineno eso-pic draftwatermark
  enumitem enumerate paralist float floatrow placeins wrapfig caption subcaption subfig subfigure sidecap rotating
  longtable tabularx tabulary threeparttable pdfpages epstopdf epsfig grffile svg import subfiles standalone docmute
  natbib biblatex cite bibentry amsrefs apacite doi xurl breakurl bookmark hypcap nameref xr xr-hyper backref showkeys
  showlabels makeidx imakeidx index nomencl glossaries acronym footmisc marginnote endnotes epigraph lettrine
  thmtools thm-restate ntheorem aliascnt chngcntr mdframed framed tcolorbox listings minted verbatim fancyvrb alltt
  upquote comment lipsum blindtext todonotes datetime datetime2 algorithm algorithmic algorithmicx algpseudocode
  algorithm2e answers nowidow noindentafter titlecaps idxlayout currfile nextpage wallpaper soulutf8 supertabular
  keyval xkeyval kvoptions calc expl3 l3keys2e latexsym exscale`)

export const takesNothing = (name: string): boolean => BARE.has(name.slice(1))

export const isPassedOver = (name: string): boolean =>
  takesNothing(name) || STATEMENTS.has(name.slice(1)) || FAMILIES.test(name)

export const pageRegister = (name: string): 'skip' | 'count' | undefined =>
  LENGTHS.has(name.slice(1)) ? 'skip' : NUMBERS.has(name.slice(1)) ? 'count' : undefined

export const knownTruth = (name: string): boolean | undefined =>
  TRUE.has(name.slice(1)) || (FALSE.has(name.slice(1)) ? false : undefined)

export const isHarmless = (packageName: string): boolean => PACKAGES.has(packageName)
