// The keys of a whole diagram.
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, isOther, showTokens, type Token } from '../../../tex/kernel/tokens.ts'
import { plainText } from '../../../tex/lists/arguments.ts'
import type { Key } from './keys.ts'
import { quantity, unreadable } from './quantities.ts'
import { emOf, type Handlers, type Separation, type Settings, type Use } from './settings.ts'
import { toReference } from './steps.ts'
import { stored } from './styles.ts'

/** The named sizes, in quarters of the normal one. */
const SIZES: Readonly<Record<string, number>> = { tiny: 1, small: 2, scriptsize: 3, normal: 4, large: 6, huge: 8 }
const QUARTER_EMS = { row: 0.45, column: 0.6 }

/** A size's name, or lengths to add up and perhaps `between origins`. */
export function separation(p: Parser, kind: 'row' | 'column', text: string): Separation {
  const own = stored(p, 'value', `${kind} sep/${text}`)
  if (!own && Object.hasOwn(SIZES, text))
    return { length: SIZES[text] * QUARTER_EMS[kind] * emOf(p), betweenOrigins: false }
  const parts = (own ? plainText(p, own) : text).split(',').map((part) => part.trim())
  const lengths = parts.filter((part) => !/^(?:between (?:origins|borders))?$/.test(part))
  return {
    length: lengths.reduce((sum, part) => sum + quantity(p, part), 0),
    betweenOrigins: parts.includes('between origins'),
  }
}

const nothing = (): void => {}

export const diagramKeys: Handlers = {
  'row sep': (s, { p, text }) => Object.assign(s, { rowSep: separation(p, 'row', text) }),
  'column sep': (s, { p, text }) => Object.assign(s, { columnSep: separation(p, 'column', text) }),
  sep: (s, { p, text }) =>
    Object.assign(s, { rowSep: separation(p, 'row', text), columnSep: separation(p, 'column', text) }),
  cramped: (s) => Object.assign(s, { cramped: true }),
  baseline: (s, { p, text }) => {
    const [, node] = /^\((.*)\)$/.exec(text) ?? []
    s.baseline = node === undefined ? quantity(p, text || '0') : toReference(node)
  },
  'remember picture': nothing,
  'math mode': (s, { text }) => Object.assign(s, { mathMode: text !== 'false' }),
  'nodes in empty cells': (s, { text }) => Object.assign(s, { fillsEmptyCells: text !== 'false' }),
  'arrow style': (s, { text }) => Object.assign(s, { usesPointer: text === 'tikz' }),
  // Gaps are real, so they suit any background.
  'background color': nothing,
  'line cap': nothing,
  'line join': nothing,
}

/** A label that is text, as TikZ's own are. */
function addLabel(s: Settings, { offset }: Key, text: readonly Token[], keys: readonly Token[]): void {
  s.labels = [...s.labels, { name: '', value: [...PLAIN_NODE, ...keys], label: { text, swapped: false }, offset }]
}

const PLAIN_NODE = tokenize('math mode=false,font=,inner sep=.3333em,')

/** `node [keys] {text}`. */
function edgeNode(s: Settings, { p, key }: Use): void {
  const tokens = key.value ?? []
  const [open, close] = [tokens.findIndex((t) => isOther(t, '[')), tokens.findIndex((t) => isOther(t, ']'))]
  const brace = tokens.findIndex((t) => t.category === Category.beginGroup)
  const hasKeys = open >= 0 && open < brace && open < close
  const start = hasKeys ? tokens.findIndex((t, i) => i > close && t.category === Category.beginGroup) : brace
  if (start < 0 || showTokens(tokens.slice(0, hasKeys ? open : start)).trim() !== 'node') unreadable()
  p.spend(s.labels.length)
  addLabel(s, key, tokens.slice(start), hasKeys ? tokens.slice(open + 1, close) : [])
}

/** Those whose value is TeX, which must not be expanded. */
export const tokenKeys: Handlers = {
  'edge node': edgeNode,
  font: (s, { key }) => Object.assign(s, { font: key.value ?? [] }),
  'ampersand replacement': (s, { key: { value } }) =>
    Object.assign(s, { ampersand: value?.[0]?.category === Category.command ? value[0] : unreadable() }),
}
