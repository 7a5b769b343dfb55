// Nested formulas from a seed. The same seed and options always give the same cases.
import { CHAPTER_ITEMS, CHAPTER_NUCLEI } from './chapter.ts'
import { LATEX_ITEMS, LATEX_NUCLEI } from './latex.ts'
import { MODES, PRIMITIVE_MODES } from './modes.ts'
import { settings } from './settings.ts'
import { createRandom, type Random, type Rule, type Source } from './source.ts'
import { LETTERS, SYMBOLS } from './symbols.ts'
import { list, print, type Sample, type Tree, tex } from './tree.ts'

/** `chapter` is primitives and their parameters, `latex` is what authors write, and `mixed` has both in one formula. */
export const VOCABULARIES = ['chapter', 'latex', 'mixed'] as const
export type Vocabulary = (typeof VOCABULARIES)[number]

interface Grammar {
  readonly nuclei: readonly Rule[]
  readonly items: readonly Rule[]
}

const GRAMMARS: Record<Vocabulary, Grammar> = {
  chapter: {
    nuclei: CHAPTER_NUCLEI,
    items: [...CHAPTER_ITEMS, () => '\\number\\mathstyle', (s) => s.pick([...MODES, ...PRIMITIVE_MODES])(s)],
  },
  latex: { nuclei: LATEX_NUCLEI, items: LATEX_ITEMS },
  mixed: { nuclei: [...CHAPTER_NUCLEI, ...LATEX_NUCLEI], items: [...CHAPTER_ITEMS, ...LATEX_ITEMS] },
}

function mathList(random: Random, grammar: Grammar, openType: boolean, depth: number, least: number): Tree {
  const inner = (): Tree => mathList(random, grammar, openType, depth - 1, random.chance(0.05) ? 0 : 1)
  const base = (): Tree => (random.chance(0.55) ? list([random.pick(LETTERS)]) : inner())
  const source: Source = { ...random, openType, list: inner, base }
  const item = (): Tree => {
    if (depth >= 0 && random.chance(0.1)) return random.pick(grammar.items)(source)
    const compound = depth > 0 && random.chance(0.45)
    const nucleus = compound ? random.pick(grammar.nuclei)(source) : random.pick(random.chance(0.6) ? LETTERS : SYMBOLS)
    if (depth <= 0 || random.chance(0.65)) return nucleus
    // In a list of its own, the nucleus can outlive its scripts when the case is shrunk.
    const marks = random.pick([['^'], ['_'], ['_', '^']])
    const scripts = marks.map((mark) => tex`${mark}{${base()}}`)
    return { kind: 'template', parts: [list([nucleus]), ...scripts] }
  }
  return list(Array.from({ length: random.integer(least, least === 0 ? 0 : 3) }, item))
}

/** Without a vocabulary, the three take turns. */
export function generate(seed: number, count: number, openType: boolean, only?: Vocabulary): Sample[] {
  const random = createRandom(seed)
  return Array.from({ length: count }, (_, i) => {
    const vocabulary = only ?? VOCABULARIES[i % VOCABULARIES.length]
    const formula = mathList(random, GRAMMARS[vocabulary], openType, random.integer(1, 3), 2)
    return {
      formula,
      setup:
        vocabulary !== 'latex' && random.chance(0.6)
          ? settings(random, vocabulary === 'mixed', print(formula))
          : list([]),
      display: random.chance(0.5),
    }
  })
}
