// Styles and values that authors define. They are kept among the definitions, and so last as a macro does.
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { macro } from '../../../tex/kernel/macros.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, isOther, type Token, withoutPlace } from '../../../tex/kernel/tokens.ts'
import { ARROW_STYLES } from './arrow-keys.ts'
import type { Key } from './keys.ts'
import { NODE_STYLES } from './node-keys.ts'
import { ROUTE_STYLES } from './route-keys.ts'

const BUILT_IN: Readonly<Record<string, string>> = { ...ARROW_STYLES, ...ROUTE_STYLES, ...NODE_STYLES }

type Kind = 'style' | 'default' | 'value'

export function stored(p: Parser, kind: Kind, name: string): readonly Token[] | undefined {
  const meaning = p.state.meaning(`tikz ${kind} ${name}`)
  return meaning?.type === 'macro' ? meaning.body : undefined
}

function store(p: Parser, kind: Kind, name: string, tokens: readonly Token[]): void {
  p.spend(tokens.length + 1)
  p.state.define(`tikz ${kind} ${name}`, macro([], tokens.map(withoutPlace)), false)
}

export const builtInStyle = (name: string): Token[] | undefined =>
  Object.hasOwn(BUILT_IN, name) ? tokenize(BUILT_IN[name]) : undefined

/** The keys of an author's style, with its argument in the place of `#1`. */
export function styleFor(p: Parser, { name, value }: Pick<Key, 'name' | 'value'>): Token[] | undefined {
  const body = stored(p, 'style', name)
  const argument = body && (value ?? stored(p, 'default', name) ?? [])
  const isParameter = (i: number): boolean =>
    body?.[i]?.category === Category.parameter && isOther(body[i + 1] ?? body[i], '1')
  return body?.flatMap((t, i) => {
    if (!isParameter(i)) return isParameter(i - 1) ? [] : t
    p.spend(argument?.length ?? 0)
    return argument ?? []
  })
}

const COMMA = tokenize(',')

export function appendStyle(p: Parser, name: string, keys: readonly Token[]): void {
  store(p, 'style', name, [...(stored(p, 'style', name) ?? builtInStyle(name) ?? []), ...COMMA, ...keys])
}

/** Keys that add to the style of every such thing. */
const EVERY: Readonly<Record<string, string>> = {
  arrows: 'every arrow',
  labels: 'every label',
  cells: 'every cell',
  nodes: 'every cell node',
  diagrams: 'every diagram',
}

/** Acts on a key if it defines something. */
export function define(p: Parser, { name, value = [] }: Key): boolean {
  const [subject, handler] = name.split('/.').map((part) => part.trim())
  if (handler === 'style') store(p, 'style', subject, value)
  else if (handler === 'append style') appendStyle(p, subject, value)
  else if (handler === 'default') store(p, 'default', subject, value)
  else if (/^(?:row|column) sep\//.test(subject)) store(p, 'value', subject, value)
  else if (Object.hasOwn(EVERY, name)) appendStyle(p, EVERY[name], value)
  else return handler === 'cd' || name === '.cd'
  return true
}
