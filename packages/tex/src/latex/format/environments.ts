// \begin, \end and \newenvironment.

import type { CommandSet } from '../../tex/kernel/library.ts'
import { callMacro, compileBody, macro } from '../../tex/kernel/macros.ts'
import { assignment, expandable, type Macro, terminator } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { closestName } from '../../tex/kernel/suggest.ts'
import { Category, commandToken, type Token, token } from '../../tex/kernel/tokens.ts'
import { stringArgument } from '../../tex/lists/arguments.ts'
import { mathInText } from '../../tex/lists/text.ts'
import { scanMacro } from './definitions.ts'

const BEGIN_GROUP = commandToken('\\@begingroup')
const END_GROUP = commandToken('\\@endgroup')

const environmentDefiner = assignment((p, t) => {
  p.accept('*')
  const name = stringArgument(p, t)
  const begin = scanMacro(p, t)
  const end = compileBody(p.readArgument(t), 0, p.offset)
  // These four also have forms that take their rows in braces. The closing command tells which is meant.
  const opened = begin.body.map((one) =>
    /^\\(array|cases|p?matrix)$/.test(one.name) && end.some(({ name }) => name === `\\end${one.name.slice(1)}`)
      ? commandToken(`\\@begin@${one.name.slice(1)}`)
      : one,
  )
  const define = (key: string, command: string, meaning: Macro): void => {
    // As in LaTeX, the environment is a pair of commands too, where those names are free.
    const existing = p.meaningOf(command)
    if (!existing || existing === p.state.meaning(key)) p.state.define(command, meaning, p.global)
    p.state.define(key, meaning, p.global)
  }
  define(`begin ${name}`, `\\${name}`, { ...begin, body: [BEGIN_GROUP, ...opened] })
  define(`end ${name}`, `\\end${name}`, macro([], [...end, END_GROUP]))
})

const DECLARATION =
  /^(tiny|small|(script|footnote|normal)size|large|Large|LARGE|[hH]uge|em|bfseries|(it|sl|sc|up)shape|(rm|sf|tt)family|center|flush(left|right))$/

/** Whether `\begin{name}` is a group that starts with `\name`: a declaration, or a macro of the author's. */
const isCommandPair = (p: Parser, name: string): boolean =>
  (DECLARATION.test(name) || p.state.meaning(`\\${name}`)?.type === 'macro' || !!p.state.meaning(`\\end${name}`)) &&
  !p.state.meaning(`environment ${name}`) &&
  !p.setup.library.environment(name)

const openerOf = (p: Parser, t: Token, name: string): Token => commandToken(`\\begin{${name}}`, p.offsetOf(t))

function begin(p: Parser, t: Token): void {
  const name = stringArgument(p, t)
  const defined = p.state.meaning(`begin ${name}`)
  if (defined?.type === 'macro') {
    callMacro(p, openerOf(p, t, name), defined)
    return
  }
  if (isCommandPair(p, name)) p.pushTokens([BEGIN_GROUP, commandToken(`\\${name}`, t.offset)])
  else runEnvironment(p, t, name)
}

/** Runs a built-in environment, whatever the author has defined under its name. */
export function runEnvironment(p: Parser, t: Token, name: string): void {
  const opener = openerOf(p, t, name)
  const { library } = p.setup
  const loaded = p.state.meaning(`environment ${name}`)
  const environment = loaded?.type === 'command' ? loaded.run : library.environment(name)
  if (!environment) {
    const guess = closestName(name, library.environmentNames(), p)
    const hint = p.explainUndefined(`{${name}}`, guess ? `; did you mean ${guess}?` : '')
    p.fail('undefined-environment', `Undefined environment ${name}${hint}`, t.offset)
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
  else if (isCommandPair(p, name))
    p.pushTokens(p.meaningOf(`\\end${name}`) ? [commandToken(`\\end${name}`, t.offset), END_GROUP] : [END_GROUP])
  else p.back(token(Category.endEnvironment, 0, name, t.offset))
}

export const environments: CommandSet = {
  commands: {
    newenvironment: environmentDefiner,
    renewenvironment: environmentDefiner,
    begin,
    end: expandable(end, undefined, true),
    '@begingroup': (p, t) => p.runGroup(t, 'endgroup'),
    '@endgroup': terminator('endgroup'),
  },
}
