import type { Markup } from './formula.ts'
import { clone } from './hast.ts'
import type { PageFormula } from './types.ts'

// Formulas that repeat are short ones. These bounds hold a cache to a few megabytes.
const MAX_SOURCE = 40
const MAX_SHAPES = 40
const GENERATION = 1000

/** The markup of recent formulas, under one set of definitions. What goes in and comes out is copied. */
export interface MarkupCache {
  get(formula: PageFormula): Markup | undefined
  set(formula: PageFormula, markup: Markup): void
}

const keyOf = ({ tex, display, heading, naming, reference }: PageFormula): string =>
  (reference ? 'r' : (display ? 1 : 0) + (heading ? 2 : 0) + (naming ? 4 : 0)) + tex

const copy = ({ node, text, shapes }: Markup): Markup => ({ node: node && clone(node), text, shapes })

/** Two generations: when the young one is full the old one is dropped, with all that was not asked for since. */
export function createCache(): MarkupCache {
  let young = new Map<string, Markup>()
  let old = new Map<string, Markup>()
  const keep = (key: string, markup: Markup): void => {
    if (young.size >= GENERATION) {
      old = young
      young = new Map()
    }
    young.set(key, markup)
  }
  return {
    get(formula) {
      if (formula.tex.length > MAX_SOURCE) return undefined
      const key = keyOf(formula)
      let markup = young.get(key)
      if (markup === undefined) {
        markup = old.get(key)
        if (markup === undefined) return undefined
        keep(key, markup)
      }
      return copy(markup)
    },
    set(formula, markup) {
      if (formula.tex.length <= MAX_SOURCE && markup.shapes.length <= MAX_SHAPES) keep(keyOf(formula), copy(markup))
    },
  }
}
