// Seeded choices, and what a grammar rule can ask for.
import type { Tree } from './tree.ts'

export interface Random {
  /** From `least` to `most`, both included. */
  integer(least: number, most: number): number
  chance(probability: number): boolean
  pick<Item>(items: readonly Item[]): Item
}

export interface Source extends Random {
  readonly openType: boolean
  /** A math list one level further in. */
  list(): Tree
  /** A list, which more often than not is a single letter. */
  base(): Tree
}

/** Makes one item of a math list. */
export type Rule = (source: Source) => Tree

export function createRandom(seed: number): Random {
  // Lehmer's generator, whose products stay within a double's integers.
  const modulus = 2 ** 31 - 1
  let state = ((Math.abs(seed) * 7919) % (modulus - 1)) + 1
  const next = (): number => {
    state = (state * 48271) % modulus
    return state / modulus
  }
  const integer = (least: number, most: number): number => least + Math.floor(next() * (most - least + 1))
  return {
    integer,
    chance: (probability) => next() < probability,
    pick: (items) => items[integer(0, items.length - 1)],
  }
}

/** The words of a piece of TeX source. */
export const words = (source: TemplateStringsArray): readonly string[] => source.raw[0].trim().split(/\s+/)

export const length = (random: Random, least: number, most: number): string =>
  `${random.integer(least * 10, most * 10) / 10}pt`

export const sometimes = (random: Random, probability: number, text: string): string =>
  random.chance(probability) ? text : ''
