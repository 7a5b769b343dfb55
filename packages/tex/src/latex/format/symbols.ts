// Commands that stand for one character.

import { AtomClass, type AtomClassName, delimiter, MathError, mathChar } from '@noad/core'
import { delimiterOf, type MathCode, mathCode, mathCodeOf, unicodeFamily } from '../../tex/fonts/codes.ts'
import type { CommandSet, CommandTable } from '../../tex/kernel/library.ts'
import { type Command, type CommandParts, command, type DotsContext } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import type { Token } from '../../tex/kernel/tokens.ts'
import { appendCode } from '../../tex/lists/characters.ts'
import { appendText, mathInText } from '../../tex/lists/text.ts'
import { LATEX_ALIASES } from '../../tex/symbols/aliases.ts'
import { findSymbol, type SymbolEntry, type SymbolTable, symbolNames, VARIABLE } from '../../tex/symbols/table.ts'
import { unicodeMathSymbol } from '../../tex/symbols/unicode.ts'

export function characterCommand(character: (p: Parser) => MathCode, parts: CommandParts): Command {
  const run = (p: Parser, t: Token): void => {
    const code = character(p)
    if (p.inMath) appendCode(p, code, t.offset)
    // Braces are signs of text too; any other symbol is set there as a formula.
    else if (t.name === '\\{' || t.name === '\\}') appendText(p, t.name[1])
    else mathInText(p, () => appendCode(p, code, t.offset))
  }
  return command(run, { ...parts, character })
}

const CLOSING = new Set(['rbrack', '}', 'rbrace', 'rangle', 'rceil', 'rfloor', 'rgroup', 'rmoustache'])

export function dotsBefore(name: string, symbolClass: number): DotsContext | undefined {
  if (CLOSING.has(name)) return 'closing'
  return symbolClass === AtomClass.bin || symbolClass === AtomClass.rel ? 'binary' : undefined
}

/** A symbol that is its character's math code, but for the class where that differs. */
function fromEntry(name: string, entry: SymbolEntry, dots = dotsBefore(name, entry.class)): Command {
  const { code } = entry
  const isDelimiter = entry.class === AtomClass.open || entry.class === AtomClass.close
  const character = (p: Parser): MathCode => {
    const own = mathCodeOf(p, code)
    if (entry.class === VARIABLE && own.class <= VARIABLE) return own
    const isPlain = name.endsWith('intop') && own.noLimits
    if (own.class === entry.class && own.char.unicode === code && !isPlain) return own
    const char = own.char.unicode === code ? own.char : mathChar(unicodeFamily(p), code)
    return mathCode(entry.class, char)
  }
  const find = (p: Parser) => delimiterOf(p, code) ?? (isDelimiter ? delimiter(unicodeFamily(p), code) : undefined)
  return characterCommand(character, { delimiter: find, dots })
}

/** A symbol of an extension. */
export function symbolCommand(name: string, character: string, className: AtomClassName): Command {
  if ([...character].length !== 1 || !Object.hasOwn(AtomClass, className) || className === 'inner') {
    throw new MathError('invalid-option', `The symbol \\${name} needs one character and a class from ord to punct`)
  }
  return fromEntry(name, { code: character.codePointAt(0) as number, class: AtomClass[className] })
}

/** The symbols of a table. `opaque` names those that unicode-math makes protected macros, where `\dots` sees no operator. */
export function symbolCommands(table: SymbolTable, opaque: readonly string[] = []): CommandTable {
  return {
    find(name) {
      const entry = findSymbol(table, name)
      return entry && fromEntry(name, entry, opaque.includes(name) ? 'plain' : undefined)
    },
    names: () => symbolNames(table),
  }
}

/** A letter whose name fixes its shape, whatever the alphabet. */
export function fixedLetter(shape: 'mup' | 'mit', letter: string): Command | undefined {
  const code = /^\w{2,}$/.test(letter) ? unicodeMathSymbol(shape + letter)?.code : undefined
  return code === undefined ? undefined : characterCommand((p) => mathCode(0, mathChar(unicodeFamily(p), code)), {})
}

export const symbols: CommandSet = {
  table: symbolCommands(LATEX_ALIASES, [
    'to',
    'le',
    'ge',
    'neq',
    'bigcirc',
    'circ',
    'bullet',
    'diamond',
    'land',
    'lor',
    'owns',
    'gets',
  ]),
}
