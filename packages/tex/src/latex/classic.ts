// What classic LaTeX builds from pieces, because the TFM fonts have no glyph for it.
import { AtomClass, hbox, MAX_DIMENSION, mathChar, mathList, type Noad, points } from '@noad/core'
import type { CommandSet } from '../tex/kernel/library.ts'
import { mathCommand } from '../tex/kernel/meanings.ts'
import { stringArgument } from '../tex/lists/arguments.ts'
import { argumentNoads, innerFormula } from '../tex/lists/math.ts'
import { column, singleCell } from './braces.ts'
import { alias, atomOf } from './build.ts'

/** `\@means{⟶}{pieces}`: sets the pieces as they are, and has the last stand for the character in MathML. */
const means = mathCommand((p, t) => {
  const unicode = stringArgument(p, t).codePointAt(0) ?? 0
  const pieces = argumentNoads(p, t, p.style)
  const last = pieces.findLast((noad) => noad.type === 'atom')
  for (const piece of pieces) {
    if (piece.type === 'atom' && piece.nucleus?.type === 'char') {
      piece.nucleus = mathChar(piece.nucleus.family, piece.nucleus.code, piece === last ? unicode : 0)
    } else if (piece.type === 'atom') {
      const meant = piece === last ? [atomOf(p, mathChar(0, unicode), piece.class)] : []
      piece.nucleus = alias([atomOf(p, piece.nucleus)], meant)
    }
    p.append(piece)
  }
})

/** Two things one above the other, as `\cong` is, or one upon the other, as `\notin` is. */
const overlap = (isStacked: boolean) =>
  mathCommand((p, t) => {
    const row = (noads: Noad[]) => singleCell(innerFormula(p, noads, 'inherit'))
    const rows = [row(argumentNoads(p, t, p.style)), row(argumentNoads(p, t, p.style))]
    const leading = {
      baselineSkip: 0,
      lineSkip: points(-0.5),
      lineSkipLimit: isStacked ? MAX_DIMENSION : -MAX_DIMENSION,
    }
    const box = column(p, rows, isStacked ? 'bottom' : 'top', leading)
    p.appendAtom(AtomClass.rel, mathList([atomOf(p, isStacked ? hbox([box], { shift: points(0.5) }) : box)]), t.offset)
  })

const symbol = (character: string, pieces: string): string => `\\DOTSB\\@means{${character}}{${pieces}}`
const KERN = '\\mkern-6mu\\mathchoice{\\mkern-3mu}{}{}{}'
const integrals = (count: number): string => `\\DOTSI\\@integrals{${Array(count).fill('\\intop').join(KERN)}}`
const overDots = (text: string): string =>
  `{\\mathop{\\kern0pt#1}\\limits^{\\vbox to-1.4pt{\\kern-2pt\\hbox{\\,\\normalfont${text}}\\vss}}}`
const JOIN = '\\mathrel{\\mkern-1.2mu}'

export const classic: CommandSet = {
  name: 'fontmath',
  commands: { '@means': means, '@stacked': overlap(true), '@overlaid': overlap(false) },
  macros: {
    neq: '\\@means{≠}{\\not=}',
    ne: '\\@means{≠}{\\not=}',
    notin: '\\@means{∉}{\\@overlaid{\\mkern1mu/}{\\in}}',
    cong: '\\@means{≅}{\\@stacked{\\sim}{=}}',
    doteq: symbol('≐', '\\mathrel{\\mathop{\\kern0pt=}\\limits^{\\textstyle.}}'),
    models: '\\@means{⊧}{\\mathrel|\\joinrel=}',
    bowtie: '\\@means{⋈}{\\mathrel\\triangleright\\joinrel\\mathrel\\triangleleft}',
    Join: '\\@means{⨝}{\\mathrel{\\mathchar"056F\\mkern-13.8mu\\mathchar"056E}}',
    mapsto: symbol('↦', '\\mathchar"3237\\rightarrow'),
    longmapsto: symbol('⟼', '\\mathchar"3237\\relbar\\joinrel\\rightarrow'),
    longrightarrow: symbol('⟶', '\\relbar\\joinrel\\rightarrow'),
    longleftarrow: symbol('⟵', '\\leftarrow\\joinrel\\relbar'),
    longleftrightarrow: symbol('⟷', '\\leftarrow\\joinrel\\rightarrow'),
    Longrightarrow: symbol('⟹', '=\\joinrel\\Rightarrow'),
    Longleftarrow: symbol('⟸', '\\Leftarrow\\joinrel='),
    Longleftrightarrow: symbol('⟺', '\\Leftarrow\\joinrel\\Rightarrow'),
    hookrightarrow: symbol('↪', '\\mathchar"312C\\joinrel\\rightarrow'),
    hookleftarrow: symbol('↩', '\\leftarrow\\joinrel\\mathchar"312D'),
    dashrightarrow: symbol('⇢', '\\mathrel{\\mathchar"0439\\mathchar"0439\\mathchar"044B}'),
    dashleftarrow: symbol('⇠', '\\mathrel{\\mathchar"044C\\mathchar"0439\\mathchar"0439}'),
    dblcolon: '\\@means{∷}{\\vcentcolon\\mathrel{\\mkern-.9mu}\\vcentcolon}',
    coloneqq: `\\@means{≔}{\\vcentcolon${JOIN}=}`,
    Coloneqq: `\\@means{⩴}{\\dblcolon${JOIN}=}`,
    eqqcolon: `\\@means{≕}{=${JOIN}\\vcentcolon}`,
    coloneq: '\\coloneqq',
    eqcolon: '\\eqqcolon',
    Coloneq: '\\Coloneqq',
    dasharrow: '\\dashrightarrow',
    surd: '\\@means{√}{{\\mathchar"1270}}',
    vdots: '\\@means{⋮}{\\vbox{\\baselineskip4pt\\lineskiplimit0pt\\kern6pt\\hbox{.}\\hbox{.}\\hbox{.}}}',
    ddots:
      '\\@means{⋱}{\\mathinner{\\mkern1mu\\raise7pt\\vbox{\\kern7pt\\hbox{.}}\\mkern2mu\\raise4pt\\hbox{.}\\mkern2mu\\raise1pt\\hbox{.}\\mkern1mu}}',
    iint: integrals(2),
    iiint: integrals(3),
    iiiint: integrals(4),
    dddot: overDots('...'),
    ddddot: overDots('....'),
  },
}
