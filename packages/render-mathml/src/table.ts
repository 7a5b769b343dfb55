import {
  type Alignment,
  type Cell,
  type Column,
  type PartialRule,
  type Row,
  type Rule,
  Style,
  type Tag,
} from '@noad/core'
import type { Element } from 'hast'
import { fromItems } from './boxes.ts'
import { type Context, em, inEms, lengthOf } from './context.ts'
import { addStyle, element, isToken } from './element.ts'
import { standingFor } from './plain-text.ts'

export const FULL_WIDTH = 'width:100%'

export function fromAlignment(alignment: Alignment, context: Context): Element {
  const { visible } = context
  const tagged = alignment.rows.some((item) => item.type === 'row' && item.tag !== undefined)
  const columns = alignment.rows.reduce((most, item) => Math.max(most, item.type === 'row' ? spanOf(item.cells) : 0), 1)
  const rows: Element[] = []
  let cells: Element[] = []
  let ruleAbove: Rule | undefined
  const between = visible ? Math.max(0.1, inEms(alignment.leading?.lineSkip ?? 0, context) / 2) : 0
  let spaceAbove = 0
  const partialRules: PartialRule[] = []

  for (const item of alignment.rows) {
    if (item.type === 'rule') ruleAbove = item
    else if (item.type === 'space') spaceAbove += inEms(item.glue.width, context)
    else if (item.type === 'partialRule' && visible) {
      // It is a border of the row above, unless it would start or end in the middle of a cell there.
      if (rows.length > 0 && fits(cells, item)) addPartialRule(cells, item, 'bottom')
      else partialRules.push(item)
    } else if (item.type === 'intertext') {
      const text = element('mtd', fromItems(item.list, Style.text, context), {
        columnspan: `${columns + (tagged && visible ? 2 : 0)}`,
      })
      rows.push(element('mtr', [visible ? aligned(text, 'left') : text]))
    } else if (item.type === 'row') {
      let column = 0
      const padding = [Math.max(0, between + spaceAbove), between]
      cells = item.cells.map((cell, index) => {
        column += cell.span
        const gap = column < columns ? (alignment.gaps[(column - 1) % alignment.gaps.length] ?? 0) : 0
        const node = fromCell(cell, gap, padding, index === 0 ? item : undefined, context)
        if (visible && ruleAbove) addStyle(node, border('top', ruleAbove))
        return node
      })
      for (const rule of partialRules.splice(0)) addPartialRule(cells, rule, 'top')
      ruleAbove = undefined
      spaceAbove = 0
      const filler = tagged
        ? Array.from({ length: columns - Math.max(column, cells.length) }, () => element('mtd', []))
        : []
      rows.push(tagged ? taggedRow(cells.concat(filler), item.tag, context) : element('mtr', cells))
    }
  }
  for (const rule of partialRules) addPartialRule(cells, rule, 'bottom')
  if (visible && ruleAbove) for (const cell of cells) addStyle(cell, border('bottom', ruleAbove))
  return element('mtable', rows, tagged && visible ? { style: FULL_WIDTH } : {})
}

const columnsOf = (cell: Element): number => Number(cell.properties.columnspan ?? 1)

function fits(cells: readonly Element[], { from, to }: PartialRule): boolean {
  let end = 0
  return cells.every((cell) => {
    const start = end
    end += columnsOf(cell)
    return [from, to + 1].every((edge) => edge <= start || edge >= end)
  })
}

/** `\cline`. A row that ends before the rule does gets the cells that it lacks. */
function addPartialRule(cells: Element[], { from, to, rule }: PartialRule, side: 'top' | 'bottom'): void {
  for (let [index, column] = [0, 0]; column <= to; index++) {
    cells[index] ??= element('mtd', [])
    const next = column + columnsOf(cells[index])
    if (next > from) addStyle(cells[index], border(side, rule))
    column = next
  }
}

/** Browsers make a row only as tall as its ink. The strut holds `\arraystretch` and the space of `\\[…]` too. */
function addStrut(cell: Element, { height, depth }: Row, context: Context): void {
  if (height <= 0 || depth < 0) return
  const size = { height: lengthOf(height, context), depth: lengthOf(depth, context) }
  cell.children.push(standingFor(element('mspace', [], size)))
}

/** Lines one above the other. */
export function stack(lines: readonly Element[], style: Style, { visible }: Context): Element {
  const rows = lines.map((line) =>
    element('mtr', [element('mtd', [line], visible ? { style: 'padding:0.2em 0' } : {})]),
  )
  return element('mtable', rows, visible && style < Style.text ? { displaystyle: 'true' } : {})
}

/** A display with one tag, as a table of one row. */
export function withTag(content: Element, tag: Tag, context: Context): Element {
  const properties = context.visible ? { displaystyle: 'true', style: FULL_WIDTH } : {}
  return element('mtable', [taggedRow([element('mtd', [content])], tag, context)], properties)
}

const spanOf = (cells: readonly Cell[]): number => cells.reduce((sum, { span }) => sum + span, 0)

function fromCell(
  { list, column, span, background }: Cell,
  gap: number,
  [top, bottom]: number[],
  starts: Row | undefined,
  context: Context,
): Element {
  const inserted = (items: Column['before']) => items.filter((item) => item.type === 'hbox')
  const content = [...inserted(column.before), ...list, ...inserted(column.after)]
  const node = element('mtd', fromItems(content, Style.text, context), span > 1 ? { columnspan: `${span}` } : {})
  if (!context.visible) {
    // A cell is a row by itself.
    const [first, ...others] = node.children as Element[]
    const bare = first?.tagName === 'mrow' && first.data === undefined && first.properties.mathcolor === undefined
    if (bare && others.length === 0) node.children = first.children
    return node
  }
  if (background !== undefined) node.properties.mathbackground = background
  if (starts !== undefined) addStrut(node, starts, context)
  const space = (items: Column['before']): number =>
    items.reduce((sum, item) => sum + (item.type === 'space' ? item.glue.width : 0), 0)
  const [left, right] = [space(column.before), space(column.after) + gap].map((width) =>
    lengthOf(Math.max(0, width), context),
  )
  addStyle(node, `padding:${em(top)} ${right} ${em(bottom)} ${left}`)
  for (const [side, items] of [
    ['left', column.before],
    ['right', column.after],
  ] as const) {
    const rule = items.find((item) => item.type === 'rule')
    if (rule) addStyle(node, border(side, rule))
  }
  return aligned(node, column.align)
}

// Firefox and Safari read the attribute. Chromium aligns math in a cell only by its own keyword.
function aligned(cell: Element, align: Column['align']): Element {
  if (align === 'center') return cell
  cell.properties.columnalign = align
  if (align === 'left') return addStyle(cell, 'text-align:left')
  // In WebKit the keyword would move every box inside the cell too.
  const [first, ...others] = cell.children as Element[]
  if (others.length > 0 || (first && !isToken(first)))
    cell.children = [element('mrow', cell.children, { style: 'text-align:left' })]
  return addStyle(cell, 'text-align:-webkit-right')
}

const border = (side: string, { dashed }: Rule): string => `border-${side}:0.05em ${dashed ? 'dashed' : 'solid'}`

/** Where it is seen, two cells that share the spare width keep the row in the middle and its tag at the margin. */
function taggedRow(cells: Element[], tag: Tag | undefined, context: Context): Element {
  const { leqno, fleqn, visible } = context
  const label = element('mtd', tag ? fromItems(tag.content.list, Style.text, context) : [])
  if (!visible) return element('mtr', leqno ? [label, ...cells] : [...cells, label])
  if (tag?.id !== undefined) label.properties.id = tag.id
  // An empty cell would be read out as "blank".
  const spare = element('mtd', [element('mspace', [], { width: '0.5em' })])
  const [left, right] = leqno ? [label, spare] : [spare, label]
  addStyle(aligned(label, leqno ? 'left' : 'right'), leqno ? 'padding:0 1em 0 0' : 'padding:0 0 0 1em')
  addStyle(spare, fleqn ? 'padding:0 0.75em' : 'padding:0')
  if (!fleqn) addStyle(left, 'width:50%')
  addStyle(right, `width:${fleqn ? 100 : 50}%`)
  return element('mtr', [left, ...cells, right])
}
