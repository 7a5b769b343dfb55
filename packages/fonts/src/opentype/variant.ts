import type { Face, MathSize } from '@noad/core'
import { Cache } from '../cache.ts'
import { guard } from '../errors.ts'
import type { FaceData, LayoutRules, Lookup, RunGlyph } from './data.ts'
import { shapeRuns } from './runs.ts'
import { needsComplexShaping, VARIATION_SELECTOR, withTexLigatures } from './scripts.ts'
import { shapeSimple } from './simple-shaper.ts'

export interface OpenTypeFace {
  readonly face: Face
  /** What errors call the font. */
  readonly label: string
  readonly data: TextData
}

export interface TextData extends FaceData {
  /** Whether `shapeText` can put together a character that has no glyph. */
  readonly composes?: (code: number) => boolean
  /** Shapes left-to-right text as LuaLaTeX does, or leaves it to the other shapers. */
  readonly shapeText?: (
    text: string,
    substitutions: readonly Lookup[],
    positions: readonly Lookup[],
  ) => RunGlyph[] | undefined
}

export interface Features {
  readonly script: 'math' | 'latn'
  /** Which `ssty` forms stand in for the ordinary ones. */
  readonly level?: MathSize
  readonly smallCaps?: boolean
  /** Whether `--`, `---` and ASCII quotes in text mean what they do in TeX. */
  readonly texLigatures?: boolean
  /** Whether the space neither stretches nor shrinks, as in LaTeX's typewriter family. */
  readonly fixedSpace?: boolean
}

// What LuaLaTeX turns on without being asked.
export const SUBSTITUTIONS: readonly string[] = ['ccmp', 'locl', 'rlig', 'liga', 'clig']
export const POSITIONS: readonly string[] = ['kern', 'mark', 'mkmk']

/** A ligature need not have a code point, so each one that is formed gets a code above Unicode's range. */
const LIGATURE_CODES = 0x110000
const LONGEST_CACHED_TEXT = 100

interface Pair {
  readonly kern: number
  /** The ligature's code, or 0. */
  readonly ligature: number
}

const PLAIN_PAIR: Pair = { kern: 0, ligature: 0 }

/** A face with a choice of features, at no size. All its sizes share what it has looked up. */
export class Variant {
  readonly source: OpenTypeFace
  readonly features: Features
  private readonly rules: LayoutRules
  private readonly substitutions: readonly Lookup[]
  private readonly positions: readonly Lookup[]
  private readonly hasPairs: boolean
  private readonly ligatures: { readonly id: number; readonly parts: readonly number[] }[] = []
  private originalsById: Map<number, number[]> | undefined
  private readonly pairs = new Cache<number, Pair>(8192)
  private readonly runs = new Cache<string, readonly RunGlyph[]>(2048)

  constructor(source: OpenTypeFace, features: Features) {
    const { data, label } = source
    const tags = [...SUBSTITUTIONS, ...(features.level ? ['ssty'] : []), ...(features.smallCaps ? ['smcp'] : [])]
    this.source = source
    this.features = features
    this.rules = data.rules
    this.substitutions = guard(label, () => data.rules.findLookups('GSUB', features.script, tags))
    this.positions = guard(label, () => data.rules.findLookups('GPOS', features.script, POSITIONS))
    this.hasPairs = this.positions.length > 0 || this.substitutions.some(({ type }) => type === 4)
  }

  /** The id of a character's glyph before any substitution, or 0. */
  plainId(code: number): number {
    return code < LIGATURE_CODES ? this.source.data.glyphId(code) : (this.ligatures[code - LIGATURE_CODES]?.id ?? 0)
  }

  /** The glyph that stands in for another in a math list. Substitutions do not chain there: the last one wins. */
  replacement(id: number): number {
    let result = id
    for (const lookup of this.substitutions) {
      const other = this.rules.substitute(lookup, id, this.features.level === 2 ? 1 : 0)
      if (other !== id) result = other
    }
    return result
  }

  /** The glyphs that this one stands in for. */
  originals(id: number): readonly number[] {
    if (!this.originalsById) {
      const originals = new Map<number, number[]>()
      for (const original of this.rules.substitutedGlyphs(this.substitutions)) {
        const replacement = this.replacement(original)
        if (!originals.get(replacement)?.push(original)) originals.set(replacement, [original])
      }
      this.originalsById = originals
    }
    return this.originalsById.get(id) ?? []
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
      for (const lookup of this.positions) kern ||= this.rules.pairKern(lookup, first, second)
      // A math list forms ligatures pair by pair: f f i is the ligature of ff and i.
      const parts = [...(left < LIGATURE_CODES ? [first] : this.ligatures[left - LIGATURE_CODES].parts), second]
      const ligature = this.ligatureCode(parts) || this.ligatureCode([first, second])
      return kern || ligature ? { kern, ligature } : PLAIN_PAIR
    })
  }

  private ligatureCode(parts: readonly number[]): number {
    const rest = parts.slice(1).join()
    const id = this.substitutions
      .flatMap((lookup) => this.rules.ligatureRules(lookup, parts[0]))
      .findLast((rule) => rule.rest.join() === rest)?.result
    if (!id) return 0
    const known = this.ligatures.findIndex((ligature) => ligature.parts.join() === parts.join())
    return LIGATURE_CODES + (known < 0 ? this.ligatures.push({ id, parts }) - 1 : known)
  }

  covers(code: number): boolean {
    const { data } = this.source
    if (data.isMathOnly?.(code)) return false
    if (data.composes?.(code)) return true
    return (
      code < LIGATURE_CODES && data.glyphId(code) !== 0 && (data.shapeRun !== undefined || !needsComplexShaping(code))
    )
  }

  shape(text: string): readonly RunGlyph[] {
    const known = this.runs.get(text)
    if (known) return known
    const { data, label } = this.source
    const { smallCaps = false, texLigatures, script } = this.features
    const shapeRun = (run: string, rightToLeft: boolean): RunGlyph[] =>
      (!rightToLeft && data.shapeText?.(run, this.substitutions, this.positions)) ||
      (data.shapeRun && (script !== 'math' || rightToLeft || VARIATION_SELECTOR.test(run))
        ? data.shapeRun(run, rightToLeft, smallCaps)
        : shapeSimple(data, rightToLeft ? reverseClusters(run) : run, this.substitutions, this.positions))
    const run = guard(label, () =>
      shapeRuns(data, texLigatures ? withTexLigatures(text, (code) => data.glyphId(code) !== 0) : text, shapeRun),
    )
    return text.length > LONGEST_CACHED_TEXT ? run : this.runs.set(text, run)
  }
}

const reverseClusters = (text: string): string => (text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []).reverse().join('')
