import type { Face, MathSize } from '@noad/core'
import { Cache } from '../cache.ts'
import { guard } from '../errors.ts'
import type { FaceData, RunGlyph } from './data.ts'
import { findLookups, type Lookup } from './lookups.ts'
import { pairKern } from './positioning.ts'
import { needsComplexShaping, shapeBothDirections, withTexLigatures } from './scripts.ts'
import { shapeSimple } from './simple-shaper.ts'
import { ligatureRules, substitute } from './substitution.ts'

export interface OpenTypeFace {
  readonly face: Face
  /** What errors call the font. */
  readonly label: string
  readonly data: FaceData
}

export interface Features {
  readonly script: 'math' | 'latn'
  /** Which `ssty` forms stand in for the ordinary ones. */
  readonly level?: MathSize
  readonly smallCaps?: boolean
  /** Whether `--`, `---` and ASCII quotes in text mean what they do in TeX. */
  readonly texLigatures?: boolean
}

// What LuaLaTeX turns on without being asked.
const SUBSTITUTIONS = ['ccmp', 'locl', 'rlig', 'liga', 'clig']
const POSITIONS = ['kern', 'mark', 'mkmk']

/** A ligature need not have a code point. Above Unicode's range, a code names a glyph by its id. */
export const GLYPH_CODES = 0x110000
const LONGEST_CACHED_TEXT = 100

interface Pair {
  readonly kern: number
  /** A glyph id, or 0. */
  readonly ligature: number
}

const PLAIN_PAIR: Pair = { kern: 0, ligature: 0 }

/** A face with a choice of features, at no size. All its sizes share what it has looked up. */
export class Variant {
  readonly source: OpenTypeFace
  private readonly features: Features
  private readonly substitutions: readonly Lookup[]
  private readonly positions: readonly Lookup[]
  private readonly hasPairs: boolean
  private readonly pairs = new Cache<number, Pair>(8192)
  private readonly runs = new Cache<string, readonly RunGlyph[]>(2048)

  constructor(source: OpenTypeFace, features: Features) {
    const { data, label } = source
    const tags = [...SUBSTITUTIONS, ...(features.level ? ['ssty'] : []), ...(features.smallCaps ? ['smcp'] : [])]
    this.source = source
    this.features = features
    this.substitutions = guard(label, () => findLookups(data.table('GSUB'), features.script, tags))
    this.positions = guard(label, () => findLookups(data.table('GPOS'), features.script, POSITIONS))
    this.hasPairs = this.positions.length > 0 || this.substitutions.some(({ type }) => type === 4)
  }

  /** The id of a character's glyph before any substitution, or 0. */
  plainId(code: number): number {
    return code >= GLYPH_CODES ? code - GLYPH_CODES : this.source.data.glyphId(code)
  }

  /** The glyph that stands in for another in a math list. Substitutions do not chain there: the last one wins. */
  replacement(id: number): number {
    let result = id
    for (const lookup of this.substitutions) {
      const other = substitute(lookup, id, this.features.level === 2 ? 1 : 0)
      if (other !== id) result = other
    }
    return result
  }

  /** The kern and ligature of two characters in a math list. */
  pair(left: number, right: number): Pair {
    if (!this.hasPairs) return PLAIN_PAIR
    const key = left * 0x200000 + right
    return this.pairs.get(key) ?? this.pairs.set(key, this.readPair(left, right))
  }

  private readPair(left: number, right: number): Pair {
    return guard(this.source.label, () => {
      const plain = this.plainId(left)
      const second = this.plainId(right)
      if (plain === 0 || second === 0) return PLAIN_PAIR
      // A substitute brings its own kerns and ligatures, but they still name the plain form of its neighbour.
      const first = this.replacement(plain)
      let kern = 0
      let ligature = 0
      for (const lookup of this.positions) kern ||= pairKern(lookup, first, second)
      for (const lookup of this.substitutions) {
        ligature =
          ligatureRules(lookup, first).find(({ rest }) => rest.length === 1 && rest[0] === second)?.result ?? ligature
      }
      return kern || ligature ? { kern, ligature } : PLAIN_PAIR
    })
  }

  covers(code: number): boolean {
    const { data } = this.source
    return code < GLYPH_CODES && data.glyphId(code) !== 0 && (data.shapeRun !== undefined || !needsComplexShaping(code))
  }

  shape(text: string): readonly RunGlyph[] {
    const known = this.runs.get(text)
    if (known) return known
    const { data, label } = this.source
    const { smallCaps = false, texLigatures, script } = this.features
    const shapeRun = (run: string, rightToLeft: boolean): RunGlyph[] =>
      data.shapeRun && (script !== 'math' || rightToLeft)
        ? data.shapeRun(run, smallCaps)
        : shapeSimple(data, rightToLeft ? reverseClusters(run) : run, this.substitutions, this.positions)
    const run = guard(label, () =>
      shapeBothDirections(texLigatures ? withTexLigatures(text, (code) => data.glyphId(code) !== 0) : text, shapeRun),
    )
    return text.length > LONGEST_CACHED_TEXT ? run : this.runs.set(text, run)
  }
}

const reverseClusters = (text: string): string => (text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []).reverse().join('')
