// Laying out a `tikzcd`: a matrix of nodes, and then each arrow in turn.
import type { Composition } from '@noad/core'
import { drawArrow } from '../../diagram/arrows.ts'
import { moved, pointNode } from '../../diagram/nodes.ts'
import { shortened, slice, spotAt } from '../../diagram/paths.ts'
import { type Extent, extentOf, grown, middleOf, minus, ORIGIN, type Point } from '../../diagram/points.ts'
import { bandAround, type Scene } from '../../diagram/scene.ts'
import { modernTips } from '../../diagram/tips.ts'
import { anchorBeside, anchorOf, type TikzNode } from './anchors.ts'
import { pose } from './items.ts'
import { type Arrow, cellName, type Diagram, WHOLE } from './read.ts'
import { atAnchor, type Nodes, routeOf } from './routes.ts'
import type { Separation } from './settings.ts'

/** How far the cells of a row or a column reach before and after its origin. */
interface Track {
  before: number
  after: number
}

function originsOf(tracks: readonly Track[], usual: Separation, extras: ReadonlyMap<number, Separation>): number[] {
  let at = 0
  return tracks.map((track, i) => {
    const extra = extras.get(i)
    const borders = i === 0 || usual.betweenOrigins || extra?.betweenOrigins ? 0 : tracks[i - 1].after + track.before
    if (i > 0) at += borders + usual.length + (extra?.length ?? 0)
    return at
  })
}

/** Places the cells and names their nodes. Gives the height of the baseline. */
function placeMatrix(scene: Scene, diagram: Diagram, nodes: Map<string, TikzNode>): number {
  const { grid, settings, axis } = diagram
  const tracks = (length: number): Track[] => Array.from({ length }, () => ({ before: 0, after: 0 }))
  const [rows, columns] = [tracks(grid.rows.length), tracks(grid.columns)]
  scene.spend(rows.length * columns.length)
  const posed = grid.rows.map((cells, r) =>
    cells.map((item, c) => {
      const cell = item && pose(scene, item, item.settings.anchor ?? 'base', [1, 0], axis)
      if (cell && !item.settings.overlay) {
        const { left, right, bottom, top } = cell.extent
        columns[c] = { before: Math.max(columns[c].before, -left), after: Math.max(columns[c].after, right) }
        rows[r] = { before: Math.max(rows[r].before, top), after: Math.max(rows[r].after, -bottom) }
      }
      return cell
    }),
  )
  const [xs, ys] = [
    originsOf(columns, settings.columnSep, diagram.columnSeps),
    originsOf(rows, settings.rowSep, diagram.rowSeps),
  ]
  const matrix = extentOf([
    ...columns.flatMap(({ before, after }, c): Point[] => [
      [xs[c] - before, 0],
      [xs[c] + after, 0],
    ]),
    ...rows.flatMap(({ before, after }, r): Point[] => [
      [0, before - ys[r]],
      [0, -after - ys[r]],
    ]),
  ])
  // Its middle is the origin of TikZ's coordinates.
  const [left, top] = minus(ORIGIN, middleOf(matrix))
  ys.forEach((y, r) => {
    xs.forEach((x, c) => {
      // LaTeX refuses an arrow to an empty cell. Here it ends at the cell's middle.
      const node = posed[r][c]?.draw([left + x, top - y]) ?? pointNode([left + x, top - y + axis])
      for (const name of [cellName([r, c]), ...(grid.rows[r][c]?.settings.names ?? [])]) nodes.set(name, node)
    })
  })
  scene.reserve(shifted(grown(matrix, diagram.margin), [left, top]))
  return rows.length === 1 ? top : 0
}

const shifted = (extent: Extent, by: Point): Extent => moved({ ...extent, center: ORIGIN }, by)

function placeArrow(
  scene: Scene,
  { from, to, settings: s, labels }: Arrow,
  nodes: Map<string, TikzNode>,
  axis: number,
): void {
  const find: Nodes = (name) => nodes.get(name) as TikzNode
  const { path, carrier } = routeOf(atAnchor(find(from.name), from.anchor), atAnchor(find(to.name), to.anchor), s, find)
  scene.spend(path.length)
  const reserve = (extent: Extent, overlay = false): void => {
    if (!s.overlay && !overlay) scene.reserve(extent)
  }
  // TikZ makes room for the controls of a curve too.
  reserve(extentOf(path.flat(), s.drawn ? (s.thickness + Math.max(s.lines - 1, 0) * s.spacing) / 2 : 0))
  const drawn = s.drawn && shortened(slice(path, ...s.part), s.start.shorten, s.end.shorten)
  if (drawn) {
    if (s.crossesOver) scene.erase(bandAround(drawn, s.clearance / 2))
    const tips = drawArrow(scene, drawn, { ...s, paint: s.linePaint, tips: modernTips(s.thickness) })
    if (tips.length > 0) reserve(extentOf(tips, s.thickness / 2))
  }

  for (const label of labels) {
    const { position, sloped, upsideDown, swapped, anchor, names, overlay } = label.settings
    const { point, direction } = spotAt(carrier, position)
    const back: Point = [-direction[0], -direction[1]]
    const slope: Point = !sloped ? [1, 0] : upsideDown || direction[0] > -1e-6 ? direction : back
    const beside = sloped ? (swapped ? 'north' : 'south') : anchorBeside(swapped ? back : direction)
    const posed = pose(scene, label, anchor ?? beside, slope, axis)
    const node = posed.draw(point)
    reserve(shifted(posed.extent, point), overlay)
    for (const name of names) nodes.set(name, node)
  }
}

export function compose(scene: Scene, diagram: Diagram): Composition {
  const nodes = new Map<string, TikzNode>()
  const usual = placeMatrix(scene, diagram, nodes)
  for (const arrow of diagram.arrows) placeArrow(scene, arrow, nodes, diagram.axis)
  const { baseline = usual } = diagram.settings
  if (typeof baseline === 'number') return scene.finish(baseline)
  const whole = scene.extent()
  nodes.set(WHOLE, { ...whole, center: middleOf(whole) })
  return scene.finish(anchorOf(nodes.get(baseline.name) as TikzNode, baseline.anchor ?? 'center')[1])
}
