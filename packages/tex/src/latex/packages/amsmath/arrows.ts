// Arrows that stretch to the width of their labels.

import { AtomClass, delimiter, type Field, type Noad, subscriptStyle, superscriptStyle } from '@noad/core'
import { unicodeFamily } from '../../../tex/fonts/codes.ts'
import { type CommandSet, type CommandTable, tableOf } from '../../../tex/kernel/library.ts'
import { type Command, mathCommand } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { argumentNoads, fieldOf, tokenNoads } from '../../../tex/lists/math.ts'

function appendArrow(
  p: Parser,
  code: number,
  over: Field | undefined,
  under: Field | undefined,
  minWidth: number,
): void {
  p.appendAtom(AtomClass.rel, { type: 'arrow', delimiter: delimiter(unicodeFamily(p), code), over, under, minWidth })
}

const label = (p: Parser, noads: readonly Noad[]): Field | undefined =>
  noads.length > 0 ? fieldOf(p, noads) : undefined

export function labelledArrow(
  p: Parser,
  code: number,
  over: readonly Token[],
  under: readonly Token[],
  minWidth = 0,
): void {
  const above = label(p, tokenNoads(p, over, superscriptStyle(p.style)))
  appendArrow(p, code, above, label(p, tokenNoads(p, under, subscriptStyle(p.style))), minWidth)
}

export function arrowCommand(code: number): Command {
  return mathCommand(
    (p, t) => {
      const under = label(p, tokenNoads(p, p.readOptional() ?? [], subscriptStyle(p.style)))
      appendArrow(p, code, label(p, argumentNoads(p, t, superscriptStyle(p.style))), under, 0)
    },
    { dots: 'plain' },
  )
}

/** An arrow command for each character. */
export const arrowTable = (characters: Readonly<Record<string, string>>): CommandTable =>
  tableOf(characters, (character) => arrowCommand(character.charCodeAt(0)))

export const arrows: CommandSet = { table: arrowTable({ xrightarrow: '→', xleftarrow: '←' }) }
