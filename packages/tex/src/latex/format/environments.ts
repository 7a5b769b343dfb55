// \begin, \end and \newenvironment.

import type { CommandSet } from '../../tex/kernel/library.ts'
import { callMacro, compileBody, macro } from '../../tex/kernel/macros.ts'
import { assignment, expandable, terminator } from '../../tex/kernel/meanings.ts'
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
