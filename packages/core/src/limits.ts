import { MathError } from './errors.ts'
import { MAX_DIMENSION, POINT } from './scaled.ts'

/** What one formula, and one page, may cost. Past any of these a formula fails with the code `limit-exceeded`. */
export interface Limits {
  /** UTF-16 code units of source. */
  readonly sourceLength: number
  /** Groups, arguments and expansions inside one another. */
  readonly nesting: number
  /** Tokens that macros and commands read again or produce. Running a command counts as several. */
  readonly expansion: number
  /** Cells of all alignments, counting those that short rows leave out. */
  readonly cells: number
  /** The largest width, height or depth of a box, in points. */
  readonly dimension: number
  /** Pieces in one extensible glyph. */
  readonly assemblyPieces: number
  /** Glyphs, rules and boxes laid out. */
  readonly nodes: number
  /** Steps of reading and layout on a page, for each character of its source. The first 10,000 count as 5,000. */
  readonly pageWork?: number
  /** Characters of markup on a page, where an element counts as 100, for each character of its source likewise. */
  readonly pageOutput?: number
}

/** The work that a page may still do. Reading and layout take from it, and fail when it is below zero. */
export interface Budget {
  left: number
}

export const DEFAULT_LIMITS: Required<Limits> = {
  sourceLength: 200_000,
  nesting: 200,
  expansion: 500_000,
  cells: 20_000,
  dimension: MAX_DIMENSION / POINT,
  assemblyPieces: 1000,
  nodes: 300_000,
  pageWork: 150,
  pageOutput: 1200,
}

const SUBJECTS: Record<keyof Limits, string> = {
  sourceLength: 'The source is too long',
  nesting: 'The formula is nested too deeply',
  expansion: 'Macros expand to too much; does one call itself?',
  cells: 'Alignments have too many cells',
  dimension: 'A dimension is too large',
  assemblyPieces: 'An extensible glyph needs too many pieces',
  nodes: 'The formula has too many parts',
  pageWork: 'The formulas of this page take too much work for its length',
  pageOutput: 'The formulas of this page make too much markup for its length',
}

export function limitError(name: keyof Limits, limits: Limits, offset: number): MathError {
  const limit = limits[name] ?? DEFAULT_LIMITS[name]
  const value = Math.floor(limit) || limit
  return new MathError('limit-exceeded', `${SUBJECTS[name]} (limits.${name} is ${value})`, offset)
}

/** What to throw for a caught error: nesting that exhausts the stack is reported as the limit that it is. */
export function nameOverflow(error: unknown, limits: Limits, offset: number): unknown {
  // Firefox has an error class of its own for it.
  const overflowed =
    error instanceof Error &&
    (error.name === 'InternalError' || (error instanceof RangeError && /stack/i.test(error.message)))
  return overflowed ? limitError('nesting', limits, offset) : error
}
