// Delimiters that grow by themselves.
import type { Expandable } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { fill } from '../../format/token-lists.ts'
import { closedArgument, define, type Entries, fencedArgument, grown, optionalGroup } from './arguments.ts'

type Wrap = (open: string, body: string, close: string) => string

const automatic: Wrap = (open, body, close) => `\\left${open}${body}\\right${close}`

/** Delimiters of their usual size. */
const small: Wrap = (open, body, close) => `\\left${open}\\smash{${body}}\\right${close}\\vphantom{${body}}`

/** A fixed size, or a star, which turns growing off and counts for more. */
function scanSize(p: Parser, otherwise: Wrap, starred: Wrap = small): Wrap {
  const isStarred = p.accept('*')
  const t = p.nextNonSpace()
  const size = /^\\[bB]igg?$/.test(t.name) ? t.name : undefined
  if (!size) p.back(t)
  if (isStarred) return starred
  return size ? (open, body, close) => `${size}l${open}${body}${size}r${close}` : otherwise
}

const fences = (open: string, close: string, count = 1): Expandable =>
  define((p, t) => {
    const wrap = scanSize(p, automatic)
    const values = Array.from({ length: count }, () => p.readArgument(t))
    fill(p, `{${wrap(open, count === 1 ? '{#1}' : '{#1,#2}', close)}}`, ...values)
  })

const quantity = define((p) => {
  const wrap = scanSize(p, automatic)
  const group = optionalGroup(p)
  const found = group ? undefined : closedArgument(p, false)
  const [open, close] = group ? ['\\lbrace', '\\rbrace'] : [found?.open ?? '(', found?.close ?? ')']
  // With no argument it is empty parentheses, as in LaTeX.
  fill(p, `{${open === '|' ? wrap('\\lvert', '{#1}', '\\rvert') : wrap(open, '#1', close)}}`, group ?? found?.tokens)
})

const order = define((p, t) => {
  const wrap = scanSize(p, grown, (open, body, close) => open + body + close)
  fill(p, `{\\mathcal{O}${wrap('(', '{#1}', ')')}}`, p.readArgument(t))
})

const evaluated = define((p) => {
  const body = p.accept('*') ? '\\smash{#1}' : '#1'
  const group = optionalGroup(p)
  const found = group ? undefined : fencedArgument(p, ['(|', '[|'])
  const tokens = group ?? found?.tokens
  const room = body === '#1' ? '' : '\\vphantom{#1}'
  const bar = `${room}\\left${found?.open ?? '.'}${body}\\vphantom{\\int}\\right\\rvert`
  fill(p, tokens ? bar : grown('.', '\\vphantom{\\int}', '\\rvert'), tokens)
})

export const quantities = (): Entries => [
  ['quantity', quantity],
  ['pqty', fences('(', ')')],
  ['bqty', fences('[', ']')],
  ['Bqty', fences('\\lbrace', '\\rbrace')],
  ['abs absolutevalue vqty', fences('\\lvert', '\\rvert')],
  ['norm', fences('\\lVert', '\\rVert')],
  ['order', order],
  ['comm commutator', fences('[', ']', 2)],
  ['acomm acommutator anticommutator pb poissonbracket', fences('\\lbrace', '\\rbrace', 2)],
  ['eval evaluated', evaluated],
]
