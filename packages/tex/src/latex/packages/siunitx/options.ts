// Reading options: those of \sisetup last for their group, and a command's own for that command.

import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { closestName } from '../../../tex/kernel/suggest.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { plainText } from '../../../tex/lists/arguments.ts'
import { type KeyValue, keyValues } from '../../format/key-values.ts'
import { CHOICES, FLAGS, INTEGERS, type Options, TEXTS } from './defaults.ts'
import { entryOf, written } from './source.ts'
import { FORWARDED, MEANT, OLD_VALUES } from './synonyms.ts'

const KEY = 'siunitx options'
/** What copying the options takes, in tokens read again. */
const COPYING_COST = 60

const DEFAULTS = {
  ...FLAGS,
  ...INTEGERS,
  ...TEXTS,
  ...Object.fromEntries(Object.entries(CHOICES).map(([name, values]) => [name, values[0]])),
} as Options

const NAMES = Object.keys({ ...DEFAULTS, ...FORWARDED, ...MEANT })

type Draft = Record<string, boolean | number | string>

export const currentOptions = (p: Parser): Options => p.state.value<Options>(KEY) ?? DEFAULTS

/** Whether what stands in square brackets is options, and not the mathematics that other packages take there. */
export const looksLikeOptions = (tokens: readonly Token[]): boolean =>
  keyValues(tokens).every(
    ({ key, value }) => NAMES.includes(key) || (value ? /^[a-z][a-z-]{3}/ : /^[a-z]{3,}-[a-z]{3}/).test(key),
  )

function warn(p: Parser, { offset }: KeyValue, message: string): void {
  p.spend(message.length)
  p.warnings.push({ code: 'ignored-option', message, offset: offset < 0 ? p.offset : offset })
}

function apply(p: Parser, draft: Draft, item: KeyValue): void {
  const { key, value } = item
  p.spend(4 + (value?.length ?? 0))
  const word = (): string => (value ? plainText(p, value) : 'true')
  const refuse = (expected: string): void =>
    warn(p, item, `The siunitx option ${key} takes ${expected}, so "${word().slice(0, 40)}" is ignored`)
  const meanings = entryOf(MEANT, key)
  const meant = meanings && entryOf(meanings, word())
  const forwarded = entryOf(FORWARDED, key)
  const choices = entryOf<readonly string[]>(CHOICES, key)
  if (meant !== undefined) {
    for (const other of keyValues(tokenize(meant))) apply(p, draft, other)
  } else if (forwarded !== undefined) {
    const count = p.warnings.length
    for (const name of forwarded.match(/\S+/g) ?? []) {
      if (p.warnings.length === count) apply(p, draft, { ...item, key: name })
    }
  } else if (choices) {
    const choice = entryOf(OLD_VALUES, word()) ?? word()
    if (choices.includes(choice)) draft[key] = choice
    else refuse(`one of ${choices.join(', ')}`)
  } else if (meanings) refuse(`one of ${Object.keys(meanings).filter(Boolean).join(', ')}`)
  else if (Object.hasOwn(FLAGS, key)) {
    if (/^(true|false)$/.test(word())) draft[key] = word() === 'true'
    else refuse('true or false')
  } else if (Object.hasOwn(INTEGERS, key)) {
    if (/^[-+]?\d{1,15}$/.test(word())) draft[key] = Number(word())
    else refuse('a whole number')
  } else if (Object.hasOwn(TEXTS, key)) draft[key] = written(p, value ?? [])
  // The options of table columns are in many a preamble, and change no number outside a table.
  else if (!key.startsWith('table-')) {
    const guess = closestName(key, NAMES, p)
    const hint = guess ? `; did you mean ${guess}?` : ''
    warn(p, item, `The siunitx option "${key.slice(0, 60)}" is not known here, and is ignored${hint}`)
  }
}

export function withOptions(p: Parser, options: Options, tokens: readonly Token[]): Options {
  if (tokens.length === 0) return options
  p.spend(COPYING_COST + tokens.length)
  const draft: Draft = { ...options }
  for (const item of keyValues(tokens)) apply(p, draft, item)
  return draft as Options
}

export function setUp(p: Parser, t: Token): void {
  p.state.assign(KEY, withOptions(p, currentOptions(p), p.readArgument(t)), p.global)
}
