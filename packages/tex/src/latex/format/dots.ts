// Dots, which under amsmath look at the token after them.

import { AtomClass, glue, mathChar, skip } from '@noad/core'
import { mathCodeOf } from '../../tex/fonts/codes.ts'
import type { CommandSet } from '../../tex/kernel/library.ts'
import { type Command, command, type DotsContext, mathCommand } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, isOther, type Token } from '../../tex/kernel/tokens.ts'
import { appendText } from '../../tex/lists/text.ts'
import { settingOf } from '../../tex/primitives/math-parameters.ts'
import { alias, atomOf } from './build.ts'

const MARKERS: Record<string, DotsContext> = {
  '\\DOTSB': 'binary',
  '\\DOTSI': 'integral',
  '\\DOTSX': 'closing',
  '\\mathbin': 'binary',
  '\\mathrel': 'binary',
  '\\not': 'binary',
}

function contextOf(p: Parser, t: Token): DotsContext {
  if (t.category === Category.mathShift || t.category === Category.endOfInput) return 'closing'
  if (t.category === Category.alignment) return p.list.endsInShift ? 'closing' : 'plain'
  if (isOther(t, ')') || isOther(t, ']')) return 'closing'
  if (t.category === Category.other) {
    const mathClass = mathCodeOf(p, t.code).class
    return mathClass === AtomClass.bin || mathClass === AtomClass.rel ? 'binary' : 'plain'
  }
  if (t.category !== Category.command) return 'plain'
  if (t.name === '\\not' || t.name === '\\mathbin' || t.name === '\\mathrel') return 'binary'
  const meaning = p.meaningOf(t.name)
  if (meaning?.type === 'character') return contextOf(p, meaning.token)
  if (meaning?.type === 'macro') return (!meaning.protected && MARKERS[meaning.body[0]?.name]) || 'plain'
  return (meaning?.type === 'command' && meaning.dots) || 'plain'
}

function appendDots(p: Parser, centered: boolean): void {
  const whole = atomOf(p, mathChar(0, centered ? 0x22ef : 0x2026))
  if (!p.setup.profile.classic) {
    p.appendAtom(AtomClass.inner, whole.nucleus)
    return
  }
  const dot = atomOf(p, centered ? mathChar(2, 1) : mathChar(1, 0x3a), AtomClass.punct)
  p.appendAtom(AtomClass.inner, alias([dot, dot, dot], [whole]))
}

function appendEllipsis(p: Parser): void {
  if (!p.setup.profile.classic) {
    appendText(p, '…')
    return
  }
  for (let i = 0; i < 3; i++) {
    appendText(p, '.')
    p.list.items.push(skip(glue(p.textFont.dimension(3))))
  }
}

/** Dots, and a thin space if a closing delimiter or one of `spacedBefore` comes next. */
export function spacedDots(p: Parser, centered: boolean, spacedBefore: string): void {
  const next = p.peek()
  appendDots(p, centered)
  if ([...spacedBefore].some((sign) => isOther(next, sign)) || contextOf(p, next) === 'closing') {
    p.append(skip(settingOf(p, 'thinMuSkip'), true))
  }
}

function automaticDots(p: Parser): void {
  const next = p.peek()
  const context = contextOf(p, next)
  if (isOther(next, ',')) appendDots(p, false)
  else if (context === 'binary') appendDots(p, true)
  else if (context === 'integral') p.insert('\\dotsi')
  else spacedDots(p, false, '')
}

export const dotsCommand = (inMath: (p: Parser) => void): Command =>
  command((p) => (p.inMath ? inMath(p) : appendEllipsis(p)))

export const LOW_DOTS: Command = dotsCommand((p) => appendDots(p, false))

export const dots: CommandSet = {
  commands: {
    dots: dotsCommand(automaticDots),
    ldots: LOW_DOTS,
    mathellipsis: LOW_DOTS,
    textellipsis: LOW_DOTS,
    cdots: mathCommand((p) => (p.setup.profile.classic ? spacedDots(p, true, ',;.') : appendDots(p, true))),
    '@cdots': mathCommand((p) => appendDots(p, true)),
  },
}
