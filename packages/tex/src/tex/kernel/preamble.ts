// Reading a preamble, a statement at a time, so that one which cannot be run is undone and the rest goes on.
import { limitError, MathError, type MathWarning } from '@noad/core'
import { Lexer } from './lexer.ts'
import type { Parser } from './parser.ts'
import { categoryKey } from './state.ts'
import { Category, commandToken, END_OF_INPUT, showToken, type Token } from './tokens.ts'

export interface PreambleFile {
  readonly text: string
  /** What messages call it. In one that ends in `.sty` or `.cls`, `@` is a letter. */
  readonly name?: string | undefined
  /** Finds a file that this one names in `\input` or `\usepackage`. */
  readonly open?: ((name: string) => PreambleFile | undefined) | undefined
}

/** A package or statement that was passed over. The message starts with its place; the offset is in its own file. */
export interface PreambleWarning extends MathWarning {
  readonly file: string | undefined
  readonly line: number
  readonly column: number
}

/** A statement that failed, and has been undone. */
export interface Fault {
  readonly error: MathError
  /** Its first token, which is next to be read. Undefined if the source could not be read that far. */
  readonly first: Token | undefined
}

/** The description of a command that can only fail starts with this. */
export const UNSUPPORTED = 'unsupported '

const MOST_WARNINGS = 500
const AT_SIGN = categoryKey(0x40)

/** The marks of a package's or class's text, which is written for `@` as a letter. */
const PACKAGE_FILE = /\.(sty|cls|def|clo)$/i
const NAMES_WITH_AT = /\\(?:[gex]?def|let|(?:re)?new[a-z]+\*?\{?) ?\\[a-zA-Z]+@/

function assumesAtLetter(text: string): boolean {
  const first = text.search(NAMES_WITH_AT)
  return first >= 0 && !/\\makeatletter|\\catcode ?(`\\?@|64)/.test(text.slice(0, first))
}

/** The format acts on what TeX alone cannot, through these commands. They need not be there until then. */
type Hook = '\\@statement' | '\\@recover' | '\\@endpreamble'

export class Preamble {
  readonly warnings: PreambleWarning[] = []
  file: PreambleFile = { text: '' }
  /** Whether something was passed over, or the text is LaTeX's. A later fault may then be Noad's, and not the author's. */
  isLenient = false
  /** Whether it has declared itself a document, a class or a package. */
  isDocument = false
  /** Whether `\begin{document}` has come. */
  hasBegun = false
  /** The last undefined name that the statement under way met. */
  missing: Token | undefined = undefined
  fault: Fault | undefined = undefined
  unknownStatements = 0
  /** The names that were `\let` to undefined ones, with those. */
  readonly lostAliases: Map<string, string> = new Map()
  /** Where each name was last given a meaning. */
  readonly places: Map<string, { readonly file: PreambleFile; readonly offset: number }> = new Map()
  /** What `\AtBeginDocument` has put off. */
  readonly deferred: { readonly file: PreambleFile; readonly tokens: readonly Token[] }[] = []
  /** What to do when the file under way ends, last first. */
  atEndOfFile: (() => void)[] = []
  private readonly p: Parser
  private readonly said: Set<string> = new Set()
  private hasFailed = false
  /** Where the statement under way starts. */
  private start = 0

  constructor(parser: Parser) {
    this.p = parser
  }

  /** An error says where it is, and has the name of its file as `file`. */
  run(files: readonly PreambleFile[]): void {
    const { state } = this.p
    state.onDefine = (name) => this.places.set(name, { file: this.file, offset: this.start })
    try {
      for (const file of files) {
        this.hasBegun = false
        this.read(file)
      }
      for (const { file, tokens } of this.deferred) {
        this.hasBegun = false
        this.read(file, tokens)
      }
      if (this.isLenient || this.lostAliases.size > 0 || files.some(({ text }) => text.includes('@')))
        this.call('\\@endpreamble')
    } catch (cause) {
      if (!(cause instanceof MathError)) throw cause
      const { message, file } = placed(this.file, cause.offset, cause.message)
      throw Object.assign(new MathError(cause.code, message, cause.offset, { cause }), { file })
    } finally {
      state.onDefine = undefined
    }
  }

  warn(code: MathWarning['code'], text: string, offset: number = this.p.offset, file: PreambleFile = this.file): void {
    this.isLenient = true
    const at = offset < 0 ? this.p.offset : offset
    const key = `${file.name} ${at} ${text}`
    if (this.said.has(key) || this.warnings.length > MOST_WARNINGS) return
    this.said.add(key)
    this.p.charge(at >> 6)
    const said = this.warnings.length < MOST_WARNINGS ? text : 'More is passed over from here on, without a warning'
    this.warnings.push({ code, offset: at, ...placed(file, at, said.slice(0, 400)) })
  }

  /** Makes `@` a letter until the file ends. */
  makeAtLetter(): void {
    const { state } = this.p
    const before = state.value(AT_SIGN)
    this.isLenient = true
    state.assign(AT_SIGN, Category.letter, true)
    this.atEndOfFile.push(() => state.assign(AT_SIGN, before, true))
  }

  /** Runs a file, or some tokens that came from it. `start` is called when it has become the file under way. */
  read(file: PreambleFile, tokens?: readonly Token[], start?: () => void): void {
    const { p, file: outer, atEndOfFile } = this
    const { text, name = '' } = file
    const resume = p.divert(new Lexer(text, true, p.state))
    this.file = file
    this.atEndOfFile = []
    try {
      if (text.length > p.limits.sourceLength) throw limitError('sourceLength', p.limits, p.limits.sourceLength)
      p.enter()
      if (tokens) {
        p.lexer.position = text.length
        p.pushTokens(tokens)
      } else if (PACKAGE_FILE.test(name) || assumesAtLetter(text)) {
        this.makeAtLetter()
      }
      start?.()
      this.readStatements()
      for (let end = this.atEndOfFile.pop(); end; end = this.atEndOfFile.pop()) end()
    } catch (error) {
      this.hasFailed = true
      throw error
    }
    resume()
    this.file = outer
    this.atEndOfFile = atEndOfFile
  }

  private call(hook: Hook): void {
    const meaning = this.p.setup.library.meaning(hook)
    if (meaning?.type === 'command') meaning.run(this.p, commandToken(hook))
  }

  private readStatements(): void {
    const { p } = this
    const groups: Token[] = []
    const { length } = p.conditions
    while (!this.hasBegun) {
      const undo = p.checkpoint()
      const { position } = p.lexer
      let first: Token | undefined
      this.missing = undefined
      try {
        first = p.nextNonSpace()
        if (first === END_OF_INPUT) break
        this.start = p.offset
        this.runStatement(first, groups)
      } catch (error) {
        if (!(error instanceof MathError) || error.code === 'limit-exceeded' || this.hasFailed) throw error
        // What it read will be read again.
        p.spend(Math.max(p.lexer.position - position, 0) >> 3)
        p.list.items.length = 0
        if (first) undo()
        this.fault = { error, first }
        this.call('\\@recover')
      }
      p.list.items.length = 0
    }
    const isCutShort = this.hasBegun || p.lexer.source !== this.file.text
    const [condition] = p.conditions.splice(length)
    if (condition && !isCutShort) this.leftOpen('This conditional has no \\fi', condition.offset, this.isLenient)
    for (const opener of groups.reverse()) {
      const isBrace = this.file.text[opener.offset] === '{'
      this.leftOpen(`This ${showToken(opener)} is never closed`, opener.offset, this.isLenient && !isBrace)
      p.state.endGroup((_, isMeaning) => isMeaning)
    }
  }

  private leftOpen(message: string, offset: number, isForgiven: boolean): void {
    if (isForgiven) this.warn('ignored-statement', message, offset)
    else this.p.fail('unbalanced-group', message, offset)
  }

  /** Dollars around definitions, as a markdown author would write them, change nothing. */
  private runStatement(first: Token, groups: Token[]): void {
    const { p } = this
    if (first.category === Category.mathShift || /^\\[()[\]]$/.test(first.name)) return
    const meaning = first.category === Category.command ? p.meaningOf(first.name) : undefined
    if (meaning && p.expand(first, meaning)) return
    p.back(first)
    const isRefused = meaning?.type === 'command' && meaning.description?.startsWith(UNSUPPORTED)
    if (first.category === Category.command && (!meaning || isRefused || first.name === '\\begin')) {
      this.call('\\@statement')
      return
    }
    const t = p.expanded()
    p.ending = t
    if (t.category === Category.beginGroup || t.name === '\\begingroup' || t.name === '\\@begingroup') {
      if (groups.length >= p.limits.nesting) throw limitError('nesting', p.limits, p.offset)
      groups.push(t)
      p.state.beginGroup()
      return
    }
    const ends = p.step(t)
    if (ends !== undefined) {
      const opener = groups.at(-1)
      if (!opener || ends !== (opener.category === Category.beginGroup ? 'brace' : 'endgroup')) p.mismatch(opener)
      groups.pop()
      p.state.endGroup()
    } else if (p.list.items.some((item) => item.type !== 'space')) {
      const message = `A preamble can only define and set things, but ${showToken(t)} would print something`
      p.fail('misplaced', message, t.offset)
    }
    for (const { code, message, offset } of p.warnings.splice(0)) this.warn(code, message, offset)
  }
}

function placed(
  { text, name }: PreambleFile,
  offset: number,
  reason: string,
): Omit<PreambleWarning, 'code' | 'offset'> {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  const [line, column] = [lines.length, (lines.at(-1) as string).replace(/^\ufeff/, '').length + 1]
  const message = `In the preamble at line ${line}, column ${column}${name ? ` of ${name}` : ''}: ${reason}`
  return { message, file: name, line, column }
}
