// Reading a `tikzcd`: its cells, and then its arrows with their labels.
import { type HBox, hbox, points, Style } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Terminator } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, CLOSE, isOther, OPEN, type Token, token } from '../../../tex/kernel/tokens.ts'
import { plainText } from '../../../tex/lists/arguments.ts'
import {
  type Address,
  axisOf,
  checkAddress,
  type Grid,
  hop,
  readCell,
  readGrid,
  readLabel,
  warnIgnored,
} from '../../diagram/cells.ts'
import type { End, Link } from '../../diagram/reading.ts'
import { enclosure } from '../../format/enclosures.ts'
import { checkEnd } from '../../format/environments.ts'
import { applyKeys, applyStyle } from './apply.ts'
import { plainTip } from './arrow-keys.ts'
import { defineArrowCommands } from './commands.ts'
import { separation } from './diagram-keys.ts'
import { type Key, readBrackets } from './keys.ts'
import { UNREADABLE } from './quantities.ts'
import { emOf, exOf, freshNode, initialSettings, ruleThickness, type Separation, type Settings } from './settings.ts'
import { namesIn, type Reference, toReference } from './steps.ts'

/** A cell or a label: the index of its box among the figure's, and its settings. */
export interface Item {
  readonly box: number
  readonly settings: Settings
}

export interface Arrow {
  readonly from: Reference
  readonly to: Reference
  readonly settings: Settings
  readonly labels: readonly Item[]
}

export interface Diagram {
  readonly settings: Settings
  readonly boxes: readonly HBox[]
  readonly grid: Grid<Item | undefined>
  /** What `\\[…]` and `&[…]` add before a row or a column. */
  readonly rowSeps: ReadonlyMap<number, Separation>
  readonly columnSeps: ReadonlyMap<number, Separation>
  readonly arrows: readonly Arrow[]
  readonly links: readonly Link[]
  readonly axis: number
  /** The space around the cells. */
  readonly margin: number
}

export const cellName = ([row, column]: Address): string => `${row + 1}-${column + 1}`

/** The node that is all that has been drawn. */
export const WHOLE = 'current bounding box'

const CRAMPED = 0.3
const ARROW_COST = 40

/** Undefined where a value cannot be read. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error !== UNREADABLE) throw error
    return undefined
  }
}

/** `|[keys]|` at the start of a cell. */
function readCellKeys(p: Parser): Token[] {
  const bar = p.expandedNonSpace()
  if (!isOther(bar, '|') || !isOther(p.peek(), '[')) {
    p.back(bar)
    return []
  }
  const keys = readBrackets(p) as Token[]
  if (p.accept('|')) return keys
  // It was math after all, such as the absolute value of an interval.
  p.pushTokens([bar, ...tokenize('['), ...keys, ...tokenize(']')])
  return []
}

const inFont = ({ font, mathMode }: Settings, text: readonly Token[]): Token[] => [
  ...(font ?? []),
  ...(mathMode ? text : [...tokenize('\\mbox'), OPEN, ...text, CLOSE]),
]

class Reader {
  readonly boxes: HBox[] = []
  readonly rowSeps: Map<number, Separation> = new Map()
  readonly columnSeps: Map<number, Separation> = new Map()
  readonly links: Link[] = []
  /** What each name stands for in MathML. */
  private readonly names: Map<string, End> = new Map()
  private readonly p: Parser
  private readonly settings: Settings

  constructor(p: Parser, settings: Settings) {
    this.p = p
    this.settings = settings
  }

  private item(content: HBox, settings: Settings): Item {
    const { fill, innerSep } = settings
    if (typeof fill !== 'string') return { box: this.boxes.push(content) - 1, settings }
    // A background of the box's own takes the place of its inner margin.
    const padding = Math.min(...innerSep)
    const box = hbox([enclosure(this.p, content, [], { background: fill, padding: points(padding), thickness: 0 })])
    return {
      box: this.boxes.push(box) - 1,
      settings: { ...settings, innerSep: [innerSep[0] - padding, innerSep[1] - padding] },
    }
  }

  /** The `[…]` that may follow `&` or `\\` at once. */
  private readSeparation([row, column]: Address): void {
    const { p } = this
    if (row + column === 0 || !isOther(p.peek(), '[')) return
    const keys = readBrackets(p) as Token[]
    const [kind, extras, index] =
      column > 0 ? (['column', this.columnSeps, column] as const) : (['row', this.rowSeps, row] as const)
    const text = keys.every((t) => !t.name || p.meaningOf(t.name)) ? plainText(p, keys) : ''
    const extra = /[a-z]/.test(text) ? attempt(() => separation(p, kind, text)) : undefined
    if (extra === undefined) p.pushTokens([...tokenize('['), ...keys, ...tokenize(']')])
    else if (!extras.has(index)) extras.set(index, extra)
  }

  cell(address: Address): [Item | undefined, Terminator] {
    const { p } = this
    this.readSeparation(address)
    const { cramped, fillsEmptyCells } = this.settings
    const [em, ex] = [emOf(p), exOf(p)]
    const fresh = freshNode(cramped ? [CRAMPED * em, CRAMPED * em] : [ex, 0.85 * ex])
    const s: Settings = { ...this.settings, ...fresh, shape: 'asymmetrical', anchor: 'base' }
    const keys = readCellKeys(p)
    // The styles of a cell may add to that of its node, for this cell alone.
    p.state.beginGroup()
    const styles = ['every node', 'every cell', `column ${address[1] + 1}`, `row ${address[0] + 1}`, 'every cell node']
    for (const style of styles) applyStyle(p, s, style, p.offset)
    p.state.endGroup()
    if (keys.length > 0) applyKeys(p, s, keys, p.offset)
    const first = p.expandedNonSpace()
    p.back(first)
    if (s.font) p.pushTokens(s.font)
    const [content, ends] = s.mathMode ? readCell(p, { paint: s.textPaint }) : this.textCell(s)
    // An empty cell has no node, and takes no room.
    const isEmpty = p.ending === first || (first.category === Category.alignment && ends === 'cell')
    if (isEmpty && keys.length === 0 && !fillsEmptyCells) return [undefined, ends]
    for (const name of s.names) this.names.set(name, address)
    return [this.item(content, s), ends]
  }

  private textCell({ textPaint }: Settings): [HBox, Terminator] {
    const { p } = this
    const outer = p.open('text', Style.text)
    p.list.isCell = true
    p.change({ paint: textPaint })
    const ends = p.run()
    const { items } = p.list
    p.close(outer)
    return [hbox(items.slice(0, items.findLastIndex(({ type }) => type !== 'space') + 1)), ends]
  }

  private label(arrow: Settings, { label, value = [], offset }: Key): Item {
    const { p } = this
    const sep = 0.5 * exOf(p)
    const s: Settings = { ...arrow, ...freshNode([sep, sep]), font: arrow.phantom ? [] : undefined }
    if (arrow.phantom) s.anchor = 'center'
    if (arrow.placing) applyKeys(p, s, tokenize(arrow.placing), offset)
    for (const style of ['every node', 'every label']) applyStyle(p, s, style, offset)
    if (label?.swapped) s.swapped = !s.swapped
    if (value.length > 0) applyKeys(p, s, value, offset)
    const text = s.shape === 'coordinate' ? [] : (label?.text ?? [])
    // It is the font of a label that makes it small.
    return this.item(readLabel(p, inFont(s, text), s.font ? Style.text : Style.script, { paint: s.textPaint }), s)
  }

  /** What a name, a cell's number or a direction from the arrow's own cell stands for. */
  private end(grid: Grid<unknown>, own: Address, written: string, offset: number): [Reference, End] {
    const { p } = this
    const reference = attempt(() => toReference(written)) ?? { name: written, anchor: undefined }
    const [, row, column] = /^(\d+)-(\d+)$/.exec(reference.name) ?? []
    const address: Address | undefined = row ? [Number(row) - 1, Number(column) - 1] : hop(own, reference.name)
    if (address) {
      checkAddress(p, grid, address, offset)
      return [{ ...reference, name: cellName(address) }, address]
    }
    if (!this.names.has(reference.name))
      p.fail('invalid-argument', `No cell or earlier label of this diagram is named "${written}"`, offset)
    return [reference, this.names.get(reference.name)]
  }

  arrow(grid: Grid<unknown>, own: Address, keys: readonly Token[], offset: number): Arrow {
    const { p } = this
    p.spend(ARROW_COST)
    const s: Settings = { ...this.settings, ...freshNode([0, 0]), dash: this.settings.dash, labels: [] }
    Object.assign(s, { drawn: true, thickness: ruleThickness(p), head: plainTip(s), tail: undefined })
    applyStyle(p, s, 'every arrow', offset)
    // `labels` among an arrow's keys is for its own alone.
    p.state.beginGroup()
    applyKeys(p, s, keys, offset)
    applyStyle(p, s, 'every to', offset)
    const labels = s.labels.map((key) => this.label(s, key))
    p.state.endGroup()

    const [[from, start], [to, end]] = [s.start, s.end].map(({ node }) =>
      this.end(grid, own, node?.name ?? '', node?.offset ?? offset),
    )
    const unknown = typeof s.route === 'string' ? undefined : namesIn(s.route).find((name) => !this.isNode(grid, name))
    if (unknown !== undefined) {
      warnIgnored(p, `A path through "${unknown}", which names no node,`, offset)
      s.route = 'line'
    }
    const isSeen = s.drawn && (s.lines > 0 || s.head || s.tail)
    const link = {
      from: start,
      to: end,
      kind: isSeen ? s : undefined,
      labels: labels.map(({ box }) => this.boxes[box]),
    }
    this.links.push(link)
    for (const { settings } of labels) for (const name of settings.names) this.names.set(name, link)
    return { from, to, settings: s, labels }
  }

  isNode({ rows, columns }: Grid<unknown>, name: string): boolean {
    const [, row, column] = /^([1-9]\d*)-([1-9]\d*)$/.exec(name) ?? []
    return this.names.has(name) || (Number(row) <= rows.length && Number(column) <= columns)
  }
}

export function readDiagram(p: Parser, opener: Token): Diagram {
  const settings = initialSettings(p)
  applyKeys(p, settings, tokenize('sep=normal'), opener.offset)
  applyStyle(p, settings, 'every diagram', opener.offset)
  applyKeys(p, settings, readBrackets(p) ?? [], opener.offset)
  applyStyle(p, settings, 'every matrix', opener.offset)
  if (settings.ampersand) {
    p.state.define(settings.ampersand.name, { type: 'character', token: token(Category.alignment, 0x26) }, false)
  }

  const reader = new Reader(p, settings)
  const noted: [Address, Token[], number][] = []
  let current: Address = [0, 0]
  defineArrowCommands(p, (keys, offset) => noted.push([current, keys, offset]))
  const grid = readGrid(p, (address) => {
    current = address
    return reader.cell(address)
  })
  checkEnd(p, opener)
  defineArrowCommands(p, (_, offset) => p.fail('misplaced', 'An arrow must stand in a cell, not in a label', offset))
  const arrows = noted.map((note) => reader.arrow(grid, ...note))
  const { baseline } = settings
  if (typeof baseline === 'object' && baseline.name !== WHOLE && !reader.isNode(grid, baseline.name)) {
    warnIgnored(p, `A baseline at "${baseline.name}", which names no node,`, opener.offset)
    settings.baseline = undefined
  }
  const { boxes, rowSeps, columnSeps, links } = reader
  const margin = settings.cramped ? -CRAMPED * emOf(p) : 0
  return { settings, boxes, grid, rowSeps, columnSeps, arrows, links, axis: axisOf(p), margin }
}
