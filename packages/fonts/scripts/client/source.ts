// A built-in face as its package has it, and the glyphs that some of its characters lead to.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { openList, readerOf } from '../../src/compiled/archive.ts'
import { fileNameOf } from '../../src/compiled/file-names.ts'
import { RANGE_SIZE, readCompiledOpenType, SECTIONS } from '../../src/compiled/opentype.ts'
import { MATH_FACE } from '../../src/faces.ts'
import { type FaceData, type Lookup, PART_FIELDS } from '../../src/opentype/data.ts'
import { POSITIONS, SUBSTITUTIONS } from '../../src/opentype/variant.ts'
import { EDGES, type PackedOutline } from '../../src/outline.ts'
import type { BuiltInSet } from '../../src/platform/files.ts'
import type { Plan } from '../../src/web/plan.ts'
import type { Seating } from '../../src/web/spelling.ts'

export const readAsset = (set: BuiltInSet, path: string): Buffer =>
  readFileSync(createRequire(import.meta.url).resolve(`@noad/font-${set}/${path}`))

export function readSeating(set: BuiltInSet, name: string): Seating {
  const plan: Plan = JSON.parse(String(readAsset(set, `web/${fileNameOf(name)}.json`)))
  return { ...plan, sheets: plan.sheets.map(({ files: _, ...sheet }) => sheet) }
}

export interface UsedLookup {
  readonly tag: 'GSUB' | 'GPOS'
  readonly lookup: Lookup
  readonly features: readonly string[]
}

export interface Source {
  readonly bytes: Uint8Array
  readonly data: FaceData
  readonly codes: readonly number[]
  readonly lookups: readonly UsedLookup[]
  readonly seating: Seating
}

export function readSource(name: string, smallCaps: boolean): Source {
  const bytes = readAsset('new-computer-modern', `${name}.bin`)
  const data = readCompiledOpenType(readerOf(bytes))
  const ranges = Buffer.from(openList(readerOf(bytes)).bytes(SECTIONS.indexOf('ranges')))
  const codes: number[] = []
  for (let at = 0; at < ranges.length; at += RANGE_SIZE) {
    for (let step = 0; step < ranges.readUInt16BE(at + 6); step++) codes.push(ranges.readUInt32BE(at) + step)
  }
  const [script, forms] = name === MATH_FACE ? ['math', ['ssty']] : ['latn', smallCaps ? ['smcp'] : []]
  const used = (tag: UsedLookup['tag'], all: readonly string[]): UsedLookup[] =>
    data.rules.findLookups(tag, script, all).map((lookup) => ({
      tag,
      lookup,
      features: all.filter((one) =>
        data.rules.findLookups(tag, script, [one]).some(({ index }) => index === lookup.index),
      ),
    }))
  const lookups = [...used('GSUB', [...SUBSTITUTIONS, ...forms]), ...used('GPOS', POSITIONS)]
  return { bytes, data, codes, lookups, seating: readSeating('new-computer-modern', name) }
}

const partsOf = (flat: readonly number[]): number[] => flat.filter((_, index) => index % PART_FIELDS === 0)

/** Glyph 0, the glyphs of some characters, and then their forms, ligatures, larger variants and pieces. */
export function reach({ data, lookups }: Source, codes: readonly number[]): number[] {
  const { rules } = data
  const ids = new Set([0, ...codes.map(data.glyphId)])
  const substitutions = lookups.filter(({ tag }) => tag === 'GSUB').map(({ lookup }) => lookup)
  for (let size = 0; size < ids.size; ) {
    size = ids.size
    for (const lookup of substitutions) {
      for (const alternate of [0, 1]) for (const id of [...ids]) ids.add(rules.substitute(lookup, id, alternate))
      for (const id of [...ids]) {
        for (const { rest, result } of rules.ligatureRules(lookup, id))
          if (rest.every((part) => ids.has(part))) ids.add(result)
      }
    }
    for (const id of [...ids]) {
      for (let next = data.glyph(id).next; next !== 0 && !ids.has(next); next = data.glyph(next).next) ids.add(next)
      const { verticalParts, horizontalParts } = data.glyph(id)
      for (const part of partsOf([...verticalParts, ...horizontalParts])) ids.add(part)
    }
  }
  return [...ids]
}

/** The glyphs that assemblies are built from, in any script form. */
export function piecesOf({ data, lookups }: Source, ids: readonly number[]): number[] {
  const parts = ids.flatMap((id) => partsOf([...data.glyph(id).verticalParts, ...data.glyph(id).horizontalParts]))
  const forms = lookups
    .filter(({ tag }) => tag === 'GSUB')
    .flatMap(({ lookup }) =>
      parts.flatMap((id) => [0, 1].map((alternate) => data.rules.substitute(lookup, id, alternate))),
    )
  return [...parts, ...forms]
}

/** Gives a glyph's outline where a page draws it as one: it is a piece, or in no web font. Of the rest, the edges. */
export function outlinesOf(source: Source, ids: readonly number[]): (id: number) => PackedOutline {
  const { data, seating } = source
  const text = new Set(seating.sheets.flatMap(({ glyphs }) => Object.values(glyphs)))
  for (const id of piecesOf(source, ids)) text.delete(id)
  return (id) => (id === 0 ? [0, 0, 0, 0] : text.has(id) ? data.outline(id).slice(0, EDGES) : data.outline(id))
}
