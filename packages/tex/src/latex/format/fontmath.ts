// The symbols of the TFM fonts, and what classic LaTeX builds from pieces because they have no glyph for it.

import { AtomClass, hbox, MAX_DIMENSION, mathChar, mathList, type Noad, points } from '@noad/core'
import { classicCode, delimiterOf } from '../../tex/fonts/codes.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../tex/kernel/meanings.ts'
import { stringArgument } from '../../tex/lists/arguments.ts'
import { argumentNoads, innerFormula } from '../../tex/lists/math.ts'
import { classicSymbol } from '../../tex/symbols/classic.ts'
import { column, singleCell } from './alignment.ts'
import { alias, atomOf } from './build.ts'
import { characterCommand, dotsBefore } from './symbols.ts'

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

export const composed = (character: string, pieces: string): string => `\\DOTSB\\@means{${character}}{${pieces}}`

const CLASSIC_SYNONYMS: Record<string, string> = { '{': 'lbrace', '}': 'rbrace', '|': 'Vert' }

function slotCommand(name: string): Command | undefined {
  const symbol = classicSymbol(Object.hasOwn(CLASSIC_SYNONYMS, name) ? CLASSIC_SYNONYMS[name] : name)
  if (!symbol) return undefined
  const isIntegral = name === 'int' || name === 'oint'
  const code = classicCode(symbol.mathchar, symbol.unicode, isIntegral)
  const isLarge = code.class === AtomClass.op && !/intop|smallint/.test(name)
  const dots = symbol.delimiter ? dotsBefore(name, 0) : dotsBefore(name, code.class)
  return characterCommand(() => code, {
    delimiter: (p) => symbol.delimiter ?? (name === 'lt' || name === 'gt' ? delimiterOf(p, symbol.unicode) : undefined),
    dots: isIntegral ? 'integral' : isLarge ? 'binary' : dots,
  })
}

export const fontmath: CommandSet = {
  name: 'fontmath',
  commands: {
    '@means': means,
    '@stacked': overlap(true),
    '@overlaid': overlap(false),
  },
  macros: {
    neq: '\\@means{≠}{\\not=}',
    ne: '\\@means{≠}{\\not=}',
    notin: '\\@means{∉}{\\@overlaid{\\mkern1mu/}{\\in}}',
    cong: '\\@means{≅}{\\@stacked{\\sim}{=}}',
    doteq: composed('≐', '\\mathrel{\\mathop{\\kern0pt=}\\limits^{\\textstyle.}}'),
    models: '\\@means{⊧}{\\mathrel|\\joinrel=}',
    bowtie: '\\@means{⋈}{\\mathrel\\triangleright\\joinrel\\mathrel\\triangleleft}',
    Join: '\\@means{⨝}{\\mathrel{\\mathchar"056F\\mkern-13.8mu\\mathchar"056E}}',
    mapsto: composed('↦', '\\mathchar"3237\\rightarrow'),
    longmapsto: composed('⟼', '\\mathchar"3237\\relbar\\joinrel\\rightarrow'),
    longrightarrow: composed('⟶', '\\relbar\\joinrel\\rightarrow'),
    longleftarrow: composed('⟵', '\\leftarrow\\joinrel\\relbar'),
    longleftrightarrow: composed('⟷', '\\leftarrow\\joinrel\\rightarrow'),
    Longrightarrow: composed('⟹', '=\\joinrel\\Rightarrow'),
    Longleftarrow: composed('⟸', '\\Leftarrow\\joinrel='),
    Longleftrightarrow: composed('⟺', '\\Leftarrow\\joinrel\\Rightarrow'),
    hookrightarrow: composed('↪', '\\mathchar"312C\\joinrel\\rightarrow'),
    hookleftarrow: composed('↩', '\\leftarrow\\joinrel\\mathchar"312D'),
    surd: '\\@means{√}{{\\mathchar"1270}}',
    vdots: '\\@means{⋮}{\\vbox{\\baselineskip4pt\\lineskiplimit0pt\\kern6pt\\hbox{.}\\hbox{.}\\hbox{.}}}',
    ddots:
      '\\@means{⋱}{\\mathinner{\\mkern1mu\\raise7pt\\vbox{\\kern7pt\\hbox{.}}\\mkern2mu\\raise4pt\\hbox{.}\\mkern2mu\\raise1pt\\hbox{.}\\mkern1mu}}',
  },
  // Each of these is listed with the Unicode symbol that it hides.
  table: { find: slotCommand, names: () => [] },
}
