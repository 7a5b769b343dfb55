// Acting on a list of keys. One that is not known, or whose value cannot be read, is a warning.
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, showTokens, type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { plainText } from '../../../tex/lists/arguments.ts'
import { warnIgnored } from '../../diagram/cells.ts'
import { arrowKeys, setTips } from './arrow-keys.ts'
import { diagramKeys, tokenKeys } from './diagram-keys.ts'
import { type Key, toKeys } from './keys.ts'
import { nodeKeys, setColor } from './node-keys.ts'
import { UNREADABLE, unreadable } from './quantities.ts'
import { routeKeys } from './route-keys.ts'
import type { Handlers, Settings } from './settings.ts'
import { toSteps } from './steps.ts'
import { builtInStyle, define, styleFor } from './styles.ts'

const HANDLERS: Handlers = {
  ...diagramKeys,
  ...arrowKeys,
  ...routeKeys,
  ...nodeKeys,
  'transform canvas': (s, { p, key }) => applyKeys(p, s, key.value ?? [], key.offset),
  'to path': (s, { p, key, text }) => {
    s.route = toSteps(p, text, (keys) => applyKeys(p, s, tokenize(keys), key.offset))
  },
}

/** Patterns take a key apart, some in more than linear time. */
const LONGEST_KEY = 1000
const KEY_COST = 10

/** A value as characters. Macros expand; TikZ's own names, which nothing defines, stay. */
function textOf(p: Parser, tokens: readonly Token[]): string {
  const isTikz = (t: Token): boolean => t.category === Category.command && !p.meaningOf(t.name)
  const text = plainText(
    p,
    tokens.flatMap((t) => (isTikz(t) ? textTokens(`${t.name} `) : t)),
  )
  p.spend(text.length + ((text.length * text.length) >> 8))
  return text.length > LONGEST_KEY ? unreadable() : text.replace(/\s+/g, ' ')
}

function applyKey(p: Parser, s: Settings, key: Key): void {
  const { name, value, offset } = key
  if (name.length > LONGEST_KEY) unreadable()
  const style = styleFor(p, key) ?? builtInStyle(name)
  if (key.label) {
    p.spend(s.labels.length)
    s.labels = [...s.labels, key]
  } else if (style) applyKeys(p, s, style, offset)
  else if (Object.hasOwn(tokenKeys, name)) tokenKeys[name](s, { p, key, text: '' })
  else if (Object.hasOwn(HANDLERS, name)) HANDLERS[name](s, { p, key, text: textOf(p, value ?? []) })
  else if (name === 'arrows' && value && /^[^,]*-/.test(showTokens(value)) && s.drawn) applyKeys(p, s, value, offset)
  else if (define(p, key) || name === '') return
  else if (value) unreadable()
  else if (/^[udlr]+$/.test(name)) s.end = { ...s.end, node: { name, offset } }
  else if (!setTips(s, { p, key, text: name })) setColor(s, { p, key, text: name })
}

/** `offset` is the place of keys that have none, as those of a style do not. */
export function applyKeys(p: Parser, s: Settings, tokens: readonly Token[], offset: number): void {
  p.enter()
  for (const found of toKeys(p, tokens)) {
    const key = found.offset < 0 ? { ...found, offset } : found
    p.spend(KEY_COST)
    try {
      applyKey(p, s, key)
    } catch (error) {
      if (error !== UNREADABLE) throw error
      const value = key.value ? `=${showTokens(key.value).trim()}` : ''
      warnIgnored(p, `The option "${key.name}${value}"`, key.offset)
    }
  }
  p.leave()
}

export function applyStyle(p: Parser, s: Settings, name: string, offset: number): void {
  const style = styleFor(p, { name, value: undefined })
  if (style) applyKeys(p, s, style, offset)
}
