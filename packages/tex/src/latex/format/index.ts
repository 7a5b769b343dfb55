// LaTeX itself. A command of its own that amsmath or unicode-math redefines does here what they make it do.
import type { Format } from '../../tex/kernel/context.ts'
import { PRIMITIVES } from '../../tex/primitives/index.ts'
import type { Package } from '../package.ts'
import { accents } from './accents.ts'
import { alphabets } from './alphabets.ts'
import { arrays } from './arrays.ts'
import { boxes } from './boxes.ts'
import { braces } from './braces.ts'
import { counters } from './counters.ts'
import { definitions } from './definitions.ts'
import { delimiters } from './delimiters.ts'
import { displays } from './displays.ts'
import { dots } from './dots.ts'
import { environments } from './environments.ts'
import { fontmath } from './fontmath.ts'
import { fractions } from './fractions.ts'
import { lengths } from './lengths.ts'
import { loading } from './loading.ts'
import { numbering } from './numbering.ts'
import { operators } from './operators.ts'
import { references } from './references.ts'
import { relations } from './relations.ts'
import { roots } from './roots.ts'
import { plainRows } from './rows.ts'
import { spacing } from './spacing.ts'
import { symbols } from './symbols.ts'
import { text } from './text.ts'
import { textSymbols } from './text-symbols.ts'
import { appendUnicode } from './unicode-input.ts'

export const FORMAT: Format = { appendUnicode, rows: plainRows }

export const latex: Package = {
  name: 'latex',
  knownAs: ['base', 'begingroup', 'textmacros', 'verb'],
  sets: () => [
    symbols,
    fractions,
    roots,
    accents,
    braces,
    operators,
    alphabets,
    delimiters,
    dots,
    relations,
    spacing,
    text,
    textSymbols,
    boxes,
    arrays,
    displays,
    numbering,
    references,
    counters,
    definitions,
    environments,
    lengths,
    loading,
    ...PRIMITIVES,
  ],
  classic: fontmath,
}
