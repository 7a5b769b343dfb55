import { type Alignment, type Cell, type Column, type Rule, Style, type Tag } from '@noad/core'
import type { Element } from 'hast'
import { fromItems } from './boxes.ts'
import type { Context } from './context.ts'
import { element, em } from './element.ts'

export const FULL_WIDTH = 'width:100%'

export function fromAlignment(alignment: Alignment, context: Context): Element {
  const { visible } = context
  const tagged = alignment.rows.some((item) => item.type === 'row' && item.tag !== undefined)
  const columns = alignment.rows.reduce((most, item) => Math.max(most, item.type === 'row' ? spanOf(item.cells) : 0), 1)
  const rows: Element[] = []
  let cells: Element[] = []
  let ruleAbove: Rule | undefined

  for (const item of alignment.rows) {
    if (item.type === 'rule') ruleAbove = item
    else if (item.type === 'partialRule' && visible) {
      for (const cell of cells.slice(item.from, item.to + 1)) addStyle(cell, border('bottom', item.rule))
    } else if (item.type === 'intertext') {
      const text = element('mtd', fromItems(item.list, Style.text, context), {
        columnspan: `${columns + (tagged && visible ? 2 : 0)}`,
      })
      rows.push(element('mtr', [visible ? aligned(text, 'left') : text]))
    } else if (item.type === 'row') {
      let column = 0
      cells = item.cells.map((cell) => {
        column += cell.span
        const gap = column < columns ? (alignment.gaps[(column - 1) % alignment.gaps.length] ?? 0) : 0
        const node = fromCell(cell, gap, context)
        if (visible && ruleAbove) addStyle(node, border('top', ruleAbove))
        return node
      })
      ruleAbove = undefined
      const filler = tagged ? Array.from({ length: columns - column }, () => element('mtd', [])) : []
      rows.push(tagged ? taggedRow(cells.concat(filler), item.tag, context) : element('mtr', cells))
    }
  }
  if (visible && ruleAbove) for (const cell of cells) addStyle(cell, border('bottom', ruleAbove))
  return element('mtable', rows, tagged && visible ? { style: FULL_WIDTH } : {})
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

function fromCell({ list, column, span }: Cell, gap: number, context: Context): Element {
  const node = element('mtd', fromItems(list, Style.text, context), span > 1 ? { columnspan: `${span}` } : {})
  if (!context.visible) return node
  const space = (items: Column['before']): number =>
    items.reduce((sum, item) => sum + (item.type === 'space' ? item.glue.width : 0), 0)
  addStyle(
    node,
    `padding:0.2em ${em(Math.max(0, space(column.after) + gap))} 0.2em ${em(Math.max(0, space(column.before)))}`,
  )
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
  return addStyle(cell, `text-align:-webkit-${align}`)
}

const border = (side: string, { dashed }: Rule): string => `border-${side}:0.05em ${dashed ? 'dashed' : 'solid'}`

function addStyle(node: Element, declaration: string): Element {
  const { style } = node.properties
  node.properties.style = style === undefined ? declaration : `${style};${declaration}`
  return node
}

/** Where it is seen, two cells that share the spare width keep the row in the middle and its tag at the margin. */
function taggedRow(cells: Element[], tag: Tag | undefined, context: Context): Element {
  const { leqno, fleqn, visible } = context
  const label = element('mtd', tag ? fromItems(tag.content.list, Style.text, context) : [])
  if (!visible) return element('mtr', leqno ? [label, ...cells] : [...cells, label])
  if (tag?.id !== undefined) label.properties.id = tag.id
  const [left, right] = leqno ? [label, element('mtd', [])] : [element('mtd', []), label]
  addStyle(aligned(label, leqno ? 'left' : 'right'), leqno ? 'padding:0 1em 0 0' : 'padding:0 0 0 1em')
  addStyle(leqno ? right : left, fleqn ? 'padding:0 1em' : 'padding:0')
  if (!fleqn) addStyle(left, 'width:50%')
  addStyle(right, `width:${fleqn ? 100 : 50}%`)
  return element('mtr', [left, ...cells, right])
}
