// \DeclareMathAlphabet, \DeclareMathSymbol and their kin. They load no font: each takes the nearest that Noad has.
import { delimiter, mathChar } from '@noad/core'
import { ALPHABETS, type Alphabet, restyle } from '../../../tex/fonts/alphabets.ts'
import { delimiterOf, type MathCode, mathCode, mathCodeOf } from '../../../tex/fonts/codes.ts'
import { isDigit, isLatin, plainLetter } from '../../../tex/fonts/letters.ts'
import { originKey } from '../../../tex/kernel/expander.ts'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { assignment, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, showToken, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { scanCharacterCode } from '../../../tex/scan/numbers.ts'
import { classicUnicode } from '../../../tex/symbols/classic.ts'
import { VARIABLE } from '../../../tex/symbols/table.ts'
import { alphabetCommand } from '../../format/alphabets.ts'
import { nameArgument } from '../../format/definitions.ts'
import { trimmed } from '../../format/macro-tools.ts'
import { characterCommand, dotsBefore } from '../../format/symbols.ts'
import { alphabetOf, type FontName, familyOf, STANDARD_FONTS } from './font-names.ts'

const CLASSES = ['ord', 'op', 'bin', 'rel', 'open', 'close', 'punct', 'alpha'].map((name) => `\\math${name}`)

/** The characters of slots that LaTeX has no name for, by family and slot. */
const UNNAMED_SLOTS: Readonly<Record<number, string>> = {
  314: '.',
  315: ',',
  317: '/',
  512: '−',
  1081: '‐',
  1099: '⇢',
}

/** The accents, by family and slot. */
const ACCENTS: Readonly<Record<number, string>> = {
  18: 'grave',
  19: 'acute',
  20: 'check',
  21: 'breve',
  22: 'bar',
  23: 'mathring',
  94: 'hat',
  95: 'dot',
  126: 'tilde',
  127: 'ddot',
  382: 'vec',
  866: 'widehat',
  869: 'widetilde',
}

/** Names that authors take from fonts which are not here, and what Noad has for each. */
const STAND_INS: Readonly<Record<string, string>> = {
  '\\widebar': '\\overline',
  '\\llangle': '\\lAngle',
  '\\rrangle': '\\rAngle',
}

function warn(p: Parser, t: Token, message: string): void {
  p.warnings.push({ code: 'ignored-statement', message, offset: p.offsetOf(t) })
}

function fontArguments(p: Parser, t: Token): FontName {
  const [encoding, family, series, shape] = [0, 1, 2, 3].map(() => stringArgument(p, t))
  return { encoding, family, series, shape }
}

const symbolFont = (p: Parser, name: string): FontName | undefined =>
  p.state.value<FontName>(`symbol font ${name}`) ??
  (Object.hasOwn(STANDARD_FONTS, name) ? STANDARD_FONTS[name] : undefined)

/** An alphabet has a form for `\boldmath`, which is its own bold unless one is set. */
function defineAlphabet(p: Parser, t: Token, name: string, font: FontName, version?: string): void {
  const { alphabet, isKnown } = alphabetOf(font)
  const builtIn = p.setup.library.meaning(name)
  const outcome = builtIn ? 'stays as it is' : 'is set in the text font'
  if (!isKnown) warn(p, t, `There is no font ${font.family} here, so ${name} ${outcome}`)
  if (!isKnown && builtIn) return
  const own = alphabetCommand(alphabet)
  const other = version === undefined ? undefined : p.meaningOf(name)
  const isBold = version === 'bold'
  // Under \boldmath an alphabet that was set for the normal version alone keeps the form that it had.
  const keeps = other?.type === 'command' && (isBold || p.state.value(`bold alphabet ${name}`))
  if (isBold || version === undefined) p.state.assign(`bold alphabet ${name}`, isBold, true)
  const meaning = keeps
    ? mathCommand((q, use) => {
        q.enter()
        ;(q.attributes.bold === isBold ? own : other).run(q, use)
        q.leave()
      })
    : own
  p.state.define(name, meaning, true)
}

/** A letter or digit in an alphabet, whatever is in force. */
function letterIn(p: Parser, letter: number, alphabet: Alphabet, mathClass: number): MathCode {
  const { attributes } = p.state
  p.change({ alphabet, bold: false, family: -1 })
  const { char } = restyle(p, mathCodeOf(p, letter))
  p.state.attributes = attributes
  return mathCode(mathClass, char, mathClass === VARIABLE ? letter : 0)
}

/** Reads `{font}{slot}`, and gives the character there, if that can be known. */
function scanSlot(p: Parser, t: Token, mathClass: number): { font: string; code: MathCode | undefined } {
  const name = stringArgument(p, t)
  const slot = scanWhole(p, t, p.readArgument(t), scanCharacterCode)
  const font = symbolFont(p, name)
  const family = font && slot < 256 ? familyOf(font) : undefined
  const named =
    family === undefined
      ? undefined
      : (UNNAMED_SLOTS[family * 256 + slot]?.codePointAt(0) ?? classicUnicode(family, slot))
  const letters = font && alphabetOf(font)
  const isLetter = isLatin(slot) || (isDigit(slot) && family !== 2)
  let code: MathCode | undefined
  if (named === undefined && isLetter && letters?.isKnown && family !== 3 && family !== 4) {
    code = letterIn(p, slot, family === 1 && isDigit(slot) ? ALPHABETS.up : letters.alphabet, mathClass)
  } else if (family !== undefined) {
    const unicode = named ?? (family === 0 && slot > 0x20 && slot < 0x7f ? slot : undefined)
    const char =
      unicode === undefined
        ? undefined
        : p.setup.profile.classic
          ? mathChar(family, slot, unicode)
          : mathChar(0, unicode)
    code = char && mathCode(mathClass, char, mathClass === VARIABLE ? plainLetter(char.unicode) : 0)
  }
  return { font: font?.family ?? name, code }
}

function scanClass(p: Parser, t: Token): number {
  const written = showTokens(p.readArgument(t)).trim()
  const mathClass = /^[0-7]$/.test(written) ? Number(written) : CLASSES.indexOf(written)
  return mathClass >= 0
    ? mathClass
    : p.fail('invalid-argument', `${showToken(t)} needs a class such as \\mathbin, not ${written}`, t.offset)
}

function scanTarget(p: Parser, t: Token): Token {
  const tokens = trimmed(p.readArgument(t))
  return tokens.length === 1
    ? tokens[0]
    : p.fail('invalid-definition', `${showToken(t)} needs one command or character first`, t.offset)
}

/** A symbol of a font that is not here is left to the built-in one of its name, if there is one. */
function doWithout(p: Parser, t: Token, target: Token, font: string): void {
  const { name } = target
  const builtIn = name ? p.setup.library.meaning(name) : undefined
  const standIn = Object.hasOwn(STAND_INS, name) ? (p.setup.library.meaning(STAND_INS[name]) ?? null) : undefined
  const meaning = builtIn ?? standIn
  if (meaning) {
    p.state.define(name, meaning, true)
    return
  }
  warn(p, t, `${showToken(target)} is passed over: that character of the font ${font} is not here`)
  if (name) p.state.assign(originKey(name), `it is declared from the font ${font}, which Noad lacks`, true)
}

const declareSymbol = (isDelimiter: boolean) =>
  assignment((p, t) => {
    const target = scanTarget(p, t)
    const mathClass = scanClass(p, t)
    const { font, code } = scanSlot(p, t, mathClass)
    // The large form: a delimiter here grows as the font has it.
    if (isDelimiter) scanSlot(p, t, mathClass)
    if (!code) return doWithout(p, t, target, font)
    const { unicode } = code.char
    if (target.category !== Category.command) return p.state.assign(`mathcode ${target.code}`, code, true)
    const find = (q: Parser) => delimiterOf(q, unicode) ?? delimiter(code.char.family, code.char.code, 0, 0, unicode)
    const parts = { dots: dotsBefore(target.name.slice(1), mathClass), delimiter: isDelimiter ? find : undefined }
    p.state.define(
      target.name,
      characterCommand(() => code, parts),
      true,
    )
  })

export const mathFonts: CommandSet = {
  commands: {
    DeclareMathAlphabet: assignment((p, t) => defineAlphabet(p, t, nameArgument(p, t), fontArguments(p, t))),
    SetMathAlphabet: assignment((p, t) => {
      const [name, version, font] = [nameArgument(p, t), stringArgument(p, t), fontArguments(p, t)]
      if (version === 'normal' || version === 'bold') defineAlphabet(p, t, name, font, version)
    }),
    DeclareSymbolFont: assignment((p, t) =>
      p.state.assign(`symbol font ${stringArgument(p, t)}`, fontArguments(p, t), true),
    ),
    DeclareSymbolFontAlphabet: assignment((p, t) => {
      const [name, family] = [nameArgument(p, t), stringArgument(p, t)]
      defineAlphabet(p, t, name, symbolFont(p, family) ?? { encoding: 'U', family, series: 'm', shape: 'n' })
    }),
    DeclareMathSymbol: declareSymbol(false),
    DeclareMathDelimiter: declareSymbol(true),
    DeclareMathAccent: assignment((p, t) => {
      const target = scanTarget(p, t)
      scanClass(p, t)
      const name = stringArgument(p, t)
      const slot = scanWhole(p, t, p.readArgument(t), scanCharacterCode)
      const font = symbolFont(p, name)
      const family = font && familyOf(font)
      const accent = family === undefined ? undefined : p.setup.library.meaning(`\\${ACCENTS[family * 256 + slot]}`)
      if (accent && target.name) p.state.define(target.name, accent, true)
      else doWithout(p, t, target, font?.family ?? name)
    }),
  },
}
