// Marks that shaping has left unplaced, or has put beside their letter.
import { lazyPattern } from '@noad/core'
import { type FaceData, MARK_TO_BASE, type RunGlyph } from './data.ts'

/** The Hebrew points that belong to the letter itself: shin dot, sin dot, dagesh, rafe and holam. */
const NEAREST = '\u05c1\u05c2\u05bc\u05bf\u05b9\u05ba'
const [SHIN_DOT, SIN_DOT, DAGESH] = NEAREST
const AT_LEFT = `${SIN_DOT}\u05b9\u05ba`
const isStacked = (mark: string): boolean => mark !== SHIN_DOT && mark !== DAGESH && !AT_LEFT.includes(mark)

const POINTS = lazyPattern('(?:(?=\\p{Mn})[\\u0591-\\u05c7]){2,}', 'gu')

/** Unicode's normal order puts the vowels before those points, and fonts expect them after. */
export const inAttachingOrder = (text: string): string =>
  text.replace(POINTS(), (points) => {
    const rank = (point: string): number => (NEAREST + point).indexOf(point)
    return Array.from(points)
      .sort((a, b) => rank(a) - rank(b))
      .join('')
  })

/** The accents, points and vowel signs that stand free of their letter. Other marks are drawn in their place. */
const MOVABLE = lazyPattern(
  '(?=\\p{Mn})[\\u0300-\\u0314\\u0316-\\u0319\\u031c-\\u0320\\u0323-\\u0326\\u0329-\\u0333\\u0339-\\u034e\\u0350-\\u0357\\u0591-\\u06ed]',
  'gu',
)

/** Between a letter and a mark, in ems. */
const GAP = 1 / 16
/** A point further than this beside its letter has a wrong anchor, as New Computer Modern's upright shin dot has. */
const FARTHEST = 0.15

/** In font units, with y running up. */
interface Ink {
  left: number
  right: number
  top: number
  bottom: number
}

function inkOf(data: FaceData, id: number): Ink {
  const [left, top, right, bottom] = data
    .outline(id)
    .slice(0, 4)
    .map((edge) => (edge * data.info.unitsPerEm) / 1000)
  return { left, right, top: -top, bottom: -bottom }
}

/** Where a mark's origin stands from its letter's, by their ink. `taken` is that of the letter and its marks so far. */
function offsetByInk({ info }: FaceData, mark: string, ink: Ink, taken: Ink, width: number): [number, number] {
  if (mark === SHIN_DOT) return [taken.right - ink.right, 0]
  if (AT_LEFT.includes(mark)) return [taken.left - ink.left, 0]
  const gap = GAP * info.unitsPerEm
  const height = (ink.top + ink.bottom - info.xHeight) / 2
  const lift = height > 0 ? Math.max(taken.top + gap - ink.bottom, 0) : Math.min(taken.bottom - gap - ink.top, 0)
  const y = mark === DAGESH ? 0 : lift
  return [(width - ink.left - ink.right) / 2 - Math.tan((info.italicAngle * Math.PI) / 180) * (y + height), y]
}

function pensOf(data: FaceData, run: readonly RunGlyph[]): number[] {
  const pens = [0]
  for (const { id, kern } of run) pens.push(pens[pens.length - 1] + data.glyph(id).width + kern)
  return pens
}

/**
 * From left to right, a font that has anchors is taken at its word, as LuaLaTeX takes it. From right to left, a mark
 * that nothing has moved would stand at its letter's edge or on its neighbour.
 */
export function placeLooseMarks(data: FaceData, text: string, run: RunGlyph[], rightToLeft: boolean): void {
  if (!/[\u0300-\u0357]|[\u0591-\u06ed]/.test(text)) return
  const marks = new Map(text.match(MOVABLE())?.map((mark) => [data.glyphId(mark.charCodeAt(0)), mark]))
  if (marks.size === 0) return
  const { rules, info } = data
  const script = !rightToLeft ? 'latn' : /[\u0590-\u05ff]/.test(text) ? 'hebr' : 'arab'
  const lookups = rules.findLookups('GPOS', script, ['mark'])
  if (lookups.length > 0 && !rightToLeft) return
  // A shaper passes over an anchor if the font has failed to class a point as a mark.
  const anchorOf = (letter: number, mark: number): [number, number] | undefined =>
    lookups
      .map((lookup) => (lookup.type === MARK_TO_BASE ? rules.markOffset(lookup, letter, mark) : undefined))
      .findLast(Boolean)

  let pens = pensOf(data, run)
  const order = Array.from(run.keys())
  // fontkit turns a run round glyph by glyph, so there marks come before their letter.
  if (rightToLeft && data.shapeRun) order.reverse()
  const moved: [mark: number, letter: number][] = []
  let base = -1
  let taken: Ink | undefined
  for (const index of order) {
    const glyph = run[index]
    const mark = marks.get(glyph.id)
    if (mark === undefined && !rules.isMark(glyph.id) && pens[index + 1] > pens[index])
      [base, taken] = [index, undefined]
    if (mark === undefined || base < 0) continue
    const letter = run[base].id
    const { width } = data.glyph(letter)
    const ink = inkOf(data, glyph.id)
    taken ??= inkOf(data, letter)
    const isAstray = (x: number): boolean =>
      script === 'hebr' && Math.max(x + ink.left - width, -x - ink.right) > FARTHEST * info.unitsPerEm
    // In a font without anchors, fontkit's own placing is right from left to right only.
    const isLoose = (glyph.xOffset === 0 && glyph.yOffset === 0) || (rightToLeft && lookups.length === 0)
    if (isLoose || isAstray(pens[index] + glyph.xOffset - pens[base] - run[base].xOffset)) {
      const anchor = anchorOf(letter, glyph.id)
      const [x, y] = anchor && !isAstray(anchor[0]) ? anchor : offsetByInk(data, mark, ink, taken, width)
      Object.assign(glyph, { xOffset: Math.round(x), yOffset: Math.round(y), kern: 0 - data.glyph(glyph.id).width })
      moved.push([index, base])
    }
    if (isStacked(mark)) {
      taken.top = Math.max(taken.top, ink.top + glyph.yOffset)
      taken.bottom = Math.min(taken.bottom, ink.bottom + glyph.yOffset)
    }
  }

  // A mark that had a width has just lost it.
  pens = pensOf(data, run)
  for (const [mark, letter] of moved) run[mark].xOffset += pens[letter] + run[letter].xOffset - pens[mark]
}
