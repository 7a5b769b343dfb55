// Math groups, and the fields and arguments that are made of them.
import { AtomClass, atom, type Field, type Formula, mathList, type Noad, type Style } from '@noad/core'
import { mathCodeOf } from '../fonts/codes.ts'
import { mathEnvironment } from '../fonts/environment.ts'
import { callMacro } from '../kernel/macros.ts'
import type { Parser } from '../kernel/parser.ts'
import type { Attributes } from '../kernel/state.ts'
import { Category, CLOSE, OPEN, type Token } from '../kernel/tokens.ts'
import { characterAtom, isActive } from './characters.ts'

/** The noads of the current list; after `\over`, the fraction that they complete. */
export function finishList(p: Parser): Noad[] {
  const { noads, fraction } = p.list
  if (fraction === undefined) return noads
  const { numerator, thickness, left, right, skew, exact, noAxis } = fraction
  const denominator = mathList(noads)
  const nucleus = { type: 'fraction', numerator, denominator, thickness, left, right, skew, exact, noAxis } as const
  return [atom(AtomClass.inner, nucleus, p.offset, p.paint)]
}

/** A list as a field. As in TeX, a single ordinary atom without scripts stands for its nucleus. */
export function fieldOf(p: Parser, noads: readonly Noad[]): Field {
  const only = noads.length === 1 ? noads[0] : undefined
  if (only?.type === 'atom' && only.class === AtomClass.ord && !only.sub && !only.sup && only.paint === p.paint) {
    const { nucleus } = only
    switch (nucleus?.type) {
      case 'char':
      case 'list':
      case 'hbox':
      case 'vbox':
      case 'alignment':
      case 'enclosure':
        return nucleus
    }
  }
  return mathList(noads)
}

/** The rest of a braced group, as a list of its own. */
export function groupNoads(p: Parser, opener: Token, style: Style): Noad[] {
  const outer = p.open('math', style)
  p.runUntil('brace', opener)
  const noads = finishList(p)
  p.close(outer)
  return noads
}

/** Appends `{…}`: an ordinary atom, except that braces around a lone accent vanish. */
export function appendGrouped(p: Parser, noads: readonly Noad[], offset: number): void {
  const only = noads.length === 1 ? noads[0] : undefined
  if (only?.type === 'atom' && only.nucleus?.type === 'accent') p.list.noads.push(only)
  else p.appendAtom(AtomClass.ord, fieldOf(p, noads), offset)
}

export function appendGroup(p: Parser, opener: Token): void {
  appendGrouped(p, groupNoads(p, opener, p.style), opener.offset)
}

/** Runs one item that starts with a token which `expanded` just gave: a command takes its own arguments. */
function runItem(p: Parser, owner: Token, first: Token): void {
  const { list } = p
  const count = list.noads.length
  const { pendingCount } = p
  let t = first
  p.enter()
  for (;;) {
    const isScript = t.category === Category.superscript || t.category === Category.subscript
    if ((isScript && list.mode === 'math' && t === first) || p.step(t) !== undefined) p.missingArgument(owner)
    // A command or character may only have put its replacement back to be read.
    if (list.mode !== 'math' || p.pendingCount <= pendingCount) break
    if (
      list.noads.length > count &&
      (t.category === Category.command || first.category === Category.command || first.code < 128)
    )
      break
    t = p.significant()
  }
  p.leave()
}

/** TeX's math field, as after `^` or `\mathop`: a character or a group. Beyond TeX, any one command will do. */
export function mathField(p: Parser, owner: Token, style: Style): Field {
  const t = p.significant()
  if (t.category === Category.beginGroup) return fieldOf(p, groupNoads(p, t, style))
  const isPlain =
    (t.category === Category.letter || t.category === Category.other) && t.code < 128 && !isActive(p, t.code)
  const code = isPlain ? mathCodeOf(p, t.code) : t.category === Category.command ? p.command.character?.(p) : undefined
  if (code) {
    const single = characterAtom(p, code, t.offset)
    return single.paint === p.paint ? (single.nucleus as Field) : mathList([single])
  }
  const outer = p.open('math', style)
  runItem(p, owner, t)
  const noads = finishList(p)
  p.close(outer)
  const only = noads.length === 1 ? noads[0] : undefined
  if (only?.type === 'atom' && only.nucleus?.type === 'char') only.class = AtomClass.ord
  return fieldOf(p, noads)
}

/**
 * Runs a macro-style argument into the current list, inside a group. It is read straight from the input, and a
 * command that stands there without braces takes its own arguments.
 */
export function runArgument(p: Parser, owner: Token, changes?: Partial<Attributes>): void {
  const t = p.argumentStart(owner)
  if (t.category === Category.beginGroup) {
    p.runGroup(t, 'brace', changes)
    return
  }
  const meaning = t.category === Category.command ? p.meaningOf(t.name) : undefined
  if (meaning?.type === 'macro') {
    // The whole expansion is the argument, so it is closed off behind the macro's own arguments.
    callMacro(p, t, meaning, CLOSE)
    p.runGroup(OPEN, 'brace', changes)
    return
  }
  p.state.beginGroup()
  if (changes) p.change(changes)
  p.back(t)
  runItem(p, owner, p.expanded())
  p.state.endGroup()
}

/** A macro-style argument as a list of its own. */
export function argumentNoads(p: Parser, owner: Token, style: Style, changes?: Partial<Attributes>): Noad[] {
  const t = p.argumentStart(owner)
  const outer = p.open('math', style)
  if (changes) p.change(changes)
  if (t.category === Category.beginGroup) p.runUntil('brace', t)
  else {
    p.back(t)
    runArgument(p, owner)
  }
  const noads = finishList(p)
  p.close(outer)
  return noads
}

export const mathArgument = (p: Parser, owner: Token, style: Style): Field => fieldOf(p, argumentNoads(p, owner, style))

/** Tokens that were read earlier, as a list. */
export function tokenNoads(p: Parser, tokens: readonly Token[], style: Style): Noad[] {
  p.back(CLOSE)
  p.pushTokens(tokens)
  return groupNoads(p, OPEN, style)
}

/** A formula inside one of LaTeX's own boxes, where `\mathsurround` is off. */
export function innerFormula(p: Parser, list: readonly Noad[], style: Formula['style']): Formula {
  return { type: 'formula', list, style, environment: mathEnvironment(p), surround: false }
}
