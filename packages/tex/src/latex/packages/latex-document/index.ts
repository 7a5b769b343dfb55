// What a book or a paper has around its formulas, and brings into them.
import type { Package } from '../../package.ts'
import { amsmathParts } from './amsmath-parts.ts'
import { displayParameters } from './display-parameters.ts'
import { environmentCommands } from './environment-commands.ts'
import { fontSelection } from './font-selection.ts'
import { halign } from './halign.ts'
import { notes } from './notes.ts'
import { page } from './page.ts'
import { runningText } from './running-text.ts'

export const latexDocument: Package = {
  name: 'latex-document',
  knownAs: [],
  sets: () => [notes, runningText, fontSelection, page, displayParameters, environmentCommands, halign, amsmathParts],
}
