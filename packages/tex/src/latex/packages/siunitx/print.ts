// Setting the pieces of a quantity, in math or in text, in the fonts that the options ask for.

import { hbox, mathChar } from '@noad/core'
import { ALPHABETS, type Alphabet } from '../../../tex/fonts/alphabets.ts'
import { ROMAN } from '../../../tex/fonts/profile.ts'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Attributes } from '../../../tex/kernel/state.ts'
import { CLOSE, OPEN } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { argumentNoads, runArgument } from '../../../tex/lists/math.ts'
import { alias, atomOf } from '../../format/build.ts'
import type { Options } from './defaults.ts'
import { apart, colored, entryOf, type Job } from './source.ts'

export const isInText = ({ p, options }: Job, mode: 'number-mode' | 'unit-mode'): boolean =>
  options[mode] === 'text' || (options[mode] === 'match' && !p.inMath)

const spaced = (sign: string): string => `\\kern.2222em ${sign}\\kern.2222em `

const TEXT_FORMS: Record<string, string> = {
  '-': '\\textminus ',
  '^': '\\textsuperscript',
  _: '\\textsubscript',
  '\\times': spaced('\\texttimes'),
  '\\cdot': spaced('\\textperiodcentered'),
  '\\pm': spaced('\\textpm'),
  '\\mathrm': '',
  '\\mathord': '',
  '\\!': '',
  '<': '\\ensuremath<',
  '>': '\\ensuremath>',
  '′': "\\ensuremath{{}'}",
  '″': "\\ensuremath{{}''}",
}

const KEEPS_ITS_ARGUMENT = /^\\(text|mbox|ensuremath|textcolor)$/

/** Math as text. What is text already, or must stay math, is left as it is. */
export function asText(tex: string): string {
  let [depth, isKept] = [0, false]
  return tex.replace(/\\[a-zA-Z@]+ ?|\\?./gs, (piece) => {
    if (!isKept) {
      isKept = KEEPS_ITS_ARGUMENT.test(piece.trimEnd())
      return entryOf(TEXT_FORMS, piece.trimEnd()) ?? piece
    }
    if (piece === '{') depth++
    else if (piece === '}') depth--
    isKept = depth > 0
    return piece
  })
}

function inMode(job: Job, tex: string, mode: 'number-mode' | 'unit-mode'): string {
  const { p, options } = job
  if (tex === '') return ''
  p.spend(tex.length)
  if (!isInText(job, mode)) return p.inMath ? apart(tex) : `\\ensuremath{\\@sifont ${tex}}`
  const font = [
    options['reset-text-family'] ? '\\rmfamily' : '',
    options['reset-text-series'] ? '\\mdseries' : '',
    options['reset-text-shape'] ? '\\upshape' : '',
    options['text-font-command'],
  ].join('')
  p.spend(font.length)
  return `\\text{${apart(font)}${asText(tex)}}`
}

export const asNumber = (job: Job, tex: string): string =>
  colored(job.options['number-color'], inMode(job, tex, 'number-mode'))

export const asUnit = (job: Job, tex: string): string =>
  colored(job.options['unit-color'], inMode(job, tex, 'unit-mode'))

/** What joins the members of a list or range. Words and dashes are text even in math, where `--` would be two minuses. */
export function asPhrase({ p }: Job, tex: string): string {
  p.spend(tex.length)
  const isMarkedUp = /\\(text\w*|mbox|math\w+|ensuremath|TextOrMath) ?\{/.test(tex)
  const isProse = !isMarkedUp && /[\p{L}$–—-]|\\text/u.test(tex.replace(/\\(?!text)[a-zA-Z]+/g, ''))
  return p.inMath && isProse ? `\\text{${tex}}` : apart(tex)
}

const FONT = 'siunitx font'

/** The math font that follows the text or math around it, if the options ask for that. */
function inheritedAlphabet(p: Parser, options: Options): Alphabet | undefined {
  const { alphabet, textStyle } = p.attributes
  if (p.inMath && alphabet && options['propagate-math-font']) return alphabet
  if (options['text-family-to-math'] && textStyle.family !== 'roman') {
    return textStyle.family === 'sans' ? ALPHABETS.textSans : ALPHABETS.textMono
  }
  return options['text-series-to-math'] && textStyle.bold ? ALPHABETS.textBold : undefined
}

/** A formula inside text starts with no alphabet, so this chooses it again. */
export const RESTORE_FONT: Command = mathCommand((p) => p.change({ alphabet: p.state.value<Alphabet>(FONT) }))

/** `\@sisymbol{kΩ}{…}`: sets the second, which MathML gets as the first. */
export const SYMBOL: Command = mathCommand((p, t) => {
  const text = stringArgument(p, t)
  const font = p.setup.fonts.text(ROMAN, p.setup.fonts.mathSizes(p.attributes.size)[Math.max(0, (p.style >> 1) - 1)])
  const meant =
    text.length === 1
      ? mathChar(0, text.charCodeAt(0))
      : hbox([{ type: 'text', text, font, style: ROMAN, paint: p.paint }])
  p.append(atomOf(p, alias(argumentNoads(p, t, p.style), [atomOf(p, meant)])))
})

/** Adds TeX to the current list. As in LaTeX, it makes no atom of its own. */
export function print(job: Job, write: (job: Job) => string): void {
  const { p, owner, options } = job
  const alphabet = inheritedAlphabet(p, options)
  const isInherited = alphabet !== undefined && options['unit-font-command'] === '\\mathrm'
  const tex = write(isInherited ? { ...job, options: { ...options, 'unit-font-command': '' } } : job)
  const bold = p.attributes.bold && !options['reset-math-version']
  const upright = p.attributes.alphabet && ALPHABETS.textRoman
  const changes: Partial<Attributes> = p.inMath ? { alphabet: alphabet ?? upright, family: -1, bold } : { bold }
  p.spend(tex.length)
  if (owner.offset >= 0) p.offset = owner.offset
  p.state.beginGroup()
  if (!p.inMath) p.state.assign(FONT, alphabet, false)
  p.pushTokens([OPEN, ...tokenize(tex), CLOSE])
  runArgument(p, owner, changes)
  p.state.endGroup()
}
