import { accents } from './latex/accents.ts'
import { innerAlignments } from './latex/aligned.ts'
import { alphabets } from './latex/alphabets.ts'
import { arrays } from './latex/arrays.ts'
import { latexBoxes } from './latex/boxes.ts'
import { braces } from './latex/braces.ts'
import { braket } from './latex/braket.ts'
import { cancel } from './latex/cancel.ts'
import { chemistry } from './latex/chemistry.ts'
import { classic } from './latex/classic.ts'
import { color } from './latex/color.ts'
import { latexDefinitions } from './latex/definitions.ts'
import { delimiters } from './latex/delimiters.ts'
import { diagrams } from './latex/diagrams.ts'
import { displays } from './latex/displays.ts'
import { dots } from './latex/dots.ts'
import { latexFractions } from './latex/fractions.ts'
import { links } from './latex/links.ts'
import { operators } from './latex/operators.ts'
import { packages, refused } from './latex/packages.ts'
import { relations } from './latex/relations.ts'
import { spacing } from './latex/spacing.ts'
import { tags } from './latex/tags.ts'
import { text } from './latex/text.ts'
import { textSymbols } from './latex/text-symbols.ts'
import type { CommandSet } from './tex/kernel/library.ts'
import { boxes } from './tex/primitives/boxes.ts'
import { conditionals } from './tex/primitives/conditionals.ts'
import { definitions } from './tex/primitives/definitions.ts'
import { expansion } from './tex/primitives/expansion.ts'
import { fences } from './tex/primitives/fences.ts'
import { fonts } from './tex/primitives/fonts.ts'
import { fractions } from './tex/primitives/fractions.ts'
import { mathAtoms } from './tex/primitives/math-atoms.ts'
import { mathCodes } from './tex/primitives/math-codes.ts'
import { mathParameters } from './tex/primitives/math-parameters.ts'
import { registers } from './tex/primitives/registers.ts'
import { spaces } from './tex/primitives/spaces.ts'
import { classicSymbols, latexSymbols, unicodeSymbols } from './tex/symbols/commands.ts'
import { fixedLetters } from './tex/symbols/upright.ts'

/** The built-in commands, in the order in which a name is looked up. */
export function builtInSets(isClassic: boolean): CommandSet[] {
  return [
    ...(isClassic ? [classic, classicSymbols] : []),
    ...[latexFractions, accents, braces, operators, alphabets, delimiters, dots, relations, spacing, text, textSymbols],
    ...[latexBoxes, cancel, color, links, braket, chemistry, arrays, innerAlignments, displays, diagrams, tags],
    ...[latexDefinitions, packages],
    ...[mathAtoms, fractions, fences, mathCodes, mathParameters, fonts, spaces, boxes],
    ...[definitions, expansion, conditionals, registers],
    ...[fixedLetters, latexSymbols, unicodeSymbols, refused],
  ]
}
