// Citations, notes and cross-references. A formula knows no bibliography, and has no foot or margin.
import { hbox } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import { type Command, command } from '../../../tex/kernel/meanings.ts'
import { showToken, textTokens } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { runArgument } from '../../../tex/lists/math.ts'
import { tokenItems } from '../../../tex/lists/text.ts'
import { listOf } from '../../format/loading.ts'
import { isBlank, template } from '../../format/macro-tools.ts'
import { reference } from '../../format/references.ts'

/** The keys stand for their labels: `\cite[see][p. 3]{a,b}` is [see a, b, p. 3]. */
const citation = (open: string, close: string): Command =>
  command((p, t) => {
    p.accept('*')
    const [first = [], second] = [p.readOptional(), p.readOptional()]
    const [before, after] = second ? [first, second] : [[], first]
    const keys = textTokens(listOf(stringArgument(p, t)).join(', '))
    const form = `${open}${isBlank(before) ? '' : '#1\\ '}#2${isBlank(after) ? '' : ',\\ #3'}${close}`
    p.pushTokens(template(p, `\\text{${form}}`, before, keys, after))
  })

const MARK = '\\textsuperscript{*}'

const note = (mark: string): Command =>
  command((p, t) => {
    p.readOptional()
    p.readArgument(t)
    p.spend(20)
    const message = `The text of ${showToken(t)} is left out; put it in the page, beside the formula`
    p.warnings.push({ code: 'ignored-statement', message, offset: p.offsetOf(t) })
    if (mark) p.appendBox(hbox(tokenItems(p, template(p, mark))))
  })

const [bracketed, bare] = [citation('[', ']'), citation('', '')]

export const notes: CommandSet = {
  name: 'latex',
  commands: {
    ...Object.fromEntries('cite citep citet parencite textcite autocite'.split(' ').map((name) => [name, bracketed])),
    citealp: bare,
    citealt: bare,
    footnote: note(MARK),
    footnotetext: note(''),
    marginpar: note(''),
    footnotemark: (p) => {
      const number = p.readOptional()
      p.appendBox(hbox(tokenItems(p, number ? template(p, '\\textsuperscript{#1}', number) : template(p, MARK))))
    },
    hyperref: (p, t) => {
      if (!p.readOptional()) p.fail('missing-argument', '\\hyperref needs a label in brackets', t.offset)
      runArgument(p, t)
    },
    hyperlink: macroFromText('#2', 2),
    hypertarget: macroFromText('#2', 2),
    nameref: reference(),
    vref: reference(),
  },
  macros: { phantomsection: '' },
}
