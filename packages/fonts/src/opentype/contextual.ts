// The lookups that act on a glyph among certain neighbours: types 5 and 6 of GSUB, 7 and 8 of GPOS.
import type { Table } from '../table.ts'
import { coverageIndex, glyphClass } from './coverage.ts'
import { indexIn, numbersAt, type TableLookup } from './lookups.ts'

/** The place of the next glyph that counts, forwards or backwards; out of range at an end. */
export type Step = (from: number, direction: 1 | -1) => number

export interface ContextMatch {
  /** Where the glyphs that the rule acts on stand. */
  readonly places: number[]
  /** Pairs of an index into `places` and the lookup to apply there. */
  readonly actions: readonly (readonly [number, number])[]
}

type Test = (id: number, value: number) => boolean

interface Rule {
  readonly before: readonly number[]
  /** Less the first glyph. */
  readonly input: readonly number[]
  readonly after: readonly number[]
  readonly actions: ContextMatch['actions']
}

/** `skipped` is 1 where the first glyph counts as input but is not listed. */
function readRule(table: Table, start: number, chained: boolean, skipped: 0 | 1): Rule {
  let at = start
  const next = (): number => {
    at += 2
    return table.u16(at - 2)
  }
  const numbers = (length: number): number[] => Array.from({ length }, next)
  const before = chained ? numbers(next()) : []
  const inputs = next() - skipped
  const early = chained ? undefined : next()
  const input = numbers(inputs)
  const after = chained ? numbers(next()) : []
  const actions = Array.from({ length: early ?? next() }, () => [next(), next()] as const)
  return { before, input, after, actions }
}

/** The first rule of a lookup that fits at a place. `spend` is called for each rule that is tried. */
export function matchContext(
  { table, subtables }: TableLookup,
  chained: boolean,
  ids: readonly number[],
  place: number,
  step: Step,
  spend: (work: number) => void,
): ContextMatch | undefined {
  const follow = (from: number, direction: 1 | -1, values: readonly number[], test: Test): number[] | undefined => {
    const places = [from]
    for (const value of values) {
      const at = step(places[places.length - 1], direction)
      if (ids[at] === undefined || !test(ids[at], value)) return undefined
      places.push(at)
    }
    return places
  }
  const match = ({ before, input, after, actions }: Rule, tests: readonly Test[]): ContextMatch | undefined => {
    spend(1 + before.length + input.length + after.length + actions.length)
    const places = follow(place, 1, input, tests[1])
    const fits = places && follow(place, -1, before, tests[0]) && follow(places[places.length - 1], 1, after, tests[2])
    return fits && { places, actions }
  }

  for (const at of subtables) {
    spend(1)
    const format = table.u16(at)
    if (format === 3) {
      const covered: Test = (id, offset) => coverageIndex(table, at + offset, id) >= 0
      const firstInput = chained ? at + 6 + 2 * table.u16(at + 2) : at + 6
      if (!covered(ids[place], table.u16(firstInput))) continue
      const rule = readRule(table, at + 2, chained, 0)
      const found = match({ ...rule, input: rule.input.slice(1) }, [covered, covered, covered])
      if (found) return found
      continue
    }
    const index = indexIn(table, at, ids[place])
    if (index < 0) continue
    const classes = (chained ? [4, 6, 8] : [4, 4, 4]).map((field) => (format === 2 ? table.link(at, field) : 0))
    const tests = classes.map(
      (list): Test =>
        (id, value) =>
          (format === 2 ? glyphClass(table, list, id) : id) === value,
    )
    const sets = format === 1 ? 4 : chained ? 10 : 6
    const key = format === 1 ? index : glyphClass(table, classes[1], ids[place])
    const set = key < table.u16(at + sets) ? table.link(at, sets + 2 + 2 * key) : 0
    for (const offset of set ? numbersAt(table, set) : []) {
      const found = match(readRule(table, set + offset, chained, 1), tests)
      if (found) return found
    }
  }
  return undefined
}
