import { type Glue, type GlueOrder, glue, MAX_DIMENSION, points, roundAway, ZERO_GLUE } from '@noad/core'
import type { CommandSet } from '../kernel/library.ts'
import { assignment, type Command, command, dimension, integer, type Value, type Variable } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, isOther, showToken, type Token } from '../kernel/tokens.ts'
import { checkDimension, scaleGlue, scanGlue } from '../scan/dimensions.ts'
import { checkInteger, scanEquals, scanInRange, scanInteger, scanKeyword } from '../scan/numbers.ts'
import { scanValue, stored, variableCommand } from '../scan/values.ts'
import { commandName } from './definitions.ts'

type Bank = 'count' | 'dimen' | 'skip' | 'muskip' | 'toks'

const BANKS: Record<Bank, Value> = {
  count: integer(0),
  dimen: dimension(0),
  skip: { kind: 'glue', value: ZERO_GLUE },
  muskip: { kind: 'muGlue', value: ZERO_GLUE },
  toks: { kind: 'tokens', value: [] },
}

export const scanRegister = (p: Parser): number => scanInRange(p, 'register number', 65535)

function register(bank: Bank, index: number | string): Command {
  return variableCommand((p) => stored(p, `${bank} ${index}`, BANKS[bank]), `\\${bank}${index}`)
}

/** `\newcount` and its kin. The register is named after its command, so that no allocation has to be remembered. */
export function allocate(p: Parser, bank: Bank, name: string): void {
  p.state.define(name, register(bank, name), true)
}

function bankCommands(bank: Bank): Record<string, Command> {
  return {
    [bank]: variableCommand((p) => stored(p, `${bank} ${scanRegister(p)}`, BANKS[bank])),
    [`${bank}def`]: assignment((p, t) => {
      const name = commandName(p, t)
      scanEquals(p)
      p.state.define(name, register(bank, scanRegister(p)), p.global)
    }),
    [`new${bank}`]: assignment((p, t) => allocate(p, bank, commandName(p, t))),
  }
}

type Amount = number | Glue

function checked(p: Parser, kind: Value['kind'], amount: Amount, change: (part: number) => number = (n) => n): Amount {
  if (typeof amount !== 'number') return scaleGlue(amount, (part) => checkDimension(p, change(part)))
  return kind === 'integer' ? checkInteger(p, change(amount)) : checkDimension(p, change(amount))
}

/** In a sum of glue, a higher order of infinity hides a lower one. */
function add(a: Amount, b: Amount): Amount {
  if (typeof a === 'number' || typeof b === 'number') return (a as number) + (b as number)
  const part = (side: 'stretch' | 'shrink') => {
    const [x, y] = [a, b].map((g) => (g[side] === 0 ? 0 : g[`${side}Order`]))
    return [(x >= y ? a[side] : 0) + (y >= x ? b[side] : 0), Math.max(x, y) as GlueOrder] as const
  }
  const [[stretch, stretchOrder], [shrink, shrinkOrder]] = [part('stretch'), part('shrink')]
  return glue(a.width + b.width, stretch, shrink, stretchOrder, shrinkOrder)
}

export function scanVariable(p: Parser, owner: Token): Variable {
  const t = p.significant()
  const variable = t.category === Category.command ? p.command.variable?.(p) : undefined
  if (!variable || variable.current.kind === 'tokens') {
    p.fail('invalid-argument', `${showToken(owner)} needs a register or parameter, not ${showToken(t)}`, t.offset)
  }
  return variable
}

function arithmetic(operate: (p: Parser, kind: Value['kind'], amount: Amount) => Amount): Command {
  return assignment((p, t) => {
    const { current, assign } = scanVariable(p, t)
    scanKeyword(p, 'by')
    assign(operate(p, current.kind, current.value as Amount))
  })
}

function scanDivisor(p: Parser, scan: (p: Parser) => number): number {
  return scan(p) || p.fail('out-of-range', 'Division by zero')
}

/** e-TeX's expressions, which round where `\divide` truncates. */
function scanExpression(p: Parser, kind: Value['kind']): Amount {
  const operator = (signs: string): string | undefined => {
    const t = p.expandedNonSpace()
    const sign = [...signs].find((s) => isOther(t, s))
    if (!sign) p.back(t)
    return sign
  }
  const factor = (of: Value['kind']): Amount => {
    if (!operator('(')) return scanValue(p, of) as Amount
    p.enter()
    const inner = scanExpression(p, of)
    p.leave()
    return operator(')') ? inner : p.fail('invalid-number', 'The expression lacks a )')
  }
  const term = (): Amount => {
    let value = factor(kind)
    for (let sign = operator('*/'); sign; sign = operator('*/')) {
      const times = sign === '*' ? (factor('integer') as number) : 1
      const over = sign === '/' || operator('/') ? scanDivisor(p, () => factor('integer') as number) : 1
      value = checked(p, kind, value, (part) => roundAway((part * times) / over))
    }
    return value
  }
  let sum = term()
  for (let sign = operator('+-'); sign; sign = operator('+-')) {
    const direction = sign === '-' ? -1 : 1
    sum = checked(
      p,
      kind,
      add(
        sum,
        checked(p, kind, term(), (part) => direction * part),
      ),
    )
  }
  return sum
}

/** A value that can be read but not set. */
export function readOnly(value: (p: Parser) => Value): Command {
  return command(
    (p, t) => p.fail('misplaced', `${showToken(t)} is a value; write \\the before it to print it`, t.offset),
    { value },
  )
}

function expression(kind: Value['kind']): Command {
  return readOnly((p) => {
    const value = scanExpression(p, kind)
    const t = p.expandedNonSpace()
    if (t.category !== Category.command || p.command.description !== '\\relax') p.back(t)
    return { kind, value } as Value
  })
}

function scanNested(p: Parser, mu: boolean): Glue {
  p.enter()
  const value = scanGlue(p, mu)
  p.leave()
  return value
}

export const named = (name: string, initial: Value): Command => variableCommand((p) => stored(p, name, initial))

export const registers: CommandSet = {
  name: 'registers',
  commands: {
    ...bankCommands('count'),
    ...bankCommands('dimen'),
    ...bankCommands('skip'),
    ...bankCommands('muskip'),
    ...bankCommands('toks'),
    advance: arithmetic((p, kind, amount) => checked(p, kind, add(amount, scanValue(p, kind) as Amount))),
    multiply: arithmetic((p, kind, amount) => {
      const times = scanInteger(p)
      return checked(p, kind, amount, (part) => part * times)
    }),
    divide: arithmetic((p, kind, amount) => {
      const over = scanDivisor(p, scanInteger)
      return checked(p, kind, amount, (part) => Math.trunc(part / over))
    }),
    numexpr: expression('integer'),
    dimexpr: expression('dimension'),
    glueexpr: expression('glue'),
    muexpr: expression('muGlue'),
    mutoglue: readOnly((p) => ({ kind: 'glue', value: scanNested(p, true) })),
    gluetomu: readOnly((p) => ({ kind: 'muGlue', value: scanNested(p, false) })),
    maxdimen: readOnly(() => dimension(MAX_DIMENSION)),
    everymath: named('everymath', BANKS.toks),
    everydisplay: named('everydisplay', BANKS.toks),
    tracingassigns: named('tracingassigns', BANKS.count),
    tracingrestores: named('tracingrestores', BANKS.count),
    tracingonline: named('tracingonline', BANKS.count),
    // A page has no line before a display to measure, so the short skips are kept but never used.
    abovedisplayshortskip: named('abovedisplayshortskip', { kind: 'glue', value: glue(0, points(3)) }),
    belowdisplayshortskip: named('belowdisplayshortskip', {
      kind: 'glue',
      value: glue(points(6), points(3), points(3)),
    }),
  },
}
