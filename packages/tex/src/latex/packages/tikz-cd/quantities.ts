// Numbers and lengths as TikZ reads them: sums and products, with or without units.
import { POINT } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { commandToken } from '../../../tex/kernel/tokens.ts'
import { scanWhole } from '../../../tex/lists/arguments.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { type Point, plus, polar } from '../../diagram/points.ts'

/** Thrown for a value that cannot be read, which makes its key a warning. */
export const UNREADABLE: Error = new Error('unreadable')

export function unreadable(): never {
  throw UNREADABLE
}

const CM: number = 72.27 / 2.54
const LARGEST = 16384
const PART = /(?:\d+\.?\d*|\.\d+)|\\[a-zA-Z@]+|[a-z]+|[^\s{}]/g
const UNIT = /^(?:pt|cm|mm|in|bp|px|pc|dd|cc|sp|em|ex|mu)$/

/** A value in points. One with no unit counts `unit`s. */
export function quantity(p: Parser, text: string, unit = 1): number {
  const parts = (text.match(PART) ?? []).reverse()
  let hasUnit = false
  const take = (part: string): boolean => parts.at(-1) === part && parts.pop() !== undefined

  function length(factor: string): number | undefined {
    const name = parts.at(-1) ?? ''
    const meaning = name[0] === '\\' ? p.meaningOf(name) : undefined
    if (!UNIT.test(name) && !(meaning?.type === 'command' && meaning.variable)) return undefined
    parts.pop()
    hasUnit = true
    return scanWhole(p, commandToken(name), tokenize(factor + name), scanDimension) / POINT
  }

  function factor(): number {
    let sign = 1
    while (parts.at(-1) === '-' || parts.at(-1) === '+') if (parts.pop() === '-') sign = -sign
    if (take('(')) {
      p.enter()
      try {
        const inner = sum()
        return take(')') ? sign * inner : unreadable()
      } finally {
        p.leave()
      }
    }
    if (!/^\.?\d/.test(parts.at(-1) ?? '')) return sign * (length('1') ?? unreadable())
    const digits = parts.pop() as string
    return sign * (length(digits) ?? Number(digits))
  }

  function product(): number {
    let value = factor()
    for (;;) {
      if (take('*')) value *= factor()
      else if (take('/')) value /= factor()
      else return value
    }
  }

  function sum(): number {
    let value = product()
    while (parts.at(-1) === '-' || parts.at(-1) === '+') value += product()
    return value
  }

  const value = sum() * (hasUnit ? 1 : unit)
  return parts.length === 0 && Math.abs(value) < LARGEST ? value : unreadable()
}

/** `x,y` or `angle:radius`, with or without parentheses. Bare numbers count centimetres. */
export function vector(p: Parser, written: string): Point {
  const text = written.replace(/^[\s{]*\((.*)\)[\s}]*$/s, '$1')
  const [first, second, third] = text.split(/[,:]/)
  if (second === undefined || third !== undefined) unreadable()
  if (text.includes(':')) return plus([0, 0], polar(quantity(p, first)), quantity(p, second, CM))
  return [quantity(p, first, CM), quantity(p, second, CM)]
}
