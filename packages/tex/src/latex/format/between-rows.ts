// Rules, space and text between the rows of an alignment.
import { glue, type PartialRule, points, rule, type Scaled, type Space, skip } from '@noad/core'
import type { Parser } from '../../tex/kernel/parser.ts'
import { Category, commandToken, showToken, type Token } from '../../tex/kernel/tokens.ts'
import { scanMaybeBraced, scanWhole, stringArgument } from '../../tex/lists/arguments.ts'
import { textArgument, tokenItems } from '../../tex/lists/text.ts'
import { scanAnyGlue, scanDimension } from '../../tex/scan/dimensions.ts'
import { checkRange, scanKeyword } from '../../tex/scan/numbers.ts'
import { lengthOf } from './lengths.ts'
import { misplaced, type RowCommand, rowCommand, rulePaint } from './table.ts'

export const verticalSpace = (amount: Scaled): Space => skip(glue(amount))

export const horizontalLine = (dashed: boolean): RowCommand =>
  rowCommand((p, _, { rows }) => {
    const thickness = lengthOf(p, 'arrayrulewidth')
    if (rows.at(-1)?.type === 'rule') rows.push(verticalSpace(lengthOf(p, 'doublerulesep') - thickness))
    rows.push(rule(undefined, thickness, 0, rulePaint(p), dashed))
  })

/** A rule under the columns of an argument such as `{2-3}`. */
export function scanPartialRule(p: Parser, owner: Token, thickness: Scaled): PartialRule {
  const [, from, to] =
    /^(\d+) ?- ?(\d+)$/.exec(stringArgument(p, owner)) ??
    p.fail('invalid-argument', `${showToken(owner)} needs columns such as {2-3}`)
  const last = checkRange(p, Number(to), 'column', p.limits.cells, 1)
  return {
    type: 'partialRule',
    from: checkRange(p, Number(from), 'column', last, 1) - 1,
    to: last - 1,
    rule: rule(undefined, thickness, 0, rulePaint(p)),
  }
}

export const CLINE: RowCommand = rowCommand((p, t, { rows }) =>
  rows.push(scanPartialRule(p, t, lengthOf(p, 'arrayrulewidth'))),
)

const VERTICAL_SKIPS: Record<string, number> = { '\\smallskip': 3, '\\medskip': 6, '\\bigskip': 12 }

/** What starts a line of text, as `\noalign` holds one in place of `\intertext`. */
const TEXT_START = /^\\(noindent|[hm]box|text(rm|it|bf|normal)?)$/

function scanNoAlign(p: Parser, owner: Token, [first, ...rest]: readonly Token[]): Scaled {
  if (first === undefined || first.name in VERTICAL_SKIPS) return points(VERTICAL_SKIPS[first?.name] ?? 0)
  if (!['\\vskip', '\\vspace', '\\kern'].includes(first.name))
    p.fail('unsupported-command', '\\noalign can hold only vertical space, a rule or a line of text', owner.offset)
  return scanWhole(p, owner, rest, (q) => scanMaybeBraced(q, owner, scanAnyGlue)).glue.width
}

const scanRuleHeight = (p: Parser, owner: Token, tokens: readonly Token[]): Scaled =>
  scanWhole(p, owner, tokens, () => (scanKeyword(p, 'height') ? scanDimension(p) : points(0.4)))

export const NO_ALIGN: RowCommand = rowCommand((p, t, { rows }) => {
  const tokens = p.readArgument(t).filter((one, i) => i > 0 || one.category !== Category.space)
  const [first] = tokens
  if (first?.name === '\\hrule') rows.push(rule(undefined, scanRuleHeight(p, t, tokens.slice(1)), 0, rulePaint(p)))
  else if (first && (first.category === Category.letter || TEXT_START.test(first.name)))
    rows.push({ type: 'intertext', list: tokenItems(p, tokens) })
  else rows.push(verticalSpace(scanNoAlign(p, t, tokens)))
})

/** Text ends the row before it, as in amsmath. */
export const INTERTEXT: RowCommand = rowCommand(
  (p, t, { rows }) => rows.push({ type: 'intertext', list: textArgument(p, t) }),
  (p, t) => (p.list.isCell ? p.pushTokens([commandToken('\\cr'), t]) : misplaced(p, t)),
)
