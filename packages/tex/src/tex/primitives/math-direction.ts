// `\mathdir` and `\mathdirection`. Unlike the other settings, the direction is read where a formula starts.
import { settingKey } from '../fonts/environment.ts'
import { assignment, type Command, integer } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, textTokens } from '../kernel/tokens.ts'
import { scanEquals, scanInteger, scanOneOf } from '../scan/numbers.ts'

const NAMES = ['tlt', 'trt', 'ltl', 'rtt']
/** The direction of the current formula, and that of the formulas to come. */
const CURRENT = settingKey('mathDirection')
const NEXT = 'mathdir'

const directionOf = (p: Parser): number => p.state.value<number>(NEXT) ?? p.state.value<number>(CURRENT) ?? 0

/** Fixes the direction of the formula whose group has just begun. */
export function takeDirection({ state }: Parser): void {
  const next = state.value<number>(NEXT)
  if (next !== undefined && next !== (state.value(CURRENT) ?? 0)) state.assign(CURRENT, next, false)
}

function assign(p: Parser, number: number): void {
  if (number === 2 || number === 3) {
    p.fail('unsupported-command', 'Vertical math is not supported: the direction must be TLT (0) or TRT (1)')
  }
  const value = number === 1 ? 1 : 0
  p.state.assign(NEXT, value, p.global)
  if (!p.inMath) p.state.assign(CURRENT, value, p.global)
}

function scanDirection(p: Parser): number {
  const t = p.expandedNonSpace()
  if (t.category === Category.command && p.command === direction.mathdir) return directionOf(p)
  p.back(t)
  const name = scanOneOf(p, NAMES) ?? p.fail('invalid-argument', '\\mathdir takes TLT or TRT', t.offset)
  const space = p.expanded()
  if (space.category !== Category.space) p.back(space)
  return NAMES.indexOf(name)
}

export const direction: Record<string, Command> = {
  mathdir: assignment((p) => assign(p, scanDirection(p)), {
    value: (p) => ({ kind: 'tokens', value: textTokens(directionOf(p) === 1 ? 'TRT' : 'TLT') }),
  }),
  mathdirection: assignment(
    (p) => {
      scanEquals(p)
      assign(p, scanInteger(p))
    },
    { value: (p) => integer(directionOf(p)) },
  ),
}
