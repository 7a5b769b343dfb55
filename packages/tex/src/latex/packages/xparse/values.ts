// The values that stand for an absent argument and for a star, and the tests for them.
import { type Expandable, expandable } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { commandToken, showTokens, type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { sameTokens } from '../../../tex/primitives/conditionals.ts'
import { isBlank, trimmed } from '../../format/macro-tools.ts'

/** Its letters are not of their usual category, so no one can type it. */
export const NO_VALUE: readonly Token[] = textTokens('-NoValue-')

export const booleanOf = (value: boolean): Token[] => [commandToken(value ? '\\BooleanTrue' : '\\BooleanFalse')]

export function isTrue(p: Parser, owner: Token, tokens: readonly Token[]): boolean {
  const written = showTokens(trimmed(tokens)).trim()
  if (!/^\\Boolean(True|False)$/.test(written)) {
    p.fail('invalid-argument', `${owner.name} needs an argument of type s or t, not "${written}"`, owner.offset)
  }
  return written.endsWith('True')
}

const TESTS: Readonly<Record<string, (p: Parser, owner: Token, tokens: readonly Token[]) => boolean>> = {
  IfNoValue: (_, __, tokens) => sameTokens(tokens, NO_VALUE),
  IfValue: (_, __, tokens) => !sameTokens(tokens, NO_VALUE),
  IfBlank: (_, __, tokens) => isBlank(tokens),
  IfBoolean: isTrue,
}

/** Each test with both branches, and with either alone. */
export const tests = (): Record<string, Expandable> =>
  Object.fromEntries(
    Object.entries(TESTS).flatMap(([name, test]) =>
      ['TF', 'T', 'F'].map((branches) => [
        name + branches,
        expandable((p, t) => {
          const wanted = test(p, t, p.readArgument(t)) ? 'T' : 'F'
          const codes = [...branches].map(() => p.readArgument(t))
          p.pushTokens(codes[branches.indexOf(wanted)] ?? [])
        }),
      ]),
    ),
  )
