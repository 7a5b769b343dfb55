// Plain TeX's alignment, as authors use it to stack the parts of a symbol. Its `&` and `\cr` must be written out.
import { type HorizontalItem, hbox, limitError, rule } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { command } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, CLOSE, OPEN, showToken, type Token } from '../../../tex/kernel/tokens.ts'
import { tokenItems } from '../../../tex/lists/text.ts'
import { endParagraph, measure } from '../../../tex/primitives/boxes.ts'
import { scanGeneralText } from '../../../tex/scan/values.ts'
import { isBlank, splitAt } from '../../format/macro-tools.ts'

const cellsOf = (row: readonly Token[]): Token[][] => splitAt(row, ({ category }) => category === Category.alignment)

const fromFirstInk = (tokens: readonly Token[]): readonly Token[] =>
  isBlank(tokens) ? [] : tokens.slice(tokens.findIndex(({ category }) => category !== Category.space))

/** Takes the `\noalign{…}`s from the start of a row. */
function splitRow(p: Parser, row: readonly Token[]): { above: Token[]; rest: Token[] } {
  const above: Token[] = []
  p.back(CLOSE)
  p.pushTokens(row)
  let t = p.nextNonSpace()
  for (; t.name === '\\noalign'; t = p.nextNonSpace()) for (const one of p.readArgument(t)) above.push(one)
  p.back(t)
  return { above, rest: p.readBalanced() }
}

const align = command((p: Parser, t) => {
  const { stack } = p.list
  if (!stack) {
    const message = `${showToken(t)} is supported only in a \\vbox; use an environment such as array`
    p.fail('unsupported-command', message, t.offset)
  }
  endParagraph(p)
  const [head, ...body] = splitAt(scanGeneralText(p, t), ({ name }) => name === '\\cr' || name === '\\crcr')
  const written = cellsOf(head).map(fromFirstInk)
  // An empty template says that those after it repeat.
  const loop = written.findIndex((one) => one.length === 0)
  const templates = written.filter((one) => one.length > 0)
  const widths: number[] = []

  const readCell = (tokens: readonly Token[], column: number): HorizontalItem[] => {
    if (++p.cells > p.limits.cells) throw limitError('cells', p.limits, p.offset)
    const own = templates[loop < 0 || column < loop ? column : loop + ((column - loop) % (templates.length - loop))]
    const slot = own?.findIndex(({ category }) => category === Category.parameter) ?? -1
    if (slot < 0)
      p.fail('invalid-argument', `${showToken(t)} has no template with # for column ${column + 1}`, t.offset)
    const content = fromFirstInk(tokens)
    p.spend(own.length)
    const isBare = content[0]?.name === '\\omit'
    const items = tokenItems(p, isBare ? content.slice(1) : [...own.slice(0, slot), ...content, ...own.slice(slot + 1)])
    widths[column] = Math.max(widths[column] ?? 0, measure(p, hbox(items)).width)
    return items
  }
  const rows = body
    .map((row) => splitRow(p, row))
    .map(({ above, rest }) => ({ above, cells: isBlank(rest) ? [] : cellsOf(rest).map(readCell) }))
  for (const { above, cells } of rows) {
    p.pushTokens([...above, CLOSE])
    p.runGroup(OPEN, 'brace')
    endParagraph(p)
    if (cells.length > 0) stack.push(hbox(cells.map((items, column) => hbox(items, { to: widths[column] }))))
  }
})

export const halign: CommandSet = {
  name: 'boxes',
  commands: {
    halign: align,
    ialign: align,
    // No space goes between lines after a rule.
    nointerlineskip: (p) => {
      if (!p.list.stack) return
      endParagraph(p)
      p.list.stack.push(rule(0, 0, 0))
    },
  },
}
