// Dirac's brackets. They grow unless starred.
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, type Token } from '../../../tex/kernel/tokens.ts'
import { fill } from '../../format/token-lists.ts'
import { define, type Entries, optionalGroup } from './arguments.ts'

const BRA = '\\left\\langle#1\\right\\rvert'
const KET = '\\left\\lvert#1\\right\\rangle'
const INNER = '\\left\\langle#1\\middle\\vert#2\\right\\rangle'
const OUTER = '\\left\\lvert#1\\middle\\rangle\\!\\middle\\langle#2\\right\\rvert'
const AVERAGE = '\\left\\langle#1\\right\\rangle'
const ELEMENT = '\\left\\langle#1\\middle\\vert#2\\middle\\vert#3\\right\\rangle'

/** The delimiters do not grow for the arguments whose numbers `ignored` holds. */
function bracket(p: Parser, form: string, ignored: string, ...values: readonly Token[][]): void {
  const hidden = form.match(/#\d/g)?.filter(([, number]) => ignored.includes(number)) ?? []
  const body = form.replace(/#\d/g, (name) => (hidden.includes(name) ? `\\smash{${name}}` : `{${name}}`))
  fill(p, hidden.length > 0 ? `\\vphantom{${hidden.join('')}}${body}` : body, ...values)
}

const scanStar = (p: Parser): string => (p.accept('*') ? '123' : '')

/** One star keeps the delimiters small, and two have them grow for the operator too. */
const scanStars = (p: Parser): string => (p.accept('*') ? (p.accept('*') ? '' : '123') : '2')

/** A `\ket` that follows joins it. */
const bra = define((p, t) => {
  const ignored = scanStar(p)
  const left = p.readArgument(t)
  const next = p.nextNonSpace()
  if (next.name === '\\ket' && p.meaningOf(next.name) === ket) {
    const second = scanStar(p)
    const after = p.nextNonSpace()
    p.back(after)
    const isMissing = after.category === Category.endOfInput || after.category === Category.endGroup
    bracket(p, INNER, ignored || second, left, isMissing ? [] : p.readArgument(next))
    return
  }
  p.back(next)
  bracket(p, BRA, ignored, left)
})

const ket = define((p, t) => bracket(p, KET, scanStar(p), p.readArgument(t)))

/** A missing second argument repeats the first. */
const product = (form: string) =>
  define((p, t) => {
    const ignored = scanStar(p)
    const first = p.readArgument(t)
    bracket(p, form, ignored, first, optionalGroup(p) ?? first)
  })

const expectation = define((p, t) => {
  const ignored = scanStars(p)
  const operator = p.readArgument(t)
  const state = optionalGroup(p)
  if (state) bracket(p, ELEMENT, ignored, state, operator, state)
  else bracket(p, AVERAGE, ignored === '2' ? '' : '1', operator)
})

export const dirac = (): Entries => [
  ['bra', bra],
  ['ket', ket],
  ['braket ip innerproduct', product(INNER)],
  ['ketbra op outerproduct dyad', product(OUTER)],
  ['expval ev expectationvalue', expectation],
  [
    'mel matrixel matrixelement',
    define((p, t) => bracket(p, ELEMENT, scanStars(p), p.readArgument(t), p.readArgument(t), p.readArgument(t))),
  ],
]
