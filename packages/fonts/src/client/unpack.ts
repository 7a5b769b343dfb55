// Reads the everyday part of a face, which scripts/client/pack.ts writes.
import type { FaceData, GlyphData, LayoutRules, LigatureRule } from '../opentype/data.ts'
import { withInk } from '../outline.ts'
import { listsIn, readColumn, readSteps } from './columns.ts'
import { pathsIn } from './paths.ts'
import type { PackedFace, PackedLookup, WebFace } from './types.ts'

export const LIGATURE = 4

interface ListedLookup extends PackedLookup {
  /** By glyph: its list, and its kerns. */
  readonly entries: ReadonlyMap<number, readonly [number[], number[]]>
}

function readLookup(lookup: PackedLookup): ListedLookup {
  const [list, kerns] = [lookup.lists, lookup.kerns].map(listsIn)
  return { ...lookup, entries: new Map(readSteps(lookup.glyphs).map((id) => [id, [list(), kerns()]])) }
}

const substitutes = ({ tag, type }: PackedLookup): boolean => tag === 'GSUB' && type !== LIGATURE

const rulesOf = (lookups: readonly ListedLookup[]): LayoutRules<ListedLookup> => ({
  // A face is only ever asked for the one script that it was packed in.
  findLookups: (tag, _, features) =>
    lookups.filter((lookup) => lookup.tag === tag && lookup.features.some((own) => features.includes(own))),
  substitute: (lookup, id, alternate) => id + ((substitutes(lookup) && lookup.entries.get(id)?.[0][alternate]) || 0),
  substitutedGlyphs: (some) => new Set(some.filter(substitutes).flatMap(({ entries }) => [...entries.keys()])),
  ligatureRules({ type, entries }, id) {
    const list = (type === LIGATURE && entries.get(id)?.[0]) || []
    const rules: LigatureRule[] = []
    for (let at = 0; at < list.length; at += 2 + list[at]) {
      rules.push({ result: list[at + 1], rest: list.slice(at + 2, at + 2 + list[at]) })
    }
    return rules
  },
  pairKern({ entries }, left, right) {
    const [steps, kerns] = entries.get(left) ?? [[], []]
    for (let at = 0, id = 0; at < steps.length; at++) {
      id += steps[at]
      if (id === right) return kerns[at]
    }
    return 0
  },
  // Text has no marks here.
  markOffset: () => undefined,
  isMark: () => false,
})

/** For each glyph, an earlier one that it is a form of, and so is much like. */
export function originsOf(lookups: readonly PackedLookup[]): number[] {
  const origins: number[] = []
  for (const { entries } of lookups.filter(substitutes).map(readLookup)) {
    for (const [id, [steps]] of entries) {
      steps.forEach((step, index) => {
        const origin = id + (index > 0 ? steps[index - 1] : 0)
        if (origin < id + step) origins[id + step] ??= origin
      })
    }
  }
  return origins
}

/** `onOmitted` hears of each request for a character that only the whole face has. */
export function unpackFace(packed: PackedFace, onOmitted: (code: number) => void): WebFace {
  const [codes, ids, coverage, sheet, character] = [
    packed.codes,
    packed.ids,
    packed.coverage,
    packed.sheet,
    packed.character,
  ].map(readSteps)
  const idsByCode = new Map(codes.map((code, index) => [code, ids[index]]))
  const origins = originsOf(packed.lookups)
  const figures = packed.figures.map(readColumn).map((column) => sheet.map((_, id) => column[id] ?? 0))
  origins.forEach((origin, id) => {
    for (const column of figures) column[id] += column[origin]
  })
  const readers = packed.lists.map(listsIn)
  const lists = sheet.map(() => readers.map((read) => read()))
  const paths = sheet.map(pathsIn(packed.paths))
  const sheets = packed.seating.sheets.map((own) => ({ ...own, glyphs: {} as Record<string, number> }))
  sheet.forEach((index, id) => {
    if (index >= 0) sheets[index].glyphs[String.fromCharCode(character[id])] = id
  })

  const data: FaceData = {
    info: packed.info,
    rules: rulesOf(packed.lookups.map(readLookup)),
    glyphId(code) {
      const id = idsByCode.get(code) ?? 0
      if (id === 0 && coverage.findIndex((edge) => edge > code) % 2 === 1) onOmitted(code)
      return id
    },
    isMathOnly(code) {
      const isUnplaced = packed.placesMarks && idsByCode.has(code) && /\p{M}/u.test(String.fromCodePoint(code))
      if (isUnplaced) onOmitted(code)
      return isUnplaced
    },
    glyph(id): GlyphData {
      const [width, height, depth, textItalic, italic, assemblyItalic, hasAccent, accent] = figures.map(
        (all) => all[id],
      )
      const [[next = -id], verticalParts, horizontalParts, ...corners] = lists[id]
      return {
        width,
        height,
        depth,
        textItalic,
        italic,
        assemblyItalic,
        topAccent: hasAccent ? accent + (width >> 1) : undefined,
        next: id + next,
        verticalParts,
        horizontalParts,
        mathKerns: corners.some((steps) => steps.length > 0) ? corners : [],
      }
    },
    outline(id) {
      const [width, height, depth, , , , , , left, top, right, bottom] = figures.map((all) => all[id])
      return withInk([left, top - height, right + width, bottom + depth, ...paths[id]])
    },
  }
  return { data, seating: { ...packed.seating, sheets } }
}
