// `\halign`: rows of cells in columns of a common width.
import type { Alignment, Cell, PartialRule, Row, Scaled, Style } from '@noad/core'
import { addHorizontalItems, alignTop, layoutBox, withLeading } from './box.ts'
import { type Context, checkBox, countNodes } from './context.ts'
import { type BoxNode, boxNode, decorated, kernNode, type Node, shifted } from './nodes.ts'
import { FIL, hpack, setGlue, vpack } from './pack.ts'
import { layoutRule, layoutSpace } from './spacing.ts'

/** An alignment whose cells are measured. */
export interface Table {
  /** The cells of each row at their natural width; nothing for the items between rows. */
  readonly cells: readonly (readonly BoxNode[])[]
  /** The left and right edge of each column. */
  readonly starts: readonly Scaled[]
  readonly ends: readonly Scaled[]
  readonly width: Scaled
}

/** A width that the columns from `from` to some later one must have together. */
interface Demand {
  readonly from: number
  readonly width: Scaled
}

export function layoutAlignment(context: Context, alignment: Alignment, style: Style): BoxNode {
  const { offset } = context
  context.offset = alignment.offset
  const table = measureTable(context, alignment, style)
  const box = checkBox(context, stackRows(context, alignment, table, 0, alignment.rows.length, style))
  context.offset = offset
  return alignment.baseline === 'top' ? alignTop(box) : box
}

export function measureTable(context: Context, { rows, gaps }: Alignment, style: Style): Table {
  // By the column in which they end: what a span lacks goes to its last column.
  const demands: (Demand[] | undefined)[] = []
  const demand = (from: number, to: number, width: Scaled): void => {
    countNodes(context, to - from + 1)
    while (demands.length <= to) demands.push(undefined)
    demands[to] ??= []
    demands[to].push({ from, width })
  }
  const cells = rows.map((row) => {
    if (row.type === 'partialRule') demand(row.from, Math.max(row.to, row.from), 0)
    if (row.type !== 'row') return []
    let column = 0
    return row.cells.map((cell) => {
      const box = layoutCell(context, cell, style)
      demand(column, column + spanOf(cell) - 1, box.width)
      column += spanOf(cell)
      return box
    })
  })

  const starts: Scaled[] = []
  const ends: Scaled[] = []
  let x = 0
  for (let column = 0; column < demands.length; column++) {
    const ending = demands[column]
    starts.push(x)
    if (ending) {
      x = Number.NEGATIVE_INFINITY
      for (const { from, width } of ending) x = Math.max(x, starts[from] + width)
    }
    ends.push(x)
    // A column in which no cell ends has neither a width nor a gap.
    if (ending && gaps.length > 0) x += gaps[column % gaps.length]
  }
  return { cells, starts, ends, width: ends.at(-1) ?? 0 }
}

export const spanOf = (cell: Cell): number => Math.max(cell.span, 1)

function layoutCell(context: Context, { list, column }: Cell, style: Style): BoxNode {
  const out: Node[] = []
  if (column.before.length > 0) addHorizontalItems(context, out, column.before, style)
  if (column.align !== 'left') out.push(FIL)
  addHorizontalItems(context, out, list, style)
  if (column.align !== 'right') out.push(FIL)
  if (column.after.length > 0) addHorizontalItems(context, out, column.after, style)
  return hpack(out)
}

/** The items from `from` up to `to` in a `\vbox`. */
export function stackRows(
  context: Context,
  alignment: Alignment,
  table: Table,
  from: number,
  to: number,
  style: Style,
): BoxNode {
  const nodes: Node[] = []
  for (let i = from; i < to; i++) {
    const item = alignment.rows[i]
    if (item.type === 'row') nodes.push(layoutRow(context, item, table.cells[i], table, style))
    else if (item.type === 'space') nodes.push(layoutSpace(context, item, style))
    else if (item.type === 'rule') nodes.push({ ...layoutRule(context, item), width: item.width ?? table.width })
    else if (item.type === 'partialRule') addPartialRule(context, nodes, item, table)
    else {
      const list: Node[] = []
      addHorizontalItems(context, list, item.list, style)
      nodes.push(hpack(list))
    }
  }
  return vpack(withLeading(nodes, alignment.leading))
}

function layoutRow(context: Context, row: Row, cells: readonly BoxNode[], table: Table, style: Style): BoxNode {
  let { height, depth } = row
  for (const cell of cells) {
    height = Math.max(height, cell.height)
    depth = Math.max(depth, cell.depth)
  }
  const list: Node[] = []
  let column = 0
  let x = 0
  for (let i = 0; i < cells.length; i++) {
    const start = table.starts[column]
    if (start !== x) list.push(kernNode(start - x))
    column += spanOf(row.cells[i])
    x = table.ends[column - 1]
    // Every cell is as high and deep as its row, which is how far its rules run.
    const cell = setGlue(cells[i], x - start)
    cell.height = height
    cell.depth = depth
    const color = row.cells[i].background
    if (color !== undefined) {
      const paint = { color, href: undefined, embolden: false }
      decorated(cell, { background: { x: 0, y: -height, width: cell.width, height: height + depth, paint } })
    }
    list.push(cell)
  }
  const box = boxNode('hlist', list, table.width, height, depth)
  return row.tag ? decorated(box, { tag: { tag: row.tag, box: layoutBox(context, row.tag.content, style) } }) : box
}

/** `\cline` is a row that holds a rule, and a step back up. */
function addPartialRule(context: Context, nodes: Node[], { from, to, rule, trim }: PartialRule, table: Table): void {
  const start = table.starts[from] + (trim?.[0] ?? 0)
  const width = table.ends[Math.max(to, from)] - (trim?.[1] ?? 0) - start
  const line = hpack([{ ...layoutRule(context, rule), width }])
  nodes.push(shifted(line, start), kernNode(-line.height - line.depth))
}
