// Wikipedia's names, beyond those that KaTeX has too.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { ignoreOption } from '../../format/key-values.ts'
import { operatorTable } from '../../format/operators.ts'
import type { Package } from '../../package.ts'
import { scanColor } from '../xcolor/colors.ts'

const set: CommandSet = {
  commands: {
    // The page's background is not a formula's to choose.
    pagecolor: (p, t) => ignoreOption(p, t, scanColor(p, t)),
  },
  symbols: {
    Coppa: ['Ϙ', 'ord'],
    coppa: ['ϙ', 'ord'],
    Koppa: ['Ϟ', 'ord'],
    koppa: ['ϟ', 'ord'],
    Sampi: ['Ϡ', 'ord'],
    sampi: ['ϡ', 'ord'],
    Stigma: ['Ϛ', 'ord'],
    stigma: ['ϛ', 'ord'],
    varstigma: ['ϛ', 'ord'],
  },
  macros: {
    C: '\\mathbb{C}',
    Q: '\\mathbb{Q}',
    and: '\\land',
    part: '\\partial',
    geneuro: '\\texteuro',
    geneuronarrow: '\\texteuro',
    geneurowide: '\\texteuro',
    officialeuro: '\\texteuro',
  },
  table: operatorTable(['sgn', 'arccot', 'arcsec', 'arccsc', 'sen'], {}),
}

export const texvc: Package = { name: 'texvc', knownAs: ['texvc', 'mediawiki-texvc'], sets: () => [set] }
