// \usepackage, and \require, which is MathJax's name for it.

import type { CommandSet } from '../../tex/kernel/library.ts'
import { assignment, command } from '../../tex/kernel/meanings.ts'
import type { Parser } from '../../tex/kernel/parser.ts'
import { CLOSE, commandToken, OPEN, type Token, textTokens } from '../../tex/kernel/tokens.ts'
import { stringArgument } from '../../tex/lists/arguments.ts'

/** What defining a package's commands takes, in tokens read again. */
const LOADING_COST = 2000

/** The key of the options with which a package was loaded, and of those that wait for it. */
export const loadedKey = (name: string): string => `package ${name}`
export const passedKey = (name: string): string => `options for ${name}`

export const listOf = (text: string): string[] => text.split(',').flatMap((part) => part.trim() || [])

/** Gives what is to be read next. */
function loadPackage(p: Parser, t: Token, name: string, written: readonly Token[]): Token[] {
  const passed = p.state.value<readonly Token[]>(passedKey(name))
  const options = passed ? [...passed, ...textTokens(','), ...written] : written
  let meanings = p.setup.library.definitionsOf(name)
  if (!meanings && !p.preamble) {
    const message = `There is no package "${name.slice(0, 60)}" here; an extension can add its commands`
    p.fail('unsupported-command', message, t.offset)
  }
  const call = (hook: string): Token[] => [commandToken(hook, t.offset), OPEN, ...options, CLOSE]
  if (!meanings) return [...call('\\@otherpackage'), OPEN, ...textTokens(name), CLOSE]
  // A formula that only names a built-in package changes nothing on its page.
  if (p.preamble || meanings.size > 0) {
    if (p.preamble && p.state.value(loadedKey(name))) meanings = new Map()
    p.state.assign(loadedKey(name), options, true)
  }
  if (meanings.size > 0) p.spend(LOADING_COST)
  for (const [own, meaning] of meanings) p.state.define(own, meaning, true)
  for (const [own, run] of p.setup.library.environmentsOf(name))
    p.state.define(`environment ${own}`, command(run), true)
  // A package that acts when it is asked for, or takes options, has a command for that.
  return p.meaningOf(`\\@load@${name}`) ? call(`\\@load@${name}`) : []
}

const load = assignment((p, t) => {
  const options = p.readOptional() ?? []
  const names = listOf(stringArgument(p, t))
  if (p.preamble) {
    p.preamble.isLenient = true
    // The date of the oldest release that will do.
    p.readOptional()
  }
  p.spend(names.length * (options.length + 1))
  p.pushTokens(names.flatMap((name) => loadPackage(p, t, name.replace(/^\[tex\]\//, ''), options)))
})

export const loading: CommandSet = { commands: { require: load, usepackage: load, RequirePackage: load } }
