// Characters in math mode.
import { type Atom, AtomClass, atom, type Paint } from '@noad/core'
import { restyle } from '../fonts/alphabets.ts'
import { ACTIVE, type MathCode, mathCodeOf } from '../fonts/codes.ts'
import type { Parser } from '../kernel/parser.ts'
import { commandToken, type Token } from '../kernel/tokens.ts'
import { VARIABLE } from '../symbols/table.ts'

export const repaint = (paint: Paint | undefined, changes: Partial<Paint>): Paint => ({
  color: paint?.color,
  href: paint?.href,
  embolden: paint?.embolden ?? false,
  ...changes,
})

export function characterAtom(p: Parser, code: MathCode, offset: number): Atom {
  const { alphabet, bold, family, paint } = p.state.attributes
  const atomClass = (code.class >= VARIABLE ? AtomClass.ord : code.class) as AtomClass
  const at = offset < 0 ? p.offset : offset
  let result: Atom
  if (alphabet === undefined && !bold && family < 0) result = atom(atomClass, code.char, at, paint)
  else {
    const { char, embolden } = restyle(p, code)
    result = atom(atomClass, char, at, embolden ? repaint(paint, { embolden }) : paint)
  }
  if (code.noLimits) result.limits = 'nolimits'
  return result
}

export function appendCode(p: Parser, code: MathCode, offset: number): void {
  p.list.noads.push(characterAtom(p, code, offset))
}

/** Whether a character does more in math than stand for itself. */
export const isActive = (p: Parser, code: number): boolean => mathCodeOf(p, code).class === ACTIVE

export function appendCharacter(p: Parser, t: Token): void {
  const code = mathCodeOf(p, t.code)
  if (code.class === ACTIVE) p.back(commandToken(String.fromCodePoint(t.code), t.offset))
  else if (t.code < 128 || p.state.value(`mathcode ${t.code}`) || !p.setup.format.appendUnicode(p, t)) {
    appendCode(p, code, t.offset)
  }
}
