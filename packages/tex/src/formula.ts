// Running the parser over one formula, or over a preamble.
import { type Equation, limitError, type MathWarning, type Noad, Style } from '@noad/core'
import { closeNumbered } from './latex/format/numbering.ts'
import { mathEnvironment } from './tex/fonts/environment.ts'
import type { Setup } from './tex/kernel/context.ts'
import { Parser } from './tex/kernel/parser.ts'
import { createPercentReader } from './tex/kernel/percent.ts'
import { Preamble, type PreambleFile, type PreambleWarning } from './tex/kernel/preamble.ts'
import type { State } from './tex/kernel/state.ts'
import { Category, token } from './tex/kernel/tokens.ts'
import { finishList } from './tex/lists/math.ts'
import { openFormula, pushEveryMath } from './tex/lists/text.ts'
import type { Ledger } from './tex/page/ledger.ts'
import { chargeMaterial } from './tex/page/material.ts'

export interface Parsed {
  readonly equation: Equation
  /** Definitions alone: there is nothing to show. */
  readonly empty: boolean
  /** It holds a reference, so it can be laid out only after `resolveReferences`. */
  readonly pending: boolean
  /** It neither read nor changed numbers, labels or definitions, so it parses the same while the scope's version stands. */
  readonly repeatable: boolean
  readonly warnings: MathWarning[]
}

/**
 * What a token that was acted on may leave behind, such as an atom and its MathML. Only a finished formula pays for it, so
 * that one macro that calls itself does not end its page.
 */
const STEP_WORK = 6

function start(source: string, display: boolean, state: State, setup: Setup, ledger: Ledger): Parser {
  const { limits } = setup
  if (source.length > limits.sourceLength) throw limitError('sourceLength', limits, limits.sourceLength)
  return new Parser(source, display, state, setup, ledger)
}

function checkFinished(p: Parser): void {
  const open = p.conditions.at(-1)
  if (open) p.fail('unbalanced-group', 'This conditional has no \\fi', open.offset)
}

/** What TeX passes over without a word, though the author may have meant it to show. */
function warnOfLosses({ lexer, lineBreaks, warnings }: Parser, list: readonly Noad[]): void {
  for (const offset of lexer.doubtfulComments ?? []) {
    const message = 'This % starts a comment, which hides the rest of its line; write \\% for the sign'
    warnings.push({ code: 'comment-hides-text', message, offset })
  }
  if (lineBreaks === undefined) return
  for (const noad of list) lineBreaks.delete(noad)
  for (const offset of new Set(lineBreaks.values())) {
    const message = 'This \\\\ has no effect, as a line cannot break inside a group; use aligned or gathered there'
    warnings.push({ code: 'ignored-line-break', message, offset })
  }
}

const showsNothing = (noad: Noad): boolean => noad.type === 'style' || noad.type === 'penalty'

/** What a formula's definitions leave for the page: all of them, and if it shows nothing, its assignments too. */
const keepAll = (): boolean => true
// \arraystretch is a macro only by accident: it is meant for the array beside it.
const keepDefinitions = (name: string, isMeaning: boolean): boolean => isMeaning && name !== '\\arraystretch'

export interface Reading {
  readonly display: boolean
  /** A display with one number as a whole, and none from its environments. */
  readonly numbered: boolean
  /** Read as the body of an `aligned`. */
  readonly aligned: boolean
}

/**
 * Parses a formula, leaving in the state the changes that outlast it; the caller commits or undoes them. Gives nothing
 * for a display with a bare `&`, which is to be undone and read again as `aligned`.
 */
export function parseFormula(
  source: string,
  { display, numbered, aligned }: Reading,
  state: State,
  setup: Setup,
  ledger: Ledger,
): Omit<Parsed, 'repeatable'> | undefined {
  const p = start(source, display, state, numbered ? { ...setup, numbering: 'none' } : setup, ledger)
  if (source.includes('%')) p.lexer.readPercent = createPercentReader(source)
  const style = display ? Style.display : Style.text
  openFormula(p, style)
  p.list.isOutermost = true
  p.numbered.automatic = display && setup.numbering === 'all'
  if (aligned) {
    p.insert('\\begin{aligned}[c]')
    p.lexer.closing = token(Category.endEnvironment, 0, 'aligned', source.length)
  }
  pushEveryMath(p, display)
  const ends = p.run()
  if (ends === 'cell' && display && !aligned) return undefined
  if (ends !== 'input') p.mismatch(undefined)
  checkFinished(p)
  const list = finishList(p)
  const empty = p.numbered.tag === undefined && list.every(showsNothing)
  if (numbered) p.numbered.automatic = setup.numbering !== 'none'
  if (empty) p.numbered.automatic = false
  warnOfLosses(p, list)
  const { budget } = setup
  const formula = { type: 'formula', list, style, environment: mathEnvironment(p), surround: !display, budget } as const
  state.endGroup(empty ? keepAll : keepDefinitions)
  const tag = closeNumbered(p, p.numbered)
  const whole = p.lastDisplay?.atom === list[0] && list.length === 1 ? p.lastDisplay?.box : undefined
  const lines = whole?.fill || whole?.rows.some((row) => row.type === 'intertext') ? whole : undefined
  if (budget && ledger.repeatsMaterial) chargeMaterial([list, tag], budget)
  p.charge(STEP_WORK * p.steps)
  return {
    equation: { formula, display, tag, lines },
    empty,
    pending: ledger.references.length > 0,
    warnings: p.warnings,
  }
}

/** Runs the files of a preamble in text mode, and gives what it has to say of the statements that it passed over. */
export function parsePreamble(
  files: readonly PreambleFile[],
  state: State,
  setup: Setup,
  ledger: Ledger,
): PreambleWarning[] {
  const p = start('', false, state, setup, ledger)
  const preamble = new Preamble(p)
  p.preamble = preamble
  preamble.run(files)
  p.charge(STEP_WORK * p.steps)
  return preamble.warnings
}
