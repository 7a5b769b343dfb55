// \unit is also a command of the units package, and \qty one of physics. Their arguments tell which is meant.

import { type Command, command, type Expandable, expandable } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import {
  Category,
  CLOSE,
  commandToken,
  isOther,
  OPEN,
  showTokens,
  type Token,
  textTokens,
} from '../../../tex/kernel/tokens.ts'
import { run, single, unitAlone } from './commands.ts'
import { looksLikeOptions } from './options.ts'
import { isUnitCommand } from './read-unit.ts'

const [LEFT, RIGHT] = textTokens('[]')

export const UNIT: Command = command((p, t) => {
  const own = p.readOptional() ?? []
  if (looksLikeOptions(own)) run(p, t, own, [], p.readArgument(t), unitAlone)
  else p.pushTokens([commandToken('\\@units', t.offset), LEFT, OPEN, ...own, CLOSE, RIGHT])
})

export const QUANTITY: Command = command((p, t) => {
  const own = p.readOptional() ?? []
  const next = p.nextNonSpace()
  p.back(next)
  if (!looksLikeOptions(own) || isOther(next, '(') || isOther(next, '|') || /^\\[bB]igg?$/.test(next.name)) {
    const message = '\\qty takes a number and a unit; for brackets that grow, load physics with \\require{physics}'
    p.fail('invalid-argument', message, t.offset)
  }
  run(p, t, own, [p.readArgument(t)], p.readArgument(t), single)
})

/** Whether options, or a number and a unit, come next. It takes nothing from the input. */
function isQuantityNext(p: Parser): boolean {
  const seen: Token[] = []
  const take = (): Token => {
    seen.push(p.nextNonSpace())
    return seen[seen.length - 1]
  }
  const group = (): Token[] | undefined => {
    if (take().category !== Category.beginGroup) return undefined
    const tokens = p.readBalanced()
    for (const t of [...tokens, CLOSE]) seen.push(t)
    return tokens
  }
  const decide = (): boolean => {
    const number = group()
    if (!number) {
      if (!isOther(seen[0], '[')) return false
      while (take().category === Category.letter || isOther(seen[seen.length - 1], '-'));
      const last = seen[seen.length - 1]
      const isKey = [',', '=', ']'].some((sign) => isOther(last, sign))
      return isKey && seen.length > 2 && looksLikeOptions(seen.slice(1, isOther(last, '=') ? undefined : -1))
    }
    const unit = group()
    if (!unit) return false
    const first = unit.find(({ category }) => category !== Category.space)
    if (first === undefined) return false
    const isNumber = /^(?=.*\d)(?:[-+\d.,eEdD()<> ]|\\pm|\\approx)+$/.test(showTokens(number))
    return isUnitCommand(p, first.name) || (isNumber && (first.category !== Category.other || first.code > 127))
  }
  const { offset } = p
  const found = decide()
  p.pushTokens(seen)
  p.offset = offset
  return found
}

/** What physics makes of `\qty`. */
export const EITHER_QUANTITY: Expandable = expandable(
  (p, t) => p.back(commandToken(isQuantityNext(p) ? '\\@siquantity' : '\\quantity', t.offset)),
  undefined,
  true,
)
