// `\xymatrix`: reading its entries, and setting them out.
import type { Composition } from '@noad/core'
import { tokenize } from '../../../tex/kernel/lexer.ts'
import type { Terminator } from '../../../tex/kernel/meanings.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { Category, CLOSE, OPEN, type Token } from '../../../tex/kernel/tokens.ts'
import { axisOf, checkAddress, type Grid, readCell, readGrid } from '../../diagram/cells.ts'
import { type Node, pointNode } from '../../diagram/nodes.ts'
import { type Extent, grown } from '../../diagram/points.ts'
import { readingOf } from '../../diagram/reading.ts'
import { Scene } from '../../diagram/scene.ts'
import { modernTips } from '../../diagram/tips.ts'
import type { Drawing, Reading } from './context.ts'
import { THICKNESS, XY_TIPS } from './forms.ts'
import { drop, type Modifiers, scanModifier, scanModifiers, shapeOf, type XyObject } from './objects.ts'
import { scanObjectText } from './positions.ts'
import { take, upcoming } from './scan.ts'
import { type Setup, scanSetup, stored } from './setup.ts'

interface Entry extends XyObject {
  /** Whether it has an entry's margins and is aimed at on the axis, which one that starts with `*` has not. */
  readonly usual: boolean
}

function readEntry(reading: Reading, owner: Token): [Entry, Terminator] {
  const { p, setup } = reading
  const { replaced, modifiers: common, lengths } = setup
  p.spend(common.changes.length + (replaced?.changes.length ?? 0))
  let modifiers: Modifiers = { ...replaced, ...common, changes: [...common.changes, ...(replaced?.changes ?? [])] }
  let usual = replaced === undefined
  p.back(p.expandedNonSpace())
  if (take(p, '*')) {
    if (take(p, '*')) scanModifier(p, owner, modifiers, lengths.M)
    else if (/^[-+=![{hi]$|^\\txt$/.test(upcoming(p))) {
      ;[modifiers, usual] = [scanModifiers(p, owner, lengths.M), false]
      p.pushTokens([OPEN, ...scanObjectText(p, owner, modifiers), CLOSE])
    } else p.insert('*')
  }
  p.pushTokens([...(p.state.meaning('\\objectstyle') ? tokenize('\\objectstyle') : []), ...(stored(p, 'entry') ?? [])])
  const [content, ends] = readCell(p, { paint: modifiers.paint })
  return [{ ...modifiers, usual, box: reading.boxes.push(content) - 1 }, ends]
}

/** An entry's box with its margins, which share out what it lacks of the least size. */
function withMargins({ right, top, bottom }: Extent, { M, W, H }: Setup['lengths'], axis: number): Node {
  const ink = { left: 0, right, top: Math.max(top, axis), bottom: Math.min(bottom, axis) }
  const height = Math.max(top - bottom, H) + 2 * M
  return {
    ...grown(ink, M + Math.max(W - right, 0) / 2, (height - ink.top + ink.bottom) / 2),
    center: [right / 2, axis],
  }
}

/** Each centre is half of two sizes and a space from the one before. */
function centersOf(sizes: readonly number[], space: number): number[] {
  let at = 0
  return sizes.map((size, i) => {
    if (i > 0) at += (sizes[i - 1] + size) / 2 + space
    return at
  })
}

function placeEntries(scene: Scene, grid: Grid<Entry>, { lengths, uniform }: Setup, axis: number): Drawing['entry'] {
  const shapes = grid.rows.map((row) =>
    row.map((entry) =>
      shapeOf(scene, entry, entry.usual ? withMargins(scene.extentOf(entry.box), lengths, axis) : undefined),
    ),
  )
  const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0)
  const heights = shapes.map(
    (row) =>
      most(row.map(({ top, center }) => top - center[1])) + most(row.map(({ bottom, center }) => center[1] - bottom)),
  )
  const widths = Array.from({ length: grid.columns }, (_, c) =>
    most(shapes.map((row) => (row[c] ? row[c].right - row[c].left : 0))),
  )
  const even = (sizes: number[], isEven: boolean): number[] =>
    isEven
      ? sizes.map(() => 0).fill(uniform.size ?? most(uniform.rows && uniform.columns ? [...heights, ...widths] : sizes))
      : sizes
  const xs = centersOf(even(widths, uniform.columns), lengths.C)
  const ys = centersOf(even(heights, uniform.rows), lengths.R)
  const nodes = grid.rows.map((row, r) => row.map((entry, c) => drop(scene, entry, shapes[r][c], [xs[c], -ys[r]])))
  // LaTeX refuses an arrow to an entry that a short row leaves out. Here it ends where that would be.
  return ([r, c]) => nodes[r][c] ?? pointNode([xs[c], -ys[r]])
}

/** The matrix that is being read, for the commands in it. */
const KEY = 'xy matrix'

export const currentMatrix = (p: Parser): Reading | undefined => p.state.value<Reading>(KEY)

/** `prepare` defines the commands that only a matrix has. */
export function xymatrix(p: Parser, owner: Token, prepare: (reading: Reading) => void): void {
  p.state.beginGroup()
  const setup = scanSetup(p, owner)
  const opener = p.expandedNonSpace()
  if (opener.category !== Category.beginGroup)
    p.fail('missing-argument', '\\xymatrix needs its entries in braces', owner.offset)
  const reading: Reading = {
    p,
    setup,
    address: [0, 0],
    boxes: [],
    actions: [],
    links: [],
    extras: [],
    targets: [],
    names: new Map(),
  }
  p.state.assign(KEY, reading, false)
  prepare(reading)
  const { rows, columns } = readGrid<Entry | undefined>(p, (address) => {
    reading.address = address
    // A last `\\` starts no row.
    if (address[0] === 0 || address[1] > 0 || upcoming(p) !== '}') return readEntry(reading, owner)
    p.ending = p.next()
    return [undefined, 'brace']
  })
  if (p.ending?.category !== Category.endGroup) p.mismatch(opener)
  const grid = { rows: rows.filter(([first]) => first) as Entry[][], columns }
  for (const [address, offset] of reading.targets) checkAddress(p, grid, address, offset)
  const tips = stored(p, 'tips')?.length ? modernTips(THICKNESS) : XY_TIPS
  p.state.endGroup()

  const { boxes, actions, links, extras } = reading
  const axis = axisOf(p)
  const compose = (scene: Scene): Composition => {
    const drawing: Drawing = { scene, tips, entry: placeEntries(scene, grid, setup, axis), names: new Map() }
    for (const action of actions) action(drawing)
    return scene.finish(-axis)
  }
  const objects = { columns, rows: grid.rows.map((row) => row.map(({ box }) => boxes[box])) }
  p.appendBox({
    type: 'figure',
    boxes,
    compose: (sizes, spend) => compose(new Scene(sizes, spend)),
    ...readingOf(p, objects, links, extras),
  })
}
