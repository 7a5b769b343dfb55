import type { CommandSet } from './kernel/library.ts'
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
import { boxes } from './primitives/boxes.ts'
import { conditionals } from './primitives/conditionals.ts'
import { definitions } from './primitives/definitions.ts'
import { expansion } from './primitives/expansion.ts'
import { fences } from './primitives/fences.ts'
import { fonts } from './primitives/fonts.ts'
import { fractions } from './primitives/fractions.ts'
import { mathAtoms } from './primitives/math-atoms.ts'
import { mathCodes } from './primitives/math-codes.ts'
import { mathParameters } from './primitives/math-parameters.ts'
import { registers } from './primitives/registers.ts'
import { spaces } from './primitives/spaces.ts'
import { classicSymbols, latexSymbols, unicodeSymbols } from './symbols/commands.ts'
import { fixedLetters } from './symbols/upright.ts'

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
