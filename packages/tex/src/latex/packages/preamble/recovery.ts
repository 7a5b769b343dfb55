// What becomes of a statement that is unknown, or that fails.
import { MathError } from '@noad/core'
import { originKey } from '../../../tex/kernel/expander.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Preamble } from '../../../tex/kernel/preamble.ts'
import { Category, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { always, looksConditional, never } from '../../../tex/primitives/conditionals.ts'
import { allocate } from '../../../tex/primitives/registers.ts'
import { fileStatement } from './files.ts'
import { isPassedOver, knownTruth, pageRegister, takesNothing } from './passed-over.ts'
import { skipArguments, skipEnvironment } from './skip.ts'

/** What throwing an error and undoing a statement take, in tokens read again. */
const RECOVERY_COST = 100

/** Looking for a similar name is slow, and of little use once a preamble has shown that it is not written for Noad. */
const MOST_SUGGESTIONS = 3

/** The faults that only say what Noad lacks. */
const LACKS: readonly string[] = ['undefined-command', 'undefined-environment', 'unsupported-command', 'invalid-font']

/** Takes a conditional's last branch. Unlike `\iffalse`, this passes over `\or` too. */
const takeElse = (p: Parser): void => p.insert('\\ifcase-1 ')

/** Gives a name the meaning that a class would have, if it is one of those that a preamble computes or decides with. */
function supply(p: Parser, name: string): boolean {
  if (p.meaningOf(name)) return false
  const [bank, truth] = [pageRegister(name), knownTruth(name)]
  if (bank) allocate(p, bank, name)
  else if (truth !== undefined) p.state.define(name, truth ? always : never, true)
  return bank !== undefined || truth !== undefined
}

/** Lets the error at a later use of a name say why it has no meaning. */
function noteLoss(p: Parser, owner: Token, name: string | undefined): void {
  if (name === undefined || p.meaningOf(name) || !/new|declare|def|provide|font/i.test(owner.name)) return
  p.state.assign(originKey(name), `the preamble's ${owner.name} for it was passed over`, true)
}

function beginEnvironment(p: Parser, preamble: Preamble, t: Token): void {
  const name = stringArgument(p, t)
  if (name === 'document') {
    preamble.hasBegun = true
    return
  }
  if (!skipEnvironment(p, t, name)) skipArguments(p)
  if (/^(comment|filecontents\*?)$/.test(name)) preamble.isLenient = true
  else preamble.warn('ignored-statement', `The environment ${name} is passed over`, t.offset)
}

/** Acts on a statement that starts with `\begin`, or with a command that is undefined or that formulas may not use. */
export function runForeign(p: Parser, preamble: Preamble): void {
  const t = p.next()
  const offset = p.offset
  const { name } = t
  const statement = name === '\\begin' ? beginEnvironment : fileStatement(name)
  const [, stem, value] = /^\\(.+)(true|false)$/.exec(name) ?? []
  if (statement) statement(p, preamble, t)
  else if (supply(p, name)) p.back(t)
  else if (stem && knownTruth(`\\if${stem}`) !== undefined)
    p.state.define(`\\if${stem}`, value === 'true' ? always : never, true)
  else if (isPassedOver(name) || /^\\\w+[_:]/.test(name)) {
    if (!takesNothing(name)) noteLoss(p, t, skipArguments(p, /^\\(newfontfamily|addto|newwrite)$/.test(name) ? 1 : 0))
  } else if (looksConditional(p, t) && !/^\\if(def|cs|str|num)./.test(name)) {
    preamble.warn('ignored-statement', `Unknown conditional ${name}; it is taken to be false`, offset)
    p.state.define(name, never, true)
    p.back(t)
  } else {
    noteLoss(p, t, skipArguments(p))
    const isKnown = p.meaningOf(name) !== undefined
    p.spend(RECOVERY_COST)
    const hint = !isKnown && preamble.unknownStatements++ < MOST_SUGGESTIONS ? p.suggestionFor(t) : ''
    const what = `${isKnown ? 'Unsupported' : 'Unknown'} statement ${showToken(t).slice(0, 80)}`
    preamble.warn('ignored-statement', `${what} is passed over${hint}`, offset)
  }
  preamble.isLenient = true
}

/** Whether a fault would stop LaTeX too, whatever was passed over before it. */
const isUnclosedBrace = ({ code, offset }: MathError, { file }: Preamble): boolean =>
  code === 'unbalanced-group' && file.text[offset] === '{'

/** Goes on after a statement that failed, or throws its error if that is the author's to mend. */
export function recover(p: Parser, preamble: Preamble): void {
  const { fault, missing } = preamble
  if (!fault) return
  const { error, first } = fault
  preamble.fault = undefined
  p.spend(RECOVERY_COST)
  const isUnknown = missing !== undefined && !p.meaningOf(missing.name)
  if (isUnclosedBrace(error, preamble) || !(preamble.isLenient || isUnknown || LACKS.includes(error.code))) throw error
  // The statement is read again.
  if (first && isUnknown && supply(p, missing.name)) return
  const reason = isUnknown ? `Undefined command ${showToken(missing).slice(0, 80)}` : error.message
  if (!first) {
    preamble.warn('ignored-statement', `${reason}; it is passed over`, error.offset)
    return
  }
  p.nextNonSpace()
  const { offset } = p
  const meaning = first.category === Category.command ? p.meaningOf(first.name) : undefined
  const branch = meaning?.type === 'expandable' ? meaning.branch : undefined
  if ((branch === 'if' || first.name === '\\unless') && error.code !== 'unbalanced-group') {
    if (first.name === '\\unless') p.next()
    preamble.warn('ignored-statement', `${reason}; ${first.name} is taken to be false`, offset)
    takeElse(p)
    return
  }
  // The length of some class or package cannot matter, since no command here knows of it.
  const isIdle = isUnknown && /^\\(setlength|addtolength)$/.test(first.name) && firstName(p) === missing.name
  if (!isIdle) preamble.warn('ignored-statement', `${reason}; ${showToken(first)} is passed over`, offset)
  if (!branch && first.category !== Category.endGroup) skipRest(p, first)
}

/** The command that the next argument starts with. */
function firstName(p: Parser): string {
  const undo = p.mark()
  const t = p.nextNonSpace()
  const { name } = t.category === Category.beginGroup ? p.nextNonSpace() : t
  undo()
  return name
}

function skipRest(p: Parser, first: Token): void {
  const isPrefix = /^\\(global|long|protected|outer)$/.test(first.name)
  const takesName = isPrefix || /^\\(\w*def|let|(re)?new|provide|Declare|font)/.test(first.name)
  try {
    noteLoss(p, first, skipArguments(p, first.name === '\\expandafter' ? 8 : takesName ? 1 : 0))
  } catch (error) {
    // The lexer has gone past a character that it refuses, so reading can go on from there.
    if (!(error instanceof MathError) || (error.code !== 'invalid-character' && error.code !== 'missing-argument'))
      throw error
  }
}
