// The arithmetic that the calc package allows in a length: `\linewidth - 2\fboxsep`, `(1em + 2pt) / 2`.
import { POINT, type Scaled } from '@noad/core'
import type { Parser } from '../kernel/parser.ts'
import { isOther, showTokens } from '../kernel/tokens.ts'
import { checkDimension, scanDimension } from './dimensions.ts'
import { scanInteger } from './numbers.ts'

/** Reads the next sign if it is one of these. */
function scanSign(p: Parser, signs: string): string | undefined {
  const t = p.expandedNonSpace()
  const sign = [...signs].find((one) => isOther(t, one))
  if (!sign) p.back(t)
  return sign
}

function scanOperand(p: Parser): Scaled {
  if (!scanSign(p, '(')) return scanDimension(p)
  p.enter()
  const value = scanSum(p)
  p.leave()
  return scanSign(p, ')') ? value : p.fail('invalid-number', 'This length lacks a )')
}

/** A whole number, or `\real{0.5}`. */
function scanFactor(p: Parser): number {
  const t = p.nextNonSpace()
  if (t.name !== '\\real') {
    p.back(t)
    return scanInteger(p)
  }
  p.insert(`${showTokens(p.readArgument(t))}pt`)
  return scanDimension(p) / POINT
}

function scanProduct(p: Parser, first: Scaled): Scaled {
  let value = first
  for (let sign = scanSign(p, '*/'); sign; sign = scanSign(p, '*/')) {
    const factor = scanFactor(p)
    if (sign === '/' && factor === 0) p.fail('invalid-number', 'This length is divided by zero')
    value = checkDimension(p, Math.trunc(sign === '*' ? value * factor : value / factor))
  }
  return value
}

/** `first` is its first operand, where that has been read. */
export function scanSum(p: Parser, first: Scaled = scanOperand(p)): Scaled {
  let value = scanProduct(p, first)
  for (let sign = scanSign(p, '+-'); sign; sign = scanSign(p, '+-'))
    value = checkDimension(p, value + (sign === '+' ? 1 : -1) * scanProduct(p, scanOperand(p)))
  return value
}
