// An alignment is cut into rows, so that paper can break between them and each tag stays beside its own.
import { BASE_SIZE, type Block, type Drawing, type PlacedTag, type Scaled } from '@noad/core'
import { boundsOf, toUnits } from '@noad/render-svg'

export interface Row {
  /** In user units, from the block's baseline. */
  readonly top: number
  readonly bottom: number
  /** The part of each of the block's pieces. */
  readonly drawings: readonly Drawing[]
  readonly tag: PlacedTag | undefined
}

/** What is lower than this moves to the next page whole, as in LaTeX. */
const TALL = 20_000
/** Every row adds markup, so short ones stay together. */
const LEAST_ROW = 2500

/** Undefined for a block that stays one line. */
export function toRows({ pieces, tags, seams = [] }: Block): Row[] | undefined {
  const centred = tags.length === 0 || (tags.length === 1 && Math.abs(tags[0].y) < BASE_SIZE / 4)
  if (centred && seams.length === 0) return undefined
  const drawings = pieces.map(({ drawing }) => drawing)
  const sorted = tags.toSorted((a, b) => a.y - b.y)
  let top = 0
  let bottom = 0
  for (const { drawing, y } of [...drawings.map((drawing) => ({ drawing, y: 0 })), ...tags]) {
    const ink = boundsOf(drawing)
    top = Math.min(top, ink.top + toUnits(y))
    bottom = Math.max(bottom, ink.bottom + toUnits(y))
  }

  const cuts = tagCuts(sorted, seams)
  if (bottom - top > TALL) addFreeCuts(cuts, seams, drawings, top)
  if (centred && cuts.length === 0) return undefined
  const edges = [top, ...cuts.map(toUnits), bottom]
  const parts = drawings.map((drawing) => cut(drawing, cuts))
  const rowTags: PlacedTag[] = []
  for (const tag of sorted) {
    // Tags on one baseline each take a row.
    rowTags[Math.max(rowOf(cuts, tag.y), rowTags.length)] = tag
  }
  return edges.slice(1).map((edge, index) => ({
    top: edges[index],
    bottom: Math.max(edge, edges[index] + 1),
    drawings: parts.map((rows) => rows[index]),
    tag: rowTags[index],
  }))
}

/** The index of the row that holds a height. */
function rowOf(cuts: readonly Scaled[], y: Scaled): number {
  let low = 0
  for (let high = cuts.length; low < high; ) {
    const middle = (low + high) >> 1
    if (cuts[middle] < y) low = middle + 1
    else high = middle
  }
  return low
}

/** One cut between each two tags. Ink may cross it: a picture is not clipped. */
function tagCuts(tags: readonly PlacedTag[], seams: readonly Scaled[]): Scaled[] {
  const sorted = seams.toSorted((a, b) => a - b)
  return tags.slice(1).map(({ y }, index) => {
    const above = tags[index].y
    const seam = sorted[rowOf(sorted, above + 1)]
    return seam < y ? seam : (above + y) >> 1
  })
}

/** Adds the seams that no bracket or rule crosses. */
function addFreeCuts(cuts: Scaled[], seams: readonly Scaled[], drawings: readonly Drawing[], top: number): void {
  const sorted = seams.toSorted((a, b) => a - b)
  const crossings = new Int32Array(sorted.length + 1)
  const cross = (from: Scaled, to: Scaled): void => {
    crossings[rowOf(sorted, from)]++
    crossings[rowOf(sorted, to)]--
  }
  for (const { glyphs, rules, backgrounds, strokes } of drawings) {
    for (const { y, glyph } of glyphs) cross(y - glyph.height, y + glyph.depth)
    for (const { y, height } of [...rules, ...backgrounds]) cross(y - 1, y + height + 1)
    for (const { points } of strokes) {
      const heights = points.filter((_, index) => index % 2 === 1)
      cross(Math.min(...heights), Math.max(...heights))
    }
  }
  const forced = new Set(cuts)
  let last = top
  let open = 0
  sorted.forEach((seam, index) => {
    open += crossings[index]
    if (!forced.has(seam)) {
      if (open > 0 || toUnits(seam) - last < LEAST_ROW) return
      cuts.push(seam)
    }
    last = toUnits(seam)
  })
  cuts.sort((a, b) => a - b)
}

type Mutable<Type> = { [Key in keyof Type]: Type[Key] extends readonly (infer Item)[] ? Item[] : Type[Key] }

function cut(drawing: Drawing, cuts: readonly Scaled[]): Drawing[] {
  const rows = Array.from(
    { length: cuts.length + 1 },
    (): Mutable<Drawing> => ({ ...drawing, backgrounds: [], glyphs: [], rules: [], strokes: [], texts: [] }),
  )
  let row = 0
  drawing.glyphs.forEach((placed, index) => {
    // The pieces of a bracket are joined into one path.
    if (!placed.piece || !drawing.glyphs[index - 1]?.piece) row = rowOf(cuts, placed.y)
    rows[row].glyphs.push(placed)
  })
  // A background goes to its first row, and so lies under them all.
  for (const background of drawing.backgrounds) rows[rowOf(cuts, background.y + 1)].backgrounds.push(background)
  for (const rule of drawing.rules) rows[rowOf(cuts, rule.y + 1)].rules.push(rule)
  for (const stroke of drawing.strokes) rows[rowOf(cuts, stroke.points[1])].strokes.push(stroke)
  for (const text of drawing.texts) rows[rowOf(cuts, text.y)].texts.push(text)
  return rows
}
