import { type Delimiter, delimiter, mathChar } from '@noad/core'
import { ACTIVE, ACTIVE_CODE, delimiterOf, type MathCode, mathCode, mathCodeOf } from '../fonts/codes.ts'
import { familyFont } from '../fonts/environment.ts'
import { defaultCategory } from '../kernel/lexer.ts'
import type { CommandSet } from '../kernel/library.ts'
import { assignment, type Command, type CommandParts, command, integer } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, showToken, type Token } from '../kernel/tokens.ts'
import { appendCode } from '../lists/characters.ts'
import { checkRange, scanCharacterCode, scanEquals, scanFamily, scanInRange, scanInteger } from '../scan/numbers.ts'
import { classicUnicode, unpackDelimiter } from '../symbols/classic.ts'
import { commandName } from './definitions.ts'
import { converter } from './expansion.ts'

/** What a family's character means: in a TFM font of LaTeX's, the symbol in that slot. */
function unicodeOf(p: Parser, family: number, code: number): number {
  const unicode = familyFont(p, family, 0)?.face.kind === 'tfm' ? (classicUnicode(family, code) ?? code) : code
  // A control code has no shape that a fallback could show.
  return defaultCategory(unicode) === Category.invalid || unicode < 0x20 ? 0 : unicode
}

function codeOf(p: Parser, mathClass: number, family: number, code: number): MathCode {
  return mathCode(mathClass, mathChar(family, code, unicodeOf(p, family, code)))
}

const fromClassic = (p: Parser, packed: number): MathCode => codeOf(p, packed >> 12, (packed >> 8) & 15, packed & 255)

/** 21 bits of character, 3 of class above them, and the family on top. */
function fromPacked(p: Parser, packed: number): MathCode {
  return codeOf(p, (packed >> 21) & 7, packed >>> 24, checkRange(p, packed & 0x1fffff, 'character code', 0x10ffff))
}

const PACKED_ACTIVE = ACTIVE << 21

const toPacked = ({ class: mathClass, char }: MathCode): number =>
  mathClass === ACTIVE ? PACKED_ACTIVE : ((char.family & 255) << 24) | (mathClass << 21) | char.code

const toClassic = (code: MathCode): number => (code.class << 12) + (code.char.family << 8) + code.char.code

export const scanClassicCode = (p: Parser): MathCode => fromClassic(p, scanInRange(p, 'math character', 0x7fff))
const scanPackedCode = (p: Parser): MathCode => fromPacked(p, scanInteger(p))

export function scanWideCode(p: Parser): MathCode {
  return codeOf(p, scanInRange(p, 'math class', 7), scanFamily(p), scanCharacterCode(p))
}

/** In text, a math character comes from the text font of its family. */
function typeset(p: Parser, code: MathCode, t: Token): void {
  if (p.inMath) {
    appendCode(p, code, t.offset)
    return
  }
  const { family, code: slot, unicode } = code.char
  const font = familyFont(p, family, 0) ?? p.fail('undefined-family', `\\textfont${family} is undefined`, t.offset)
  p.list.items.push({ type: 'fontChar', font, code: slot, unicode, paint: p.paint })
  p.list.spaceFactor = 1000
}

function characterOf(character: (p: Parser) => MathCode, parts?: CommandParts): Command {
  return command((p, t) => typeset(p, character(p), t), { ...parts, character })
}

const hex = (value: number, digits: number): string => `"${value.toString(16).toUpperCase().padStart(digits, '0')}`

function definer(scan: (p: Parser) => MathCode, classic: boolean): Command {
  return assignment((p, t) => {
    const name = commandName(p, t)
    scanEquals(p)
    const code = scan(p)
    const { family, code: slot } = code.char
    const meaning = characterOf(() => code, {
      value: () => integer(classic ? toClassic(code) : toPacked(code)),
      dots: code.class === 2 || code.class === 3 ? 'binary' : undefined,
      description: classic
        ? `\\mathchar${hex(toClassic(code), 4)}`
        : `\\Umathchar${hex(code.class, 1)}${hex(family, 2)}${hex(slot, 6)}`,
    })
    p.state.define(name, meaning, p.global)
  })
}

/** An entry of the table of math codes or delimiter codes, in one of its notations. */
function tableEntry<T>(table: string, scan: (p: Parser) => T, read: (p: Parser, character: number) => number): Command {
  const run = (p: Parser): void => {
    const character = scanCharacterCode(p)
    scanEquals(p)
    p.state.assign(`${table} ${character}`, scan(p), p.global)
  }
  return assignment(run, { value: (p) => integer(read(p, scanCharacterCode(p))) })
}

/** LuaTeX reads a larger value as a packed code, but then adds its parts up as a 15-bit code's, carries and all. */
function scanDefinedCode(p: Parser): MathCode {
  const written = scanInRange(p, 'math character', 0x7fffffff)
  const packed = written > 0x8000 ? toClassic(fromPacked(p, written)) : written
  if (written >>> 28 !== 0 || packed > 0x8000) {
    p.fail('out-of-range', `${hex(written, 1)} does not fit \\mathchardef; use \\Umathcharnumdef`)
  }
  return fromClassic(p, packed)
}

function scanMathCode(p: Parser): MathCode {
  const packed = scanInRange(p, 'math code', 0x7fffffff)
  if (packed === 0x8000 || packed === PACKED_ACTIVE) return ACTIVE_CODE
  return packed > 0x8000 ? fromPacked(p, packed) : fromClassic(p, packed)
}

function scanWideMathCode(p: Parser): MathCode {
  const mathClass = scanInRange(p, 'math class', ACTIVE)
  const code = codeOf(p, mathClass, scanFamily(p), scanCharacterCode(p))
  return mathClass === ACTIVE ? ACTIVE_CODE : code
}

export function classicDelimiter(p: Parser, packed: number): Delimiter {
  return unpackDelimiter(packed, unicodeOf(p, (packed >> 20) & 15, (packed >> 12) & 255))
}

const wideDelimiter = (p: Parser, family: number, code: number): Delimiter =>
  delimiter(family, code, 0, 0, unicodeOf(p, family, code))

export const scanWideDelimiter = (p: Parser): Delimiter => wideDelimiter(p, scanFamily(p), scanCharacterCode(p))

function scanDelCode(p: Parser): Delimiter | null {
  const packed = scanInteger(p)
  return packed < 0 ? null : classicDelimiter(p, checkRange(p, packed, 'delimiter code', 0xffffff))
}

function scanPackedDelCode(p: Parser): Delimiter {
  const packed = scanInteger(p)
  const family = checkRange(p, Math.floor(packed / 0x200000), 'math family', 255)
  return wideDelimiter(p, family, checkRange(p, packed & 0x1fffff, 'character code', 0x10ffff))
}

/** All three notations read back in the classic one, whether or not the character fits its eight bits. */
function readDelCode(p: Parser, character: number): number {
  const found = delimiterOf(p, character)
  if (!found) return -1
  const { family, code, largeFamily, largeCode } = found
  return ((family * 256 + code) * 4096 + largeFamily * 256 + largeCode) | 0
}

/** What follows `\left` and its kin; undefined for `.`, the null delimiter. */
export function scanDelimiter(p: Parser, owner: Token): Delimiter | undefined {
  const t = p.significant()
  let found: Delimiter | undefined
  if (t.category === Category.letter || t.category === Category.other) found = delimiterOf(p, t.code)
  else if (t.category === Category.command) found = p.command.delimiter?.(p)
  else if (t.category === Category.beginGroup) {
    p.enter()
    found = scanDelimiter(p, owner)
    p.leave()
    if (p.significant().category === Category.endGroup) return found
    found = undefined
  }
  if (!found) {
    const message = `${showToken(owner)} needs a delimiter such as ( or \\{, or . for none, not ${showToken(t)}`
    p.fail('invalid-delimiter', message, t.offset < 0 ? owner.offset : t.offset)
  }
  return found.code === 0 && found.family === 0 && found.largeCode === 0 && found.largeFamily === 0 ? undefined : found
}

const scanDelimiterValue = (p: Parser): number => scanInRange(p, 'delimiter', 0x7ffffff)
const part = (pick: (code: MathCode) => number) => converter((p) => String(pick(mathCodeOf(p, scanCharacterCode(p)))))
const readPacked = (p: Parser, character: number): number => toPacked(mathCodeOf(p, character))

export const mathCodes: CommandSet = {
  name: 'math codes',
  commands: {
    mathchar: characterOf(scanClassicCode),
    Umathchar: characterOf(scanWideCode),
    Umathcharnum: characterOf(scanPackedCode),
    mathchardef: definer(scanDefinedCode, true),
    Umathchardef: definer(scanWideCode, false),
    Umathcharnumdef: definer(scanPackedCode, false),
    mathcode: tableEntry('mathcode', scanMathCode, readPacked),
    Umathcode: tableEntry('mathcode', scanWideMathCode, readPacked),
    Umathcodenum: tableEntry('mathcode', scanPackedCode, readPacked),
    delcode: tableEntry('delcode', scanDelCode, readDelCode),
    Udelcode: tableEntry('delcode', scanWideDelimiter, readDelCode),
    Udelcodenum: tableEntry('delcode', scanPackedDelCode, readDelCode),
    delimiter: characterOf((p) => fromClassic(p, scanDelimiterValue(p) >> 12), {
      mode: 'math',
      delimiter: (p) => classicDelimiter(p, scanDelimiterValue(p)),
    }),
    Udelimiter: characterOf(scanWideCode, {
      mode: 'math',
      delimiter: (p) => {
        scanInRange(p, 'math class', 7)
        return scanWideDelimiter(p)
      },
    }),
    Umathcharclass: part((code) => code.class),
    Umathcharfam: part((code) => code.char.family & 255),
    Umathcharslot: part((code) => code.char.code),
  },
}
