// Statements that reach other files or change how this one is read. Only a preamble that is a file has any beside it.
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Preamble, PreambleFile } from '../../../tex/kernel/preamble.ts'
import { categoryKey } from '../../../tex/kernel/state.ts'
import { Category, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { stringArgument } from '../../../tex/lists/arguments.ts'
import { skipArguments } from './skip.ts'

type Statement = (p: Parser, preamble: Preamble, t: Token) => void

/** What looking for a file takes, in tokens read again. */
const OPENING_COST = 200

export function findFile(p: Parser, ...names: string[]): PreambleFile | undefined {
  const open = p.preamble?.file.open
  if (!open) return undefined
  p.spend(OPENING_COST)
  return names.reduce<PreambleFile | undefined>((found, name) => found ?? open(name), undefined)
}

export function readFile(p: Parser, preamble: Preamble, file: PreambleFile, start?: () => void): void {
  p.spend(file.text.length >> 4)
  preamble.isLenient = true
  preamble.read(file, undefined, start)
}

/** `{name}`, or TeX's form, which ends at a space. */
function fileName(p: Parser, t: Token): string {
  let next = p.nextNonSpace()
  if (next.category === Category.beginGroup) {
    p.back(next)
    return stringArgument(p, t)
  }
  let name = ''
  for (; next.category !== Category.space && next.category < Category.command; next = p.next()) name += showToken(next)
  p.back(next)
  return name
}

const findInput = (p: Parser, name: string): PreambleFile | undefined => findFile(p, `${name}.tex`, name)

const input: Statement = (p, preamble, t) => {
  const { offset } = p
  const name = fileName(p, t)
  const file = findInput(p, name)
  if (file) readFile(p, preamble, file)
  else if (/^(xy|xypic)$/.test(name) && p.setup.library.definitionsOf('xy')) return
  else {
    const reason = preamble.file.open
      ? "it is not in the preamble's folder"
      : 'only a preamble that is a file can read others'
    preamble.warn('ignored-statement', `The file ${name.slice(0, 80)} is not read: ${reason}`, offset)
  }
}

/** A package that is built in counts as a file that exists. */
const ifExists =
  (reads: boolean): Statement =>
  (p, _, t) => {
    const name = stringArgument(p, t)
    const [yes, no] = [p.readArgument(t), p.readArgument(t)]
    const file = findInput(p, name)
    if (file && reads) p.insert(`\\input{${name}}`)
    p.pushTokens(file || (name.endsWith('.sty') && p.setup.library.definitionsOf(name.slice(0, -4))) ? yes : no)
  }

/** The file ends with the line that is being read. */
const endInput: Statement = ({ lexer }) => {
  const rest = lexer.source.slice(lexer.position).search(/[\r\n]/)
  if (rest >= 0) lexer.source = lexer.source.slice(0, lexer.position + rest)
}

/** The categories under which expl3 is written, so that each of its names is one token. */
const EXPL: Readonly<Record<string, Category>> = {
  _: Category.letter,
  ':': Category.letter,
  '~': Category.space,
  ' ': Category.ignored,
  '\t': Category.ignored,
}

function setExpl(p: Parser, isOn: boolean): void {
  for (const [character, category] of Object.entries(EXPL)) {
    p.state.assign(categoryKey(character.charCodeAt(0)), isOn ? category : undefined, true)
  }
}

const explOn: Statement = (p, preamble, t) => {
  preamble.warn('ignored-statement', "expl3's own commands are passed over, up to \\ExplSyntaxOff", t.offset)
  setExpl(p, true)
  preamble.atEndOfFile.push(() => setExpl(p, false))
}

const providesExpl: Statement = (p, preamble, t) => {
  preamble.makeAtLetter()
  explOn(p, preamble, t)
  skipArguments(p)
}

const STATEMENTS: Readonly<Record<string, Statement>> = {
  '\\input': input,
  '\\include': input,
  '\\@input': input,
  '\\IfFileExists': ifExists(false),
  '\\InputIfFileExists': ifExists(true),
  '\\endinput': endInput,
  '\\ExplSyntaxOn': explOn,
  '\\ExplSyntaxOff': (p) => setExpl(p, false),
  '\\ProvidesExplPackage': providesExpl,
  '\\ProvidesExplClass': providesExpl,
}

export const fileStatement = (name: string): Statement | undefined => STATEMENTS[name]
