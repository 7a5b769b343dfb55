import { AtomClass, type AtomClassName, delimiter, MathError, mathChar } from '@noad/core'
import { classicCode, delimiterOf, type MathCode, mathCode, mathCodeOf, unicodeFamily } from '../fonts/codes.ts'
import type { CommandSet } from '../kernel/library.ts'
import { type Command, type CommandParts, command, type DotsContext } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import type { Token } from '../kernel/tokens.ts'
import { appendCode } from '../lists/characters.ts'
import { appendText, mathInText } from '../lists/text.ts'
import { classicSymbol } from './classic.ts'
import { aliasNames, aliasSymbol, type SymbolEntry, unicodeMathNames, unicodeMathSymbol, VARIABLE } from './lookup.ts'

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

function dotsBefore(name: string, symbolClass: number): DotsContext | undefined {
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

// unicode-math makes these protected macros, in which amsmath's \dots does not see an operator.
const OPAQUE = new Set(
  'to le ge neq bigcirc circ bullet diamond land lor owns gets coloneqq Coloneqq eqqcolon dblcolon'.split(' '),
)

export const latexSymbols: CommandSet = {
  name: 'amssymb',
  table: {
    find(name) {
      const entry = aliasSymbol(name)
      return entry && fromEntry(name, entry, OPAQUE.has(name) ? 'plain' : undefined)
    },
    names: aliasNames,
  },
}

export const unicodeSymbols: CommandSet = {
  name: 'unicode-math',
  table: {
    find(name) {
      const entry = unicodeMathSymbol(name)
      return entry && fromEntry(name, entry)
    },
    names: unicodeMathNames,
  },
}

const CLASSIC_SYNONYMS: Record<string, string> = { '{': 'lbrace', '}': 'rbrace', '|': 'Vert' }

/** The symbols of the TFM fonts, which hide the Unicode ones of the same name. */
export const classicSymbols: CommandSet = {
  name: 'amsfonts',
  table: {
    find(name) {
      const symbol = classicSymbol(Object.hasOwn(CLASSIC_SYNONYMS, name) ? CLASSIC_SYNONYMS[name] : name)
      if (!symbol) return undefined
      const isIntegral = name === 'int' || name === 'oint'
      const code = classicCode(symbol.mathchar, symbol.unicode, isIntegral)
      const isLarge = code.class === AtomClass.op && !/intop|smallint/.test(name)
      const dots = symbol.delimiter ? dotsBefore(name, 0) : dotsBefore(name, code.class)
      return characterCommand(() => code, {
        delimiter: (p) =>
          symbol.delimiter ?? (name === 'lt' || name === 'gt' ? delimiterOf(p, symbol.unicode) : undefined),
        dots: isIntegral ? 'integral' : isLarge ? 'binary' : dots,
      })
    },
    names: () => [],
  },
}
