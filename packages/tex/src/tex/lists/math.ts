// Math groups, and the fields and arguments that are made of them.
import { AtomClass, atom, type Field, type Formula, mathList, type Noad, type Style } from '@noad/core'
import { mathCodeOf } from '../fonts/codes.ts'
import { mathEnvironment, settingKey } from '../fonts/environment.ts'
import { callMacro } from '../kernel/macros.ts'
import type { Parser } from '../kernel/parser.ts'
import type { Attributes } from '../kernel/state.ts'
import { Category, CLOSE, OPEN, type Token } from '../kernel/tokens.ts'
import { characterAtom, isActive } from './characters.ts'

/** The noads of the current list; after `\over`, the fraction that they complete. */
export function finishList(p: Parser): Noad[] {
  const { noads, fraction } = p.list
  // An array that was pushed to has room for 16 more, which would be half the weight of a tree of short lists.
  if (fraction === undefined) return noads.length === 1 ? [noads[0]] : noads
  const { numerator, thickness, left, right, skew, exact, noAxis, noRule } = fraction
  const denominator = mathList(noads)
  const nucleus = {
    type: 'fraction',
    numerator,
    denominator,
    thickness,
    left,
    right,
    skew,
    exact,
    noAxis,
    noRule,
  } as const
  return [atom(AtomClass.inner, nucleus, p.offset, p.list.paint)]
}

/** The bit of `\mathflattenmode` for each class. */
const FLATTENED = [1, 0, 2, 4, 0, 0, 8, 16]
const FLATTEN_MODE = settingKey('mathFlattenMode')

/** A list as a field. As in TeX, a single atom without scripts stands for its nucleus; usually only an ordinary one. */
export function fieldOf(p: Parser, noads: readonly Noad[]): Field {
  const only = noads.length === 1 ? noads[0] : undefined
  if (only?.type === 'atom' && !only.sub && !only.sup && only.paint === p.paint) {
    if (!(FLATTENED[only.class] & (p.state.value<number>(FLATTEN_MODE) ?? 1))) return mathList(noads)
    const { nucleus } = only
    switch (nucleus?.type) {
      case 'char':
      case 'list':
      case 'hbox':
      case 'vbox':
      case 'alignment':
      case 'enclosure':
      case 'figure':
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

const isMark = (t: Token): boolean => t.category === Category.other && /\p{M}/u.test(String.fromCodePoint(t.code))

/** Runs one item that starts with a token which `expanded` just gave: a command takes its own arguments. */
function runItem(p: Parser, owner: Token, first: Token): void {
  const { list, pendingCount } = p
  const count = list.noads.length
  const isScript = first.category === Category.superscript || first.category === Category.subscript
  p.enter()
  if ((isScript && p.inMath) || p.step(first) !== undefined) p.missingArgument(owner)
  // It may only have put its replacement back to be read, and a letter may have combining marks.
  while (p.inMath && (list.noads.length === count ? p.pendingCount > pendingCount : isMark(p.peek()))) {
    if (p.step(p.significant()) !== undefined) p.missingArgument(owner)
  }
  p.leave()
}

/** Expands a macro as a group, behind which its own arguments are closed off. */
function expandAsGroup(p: Parser, t: Token): boolean {
  const meaning = t.category === Category.command ? p.meaningOf(t.name) : undefined
  if (meaning?.type === 'macro') callMacro(p, t, meaning, CLOSE)
  return meaning?.type === 'macro'
}

/** TeX's math field, as after `^` or `\mathop`: a character or a group. Beyond TeX, any one command will do. */
export function mathField(p: Parser, owner: Token, style: Style): Field {
  // A built-in macro is one symbol to its users; theirs gives only its first token, as in TeX.
  const next = p.nextNonSpace()
  if (next.category === Category.command && !p.state.meaning(next.name) && expandAsGroup(p, next)) p.back(OPEN)
  else p.back(next)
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

/** Runs a macro-style argument, straight from the input. A command without braces takes its own arguments. */
function readInto(p: Parser, owner: Token, changes: Partial<Attributes> | undefined): void {
  const t = p.argumentStart(owner)
  if (changes) p.change(changes)
  if (t.category === Category.beginGroup) p.runUntil('brace', t)
  else if (expandAsGroup(p, t)) p.runUntil('brace', OPEN)
  else {
    p.back(t)
    runItem(p, owner, p.expanded())
  }
}

/** A macro-style argument as a list of its own. */
export function argumentNoads(p: Parser, owner: Token, style: Style, changes?: Partial<Attributes>): Noad[] {
  const outer = p.open('math', style)
  readInto(p, owner, changes)
  const noads = finishList(p)
  p.close(outer)
  return noads
}

const staysGrouped = (noad: Noad): boolean =>
  noad.type === 'style' || (noad.type === 'atom' && noad.nucleus?.type === 'fraction')

/** Adds an argument to the current list without making an atom of it, so that its operators keep their space. */
export function runArgument(p: Parser, owner: Token, changes?: Partial<Attributes>): void {
  if (p.inMath) {
    const noads = argumentNoads(p, owner, p.style, changes)
    if (noads.some(staysGrouped)) appendGrouped(p, noads, owner.offset)
    else for (const noad of noads) p.list.noads.push(noad)
    return
  }
  const { list } = p
  const { isCell } = list
  list.isCell = false
  p.enter()
  p.state.beginGroup()
  readInto(p, owner, changes)
  p.state.endGroup()
  p.leave()
  list.isCell = isCell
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
