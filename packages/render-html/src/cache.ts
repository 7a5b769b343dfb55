import type { Element, Text } from 'hast'
import type { Markup } from './formula.ts'
import { clone } from './hast.ts'
import type { PageFormula } from './types.ts'

/** What a page is charged again: the work beyond the least that a formula took, and the size of its tree. */
export interface Cost {
  readonly work: number
  readonly size: number
}

export type CachedMarkup = Markup & Cost

/** The markup of recent formulas, under one set of definitions. What goes in and comes out is copied. */
export interface MarkupCache {
  get(formula: PageFormula): CachedMarkup | undefined
  set(formula: PageFormula, markup: Markup, cost: Cost): void
}

const keyOf = ({ tex, display, heading, naming, reference, spaceBefore, spaceAfter }: PageFormula): string =>
  String.fromCharCode(
    reference
      ? 32
      : (display ? 1 : 0) + (heading ? 2 : 0) + (naming ? 4 : 0) + (spaceBefore ? 8 : 0) + (spaceAfter ? 16 : 0),
  ) + tex

const constant = (text: string) => (): string => text

/** What a cache takes, and how much of it. */
interface Policy {
  readonly longestSource: number
  /** The weight of a generation. */
  readonly capacity: number
  /** If it takes a formula only when that comes again: how many it remembers having seen. */
  readonly sightings?: number
  weigh(markup: Markup, work: number): number
  /** Copies a tree for keeping. */
  copy(node: Element): Element
}

// In a build, formulas that repeat are short ones, and copying all that never do would cost what the rest gain. A larger
// cache gains no time, and V8 sizes its heap at a multiple of what is kept.
const BUILDING: Policy = {
  longestSource: 12,
  capacity: 100,
  sightings: 1000,
  weigh: ({ shapes }, work) => (shapes.length > 12 || work > 0 ? Number.POSITIVE_INFINITY : 1),
  copy: clone,
}

/** An element takes about as much memory as this many characters. */
const ELEMENT = 300

const weightOf = ({ properties, children }: Element): number =>
  children.reduce(
    (sum, child) => sum + (child.type === 'element' ? weightOf(child) : (child as Text).value.length),
    Object.values(properties).reduce<number>((sum, value) => sum + String(value).length, ELEMENT),
  )

// A text that is rendered again as it grows repeats all its formulas. A generation holds about a thousand.
const RERENDERING: Policy = {
  longestSource: 5000,
  capacity: 6_000_000,
  weigh: ({ node, shapes }) =>
    shapes.reduce((sum, { path }) => sum + path.length, node ? weightOf(node) : 0) + 10 * ELEMENT,
  // Its strings too: a slice of the page's source would keep every version of that alive.
  copy: (node) => JSON.parse(JSON.stringify(node)),
}

/** Two generations: when the young one is full the old one is dropped, with all that was not asked for since. */
function cacheWith({ longestSource, capacity, sightings, weigh, copy }: Policy): MarkupCache {
  type Entry = CachedMarkup & { readonly weight: number }
  let young = new Map<string, Entry>()
  let old = new Map<string, Entry>()
  let weight = 0
  const seen = new Set<string>()
  const keep = (key: string, entry: Entry): void => {
    if (weight + entry.weight > capacity) [old, young, weight] = [young, new Map(), 0]
    young.set(key, entry)
    weight += entry.weight
  }
  const isKept = ({ tex, numbered, textOnly }: PageFormula): boolean =>
    tex.length <= longestSource && !numbered && !textOnly
  return {
    get(formula) {
      if (!isKept(formula)) return undefined
      const key = keyOf(formula)
      let entry = young.get(key)
      if (entry === undefined) {
        entry = old.get(key)
        if (entry === undefined) return undefined
        keep(key, entry)
      }
      const { node, text, shapes, work, size } = entry
      return { node: node && clone(node), text, shapes, work, size }
    },
    set(formula, markup, { work, size }) {
      if (!isKept(formula)) return
      const key = keyOf(formula)
      if (sightings !== undefined && !seen.has(key)) {
        if (seen.size === sightings) seen.clear()
        seen.add(key)
        return
      }
      const weight = weigh(markup, work)
      if (weight > capacity / 10) return
      const { node, text, shapes } = markup
      keep(key, { node: node && copy(node), text: constant(text()), shapes, work, size, weight })
    },
  }
}

export const createCache = (): MarkupCache => cacheWith(BUILDING)
export const createRerenderingCache = (): MarkupCache => cacheWith(RERENDERING)
