import { type Arrangement, BASE_SIZE, type Block, type PlacedTag, type Scaled } from '@noad/core'
import { type Bounds, boundsOf, EMPTY_DRAWING, toUnits } from '@noad/render-svg'
import type { Element } from 'hast'
import { element } from './hast.ts'
import { wear } from './looks.ts'
import { breaksAfter, type Canvas, mayOverflow, toPicture, toRowPicture, toSteps } from './picture.ts'
import { toRoot } from './root.ts'
import { type Row, toRows } from './rows.ts'
import type { Settings } from './settings.ts'

// The indent of `fleqn`, in thousandths of an em.
const INDENT = 2000

interface Line {
  readonly node: Element
  /** The width that wrapping cannot reduce. */
  readonly least: number
}

/** Every element is a `<span>`, so that a display is valid inside a paragraph. */
export function toDisplay({ blocks, above, below, tagGap = BASE_SIZE }: Arrangement, canvas: Canvas): Element {
  const lines = blocks.flatMap((block) => toLines(block, toUnits(tagGap), canvas))
  const wide = lines.some(({ least }) => mayOverflow(least, canvas.settings))
  return displayBox(
    lines.map(({ node }) => node),
    above,
    below,
    wide,
    canvas.settings,
  )
}

/** A box that scrolls, which the keyboard can reach if it is `wide`. */
export function displayBox(
  children: Element[],
  above: Scaled,
  below: Scaled,
  wide: boolean,
  settings: Settings,
): Element {
  const { size } = settings
  return toRoot(children, wide ? 'wide' : 'display', settings, toUnits(above) * size, toUnits(below) * size)
}

function toLines(block: Block, tagGap: number, canvas: Canvas): Line[] {
  const { settings } = canvas
  const inks = block.pieces.map(({ drawing }) => boundsOf(drawing))
  const tagWidth = block.tags.reduce((widest, { drawing }) => Math.max(widest, widthOf(boundsOf(drawing)) + tagGap), 0)
  const toLine = (row?: Row): Line => {
    const body = toBody(block, inks, row, canvas)
    return block.tags.length === 0 ? body : withTag(body, block, tagWidth, row, canvas)
  }
  const lines = toRows(block)?.map(toLine) ?? [toLine()]
  if (block.gap !== 0) wear(lines[0].node.properties, settings, 'gap', toUnits(block.gap) * settings.size)
  return lines
}

const widthOf = ({ left, right }: Bounds): number => right - left

function toBody({ pieces, align }: Block, inks: readonly Bounds[], row: Row | undefined, canvas: Canvas): Line {
  const { settings } = canvas
  const nodes: Element[] = []
  const wraps = pieces.length > 1 && align !== 'spread' && row === undefined
  let least = 0
  pieces.forEach(({ drawing, space }, index) => {
    const ink = inks[index]
    const breaks = breaksAfter(pieces, index)
    // The box that scrolls would clip ink beyond the first and last pictures.
    const left = index === 0 ? ink.left : 0
    const right = index === pieces.length - 1 || breaks ? ink.right : toUnits(drawing.width + space)
    const picture = row
      ? toRowPicture(row.drawings[index], { left, right, top: row.top, bottom: row.bottom }, canvas)
      : toPicture(drawing, { left, right, top: ink.top, bottom: ink.bottom }, canvas)
    if (wraps && index > 0 && align !== 'text') wear(picture.properties, settings, 'leading')
    nodes.push(align === 'spread' ? element('span', wear({}, settings, 'column'), [picture]) : picture)
    if (breaks) nodes.push(element('br', {}, []))
    least = wraps ? Math.max(least, right - left) : least + right - left
  })

  const indented = align === 'center' && settings.fleqn
  const properties = wear({}, settings, indented ? 'indented' : align)
  if (row && pieces.length > 1) wear(properties, settings, 'whole')
  return { node: element('span', properties, nodes), least: indented ? least + INDENT : least }
}

/** All the rows of a block keep the same room for a tag, so that their columns stay in line. */
function withTag(body: Line, block: Block, width: number, row: Row | undefined, canvas: Canvas): Line {
  const { settings } = canvas
  wear(body.node.properties, settings, 'body')
  const children = [body.node, toTag(row ? row.tag : block.tags[0], width, row, canvas)]
  if (block.align === 'center' && !settings.fleqn) {
    // The tag's width again on the other side centres the formula in the text, as far as there is room.
    children.unshift(element('span', wear({}, settings, 'spacer', toSteps(width, settings)), []))
  }
  if (settings.leqno) children.reverse()
  const properties = wear({}, settings, 'tagged')
  // As in TeX, a tag with no room takes a line of its own. Tags of rows must stay beside them, and scroll along.
  if (row === undefined) wear(properties, settings, 'drops')
  return { node: element('span', properties, children), least: row ? body.least + width : Math.max(body.least, width) }
}

function toTag(placed: PlacedTag | undefined, least: number, row: Row | undefined, canvas: Canvas): Element {
  const { settings } = canvas
  const drawing = placed?.drawing ?? EMPTY_DRAWING
  const down = toUnits(placed?.y ?? 0)
  const ink = boundsOf(drawing)
  const width = Math.round(toSteps(least, settings) / settings.size)
  const left = settings.leqno ? ink.left : ink.right - width
  const picture = row
    ? toRowPicture(drawing, { left, right: left + width, top: row.top - down, bottom: row.bottom - down }, canvas)
    : toPicture(drawing, { left, right: left + width, top: ink.top, bottom: ink.bottom }, canvas, down)
  const properties = wear(placed ? { className: ['noad-tag'] } : {}, settings, settings.leqno ? 'leqno' : 'eqno')
  const id = placed?.tag.id
  // With the id on the picture, WebKit would scroll to the corner of its view box.
  return element('span', properties, [
    id === undefined ? picture : element('span', wear({ id }, settings, 'target'), [picture]),
  ])
}
