import type { Markup } from './formula.ts'
import { clone } from './hast.ts'
import type { PageFormula } from './types.ts'

// Formulas that repeat are short ones. A larger cache gains no time, and V8 sizes its heap at a multiple of what is kept.
const MAX_SOURCE = 12
const MAX_SHAPES = 12
const GENERATION = 150

/** The markup of recent formulas, under one set of definitions. What goes in and comes out is copied. */
export interface MarkupCache {
  get(formula: PageFormula): Markup | undefined
  set(formula: PageFormula, markup: Markup): void
}

const keyOf = ({ tex, display, heading, naming, reference, spaceBefore, spaceAfter }: PageFormula): string =>
  String.fromCharCode(
    reference
      ? 32
      : (display ? 1 : 0) + (heading ? 2 : 0) + (naming ? 4 : 0) + (spaceBefore ? 8 : 0) + (spaceAfter ? 16 : 0),
  ) + tex

const copy = ({ node, text, shapes }: Markup): Markup => ({ node: node && clone(node), text, shapes })

const constant = (text: string) => (): string => text

const isKept = ({ tex, numbered, textOnly }: PageFormula): boolean => tex.length <= MAX_SOURCE && !numbered && !textOnly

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
      if (!isKept(formula)) return undefined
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
      if (!isKept(formula) || markup.shapes.length > MAX_SHAPES) return
      keep(keyOf(formula), { ...copy(markup), text: constant(markup.text()) })
    },
  }
}
