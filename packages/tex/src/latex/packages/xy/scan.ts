// The small parts of Xy-pic's notation: characters, lengths, directions and vectors.
import { POINT } from '@noad/core'
import { readDelimited } from '../../../tex/kernel/macros.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, showToken, type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { plainText, scanWhole } from '../../../tex/lists/arguments.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import type { Node } from '../../diagram/nodes.ts'
import { middleOf, minus, ORIGIN, type Point, plus, polar } from '../../diagram/points.ts'

/** The next character, of whatever category, or the next command's name. Spaces before it go. */
export function upcoming(p: Parser): string {
  const t = p.nextNonSpace()
  p.back(t)
  return showToken(t)
}

/** Takes the next token if it is one of some characters. */
export function take(p: Parser, characters: string): string | undefined {
  const next = upcoming(p)
  if (next.length !== 1 || !characters.includes(next)) return undefined
  p.spend(1)
  p.next()
  return next
}

export const tokensUntil = (p: Parser, owner: Token, closer: string): Token[] =>
  readDelimited(p, owner, textTokens(closer))
export const textUntil = (p: Parser, owner: Token, closer: string): string =>
  plainText(p, tokensUntil(p, owner, closer))

export const scanPoints = (p: Parser): number => scanDimension(p) / POINT
export const lengthIn = (p: Parser, owner: Token, tokens: readonly Token[]): number =>
  scanWhole(p, owner, tokens, scanPoints)

export function numberIn(p: Parser, text: string): number {
  const value = /^[-+]?[\d.]+$/.test(text.trim()) ? Number(text) : Number.NaN
  return Math.abs(value) < 16384 ? value : p.fail('invalid-number', `Expected a number but found "${text}"`)
}

const ANGLES: Readonly<Record<string, number>> = {
  r: 0,
  ur: 45,
  ru: 45,
  u: 90,
  ul: 135,
  lu: 135,
  l: 180,
  dl: 225,
  ld: 225,
  d: 270,
  dr: 315,
  rd: 315,
}

export const diagonalNamed = (name: string): Point | undefined =>
  Object.hasOwn(ANGLES, name) ? polar(ANGLES[name]) : undefined

/** One of the eight directions, such as `ur`, if it is next. */
export function scanDiagonal(p: Parser): Point | undefined {
  const first = take(p, 'udlr')
  return (first && diagonalNamed(first + (take(p, 'ud'.includes(first) ? 'lr' : 'ud') ?? ''))) || undefined
}

/** A vector may depend on the node that it counts from, and on the direction of the connection. */
export type Vector = (node: Node, direction: Point) => Point

/** What `/^/` moves by. */
const USUAL_SLIDE = 6
const MM = 72.27 / 25.4

/** The rest of `/^1pc/` or `/d2em/`. */
export function scanSlide(p: Parser, owner: Token): Vector {
  const fixed = scanDiagonal(p)
  const side = take(p, '^_')
  const tokens = tokensUntil(p, owner, '/').filter((t) => t.category !== Category.space)
  const length = tokens.length > 0 ? lengthIn(p, owner, tokens) : USUAL_SLIDE
  return (_, direction) => {
    const [x, y] = fixed ?? direction
    return plus(ORIGIN, side === '^' ? [-y, x] : side === '_' ? [y, -x] : [x, y], length)
  }
}

/** `L`, `UR` and the like: from a node's centre to a side or a corner. */
function scanCorner(p: Parser, owner: Token): Vector | undefined {
  const first = take(p, 'LRUDC')
  if (first === undefined) return undefined
  const letters = first + (take(p, first === 'C' ? 'LRUD' : 'LR'.includes(first) ? 'UDC' : 'LRC') ?? '')
  const factor = take(p, '(') ? numberIn(p, textUntil(p, owner, ')')) : 1
  return (node) => {
    const [x, y] = letters.includes('C') ? middleOf(node) : node.center
    const corner: Point = [
      letters.includes('L') ? node.left : letters.includes('R') ? node.right : x,
      letters.includes('U') ? node.top : letters.includes('D') ? node.bottom : y,
    ]
    return plus(ORIGIN, minus(corner, node.center), factor)
  }
}

/** A vector, if one is next. */
export function scanVector(p: Parser, owner: Token): Vector | undefined {
  const opener = take(p, '<(/0')
  if (opener === undefined) return scanCorner(p, owner)
  if (opener === '/') return scanSlide(p, owner)
  let vector = ORIGIN
  if (opener === '<') {
    const x = scanPoints(p)
    vector = [x, take(p, ',') ? scanPoints(p) : x]
    if (!take(p, '>')) p.fail('invalid-argument', `Expected > to end a vector but found ${upcoming(p)}`)
  } else if (opener === '(') {
    const [x, y = ''] = textUntil(p, owner, ')').split(',')
    vector = [MM * numberIn(p, x), MM * numberIn(p, y)]
  }
  return () => vector
}

/** `=`, `+`, `-`, `+=` or `-=`, as what it does to an old length with a new one. */
export function scanOperation(p: Parser): ((old: number, given: number) => number) | undefined {
  const sign = take(p, '+-')
  if (take(p, '=')) return sign === '+' ? Math.max : sign === '-' ? Math.min : (_, given) => given
  return sign === undefined ? undefined : (old, given) => (sign === '+' ? old + given : old - given)
}
