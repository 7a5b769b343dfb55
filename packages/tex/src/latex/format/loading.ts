// \usepackage, and \require, which is MathJax's name for it.

import type { CommandSet } from '../../tex/kernel/library.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { CLOSE, commandToken, OPEN, type Token } from '../../tex/kernel/tokens.ts'
import { stringArgument } from '../../tex/lists/arguments.ts'

/** What defining a package's commands takes, in tokens read again. */
const LOADING_COST = 2000

function load(p: Parser, t: Token): void {
  const options = p.readOptional() ?? []
  for (const name of stringArgument(p, t)
    .split(',')
    .map((part) => part.trim())) {
    const meanings = p.setup.library.definitionsOf(name.replace(/^\[tex\]\//, ''))
    if (!meanings) {
      const message = `There is no package "${name.slice(0, 60)}" here; an extension can add its commands`
      p.fail('unsupported-command', message, t.offset)
    }
    if (meanings.size > 0) p.spend(LOADING_COST)
    for (const [own, meaning] of meanings) p.state.define(own, meaning, true)
    // A package that acts when it is asked for, or takes options, has a command for that.
    if (p.meaningOf(`\\@load@${name}`)) p.pushTokens([commandToken(`\\@load@${name}`), OPEN, ...options, CLOSE])
  }
}

export const loading: CommandSet = { commands: { require: load, usepackage: load, RequirePackage: load } }
