import { formatGlue, formatScaled } from '@noad/core'
import { assignment, type Command, type Value, type Variable } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, showToken, showTokens, type Token, withoutPlace } from '../kernel/tokens.ts'
import { scanDimension, scanGlue } from './dimensions.ts'
import { internalValue, scanEquals, scanInteger } from './numbers.ts'

/** Reads up to the `{` that must come next, and gives it. */
export function scanOpenBrace(p: Parser, owner: Token): Token {
  const t = p.significant()
  if (t.category !== Category.beginGroup) {
    p.fail('missing-argument', `${showToken(owner)} needs a { here, not ${showToken(t)}`, t.offset)
  }
  return t
}

/** TeX's general text: a group, unexpanded, without its braces. */
export function scanGeneralText(p: Parser, owner: Token): Token[] {
  scanOpenBrace(p, owner)
  return p.readBalanced()
}

function scanTokenList(p: Parser): readonly Token[] {
  const t = p.significant()
  if (t.category === Category.beginGroup) return p.readBalanced().map(withoutPlace)
  const value = internalValue(p, t)
  if (value?.kind !== 'tokens') p.fail('missing-argument', `Expected { but found ${showToken(t)}`, t.offset)
  return value.value
}

/** The web writes one in braces too: `\hsize{2cm}`. */
function scanDimensionValue(p: Parser): number {
  const t = p.expandedNonSpace()
  if (t.category !== Category.beginGroup) p.back(t)
  const value = scanDimension(p)
  if (t.category === Category.beginGroup && p.expandedNonSpace().category !== Category.endGroup) {
    p.fail('invalid-number', 'These braces must hold one length and nothing else', t.offset)
  }
  return value
}

export function scanValue(p: Parser, kind: Value['kind']): Value['value'] {
  if (kind === 'integer') return scanInteger(p)
  if (kind === 'dimension') return scanDimensionValue(p)
  return kind === 'tokens' ? scanTokenList(p) : scanGlue(p, kind === 'muGlue')
}

export function showValue(v: Value): string {
  switch (v.kind) {
    case 'integer':
      return String(v.value)
    case 'dimension':
      return `${formatScaled(v.value)}pt`
    case 'tokens':
      return showTokens(v.value)
    default:
      return formatGlue(v.value, v.kind === 'muGlue' ? 'mu' : 'pt')
  }
}

/** A register or parameter that the state keeps under a key. */
export function stored(p: Parser, key: string, initial: Value): Variable {
  return {
    current: { kind: initial.kind, value: p.state.value(key) ?? initial.value } as Value,
    assign: (value) => p.state.assign(key, value, p.global),
  }
}

/** A command that names a variable: alone it assigns to it, elsewhere it is its value. */
export function variableCommand(
  locate: (p: Parser) => Variable,
  description?: string,
  scan?: (p: Parser) => Value['value'],
): Command {
  const run = (p: Parser): void => {
    const variable = locate(p)
    scanEquals(p)
    variable.assign(scan ? scan(p) : scanValue(p, variable.current.kind))
  }
  return assignment(run, { variable: locate, description })
}
