import { tokenize } from '../tex/kernel/lexer.ts'
import type { CommandSet } from '../tex/kernel/library.ts'
import { callMacro, compileBody, macro, plainPattern } from '../tex/kernel/macros.ts'
import { assignment, type Command, expandable, type Macro, RELAX_COMMAND, terminator } from '../tex/kernel/meanings.ts'
import type { Parser } from '../tex/kernel/parser.ts'
import { closestName } from '../tex/kernel/suggest.ts'
import { Category, CLOSE, commandToken, OPEN, sameToken, showToken, type Token, token } from '../tex/kernel/tokens.ts'
import { plainText, scanWhole, stringArgument } from '../tex/lists/arguments.ts'
import { mathInText } from '../tex/lists/text.ts'
import { meaningOfToken } from '../tex/primitives/expansion.ts'
import { allocate, scanVariable } from '../tex/primitives/registers.ts'
import { scanValue } from '../tex/scan/values.ts'

/** The `{\name}` or `\name` that LaTeX's definitions start with. */
export function nameArgument(p: Parser, owner: Token): string {
  const tokens = p.readArgument(owner).filter((t) => t.category !== Category.space)
  if (tokens.length !== 1 || tokens[0].category !== Category.command) {
    p.fail('invalid-definition', `${showToken(owner)} needs one command name first`, owner.offset)
  }
  return tokens[0].name
}

/** `[2][default]`. */
export function scanSignature(p: Parser, owner: Token): { count: number; optional: Token[] | undefined } {
  const written = plainText(p, p.readOptional() ?? []) || '0'
  if (!/^\d$/.test(written)) p.fail('invalid-definition', `${showToken(owner)} takes 0 to 9 arguments, not ${written}`)
  const optional = p.readOptional()
  return {
    count: Number(written),
    optional: optional && written !== '0' ? compileBody(optional, 0, p.offset) : undefined,
  }
}

function scanMacro(p: Parser, owner: Token): Macro {
  const { count, optional } = scanSignature(p, owner)
  return macro(plainPattern(count), compileBody(p.readArgument(owner), count, p.offset), optional)
}

/** Unlike LaTeX's, these do not mind whether the name exists: MathJax's do not. */
function commandDefiner(onlyIfNew: boolean): Command {
  return assignment((p, t) => {
    p.accept('*')
    const name = nameArgument(p, t)
    const definition = scanMacro(p, t)
    const existing = p.meaningOf(name)
    if (!onlyIfNew || !existing || existing === RELAX_COMMAND) p.state.define(name, definition, p.global)
  })
}

const BEGIN_GROUP = commandToken('\\@begingroup')
const END_GROUP = commandToken('\\@endgroup')

const environmentDefiner = assignment((p, t) => {
  p.accept('*')
  const name = stringArgument(p, t)
  const begin = scanMacro(p, t)
  const end = compileBody(p.readArgument(t), 0, p.offset)
  p.state.define(`begin ${name}`, { ...begin, body: [BEGIN_GROUP, ...begin.body] }, p.global)
  p.state.define(`end ${name}`, macro([], [...end, END_GROUP]), p.global)
})

function begin(p: Parser, t: Token): void {
  const name = stringArgument(p, t)
  const opener = commandToken(`\\begin{${name}}`, t.offset < 0 ? p.offset : t.offset)
  const defined = p.state.meaning(`begin ${name}`)
  if (defined?.type === 'macro') {
    callMacro(p, opener, defined)
    return
  }
  const { library } = p.setup
  const environment = library.environment(name)
  if (!environment) {
    const guess = closestName(
      name,
      library.sets.flatMap((set) => Object.keys(set.environments ?? {})),
    )
    p.fail('undefined-environment', `Undefined environment ${name}${guess ? `; did you mean ${guess}?` : ''}`, t.offset)
  }
  const outer = p.environment
  p.environment = p.running = opener
  p.enter()
  p.state.beginGroup()
  if (p.inMath || name === 'math') environment(p, opener)
  else mathInText(p, () => environment(p, opener))
  p.state.endGroup()
  p.leave()
  p.environment = outer
}

/** Checks that what ended an environment's last list was its own `\end`. */
export function checkEnd(p: Parser, opener: Token): void {
  const found = p.ending as Token
  if (found.category !== Category.endEnvironment || opener.name !== `\\begin{${found.name}}`) p.mismatch(opener)
}

function end(p: Parser, t: Token): void {
  const name = stringArgument(p, t)
  const defined = p.state.meaning(`end ${name}`)
  if (defined?.type === 'macro') p.pushTokens(defined.body)
  else p.back(token(Category.endEnvironment, 0, name, t.offset))
}

function changeLength(p: Parser, t: Token, adds: boolean): void {
  const target = p.readArgument(t)
  const amount = p.readArgument(t)
  if (adds) p.pushTokens([commandToken('\\advance'), ...target, ...amount, commandToken('\\relax ')])
  else {
    const variable = scanWhole(p, t, target, (q) => scanVariable(q, t))
    variable.assign(scanWhole(p, t, amount, (q) => scanValue(q, variable.current.kind)))
  }
}

/** Puts back one of the next two arguments. */
const either = (test: (p: Parser) => boolean) =>
  expandable(
    (p, t) => {
      const [yes, no] = [p.readArgument(t), p.readArgument(t)]
      p.pushTokens(test(p) ? yes : no)
    },
    undefined,
    true,
  )

export const latexDefinitions: CommandSet = {
  name: 'newcommand',
  commands: {
    newcommand: commandDefiner(false),
    renewcommand: commandDefiner(false),
    DeclareRobustCommand: commandDefiner(false),
    providecommand: commandDefiner(true),
    newenvironment: environmentDefiner,
    renewenvironment: environmentDefiner,
    DeclareMathOperator: assignment((p, t) => {
      const head = tokenize(p.accept('*') ? '\\operatorname*' : '\\operatorname')
      const name = nameArgument(p, t)
      p.state.define(name, macro([], [...head, OPEN, ...compileBody(p.readArgument(t), 0, p.offset), CLOSE]), p.global)
    }),
    begin,
    end: expandable(end, undefined, true),
    '@begingroup': (p, t) => p.runGroup(t, 'endgroup'),
    '@endgroup': terminator('endgroup'),
    newlength: assignment((p, t) => allocate(p, 'skip', nameArgument(p, t))),
    setlength: assignment((p, t) => changeLength(p, t, false)),
    addtolength: assignment((p, t) => changeLength(p, t, true)),
    '@ifstar': either((p) => p.accept('*')),
    '@ifdisplay': either((p) => p.display),
    TextOrMath: either((p) => !p.inMath),
    '@ifnextchar': expandable(
      (p, t) => {
        const [[wanted], yes, no] = [p.readArgument(t), p.readArgument(t), p.readArgument(t)]
        const next = p.nextNonSpace()
        p.back(next)
        const sameCommand = wanted?.name && next.name && meaningOfToken(p, wanted) === meaningOfToken(p, next)
        p.pushTokens(wanted && (sameToken(wanted, next) || sameCommand) ? yes : no)
      },
      undefined,
      true,
    ),
    '@firstoftwo': macro(plainPattern(2), plainPattern(1)),
  },
  macros: { '@secondoftwo': '\\@firstoftwo{#2}{#1}', arraystretch: '1', '@empty': '' },
}
