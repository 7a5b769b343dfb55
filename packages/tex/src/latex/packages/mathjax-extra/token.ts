// `\mmlToken{mo}[mathvariant=bold]{<}`, which names a MathML element, as the TeX that gives one like it.
import { type Command, command } from '../../../tex/kernel/meanings.ts'
import { textTokens } from '../../../tex/kernel/tokens.ts'
import { plainText, stringArgument } from '../../../tex/lists/arguments.ts'
import { ignoreOption, keyValues } from '../../format/key-values.ts'
import { fill } from '../../format/token-lists.ts'

/** The alphabet of each `mathvariant`. */
const VARIANTS: Readonly<Record<string, string>> = {
  normal: 'symup',
  bold: 'symbfup',
  italic: 'symit',
  'bold-italic': 'symbfit',
  'double-struck': 'symbb',
  script: 'symscr',
  'bold-script': 'symbfscr',
  fraktur: 'symfrak',
  'bold-fraktur': 'symbffrak',
  'sans-serif': 'symsfup',
  'bold-sans-serif': 'symbfsfup',
  'sans-serif-italic': 'symsfit',
  'sans-serif-bold-italic': 'symbfsfit',
  monospace: 'symtt',
}

/** The TeX around the characters of an element. */
function formOf(element: string, text: string, variant: string | undefined): string | undefined {
  const isWord = /^\p{L}{2}/u.test(text)
  const alphabet = variant ?? (isWord || element === 'mo' ? 'symup' : undefined)
  const styled = alphabet ? `\\${alphabet}{#1}` : '#1'
  const math = variant?.startsWith('symbf') ? `\\boldsymbol{${styled}}` : styled
  if (element === 'mi' || element === 'mn') return `\\mathord{${math}}`
  if (element === 'mo') return isWord ? `\\mathbin{${math}}` : math
  const face = variant?.startsWith('symbf') ? '\\textbf' : variant === 'symit' ? '\\textit' : '\\text'
  return element === 'mtext' ? `${face}{#1}` : element === 'ms' ? `${face}{\\textquotedbl#1\\textquotedbl}` : undefined
}

export const mmlToken: Command = command((p, t) => {
  const element = stringArgument(p, t)
  let variant: string | undefined
  let color: string | undefined
  for (const { key, value: tokens = [] } of keyValues(p.readOptional())) {
    const value = plainText(p, tokens).replace(/^["']|["']$/g, '')
    if (key === 'mathvariant' && Object.hasOwn(VARIANTS, value)) variant = VARIANTS[value]
    else if (key === 'mathcolor' || key === 'color') color = value
    else ignoreOption(p, t, key)
  }
  const text = stringArgument(p, t)
  const form =
    formOf(element, text, variant) ??
    p.fail('invalid-argument', `\\mmlToken takes mi, mn, mo, ms or mtext, not "${element}"`, t.offset)
  fill(p, `\\ensuremath{${color ? `\\textcolor{#2}{${form}}` : form}}`, textTokens(text), textTokens(color ?? ''))
})
