// Text in a face that stands for `\setmainfont`'s: with LuaLaTeX's features or the user's, and every usual kind of lookup.
import { lazyPattern } from '@noad/core'
import { Damage } from '../errors.ts'
import { matchContext, type Step } from './contextual.ts'
import type { FaceData, LayoutRules, RunGlyph } from './data.ts'
import { indexIn, lookupAt, type TableLookup } from './lookups.ts'
import { valueSize } from './positioning.ts'
import { shapeSimple } from './simple-shaper.ts'
import { sequence } from './substitution.ts'
import type { TextData } from './variant.ts'

/** The scripts that the rules for Latin serve. The others have shapers of their own. */
const ALPHABETIC = lazyPattern('^[\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\p{sc=Common}\\p{sc=Inherited}]*$')
/** Joiners and variation selectors, which those shapers know too. */
const INVISIBLE = lazyPattern('\\p{DI}')
/** LuaLaTeX turns these on as well. */
export const CONTEXTUAL: readonly string[] = ['calt', 'rclt', 'dist']
const IGNORES_MARKS = 8
/** Far above what real fonts need. Rules may call each other, and a damaged font's may never end. */
const DEEPEST = 8
const WORK_PER_GLYPH = 20_000
const GROWTH = 32
/** A private use plane has a code for every glyph id. */
const ID_CODES = 0xf0000

export function asTextFace(data: FaceData): TextData {
  const byId: FaceData = { ...data, glyphId: (code) => code - ID_CODES }
  const idOf = (character: string): number => data.glyphId(character.codePointAt(0) as number)
  /** A letter that the face lacks, as the fullest letter that it has and the remaining marks. */
  const partsOf = (character: string): number[] | undefined => {
    if (idOf(character) !== 0 || !ALPHABETIC().test(character)) return undefined
    const parts = Array.from(character.normalize('NFD'))
    for (let length = parts.length - 1; length > 0; length--) {
      const ids = Array.from(parts.slice(0, length).join('').normalize('NFC') + parts.slice(length).join(''), idOf)
      if (!ids.includes(0)) return ids
    }
    return undefined
  }
  return {
    ...data,
    composes: (code) => code >= 0xc0 && code < 0x2000 && partsOf(String.fromCharCode(code)) !== undefined,
    rules: {
      ...data.rules,
      findLookups: (table, script, tags) => data.rules.findLookups(table, script, [...tags, ...CONTEXTUAL]),
    },
    shapeText(text, substitutions, positions) {
      if (!ALPHABETIC().test(text) || INVISIBLE().test(text)) return undefined
      const ids = Array.from(text).flatMap((character) => partsOf(character) ?? idOf(character))
      const line = new Line(data.rules, ids)
      for (const lookup of substitutions) line.substitute(lookup as TableLookup)
      const run = shapeSimple(byId, line.ids.map((id) => String.fromCodePoint(ID_CODES + id)).join(''), [], positions)
      for (const lookup of positions) line.adjust(lookup as TableLookup, run)
      return run
    },
  }
}

/** Glyphs, as lookups pass over them. */
class Line {
  readonly ids: number[]
  private readonly rules: LayoutRules
  private readonly longest: number
  private work: number

  constructor(rules: LayoutRules, ids: number[]) {
    this.rules = rules
    this.ids = ids
    this.longest = GROWTH * ids.length
    this.work = WORK_PER_GLYPH * ids.length
  }

  substitute(lookup: TableLookup): void {
    for (let at = 0; at < this.ids.length; ) at = this.passes(lookup, at) ? at + 1 : this.substituteAt(lookup, at, 0)
  }

  /** Single and contextual adjustments. Pairs and marks are placed already. */
  adjust(lookup: TableLookup, run: RunGlyph[]): void {
    if (lookup.type !== 1 && lookup.type < 7) return
    for (let at = 0; at < run.length; ) at = this.passes(lookup, at) ? at + 1 : this.adjustAt(lookup, run, at, 0)
  }

  private readonly spend = (work: number): void => {
    this.work -= work
    if (this.work < 0 || this.ids.length > this.longest) throw new Damage('its rules for text do not come to an end')
  }

  private passes({ flags }: TableLookup, at: number): boolean {
    return (flags & IGNORES_MARKS) !== 0 && this.ids[at] !== undefined && this.rules.isMark(this.ids[at])
  }

  private stepOf(lookup: TableLookup): Step {
    return (from, direction) => {
      let at = from + direction
      for (; this.passes(lookup, at); at += direction) this.spend(1)
      return at
    }
  }

  /** Returns where the lookup goes on. */
  private substituteAt(lookup: TableLookup, at: number, depth: number): number {
    const { ids, rules } = this
    const step = this.stepOf(lookup)
    this.spend(1)
    if (lookup.type === 5 || lookup.type === 6) {
      const match = depth < DEEPEST && matchContext(lookup, lookup.type === 6, ids, at, step, this.spend)
      if (!match) return at + 1
      let end = match.places[match.places.length - 1] + 1
      for (const [index, inner] of match.actions) {
        // An action counts in the glyphs as the one before it has left them.
        let place = at
        for (let i = 0; i < index && place < end; i++) place = step(place, 1)
        if (place >= Math.min(end, ids.length)) continue
        const { length } = ids
        this.substituteAt(lookupAt(lookup.table, 'GSUB', inner), place, depth + 1)
        end += ids.length - length
      }
      return Math.max(end, at + 1)
    }
    const several = sequence(lookup, ids[at])
    if (several) {
      ids.splice(at, 1, ...several)
      return at + several.length
    }
    ids[at] = rules.substitute(lookup, ids[at], 0)
    // LuaTeX takes the longest ligature, and the last of equals, whatever the font's order.
    let best: { id: number; places: number[] } | undefined
    for (const { rest, result } of rules.ligatureRules(lookup, ids[at])) {
      const places: number[] = []
      const fits = rest.every(
        (id) => places.push(step(places.at(-1) ?? at, 1)) && ids[places[places.length - 1]] === id,
      )
      if (fits && places.length >= (best?.places.length ?? 0)) best = { id: result, places }
    }
    if (best) ids[at] = best.id
    for (const place of best?.places.reverse() ?? []) ids.splice(place, 1)
    return at + 1
  }

  private adjustAt(lookup: TableLookup, run: RunGlyph[], at: number, depth: number): number {
    const { ids } = this
    const { table, type, subtables } = lookup
    const step = this.stepOf(lookup)
    if (type === 7 || type === 8) {
      const match = depth < DEEPEST && matchContext(lookup, type === 8, ids, at, step, this.spend)
      if (!match) return at + 1
      for (const [index, inner] of match.actions) {
        if (index < match.places.length)
          this.adjustAt(lookupAt(table, 'GPOS', inner), run, match.places[index], depth + 1)
      }
      return match.places[match.places.length - 1] + 1
    }
    const next = step(at, 1)
    if (type === 2 && next < ids.length) run[next - 1].kern += this.rules.pairKern(lookup, ids[at], ids[next])
    const subtable = type === 1 ? subtables.find((each) => indexIn(table, each, ids[at]) >= 0) : undefined
    if (subtable === undefined) return at + 1
    // A value record has a field for each bit of its format: x, y and the advance come first.
    const format = table.u16(subtable + 4)
    const value =
      table.u16(subtable) === 1 ? subtable + 6 : subtable + 8 + valueSize(format) * indexIn(table, subtable, ids[at])
    const field = (bit: number): number => (format & bit ? table.i16(value + valueSize(format & (bit - 1))) : 0)
    run[at].xOffset += field(1)
    run[at].yOffset += field(2)
    run[at].kern += field(4)
    return at + 1
  }
}
