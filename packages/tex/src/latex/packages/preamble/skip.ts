// Finding where a statement ends without knowing what arguments it takes.
import { MathError } from '@noad/core'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, END_OF_INPUT, isOther, type Token } from '../../../tex/kernel/tokens.ts'
import { isPassedOver, knownTruth, pageRegister } from './passed-over.ts'

/** How far to look for the end of a line between two tokens. */
const LONGEST_GAP = 1000

const OPENERS =
  /^\\(begin|begingroup|expandafter|input|include|endinput|(Input)?IfFileExists|ExplSyntaxO(n|ff)|@if\w+|if\w+|foreach|[()[\]])$/

/** Whether a command starts a statement of its own, wherever it stands. */
function startsStatement(p: Parser, t: Token): boolean {
  const meaning = p.meaningOf(t.name)
  if (meaning?.type === 'expandable' && meaning.branch) return true
  if (meaning?.type === 'command' && meaning.ends === 'endgroup') return true
  if (meaning?.type === 'command' && meaning.assigns) return !meaning.variable || isOther(p.peek(), '=')
  if (meaning) return OPENERS.test(t.name)
  return OPENERS.test(t.name) || isPassedOver(t.name) || knownTruth(t.name) !== undefined
}

/** Reads `[…]`, or only the bracket if nothing closes it. */
function skipBracketed(p: Parser, opener: Token): void {
  const undo = p.mark()
  const { position } = p.lexer
  try {
    p.back(opener)
    p.readOptional()
  } catch (error) {
    if (!(error instanceof MathError) || error.code !== 'missing-argument') throw error
    p.spend((p.lexer.position - position) >> 3)
    undo()
  }
}

/**
 * Reads the rest of a statement, and gives the first command among its arguments. Groups, brackets and bare characters
 * belong to it up to a blank line. A command belongs to it only on the same line, and only if it is no statement itself;
 * the first `forced` ones before any group belong to it in any case.
 */
export function skipArguments(p: Parser, forced = 0): string | undefined {
  let named: string | undefined
  let isAfterGroup = false
  for (let left = forced; ; ) {
    const before = p.offset
    const t = p.nextNonSpace()
    const gap = t.offset > before ? p.lexer.source.slice(before, Math.min(t.offset, before + LONGEST_GAP)) : ''
    const isNewLine = /[\r\n]/.test(gap)
    let belongs = t !== END_OF_INPUT && t.category !== Category.endGroup && !/(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(gap)
    if (t.category === Category.mathShift) belongs &&= !isNewLine
    else if (t.category === Category.command) {
      const meaning = p.meaningOf(t.name)
      const isBranch = meaning?.type === 'expandable' && meaning.branch !== undefined
      const isOwn = p.state.meaning(t.name)?.type === 'macro'
      const standsAlone = isAfterGroup ? isOwn || (!meaning && !pageRegister(t.name)) : isOwn && t.offset < 0
      belongs &&= (left-- > 0 && !isBranch) || !(isNewLine || standsAlone || startsStatement(p, t))
    }
    if (!belongs) {
      p.back(t)
      return named
    }
    p.spend(1)
    isAfterGroup = t.category === Category.beginGroup || isOther(t, '[')
    if (isAfterGroup) left = 0
    if (t.category === Category.beginGroup) {
      const tokens = p.readBalanced()
      if (tokens.length === 1) named ??= tokens[0].name || undefined
    } else if (isOther(t, '[')) skipBracketed(p, t)
    else named ??= t.name || undefined
  }
}

/** Reads up to the end of an environment. Its body may be verbatim, so the source is searched where that is possible. */
export function skipEnvironment(p: Parser, begin: Token, name: string): boolean {
  const { lexer } = p
  const closer = `\\end{${name}}`
  if (begin.offset < 0 || p.pendingCount > 0 || lexer.position !== p.offset + 1) return false
  const at = lexer.source.indexOf(closer, lexer.position)
  if (at < 0) p.spend((lexer.source.length - lexer.position) >> 3)
  else lexer.position = at + closer.length
  return at >= 0
}
