// Displays whose rows span the text's width or are parted by text: multline, flalign and `\intertext`.
import { type Alignment, type Block, type Intertext, type Piece, POINT, type Scaled, Style } from '@noad/core'
import { measureTable, stackRows, type Table } from './alignment.ts'
import { addHorizontalItems, interlineSpace, layoutBox } from './box.ts'
import { addLines, addPieces, type BreakRules, splitLines } from './breaks.ts'
import { type Context, checkBox } from './context.ts'
import { DISPLAY_LEADING } from './draw.ts'
import { type BoxNode, boxNode, INFINITE_PENALTY, isBox, kernNode, type Node } from './nodes.ts'
import { hpack, vpack } from './pack.ts'
import { place, placeWithTags, type RowTag } from './place.ts'
import { seamsOf } from './seams.ts'

/** The space above and below `\intertext`. */
const TEXT_GAP = 8 * POINT
/** The least space between the column pairs of flalign: amsmath's `\minalignsep`. */
const PAIR_GAP = 10 * POINT

/** `whole` is the box that the pieces of a display were made from. */
export function makeBlock(
  pieces: Piece[],
  align: Block['align'],
  tags: readonly RowTag[],
  gap: Scaled,
  whole?: BoxNode,
): Block {
  const placed = tags.map(({ tag, box, y }) => ({ tag, drawing: place(box), y }))
  return { pieces, align, tags: placed, gap, seams: whole && seamsOf(whole) }
}

export function arrangeRows(context: Context, alignment: Alignment, rules: BreakRules): Block[] {
  context.offset = alignment.offset
  const { rows, fill } = alignment
  const table = fill === 'lines' ? undefined : measureTable(context, alignment, Style.display)
  const blocks: Block[] = []
  // The depth of the row before, if it was no text; and the space asked for since.
  let depth: Scaled | undefined
  let extra = 0
  for (let from = 0, to = 1; from < rows.length; from = to++) {
    const item = rows[from]
    const textGap = blocks.length === 0 ? 0 : TEXT_GAP
    if (item.type === 'space') {
      extra += item.glue.width
      continue
    }
    if (item.type === 'intertext') {
      blocks.push(makeBlock(textPieces(context, item), 'text', [], extra + textGap))
      depth = undefined
    } else if (table) {
      while (to < rows.length && rows[to].type !== 'intertext') to++
      const box = checkBox(context, stackRows(context, alignment, table, from, to, Style.display))
      blocks.push(fill === 'pairs' ? spreadBlock(box, table, extra + textGap) : centredBlock(box, extra + textGap))
    } else if (item.type === 'row') {
      // A line of multline stands by itself, so it can wrap like any display.
      const list: Node[] = []
      for (const cell of item.cells) addHorizontalItems(context, list, cell.list, Style.display, true)
      const line = checkBox(context, hpack(list))
      const tags: RowTag[] = []
      const pieces: Piece[] = []
      addPieces(pieces, tags, line, rules, 0)
      if (item.tag) tags.push({ tag: item.tag, box: layoutBox(context, item.tag.content, Style.text), y: 0 })
      const gap =
        depth === undefined ? textGap : interlineSpace(depth, line.height, alignment.leading ?? DISPLAY_LEADING)
      blocks.push(makeBlock(pieces, item.cells[0]?.column.align ?? 'center', tags, extra + gap))
      depth = line.depth
    }
    extra = 0
  }
  return blocks
}

/** Running text breaks at every space. */
function textPieces(context: Context, { list }: Intertext): Piece[] {
  const nodes: Node[] = []
  addHorizontalItems(context, nodes, list, Style.text, true)
  const pieces: Piece[] = []
  const rules = { wrapWidth: 0, pieceWidth: 0, breakingSpace: 0 }
  addLines(pieces, [], splitLines(context, hpack(nodes)), rules)
  return pieces
}

/** Every such block has the whole table's width, so centring them keeps the columns in line. */
function centredBlock(box: BoxNode, gap: Scaled): Block {
  const tags: RowTag[] = []
  return makeBlock([{ drawing: placeWithTags(box, tags), space: 0, penalty: 0 }], 'center', tags, gap, box)
}

/** One piece for each pair of columns, through all the rows. */
function spreadBlock(box: BoxNode, { starts, ends }: Table, gap: Scaled): Block {
  if (starts.length <= 2) return centredBlock(box, gap)
  const stacks: Node[][] = Array.from({ length: Math.ceil(starts.length / 2) }, () => [])
  const bottoms = stacks.map(() => 0)
  const tags: RowTag[] = []
  let y = 0
  const add = (pair: number, node: Node, size: Scaled): void => {
    stacks[pair].push(kernNode(y - bottoms[pair]), node)
    bottoms[pair] = y + size
  }
  for (const node of box.list) {
    if (!isBox(node)) {
      const { height, depth } = vpack([node])
      if (node.type === 'rule') {
        for (let pair = 0; pair < stacks.length; pair++) add(pair, { ...node, width: undefined }, height + depth)
      }
      y += height + depth
      continue
    }
    if (node.decoration?.tag) tags.push({ ...node.decoration.tag, y: y + node.height - box.height })
    for (const [pair, cells] of cellsByPair(node, starts).entries()) {
      add(pair, boxNode('hlist', cells, 0, node.height, node.depth), node.height + node.depth)
    }
    y += node.height + node.depth
  }
  const pieces = stacks.map((list, pair): Piece => {
    const width = ends[Math.min(2 * pair + 1, ends.length - 1)] - starts[2 * pair]
    const drawing = placeWithTags(boxNode('vlist', list, width, box.height, box.depth), tags)
    return { drawing, space: pair === stacks.length - 1 ? 0 : PAIR_GAP, penalty: INFINITE_PENALTY }
  })
  return makeBlock(pieces, 'spread', tags, gap, box)
}

/** The items of a row, by the pair of columns in which each starts, from that pair's left edge. */
function cellsByPair(row: BoxNode, starts: readonly Scaled[]): Node[][] {
  const pairs: Node[][] = [[kernNode(row.shift)]]
  let x = row.shift
  for (const node of row.list) {
    const { width } = hpack([node])
    while (node.type !== 'kern' && x >= starts[2 * pairs.length]) pairs.push([kernNode(x - starts[2 * pairs.length])])
    pairs[pairs.length - 1].push(node)
    x += width
  }
  return pairs
}
