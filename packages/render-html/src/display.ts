import { type Arrangement, BASE_SIZE, type Block, type PlacedTag, type Scaled } from '@noad/core'
import { boundsOf, toUnits } from '@noad/render-svg'
import type { Element, Properties } from 'hast'
import { element, em } from './hast.ts'
import { breaksAfter, type Canvas, frameOf, mayOverflow, toPicture } from './picture.ts'
import type { Settings } from './settings.ts'

// The least room between a formula and its tag, and the indent of `fleqn`, in thousandths of an em.
const TAG_GAP = 1000
const INDENT = 2000

interface Line {
  readonly node: Element
  /** The width that wrapping cannot reduce. */
  readonly least: number
}

/** Every element is a `<span>`, so that a display is valid inside a paragraph. */
export function toDisplay({ blocks, above, below }: Arrangement, canvas: Canvas): Element {
  const lines = blocks.map((block) => toLine(block, canvas))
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
  { size }: Settings,
): Element {
  // A track that may shrink to nothing keeps a wide formula from widening a flex item or a table cell around it.
  const layout = wide ? 'display:grid;grid-template-columns:minmax(0,1fr)' : 'display:block'
  const margin = `${em(toUnits(above) * size)} 0${below === above ? '' : ` ${em(toUnits(below) * size)}`}`
  const properties: Properties = {
    className: ['noad', 'noad-display'],
    dir: 'ltr',
    style: `overflow:auto hidden;text-indent:0;margin:${margin};${layout};position:relative`,
  }
  if (wide) properties.tabIndex = 0
  return element('span', properties, children)
}

function toLine(block: Block, canvas: Canvas): Line {
  const { settings } = canvas
  const body = toBody(block, canvas)
  const gap = block.gap === 0 ? '' : `;margin-top:${em(toUnits(block.gap) * settings.size)}`
  if (block.tags.length === 0) {
    body.node.properties.style += gap
    return body
  }

  const tags = toTags(block.tags, canvas)
  // As in TeX, a tag with no room takes a line of its own. Tags of rows must stay beside them, and scroll along.
  const drops = block.tags.length === 1 && Math.abs(block.tags[0].y) < BASE_SIZE / 4
  body.node.properties.style += ';flex:1 1 auto'
  const children = [body.node, tags.node]
  if (block.align === 'center' && !settings.fleqn) {
    // The tag's width again on the other side centres the formula in the text, as far as there is room.
    children.unshift(element('span', { style: `flex:1 1 0;max-width:${em(tags.least * settings.size)}` }, []))
  }
  if (settings.leqno) children.reverse()
  const style = `display:flex;align-items:baseline${drops ? ';flex-wrap:wrap' : ''}${gap}`
  return {
    node: element('span', { style }, children),
    least: drops ? Math.max(body.least, tags.least) : body.least + tags.least,
  }
}

function toBody({ pieces, align }: Block, canvas: Canvas): Line {
  const { settings } = canvas
  const nodes: Element[] = []
  const leading = pieces.length > 1 && align !== 'text' && align !== 'spread' ? 100 : 0
  let least = 0
  pieces.forEach(({ drawing, space }, index) => {
    const bounds = boundsOf(drawing)
    const breaks = breaksAfter(pieces, index)
    // The box that scrolls would clip ink beyond the first and last pictures.
    const left = index === 0 ? bounds.left : 0
    const right = index === pieces.length - 1 || breaks ? bounds.right : toUnits(drawing.width + space)
    const picture = toPicture(drawing, frameOf(bounds, left, right), canvas, { leading })
    // As a flex item by itself, a picture would have its baseline at the bottom.
    nodes.push(align === 'spread' ? element('span', { style: 'line-height:0' }, [picture]) : picture)
    if (breaks) nodes.push(element('br', {}, []))
    least = align === 'spread' ? least + right - left : Math.max(least, right - left)
  })

  let style = `display:block;line-height:0;text-align:${align}`
  if (align === 'spread') style = 'display:flex;align-items:baseline;justify-content:space-between'
  else if (align === 'text') style = 'display:block;text-align:left'
  else if (align === 'center' && settings.fleqn) {
    style = `display:block;line-height:0;text-align:left;padding-left:${em(INDENT)}`
    least += INDENT
  }
  return { node: element('span', { style }, nodes), least }
}

/** Pictures of one width, laid over each other and each lowered to its row, so that a link scrolls to its own tag. */
function toTags(tags: readonly PlacedTag[], canvas: Canvas): Line {
  const { leqno } = canvas.settings
  const inks = tags.map(({ drawing }) => boundsOf(drawing))
  const width = inks.reduce((widest, { left, right }) => Math.max(widest, right - left), 0) + TAG_GAP
  const pictures = tags.map(({ tag, drawing, y }, index) => {
    const ink = inks[index]
    const frame = leqno ? frameOf(ink, ink.left, ink.left + width) : frameOf(ink, ink.right - width, ink.right)
    const style = tag.id === undefined ? '' : ';scroll-margin-top:4em'
    const picture = toPicture(drawing, frame, canvas, { down: toUnits(y), back: index > 0 ? width : 0, style })
    if (tag.id !== undefined) picture.properties.id = tag.id
    return picture
  })
  const style = `flex:none;line-height:0;white-space:nowrap;margin-${leqno ? 'right' : 'left'}:auto`
  return { node: element('span', { className: ['noad-tag'], style }, pictures), least: width }
}
