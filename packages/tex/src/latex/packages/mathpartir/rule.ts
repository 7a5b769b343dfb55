// An inference rule: premises over a conclusion, with names beside or above it.
import {
  type HBox,
  type HorizontalItem,
  hbox,
  kern,
  type Noad,
  points,
  type Scaled,
  Style,
  rule as verticalRule,
} from '@noad/core'
import type { Parser } from '../../../tex/kernel/parser.ts'
import type { Token } from '../../../tex/kernel/tokens.ts'
import { innerFormula } from '../../../tex/lists/math.ts'
import { tokenItems } from '../../../tex/lists/text.ts'
import { leadingOf, measure } from '../../../tex/primitives/boxes.ts'
import { readLabel } from '../../diagram/cells.ts'
import { alignment, column, LEFT, singleCell } from '../../format/alignment.ts'
import { alignedBox } from '../../format/boxes.ts'
import { atomOf } from '../../format/build.ts'
import { isBlank, template } from '../../format/macro-tools.ts'
import { meantFraction } from '../../format/meant-fraction.ts'
import { strutSize } from '../../format/spacing.ts'
import { splitTokens } from '../../format/token-lists.ts'
import { lineWidth, rowsOf } from './lines.ts'

export interface Name {
  readonly tokens: readonly Token[]
  /** Whether it takes no room. */
  readonly hangs: boolean
}

export interface Rule {
  readonly premises: readonly Token[]
  readonly conclusion: readonly Token[]
  /** Whether its baseline is the conclusion's, so that rules stack into a tree. */
  readonly stands: boolean
  above?: readonly Token[] | undefined
  left?: Name
  right?: Name
  width?: Scaled
  gap?: Scaled
  leftSkip?: Scaled
  rightSkip?: Scaled
}

function strutted(p: Parser, box: HBox): HBox {
  const { height, depth } = strutSize(p)
  return hbox([verticalRule(0, height, depth), box])
}

/** `\\` separates formulas, and two of them end a line. */
function side(p: Parser, tokens: readonly Token[], rule: Rule, baseline: 'top' | 'bottom'): Noad[] {
  const lists: HBox[][] = [[]]
  for (const part of splitTokens(tokens, ({ name }) => name === '\\\\' || name === '\\and')) {
    if (isBlank(part)) lists.push([])
    else lists[lists.length - 1].push(strutted(p, readLabel(p, part, Style.display)))
  }
  const rows = rowsOf(p, lists, rule.gap ?? 2 * p.textFont.dimension(6), rule.width ?? lineWidth(p))
  if (rows.length === 0) return tokens.length > 0 ? [atomOf(p, strutted(p, hbox([])))] : []
  return [atomOf(p, rows.length === 1 ? hbox(rows[0].cells[0].list) : column(p, rows, baseline, leadingOf(p)))]
}

const nameBox = (p: Parser, style: string, tokens: readonly Token[]): HBox =>
  hbox(tokenItems(p, template(p, `\\${style}{#1}`, tokens)))

export function ruleBox(p: Parser, rule: Rule): HBox {
  const top = side(p, rule.premises, rule, 'bottom')
  const bottom = side(p, rule.conclusion, rule, 'top')
  const display = (noads: Noad[]): HBox => hbox([innerFormula(p, noads, Style.display)])
  // With one side empty there is no line; a space there keeps it.
  const hasLine = top.length > 0 && bottom.length > 0
  const body = display(hasLine ? [meantFraction(p, top, bottom)] : [...top, ...bottom])
  const space = kern(p.textFont.dimension(2))
  const beside = (name: Name | undefined, isLeft: boolean): HorizontalItem[] => {
    if (!name) return []
    const box = nameBox(p, isLeft ? 'LeftTirName' : 'RightTirName', name.tokens)
    return [alignedBox(isLeft ? [box, space] : [space, box], name.hangs ? 0 : undefined, isLeft ? 'r' : 'l')]
  }
  const shift = rule.stands && hasLine ? measure(p, display(bottom)).depth - measure(p, body).depth : 0
  const items = [...beside(rule.left, true), body, ...beside(rule.right, false), ...(rule.stands ? [space] : [])]
  const line = hbox([kern(0 - (rule.leftSkip ?? 0)), hbox(items, { shift }), kern(0 - (rule.rightSkip ?? 0))])
  if (!rule.above) return line
  const rows = [nameBox(p, 'LabTirName', rule.above), line].map((box) => ({
    ...singleCell(),
    cells: [{ list: [box], column: LEFT, span: 1 }],
  }))
  return hbox([alignment(p, rows, { leading: { ...leadingOf(p), lineSkip: points(2) } })])
}
