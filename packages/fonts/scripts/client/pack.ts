// The writing side of src/client/unpack.ts.
import { DIGITS, FINAL, LEADING } from '../../src/client/columns.ts'
import { SCRIPT_FACES } from '../../src/client/names.ts'
import { type PackedPaths, SIGNS } from '../../src/client/paths.ts'
import { CAPITAL_A, SKEW_CHAR } from '../../src/client/script.ts'
import type { PackedFace, PackedLookup, PackedScript } from '../../src/client/types.ts'
import { LIGATURE, originsOf } from '../../src/client/unpack.ts'
import { openList, readerOf, readIntegers } from '../../src/compiled/archive.ts'
import { MATH_FACE, newComputerModernNames } from '../../src/faces.ts'
import { type GlyphData, PART_FIELDS } from '../../src/opentype/data.ts'
import { ARITY, EDGES, type PackedOutline } from '../../src/outline.ts'
import { readMetrics, type TfmCharacter } from '../../src/tfm/metrics.ts'
import { readEveryday } from './everyday.ts'
import { outlinesOf, readAsset, readSeating, type Source, type UsedLookup } from './source.ts'

function writeColumn(values: readonly number[]): string {
  return values
    .map((signed) => {
      const value = (signed << 1) ^ (signed >> 31)
      let text = DIGITS[value % FINAL]
      for (let high = Math.floor(value / FINAL); high > 0; high = Math.floor((high - 1) / LEADING)) {
        text = DIGITS[FINAL + ((high - 1) % LEADING)] + text
      }
      return text
    })
    .join('')
}

/** Where the reader knows the length, the zeros at the end are left out. */
const writeShort = (values: readonly number[]): string =>
  writeColumn(values.slice(0, values.findLastIndex(Boolean) + 1))

const stepsOf = (values: readonly number[]): number[] => values.map((value, index) => value - (values[index - 1] ?? 0))
const writeSteps = (values: readonly number[]): string => writeColumn(stepsOf(values))
const writeLists = (lists: readonly (readonly number[])[]): string =>
  writeShort(lists.flatMap((list) => [list.length, ...list]))

function writePaths(paths: readonly PackedOutline[]): PackedPaths {
  const steps: number[] = []
  const commands = paths.map((path) => {
    const own: number[] = []
    for (let at = 0; at < path.length; at += 1 + ARITY[path[at]]) {
      own.push(path[at])
      const args = path.slice(at + 1, at + 1 + ARITY[path[at]])
      steps.push(...args.map((value, index) => value - (args[index - 2] ?? 0)))
    }
    return own
  })
  const signs: number[] = []
  steps.filter(Boolean).forEach((step, index) => {
    signs[Math.floor(index / SIGNS)] |= +(step < 0) << (index % SIGNS)
  })
  return [writeLists(commands), writeColumn(steps.map(Math.abs)), writeColumn(signs)]
}

/** Ink is rounded outwards, so an edge that stands for one inside the box must be this far in. */
const ROUNDING = 2

/** Each is measured from what it is usually close to. A math font is never asked for its italic correction in text. */
function toFigures(glyph: GlyphData, outline: PackedOutline, isMath: boolean): number[] {
  const { width, height, depth, topAccent } = glyph
  const [left, top, right, bottom] = outline
  const corrections = isMath ? [0, glyph.italic, glyph.assemblyItalic] : [glyph.textItalic, 0, 0]
  const accent = isMath && topAccent !== undefined ? [1, topAccent - (width >> 1)] : [0, 0]
  // The ink only has to be within a picture, so how far it stays inside its box is not worth its bytes.
  const isExact = width === 0 || outline.length > EDGES || left === right
  const sides = isExact ? [left, right - width] : [Math.min(left, 0), Math.max(right - width, -ROUNDING)]
  return [width, height, depth, ...corrections, ...accent, sides[0], top + height, sides[1], bottom - depth]
}

function packLookup(
  { data: { rules } }: Source,
  { tag, lookup, features }: UsedLookup,
  ids: readonly number[],
  numbers: ReadonlyMap<number, number>,
): PackedLookup {
  const renumber = (id: number): number => numbers.get(id) as number
  const entryOf = (id: number, own: number): [number[], number[]] => {
    if (tag === 'GPOS') {
      const kerns = ids.map((right) => rules.pairKern(lookup, id, right))
      return [stepsOf(kerns.flatMap((kern, right) => (kern === 0 ? [] : right))), kerns.filter(Boolean)]
    }
    if (lookup.type === LIGATURE) {
      const within = rules.ligatureRules(lookup, id).filter(({ rest }) => rest.every((part) => numbers.has(part)))
      return [within.flatMap(({ rest, result }) => [rest.length, ...[result, ...rest].map(renumber)]), []]
    }
    const steps = [0, 1].map((alternate) => renumber(rules.substitute(lookup, id, alternate)) - own)
    return [steps.some(Boolean) ? steps : [], []]
  }
  const entries = ids.map((id, own) => [own, ...entryOf(id, own)] as const).filter(([, list]) => list.length > 0)
  const { index, type, flags } = lookup
  return {
    tag,
    index,
    type,
    flags,
    features,
    glyphs: writeSteps(entries.map(([own]) => own)),
    lists: writeLists(entries.map(([, list]) => list)),
    kerns: writeLists(entries.map(([, , kerns]) => kerns)),
  }
}

function packFace(name: string): PackedFace {
  const isMath = name === MATH_FACE
  const source = readEveryday(name)
  const { data, seating, codes, ids } = source
  const numbers = new Map(ids.map((id, own) => [id, own]))
  const renumber = (id: number): number => numbers.get(id) as number
  const lookups = source.lookups
    .map((used) => packLookup(source, used, ids, numbers))
    .filter(({ glyphs }) => glyphs !== '')
  const origins = originsOf(lookups)
  const outline = outlinesOf(source, ids)
  const figures = ids.map((id) => toFigures(data.glyph(id), outline(id), isMath))
  const lists = ids.map((id, own) => {
    const { next, verticalParts, horizontalParts, mathKerns } = data.glyph(id)
    const assemblies = [verticalParts, horizontalParts].map((parts) =>
      parts.map((value, index) => (index % PART_FIELDS === 0 ? renumber(value) : value)),
    )
    const corners = [0, 1, 2, 3].map((corner) => mathKerns[corner] ?? [])
    return [next === 0 ? [] : [renumber(next) - own], ...assemblies, ...corners]
  })
  const seats = new Map(
    seating.sheets.flatMap(({ glyphs }, sheet) =>
      Object.entries(glyphs).map(([character, id]) => [id, [sheet, character.charCodeAt(0)]] as const),
    ),
  )
  const covered = new Set(source.covered)
  return {
    info: data.info,
    lookups,
    placesMarks: !isMath,
    codes: writeSteps(codes),
    ids: writeSteps(codes.map(data.glyphId).map(renumber)),
    coverage: writeSteps(
      source.covered.flatMap((code) => [
        ...(covered.has(code - 1) ? [] : [code]),
        ...(covered.has(code + 1) ? [] : [code + 1]),
      ]),
    ),
    figures: figures[0].map((_, at) =>
      writeShort(figures.map((all, own) => all[at] - (figures[origins[own]]?.[at] ?? 0))),
    ),
    lists: lists[0].map((_, at) => writeLists(lists.map((all) => all[at]))),
    paths: writePaths(ids.map((id) => outline(id).slice(EDGES))),
    sheet: writeSteps(ids.map((id) => seats.get(id)?.[0] ?? -1)),
    character: writeSteps(ids.map((id) => seats.get(id)?.[1] ?? 0)),
    seating: {
      sheets: seating.sheets.map(({ glyphs: _, ...sheet }) => sheet),
      ligatures: Object.fromEntries(
        Object.entries(seating.ligatures).flatMap(([id, rest]) => (numbers.has(+id) ? [[renumber(+id), rest]] : [])),
      ),
      blanks: seating.blanks,
    },
  }
}

function packScript(name: string): PackedScript {
  const sections = openList(readerOf(readAsset('computer-modern', `${name}.bin`)))
  const { designSize, dimensions, character, step } = readMetrics(sections.bytes(0))
  const letters = Array.from({ length: 26 }, (_, index) => {
    const slot = CAPITAL_A + index
    const { width, height, depth, italic } = character(slot) as TfmCharacter
    const skew = step(slot, SKEW_CHAR) ?? {}
    const ink = readIntegers(sections.list(1).bytes(slot)).slice(0, EDGES)
    return [width, height, depth, italic, 'kern' in skew ? (skew.kern as number) : 0, ...ink]
  })
  const figures = letters[0].map((_, at) => writeColumn(letters.map((all) => all[at])))
  return { designSize, dimensions, figures, seating: readSeating('computer-modern', name) }
}

const byName = <T>(names: readonly string[], pack: (name: string) => T): Record<string, T> =>
  Object.fromEntries(names.map((name) => [name, pack(name)]))

export const packFaces = (): Record<string, PackedFace> => byName(newComputerModernNames(), packFace)
export const packScripts = (): Record<string, PackedScript> => byName(SCRIPT_FACES, packScript)
