// What stands between `\xymatrix` and its brace, and the commands that set the same for all matrices.

import { POINT } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import { macro } from '../../../tex/kernel/macros.ts'
import { assignment, type Command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { type Token, withoutPlace } from '../../../tex/kernel/tokens.ts'
import { scanWhole } from '../../../tex/lists/arguments.ts'
import { warnIgnored } from '../../diagram/cells.ts'
import { lengthOf } from '../../format/lengths.ts'
import { type Modifiers, scanModifier, scanModifiers } from './objects.ts'
import { lengthIn, scanDiagonal, scanOperation, scanPoints, take, textUntil, upcoming } from './scan.ts'

/** By their letters after `@`: the space between rows and columns, the margins of entries and labels, and an entry's least size. */
type Letter = 'R' | 'C' | 'M' | 'L' | 'W' | 'H'

export interface Setup {
  readonly lengths: Record<Letter, number>
  /** Whether all rows or columns count as equally large, and how large if that is given. */
  uniform: { readonly rows: boolean; readonly columns: boolean; readonly size: number | undefined }
  /** Added to every entry. */
  readonly modifiers: Modifiers
  /** Those of `\entrymodifiers`, which take the place of an entry's usual margins. */
  readonly replaced: Modifiers | undefined
}

/** Settings are kept among the definitions, and so last as a macro does. */
export function stored(p: Parser, name: string): readonly Token[] | undefined {
  const meaning = p.state.meaning(`xy ${name}`)
  return meaning?.type === 'macro' ? meaning.body : undefined
}

export function store(p: Parser, name: string, tokens: readonly Token[]): void {
  p.state.define(`xy ${name}`, macro([], tokens.map(withoutPlace)), false)
}

const SEPARATION = 24

function currentLength(p: Parser, owner: Token, letter: Letter): number {
  const own = stored(p, letter)
  if (own) return lengthIn(p, owner, own)
  return 'RC'.includes(letter) ? SEPARATION : 'ML'.includes(letter) ? lengthOf(p, 'jot') / POINT : 0
}

/** `\xymatrixcolsep{3pc}`, with an operation before the length if it is to change the old one. */
export const lengthSetter = (letter: Letter): Command =>
  assignment((p, t) => {
    const operation = scanOperation(p) ?? ((_: number, given: number) => given)
    const given = upcoming(p) === '{' ? lengthIn(p, t, p.readArgument(t)) : scanPoints(p)
    store(p, letter, tokenize(`${operation(currentLength(p, t, letter), given).toFixed(5)}pt`))
  })

function scanUniform(p: Parser): Setup['uniform'] {
  const which = take(p, 'RC')
  const size = take(p, '0') ? 0 : take(p, '=') ? scanPoints(p) : undefined
  return { rows: which !== 'C', columns: which !== 'R', size }
}

function scanSwitch(p: Parser, owner: Token, setup: Setup): void {
  const { lengths } = setup
  const sign = take(p, '!1*RCMLWH')
  if (sign === '!') {
    const { rows, columns, size } = scanUniform(p)
    const old = setup.uniform
    setup.uniform = { rows: rows || old.rows, columns: columns || old.columns, size: size ?? old.size }
  } else if (sign === '1') lengths.M = 1
  else if (sign === '*') scanModifier(p, owner, setup.modifiers, lengths.M)
  else if (sign === undefined && scanDiagonal(p)) warnIgnored(p, 'Turning a matrix', p.offset)
  else {
    const operation = scanOperation(p)
    if (!sign && !operation)
      p.fail('invalid-argument', `\\xymatrix knows @R, @C, @M, @L, @W, @H, @=, @!, @* and @1, not @${upcoming(p)}`)
    const like = take(p, 'RC') as Letter | undefined
    const given = like ? lengths[like] : scanPoints(p)
    for (const letter of (sign ?? 'RC').split('') as Letter[])
      lengths[letter] = operation?.(lengths[letter], given) ?? given
  }
}

export function scanSetup(p: Parser, owner: Token): Setup {
  const [R, C, M, L, W, H] = (['R', 'C', 'M', 'L', 'W', 'H'] as const).map((letter) => currentLength(p, owner, letter))
  const own = stored(p, 'modifiers')
  const setup: Setup = {
    lengths: { R, C, M, L, W, H },
    uniform: { rows: false, columns: false, size: undefined },
    modifiers: { changes: [], paint: p.paint },
    replaced: own && scanWhole(p, owner, own, () => scanModifiers(p, owner, M)),
  }
  for (let sign = take(p, '@"'); sign; sign = take(p, '@"')) {
    // A prefix in quotes serves only pictures of several matrices.
    if (sign === '"') textUntil(p, owner, '"')
    else scanSwitch(p, owner, setup)
  }
  return setup
}
